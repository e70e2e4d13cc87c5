// `amend --update`, and a copy that outlives other changes, without files or a terminal.
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { openSource } from "../../engine/interpreter/2-validate/rules/source.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { editionToAmend, editionToUpdate } from "../../tools/authoring/amend/amend.ts";
import { mergeChoosing, taking, writing } from "../../tools/authoring/amend/choices.ts";
import { copyTexts, draftFromCopy } from "../../tools/authoring/amend/files.ts";
import { mergeWords } from "../../tools/authoring/amend/merge-words.ts";
import { answer, CLAUSES, changesIn, DRAFT, editing, editionOf, overtaken, record } from "./overtaken-drafts.ts";

const SECOND = "values/v/cases/(x > 5)/formula";
const second = (old, fresh) => ({ amend: "c1", at: "values/v/cases/2/formula", old, new: fresh });
const FIRST = { add: "c1", at: "values/v/cases/1", new: { when: "x > 100", formula: 0 } };

function update(files, choose = () => undefined) {
  const { edition } = editionToUpdate(loadRules(files), "toy", "B");
  const dataWith = (text) => loadRules({ ...files, [DRAFT]: text });
  return mergeChoosing({ edition, id: "B", text: files[DRAFT], dataWith }, choose);
}
const updated = async (files, choose) => ({ ...files, [DRAFT]: (await update(files, choose)).text });
const take = (side) => (question) => taking(question, side);

