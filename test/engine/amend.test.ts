import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { openSource } from "../../engine/interpreter/2-validate/rules/source.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { editionToAmend } from "../../tools/authoring/amend/amend.ts";
import { emptyDraft } from "../../tools/authoring/amend/draft-text.ts";
import { copyTexts, draftFromCopy } from "../../tools/authoring/amend/files.ts";
import { data as shipped } from "../support.ts";
import { toyFiles } from "./toy.ts";

const exported = (data, rules, split = false) =>
  Object.fromEntries(copyTexts(data, editionToAmend(data, rules), split, () => "schema"));

/** Exports the rules, edits the copy as plain data, and makes the draft. */
async function amend(
  files,
  edit,
  { rules = "toy", text = emptyDraft("toy", "new", "New", "schema"), ...request } = {},
) {
  const data = loadRules(files);
  const copy = parse(exported(data, rules)["edition.yaml"]);
  edit(copy);
  const dataWith = (draft) => loadRules({ ...files, "editions/toy/new.yaml": draft });
  const source = openSource({ "edition.yaml": stringify(copy) });
  const drafted = await draftFromCopy(editionToAmend(data, "toy"), source, {
    id: "new",
    text,
    reason: "Why.",
    dataWith,
    ...request,
  });
  const draft = parse(drafted.text);
  return {
    ...drafted,
    draft,
    bare: draft.changes.map(({ reason, ...rest }) => rest),
    after: editionToAmend(dataWith(drafted.text), "toy+new"),
  };
}

describe("any edition, amended into any other", () => {
  const some = (list, minLength = 0) => fc.shuffledSubarray(list, { minLength });
  const named = (names, each) => fc.dictionary(fc.constantFrom(...names), each, { noNullPrototype: true });
  const record = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
  const formula = fc.constantFrom("x", "2 * x", "x + y", "max(x, 1)", 0, 1.5);
  const cases = fc
    .tuple(
      fc.array(record({ when: fc.constantFrom("x > 1", "y > 2", "windy"), formula }, ["when", "formula"]), {
        maxLength: 4,
      }),
      formula,
    )
    .map(([first, last]) => ({ cases: [...first, { formula: last }] }));
  const value = fc.oneof(
    cases,
    record({ formula, unit: fc.constantFrom("m", "kN"), where: named(["p", "q"], fc.oneof(formula, cases)) }, [
      "formula",
    ]),
  );
  const clause = (id) =>
    record(
      {
        id: fc.constant(id),
        clause: fc.constantFrom("3.1", "3.10", "4"),
        title: fc.constantFrom("One", "true", "a: b # c"),
        text: fc.constantFrom("Short.", "12", '"Quoted", with é'),
        see: some(["a", "b", "c"]),
        applies: record({ grade: some(["IA", "3.1", "3.10"], 1), heated: fc.boolean() }),
        values: named([`${id}_v`, `${id}_w`], value),
        examples: fc.array(record({ given: named(["x", "y"], fc.nat(2)), source: fc.constant("Text") }), {
          maxLength: 3,
        }),
      },
      ["id", "clause", "title"],
    );
  const table = (id) =>
    fc
      .tuple(
        some(["A", "B", "C, D", "x <= 1", 7], 1),
        some(["p", "q", "r", "3.10"], 1),
        fc.infiniteStream(fc.constantFrom(1, 2, 2.5)),
      )
      .map(([headings, columns, cells]) => ({
        id,
        clause: "Tab 1",
        title: "Table",
        row_keys: ["x"],
        columns,
        rows: headings.map((heading) => [heading, ...columns.map(() => cells.next().value)]),
      }));
  const maybe = (each) => fc.option(each, { nil: undefined });
  const edition = fc
    .tuple(maybe(clause("a")), maybe(clause("b")), maybe(table("t")), maybe(fc.oneof(clause("u"), table("u"))))
    .map((items) => ({
      clauses: items.filter((each) => each && !each.rows),
      tables: items.filter((each) => each?.rows),
    }));
  const byId = ({ clauses, tables }) => Object.fromEntries([...clauses, ...tables].map((item) => [item.id, item]));

  test("is that other", async () => {
    const property = fc.asyncProperty(edition, edition, async (old, fresh) => {
      fc.pre(JSON.stringify(old) !== JSON.stringify(fresh));
      const { after } = await amend(toyFiles(old), (copy) => Object.assign(copy, fresh));
      expect(byId(after)).toEqual(byId(fresh));
    });
    await fc.assert(property, { seed: 527, numRuns: 60 });
  });
});

