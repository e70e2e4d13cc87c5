// Taking something out of a ship file, or adding a way of operating, must not turn a fail into a pass that says nothing.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IceRulesError } from "../../engine/common/problems.ts";
import { checkShip, example } from "../support.ts";

const RUNS = { seed: 12, numRuns: 15 };

const research = example("research-ship.yaml");
const baltic = example("baltic-ship.yaml");
const thruster = { thruster_position: "aft centreline", yield_stress: 355, nominal_stress: 200, peak_stress: 300 };
const SHIPS = {
  bv: [research, example("icebreaker.yaml"), example("pc6-bulb.yaml")],
  classnk: [research, example("icebreaker.yaml")],
  fsicr: [baltic],
  rs: [example("rs-arc5.yaml")],
};

/** Optional inputs that raise a requirement, so that a ship can fail by one of them. */
const RAISING = [
  { adjacent_area: "BIi" },
  { on_stem: true },
  { on_transom: true },
  { corrosion_addition: 6 },
  { agreed_area_factor: 1.5 },
  { web_angle: 45 },
  { plate_yield_stress: 235 },
  { flange_offset: 35 },
];

const listsOf = (ship) => Object.keys(ship).filter((key) => ship[key]?.[0]?.id);
const pick = (items, index) => items[index % items.length];
const without = (record, name) => Object.fromEntries(Object.entries(record).filter(([key]) => key !== name));
const withMember = (ship, list, member, next) => ({
  ...ship,
  [list]: ship[list].flatMap((each) => (each === member ? next : each)),
});

/** A ship that is refused has not passed. */
async function outcome(ship, rules) {
  try {
    return await checkShip(ship, rules);
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
  }
}

/** A member of an example ship with a number moved or an optional input added, until the ship fails. */
async function failing(rules, [which, where, who, what]) {
  const sound = pick(SHIPS[rules], which);
  for (let step = 0; step < 40; step++) {
    const list = pick(listsOf(sound), where + Math.floor(step / 8));
    const before = pick(sound[list], who);
    const numbers = Object.keys(before).filter((name) => typeof before[name] === "number");
    const moves = numbers.flatMap((name) => [0.6, 1.6].map((factor) => ({ [name]: before[name] * factor })));
    const change = pick([...moves, ...(["plates", "frames"].includes(list) ? RAISING : [])], what + step);
    const member = { ...before, ...change };
    const ship = withMember(sound, list, before, member);
    const result = await outcome(ship, rules);
    // A contradiction is rightly mended by deleting one of its fields.
    if (result?.checks.some(({ status, fields }) => status === "fail" && !fields))
      return { ship, result, list, member, cause: Object.keys(change)[0] };
  }
  return fc.pre(false);
}

const choices = fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99), fc.nat(99));

/** What stands between a result and a full pass: the checks that fail or are undecided, and the gaps. */
const obstaclesIn = ({ checks, coverage }) => [
  ...checks
    .filter(({ status }) => !["pass", "not-applicable", "manual"].includes(status))
    .map(({ subject, name, status }) => `${subject} ${name} ${status}`),
  ...coverage.gaps.map(({ text }) => text),
];

/**
 * The ship is refused, or something still fails, or the result has a new obstacle, or an assumption names what was
 * taken out. Obstacles that the ship had before do not count: under rs some texts are never included.
 */
function expectSaid(before, after, name) {
  const known = new Set(obstaclesIn(before));
  const said =
    after === undefined ||
    after.verdict === "fail" ||
    obstaclesIn(after).some((obstacle) => !known.has(obstacle)) ||
    after.assumptions.some((assumption) => assumption.includes(name));
  expect(said, `Nothing says that ${name} is left out`).toBe(true);
}

