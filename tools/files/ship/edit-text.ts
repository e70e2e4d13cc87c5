// A ship file's text with its members changed. The text is edited in place, so comments and layout stay.
import { isMap, isScalar, isSeq, type Node, type Pair, parseDocument, stringify, type YAMLMap } from "yaml";
import { IceRulesError, isRecord } from "../../../engine/common/index.ts";
import { type Fields, isBlank, parseShip } from "../../../engine/interpreter/index.ts";

type Edit = readonly [start: number, end: number, text: string];
type Field = Pair<Node, Node>;

/** An edit to an anchored entry reaches those that merge it, and the next pass sets them right. */
const MOST_PASSES = 6;

const plain = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(plain)
    : isRecord(value)
      ? Object.entries(value)
          .flatMap(([key, part]) => (isBlank(part) ? [] : [[key, plain(part)] as const]))
          .sort(([a], [b]) => (a < b ? -1 : 1))
      : value;
const equal = (a: unknown, b: unknown): boolean => JSON.stringify(plain(a)) === JSON.stringify(plain(b));

/** A value on one line, safe inside braces. */
const inline = (value: unknown): string =>
  typeof value === "string" && /^[A-Za-z][\w-]*$/.test(value) ? stringify(value).trim() : JSON.stringify(value);
const pairText = ([key, value]: readonly [string, unknown]): string => `${inline(key)}: ${inline(value)}`;

const entryLines = (entries: readonly unknown[], indent: string): string =>
  entries
    .map(
      (entry) =>
        `\n${indent}  - ${isRecord(entry) ? `{ ${Object.entries(entry).map(pairText).join(", ")} }` : inline(entry)}`,
    )
    .join("");

const nameOf = ({ key }: Field): string => (isScalar(key) ? (key.source ?? String(key.value)) : "");
const startOf = (node: Node | null): number => node?.range?.[0] ?? 0;
const endOf = ({ key, value }: Field): number => (value ?? key).range?.[1] ?? 0;
const lineEnd = (text: string, offset: number): number =>
  text.includes("\n", offset) ? text.indexOf("\n", offset) : text.length;
const indentAt = (text: string, offset: number): string => " ".repeat(offset - text.lastIndexOf("\n", offset - 1) - 1);

function entryEdits(text: string, node: YAMLMap<Node, Node>, has: Fields, wanted: Fields): Edit[] {
  const edits: Edit[] = [];
  const fields = new Map(node.items.map((field) => [nameOf(field), field]));
  const gone = Object.keys(has).filter((key) => isBlank(wanted[key]) && !isBlank(has[key]));
  let last = node.items.find((field) => !gone.includes(nameOf(field))) as Field;
  const set = (key: string, value: unknown): void => {
    const field = fields.get(key);
    if (field && startOf(field.value) === endOf(field)) {
      const at = text.indexOf(":", field.key.range?.[1]) + 1;
      edits.push([at, at, ` ${inline(value)}`]);
    } else if (field) edits.push([startOf(field.value), endOf(field), inline(value)]);
    else if (node.flow) edits.push([endOf(last), endOf(last), `, ${pairText([key, value])}`]);
    else {
      const at = lineEnd(text, endOf(last) - 1);
      edits.push([at, at, `\n${indentAt(text, startOf(last.key))}${pairText([key, value])}`]);
    }
  };
  for (const [key, value] of Object.entries(wanted)) {
    if (!isBlank(value) && !equal(value, has[key])) set(key, value);
    last = fields.get(key) ?? last;
  }
  for (const key of gone) {
    const field = fields.get(key);
    const before = field && node.items[node.items.indexOf(field) - 1];
    // A field that has a comment or an anchor beside it, or is merged in, is blanked instead of removed.
    const isBare =
      field &&
      before &&
      !/[#&]/.test(text.slice(endOf(before), node.flow ? endOf(field) : lineEnd(text, endOf(field))));
    if (isBare) edits.push([endOf(before), endOf(field), ""]);
    else set(key, null);
  }
  return edits;
}

/** The edits to the entries of a map of maps, such as `defaults`. */
const nestedEdits = (text: string, node: YAMLMap<Node, Node>, has: Fields, wanted: Fields): Edit[] =>
  node.items.flatMap((field) => {
    const [now, entry] = [has[nameOf(field)], wanted[nameOf(field)]];
    return isMap<Node, Node>(field.value) && isRecord(now) && isRecord(entry)
      ? entryEdits(text, field.value, now, entry)
      : [];
  });

function edited(text: string, has: Fields, wanted: Fields): string {
  const root = parseDocument(text, { merge: true, uniqueKeys: false, logLevel: "silent" }).contents;
  const edits = (isMap<Node, Node>(root) ? root.items : []).flatMap((field): Edit[] => {
    const [now, list] = [has[nameOf(field)], wanted[nameOf(field)]];
    if (isMap<Node, Node>(field.value) && isRecord(now) && isRecord(list))
      return nestedEdits(text, field.value, now, list);
    if (!Array.isArray(list)) return [];
    if (isScalar(field.value)) {
      const end = lineEnd(text, endOf(field));
      const from =
        startOf(field.value) - (/ *$/.exec(text.slice(startOf(field.key), startOf(field.value)))?.[0].length ?? 0);
      return [
        [from, endOf(field), list.length === 0 ? " []" : ""],
        [end, end, entryLines(list, indentAt(text, startOf(field.key)))],
      ];
    }
    return (isSeq(field.value) && Array.isArray(now) ? field.value.items : []).flatMap((item, index) => {
      const entry = (now as Fields[])[index] as Fields;
      return isMap<Node, Node>(item) && !equal(entry, list[index]) ? entryEdits(text, item, entry, list[index]) : [];
    });
  });
  const scalars = (fields: Fields): Fields =>
    Object.fromEntries(
      Object.entries(fields).filter(([key]) => typeof has[key] !== "object" && !Array.isArray(wanted[key])),
    );
  if (isMap<Node, Node>(root)) edits.push(...entryEdits(text, root, scalars(has), scalars(wanted)));
  let cursor = 0;
  const parts = edits
    .sort((a, b) => a[0] - b[0] || a[1] - b[1])
    .map(([start, end, replacement]) => {
      const part = text.slice(cursor, Math.max(cursor, start)) + replacement;
      cursor = Math.max(cursor, end);
      return part;
    });
  return parts.join("") + text.slice(cursor);
}

/** `source` edited until it reads as `wanted`, with its sheets written out; undefined if its layout does not allow that. */
export function editedShipText(source: string, wanted: Fields): string | undefined {
  let text = source
    .replace(/\r\n?/g, "\n")
    .replace(/[\u00a0\u202f\u3000]/g, " ")
    .replace(/^```\w* *$/gm, "");
  try {
    for (let pass = 0; pass < MOST_PASSES; pass += 1) {
      const has = parseShip("", text).raw as Fields;
      if (equal(has, wanted)) return source.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
      text = edited(text, has, wanted);
    }
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
  }
  return undefined;
}

/** The ship as new YAML, one member to a line. */
export const freshShipText = (raw: Fields): string =>
  Object.entries(raw)
    .map(([key, value]) =>
      Array.isArray(value) && value.some(isRecord)
        ? `${inline(key)}:${entryLines(value, "")}\n`
        : stringify({ [key]: value }),
    )
    .join("");
