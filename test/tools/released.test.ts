// Files exactly as the releases wrote them, with "init" and "amend --from". Never edit them to make a test pass.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { query } from "../../engine/answers/query/query.ts";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { openRuleData } from "../../tools/files/disk/rules.ts";
import { checkIn, data, readShipFile, scratch, valueIn } from "../support.ts";

const fixture = (name) => join(PACKAGE_ROOT, "test/fixtures/released", name);

test("a ship file and its workbook open whole", async () => {
  const ship = await readShipFile(data.vocabulary, fixture("ship.yaml"));
  expect(ship.inputs).toMatchObject({ contract_date: "2026-12-21", polar_class: "PC5", breadth: 21.7 });
  expect(Object.keys(ship.lists)).toEqual(expect.arrayContaining(["plates", "frames", "stations"]));
  const result = await check(data, ship, { rules: "bv" });
  expect(valueIn(result, "nonbow_force")).toBeCloseTo(4.33 * 3.1 * 13687 ** 0.64, 6);
  // The plate of the workbook, as the release judged it.
  expect(checkIn(result, "shell_thickness", "SAMPLE-plate")).toMatchObject({
    status: "pass",
    actual: 25,
    required: expect.closeTo(17.189, 3),
  });
});

test("a draft, and a vocabulary with an input that the package has gained since, open whole", async () => {
  const own = openRuleData(fixture("own"));
  const given = { polar_class: "PC5", displacement: 13687, delivery_date: "2028-01-01" };
  const ask = async (name) => valueIn(await query(own, name, { rules: "bv@2026-01-01+2027-1", given }), name);
  const force = 4.5 * 3.3 * 13687 ** 0.64;
  expect(await ask("nonbow_force")).toBeCloseTo(force, 6);
  // A value renamed by deleting and adding it, and a column added by position.
  expect(await ask("midbody_line_load")).toBeCloseTo(9.451 * 1.31 * force ** 0.61, 6);
  expect(await ask("required_relief_speed")).toBe(9.5);
});

test("a draft on the load cases that 6.1.1 once had opens, and gives no number from them", async () => {
  const change = `{ amend: shell-thickness, at: values/required_net_thickness/cases/1/formula,
    old: net_thickness_for_load, new: 1.0 * net_thickness_for_load, reason: Why. }`;
  const own = openRuleData(scratch({ "editions/bv/X.yaml": `{ format: 1, id: X, title: X, changes: [${change}] }` }));
  const given = own.vocabulary.exampleShips.get("coated-panel");
  expect(await query(own, "required_thickness", { rules: "bv+X", given })).toMatchObject({
    values: [],
    unresolved: [{ status: "not-held", reason: expect.stringContaining("the correction of 2026-12-21") }],
  });
});

describe.each(["3f45690", "dc60063"])("release %s", (release) => {
  const books = readdirSync(fixture(release)).flatMap((name) => /^(.*)\.xlsx$/.exec(name)?.[1] ?? []);
  // The plate of each workbook, as the releases judged it. They did not include ClassNK's edition of that day.
  const PLATES = { bv: ["pass", expect.closeTo(17.189, 3)], fsicr: ["pass", expect.closeTo(13.907, 3)] };

  test.each(books)("wrote a ship file and a workbook for %s that open whole", async (rules) => {
    const ship = await readShipFile(data.vocabulary, fixture(`${release}/${rules}.yaml`));
    for (const kind of ["plate", "frame", "primary_member"])
      expect(ship.lists[`${kind}s`].map(({ id }) => id)).toEqual([`SAMPLE-${kind}`]);
    const { status, required } = checkIn(await check(data, ship, { rules }), "shell_thickness", "SAMPLE-plate");
    expect([status, required]).toEqual(PLATES[rules] ?? ["not-held", undefined]);
  });

  const own = openRuleData(fixture(release));
  const ask = async (book, name, given) =>
    (await query(own, name, { rules: `${book}+trial`, given: { contract_date: "2026-06-01", ...given } })).values[0]
      .value;

  test("wrote a draft that adds a case by its position", async () => {
    const force = (displacement) => ask("bv", "nonbow_force", { polar_class: "PC7", displacement });
    expect([await force(12000), await force(50000)]).toEqual([expect.closeTo(4.33 * 1.8 * 12000 ** 0.64, 6), 9000]);
  });

  test("wrote a draft on the cases of a local value, and on a cell", async () => {
    const given = { polar_class: "PC7", contract_date: "2021-07-01" };
    const force = (displacement) => ask("classnk", "nonbow_force", { ...given, displacement });
    expect(await force(12000)).toBeCloseTo(0.36 * 2 * 1.1 * 12 ** 0.64 * 1000, 6);
    expect(await force(50000)).toBeCloseTo(0.36 * 2 * 20 * 1000, 6);
  });

  test("wrote a draft on a case and on worked examples", async () => {
    const ship = { baltic_class: "IA", displacement: 12000, engine_output: 6000 };
    const given = { ...ship, role: "web frame", region: "bow", web_frame_spacing: 2.1 };
    expect(await ask("fsicr", "web_frame_load", given)).toBeCloseTo(1.1 * 1163.05, 1);
  });
});
