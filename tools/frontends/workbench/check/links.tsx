// From a result to the place where it is entered, or written in the rules.
import type { JSX } from "preact";
import type { Path } from "../../../../engine/common/index.ts";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { idOf, rowsOf } from "../state/ship.ts";

/** Returns the address of the box for a field of the ship. Rows count from 1 in an address. */
export function hrefOfField({ catalogue }: App, [first, row, name]: Path): string {
  if (first === "rules") return href("check", "start");
  if (first === "defaults") return href("check", "members", String(row).split(",")[0]?.trim() ?? "");
  if (!catalogue.vocabulary.lists.has(String(first))) return href("check", "ship", String(first ?? ""));
  const cell = row === undefined ? [] : [String(Number(row) + 1), String(name ?? "id")];
  return href("check", "members", String(first), ...cell);
}

/** The id of a member, as a link to its row. */
export function SubjectLink({ app, id }: { app: App; id: string }): JSX.Element {
  for (const list of app.catalogue.vocabulary.lists.keys()) {
    const row = rowsOf(app.work.file.ship, list).findIndex((each) => idOf(each) === id);
    if (row >= 0) return <a href={hrefOfField(app, [list, row])}>{id}</a>;
  }
  return <>{id}</>;
}

interface ClauseProps {
  app: App;
  /** The printed number. Without `id`, the clause is found by it. */
  clause: string;
  id?: string;
  /** Set for a result under several rulebooks, and then shown too. */
  rulebook?: string;
}

/** The number of a clause or table, as a link to it in the edition that the ship was checked under. */
export function ClauseLink({ app, clause, id, rulebook }: ClauseProps): JSX.Element {
  const edition = app.checked.value?.editions.find((each) => !rulebook || each.rulebook === rulebook);
  const target = id ?? edition?.clauseIds.get(clause);
  const text = rulebook ? `${rulebook} ${clause}` : clause;
  if (!edition || !target || edition.absent) return <>{text}</>;
  return (
    <a class="clause" href={href("rules", edition.address, target)}>
      {text}
    </a>
  );
}
