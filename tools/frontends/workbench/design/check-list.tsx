import type { JSX } from "preact";
import type { CheckResult } from "../../../../engine/interpreter/index.ts";
import { SubjectLink } from "../check/links.tsx";
import { CheckTable } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { Paged } from "./paged.tsx";

interface Props {
  app: App;
  title: string;
  rows: readonly CheckResult[];
  /** The list is closed until the user opens it. */
  folded?: boolean;
}

/** A titled table of checks, each with a link to its member. It draws nothing if there are none. */
export function CheckList({ app, title, rows, folded }: Props): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <details open={!folded} aria-label={title}>
      <summary>
        {title} <small>{rows.length}</small>
      </summary>
      <Paged
        rows={rows}
        draw={(shown) => (
          <CheckTable
            rows={shown}
            subject={({ subject }) => <SubjectLink app={app} id={subject} />}
            clause={({ clause }) => clause}
          />
        )}
      />
    </details>
  );
}
