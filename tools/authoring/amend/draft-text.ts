// The text of a draft amendment.
import { isSeq, parseDocument } from "yaml";
import { type Amendment, type Change, FORMAT } from "../../../engine/common/index.ts";
import { sameContent } from "../../../engine/interpreter/index.ts";
import { LAYOUT, schemaLine, styled } from "../yaml.ts";

export function emptyDraft(book: string, id: string, title: string, schema: string): string {
  return `${schemaLine(schema)}
format: ${FORMAT}
id: ${JSON.stringify(id)}
title: ${JSON.stringify(title)}

# Without a date this is a draft: it binds no ship, and is tried as ${book}+${id}. To publish it, fill in:
# publication: Where it is published
# effective: "YYYY-MM-DD"
# binds: contract         # ships contracted from that date; or all-ships
# early_adoption: false   # true lets an earlier ship ask for it
# applies: { keel_date: { at_least: "YYYY-MM-DD" } }   # of those ships, only these
# corrects: ID            # in place of the last three, for a corrigendum

# Each change names a clause or table by its id, which "icerules show ${book} --list" prints:
#   - { amend: TABLE, row: HEADING, column: HEADING, old: 1.0, new: 1.1, reason: Why. }
#   - { amend: CLAUSE, at: values/NAME/formula, old: 2 * a, new: 3 * a, reason: Why. }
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

/** Sets fields of a draft, and keeps its other fields and its comments. */
export function withFields(text: string, fields: Partial<Amendment>): string {
  const document = parseDocument(text, { merge: true });
  for (const [name, content] of Object.entries(fields).filter(([, each]) => each !== undefined)) {
    const [old, fresh] = [document.get(name, true), styled(document, name, content)];
    if (isSeq(old)) fresh.comment = old.comment;
    document.set(name, fresh);
  }
  return document.toString(LAYOUT);
}

const spotOf = ({ add, amend, delete: gone, renumber, rename, at, row, column }: Change): unknown[] =>
  [add, amend, gone, renumber, rename, at, row, column].map((part) => String(part));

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
