import { expect, test } from "vitest";
import { parse } from "yaml";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { recorded } from "../../tools/authoring/lint/lock-text.ts";
import { toyFiles } from "./toy.ts";

const LOCK = "editions/published/toy.yaml";
const [BASE, AMENDMENT, STAGED] = ["rules/toy/all.yaml", "editions/toy/a.yaml", "tables/toy/t.yaml"];

const unlocked = toyFiles({
  clauses: [{ values: { v: { formula: "heated ? 2 * x : x" } }, examples: [{ given: { x: 7 }, expect: { v: 7 } }] }],
  tables: [{ id: "t", base: false, row_keys: ["x"], columns: ["k"], rows: [["any", 1.5]] }],
  amendments: [
    {
      id: "a",
      effective: "2020-01-01",
      changes: [
        { add: "t", reason: "Why." },
        { renumber: "c1", old: "1.1", new: "1.7", reason: "Why." },
      ],
    },
    { id: "draft", changes: [{ add: "c1", at: "text", new: "Words.", reason: "Why." }] },
  ],
});
const record = (files, reason) => ({
  ...files,
  ...Object.fromEntries(
    recorded(loadRules(files), "toy", "2024-05-06", reason).files.map(({ file, text }) => [file, text]),
  ),
});
const locked = record(unlocked, "First.");

function edited(file, from, to) {
  expect(locked[file]).toContain(from);
  return { ...locked, [file]: locked[file].replace(from, to) };
}
const aboutLock = async (files) =>
  (await lint(files)).filter(({ code }) => ["unrecorded", "published-changed"].includes(code));

test("what is not yet locked is a warning", async () => {
  expect((await aboutLock(unlocked)).map(({ severity }) => severity)).toEqual(["warning", "warning"]);
  expect(
    await aboutLock(edited("editions/toy/draft.yaml", "changes:", "effective: 2022-01-01\nchanges:")),
  ).toMatchObject([{ code: "unrecorded", file: "editions/toy/draft.yaml" }]);
});

test.each([
  [BASE, "2 * x", "3 * x", "base: c1 changed"],
  [BASE, "clauses:", 'clauses:\n  - { id: extra, clause: "9", title: Extra }', "base: extra added"],
  ["rules/vocabulary/shed.yaml", "default: false", "default: true", "base: default of shed.heated changed"],
  ["rules/dating/date.yaml", "signed", "add_years(signed, 1)", "base: dating/dated changed"],
  [AMENDMENT, "1.7", "1.8", "amendment a: changes to c1 changed"],
  [AMENDMENT, "2020-01-01", "2020-01-02", "amendment a: its date and terms changed"],
  [STAGED, "1.5", "1.6", "amendment a: t changed"],
])("an edit of %s (%s) is an error at that file, until it is recorded", async (file, from, to, what) => {
  const files = edited(file, from, to);
  expect(await aboutLock(files)).toMatchObject([{ severity: "error", file, message: expect.stringContaining(what) }]);
  const corrected = record(files, "Misprint.");
  expect(await aboutLock(corrected)).toEqual([]);
  expect(parse(corrected[LOCK]).records).toEqual([
    { date: "2024-05-06", reason: "First.", changes: ["base: published", "amendment a: published"] },
    { date: "2024-05-06", reason: "Misprint.", changes: [what] },
  ]);
});

test("taking an amendment's date away is an error", async () => {
  expect(await aboutLock(edited(AMENDMENT, "effective:", "# effective:"))).toMatchObject([
    { severity: "error", file: LOCK },
  ]);
});

test.each([
  [BASE, "2 * x", "2*x"],
  [BASE, "clauses:", "# A comment\nclauses:"],
  [BASE, "x: 7", "x: 7.0001"],
  [STAGED, "1.5", "1.50"],
  [AMENDMENT, "changes:", "retires: [c1]\nchanges:"],
  ["editions/toy/draft.yaml", "Words.", "Other words."],
  ["editions/toy/rulebook.yaml", "2020-01-01", "2024-01-01"],
])("an edit of %s (%s to %j) does not count", async (file, from, to) => {
  const files = edited(file, from, to);
  expect(await aboutLock(files)).toEqual([]);
  expect(recorded(loadRules(files), "toy", "2024-05-06", "None.")).toBeUndefined();
});
