import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import type { openRules } from "../../frontends/library.ts";
import { type Answer, byHand, varyingPlates } from "./by-hand.ts";
import { atMost, figure, inTurns, type Measure } from "./measure.ts";
import { type Contender, mathjs, publicodes, zen } from "./rivals.ts";

const PLATES = varyingPlates(500);

async function expectAgreement(name: string, contender: Contender): Promise<void> {
  for (const plate of PLATES) {
    const [got, expected] = [await contender(plate), byHand(plate)];
    const agrees = (key: keyof Answer): boolean => Math.abs(got[key] / expected[key] - 1) < 1e-6;
    if (!agrees("nonbow_force") || !agrees("required_thickness"))
      throw new Error(`${name} gives ${JSON.stringify(got)} for ${JSON.stringify(plate)}`);
  }
}

/** Microseconds a call. */
async function timeOf(contender: Contender, passes: number): Promise<number> {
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

export async function measureFormulas(): Promise<Measure[]> {
  const built: { openRules: typeof openRules } = await import(pathToFileURL(join(PACKAGE_ROOT, "dist/index.js")).href);
  const inputs = Object.keys(PLATES[0] ?? {});
  const ours = built.openRules().calculator({
    rules: "bv@2026-01-01",
    inputs,
    values: ["nonbow_force", "required_thickness"],
  }) as unknown as Contender;
  const others = { mathjs: mathjs(), zen: zen(), publicodes: publicodes() };
  for (const [name, contender] of Object.entries({ ours, ...others })) await expectAgreement(name, contender);
  const times = await inTurns(9, {
    hand: () => timeOf(byHand, 400),
    ours: () => timeOf(ours, 400),
    mathjs: () => timeOf(others.mathjs, 10),
    zen: () => timeOf(others.zen, 1),
    publicodes: () => timeOf(others.publicodes, 1),
  });
  const against = (name: keyof typeof times): string => `${figure(times.ours)} µs, ${figure(times[name])} µs`;
  const faster = (label: string, name: keyof typeof times, least: number): Measure => ({
    work: `Calculator against ${label}`,
    figures: against(name),
    result: `${figure(times[name] / times.ours)}× faster`,
    target: `${least > 1 ? "≥" : ">"} ${least}×`,
    met: times[name] / times.ours > least,
  });
  return [
    atMost("Calculator against hand-written code", against("hand"), times.ours / times.hand, 5),
    faster("mathjs's evaluate", "mathjs", 1),
    faster("GoRules ZEN", "zen", 50),
    faster("Publicodes", "publicodes", 50),
  ];
}
