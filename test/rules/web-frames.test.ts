import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { query } from "../../engine/answers/query/query.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { buildReport } from "../../tools/documents/report/build.ts";
import { openRuleData } from "../../tools/files/disk/rules.ts";
import { checkIn, checkShip, data, scratch, shipOf, valueIn } from "../support.ts";

/** The stresses of these panels come from a separate, model-written program. */
const PANELS = JSON.parse(readFileSync(new URL("../fixtures/grillage/panels.json", import.meta.url), "utf8"));

const panelShip = (index) => structuredClone(PANELS[index].ship);
const stress = (result, id, name = "direct_shear_stress") => checkIn(result, name, id);

/** The lone stringer of the fourth panel, with its own span and spacing instead. */
function single(more) {
  const {
    panels: _,
    primary_members: [{ panel: __, position_in_panel: ___, ...member }],
    ...ship
  } = panelShip(3);
  return { ...ship, primary_members: [{ ...member, span: 3.2, spacing: 2.1, fixed_ends: 0, ...more }] };
}

describe.each(["bv", "classnk"])("under %s", (rules) => {
  // ClassNK's constants are printed in other units, and differ from Bureau Veritas's by 0.05%. It has no least displacement.
  const cases = PANELS.filter(({ ship }) => rules === "bv" || ship.displacement > 10000);

  test.each(cases.map((each) => [each.ship.name, each]))(
    "%s has the reference stresses",
    async (_, { ship, expect: wanted }) => {
      const result = await checkShip(ship, rules);
      for (const [id, stresses] of Object.entries(wanted))
        for (const [name, value] of Object.entries(stresses))
          expect(stress(result, id, name).actual / value).toBeCloseTo(1, 2);
      expect(result.notes.join()).toContain("convention of icerules");
      expect(result.checks.filter(({ fields }) => fields)).toEqual([]);
    },
  );

  test("a stress below what statics allows is a contradiction, even in a grillage", async () => {
    const tiny = {
      profile: "flat",
      web_height: 100,
      web_thickness: 10,
      flange_width: undefined,
      flange_thickness: undefined,
    };
    const ship = single({
      ...tiny,
      penetrating_frame_height: 0,
      analysis: "beam",
      shear_stress: 160,
      von_mises_stress: 320,
    });
    const result = await checkShip(JSON.parse(JSON.stringify(ship)), rules);
    // 1267 kN/m² × 0.25 m × 2.428 m / 2 on 119.5 × 9 mm
    expect(checkIn(result, "shear_stress_possible", "S1").required).toBeCloseTo(357.6, 0);
    expect(result.verdict).toBe("fail");
  });

  test("typed stresses stand", async () => {
    const ship = panelShip(4);
    Object.assign(ship.primary_members[0], { analysis: "finite element", shear_stress: 150, von_mises_stress: 390 });
    const result = await checkShip(ship, rules);
    expect(stress(result, "W1", "direct_von_mises_stress")).toMatchObject({ actual: 390, status: "pass" });
    expect(stress(result, "W4").actual / 140.3).toBeCloseTo(1, 2);
  });

  test.each([
    ["position_within_panel", "W1", (ship) => Object.assign(ship.primary_members[0], { position_in_panel: 9 })],
    ["position_taken", "W1", (ship) => Object.assign(ship.primary_members[0], { position_in_panel: 3.2 })],
    ["panel_listed", "W1", (ship) => Object.assign(ship.primary_members[0], { panel: "sied" })],
    ["cut_out_depth", "W1", (ship) => Object.assign(ship.primary_members[0], { penetrating_frame_height: 750 })],
    ["frames_supported", "side", (ship) => ship.primary_members.splice(4)],
    [
      "panel_member_count",
      "side",
      ({ primary_members: members }) =>
        members.push(
          ...Array.from({ length: 55 }, (_, n) => ({ ...members[0], id: `X${n}`, position_in_panel: 0.05 + n / 7 })),
        ),
    ],
  ])("%s names bad input, and no stress is given", async (name, subject, spoil) => {
    const ship = panelShip(4);
    spoil(ship);
    const result = await checkShip(ship, rules);
    expect(checkIn(result, name, subject).status).toBe("fail");
    expect(stress(result, "W1").status).toBe("fail");
    expect(stress(result, "W1").actual).toBeUndefined();
  });

  test("oblique framing is undecided, and says so", async () => {
    const ship = panelShip(4);
    ship.panels[0].framing_angle = 45;
    const { status, reason } = stress(await checkShip(ship, rules), "W1");
    expect([status, reason]).toEqual(["refer-to-society", expect.stringContaining("oblique")]);
  });

  test("an input that another member lacks is named with that member", async () => {
    const ship = panelShip(4);
    delete ship.primary_members[5].web_thickness;
    expect(stress(await checkShip(ship, rules), "W1")).toMatchObject({
      status: "missing-input",
      missing: ["S2.web_thickness"],
    });
  });

  test("a panel makes its members a grillage", async () => {
    const ship = panelShip(3);
    delete ship.primary_members[0].grillage;
    expect(stress(await checkShip(ship, rules), "S1").actual / 117.65).toBeCloseTo(1, 2);
  });
});

