import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { pictureOf } from "../../../documents/report/pictures.tsx";
import { Blocks } from "../../../documents/writers/html.tsx";
import { type Explain, ValueTable } from "../parts/rows.tsx";
import type { Bench } from "../state/bench.ts";

const NONE = [] as const;

export function Profiles({ bench }: { bench: Bench }): JSX.Element {
  const profiles = bench.checked.value?.figures?.filter(({ type }) => type === "profile" || type === "hull");
  return (
    <>
      {profiles?.map((figure) => (
        <Blocks key={figure.title} blocks={pictureOf(figure)} />
      ))}
    </>
  );
}

export function ShipSide({ bench, explain }: { bench: Bench; explain: Explain }): JSX.Element {
  const summary = bench.checked.value?.summary;
  // Another ship's values are no earlier state of this one's.
  const name = useRef(summary?.ship);
  if (summary) name.current = summary.ship;
  return (
    <aside class="side outcome" aria-label="Values of the ship">
      <Profiles bench={bench} />
      <h2>Values of the ship</h2>
      {(!summary || (bench.checked.value?.held && summary.values.length === 0)) && (
        <p class="muted">There are none while there is no result.</p>
      )}
      <ValueTable
        key={name.current}
        values={summary?.values ?? NONE}
        unresolved={summary?.unresolved ?? NONE}
        explain={explain}
      />
    </aside>
  );
}
