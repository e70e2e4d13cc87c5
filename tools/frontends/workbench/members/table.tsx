// One list: its tools, its grid, and the results of the member at the cursor.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Kind } from "../../../../engine/interpreter/index.ts";
import { count } from "../../../documents/text/words.ts";
import { FileButton } from "../parts/file-button.tsx";
import type { Explain } from "../parts/result-tables.tsx";
import type { App } from "../state/app.ts";
import { noticeOf, openFiles, SHEET_ENDINGS } from "../state/opening.ts";
import { replaceAddress } from "../state/route.ts";
import { fieldsOf, idOf, pathKey, rowsOf, withField } from "../state/ship.ts";
import { useKept } from "../state/use-kept.ts";
import { ask } from "../state/workers.ts";
import { useColumns } from "./columns.ts";
import { inheritance } from "./defaults.ts";
import { idMaker, merged, withBlock } from "./edits.ts";
import { MeasuredMembers, UnknownColumn } from "./extras.tsx";
import { type Cursor, Grid } from "./grid.tsx";
import { type Arrangement, type Facts, orderOf, RESULT } from "./order.ts";
import { MemberSide } from "./side.tsx";

interface Props {
  app: App;
  kind: Kind;
  /** The cell that the address names: its row, from 1, and its column. */
  route: readonly string[];
  explain: Explain;
}

const UNFILTERED = { filter: "", attention: false };

function CellHelp({ app, kind, cursor }: Pick<Props, "app" | "kind"> & { cursor: Cursor }): JSX.Element {
  const input = kind.inputs.get(cursor.column);
  const row = [kind.list, cursor.index];
  const fault = app.faults.get(pathKey([...row, cursor.column])) ?? app.faults.get(pathKey(row));
  const choices =
    input?.type === "boolean" ? ["true", "false"] : input?.choices?.flatMap((each) => input.variants?.[each] ?? each);
  const about = input && [
    input.title + (input.unit ? `, in ${input.unit}.` : "."),
    choices && `One of: ${choices.join(", ")}.`,
    input.help,
  ];
  return (
    <p id="cell-help" class={fault ? "fault" : "muted"}>
      {fault
        ? `✗ ${fault}`
        : (about?.join(" ") ??
          "Arrow keys and Enter move between cells. Paste cells from a spreadsheet, with or without their header row.")}
    </p>
  );
}

