import type { JSX } from "preact";
import { formatProblem } from "../../../../engine/common/index.ts";
import type { Reviewed } from "../worker/draft.ts";

export function Findings({ reviewed, onLine }: { reviewed: Reviewed; onLine(line: number): void }): JSX.Element {
  const { findings, file } = reviewed;
  if (findings.length === 0)
    return (
      <p>
        <span aria-hidden="true">✓</span> Lint finds nothing.
      </p>
    );
  return (
    <ul>
      {findings.map((finding, index) => (
        <li key={index}>
          <span class={finding.severity === "error" ? "badge badge-fail" : "badge badge-open"}>{finding.severity}</span>{" "}
          {finding.file === file ? (
            <>
              <button type="button" class="figure" onClick={() => onLine(finding.line ?? 1)}>
                line {finding.line ?? 1}
              </button>
              : {finding.message}
            </>
          ) : (
            formatProblem(finding)
          )}{" "}
          <code class="muted">{finding.code}</code>
        </li>
      ))}
    </ul>
  );
}
