import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { pictureOf } from "../../../documents/report/pictures.tsx";
import { Blocks } from "../../../documents/writers/html.tsx";
import { type Explain, ValueTable } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";

const NONE = [] as const;

/** The ship seen from the side, with its hull areas and members. */
export function Profiles({ app }: { app: App }): JSX.Element {
  const profiles = app.checked.value?.figures?.filter(({ type }) => type === "profile" || type === "hull");
  return (
    <>
      {profiles?.map((figure) => (
        <Blocks key={figure.title} blocks={pictureOf(figure)} />
      ))}
    </>
  );
}

/** The side pane, with the values of the ship itself. */
export function ShipSide({ app, explain }: { app: App; explain: Explain }): JSX.Element {
  const summary = app.checked.value?.summary;
  // Another ship's values must not be shown as earlier values of this one.
  const name = useRef(summary?.ship);
  if (summary) name.current = summary.ship;
  return (
    <aside class="side outcome" aria-label="Values of the ship">
      <Profiles app={app} />
      <h2>Values of the ship</h2>
      {(!summary || (app.checked.value?.editions.some(({ absent }) => absent) && summary.values.length === 0)) && (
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