/** One list of the ship, as a table that works like a spreadsheet. */
export function MemberTable({ app, kind, route, explain }: Props): JSX.Element {
  const { work, actions, checked, catalogue } = app;
  const { list } = kind;
  const rows = rowsOf(work.file.ship, list);
  const [arrangement, arrange] = useKept<Arrangement>(`arrangement ${work.file.name} ${list}`, UNFILTERED);
  const [all, setAll] = useKept(`all columns ${list}`, false);
  const [cursor, setCursor] = useKept<Cursor>(`cursor ${work.file.name} ${list}`, { index: 0, column: "id" });
  const { ship } = work.file;
  const inheritedBy = useMemo(
    () => inheritance(catalogue.vocabulary, kind, ship),
    [kind, ship.defaults, work.file.source],
  );
  const columns = useColumns(app, kind, all, Object.keys(inheritedBy({})));
  const measured = checked.value?.measured?.lists.get(list);
  const facts: Facts = {
    governingOf: (row) => checked.value?.summary?.governingChecks.get(idOf(row)),
    isFaulty: (index) => [...app.faults.keys()].some((key) => `${key}/`.startsWith(`${list}/${index}/`)),
  };
  // Rows keep their places while one is being edited.
  const settled = useRef(checked.value);
  if (!document.activeElement?.closest(".cells-frame tbody")) settled.current = checked.value;
  const order = useMemo(() => orderOf(kind, rows, arrangement, facts), [rows.length, arrangement, settled.current]);

  const seek = (index: number, column = "id"): void => {
    arrange({ ...arrangement, ...UNFILTERED });
    setCursor({ index, column, seek: true });
  };
  useEffect(() => {
    if (!route[0]) return;
    seek(Number(route[0]) - 1, route[1]);
    // The link has done its work, and can be followed again.
    replaceAddress("check", "members", list);
  }, [route.join("/")]);
  const setRows = (change: (old: readonly unknown[], newId: () => string) => unknown[]): void =>
    actions.edit((old) => ({
      ...old,
      [list]: change(rowsOf(old, list), idMaker(catalogue.vocabulary, old, kind)),
    }));
  const add = (like?: unknown): void => {
    setRows((old, newId) => [...old, { ...fieldsOf(like), id: newId() }]);
    seek(rows.length);
  };
  const remove = (): void => {
    const [before, after] = [-1, 1].map((step) => order[order.indexOf(cursor.index) + step]);
    const next = after ?? before ?? 0;
    // An empty list would say that the ship has none, which deleting a row does not.
    actions.edit((old) => withField(old, rows.length > 1 ? [list, cursor.index] : [list], undefined));
    setCursor({ index: next > cursor.index ? next - 1 : next, column: cursor.column });
  };
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    app.perform(async () => {
      const pasted = await ask("pasted", list, text, app.work.file.ship);
      if ("members" in pasted) {
        setRows((old) => merged(old, pasted.members));
        return noticeOf([`Pasted ${count(pasted.members.length, "row")}, matched by id.`, ...pasted.notes]);
      }
      const names = columns.map(({ name }) => name);
      const block = {
        ...pasted,
        rows: order.slice(Math.max(0, order.indexOf(cursor.index))),
        columns: names.slice(names.indexOf(cursor.column)),
      };
      setRows((old, newId) => withBlock(old, block, newId));
      const added = block.cells.length - block.rows.length;
      return added > 0 ? `The paste added ${count(added, "row")}.` : undefined;
    });
  };
  const sortBy = (column: string): void => {
    const { sort } = arrangement;
    const [first, again] = [column === RESULT, sort?.column === column];
    arrange({
      ...arrangement,
      sort: again && sort?.descending !== first ? undefined : { column, descending: again !== first },
    });
  };
  const chosen = order.includes(cursor.index);
  return (
    <>
      <div class="pane members">
        <div class="toolbar">
          <input
            type="search"
            aria-label="Filter the rows"
            placeholder="Filter"
            size={12}
            value={arrangement.filter}
            onInput={({ currentTarget }) => arrange({ ...arrangement, filter: currentTarget.value })}
          />
          <label>
            <input
              type="checkbox"
              checked={arrangement.attention}
              onChange={() => arrange({ ...arrangement, attention: !arrangement.attention })}
            />{" "}
            Only problems
          </label>
          <label>
            <input type="checkbox" checked={all} onChange={() => setAll(!all)} /> All columns
          </label>
          {order.length < rows.length && (
            <span class="muted" role="status">
              {order.length} of {rows.length}
            </span>
          )}
        </div>
        <UnknownColumn app={app} kind={kind} columns={columns.map(({ name }) => name)} />
        {measured && <MeasuredMembers kind={kind} members={measured} />}
        {rows.length > 0 ? (
          <Grid
            {...{ app, list, rows, order, columns, facts, cursor, explain, inheritedBy }}
            title={kind.title}
            sort={arrangement.sort}
            onCursor={setCursor}
            onSort={sortBy}
            onPaste={paste}
          />
        ) : (
          <textarea
            class="empty"
            aria-label="Paste rows"
            value=""
            placeholder="The ship lists none. Add a row, import a sheet, or paste cells here with their header row."
            onPaste={paste}
          />
        )}
        <CellHelp app={app} kind={kind} cursor={cursor} />
        <div class="toolbar">
          <button type="button" onClick={() => add()}>
            Add row
          </button>
          <button type="button" disabled={!chosen} onClick={() => add(rows[cursor.index])}>
            Duplicate row
          </button>
          <button type="button" disabled={!chosen} onClick={remove}>
            Delete row
          </button>
          <FileButton
            label="Import sheet…"
            accept={SHEET_ENDINGS}
            onFiles={(files) => app.perform(() => openFiles(app, files, list))}
          />
        </div>
      </div>
      <MemberSide
        app={app}
        kind={kind}
        index={cursor.index}
        inherited={inheritedBy(rows[cursor.index])}
        explain={explain}
      />
    </>
  );
}
