import { expect, test } from "vitest";
import { citationsIn } from "../../engine/answers/show/index.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { toy, toyFiles } from "./toy.ts";

const TEXT = "As @(c2) requires, with the factors of @(factors). See also 1.1.";
const tables = [{ id: "factors", row_keys: ["grade"], columns: ["k"], rows: [["any", 1]] }];
const content = (...changes) => ({
  clauses: [{ text: TEXT, values: { v: { refer: "Use the method of @(c2)" } } }, {}],
  tables,
  amendments: [{ id: "A", changes: changes.map((change) => ({ reason: "Why.", ...change })) }],
});
const RENUMBER = { renumber: "c2", old: "1.2", new: "1.10" };
const editionOf = (written) => toy(written).load().edition;
const findings = async (written) =>
  (await lint(toyFiles(written))).filter(({ code }) => /citation|reference/.test(code));

test("a citation by id prints the number of each edition, in prose and in results", async () => {
  const reason = async (rules) => (await toy(content(RENUMBER)).query("v", {}, { rules })).unresolved[0].reason;
  expect([await reason("toy"), await reason("toy+A")]).toEqual([
    expect.stringContaining("method of 1.2"),
    expect.stringContaining("method of 1.10"),
  ]);
  expect(editionOf(content(RENUMBER)).clauses[0].text).toBe(
    "As 1.10 requires, with the factors of Tab 1. See also 1.1.",
  );
  expect(await findings(content(RENUMBER))).toEqual([]);
});

test("the reasons and notes of an amendment may cite by id too", async () => {
  const written = content({ ...RENUMBER, reason: "It now comes after @(c1)." });
  written.amendments[0].notes = ["See @(c2)."];
  expect(editionOf(written).history.get("c2")[0].change.reason).toBe("It now comes after 1.1.");
  expect((await toy(written).query("v", {}, { rules: "toy+A" })).notes).toContain("See 1.10.");
});

test("an amendment quotes the text as it is written", () => {
  const edition = editionOf(content(RENUMBER, { amend: "c1", at: "text", old: TEXT, new: "See @(c2)." }));
  expect(edition.clauses[0].text).toBe("See 1.10.");
});

test("a renderer learns where the citations are, by id or typed", () => {
  const edition = editionOf(content(RENUMBER));
  const { text, clause } = edition.clauses[0];
  expect(citationsIn(edition, text, clause).map(({ start, end, id }) => [text.slice(start, end), id])).toEqual([
    ["1.10", "c2"],
    ["Tab 1", "factors"],
    ["1.1", "c1"],
  ]);
});

test("a citation of a deleted clause says so, and lint reports the deletion", async () => {
  const written = content({ delete: "c2", old: "1.2" });
  expect(editionOf(written).clauses[0].text).toContain("As 1.2 (deleted) requires");
  expect(await findings(written)).toMatchObject([{ code: "stale-citation", file: "editions/toy/A.yaml" }]);
});

test("an id that never existed is an error", async () => {
  expect(await findings(content({ amend: "c1", at: "text", old: TEXT, new: "See @(factor)." }))).toMatchObject([
    { code: "dangling-reference", file: "editions/toy/A.yaml", message: expect.stringContaining('"factors"') },
  ]);
});
