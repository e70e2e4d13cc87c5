// The text of a draft amendment.
import { type Document, isMap, isNode, isScalar, isSeq, parseDocument, visit, type YAMLMap } from "yaml";
import { type Amendment, type Change, FORMAT } from "../../../engine/common/index.ts";
import { type Edition, sameContent, targetOf } from "../../../engine/interpreter/index.ts";
import { LAYOUT, schemaLine, styled } from "../yaml.ts";

/** The text of a new draft with no changes. Its comments tell the editor how to fill it in. */
export function emptyDraft(book: string, id: string, title: string, schema: string): string {
  return `${schemaLine(schema)}
format: ${FORMAT}
id: ${JSON.stringify(id)}
title: ${JSON.stringify(title)}

# Without a date this is a draft: it applies to no ship, and is tried as ${book}+${id}. To publish it, fill in:
# publication: Where it is published
# effective: "YYYY-MM-DD"
# binds: contract         # ships contracted from that date; or all-ships
# early_adoption: false   # true lets an earlier ship ask for it
# applies: { keel_date: { at_least: "YYYY-MM-DD" } }   # of those ships, only these
# corrects: ID            # in place of the last three, for a corrigendum

# Each change names a clause or table by its id, which "icerules show ${book} --list" prints:
#   - { amend: TABLE, row: HEADING, column: HEADING, old: 1.0, new: 1.1, reason: Why. }
#   - { amend: CLAUSE, at: values/NAME/formula, old: 2 * a, new: 3 * a, reason: Why. }
#   - { amend: CLAUSE, at: values/NAME/cases/(a > 1)/formula, old: 2 * a, new: 3 * a, reason: Why. }
#   - { add: CLAUSE, at: values/NAME/cases, before: otherwise, new: { when: a > 9, formula: 1 }, reason: Why. }
#   - { add: CLAUSE, at: values/NAME/note, new: A note., reason: Why. }
#   - { add: TABLE, column: HEADING, new: { ROW1: 1.0, ROW2: 1.1 }, reason: Why. }
#   - { rename: CLAUSE, old: NAME, new: NAME, reason: Why. }
#   - { renumber: CLAUSE, old: "3.5", new: "3.4", following: true, reason: Why. }
#   - { delete: CLAUSE, old: "3.3", reason: Why. }
changes: []

# Where "icerules test" finds worked examples that the changes outdate, list them, and give new ones:
#   retires: [CLAUSE/1]
#   examples:
#     - { given: { INPUT: 1 }, expect: { VALUE: 2 }, source: Separate arithmetic }
`;
}

/** Sets one field of a map, and keeps the comments on what was there. Without content, the field is removed. */
function setField(document: Document, map: YAMLMap, name: string, content: unknown, isCells = false): void {
  const old = map.get(name, true);
  if (content === undefined) {
    const pair = map.items.find(({ key }) => isScalar(key) && key.value === name);
    const above = isNode(pair?.key) ? pair.key.commentBefore : undefined;
    map.commentBefore = [map.commentBefore, above, old?.comment].filter((each) => each).join("\n") || undefined;
    map.delete(name);
    return;
  }
  const fresh = styled(document, name, content);
  if (isMap(fresh) && isCells) fresh.flow = true;
  if (old) fresh.comment = old.comment;
  map.set(name, fresh);
}

/** Sets fields of a draft, and keeps its other fields and its comments. If there are none to set, the text stays as it is. */
export function withFields(text: string, fields: Partial<Amendment>): string {
  const document = parseDocument(text, { merge: true });
  const given = Object.entries(fields).filter(([, each]) => each !== undefined);
  for (const [name, content] of given) setField(document, document.contents as YAMLMap, name, content);
  return given.length > 0 ? document.toString(LAYOUT) : text;
}

/** Sets one field of a draft, or removes it if there is no content. The other fields and the comments stay. */
export function withField<Name extends keyof Amendment>(text: string, name: Name, content?: Amendment[Name]): string {
  const document = parseDocument(text, { merge: true });
  const map = document.contents as YAMLMap;
  const isNew = !map.has(name);
  setField(document, map, name, content);
  // A new field goes above the changes, where a reader looks for it.
  const changes = map.items.findIndex(({ key }) => String(key) === "changes");
  if (isNew && content !== undefined && changes >= 0) map.items.splice(changes, 0, ...map.items.splice(-1));
  return document.toString(LAYOUT);
}

/**
 * Gives a draft a new list of changes. A change that it had before keeps its comments and its spelling.
 *
 * @param digits a number as it was typed, such as "3.40". A change to that number is written with those digits.
 */
