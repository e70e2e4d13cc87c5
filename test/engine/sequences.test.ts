// Ordinary sequences of amendments: one that follows another, a corrigendum to the base, and a draft that gets a date.
import { describe, expect, test } from "vitest";
import { editionToAmend } from "../../tools/authoring/amend/index.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { lintTargetOf } from "../../tools/authoring/lint/target.ts";
import { testExamples } from "../../tools/authoring/lint/test.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { toy, toyFiles } from "./toy.ts";

const step = (old, fresh, name = "v") => [
  { amend: "c1", at: `values/${name}/formula`, old, new: fresh, reason: "Why." },
];
const content = (...amendments) => ({ clauses: [{ values: { v: { formula: 1 }, w: { formula: 10 } } }], amendments });
const A = { id: "A", effective: "2021-01-01", changes: step(1, 2) };
const B = { id: "B", effective: "2022-01-01", follows: "A", changes: step(2, 3) };
const { effective: _, ...DRAFT } = B;

const outcomeOf = async (written, ship, asOf = "2030-01-01", rules = "toy") =>
  (await toy(written).check({ signed: "2020-06-01", ...ship }, { rules, asOf })).values[0].value;
const findings = async (written, rules) =>
  (await lint(toyFiles(written), lintTargetOf(rules))).filter(
    ({ code }) => !/^(no-example|unrecorded|unused-)/.test(code),
  );

describe("an amendment that follows another", () => {
  test("brings it along under early adoption, and what that follows in turn", async () => {
    const C = { id: "C", effective: "2023-01-01", follows: "B", early_adoption: true, changes: step(3, 4) };
    expect([await outcomeOf(content(A, B, C), {}), await outcomeOf(content(A, B, C), { early_adoption: "C" })]).toEqual(
      [1, 4],
    );
    expect(await findings(content(A, B, C))).toEqual([]);
  });

  test("brings the corrigenda of what it follows", async () => {
    const C = { id: "C", effective: "2021-06-01", corrects: "A", changes: step(2, 2.5) };
    const later = { ...B, early_adoption: true, changes: step(10, 20, "w") };
    expect(await outcomeOf(content(A, C, later), { early_adoption: "B" })).toBe(2.5);
  });

  test("brings one for all ships before its day, for a contract that lies ahead", async () => {
    for (const later of [B, { ...B, follows: undefined }]) {
      const written = content({ ...A, binds: "all-ships" }, later);
      expect(await outcomeOf(written, { signed: "2022-06-01" }, "2020-01-01")).toBe(3);
      expect(await findings(written)).toEqual([]);
    }
  });

  test("brings nothing to a ship that its own conditions leave out", async () => {
    const written = content(A, { ...B, binds: "all-ships", applies: { windy: true } });
    expect([await outcomeOf(written, { windy: false }), await outcomeOf(written, { windy: true })]).toEqual([1, 3]);
  });

  test.each([
    [A, { ...B, binds: "all-ships" }, "ships contracted before 2021-01-01"],
    [{ ...A, applies: { windy: true } }, B, "except where windy"],
  ])("is warned of where it brings it to further ships", async (earlier, later, ships) => {
    expect(await findings(content(earlier, later))).toMatchObject([
      { code: "wider-scope", severity: "warning", message: expect.stringContaining(ships) },
    ]);
  });
});

test("a corrigendum to the base applies to every ship from its day, and may be followed", async () => {
  const written = content({ ...A, corrects: "base" }, B);
  expect([await outcomeOf(written, {}, "2020-12-31"), await outcomeOf(written, {}, "2021-01-01")]).toEqual([1, 2]);
  expect(await outcomeOf(written, { signed: "2022-06-01" }, "2020-01-01")).toBe(3);
  expect(await findings(written)).toEqual([]);
});

test("every command tries a draft on the latest edition, though that is not in force yet", async () => {
  const written = content({ ...A, effective: "2999-01-01" }, { ...DRAFT, follows: undefined });
  const { data, query } = toy(written);
  expect(await findings(written, "toy+B")).toEqual([]);
  expect(testExamples(data, lintTargetOf("toy+B"))).toMatchObject([{ editions: 1, failed: 0 }]);
  expect(editionToAmend(data, "toy+B").amendments.map(({ id }) => id)).toEqual(["A", "B"]);
  expect((await query("v", {}, { rules: "toy+B" })).values[0].value).toBe(3);
  expect((await diff(data, "toy", "toy+B")).amendments.map(({ id }) => id)).toEqual(["B"]);
});

test("lint takes a draft on the edition of a day, and leaves out the drafts that are stacked on it", async () => {
  const early = { id: "D", changes: step(1, 5) };
  expect(await findings(content(A, early), "toy@2020-01-01+D")).toEqual([]);
  expect(await findings(content(early, { id: "E", follows: "D", changes: step(77, 6) }), "toy+D")).toEqual([]);
});

describe("a draft that will fail once it is dated", () => {
  const quoting = { ...DRAFT, follows: undefined, early_adoption: true };

  test("is warned of, with the ships and the mend", async () => {
    const [finding, ...others] = await findings(content(A, quoting), "toy+B");
    expect([finding.code, finding.file, others]).toEqual(["fails-when-dated", "editions/toy/B.yaml", []]);
    expect(finding.message).toMatch(/contracted before 2021-01-01.*adopt B early.*follows: \["A"\]/);
    expect(await findings(content(A, { ...quoting, follows: "A" }), "toy+B")).toEqual([]);
  });

  test("may do so by its worked example", async () => {
    const draft = { ...quoting, changes: step(10, "10 * v", "w"), examples: [{ expect: { w: 20 } }] };
    expect(await findings(content(A, draft), "toy+B")).toMatchObject([
      { code: "overtaken" },
      { code: "fails-when-dated", message: expect.stringContaining("expected 20, got 10") },
    ]);
  });

  test("then names the ships that get the failing edition", async () => {
    expect(await findings(content(A, { ...quoting, effective: "2022-01-01" }))).toMatchObject([
      {
        severity: "error",
        only: "in base+B",
        ships: "ships contracted before 2021-01-01, assessed from 2022-01-01, that adopt B early",
      },
    ]);
  });
});

test("an error that only a draft has is marked as the draft's", async () => {
  const written = content(A, { id: "D", changes: step(77, 5) }, { ...B, changes: step(88, 5, "w") });
  expect((await findings(written)).map(({ file, draft }) => [file, draft])).toEqual([
    ["editions/toy/B.yaml", undefined],
    ["editions/toy/D.yaml", "D"],
  ]);
});
