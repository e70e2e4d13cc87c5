// Wrapped lines and aligned columns, for the text writer.
import { printable } from "../text/words.ts";

/** Breaks text at spaces. `first` starts the first line, and `rest` each of the others. */
export function wrap(text: string, width: number, first = "", rest = " ".repeat(first.length)): string[] {
  const lines: string[] = [];
  let line = first;
  let empty = true;
  for (const word of printable(text)
    .split(/ +/)
    .filter((each) => each)) {
    if (!empty && line.length + 1 + word.length > width) {
      lines.push(line);
      [line, empty] = [rest, true];
    }
    line += empty ? word : ` ${word}`;
    empty = false;
  }
  return [...lines, line.trimEnd()];
}

interface ColumnOptions {
  width: number;
  indent?: string;
  /** Positions of the columns that are set flush right. */
  right?: readonly number[];
  /** Positions of further columns that never wrap. */
  unbroken?: readonly number[];
}

const NARROWEST = 14;

/** Rows in aligned columns. When they are too wide, the widest columns wrap. */
export function columns(
  rows: readonly (readonly string[])[],
  { width, indent = "  ", right = [], unbroken = [] }: ColumnOptions,
): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [index, cell] of row.entries())
      widths[index] = Math.max(widths[index] ?? 0, Math.min(cell.length, width));
  const total = (): number => widths.reduce((sum, each) => sum + each + 2, indent.length - 2);
  const longestWord = (index: number): number =>
    rows.reduce((most, row) => Math.max(most, ...(row[index] ?? "").split(" ").map(({ length }) => length)), NARROWEST);
  const floors = widths.map((each, index) =>
    right.includes(index) || unbroken.includes(index) ? each : longestWord(index),
  );
  while (total() > width) {
    const widest = Math.max(...widths.filter((each, index) => each > (floors[index] ?? 0)));
    const column = widths.findIndex((each, index) => each === widest && each > (floors[index] ?? 0));
    if (column < 0) break;
    widths[column] = widest - 1;
  }
  return rows.flatMap((row) => {
    const cells = row.map((cell, index) => wrap(cell, widths[index] ?? 0));
    return Array.from({ length: Math.max(...cells.map((lines) => lines.length)) }, (_, line) => {
      const parts = cells.map((lines, index) =>
        (lines[line] ?? "")[right.includes(index) ? "padStart" : "padEnd"](widths[index] ?? 0),
      );
      return (indent + parts.join("  ")).trimEnd();
    });
  });
}
