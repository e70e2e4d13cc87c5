// Tables with a row for each member.
import { type Block, type Text, table } from "../render/document.ts";

export interface Column {
  header: Text;
  cells: Text[];
}

export const MOST_COLUMNS = 10;

/** A row for each member, in as many tables as it takes to fit the page. Columns that few members fill come last. */
export function memberTables(ids: readonly string[], columns: readonly Column[]): Block[] {
  const isSparse = ({ cells }: Column): boolean => cells.filter((cell) => cell !== "").length < ids.length / 4;
  const parts =
    columns.length > MOST_COLUMNS ? [columns.filter((each) => !isSparse(each)), columns.filter(isSparse)] : [columns];
  return parts.flatMap((part) => evenTables(ids, part));
}

function evenTables(ids: readonly string[], columns: readonly Column[]): Block[] {
  const parts = Math.ceil(columns.length / MOST_COLUMNS);
  const size = Math.ceil(columns.length / parts);
  return Array.from({ length: parts }, (_, part) => {
    const own = columns.slice(part * size, (part + 1) * size);
    const rows = ids.map((id, row) => [id, ...own.map(({ cells }) => cells[row] ?? "")]);
    return table(
      ["Id", ...own.map(({ header }) => header)],
      rows.filter(([, ...cells]) => cells.some((cell) => cell !== "")),
      { right: own.map((_, index) => index + 1), look: "dense", widths: [16, ...own.map(() => 84 / own.length)] },
    );
  }).flat();
}
