// From a result to the place where it is entered, or written in the rules.
import type { JSX } from "preact";
import type { Path } from "../../../../engine/common/index.ts";
import type { App } from "../state/app.ts";
import { href } from "../state/route.ts";
import { idOf, rowsOf } from "../state/ship.ts";

/** Rows count from 1 in an address. */
export function hrefOfField({ catalogue }: App, [first, row, name]: Path): string {
  if (!catalogue.vocabulary.lists.has(String(first))) return href("check", "ship", String(first ?? ""));
  return href(
    "check",
    "members",
    String(first),
    ...(row === undefined ? [] : [String(Number(row) + 1), String(name ?? "id")]),
  );
}

export function SubjectLink({ app, id }: { app: App; id: string }): JSX.Element {
  for (const list of app.catalogue.vocabulary.lists.keys()) {
    const row = rowsOf(app.work.file.ship, list).findIndex((each) => idOf(each) === id);
    if (row >= 0) return <a href={hrefOfField(app, [list, row])}>{id}</a>;
  }
  return <>{id}</>;
}

export function ClauseLink({ app, clause, id }: { app: App; clause: string; id?: string }): JSX.Element {
  const { form, rules, held } = app.checked.value ?? {};
  const target = id ?? form?.clauseIds.get(clause);
  if (!rules || !target || held) return <>{clause}</>;
  return (
    <a class="clause" href={href("rules", rules, target)}>
      {clause}
    </a>
  );
}
