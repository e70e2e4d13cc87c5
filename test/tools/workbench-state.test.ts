// The parts of the workbench that need no browser.
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { parseShip } from "../../engine/interpreter/2-validate/ship/parse.ts";
import { abridge } from "../../tools/frontends/workbench/changes/abridge.ts";
import { merged, withBlock, withColumnMoved } from "../../tools/frontends/workbench/members/edits.ts";
import { entryOf, textOf, withField } from "../../tools/frontends/workbench/state/ship.ts";
import { catalogueOf } from "../../tools/frontends/workbench/worker/catalogue.ts";
import { checkCase } from "../../tools/frontends/workbench/worker/checked.ts";
import { viewEdition } from "../../tools/frontends/workbench/worker/edition.ts";
import { readPasted } from "../../tools/frontends/workbench/worker/lists.ts";
import { shipText } from "../../tools/frontends/workbench/worker/ship-text.ts";
import { tryClause } from "../../tools/frontends/workbench/worker/trial.ts";
import { data, example } from "../support.ts";

const editions = catalogueOf(data).books.flatMap(({ id, editions }) => editions.map(({ suffix }) => id + suffix));

test.each(["2.", "2.50", "007", "-", "-0", "1e3", " 4", "400 mm", "true", "Infinity"])(
  "a box keeps %j as typed",
  (text) => {
    expect(textOf(JSON.parse(JSON.stringify(entryOf(text))))).toBe(text);
  },
);

describe("the ship file that is downloaded", () => {
  const source =
    "# Mine\nlength: 120 # m\nplates:\n  # bow\n  - { id: 3.10, thickness: 20 }\n  # stern\n  - { id: B, thickness: 15 }\n";
  const edited = (text, path, value) => shipText("a.yaml", text, withField(parseShip("a.yaml", text).raw, path, value));

  test("differs only where it was edited", () => {
    expect(edited(source, ["length"], 120)).toBe(source);
    expect(edited(source, ["length"], "121.50")).toBe(source.replace("120", "121.5"));
    expect(edited(source, ["plates", 0, "thickness"], "thick")).toBe(source.replace("20 }", "thick }"));
    expect(edited(source, ["plates", 0], undefined)).toContain("# stern\n  - { id: B, thickness: 15 }");
  });

  test("does not let an edit spread through an anchor", () => {
    const shared = "plates:\n  - &a { id: A, thickness: 20 }\n  - { <<: *a, id: B }\n";
    const read = (text) => parse(text, { merge: true }).plates.map(({ thickness }) => thickness);
    expect(read(edited(shared, ["plates", 0, "thickness"], 12))).toEqual([12, 20]);
    expect(read(edited(shared, ["plates", 1, "thickness"], undefined))).toEqual([20, undefined]);
    expect(read(edited(shared, ["plates", 0], undefined))).toEqual([20]);
  });

  test("holds the rows that came from a sheet, and may start from nothing", () => {
    const ship = { name: "1", plates: [{ id: "007", thickness: 20 }] };
    expect(parse(shipText("a.yaml", "plates: plates.csv\n", ship))).toEqual(ship);
    expect(parse(shipText("a.yaml", "", ship))).toEqual(ship);
    expect(JSON.parse(shipText("a.json", "{}", ship))).toEqual(ship);
  });
});

test("a pasted block adds rows past the last, and is refused whole if it is too wide", () => {
  const block = {
    cells: [
      ["1", ""],
      ["2", "3"],
    ],
    rows: [0],
    columns: ["a", "b"],
  };
  expect(withBlock([{ id: "A", b: 9 }], block, () => "new")).toEqual([
    { id: "A", a: 1 },
    { id: "new", a: 2, b: 3 },
  ]);
  expect(() => withBlock([], { ...block, columns: ["a"] }, () => "new")).toThrow("2 columns wide");
});

test("imported rows with a repeated id, or with none, are all kept", () => {
  const members = [{ id: "A", span: 3 }, { id: "A", span: 4 }, { span: 5 }, { span: 6 }];
  expect(merged([{ id: "A", span: 2 }, { span: 1 }], members).map(({ span }) => span)).toEqual([3, 1, 4, 5, 6]);
});

test("an unknown column keeps its unit when it becomes an input, and its heading when it becomes a remark", () => {
  const rows = [{ id: "A", "Thicknes [cm]": "2.5", remarks: "old" }, { id: "B" }];
  const moved = (into) => withColumnMoved(rows, "Thicknes [cm]", into);
  expect(moved("thickness")).toEqual([{ id: "A", thickness: "2.5 cm", remarks: "old" }, { id: "B" }]);
  expect(moved("remarks")[0]).toEqual({ id: "A", remarks: "old; Thicknes [cm]: 2.5" });
  expect(moved(undefined)[0]).toEqual({ id: "A", remarks: "old" });
});

