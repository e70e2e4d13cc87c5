// Files exactly as the first release wrote them, with "init" and "amend --from". Never edit them to make a test pass.
import { join } from "node:path";
import { expect, test } from "vitest";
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
