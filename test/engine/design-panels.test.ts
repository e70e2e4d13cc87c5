import { describe, expect, test } from "vitest";
import { applySizes } from "../../tools/design/apply.ts";
import { size } from "../../tools/design/size.ts";
import { checkIn, checkShip, data, example, shipOf } from "../support.ts";

/** The example panel, with its defaults written into each member. */
function panel(change = (member) => member) {
  const { defaults, primary_members: members, ...ship } = example("web-frames.yaml");
  return { ...ship, primary_members: members.map((member) => change({ ...defaults.primary_members, ...member })) };
}

async function sized(raw, rules = "bv", options = {}) {
  const result = await size(data, shipOf(raw), { rules, ...options });
  const labels = Object.fromEntries(result.members.map(({ id, after }) => [id, after?.label]));
  return { result, labels, ship: applySizes(data.vocabulary, raw, result.members) };
}

const failures = ({ checks }) =>
  checks.filter(({ status }) => status === "fail").map(({ name, subject }) => `${subject} ${name}`);

describe.each(["bv", "classnk"])("under %s", (rules) => {
  test("a panel without sizes gets ones that pass, stay alike, and have little to spare", async () => {
    const { result, labels, ship } = await sized(
      panel(({ profile: _, ...member }) => member),
      rules,
    );
    expect(result.members.map(({ status }) => status)).toEqual(["sized", "sized", "sized", "sized"]);
    expect(new Set([labels.W1, labels.W2, labels.W3]).size).toBe(1);
    const checked = await checkShip(ship, rules);
    expect(failures(checked)).toEqual([]);
    for (const id of ["W2", "S1"]) {
      const stresses = ["direct_shear_stress", "direct_von_mises_stress"].map(
        (name) => checkIn(checked, name, id).utilisation,
      );
      expect(Math.max(...stresses)).toBeGreaterThan(0.85);
    }
    expect((await sized(ship, rules)).labels).toEqual(labels);
  });
});

test("a catalogue is used where a profile in it passes, and a welded tee elsewhere", async () => {
  const { result } = await sized(panel(), "bv", {
    catalogue: [{ profile: "FB 100x10" }, { id: "stock", profile: "T 550x15+150x20" }],
  });
  expect(result.members.map(({ catalogue_id: id }) => id)).toEqual(["stock", "stock", "stock", undefined]);
  expect(result.verdict).toBe("pass");
  expect(result.warnings.join()).toContain("S1: nothing in the catalogue passes");
});

test("typed stresses keep their members' sizes, until a neighbour changes", async () => {
  const typed = (member) => ({ ...member, analysis: "finite element", shear_stress: 150, von_mises_stress: 300 });
  expect((await sized(panel(typed))).result.members).toEqual([]);
  const { result, ship } = await sized(panel((member) => (member.id === "W1" ? typed(member) : member)));
  expect(result.members.map(({ status }) => status)).toEqual(["sized", "sized", "sized", "sized"]);
  expect(ship.primary_members[0]).not.toHaveProperty("shear_stress");
  expect(failures(await checkShip(ship, "bv"))).toEqual([]);
});

test("a panel that cannot be calculated gets no sizes", async () => {
  const raw = panel();
  raw.panels[0].framing_angle = 45;
  const { result, ship } = await sized(raw);
  expect(result.members.map(({ status }) => status)).toEqual(["undecided", "undecided", "undecided", "undecided"]);
  expect(ship).toEqual(raw);
});
