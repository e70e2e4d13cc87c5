// YAML reads 68.60 as the number 68.6. This finds the digits as the author wrote them, for printing.
import { parseDocument, visit } from "yaml";
import { type Clause, isRecord, isTable, memoize, type Place, type Table } from "../../engine/common/index.ts";
import { type Edition, type Source, sameHeading } from "../../engine/interpreter/index.ts";

/** How the numbers of a clause or table were written, by their path, such as "rows/0/3". Only trailing zeros count. */
export type Digits = Record<string, string>;

/** A number as it was written. In a table, `row` and `column` are its headings, as far as they are known. */
interface Spelling {
  text: string;
  row?: unknown;
  column?: unknown;
}

class WrittenNumber {
  readonly text: string;
  constructor(text: string) {
    this.text = text;
  }
  toString(): string {
    return this.text;
  }
}

const parsedFiles = memoize((_: Source) => new Map<string, unknown>());

/** What stands at a place of a rule file, with a WrittenNumber for each number. */
function writtenAt(source: Source, { file, path }: Place): unknown {
  const files = parsedFiles(source);
  if (!files.has(file)) {
    const document = parseDocument(source.files[file] ?? "", { merge: true });
    visit(document, {
      Scalar(key, node) {
        if (key !== "key" && typeof node.value === "number") node.value = new WrittenNumber(node.source ?? "");
      },
    });
    // The file was read once already, which limited its aliases.
    files.set(file, document.toJS({ maxAliasCount: -1 }));
  }
  return path.reduce<unknown>((node, step) => (node ? Reflect.get(node, step) : undefined), files.get(file));
}

/** The leaves of some data with their paths, apart from worked examples. */
function leavesOf(content: unknown, path: string[] = []): [path: string[], leaf: unknown][] {
  if (typeof content !== "object" || !content || content instanceof WrittenNumber) return [[path, content]];
  return Object.entries(content).flatMap(([key, part]) => (key === "examples" ? [] : leavesOf(part, [...path, key])));
}

function headingsAt(item: unknown, [field, row, column]: readonly string[]): Omit<Spelling, "text"> {
  if (field !== "rows" || !isRecord(item)) return {};
  const { rows, columns } = item as unknown as Table;
  return { row: rows[Number(row)]?.[0], column: columns[Number(column) - 1] };
}

const spellingsIn = (content: unknown, headings?: Omit<Spelling, "text">): Spelling[] =>
  leavesOf(content).flatMap(([path, leaf]) =>
    leaf instanceof WrittenNumber ? { text: leaf.text, ...(headings ?? headingsAt(content, path)) } : [],
  );

const fits = (written: unknown, heading: unknown): boolean =>
  written === undefined || sameHeading(String(written), String(heading));

/**
 * The digits of the numbers in a clause or table of an edition. Amendments move rows and cases, so a number is found
 * by its value and its headings, and not by its position. The latest amendment that wrote it decides.
 */
export function digitsIn(
  source: Source,
  edition: Pick<Edition, "entries" | "history">,
  item: Clause | Table,
): Digits | undefined {
  const numbers = leavesOf(item).filter(
    ([path, leaf]) => typeof leaf === "number" && (isTable(item) || !path.includes("applies")),
  );
  const entry = edition.entries.get(item.id);
  if (numbers.length === 0 || !entry) return undefined;
  const spellings = [
    ...spellingsIn(writtenAt(source, entry.place)),
    ...(edition.history.get(item.id) ?? []).flatMap(({ place, path, change: { row, column } }) =>
      path.length > 0
        ? spellingsIn(writtenAt(source, { ...place, path: [...place.path, "new"] }), { row, column })
        : [],
    ),
  ];
  const digits = numbers.flatMap(([path, value]) => {
    const { row, column } = headingsAt(item, path);
    const equal = spellings.filter(({ text }) => Number(text) === value);
    const { text = "" } =
      equal.findLast((each) => fits(each.row, row) && fits(each.column, column)) ?? equal.at(-1) ?? {};
    return /^-?\d+\.\d*0$/.test(text) ? [[path.join("/"), text]] : [];
  });
  return digits.length > 0 ? Object.fromEntries(digits) : undefined;
}

/** A copy of a clause or table in which the numbers that `digits` lists are text, as they were written. */
export function withDigits<T>(item: T, digits: Digits | undefined): T {
  const copy = (content: unknown, path: string): unknown => {
    if (typeof content === "number") return digits?.[path.slice(1)] ?? content;
    if (Array.isArray(content)) return content.map((part, index) => copy(part, `${path}/${index}`));
    if (!isRecord(content)) return content;
    return Object.fromEntries(Object.entries(content).map(([key, part]) => [key, copy(part, `${path}/${key}`)]));
  };
  return digits ? (copy(item, "") as T) : item;
}
