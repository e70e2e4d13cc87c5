// Nothing stays stale after size, highest, sweep or an override.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { changeInputs } from "../../engine/answers/result/index.ts";
import { applySizes } from "../../tools/design/apply.ts";
import { highest } from "../../tools/design/highest.ts";
import { size } from "../../tools/design/size.ts";
import { sweep } from "../../tools/design/sweep.ts";
import { ask, checkIn, checkShip, data, example, shipOf } from "../support.ts";

const baltic = example("baltic-ship.yaml");
const research = example("research-ship.yaml");
const overridden = (raw, rules, given, only) =>
  check(data, changeInputs(data.vocabulary, shipOf(raw), given), { rules, only });
const written = (raw, { members, updates }) => applySizes(data.vocabulary, raw, [...members, ...updates]);

describe("an override", () => {
  test("leaves a result from elsewhere undecided, unless it can only help", async () => {
    const statusWith = async (given) =>
      checkIn(await overridden(baltic, "fsicr", given, ["propellers"]), "blade_fe_strength", "main").status;
    expect(await statusWith({ baltic_class: "IA Super" })).toBe("missing-input");
    expect(await statusWith({ root_thickness: 0.2 })).toBe("missing-input");
    expect(await statusWith({ baltic_class: "IB" })).toBe("pass");
    expect(await statusWith({ root_thickness: 0.215 })).toBe("pass");
    expect(await statusWith({ root_thickness: 0.2, blade_fe_stress: 285 })).toBe("pass");
  });

  test("works a consequence out again, and leaves the input that it follows from", async () => {
    const result = await overridden(baltic, "fsicr", { engine_output: 2700 });
    expect(result.checks.filter(({ fields }) => fields)).toEqual([]);
    const { values } = await ask("engine_torque", "fsicr", { nominal_speed: 2.5 }, { ship: shipOf(baltic) });
    expect(values[0].value).toBeCloseTo(5400 / (2 * Math.PI * 2.5), 6);
  });

  test("of a switch is a trial, and no contradiction", async () => {
    const weak = { ...baltic, consecutive_starts: 2 };
    expect((await overridden(weak, "fsicr", { air_starting: false })).verdict).toBe("pass");
  });

  test("of a frame's spacing takes its plate along in a sweep", async () => {
    const frames = [{ ...baltic.frames[0], attached_plate: "P-bow" }];
    const ship = shipOf({ ...baltic, frames });
    const { points } = await sweep(data, "required_shear_area", {
      rules: "fsicr",
      ship,
      subject: "F-bow",
      over: ["spacing=0.3,0.6"],
    });
    expect(points.map(({ status }) => status)).toEqual(["computed", "computed"]);
    expect(points[1].value / points[0].value).toBeCloseTo(2, 9);
  });

  test("keeps a corrosion addition, but not as a stand-in for a higher class", async () => {
    const statusUnder = async (rules) =>
      checkIn(
        await overridden(research, rules, { polar_class: "PC4" }, ["plating"]),
        "shell_thickness",
        "mid-icebelt-plate",
      ).status;
    expect([await statusUnder("bv"), await statusUnder("classnk")]).toEqual(["fail", "not-held"]);
  });
});

describe("a file that size writes", () => {
  const [plate] = research.plates.filter(({ id }) => id === "mid-icebelt-plate");
  const sizedWith = async (thickness, more) => {
    const raw = { ...research, plates: [{ ...plate, thickness }], frames: [], primary_members: [], ...more };
    return written(raw, await size(data, shipOf(raw), { rules: "bv" }));
  };

  test("loses the hull girder's moduli when a plate gets thinner, and keeps them when it gets thicker", async () => {
    const thinner = await sizedWith(30);
    expect(checkIn(await checkShip(thinner, "bv"), "normal_stress", "midship").status).toBe("missing-input");
    expect((await sizedWith(10)).sections).toEqual(research.sections);
  });

  test("does not get a stale value back from the defaults", async () => {
    const sections = research.sections.map(({ shear_flow: _, ...others }) => others);
    const ship = await sizedWith(30, { sections, defaults: { sections: { shear_flow: 0.000075 } } });
    expect(shipOf(ship).lists.sections.filter(({ inputs }) => "shear_flow" in inputs)).toEqual([]);
  });
});

