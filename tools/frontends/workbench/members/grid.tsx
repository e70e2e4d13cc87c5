// A list as a spreadsheet. Only the rows in view exist, so its length costs nothing.

import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Explain } from "../parts/result-tables.tsx";
import { type Heading, TableFrame } from "../parts/table.tsx";
import type { App } from "../state/app.ts";
import { ROW_HEIGHT } from "../style/grid.ts";
import { type Arrangement, type Facts, RESULT } from "./order.ts";
import { type Column, Row } from "./row.tsx";

const SPARE_ROWS = 3;
const RESULT_WIDTH = 18;

export interface Cursor {
  index: number;
  column: string;
  /** The cell is to be scrolled to, and to take the focus. */
  seek?: boolean;
}

interface Props {
  app: App;
  list: string;
  title: string;
  rows: readonly unknown[];
  order: readonly number[];
  columns: readonly Column[];
  facts: Facts;
  inheritedBy(row: unknown): Record<string, string>;
  sort: Arrangement["sort"];
  cursor: Cursor;
  explain: Explain;
  onCursor(cursor: Cursor): void;
  onSort(column: string): void;
  onPaste(event: ClipboardEvent): void;
}

/** The steps down and across that a key makes. Left and right leave a cell only from the ends of its text. */
function stepOf(
  { key, shiftKey, ctrlKey }: KeyboardEvent,
  box: HTMLInputElement,
  page: number,
): [number, number] | undefined {
  const [atStart, atEnd] = [box.selectionStart === 0, box.selectionEnd === box.value.length];
  if (key === "Enter") return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return undefined;
  if (key === "ArrowLeft" && atStart) return [0, -1];
  if (key === "ArrowRight" && atEnd) return [0, 1];
  const far = ctrlKey ? Number.POSITIVE_INFINITY : 1;
  const down = ({ ArrowUp: -far, ArrowDown: far, PageUp: -page, PageDown: page } as Record<string, number>)[key];
  return down === undefined ? undefined : [down, 0];
}

const clamped = <T,>(items: readonly T[], at: number): T => items[Math.min(Math.max(at, 0), items.length - 1)] as T;

/** Draws the rows of a list in the given order, and moves the cursor by the keyboard. */
export function Grid(props: Props): JSX.Element {
  const { app, list, rows, order, columns, facts, sort, cursor, explain, onCursor, inheritedBy } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [page, setPage] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setPage(Math.ceil((frame.current?.clientHeight ?? 0) / ROW_HEIGHT));
    const observer = new ResizeObserver(measure);
    observer.observe(frame.current as Element);
    measure();
    return () => observer.disconnect();
  }, []);
  const first = Math.max(0, Math.min(top, order.length - page) - SPARE_ROWS);
  const end = Math.min(order.length, first + page + 2 * SPARE_ROWS);
  const at = Math.max(0, order.indexOf(cursor.index));
  // The cursor's row exists even out of view, so that it keeps the focus, and can be given it.
  const inView = Array.from({ length: end - first }, (_, offset) => first + offset);
  const positions = [...new Set([...inView, ...(at < order.length ? [at] : [])])].sort((a, b) => a - b);

  useLayoutEffect(() => {
    const selector = `input[data-index="${cursor.index}"][data-column="${CSS.escape(cursor.column)}"]`;
    const box = cursor.seek ? frame.current?.querySelector<HTMLInputElement>(selector) : undefined;
    box?.focus({ preventScroll: true });
    box?.select();
    box?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [cursor]);

  const move = (event: KeyboardEvent): void => {
    const step =
      event.target instanceof HTMLInputElement && stepOf(event, event.target, Math.max(1, page - SPARE_ROWS));
    if (!step) return;
    event.preventDefault();
    const across = columns.findIndex(({ name }) => name === cursor.column);
    onCursor({ index: clamped(order, at + step[0]), column: clamped(columns, across + step[1]).name, seek: true });
  };
  const follow = ({ target }: FocusEvent): void => {
    const { index, column = cursor.column } = (target as Element).closest<HTMLElement>("[data-index]")?.dataset ?? {};
    if (index !== undefined && (Number(index) !== cursor.index || column !== cursor.column))
      onCursor({ index: Number(index), column });
  };
  const gap = (key: string, count: number): JSX.Element[] =>
    count > 0 ? [<tr key={key} aria-hidden="true" tabIndex={-1} style={{ height: `${count * ROW_HEIGHT}px` }} />] : [];
  const result: Column = { name: RESULT, title: "Utilisation", width: RESULT_WIDTH, numeric: false };
  const headings = columns.toSpliced(1, 0, result);
  const [idWidth, width] = [columns[0]?.width ?? 0, headings.reduce((sum, each) => sum + each.width, 0)];
  const headingOf = ({ name, title, unit, numeric, width: own }: Column): Heading => ({
    class: numeric ? "number" : undefined,
    width: `${own}ch`,
    sorted: sort?.column === name ? (sort.descending ? "descending" : "ascending") : undefined,
    heading: (
      <button
        type="button"
        title={name === RESULT ? "Sort by the governing check" : `Sort by ${name}`}
        onClick={() => props.onSort(name)}
      >
        {title}
        {unit && <small> {unit}</small>}
        {sort?.column === name && <span aria-hidden="true">{sort.descending ? " ↓" : " ↑"}</span>}
      </button>
    ),
  });
  return (
    <div
      class="cells-frame"
      ref={frame}
      style={{ "--id": `${idWidth}ch`, "--frozen": `${idWidth + RESULT_WIDTH}ch` }}
      onScroll={({ currentTarget }) => setTop(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
    >
      <TableFrame
        headings={headings.map(headingOf)}
        aria-label={props.title}
        aria-rowcount={order.length + 1}
        style={{ width: `${width}ch` }}
        onKeyDown={move}
        onFocusIn={follow}
        onPaste={props.onPaste}
      >
        {[
          ...positions.flatMap((position, nth) => {
            const index = order[position] as number;
            return [
              ...gap(`before ${position === at ? "cursor" : "view"}`, position - (positions[nth - 1] ?? -1) - 1),
              <Row
                key={index}
                {...{ app, list, index, position, columns, explain, inheritedBy }}
                row={rows[index]}
                governing={facts.governingOf(rows[index])}
                selected={index === cursor.index}
                tabbable={position === at}
              />,
            ];
          }),
          ...gap("after", order.length - (positions.at(-1) ?? -1) - 1),
        ]}
      </TableFrame>
    </div>
  );
}
