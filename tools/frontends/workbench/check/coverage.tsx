import type { JSX } from "preact";
import type { Coverage } from "../../../../engine/answers/result/index.ts";
import { coverageTable, GAP } from "../../../documents/text/coverage.ts";
import { count } from "../../../documents/text/words.ts";
import { Table } from "../parts/table.tsx";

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
        <Table
          label="Coverage"
          rows={rows}
          keyOf={([part = ""]) => part}
          columns={header.map((heading, index) => ({
            heading,
            cell: (row: string[]) =>
              row[index] === GAP ? <span class="badge badge-open">! none checked</span> : row[index],
          }))}
        />
      </div>
    </details>
  );
}
