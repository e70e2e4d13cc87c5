import { describe, expect, test } from "vitest";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { changeDocument } from "../../tools/documents/diff/document.ts";
import { data } from "../support.ts";

const file = (content) => JSON.stringify({ format: 1, ...content });
const BASE = "toy@2020-01-01";

/** A wall needs factor × √(size) mm, and the ship 2 × size of power. */
const SPACE = {
  rows: "grade",
  columns: "side",
  along: "size",
  subjects: {
    ship: { vary: { grade: "all", size: [100, 400] }, given: { beam: "= size / 10" } },
    wall: { vary: { side: "all" }, size: [{ by: "depth", from: 1, to: 200, step: 1, checks: ["deep"] }] },
  },
  typical: { size: 100 },
};

function toy(changes, { terms = {}, space = SPACE, more = {} } = {}) {
  const clause = (id, rest) => ({ id, clause: id, title: id, ...rest });
  return loadRules({
    "rules/vocabulary/ship.yaml": file({
      subjects: { ship: { title: "Ship", root: true }, wall: { title: "Walls", list: "walls" } },
      inputs: {
        ship: {
          grade: { title: "Grade", type: "choice", choices: ["A", "B", "C"] },
          size: { title: "Size" },
          beam: { title: "Beam" },
          power: { title: "Power" },
          days: { title: "Days", range: [0, 366], default: 100 },
        },
        wall: { side: { title: "Side", type: "choice", choices: ["fore", "aft"] }, depth: { title: "Depth" } },
      },
    }),
    "rules/spaces/toy.yaml": file({ spaces: { toy: space } }),
    "editions/toy/rulebook.yaml": file({ id: "toy", title: "Toy", publication: "Toy", held_to: "2020-01-01" }),
    "editions/toy/draft.yaml": file({
      id: "draft",
      title: "Draft",
      ...terms,
      changes: changes.map((each) => ({ reason: "Why.", ...each })),
    }),
    "rules/toy/all.yaml": file({
      clauses: [
        clause("walls", {
          for: "wall",
          values: { needed: { formula: "factors(side, grade) * sqrt(size)" } },
          checks: { deep: { actual: "depth", at_least: "needed" } },
        }),
        clause("power", { checks: { strong: { actual: "power", at_least: "max(2 * size, 50)" } } }),
      ],
    }),
    "tables/toy/factors.yaml": file({
      id: "factors",
      clause: "Table 1",
      title: "Factors",
      row_keys: ["side"],
      column_keys: ["grade"],
      columns: ["A", "B", "C", "D"],
      rows: [
        ["fore", 4, 3, 2, 1],
        ["aft", 2, 1, 1, 1],
      ],
    }),
    ...more,
  });
}

const assess = (changes, options, [a, b] = [BASE, `${BASE}+draft`]) =>
  diff(toy(changes, options), a, b, { consequences: true });
const cell = (row, column, old, fresh) => ({ amend: "factors", row, column, old, new: fresh });
const power = (formula) => ({ amend: "power", at: "checks/strong/at_least", old: "max(2 * size, 50)", new: formula });
const brief = (rows) =>
  rows.map(({ name, where, least_percent, greatest_percent }) => [
    name,
    where,
    +least_percent.toFixed(6),
    +greatest_percent.toFixed(6),
  ]);