describe.each(Object.keys(SHIPS))("under %s", (rules) => {
  test("deleting an input leaves no bare pass", async () => {
    const property = fc.asyncProperty(choices, fc.nat(999), async (choice, index) => {
      const { ship, result, list, member, cause } = await failing(rules, choice);
      for (const name of [cause, pick(Object.keys(member).slice(1), index)])
        expectSaid(result, await outcome(withMember(ship, list, member, without(member, name)), rules), name);
      const name = pick(Object.keys(ship), index);
      expectSaid(result, await outcome(without(ship, name), rules), name);
    });
    await fc.assert(property, RUNS);
  }, 600_000);

  test("deleting a member or its list leaves no bare pass, and the last of an area leaves a gap", async () => {
    const property = fc.asyncProperty(choices, async (choice) => {
      const { ship, result, list, member } = await failing(rules, choice);
      const fewer = await outcome(withMember(ship, list, member, []), rules);
      expectSaid(result, fewer, list);
      expectSaid(result, await outcome(without(ship, list), rules), list);
      if (fewer?.verdict === "pass") expect(fewer.assumptions).not.toEqual(result.assumptions);
      const place = ({ area, region }) => area ?? region;
      if (
        ["plates", "frames"].includes(list) &&
        ship[list].filter((each) => place(each) === place(member)).length === 1
      )
        expect(fewer.coverage.complete).toBe(false);
    });
    await fc.assert(property, RUNS);
  }, 600_000);
});

describe("a further way of operating lowers no requirement", () => {
  const stations = (angle, flare) =>
    [3, 9, 15, 21].map((x, index) => ({
      id: `aft-${index}`,
      x_from_aft: x,
      waterline_angle: angle - 2 * index,
      normal_frame_angle: flare - index,
    }));
  const ways = fc.oneof(
    fc
      .tuple(
        fc.constantFrom("icebreaking_astern", "double_ended"),
        fc.integer({ min: 14, max: 45 }),
        fc.integer({ min: 20, max: 80 }),
      )
      .map(([name, angle, flare]) => ({
        [name]: true,
        icebreaking_astern: true,
        stern_stations: stations(angle, flare),
      })),
    fc
      .integer({ min: 1, max: 14 })
      .map((speed) => ({ shallow_water: true, shallow_water_speed: speed, fore_draught: 7.4 })),
    fc.constant({ icebreaker_escort: true }),
  );
  const polar = fc
    .record({
      polar_class: fc.constantFrom("PC1", "PC2", "PC4", "PC5", "PC6", "PC7"),
      icebreaker: fc.boolean(),
      azimuth_propulsion: fc.boolean(),
    })
    .map((fields) => ({ ...research, ...fields }));
  const azimuthing = fc.constantFrom("IA Super", "IA", "IB", "IC").map((baltic_class) => ({
    ...baltic,
    baltic_class,
    azimuth_propulsion: true,
    use_fsicr_tables: true,
    thruster_impacts: ["T1a", "T2a", "T3a"].map((id) => ({ id, load_case: id, radius: 0.5, ...thruster })),
    thruster_ridges: ["T4a", "T5a"].map((id) => ({ id, load_case: id, projected_area: 9, ...thruster })),
  }));

  test.each([
    ["bv", polar],
    ["classnk", fc.oneof(polar, azimuthing)],
    ["fsicr", azimuthing],
    ["rs", fc.constant({ ...SHIPS.rs[0], stem_area: 10 })],
  ])(
    "under %s",
    async (rules, ships) => {
      const property = fc.asyncProperty(ships, ways, async (ship, way) => {
        const [before, after] = [await checkShip(ship, rules), await checkShip({ ...ship, ...way }, rules)];
        const later = (rows) => new Map(rows.map((row) => [`${row.subject} ${row.name}`, row]));
        const [checks, values] = [later(after.checks), later(after.values)];
        for (const [key, { status }] of later(before.checks))
          if (status === "fail") expect(checks.get(key)?.status, key).not.toMatch(/^(pass|not-applicable|manual)$/);
        for (const [key, { name, value }] of later(before.values)) {
          const demand = /^required_(net_thickness|thickness|shear_area|rudder_thickness)$|_load$|_acceleration$/.test(
            name,
          );
          if (demand && values.has(key))
            expect(Math.abs(values.get(key).value), key).toBeGreaterThanOrEqual(Math.abs(value) * (1 - 1e-9));
        }
      });
      await fc.assert(property, RUNS);
    },
    600_000,
  );
});