const TOY = {
  clauses: [
    {
      values: { v: { cases: [{ when: "x > 1", formula: "2 * x" }, { formula: 't(grade, "p")' }] } },
      examples: [{ given: { x: 2 }, expect: { v: 4 } }],
    },
    { values: { w: { formula: "v + 1" } }, examples: [{ given: { x: 2 }, expect: { w: 5 } }] },
  ],
  tables: [
    {
      id: "t",
      row_keys: ["grade"],
      columns: ["p", "q"],
      rows: [
        ["IA", 1, 2],
        ["3.10", 3, 4],
      ],
    },
  ],
};
const files = toyFiles(TOY);
const triple = (copy) => Object.assign(copy.clauses[0].values.v.cases[0], { formula: "3 * x" });

test.each([
  ["a formula", triple, { amend: "c1", at: "values/v/cases/(x > 1)/formula", old: "2 * x", new: "3 * x" }],
  [
    "a cell",
    (copy) => copy.tables[0].rows[1].splice(2, 1, 5),
    { amend: "t", row: "3.10", column: "q", old: 4, new: 5 },
  ],
  [
    "a row between two",
    (copy) => copy.tables[0].rows.splice(1, 0, ["3.1", 7, 8]),
    { add: "t", row: "3.1", after: "IA", new: { p: 7, q: 8 } },
  ],
  [
    "a first row",
    (copy) => copy.tables[0].rows.unshift(["3.1", 7, 8]),
    { add: "t", row: "3.1", before: "IA", new: { p: 7, q: 8 } },
  ],
  ["a row less", (copy) => copy.tables[0].rows.shift(), { delete: "t", row: "IA", old: { p: 1, q: 2 } }],
  [
    "a number",
    (copy) => Object.assign(copy.clauses[0], { clause: "1.10" }),
    { renumber: "c1", old: "1.1", new: "1.10" },
  ],
  [
    "a first case",
    (copy) => copy.clauses[0].values.v.cases.unshift({ when: "x > 9", formula: 0 }),
    { add: "c1", at: "values/v/cases", before: "x > 1", new: { when: "x > 9", formula: 0 } },
  ],
  ["a clause less", (copy) => copy.clauses.pop(), { delete: "c2", old: "1.2" }],
  [
    "a new clause",
    (copy) => copy.clauses.push({ id: "n", clause: "2", title: "New" }),
    { add: "n", new: { clause: "2", title: "New" } },
  ],
  [
    "a column",
    ({ tables: [table] }) => {
      table.columns.splice(1, 0, "r");
      for (const [index, row] of table.rows.entries()) row.splice(2, 0, 10 + index);
    },
    { add: "t", column: "r", after: "p", new: { IA: 10, "3.10": 11 } },
  ],
  ["a heading", ({ tables }) => tables[0].columns.splice(1, 1, "s"), { rename: "t", column: "q", new: "s" }],
  [
    "a value's name",
    ({ clauses: [first, second] }) => {
      first.values = { speed: first.values.v };
      first.examples[0].expect = { speed: 4 };
      second.values.w.formula = "speed + 1";
    },
    { rename: "c1", old: "v", new: "speed" },
  ],
  [
    "a run of numbers",
    ({ clauses }) => {
      for (const [index, clause] of clauses.entries()) clause.clause = `1.${index + 2}`;
    },
    { renumber: "c1", old: "1.1", new: "1.2", following: true },
  ],
])("%s is one change", async (_, edit, change) => {
  expect((await amend(files, edit)).bare).toEqual([change]);
});

