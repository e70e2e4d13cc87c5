import { expect, test } from "vitest";
import { data } from "../support.ts";

// Appendix 1 of Circular Letter 314-47-1249c, in its order.
const ITEMS = [
  ["Table 1.1.4.3", "amended"],
  ["3.10.1.1.4", "deleted"],
  ["3.10.1.2.1", "amended"],
  ["3.10.1.2.2", "amended"],
  ["Table 3.10.1.2.2", "amended"],
  ["3.10.1.2.3", "amended"],
  ["3.10.1.3.2", "amended"],
  ["3.10.2.6.1", "amended"],
  ["3.10.2.6.2", "amended"],
  ["3.10.3.1", "amended"],
  ["3.10.3.2.1", "amended"],
  ["3.10.3.3.1", "amended"],
  ["3.10.3.4.1", "amended"],
  ["3.10.3.4.2", "amended"],
  ["3.10.3.8", "added"],
  ["3.10.4.1", "amended"],
  ["3.10.4.10.1", "amended"],
  ["3.10.4.10.2", "deleted"],
  ["3.10.4.11.3", "amended"],
  ["3.10.4.11.4", "deleted"],
  ["3.10.4.11.5", "deleted"],
  ["3.10.4.11.6", "renumbered"],
  ["3.10.4.11.7", "deleted"],
  ["3.10.4.11.8", "deleted"],
  ["3.10.4.11.9", "deleted"],
];

const rulebook = data.rulebook("rs");
const before = data.edition(rulebook, []);
const after = data.edition(rulebook, rulebook.amendments.slice(0, 1));

function changeOf(id) {
  const [old, now] = [before, after].map((edition) => edition.entries.get(id)?.item);
  const items = [...new Set(after.history.get(id)?.map(({ change }) => change.item))];
  if (!old) return [items, now.clause, "added"];
  if (!now) return [items, old.clause, "deleted"];
  if (old.clause !== now.clause) return [items, old.clause, "renumbered"];
  return JSON.stringify(old) === JSON.stringify(now) ? undefined : [items, old.clause, "amended"];
}

test("each of the 25 items changes one clause, and no other clause changes", () => {
  const ids = new Set([...before.clauses, ...after.clauses].map(({ id }) => id));
  const changes = [...ids].map(changeOf).filter((change) => change);
  expect(changes.sort(([[a]], [[b]]) => a - b)).toEqual(ITEMS.map((item, i) => [[i + 1], ...item]));
});

test("item 15 brings the only tables", () => {
  expect(before.tables).toEqual([]);
  expect(after.tables.map(({ id }) => changeOf(id))).toEqual(
    ["1-1", "1-2", "2", "3"].map((end) => [[15], `Table 3.10.3.8.${end}`, "added"]),
  );
});

test("old 3.10.4.11.6 takes the number of the deleted 3.10.4.11.4", () => {
  const idsAt = (edition, number) => edition.clauses.filter(({ clause }) => clause === number).map(({ id }) => id);
  expect(idsAt(after, "3.10.4.11.4")).toEqual(idsAt(before, "3.10.4.11.6"));
  expect(idsAt(after, "3.10.4.11.6")).toEqual([]);
});
