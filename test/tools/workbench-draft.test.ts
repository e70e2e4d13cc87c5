// The logic behind the screen for a draft amendment, without a browser.
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { withField } from "../../tools/authoring/amend/draft-text.ts";
import { readFormula, scopeOf } from "../../tools/frontends/workbench/drafting/formula-text.ts";
import { partsOf, readCell } from "../../tools/frontends/workbench/drafting/parts.ts";
import { EMPTY_DRAFT } from "../../tools/frontends/workbench/drafting/use-draft.ts";
import { load } from "../../tools/frontends/workbench/worker/catalogue.ts";
import { rulesService } from "../../tools/frontends/workbench/worker/rules-service.ts";
import { data, example, shipOf } from "../support.ts";

const shipped = load(data.source.files);
const serviceOn = (loaded, ship) =>
  rulesService(() => ({ loaded, context: { data: loaded.data, version: "0" }, ship }));
const service = serviceOn(shipped, shipOf(example("research-ship.yaml")));
const bv = (text) => ({ rulebook: "bv", text });
const edited = (text, ...edits) => edits.reduce((last, edit) => service.editDraft(bv(last), edit).text, text);
const changesIn = (text) => parse(text).changes.map(({ reason, ...change }) => change);

const cell = (content, digits, row = 4) => ({ id: "class_factors", path: ["rows", row, 1], content, digits });
const force = (path, content, more) => ({
  id: "nonbow-force",
  path: ["values", "nonbow_force", ...path],
  content,
  ...more,
});

