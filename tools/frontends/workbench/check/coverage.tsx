import type { JSX } from "preact";
import type { Coverage } from "../../../../engine/answers/result/index.ts";
import { coverageTable, GAP } from "../../../documents/text/coverage.ts";
import { count } from "../../../documents/text/layout.ts";

/** Open when there is a gap, since a pass then means less than it seems to. */
export function CoverageTable({ coverage }: { coverage?: Coverage }): JSX.Element | null {
  if (!coverage) return null;
  const [header = [], ...rows] = coverageTable(coverage);
  const apart = coverage.gaps.filter(({ part }) => !part);
  return (
    <details open={!coverage.complete}>
      <summary>
        Coverage <small>{coverage.complete ? "complete" : count(coverage.gaps.length, "gap")}</small>
      </summary>
      {apart.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
      <div class="outcome">
        <table aria-label="Coverage">
          <thead>
            <tr>
              {header.map((heading) => (
                <th key={heading}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row[0]}>
                {row.map((cell, column) => (
                  <td key={header[column]}>
                    {cell === GAP ? <span class="badge badge-open">! none checked</span> : cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
