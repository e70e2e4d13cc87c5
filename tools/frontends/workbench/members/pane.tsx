import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Explain } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { go, replaceAddress } from "../state/route.ts";
import { idOf, rowsOf } from "../state/ship.ts";
import { MemberTable } from "./table.tsx";

/** The lists that the edition has rules for, then any other that the ship gives. */
function listsOf({ catalogue, checked, work }: App): string[] {
  const given = [...catalogue.vocabulary.lists.keys()].filter((list) => rowsOf(work.file.ship, list).length > 0);
  const read = [...(checked.value?.form?.lists.keys() ?? [])];
  return [...new Set([...given.filter((list) => read.includes(list)), ...read, ...given])];
}

/** Returns the list that the address names, or else the longest list of the ship. */
export function listOnScreen(app: App, asked = ""): string | undefined {
  const length = (list: string): number => rowsOf(app.work.file.ship, list).length;
  return app.catalogue.vocabulary.lists.has(asked) ? asked : listsOf(app).sort((a, b) => length(b) - length(a))[0];
}

function labelOf({ catalogue, checked, work }: App, list: string): string {
  const rows = rowsOf(work.file.ship, list);
  const { summary, form } = checked.value ?? {};
  const measured = checked.value?.measured?.lists.get(list);
  const failing = rows.filter((row) => summary?.governingChecks.get(idOf(row))?.status === "fail").length;
  const needed = rows.length === 0 && [...(summary?.missing.values() ?? [])].flat().includes(list);
  const notes = [
    measured ? `${measured.length} measured` : rows.length,
    needed && "needed",
    failing > 0 && `${failing} failing`,
    form && !form.lists.has(list) && "no rules here",
  ];
  return `${catalogue.vocabulary.lists.get(list)?.title} (${notes.filter((note) => note || note === 0).join(", ")})`;
}

/** The Members tab: a picker for the list, and that list's table. */
export function MembersPane({
  app,
  route,
  explain,
}: {
  app: App;
  route: readonly string[];
  explain: Explain;
}): JSX.Element {
  const [asked, ...cell] = route;
  const list = listOnScreen(app, asked);
  const kind = app.catalogue.vocabulary.lists.get(list ?? "");
  // The address gets the list's name. Otherwise deleting rows could make another list the longest, and switch to it.
  useEffect(() => {
    if (list && list !== asked && app.checked.value) replaceAddress("check", "members", list);
  }, [list, asked, app.checked.value]);
  const options = useMemo(
    () =>
      [...new Set([...listsOf(app), list ?? []].flat())].map((each) => (
        <option key={each} value={each}>
          {labelOf(app, each)}
        </option>
      )),
    [app.checked.value, list],
  );
  if (!kind)
    return <p class="pane muted">{app.checked.pending ? "" : "This edition has rules for no list of members."}</p>;
  return (
    <>
      <select
        class="list-picker"
        aria-label="List"
        value={list}
        onChange={({ currentTarget }) => go("check", "members", currentTarget.value)}
      >
        {options}
      </select>
      <MemberTable key={list} app={app} kind={kind} route={cell} explain={explain} />
    </>
  );
}