describe("what size and highest claim is what a fresh check of the design facts gives", () => {
  const ONLY = { only: ["hull"] };
  const CLASSES = ["IA Super", "IA", "IB", "IC"];
  const catalogue = ["T 180x9+60x10", "T 240x10+80x12", "T 320x12+100x14", "T 425x13+120x18", "T 550x16+160x22"].map(
    (profile) => ({ profile }),
  );
  const designs = fc.record({
    baltic_class: fc.constantFrom(...CLASSES.slice(1)),
    thickness: fc.integer({ min: 16, max: 24 }),
    height: fc.integer({ min: 240, max: 400 }),
    span: fc.constantFrom(1.6, 2.4, 4, 7),
    bulkhead: fc.constantFrom(9, 10, 12),
    web: fc.integer({ min: 560, max: 900 }),
    typed: fc.boolean(),
  });

  /** The ship as facts, and with every consequence and result typed in as it holds for the ship as built. */
  function shipsOf({ baltic_class, thickness, height, span, bulkhead, web, typed }) {
    const steel = { attached_plate: "P", yield_stress: 355 };
    const facts = {
      ...baltic,
      baltic_class,
      ice_belts: [],
      plates: [{ id: "P", region: "bow", framing_angle: 90, spacing: 0.35, yield_stress: 355, thickness }],
      frames: [
        {
          id: "F",
          ...steel,
          span,
          end_condition: "continuous",
          profile: "tee",
          web_height: height,
          web_thickness: 12,
          flange_width: 100,
          flange_thickness: 14,
        },
        { id: "BHD", ...steel, span, plate_in_lieu: true, profile: "flat", web_thickness: bulkhead },
      ],
      primary_members: [
        {
          id: "S",
          ...steel,
          role: "stringer",
          spacing: 2.4,
          span: 2.1,
          profile: "tee",
          web_height: web,
          web_thickness: 14,
          flange_width: 150,
          flange_thickness: 16,
        },
      ],
    };
    if (!typed) return [facts, facts];
    const [frame, bhd] = facts.frames;
    const slots = { penetrating_frame_height: height + 14, fitted_shear_area: ((web - height - 14) * 14) / 100 };
    const frames = [
      { ...frame, plate_thickness: thickness, fitted_shear_area: (height * 12) / 100 },
      { ...bhd, web_height: height },
    ];
    return [
      facts,
      { ...facts, frames, primary_members: [{ ...facts.primary_members[0], plate_thickness: thickness, ...slots }] },
    ];
  }

  const outcomes = ({ verdict, checks }) => [
    verdict,
    checks.map(({ name, subject, status, utilisation }) => [name, subject, status, utilisation?.toFixed(6)]),
  ];

  test("for size", { timeout: 120_000 }, async () => {
    const verdicts = new Set();
    const property = fc.asyncProperty(designs, async (design) => {
      const [facts, raw] = shipsOf(design);
      const result = await size(data, shipOf(raw), { rules: "fsicr", catalogue });
      const sizes = result.members
        .filter(({ after }) => after)
        .map(({ id, kind, after }) => ({ id, kind, changes: after.inputs }));
      const fresh = await checkShip(applySizes(data.vocabulary, facts, sizes), "fsicr");
      expect(result.ship_verdict).toBe(fresh.verdict);
      expect(outcomes(await checkShip(written(raw, result), "fsicr"))).toEqual(outcomes(fresh));
      verdicts.add(fresh.verdict);
    });
    await fc.assert(property, { seed: 27, numRuns: 10, endOnFailure: true });
    expect([...verdicts].sort()).toEqual(["fail", "pass"]);
  });

  test("for highest", { timeout: 120_000 }, async () => {
    const property = fc.asyncProperty(designs, fc.constantFrom(3.2, 3.45, 3.6), async (design, z) => {
      const [facts, raw] = shipsOf(design);
      // The framing of the midbody reaches down to 3.6 m, and for IA Super to 2.9 m.
      const low = {
        ...facts.frames[0],
        id: "low",
        attached_plate: null,
        region: "midbody",
        framing_angle: 90,
        spacing: 0.7,
        span: 2.4,
        height_above_base: z,
        plate_thickness: 12,
        web_height: 120,
      };
      const ship = shipOf({ ...raw, frames: [...raw.frames, { ...low, span_in_ice_zone: 0.3 }] });
      const { classes } = await highest(data, ship, { rules: "fsicr", ...ONLY });
      for (const [index, baltic_class] of CLASSES.entries()) {
        const part = index < CLASSES.indexOf(design.baltic_class) ? {} : { span_in_ice_zone: 0.3 };
        const fresh = await checkShip(
          { ...facts, baltic_class, frames: [...facts.frames, { ...low, ...part }] },
          "fsicr",
          ONLY,
        );
        expect(classes[index].verdict).toBe(fresh.verdict);
      }
    });
    await fc.assert(property, { seed: 27, numRuns: 6, endOnFailure: true });
  });
});