describe("an assessment", () => {
  test("names only the cases that move, with what fails and what a member then needs", async () => {
    const { consequences, assessment } = await assess([
      cell("aft", "B", 1, 1.25),
      cell("aft", "C", 1, 1.5),
      cell("fore", "A", 4, 3),
    ]);
    const [aft, fore] = [
      { grade: ["B", "C"], side: ["aft"] },
      { grade: ["A"], side: ["fore"] },
    ];
    expect(brief(consequences)).toEqual([
      ["needed", fore, -25, -25],
      ["needed", aft, 25, 50],
    ]);
    expect(consequences[1]).toMatchObject({
      requirement: true,
      greatest: { at: { grade: "C" }, before: 10, after: 15 },
    });
    // 12.5 mm is bought as 13.
    expect(brief(assessment.sizes)).toEqual([
      ["depth", fore, -25, -25],
      ["depth", aft, 25, 50],
    ]);
    expect(assessment.failures).toMatchObject([{ name: "depth", where: aft, failing: 4, cases: 4 }]);
    expect(assessment.charts[0].map.cells).toEqual([
      [
        [-25, -25],
        [0, 0],
      ],
      [
        [0, 0],
        [25, 25],
      ],
      [
        [0, 0],
        [50, 50],
      ],
    ]);
    expect(assessment.unreached).toEqual([]);
  });

  test("says from what size on a change bites, and builds a ship to just its old requirement", async () => {
    const { consequences, assessment } = await assess([power("max(2 * size, 50, 25 * beam - 120)")]);
    const where = { grade: ["A", "B", "C"], size: [400] };
    expect(brief(consequences)).toEqual([["strong", where, 10, 10]]);
    expect(assessment.failures).toMatchObject([{ name: "strong", where, failing: 3 }]);
  });

  test("names a floor that never governs, and a cell that no ship reads", async () => {
    const { assessment } = await assess([power("max(2 * size, 60)"), cell("aft", "B", 1, 2), cell("aft", "D", 1, 2)]);
    expect(assessment.unreached).toMatchObject([
      { id: "factors", parts: ["row aft, column D"] },
      { id: "power", parts: undefined },
    ]);
  });

  test("tries an input that only the draft reads", async () => {
    const { consequences } = await assess([power("max(2 * size, 50) * (days > 150 ? 1.2 : 1)")]);
    expect(brief(consequences)).toEqual([["strong", { grade: ["A", "B", "C"], days: [366] }, 20, 20]]);
  });

  test("spares the ships that a transitional draft does not bind", async () => {
    const terms = { applies: { size: { at_least: 200 }, grade: ["A", "B"] } };
    const { consequences } = await assess([power("3 * size")], { terms });
    expect(brief(consequences)).toEqual([["strong", { grade: ["A", "B"], size: [400] }, 50, 50]]);
  });

  test("serves a derived rulebook against its parent", async () => {
    const more = {
      "editions/own/rulebook.yaml": file({
        id: "own",
        extends: "toy",
        title: "Own",
        publication: "Own",
        held_to: "2020-01-01",
      }),
      "editions/own/more.yaml": file({
        id: "more",
        title: "More",
        effective: "2020-01-01",
        changes: [{ ...power("3 * size"), reason: "Why." }],
      }),
    };
    const { consequences } = await assess([], { more }, [BASE, "own@2020-01-01"]);
    expect(brief(consequences)).toEqual([["strong", { grade: ["A", "B", "C"] }, 50, 50]]);
  });

  test("takes what another file adds to a space", async () => {
    const more = {
      "rules/spaces/a.yaml": file({ spaces: { toy: { subjects: { ship: { vary: { size: [100, 20] } } } } } }),
    };
    const { consequences } = await assess([power("max(2 * size, 60)")], { more });
    expect(brief(consequences)).toEqual([["strong", { grade: ["A", "B", "C"], size: [20] }, 20, 20]]);
  });

  test.each([
    [{ also: { dais: [1] } }, /unknown input "dais". Did you mean "days"/],
    [{ also: { days: [400] } }, /days 400 is not plausible/],
    [{ rows: "beam" }, /"rows" must name an input that the ship varies/],
    [{ subjects: { ...SPACE.subjects, ship: { ...SPACE.subjects.ship, given: { beam: "= power" } } } }, /needs power/],
  ])("refuses a space with %j, at its place", async (fault, message) => {
    const refusal = assess([power("3 * size")], { space: { ...SPACE, ...fault } });
    await expect(refusal).rejects.toMatchObject({
      problems: [{ file: "rules/spaces/toy.yaml", message: expect.stringMatching(message) }],
    });
  });
});

test("ClassNK's amendment of 2017, against separate arithmetic", { timeout: 120_000 }, async () => {
  const report = await diff(data, "classnk@2017-06-30", "classnk@2017-07-01", { consequences: true });
  const rows = report.consequences.filter(({ name }) => name === "required_thickness");
  expect(rows.every(({ where }) => where.icebreaker?.join() === "true")).toBe(true);
  expect(rows.flatMap(({ where }) => where.area).sort()).toEqual(["BIb", "BIi", "BIl", "Mi", "Ml", "Sb", "Si", "Sl"]);

  // Annex 1, 3.3.1-2 and 3.4.1 for a PC3 of up to 10,000 t, framed transversely at 0.4 m, with 2 mm for corrosion.
  const force = 0.36 * 6.06 * 10 ** 0.64;
  const width = force / (0.639 * force ** 0.61 * 1.53);
  const height = width / 3.6;
  const thickness = (factor) =>
    (200 * Math.sqrt((factor * 1.4 * force) / (width * height) / 355)) / (1 + 0.2 / height) + 2;
  const stern = rows.find(({ where }) => where.area.join() === "Si");
  expect(stern.least.at).toMatchObject({ polar_class: "PC3", displacement: 3000, framing_angle: 90 });
  expect(stern.least_percent).toBeCloseTo(100 * (thickness(0.8) / thickness(0.65) - 1), 9);

  const net = report.consequences.find(
    ({ name, where }) => name === "required_net_thickness" && where.area.join() === "Si",
  );
  expect(net.greatest_percent).toBeCloseTo(100 * (Math.sqrt(0.8 / 0.35) - 1), 9);
  expect(report.assessment.unreached.map(({ id }) => id)).toContain("linear-analysis");
  expect(JSON.stringify(changeDocument(report))).toContain("PC1 to PC7, icebreakers, stern icebelt");
});