test("what has shifted is moved, and reasons and comments stay", async () => {
  const text = `# Head
format: 1
id: B
title: B # Title
changes:
  # Above
  - amend: c1 # Target
    at: values/v/cases/2/formula # Place
    old: 3 * x
    new: 4 * x # Figure
    reason: My own words.
    item: 7
  # Second
  - add: c1
    at: values/v/cases/3
    new: { when: x > 1, formula: 2 }
    reason: Others.
# Foot
`;
  const files = await updated({
    ...overtaken([{ ...FIRST, new: { when: "x > 100", formula: 0 } }], []),
    [DRAFT]: text,
  });
  expect(parse(files[DRAFT]).changes).toEqual([
    { amend: "c1", at: SECOND, old: "3 * x", new: "4 * x", reason: "My own words.", item: 7 },
    { add: "c1", at: "values/v/cases", before: "otherwise", new: { when: "x > 1", formula: 2 }, reason: "Others." },
  ]);
  expect(files[DRAFT].match(/# \w+/g)).toEqual(text.match(/# \w+/g));
  expect(parse(files[DRAFT]).written_for).toMatchObject({ amendments: ["A"], parts: { c1: { clause: "1.1" } } });
  expect((await update(files)).text).toBe(files[DRAFT]);
});

describe("a conflict", () => {
  const files = overtaken([second("3 * x", "5 * x")], [second("3 * x", "3 * x + y")]);

  test("gives the three versions and an offer, and nothing is merged unasked", async () => {
    expect(await update(files)).toEqual({
      questions: [
        expect.objectContaining({ number: 1, base: "3 * x", theirs: "5 * x", mine: "3 * x + y", offer: "5 * x + y" }),
      ],
    });
  });

  test.each([
    [take("theirs"), 30],
    [take("mine"), 19],
    [take("merged"), 31],
    [(question) => writing(question, "6 * x"), 36],
  ])("is settled by the editor's choice %#", async (choose, expected) => {
    expect(await answer(await updated(files, choose), "v", { x: 6, y: 1 })).toBe(expected);
  });

  test("is not settled with a formula that is unsound", async () => {
    await expect(update(files, (question) => writing(question, "6 * windi"))).rejects.toThrow(
      /^Nothing was written.*windy/s,
    );
  });

  test("over a place in a list keeps both cases if mine is taken", async () => {
    const mine = { ...FIRST, new: { when: "x > 50", formula: 9 } };
    const merged = await updated(overtaken([FIRST], [mine]), take("mine"));
    expect(changesIn(merged[DRAFT])).toEqual([{ add: "c1", at: "values/v/cases", before: "x > 10", new: mine.new }]);
    expect([await answer(merged, "v", { x: 101 }), await answer(merged, "v", { x: 51 })]).toEqual([0, 9]);
  });

  test("over the form of a value takes in all the draft's changes to that value", async () => {
    const theirs = [
      { delete: "c1", at: "values/v/cases", old: CLAUSES[0].values.v.cases },
      { add: "c1", at: "values/v/formula", new: "5 * x" },
    ];
    const both = overtaken(theirs, [second("3 * x", "4 * x"), { ...second(1, 2), at: "values/v/cases/3/formula" }]);
    expect((await update(both)).questions).toHaveLength(1);
    expect(changesIn((await update(both, take("theirs"))).text)).toEqual([]);
    const mine = await updated(both, take("mine"));
    expect([await answer(mine, "v", { x: 6 }), await answer(mine, "v", { x: 1 })]).toEqual([24, 2]);
  });

  test("over a cell takes a number, and no decimal comma", async () => {
    const cell = (fresh) => [{ amend: "t", row: "IA", column: "p", old: 1, new: fresh }];
    const both = overtaken(cell(2), cell(3));
    const { text } = await update(both, (question) => writing(question, "2.5"));
    expect(changesIn(text)).toEqual([{ ...cell(2.5)[0], old: 2 }]);
    await expect(update(both, (question) => writing(question, "2,5"))).rejects.toThrow("decimal comma");
  });
});

test.each([
  ["4.33 * C * D", "4.5 * C * D", "4.33 * k * C * D", "4.5 * k * C * D"],
  ["4.33 * C", "4.53 * C", "4.35 * C", undefined],
  ["a + b + c", "(a + b) + c", "a + (b + c", undefined],
])("the edits of %s to %s and %s merge into %s", (base, theirs, mine, merged) => {
  expect(mergeWords({ base, theirs, mine, path: ["values", "v", "formula"] })).toBe(merged);
});

test("a cited number follows a renumbering, and a change that is already made is taken out", async () => {
  const renumber = { renumber: "c1", old: "1.1", new: "1.2", following: true };
  const mine = [
    { add: "c3", at: "text", new: "A rope complying with 1.2 is 1.2 times as long." },
    second("3 * x", "5 * x"),
  ];
  const { text, updates } = await update(overtaken([renumber, second("3 * x", "5 * x")], mine));
  expect(changesIn(text)).toEqual([{ ...mine[0], new: "A rope complying with 1.3 is 1.2 times as long." }]);
  expect(updates.map(({ is }) => is)).toEqual(["moved", "already-made"]);
});

test("the editor is told of a new condition that lint will no longer report", async () => {
  const theirs = [{ amend: "c1", at: "values/v/cases/2/when", old: "x > 5", new: "windy" }];
  expect((await update(overtaken(theirs, [second("3 * x", "4 * x")]))).warnings).toEqual([
    expect.stringMatching(/amendment A.*windy/),
  ]);
});

test("a draft that notes its edition has a conflict with an edit that nobody recorded", async () => {
  const noted = await updated(overtaken(undefined, [second("3 * x", "4 * x")]));
  const files = editing(noted, "3 * x", "5 * x");
  expect(editionOf(files).conflicts).toMatchObject([{ base: "3 * x", theirs: "5 * x", mine: "4 * x" }]);
  expect(await answer(await updated(files, take("mine")), "v", { x: 6 })).toBe(24);
});

describe("an edited copy", () => {
  const start = overtaken(undefined, []);
  const withA = (...changes) => overtaken(changes, []);

  function fromCopy(before, after, choose) {
    const data = loadRules(before);
    const copy = parse(copyTexts(data, editionToAmend(data, "toy"), false, () => "schema").get("edition.yaml"));
    copy.clauses[0].values.v.cases[1].formula = "3 * x + y";
    const dataWith = (text) => loadRules({ ...after, [DRAFT]: text });
    const request = { id: "B", text: after[DRAFT], reason: "Why.", dataWith, choose };
    return draftFromCopy(
      editionToAmend(loadRules(after), "toy"),
      openSource({ "edition.yaml": stringify(copy) }),
      request,
    );
  }

  const locked = record(start, "First.");
  test.each([
    ["an amendment of the same list", start, withA(FIRST)],
    ["a correction of the same list", locked, record(editing(locked, "2 * x", "2.5 * x"), "Misprint.")],
    ["an unrecorded edit of another clause", start, editing(start, "formula: 7", "formula: 8")],
  ])("survives %s, and does not undo it", async (_, before, after) => {
    expect(changesIn((await fromCopy(before, after)).text)).toEqual([
      { amend: "c1", at: SECOND, old: "3 * x", new: "3 * x + y" },
    ]);
  });

  test("has a conflict with a change to the same formula, which the editor can settle", async () => {
    const after = withA(second("3 * x", "5 * x"));
    expect(await fromCopy(start, after)).toMatchObject({ questions: [{ theirs: "5 * x" }] });
    expect(changesIn((await fromCopy(start, after, take("merged"))).text)).toEqual([
      { amend: "c1", at: SECOND, old: "5 * x", new: "5 * x + y" },
    ]);
  });

  test("is refused if its clause was edited in the rules too, without a record", async () => {
    await expect(fromCopy(start, editing(start, "2 * x", "2.5 * x"))).rejects.toThrow("c1 has changed since");
  });
});
