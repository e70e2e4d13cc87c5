import type { JSX } from "preact";
import { formatProblem } from "../../../../engine/common/index.ts";
import { capital } from "../../../documents/text/words.ts";
import type { Reviewed } from "../worker/draft.ts";

/** What lint finds in a draft. While the YAML is shown, `onLine` selects the line of a finding. */
export function Findings({ reviewed, onLine }: { reviewed: Reviewed; onLine?(line: number): void }): JSX.Element {
  const { findings, file } = reviewed;
  if (findings.length === 0)
    return (
      <p>
        <span aria-hidden="true">✓</span> The checks of the draft find nothing.
      </p>
    );
  return (
    <ul>
      {findings.map((finding, index) => (
        <li key={index}>
          <span class={finding.severity === "error" ? "badge badge-fail" : "badge badge-open"}>{finding.severity}</span>{" "}
          {finding.file === file && onLine ? (
            <>
              <button type="button" class="figure" onClick={() => onLine(finding.line ?? 1)}>
                line {finding.line ?? 1}
              </button>
              : {finding.message}
            </>
          ) : onLine ? (
            formatProblem(finding)
          ) : (
            capital(finding.message)
          )}
        </li>
      ))}
    </ul>
  );
}
