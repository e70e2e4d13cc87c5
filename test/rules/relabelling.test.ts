// Relabelling a member against its position never turns a fail into a pass, and the true label raises no alarm.
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkIn, checkShip, data, example } from "../support.ts";

const RUNS = { seed: 1207, numRuns: 20 };
const share = fc.integer({ min: 1, max: 999 }).map((n) => n / 1000);
const choicesOf = (kind, input) => data.vocabulary.kinds.get(kind).inputs.get(input).choices;

const PLATE = { framing_angle: 90, spacing: 0.4, span: 2, yield_stress: 355, protected: true, corrosion_addition: 2.5 };
const FRAME = {
  ...PLATE,
  profile: "flat",
  web_thickness: 40,
  plate_thickness: 45,
  fixed_ends: 2,
  end_brackets: false,
  corrosion_addition: 1,
  plate_corrosion_addition: 2.5,
};

/** For each list: a member that passes anywhere, and the sizes to try on the one under test, strongest first. */
const LISTS = {
  plates: {
    only: "plating",
    sound: { ...PLATE, thickness: 90 },
    sizes: [36, 28, 22, 18, 15, 12, 9, 6].map((thickness) => ({ thickness })),
  },
  frames: {
    only: "frames",
    sound: { ...FRAME, web_height: 520 },
    sizes: [280, 200, 150, 110, 80, 50].map((web_height) => ({ web_height })),
  },
};

/** The ship fails narrowly under the true label; no other may pass. Says whether there was a failure to try. */
async function tryLabels(rules, ship, list, anchor, place, truth, others) {
  const { only, sound, sizes } = LISTS[list];
  const run = (fields) =>
    checkShip(
      {
        ...ship,
        plates: [],
        frames: [],
        primary_members: [],
        [list]: [
          { id: "A", ...sound, ...anchor },
          { id: "X", ...sound, ...place, ...fields },
        ],
      },
      rules,
      { only: [only] },
    );
  const strong = await run(truth);
  expect(strong.checks.filter(({ fields }) => fields)).toEqual([]);
  for (const size of strong.verdict === "pass" ? sizes : []) {
    if ((await run({ ...truth, ...size })).verdict !== "fail") continue;
    for (const label of others)
      expect((await run({ ...label, ...size })).verdict, JSON.stringify([label, size])).not.toBe("pass");
    return true;
  }
  return false;
}

async function holds(arbitraries, attempt) {
  let tried = 0;
  await fc.assert(
    fc.asyncProperty(fc.record(arbitraries), async (each) => {
      tried += Number(await attempt(each));
    }),
    RUNS,
  );
  expect(tried).toBeGreaterThan(RUNS.numRuns / 4);
}

const list = fc.constantFrom("plates", "frames");

async function polar(rules) {
  const base = example("research-ship.yaml");
  const areas = choicesOf("plate", "area");
  const polar_class = fc.constantFrom("PC4", "PC5", "PC6", "PC7");
  await holds(
    {
      list,
      polar_class,
      icebreaker: fc.boolean(),
      along: share,
      up: share,
      second: fc.constantFrom(...areas),
      round: fc.nat(2),
    },
    ({ list, along, up, second, round, ...notation }) => {
      const x = along * base.length;
      const z = Math.max(0, up * (base.draught + 3) - 2);
      const d = base.length - x;
      const region =
        d <= base.bow_boundary
          ? "B"
          : d <= base.bow_intermediate_boundary
            ? "BI"
            : x <= base.stern_boundary
              ? "S"
              : "M";
      const area = region === "B" ? "B" : region + (z >= base.lower_ice_draught - 1.5 ? "i" : z > 0 ? "l" : "b");
      const others = areas
        .filter((each) => each !== area)
        .map((each, index) => ({ area: each, adjacent_area: index % 3 === round ? second : null }));
      const place = { x_from_aft: x, height_above_base: z, shell_inclination: z > 0 ? 60 : 0 };
      return tryLabels(rules, { ...base, ...notation }, list, { area: "Mi" }, place, { area }, others);
    },
  );
}

async function baltic(rules) {
  const base = example("baltic-ship.yaml");
  await holds(
    { list, baltic_class: fc.constantFrom("IA Super", "IA", "IB", "IC"), along: share },
    ({ list, baltic_class, along }) => {
      const d = (1 - along) * base.length_pp;
      // At the UIWL the bow is 28 m long and the parallel body 72 m. Each boundary lies 0.04 L aft of those, at most 5 or 6 m.
      const overlap = Math.min(0.04 * base.rule_length, baltic_class.startsWith("IA") ? 6 : 5);
      const region = d < 28 + overlap ? "bow" : d < 100 + overlap ? "midbody" : "stern";
      const others = choicesOf(list === "plates" ? "plate" : "frame", "region").filter((each) => each !== region);
      const place = { x_from_aft: along * base.length_pp, height_above_base: base.draught };
      return tryLabels(
        rules,
        { ...base, baltic_class },
        list,
        { region: "midbody" },
        place,
        { region },
        others.map((each) => ({ region: each })),
      );
    },
  );
}

/** The one label that the circular's clauses read of a member is on_bulb. */
async function russian(rules) {
  const base = { ...example("rs-arc5.yaml"), draught: 8 };
  await holds({ ahead: share, up: share, thin: share }, async ({ ahead, up, thin }) => {
    const plate = {
      id: "X",
      x_from_aft: base.length + 0.5 + 4 * ahead,
      height_above_base: 7 * up,
      thickness: 10 + 20 * thin,
    };
    const run = (on_bulb) =>
      checkShip({ ...base, plates: [...base.plates, { ...plate, on_bulb }] }, rules, { only: ["plating"] });
    expect((await run(false)).verdict).toBe("fail");
    return checkIn(await run(true), "bulb_shell_thickness", "X").status === "fail";
  });
}

const PROPERTIES = { bv: polar, classnk: polar, fsicr: baltic, rs: russian };

test.each(data.rulebookIds)(
  "%s: a wrong label never turns a fail into a pass",
  (rules) => PROPERTIES[rules](rules),
  120_000,
);