test.each([
  [
    "only spacing differs",
    (copy) => Object.assign(copy.clauses[1].values.w, { formula: "(v+1.0)" }),
    "nothing to amend",
  ],
  [
    "a name is unknown",
    (copy) => Object.assign(copy.clauses[1].values.w, { formula: "windi" }),
    /^edition.yaml:\d+.*Did you mean "windy"/,
  ],
  ["an id is used twice", (copy) => copy.clauses.push({ id: "t", clause: "2", title: "New" }), "used twice"],
  [
    "no record says what it was made from",
    (copy) => Object.assign(copy, { fingerprint: "0", parts: undefined }),
    "has changed since",
  ],
])("a copy is refused when %s", async (_, edit, message) => {
  await expect(amend(files, edit)).rejects.toThrow(message);
});

test("a copy of an earlier edition cannot undo an amendment, even one that is not yet in force", async () => {
  const amendments = [{ id: "a", effective: "2999-01-01", changes: [{ delete: "c2", old: "1.2", reason: "Why." }] }];
  const { bare, after } = await amend(toyFiles({ ...TOY, amendments }), triple, { rules: "toy@2020-01-01" });
  expect(bare).toEqual([{ amend: "c1", at: "values/v/cases/(x > 1)/formula", old: "2 * x", new: "3 * x" }]);
  expect(after.clauses.map(({ id }) => id)).toEqual(["c1"]);
});

test("outdated examples are named, and retired only on request", async () => {
  expect(await amend(files, triple)).toMatchObject({
    outdated: ["c1/1", "c2/1"],
    draft: expect.not.objectContaining({ retires: expect.anything() }),
  });
  expect((await amend(files, triple, { retire: true })).draft.retires).toEqual(["c1/1", "c2/1"]);
});

test("retiring again lets go of examples that now hold", async () => {
  const text = `${emptyDraft("toy", "new", "New", "schema")}retires: [c1, c2/1]\n`;
  const retitle = (copy) => Object.assign(copy.clauses[0], { title: "Other" });
  expect((await amend(files, retitle, { text, retire: true })).draft.retires).toEqual([]);
});

test("an example corrected in the copy is a change; one written into a retired clause moves to the amendment", async () => {
  const extra = { given: { x: 3 }, expect: { w: 10 } };
  const edit = (copy) => {
    triple(copy);
    copy.clauses[0].examples[0].expect.v = 6;
    copy.clauses[1].examples.push(extra);
  };
  const text = `${emptyDraft("toy", "new", "New", "schema")}retires: [c2]\n`;
  const { draft, bare } = await amend(files, edit, { text });
  expect(draft).toMatchObject({ retires: ["c2"], examples: [extra] });
  expect(bare.map(({ at }) => at)).toEqual(["values/v/cases/(x > 1)/formula", 'examples/("x=2")/expect/v']);
});

test("making a draft again keeps what the editor wrote in it", async () => {
  const text = `${(await amend(files, triple)).text.replace("    reason: Why.", "    reason: Mine.")}publication: Circular 1 # mine\n`;
  const again = await amend(files, (copy) => [triple(copy), copy.clauses.pop()], { text });
  expect(again.draft.changes.map(({ reason }) => reason)).toEqual(["Why.", "Mine."]);
  expect(again.text).toContain("publication: Circular 1 # mine");
});

test.each(shipped.rulebookIds.map((id, index) => [id, index % 2 === 0]))(
  "an untouched copy of %s is no change",
  async (id, split) => {
    const request = { id: "new", text: "", dataWith: () => shipped };
    await expect(
      draftFromCopy(editionToAmend(shipped, id), openSource(exported(shipped, id, split)), request),
    ).rejects.toThrow("nothing to amend");
  },
);
