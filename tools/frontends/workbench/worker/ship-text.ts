// The open ship as a file again. Only what was edited is rewritten, so that the user's comments and layout stay.
import { type Document, isMap, isScalar, isSeq, parseDocument } from "yaml";
import { isRecord } from "../../../../engine/common/index.ts";
import { parseShip } from "../../../../engine/interpreter/index.ts";
import { type Fields, fieldsOf, isBlank } from "../state/ship.ts";

const PRINT = { lineWidth: 0, flowCollectionPadding: true } as const;

/** Numbers that were typed as "2.50" become numbers, and blank fields go. */
function tidy(value: unknown, name?: string): unknown {
  if (Array.isArray(value)) return value.map((each) => tidy(each));
  if (isRecord(value)) {
    const given = Object.entries(value).filter(([, each]) => !isBlank(each));
    return Object.fromEntries(given.map(([key, each]) => [key, tidy(each, key)]));
  }
  const numeric = typeof value === "string" && /^-?\d+\.\d*0$/.test(value) && name !== "id" && name !== "name";
  return numeric ? Number(value) : value;
}

const canonical = (value: unknown): string =>
  JSON.stringify(tidy(value), (_key, each) =>
    isRecord(each) ? Object.fromEntries(Object.entries(each).sort()) : each,
  );

function fresh(document: Document, value: unknown, inList: boolean): unknown {
  if (!Array.isArray(value)) return document.createNode(value, { flow: inList });
  const list = document.createNode([], { flow: !value.some(isRecord) });
  return Object.assign(list, { items: value.map((each) => fresh(document, each, true)) });
}

/** Takes a YAML node with the content `old`, and returns a node with the content `value` that reuses what it can. */
function rewritten(document: Document, node: unknown, old: unknown, value: unknown, inList = false): unknown {
  if (canonical(old) === canonical(value)) return node;
  if (isMap(node) && isRecord(value)) {
    for (const name of Object.keys(fieldsOf(old)))
      if (!(name in value) && !isBlank(fieldsOf(old)[name])) node.delete(name);
    for (const [name, each] of Object.entries(value)) {
      const own = node.get(name, true);
      const next = rewritten(document, own, fieldsOf(old)[name], each);
      if (next !== own) node.set(name, next);
    }
    return node;
  }
  if (isSeq(node) && Array.isArray(old) && Array.isArray(value) && old.some(isRecord)) {
    const positions = new Map(old.map((each, index) => [fieldsOf(each).id, index]));
    const { items } = node;
    node.items = value.map((each) => {
      const index = positions.get(fieldsOf(each).id) ?? -1;
      positions.delete(fieldsOf(each).id);
      return rewritten(document, items[index], old[index], each, true);
    });
    return node;
  }
  const made = fresh(document, value, inList);
  return isScalar(node) ? Object.assign(made as object, { comment: node.comment }) : made;
}

function yamlText(name: string, source: string, wanted: unknown): string {
  const over = (text: string): string => {
    const document: Document = parseDocument(text, { merge: true });
    const old = parseShip(name, text).raw;
    if (canonical(old) === canonical(wanted)) return text;
    document.contents = rewritten(document, document.contents, old, wanted) as Document["contents"];
    return document.toString(PRINT);
  };
  try {
    // An edit to an anchor would reach its aliases too, so the text counts only if it reads back as the ship.
    const text = over(source);
    if (source.trim() && canonical(parseShip(name, text).raw) === canonical(wanted)) return text;
  } catch {
    // An alias has lost its anchor, so the ship is written from the start.
  }
  const document: Document = parseDocument("");
  document.contents = document.createNode({});
  for (const [field, value] of Object.entries(fieldsOf(wanted))) document.set(field, fresh(document, value, false));
  return document.toString(PRINT);
}

/** A ship file has no field for the topic that a check is narrowed to, so it is written as a comment. */
const ONLY_COMMENT = /^# The workbench checks this ship with --only ([\w/-]+)\r?\n/m;

/** Returns the topic that the text of a downloaded ship file was narrowed to, if any. */
export const onlyIn = (source: string): string | undefined => ONLY_COMMENT.exec(source)?.[1];

/**
 * Takes the name and the original text of a ship file, the edited ship, and the topic that its check is narrowed to.
 * Returns the new text of the file.
 */
export function shipText(name: string, source: string, ship: Fields, only?: string): string {
  if (/\.json$/i.test(name)) return `${JSON.stringify(tidy(ship), null, 2)}\n`;
  const comment = only ? `# The workbench checks this ship with --only ${only}\n` : "";
  return comment + yamlText(name, source.replace(ONLY_COMMENT, ""), tidy(ship));
}
