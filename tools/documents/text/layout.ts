// Plain text that fits a terminal.

export const DEFAULT_WIDTH = 100;

/** Users' text must not be able to move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

/** The first few, and how many more there are. */
export function some(items: readonly string[], most: number): string {
  return items.length <= most + 1
    ? items.join(", ")
    : `${items.slice(0, most).join(", ")} and ${items.length - most} more`;
}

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

export interface TableOptions {
  width: number;
  indent?: string;
  /** Positions of the columns that are set flush right. */
  right?: readonly number[];
}

const NARROWEST = 14;

/** Rows in aligned columns. When they are too wide, the widest columns wrap. */
export function table(
  rows: readonly (readonly string[])[],
  { width, indent = "  ", right = [] }: TableOptions,
): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [index, cell] of row.entries())
      widths[index] = Math.max(widths[index] ?? 0, Math.min(cell.length, width));
  const total = (): number => widths.reduce((sum, each) => sum + each + 2, indent.length - 2);
  const longestWord = (index: number): number =>
    rows.reduce((most, row) => Math.max(most, ...(row[index] ?? "").split(" ").map(({ length }) => length)), NARROWEST);
  const floors = widths.map((each, index) => (right.includes(index) ? each : longestWord(index)));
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

/** Blocks of lines as one text, with a blank line between those that are not empty. */
export function blocks(...parts: readonly (readonly string[])[]): string {
  return `${parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}

export const section = (heading: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [heading, ...lines] : [];
