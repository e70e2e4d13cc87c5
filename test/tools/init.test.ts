import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { openShip } from "../../tools/files/sheets/ship.ts";
import { readWorkbook } from "../../tools/files/sheets/xlsx-read.ts";
import { starter } from "../../tools/operations/starter.ts";
import { cli, data, scratch } from "../support.ts";

const NAMES = { ship: "ship.yaml", workbook: "hull #2.xlsx" };

test.each([...data.rulebookIds, "classnk@2016-01-01"])(
  "the starter for %s loads, and says that it is a sample",
  async (rules) => {
    const { text, workbook } = await starter(data, { rules }, NAMES);
    const sibling = (path) => (path === NAMES.workbook ? workbook : undefined);
    const { ship, notes } = await openShip(data.vocabulary, NAMES.ship, Buffer.from(text), sibling);
    const result = await check(data, ship, { rules: rules.split("@")[0] });
    expect(result.checks.length).toBeGreaterThan(1);
    expect(result.edition.contract_date).toBe(rules.split("@")[1] ?? result.edition.as_of);
    expect(result.ship).toContain("SAMPLE");
    for (const members of Object.values(ship.lists))
      expect([...new Set(members.map(({ id }) => id.slice(0, 6)))]).toEqual(["SAMPLE"]);
    expect(result.checks.filter(({ fields }) => fields)).toEqual([]);
    expect(notes).toEqual([expect.stringContaining("not your ship's")]);
  },
);

test("a starter has only its edition's inputs, with units and choices", async () => {
  const [polar, baltic] = [await starter(data, { rules: "bv" }, NAMES), await starter(data, { rules: "fsicr" }, NAMES)];
  expect(polar.text).toMatch(/^polar_class: PC5 +# SAMPLE: .*PC1, PC2/m);
  expect(polar.text).toMatch(/^displacement: .*\[t\]$/m);
  expect(baltic.text).not.toMatch(/^(polar_class|stations):/m);
  expect(readWorkbook("ship.xlsx", polar.workbook).grid("plates").rows[1].cells).toContain("thickness [mm]");
});

test("init replaces neither file without --force", () => {
  const cwd = scratch({ "ship.xlsx": "mine" });
  const refused = cli(["init", "ship.yaml", "--rules", "fsicr"], { cwd });
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("ship.xlsx already exists")]);
  expect(readFileSync(join(cwd, "ship.xlsx"), "utf8")).toBe("mine");
  expect(existsSync(join(cwd, "ship.yaml"))).toBe(false);
  expect(cli(["init", "ship.yaml", "--rules", "fsicr", "--force"], { cwd }).status).toBe(0);
  expect(cli(["check", "ship.yaml", "--rules", "fsicr"], { cwd }).stdout).toContain("SAMPLE SHIP");
});