export function withChangeList(text: string, changes: readonly Change[], digits?: string): string {
  const document = parseDocument(text, { merge: true });
  const [list, fresh] = [document.get("changes", true), styled(document, "changes", changes)];
  if (!isSeq(list) || !isSeq(fresh)) return withField(text, "changes", [...changes]);
  const old = new Map(list.items.map((node) => [JSON.stringify(isNode(node) && node.toJS(document)), node]));
  list.items = fresh.items.map((node, index) => {
    const content = isMap(node) && node.get("new", true);
    if (isScalar(content) && content.value === Number(digits))
      content.minFractionDigits = digits?.split(".")[1]?.length;
    return old.get(JSON.stringify(changes[index])) ?? node;
  });
  list.flow = changes.length === 0;
  const [first] = list.items;
  if (isNode(first)) first.spaceBefore = false;
  return document.toString(LAYOUT);
}

/**
 * Writes the new numbers of a draft with the digits that the editor typed, so that 3.20 is printed as 3.20.
 *
 * @param typed gives the numbers with trailing zeros in a clause or table, as they were typed
 */
export function withTypedDigits(text: string, typed: (id: string) => string[]): string {
  const document = parseDocument(text, { merge: true });
  const list = document.get("changes", true);
  for (const change of isSeq(list) ? list.items.filter(isMap) : []) {
    const content = change.get("new", true);
    if (!isNode(content)) continue;
    const spellings = typed(targetOf(change.toJS(document)) as string);
    visit(content, {
      Scalar(key, node) {
        const digits = spellings.find((each) => key !== "key" && Number(each) === node.value);
        if (digits) node.minFractionDigits = digits.split(".")[1]?.length;
      },
    });
  }
  return document.toString(LAYOUT);
}

/** The draft with `follows` naming each draft in the edition under it, so that it is always applied after those. */
export function withFollows(text: string, { amendments }: Edition): string {
  const declared: string[] = [parseDocument(text).toJS().follows ?? []].flat();
  const lacking = amendments.flatMap(({ id, effective }) => (effective || declared.includes(id) ? [] : id));
  return withFields(text, { follows: lacking.length > 0 ? [...declared, ...lacking] : undefined });
}

/** The fields of a change in the order in which they are written. */
const ORDER = "item add amend delete renumber rename at row column before after old new following".split(" ");

function rewriteChange(document: Document, node: YAMLMap, was: Change, now: Change): void {
  const [old, fresh] = [was, now].map((change) => new Map(Object.entries(change)));
  const isCells = now.row !== undefined || now.column !== undefined;
  for (const name of new Set([...Object.keys(was), ...Object.keys(now)]))
    if (!sameContent(old?.get(name), fresh?.get(name))) setField(document, node, name, fresh?.get(name), isCells);
  if (Object.keys(now).every((name) => old?.has(name))) return;
  const rank = (key: unknown): number => ORDER.indexOf(String(key)) + 1 || ORDER.length + 1;
  node.items.sort((a, b) => rank(a.key) - rank(b.key));
}

/**
 * Puts other changes in the place of some of a draft's. Comments stay, apart from those on a change that is taken out.
 *
 * @param updates each with the number of a change, counted from 1, what it was, and the changes that replace it
 */
export function withChanges(text: string, updates: readonly { number: number; was: Change; now: Change[] }[]): string {
  if (updates.length === 0) return text;
  const document = parseDocument(text, { merge: true });
  const list = document.get("changes", true);
  if (!isSeq(list)) return text;
  for (const { number, was, now } of updates.toReversed()) {
    const node = list.items[number - 1];
    const fresh = styled(document, "changes", now);
    const nodes = isSeq(fresh) ? fresh.items : [];
    if (now[0] && isMap(node)) {
      rewriteChange(document, node, was, now[0]);
      nodes[0] = node;
    }
    list.items.splice(number - 1, 1, ...nodes);
  }
  const [first] = list.items;
  if (isNode(first)) first.spaceBefore = false;
  return document.toString(LAYOUT);
}

const spotOf = ({ add, amend, delete: gone, renumber, rename, at, row, column, before, after }: Change): unknown[] =>
  [add, amend, gone, renumber, rename, at, row, column, before, after].map((part) => String(part));

/** Changes with what the editor has written by hand on the same ones before: their reasons and item numbers. */
export function keepingRemarks(changes: readonly Change[], earlier: readonly Change[], placeholder: string): Change[] {
  return changes.map((change) => {
    const old = earlier.find((each) => sameContent(spotOf(each), spotOf(change)));
    if (!old) return change;
    const keep = change.reason === placeholder || (old.reason !== placeholder && sameContent(old.new, change.new));
    const { transcription, inferred, item } = old;
    const confirmed = sameContent(old.new, change.new) ? old.confirmed : undefined;
    return { ...change, reason: keep ? old.reason : change.reason, transcription, inferred, confirmed, item };
  });
}
