// The ship as the user has written it: plain data that may contain bad entries. Each edit gives a new copy.
import { isRecord, type Path } from "../../../../engine/common/index.ts";
import { basisIn, isRemark, respell, type Vocabulary } from "../../../../engine/interpreter/index.ts";

export type Fields = Readonly<Record<string, unknown>>;

export { isBlank } from "../../../../engine/interpreter/index.ts";

/** Returns a field as its box shows it. */
export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** Returns what was typed as a ship file would have it. "2.50" stays text, so that a box does not change while typing. */
export function entryOf(text: string, name?: string): unknown {
  if (text === "") return undefined;
  if (name === "id" || name === "name" || isRemark(name ?? "")) return text;
  if (text === "true" || text === "false") return text === "true";
  // The engine must see 52.125 as it was typed, to ask whether the point separates thousands.
  if (/^-?[1-9]\d{0,2}\.\d{3}$/.test(text)) return text;
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/** Returns a value if it is a map of fields, and otherwise an empty one. */
export const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});

/** Returns the rows of a list. Problems name a row by its position here. */
export const rowsOf = (ship: Fields, list: string): readonly unknown[] => (Array.isArray(ship[list]) ? ship[list] : []);

function changed(holder: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  if (typeof step === "number" && Array.isArray(holder)) {
    const entry = changed(holder[step], rest, value);
    return entry === undefined ? holder.toSpliced(step, 1) : holder.with(step, entry);
  }
  const entry = changed(fieldsOf(holder)[step], rest, value);
  const { [step]: _old, ...others } = fieldsOf(holder);
  return entry === undefined ? others : { ...fieldsOf(holder), [step]: entry };
}

/** Returns the ship with one field set, or without that field if the value is undefined. */
export const withField = (ship: Fields, path: Path, value: unknown): Fields => fieldsOf(changed(ship, path, value));

/** Returns the path of a field as one text, for use as a key. */
export const pathKey = (path: Path): string => path.join("/");

/** Returns a row's id as results name it. */
export const idOf = (row: unknown): string => textOf(fieldsOf(row).id).trim().normalize();

/**
 * Takes members of a list as they were written, and the ship that they are for. Returns them with each field under its
 * own name and each shorthand, such as "FB 300x25", written out. A member for which that fails is returned as it is.
 */
export function writtenOut(vocabulary: Vocabulary, ship: Fields, list: string, members: readonly Fields[]): Fields[] {
  const faulty = new Set<unknown>();
  const { fields } = respell(vocabulary, { ...basisIn(vocabulary, ship), [list]: members }, ([first, index]) => {
    if (first === list) faulty.add(index);
  });
  return members.map((member, index) => (faulty.has(index) ? member : fieldsOf(rowsOf(fields, list)[index])));
}
