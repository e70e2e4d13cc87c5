import type { JSX } from "preact";
import type { CheckResult } from "../../../../engine/interpreter/index.ts";
import { ClauseLink, SubjectLink } from "../check/links.tsx";
import { Fold } from "../parts/fold.tsx";
import { CheckTable } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { Paged } from "./paged.tsx";

interface Props {
  app: App;
  title: string;
  rows: readonly CheckResult[];
  /** The rulebook of rows that name none, if the ship is checked to several. */
  rulebook?: string;
  /** The list is closed until the user opens it. */
  folded?: boolean;
}

/** A titled table of checks, each with a link to its member. It draws nothing if there are none. */
export function CheckList({ app, title, rows, rulebook, folded }: Props): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <Fold title={title} note={rows.length} open={!folded}>
      <Paged
        rows={rows}
        draw={(shown) => (
          <CheckTable
            rows={shown}
            subject={({ subject }) => <SubjectLink app={app} id={subject} />}
            clause={(row) => <ClauseLink app={app} clause={row.clause} rulebook={row.rulebook ?? rulebook} />}
          />
        )}
      />
    </Fold>
  );
}
