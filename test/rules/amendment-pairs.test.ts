// Pairs of amendments against one edition of each real rulebook, applied in both orders.
// Each edit works on the objects of a private copy of the rules, and so cannot miss its mark. Making both edits on one
// copy gives the expected rules without any of the merge code.
import fc from "fast-check";
import { expect, test } from "vitest";
import { byPosition, changePart, operationOf } from "../../engine/interpreter/3-consolidate/change.ts";
import { consolidate } from "../../engine/interpreter/3-consolidate/consolidate.ts";
import { originFor } from "../../engine/interpreter/3-consolidate/written-for.ts";
import { compile } from "../../engine/interpreter/4-compile/compile.ts";
import { changesBetween } from "../../tools/authoring/amend/changes.ts";
import { data } from "../support.ts";

const pick = (list, number) => list[number % list.length];
const remove = (list, entry) => list.includes(entry) && list.splice(list.indexOf(entry), 1);
const rulesWithCases = (clause) => Object.entries(clause.values ?? {}).filter(([, { cases }]) => cases?.length > 1);

/** Each takes hold of its objects first, and gives the function that makes the edit. `mark` differs between the two. */
const CLAUSE_EDITS = {
  formula:
    ({ entry, mark }) =>
    () => {
      if (entry.formula !== undefined) entry.formula = `${mark} > 0 ? (${entry.formula}) : (${entry.formula})`;
      else entry.note = `Note ${mark}.`;
    },
  condition:
    ({ conditional, mark }) =>
    () => {
      conditional.when = `(${conditional.when}) and ${mark} > 0`;
    },
  newCase: ({ rule, index, mark }) => {
    const later = rule.cases.slice(index);
    const entry = { when: `${mark} < 0`, refer: `Case ${mark}.` };
    return () =>
      rule.cases.splice(
        rule.cases.findIndex((each) => later.includes(each)),
        0,
        entry,
      );
  },
  lostCase:
    ({ rule, conditional }) =>
    () =>
      remove(rule.cases, conditional),
  note:
    ({ entry, mark }) =>
    () => {
      entry.assume = `Assumption ${mark}.`;
    },
  text:
    ({ item, mark }) =>
    () => {
      item.text = `${item.text ?? ""} Sentence ${mark}.`.trim();
    },
  number:
    ({ item, mark }) =>
    () => {
      item.clause = `${item.clause} (${mark})`;
    },
  newValue:
    ({ item, name, rule, mark }) =>
    () => {
      item.values[`extra_${mark}`] = { formula: name, ...(rule.for && { for: rule.for }) };
    },
};

const TABLE_EDITS = {
  cell:
    ({ item, row, column, mark }) =>
    () => {
      const at = item.columns.indexOf(column) + 1;
      if (at > 0) row[at] = typeof row[at] === "number" ? row[at] + mark : "refer-to-society";
    },
  lostRow:
    ({ item, row }) =>
    () =>
      remove(item.rows, row),
  newRow: ({ item, row, mark }) => {
    const later = item.rows.slice(item.rows.indexOf(row));
    const heading = item.row_keys.map((key) => `${key} > ${mark}000`).join(" | ");
    return () => {
      const at = item.rows.findIndex((each) => later.includes(each));
      item.rows.splice(at < 0 ? item.rows.length : at, 0, [heading, ...item.columns.map(() => mark)]);
    };
  },
  title:
    ({ item, mark }) =>
    () => {
      item.title = `${item.title} ${mark}`;
    },
};

function prepare(item, [kind, first, second], mark) {
  if (item.rows) {
    const [row, column] = [pick(item.rows, first), pick(item.columns, second)];
    return pick(Object.values(TABLE_EDITS), kind)({ item, row, column, mark });
  }
  // Mostly the first value with cases, so that the two edits meet.
  const [name, rule] = pick(rulesWithCases(item), first % 4 === 0 ? first / 4 : 0);
  const index = second % rule.cases.length;
  const conditional = pick(rule.cases.slice(0, -1), second);
  return pick(
    Object.values(CLAUSE_EDITS),
    kind,
  )({ item, name, rule, index, entry: rule.cases[index], conditional, mark });
}

function edited(original, ...edits) {
  const item = JSON.parse(JSON.stringify(original));
  for (const make of edits.map(({ numbers, mark }) => prepare(item, numbers, mark))) make();
  return item;
}

/** The changes as a release wrote them, with positions for the entries of lists. */
function withPositions(changes, original) {
  let item = original;
  return changes.map((change) => {
    if (change.at === undefined) return change;
    const { item: next, path } = changePart(item, change, operationOf(change).operation);
    item = next;
    return { ...change, at: byPosition(path), before: undefined, after: undefined };
  });
}

function draftOf(id, edition, original, { style, ...edit }) {
  const only = (item) => new Map([[item.id, item]]);
  const changes = changesBetween(only(original), only(edited(original, edit)), "Why.");
  return {
    ...{ id, title: id, file: `editions/${edition.rulebook.manifest.id}/${id}.yaml` },
    changes: style === "by position" ? withPositions(changes, original) : changes,
    written_for: style === "by amend" ? originFor(edition, changes, "2027-01-01") : undefined,
  };
}

const edit = (mark) =>
  fc.record({
    numbers: fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999)),
    style: fc.constantFrom("by amend", "by name", "by position"),
    mark: fc.constant(mark),
  });

test.each(data.rulebookIds)("in %s, two amendments give the same rules in both orders, or a conflict", (book) => {
  const rulebook = data.rulebook(book);
  const edition = data.edition(rulebook, rulebook.amendments);
  const items = [...edition.entries.values()].map(({ item }) => item);
  const targets = items.filter((item) =>
    item.rows ? item.rows.length > 2 && !item.interpolate : rulesWithCases(item).length > 0,
  );
  const pairs = fc
    .sample(fc.tuple(fc.nat(9999), edit(1), edit(2)), { seed: 2604, numRuns: 80 })
    .map(([at, a, b], index) => {
      const original = pick(targets, at);
      return {
        original,
        edits: [a, b],
        drafts: [draftOf(`a${index}`, edition, original, a), draftOf(`b${index}`, edition, original, b)],
      };
    });
  const drafts = pairs.flatMap((each) => each.drafts);
  const books = [drafts, drafts.toReversed()].map((list) => ({
    ...rulebook,
    amendments: [...rulebook.amendments, ...list],
  }));
  const counts = { merged: 0, conflict: 0 };
  for (const { original, edits, drafts: both } of pairs) {
    const told = JSON.stringify(both.map(({ changes, written_for }) => [changes, Boolean(written_for)]));
    const results = books.map((each, isReversed) => {
      const [order, made] = [both, edits].map((list) => (isReversed ? list.toReversed() : list));
      const problems = [];
      const result = consolidate(data.source, each, [...rulebook.amendments, ...order], problems);
      // An edition with a conflict must still open. Compiling is slow, so a few stand for all.
      if (result.conflicts.length > 0 && !original.rows && counts.conflict < 4)
        compile(data.source, data.vocabulary, result, problems);
      expect(problems, told).toEqual([]);
      if (result.conflicts.length > 0) return undefined;
      const { item } = result.entries.get(original.id);
      expect(item, told).toEqual(edited(original, ...made));
      return item;
    });
    if (results.every(Boolean)) expect(results[0], told).toEqual(results[1]);
    counts[results.every(Boolean) ? "merged" : "conflict"] += 1;
  }
  // Calling every pair a conflict would pass all of the above.
  expect(counts.merged).toBeGreaterThan(pairs.length / 2);
  expect(counts.conflict).toBeGreaterThan(3);
});