describe("an edit", () => {
  test("of a cell is one change by headings, however often it is made, and none once it is typed back", () => {
    const twice = edited(EMPTY_DRAFT, cell(3.3), cell(3.4, "3.40"));
    expect(changesIn(twice)).toEqual([{ amend: "class_factors", row: "PC5", column: "C_C", old: 3.1, new: 3.4 }]);
    expect(parse(twice).written_for.parts.class_factors.clause).toBe("Sec 2, Tab 8");
    const more = edited(twice, cell(18, "18", 0));
    expect(more).toContain("new: 3.40");
    expect(changesIn(edited(more, cell(3.1), cell(17.69, "17.69", 0)))).toEqual([]);
  });

  test("of a case names it by its condition, and follows a new condition", () => {
    const text = edited(EMPTY_DRAFT, force(["cases", 0, "formula"], "4.5 * C_C * D^0.64"));
    expect(changesIn(text)[0].at).toBe("values/nonbow_force/cases/(D <= C_delta)/formula");
    const later = edited(text, force(["cases", 0, "when"], "D < C_delta"), force(["cases", 0, "formula"], "5 * C_C"));
    const { item } = service.draftedRules(bv(later), "nonbow-force");
    expect(item.values.nonbow_force.cases[0]).toEqual({ when: "D < C_delta", formula: "5 * C_C" });
    expect(changesIn(later)).toHaveLength(2);
  });

  test("keeps the comments, reasons and other changes of a draft that was written by hand", () => {
    const byHand = `# For the committee
format: 1
id: mine
title: Mine
changes:
  # Agreed in May
  - { rename: nonbow-force, old: nonbow_force, new: side_force, reason: Shorter. }
  - { amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 3.3, reason: Trials., item: 4 }
`;
    const text = edited(byHand, cell(3.5), { id: "nonbow-force", path: ["title"], content: "Force: side" });
    expect(text).toMatch(/# For the committee.*# Agreed in May/s);
    expect(parse(text).changes).toMatchObject([
      { rename: "nonbow-force", reason: "Shorter." },
      { new: 3.5, reason: "Trials.", item: 4 },
      { at: "title", new: "Force: side" },
    ]);
  });

  test("adds and removes cases, rows and clauses", async () => {
    const text = edited(
      EMPTY_DRAFT,
      force(["cases", 1], { when: false, formula: 1 }, { inserts: true }),
      force(["cases", 1, "when"], "D > 1e6"),
      { id: "class_factors", path: ["rows", 7], content: ["PC8", 1, 2, 3, 4, 5, 6], inserts: true },
      { id: "class_factors", path: ["rows", 7] },
      { id: "mine-1", path: [], content: { id: "mine-1", clause: "New", title: "New clause" } },
      { id: "mine-1", path: ["clause"], content: "Sec 2, 4.4.9" },
      { id: "mine-1", path: ["text"], content: "Ridges are avoided." },
    );
    expect(changesIn(text)).toEqual([
      {
        add: "nonbow-force",
        at: "values/nonbow_force/cases",
        before: "otherwise",
        new: { when: "D > 1e6", formula: 1 },
      },
      { add: "mine-1", new: { clause: "Sec 2, 4.4.9", title: "New clause", text: "Ridges are avoided." } },
    ]);
    expect((await service.review(bv(text), "bv@2026-01-01")).report.changes).toHaveLength(2);
    const deleted = edited(text, { id: "mine-1", path: [] }, { id: "nonbow-force", path: [] });
    expect(changesIn(deleted)).toEqual([{ delete: "nonbow-force", old: "Sec 2, 4.4.1" }]);
    expect(service.draftedRules(bv(deleted)).items.at(-1)).toMatchObject({ id: "nonbow-force", deleted: true });
  });

  test("can correct a formula that does not compile, and is not stopped by a half-typed date", () => {
    const broken = withField(edited(EMPTY_DRAFT, force(["cases", 0, "formula"], "sqrt(1, 2)")), "effective", "2030-0");
    const text = edited(withField(broken, "title"), force(["cases", 0, "formula"], "sqrt(D)"));
    expect(parse(text)).toMatchObject({ effective: "2030-0", changes: [{ new: "sqrt(D)" }] });
  });

  test("is refused if it would give a table two rows with one heading", () => {
    expect(() => edited(EMPTY_DRAFT, { id: "class_factors", path: ["rows", 4, 0], content: "PC4" })).toThrow(/PC4/);
  });

  test.each(data.rulebookIds)("in %s is recorded, so that the draft finds its rulebook again", (rulebook) => {
    const draft = { rulebook, text: EMPTY_DRAFT };
    const { items } = service.draftedRules(draft);
    const item = items.map(({ id }) => shipped.data.rulebook(rulebook).base.get(id)).find((each) => each?.item.values);
    const { id } = item.item;
    const { text } = service.editDraft(draft, { id, path: ["title"], content: "Another: title" });
    expect(service.draftedRules({ rulebook, text }, id).item.title).toBe("Another: title");
    expect(service.rulebooksFor(text)).toEqual([rulebook]);
  });
});

test.each(["Trials: see item #3", "One.\nTwo.", " - x ", "3.10", "yes", '"', "2030-01-01"])(
  "a field keeps %j",
  (typed) => {
    expect(parse(withField(EMPTY_DRAFT, "title", typed)).title).toBe(typed);
  },
);

test("the report and the notice state the date, and the effect shows on a ship that was contracted before it", async () => {
  const draft = bv(withField(edited(EMPTY_DRAFT, cell(3.41)), "effective", "2030-07-01"));
  const { report, findings } = await service.review(draft, "bv@2026-01-01");
  expect(findings.map(({ code }) => code)).toEqual(["no-reason"]);
  expect(report.amendments).toMatchObject([{ effective: "2030-07-01" }]);
  expect(report.changes[0].reasons).toMatchObject([{ effective: "2030-07-01" }]);
  // The force goes with C_C, which rises by a tenth.
  expect(report.impact.find(({ name }) => name === "nonbow_force").percent).toBeCloseTo(10);
  expect(JSON.stringify(await service.draftNotice(draft))).toMatch(/1\sJuly\s2030/);
});

describe("a draft under which the rules have changed", () => {
  const theirs = `format: 1
id: theirs
title: Theirs
effective: "2027-01-01"
changes:
  - { amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 3.2, reason: Theirs. }
`;
  const later = serviceOn(load({ ...data.source.files, "editions/bv/theirs.yaml": theirs }, shipped));

  test("shows the three versions, takes no edit, and is rewritten as chosen", () => {
    const draft = bv(edited(EMPTY_DRAFT, cell(3.41)));
    expect(later.draftedRules(draft).hasConflicts).toBe(true);
    expect(() => later.editDraft(draft, cell(18, "18", 0))).toThrow("Resolve them first");
    expect(later.updateDraft(draft).questions).toMatchObject([{ number: 1, base: 3.1, theirs: 3.2, mine: 3.41 }]);
    const { text } = later.updateDraft(draft, new Map([[1, { take: "mine" }]]));
    expect(changesIn(text)).toMatchObject([{ old: 3.2, new: 3.41 }]);
    expect(later.draftedRules(bv(text))).toMatchObject({ hasConflicts: false, isBehind: false });
  });

  test("is brought up to date by its next edit, if nothing conflicts", () => {
    const draft = bv(edited(EMPTY_DRAFT, cell(18, "18", 0)));
    expect(later.draftedRules(draft)).toMatchObject({ hasConflicts: false, isBehind: true });
    const { text } = later.editDraft(draft, cell(3.3));
    expect(parse(text)).toMatchObject({
      written_for: { amendments: ["theirs"] },
      changes: [{ new: 18 }, { old: 3.2 }],
    });
  });
});

describe("a typed formula", () => {
  const { item, names } = service.draftedRules(bv(EMPTY_DRAFT), "nonbow-force");
  const ofForce = scopeOf(names, [], item.values.nonbow_force, "nonbow_force");
  const ofPlate = scopeOf(names, ["plate"]);

  test.each([
    ["4.5 × CC · Δui^0.64", "4.5 * C_C * D^0.64"],
    ["Δ_ui ≤ 2 − C_C²", "D <= 2 - C_C^2"],
    ["√(D) ÷ π", "sqrt(D) / pi"],
    ["max(Δui,C_C)", "max(D,C_C)"],
    ["max(D,1e3)", "max(D,1e3)"],
    ["polar_class = “PC5”", 'polar_class == "PC5"'],
    ['polar_class != "Δui × 1,5"', 'polar_class != "Δui × 1,5"'],
  ])("%s is read as %s", (typed, formula) => expect(readFormula(typed, ofForce)).toBe(formula));

  test("takes a member's symbols, and those with a comma", () => {
    expect(readFormula("σy + p_avg,NonBow", ofPlate)).toMatch(/^yield_stress \+ nonbow_\w*pressure$/);
  });

  test.each([
    ["4,5 * D", "Write a decimal point"],
    ["max(0,65, D)", "Write a decimal point"],
    ["4.5 C_C", 'Write the "*"'],
    ["displacment", 'Did you mean "displacement"?'],
    ["(D", "Check its brackets"],
    ["", "empty"],
  ])("%j is refused", (typed, message) => expect(() => readFormula(typed, ofForce)).toThrow(message));

  test("refuses a name that its rule prints as the symbol of something else", () => {
    expect(() => readFormula("2 * C_C", scopeOf(names, [], { formula: "C_CV" }))).toThrow("Write C_CV");
  });

  test("never guesses between two quantities with one symbol, unless its rule uses just one of them", () => {
    expect(() => readFormula("2 * t", ofPlate)).toThrow(/more than one quantity.*thickness.*required_thickness/);
    expect(readFormula("2 * t", scopeOf(names, ["plate"], { formula: "thickness + 1" }))).toBe("2 * thickness");
  });

  test.each(data.rulebookIds)("every formula and cell of %s is read as it is written", (rulebook) => {
    const { names } = service.draftedRules({ rulebook, text: EMPTY_DRAFT });
    const book = data.rulebook(rulebook);
    const { clauses, tables } = data.edition(book, book.amendments);
    let count = 0;
    for (const clause of clauses)
      for (const field of ["values", "checks"])
        for (const [name, rule] of Object.entries(clause[field] ?? {})) {
          const scope = scopeOf(
            names,
            [rule.for ?? clause.for ?? []].flat(),
            rule,
            field === "values" ? name : undefined,
          );
          for (const { content } of partsOf(rule, []).filter(({ kind }) => kind === "formula")) {
            expect(readFormula(String(content), scope), `${clause.id} ${name}`).toBe(String(content).trim());
            count += 1;
          }
        }
    expect(count).toBeGreaterThan(20);
    for (const table of tables)
      for (const row of table.rows)
        for (const [column, content] of row.entries())
          expect(String(readCell(String(content), table, column))).toBe(String(content));
  });
});

test.each([
  ["3,41", "decimal point"],
  ["3.4l", "write a number"],
  ["", "cannot be empty"],
  ["=2 *", "cannot read the formula"],
])("a cell of numbers refuses %j", (typed, message) => {
  expect(() => readCell(typed, { rows: [["PC5", 3.1]] }, 1)).toThrow(message);
});
