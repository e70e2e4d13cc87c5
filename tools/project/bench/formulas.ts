import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import type { openRules } from "../../frontends/library.ts";
import { type Answer, byHand, type Plate, varyingPlates } from "./by-hand.ts";
import { atMost, faster, inTurns, type Measure, pair, scaled } from "./measure.ts";
import { type Contender, mathjs, publicodes, zen } from "./rivals.ts";

type Thickness = Pick<Answer, "required_thickness">;
type Timed = (plate: Plate) => Thickness | Promise<Thickness>;

const PLATES = varyingPlates(scaled(500));

async function expectAgreement(name: string, contender: Contender): Promise<void> {
  for (const plate of PLATES) {
    const [got, expected] = [await contender(plate), byHand(plate)];
    const agrees = (key: keyof Answer): boolean => Math.abs(got[key] / expected[key] - 1) < 1e-6;
    if (!agrees("nonbow_force") || !agrees("required_thickness"))
      throw new Error(`${name} gives ${JSON.stringify(got)} for ${JSON.stringify(plate)}`);
  }
}

/** Microseconds a call. */
async function timeOf(contender: Timed, passes: number): Promise<number> {
  let sum = 0;
  const start = performance.now();
  for (let pass = 0; pass < passes; pass += 1) {
    for (const plate of PLATES) {
      const answer = contender(plate);
      sum += (answer instanceof Promise ? await answer : answer).required_thickness;
    }
  }
  const elapsed = performance.now() - start;
  // The sum is used, so that the work cannot be optimised away.
  return sum > 0 ? (1000 * elapsed) / (passes * PLATES.length) : Number.NaN;
}

/** Times the library on the plating formulas, against other ways of evaluating them. */
export async function measureFormulas(): Promise<Measure[]> {
  const built: { openRules: typeof openRules } = await import(pathToFileURL(join(PACKAGE_ROOT, "dist/index.js")).href);
  const inputs = Object.keys(PLATES[0] ?? {});
  const [library, rules] = [built.openRules(), "bv@2026-01-01"];
  const ours = library.calculator({
    rules,
    inputs,
    values: ["nonbow_force", "required_thickness"],
  }) as unknown as Contender;
  const others = { mathjs: mathjs(), zen: zen(), publicodes: publicodes() };
  for (const [name, contender] of Object.entries({ ours, ...others })) await expectAgreement(name, contender);
  const ask = async (name: string, given: Partial<Plate>): Promise<number> =>
    (await library.query(name, { rules, given })).values[0]?.value as number;
  await expectAgreement("query", async (plate) => ({
    nonbow_force: await ask("nonbow_force", { polar_class: plate.polar_class, displacement: plate.displacement }),
    required_thickness: await ask("required_thickness", plate),
  }));
  const query: Timed = (given) =>
    library
      .query("required_thickness", { rules, given })
      .then(({ values }) => ({ required_thickness: values[0]?.value as number }));
  // A machine's speed drifts, so these two take many short turns, with no other engine's garbage between them.
  const close = await inTurns(45, { query: () => timeOf(query, 4), mathjs: () => timeOf(others.mathjs, 4) });
  const times = await inTurns(9, {
    hand: () => timeOf(byHand, 400),
    ours: () => timeOf(ours, 400),
    mathjs: () => timeOf(others.mathjs, 20),
    zen: () => timeOf(others.zen, 1),
    publicodes: () => timeOf(others.publicodes, 1),
  });
  const beats = (label: string, other: number, least: number): Measure =>
    faster(`Calculator against ${label}`, pair(times.ours, other, "µs"), other / times.ours, least);
  return [
    atMost(
      "Warm query against mathjs's evaluate",
      pair(close.query, close.mathjs, "µs"),
      close.query / close.mathjs,
      5,
    ),
    atMost("Calculator against hand-written code", pair(times.ours, times.hand, "µs"), times.ours / times.hand, 5),
    beats("mathjs's evaluate", times.mathjs, 1),
    beats("GoRules ZEN", times.zen, 50),
    beats("Publicodes", times.publicodes, 50),
  ];
}