test("a pasted cell that could be read in two ways comes in, but gives no result", async () => {
  const text = "id\tspan [mm]\tspacing\t# mine\nA\t1,250\t0.4\tx\n";
  const { members, notes } = await readPasted(data.vocabulary, "plates", text);
  expect(members).toEqual([{ id: "A", span: "unreadable: 1,250 mm", spacing: 0.4 }]);
  expect(notes.join(" ")).toMatch(/left out: # mine.*1,250/);
  const [{ problems }] = await checkCase({ data }, { rules: "bv", ship: { plates: members } });
  expect(problems.map(({ path }) => path)).toEqual([["plates", 0, "span"]]);
});

test("a check that is narrowed to a topic of one rulebook links only to that rulebook", async () => {
  const asked = { rules: "fsicr,bv", only: "polar-code", ship: example("research-ship.yaml") };
  const [{ editions: used }] = await checkCase({ data }, asked);
  expect(used.map(({ rulebook }) => rulebook)).toEqual(["bv"]);
});

test("an imported blank clears a field, but a column that the sheet lacks is left alone", () => {
  const rows = [
    { id: "A", span: 2, flange_width: 80 },
    { id: "B", flange_width: 60 },
  ];
  expect(merged(rows, [{ id: "A" }, { id: "C", flange_width: 90 }])).toEqual([
    { id: "A", span: 2 },
    rows[1],
    { id: "C", flange_width: 90 },
  ]);
});

test.each(editions)("the form of %s has a place for every input that an empty ship is asked for", async (rules) => {
  const [{ form, summary }] = await checkCase({ data }, { rules, ship: {} });
  const offered = [
    form.dating,
    ...form.groups.map(({ names }) => names),
    [...form.lists.keys()],
    ...form.lists.values(),
  ].flat();
  const asked = [...summary.missing.values()].flat();
  expect(summary.verdict).toBe("incomplete");
  expect(asked.filter((name) => !offered.includes(name))).toEqual([]);
  expect(offered).toEqual(expect.arrayContaining(["project", "revision", "checked_by"]));
});

test.each(data.rulebookIds)("every value of %s can be tried, with a box for each input that it lacks", async (id) => {
  const rules = editions.findLast((each) => each.startsWith(`${id}@`));
  for (const clause of viewEdition(data, rules).shown.clauses) {
    for (const name of Object.keys(clause.values ?? {})) {
      const { values, unresolved, asked, lists, missing } = await tryClause(data, {
        rules,
        clause: clause.id,
        name,
        given: {},
      });
      expect(values.length + unresolved.length, name).toBe(1);
      const offered = [...asked.map(({ key }) => key.replace("ship.", "")), ...lists];
      if (lists.length === 0) expect(offered, name).toEqual(expect.arrayContaining(missing));
    }
  }
});

test("an input that a member lacks is marked on that member, though another's check needs it", async () => {
  const ship = withField(example("research-ship.yaml"), ["stations", 1, "waterline_angle"], undefined);
  const [{ summary }] = await checkCase({ data }, { rules: "bv", ship });
  expect(summary.missing.get(ship.stations[1].id)).toEqual(["waterline_angle"]);
});

test("a long change report keeps the checks that come to fail, and gives the true counts", () => {
  const rows = (count, row) => Array.from({ length: count }, () => row);
  const impact = [
    ...rows(500, { kind: "check", after: "pass" }),
    { kind: "check", after: "fail" },
    ...rows(900, { kind: "value" }),
  ];
  const { report, cut } = abridge({ impact });
  expect([report.impact.length, report.impact[0].after]).toEqual([800, "fail"]);
  expect(cut).toContain("900 values differ and 501 checks change status, 1 of them to fail");
});

test("a link from a result leads to the very amendments that bound the ship", async () => {
  const ship = { ...example("baltic-ship.yaml"), contract_date: "2018-03-01", early_adoption: ["2021-1-1"] };
  const [{ editions: used }] = await checkCase({ data }, { rules: "classnk", asOf: "2022-01-01", ship });
  expect(viewEdition(data, used[0].address).shown.amendments.map(({ id }) => id)).toEqual([
    "2017-1",
    "2021-1-1",
    "2021-1-2",
  ]);
});
