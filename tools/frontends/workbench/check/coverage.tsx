import type { JSX } from "preact";
import type { Coverage } from "../../../../engine/answers/result/index.ts";
import { coverageTable, GAP } from "../../../documents/text/coverage.ts";
import { count } from "../../../documents/text/words.ts";
import { Fold } from "../parts/fold.tsx";
import { Table } from "../parts/table.tsx";

/** Which parts of the ship were checked. It starts open if there is a gap, because a pass then covers less. */
export function CoverageTable({ coverage }: { coverage?: Coverage }): JSX.Element | null {
  if (!coverage) return null;
  const [header = [], ...rows] = coverageTable(coverage);
  const apart = coverage.gaps.filter(({ part }) => !part);
  return (
    <Fold
      title="Coverage"
      note={coverage.complete ? "complete" : count(coverage.gaps.length, "gap")}
      open={!coverage.complete}
    >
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
    </Fold>
  );
}
