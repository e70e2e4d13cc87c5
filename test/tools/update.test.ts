// `amend --update` on the command line, with drafts on the real rules.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { query } from "../../engine/answers/query/query.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { notice } from "../../tools/comparison/notice.ts";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { openRuleData } from "../../tools/files/disk/rules.ts";
import { checkIn, cli, scratch, shipOf } from "../support.ts";

function copyOf(name) {
  const folder = scratch();
  cpSync(join(PACKAGE_ROOT, "test/fixtures/amendments", name), folder, { recursive: true });
  return folder;
}
const force = (folder, rules, given) => query(openRuleData(folder), "nonbow_force", { rules, given });

test("two conflicts are shown and nothing is written, until the editor has chosen for both", async () => {
  const folder = copyOf("overtaken");
  const draft = () => readFileSync(join(folder, "editions/bv/2027-2.yaml"), "utf8");
  const update = (...choices) => cli(["amend", "bv", "2027-2", "--update", "--data", folder, ...choices]);
  const before = draft();
  const shown = update();
  expect(shown.status).toBe(1);
  expect(shown.stdout).toMatch(
    /Conflict 3.*Conflict 4.*4\.33 \* C_C.*amendment 2027-1.*4\.5 \* C_C.*4\.33 \* ridge_factor/s,
  );
  expect(update("--take", "3=merged", "--take", "4=mine", "--take", "9=mine")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no conflict 9"),
  });
  expect(draft()).toBe(before);
  expect(update("--take", "3=theirs", "--set", "4=4.5 * ridge_factor * C_C * D^0.64").status).toBe(0);
  const given = {
    polar_class: "PC5",
    displacement: 13687,
    length: 160,
    contract_date: "2028-06-01",
    keel_date: "2028-07-01",
  };
  expect((await force(folder, "bv+2027-2", given)).values[0].value).toBeCloseTo(4.5 * 1.1 * 3.3 * 13687 ** 0.64, 6);
});

test("two drafts that count cases give no number together, and the right one once the second is brought up to date", async () => {
  const folder = copyOf("by-position");
  const given = { polar_class: "PC7", displacement: 12000 };
  expect((await force(folder, "bv+a+b", given)).unresolved).toMatchObject([{ status: "not-held" }]);
  expect(cli(["amend", "bv", "b", "--update", "--data", folder]).status).toBe(0);
  expect((await force(folder, "bv+a+b", given)).values[0].value).toBeCloseTo(4.33 * 1.8 * 12000 ** 0.64, 6);
});

test("a change report says which changes are left out, and no notice is issued without them", async () => {
  const own = openRuleData(copyOf("overtaken"));
  expect((await diff(own, "bv", "bv+2027-2")).notes).toContainEqual(
    expect.stringMatching(/leaves out change 4 of.*2027-1/),
  );
  expect(() => notice(own, { rules: "bv", id: "2027-2" })).toThrow("--update");
});

test("a draft on a formula that has been corrected since cannot turn a fail into a pass", async () => {
  const folder = copyOf("former-cases");
  const ship = shipOf(JSON.parse(readFileSync(join(folder, "ship.json"), "utf8")));
  const statusUnder = async (rules) =>
    checkIn(await check(openRuleData(folder), ship, { rules }), "shell_thickness", "P").status;
  expect([await statusUnder("bv"), await statusUnder("bv+X")]).toEqual(["fail", "not-held"]);
});