test("a single member takes the peak pressure factor", async () => {
  const result = await checkShip(single({ grillage: false, web_frame_spacing: 1 }), "bv");
  expect(stress(result, "S1").actual).toBeCloseTo(117.65 * (2 - (2 * 1) / 2.42813), 1);
});

test("a calculated stress has the limits of a beam model, whatever analysis the file names", async () => {
  expect(stress(await checkShip(single({ analysis: "finite element" }), "bv"), "S1").required).toBe(177.5);
});

test("a patch larger than the panel is cut to it", async () => {
  // The stringer takes 0.3 m of 1267.38 kN/m² over all of its 2 m.
  const result = await checkShip(single({ span: 2, spacing: 0.3 }), "bv");
  expect(valueIn(result, "beam_shear_force", "S1")).toBeCloseTo(1267.384 * 0.3, 1);
});

test("each load case is tried", async () => {
  const ship = {
    ...single({ area: "BIb" }),
    ...data.vocabulary.exampleShips.get("shallow-water-hull"),
    shallow_water_speed: 20,
  };
  const result = await checkShip(ship, "bv");
  const [p, w, b] = ["applied_pressure", "patch_width", "patch_height"].map((name) =>
    valueIn(result, `second_${name}`, "S1"),
  );
  expect(p * w * b).toBeGreaterThan(
    ["applied_pressure", "patch_width", "patch_height"].reduce((all, name) => all * valueIn(result, name, "S1"), 1),
  );
  expect(valueIn(result, "beam_shear_force", "S1")).toBeCloseTo(p * b * (1 - b / 8.4) * w * (1 - w / 6.4), 1);
});

test("an amendment to a load moves the stress", async () => {
  const draft = `format: 1
id: more
title: More load
changes:
  - amend: direct-calculation-patch
    at: values/applied_pressure/formula
    old: area_factor * primary_peak_factor * design_pressure
    new: 1.2 * area_factor * primary_peak_factor * design_pressure
    reason: A trial.
`;
  const amended = openRuleData(scratch({ "editions/bv/more.yaml": draft }));
  const result = await check(amended, readShip(amended.vocabulary, panelShip(0)), { rules: "bv+more" });
  expect(stress(result, "S1").actual).toBeCloseTo(1.2 * 131.55, 1);
});

test("an explanation reaches the forces, and the load behind them", async () => {
  const result = await query(data, "direct_von_mises_stress", {
    rules: "bv",
    ship: shipOf(panelShip(0)),
    subject: "S1",
    explain: true,
  });
  const text = JSON.stringify(result);
  for (const name of ["beam_moment", "beam_combined_shear_force", "beam_inertia", "nonbow_force"])
    expect(text).toContain(`"name":"${name}"`);
});

test("the report shows each panel's patch, diagrams and reactions", async () => {
  const ship = shipOf(panelShip(0));
  const options = { rules: "bv", version: "0" };
  const { blocks } = await buildReport(data, ship, await check(data, ship, options), options);
  const part = blocks.find(({ title }) => String(title).endsWith("Web frames and stringers"));
  const inside = part.blocks.at(-1).blocks;
  expect(inside.filter(({ type }) => type === "picture").map(({ drawings }) => drawings.length)).toEqual([3, 3]);
  // The patch is 1786.889 kN/m² on 2.21571 m × 0.615474 m. Its force is both the load and the sum of the reactions.
  const totals = inside.at(-1).rows.slice(-2);
  expect(totals.map(({ cells }) => cells[3][0].text)).toEqual(["2436.8", "2436.8"]);
});
