// Sizing only some members. The result must be true of the ship in which only those have changed.
import { describe, expect, test } from "vitest";
import { applySizes } from "../../tools/design/index.ts";
import { openRules } from "../../tools/frontends/library.ts";
import { data, example, shortExample } from "../support.ts";

const rules = openRules();
const FSICR = { rules: "fsicr" };

const withMember = (ship, list, id, inputs) => ({
  ...ship,
  [list]: ship[list].map((member) => (member.id === id ? { ...member, ...inputs } : member)),
});
const BALTIC = example("baltic-ship.yaml");
// The rules ask for about 17 mm here.
const THIN = withMember(withMember(BALTIC, "plates", "P-mid", { thickness: 12 }), "frames", "F-mid", {
  plate_thickness: 12,
});

const applied = (ship, { members, updates }) => applySizes(data.vocabulary, ship, [...members, ...updates]);
const named = (rows) => rows.map(({ subject, name }) => `${subject} ${name}`).sort();
const failures = ({ checks }) => named(checks.filter(({ status }) => status === "fail"));
const sizedIds = ({ members }) => members.filter(({ after }) => after).map(({ id }) => id);

describe("sizing a selection", () => {
  test("mending one plate changes only that plate, and the plate thickness that its frame repeats", async () => {
    const result = await rules.size(THIN, { ...FSICR, failing: true, members: ["plates"] });
    expect(sizedIds(result)).toEqual(["P-mid"]);
    const { thickness } = result.members.find(({ id }) => id === "P-mid").changes;
    expect(thickness).toBeGreaterThan(12);
    const ship = applied(THIN, result);
    expect(ship.plates).toEqual(withMember(THIN, "plates", "P-mid", { thickness }).plates);
    expect(ship.frames).toEqual(withMember(THIN, "frames", "F-mid", { plate_thickness: thickness }).frames);
    const thinner = withMember(ship, "plates", "P-mid", { thickness: thickness - 0.5 });
    expect(failures(await rules.check(thinner, FSICR))).toContain("P-mid shell_thickness");
  });

  test("a frame that takes its plate thickness from the plate that it names is not rewritten", async () => {
    const ship = withMember(shortExample("baltic-ship.yaml"), "plates", "P-mid", { thickness: 12 });
    const result = await rules.size(ship, { ...FSICR, members: ["P-mid"] });
    expect({ ...applied(ship, result), plates: ship.plates }).toEqual(ship);
  });

  test("typed stresses of a member that is not selected do not outlive a thinner plate", async () => {
    const ship = withMember(shortExample("research-ship.yaml"), "plates", "bow-icebelt-plate", { thickness: 60 });
    const result = await rules.size(ship, { rules: "bv", members: ["bow-icebelt-plate"] });
    const [webFrame, stringer] = applied(ship, result).primary_members;
    expect(stringer).not.toHaveProperty("von_mises_stress");
    expect(webFrame).toEqual(ship.primary_members[0]);
  });

  test("a member that is not selected and fails is reported, and the verdict is no pass", async () => {
    const result = await rules.size(THIN, { ...FSICR, members: ["F-bow"] });
    expect(sizedIds(result)).toEqual(["F-bow"]);
    expect(named(result.still_failing)).toContain("P-mid shell_thickness");
    expect(result.verdict).toBe("fail");
  });

  test.each([
    ["fsicr", { ...BALTIC, baltic_class: "IA Super" }, {}],
    ["fsicr", { ...BALTIC, baltic_class: "IA Super" }, { failing: true }],
    ["fsicr", BALTIC, { members: ["plates", "W-mid"] }],
    ["bv", example("research-ship.yaml"), { members: ["frames"] }],
    ["bv", shortExample("research-ship.yaml"), { members: ["plates"] }],
    ["fsicr", { ...shortExample("baltic-ship.yaml"), baltic_class: "IA Super" }, { members: ["P-mid", "F-bow"] }],
  ])("%s, case %#: what still fails is what a check of the changed ship finds", async (book, ship, selection) => {
    const result = await rules.size(ship, { rules: book, ...selection });
    const checked = await rules.check(applied(ship, result), { rules: book });
    expect(named(result.still_failing)).toEqual(failures(checked));
    expect(result.ship_verdict).toBe(checked.verdict);
  });

  test("the failures that no size can change are listed too", async () => {
    const result = await rules.size({ ...BALTIC, baltic_class: "IA Super" }, FSICR);
    expect(new Set(result.still_failing.map(({ subject }) => subject))).toContain("main");
  });

  test("with no failing member, nothing changes", async () => {
    const result = await rules.size(BALTIC, { ...FSICR, failing: true });
    expect(result).toMatchObject({ members: [], updates: [], still_failing: [], verdict: "pass" });
    expect(result.warnings).toEqual(["There is nothing to size: no member fails a check of its size."]);
  });

  test("a member that keeps its size because of typed stresses is named", async () => {
    const result = await rules.size(example("research-ship.yaml"), { rules: "bv", members: ["bow-stringer"] });
    expect(result.warnings).toEqual([expect.stringContaining("bow-stringer: the size stays as it is")]);
    expect(result.verdict).toBe("incomplete");
  });

  test("an unknown member is refused, with the nearest id", async () => {
    await expect(rules.size(THIN, { ...FSICR, members: ["P-mdi"] })).rejects.toThrow(/"P-mdi".*Did you mean "P-mid"/);
  });
});
