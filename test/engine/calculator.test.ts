import fc from "fast-check";
import { expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { generate } from "../../engine/answers/calculator/generate.ts";
import { NoValue } from "../../engine/common/no-value.ts";
import { combinations } from "../../engine/interpreter/6-select/combinations.ts";
import { exampleSubject, examplesOf } from "../../tools/authoring/lint/examples.ts";
import { byHand, varyingPlates } from "../../tools/project/bench/by-hand.ts";
import { ask, data } from "../support.ts";
import { withValue } from "./toy.ts";

const inputs = ["polar_class", "displacement", "area", "spacing", "span", "yield_stress", "framing_angle", "protected"];
const plating = calculator(data, { rules: "bv@2026-01-01", inputs, values: ["nonbow_force", "required_thickness"] });
const plate = {
  polar_class: "PC5",
  displacement: 13687,
  area: "Mi",
  spacing: 0.4,
  span: 2,
  yield_stress: 355,
  framing_angle: 90,
  protected: true,
};

test("it reads units and words, and refuses what a ship file would", () => {
  expect(plating(plate).nonbow_force).toBeCloseTo(4.33 * 3.1 * 13687 ** 0.64, 9);
  expect(plating({ ...plate, spacing: "400 mm", framing_angle: "transverse" })).toEqual(plating(plate));
  expect(() => plating({ ...plate, spacing: 400 })).toThrow('Did you mean "400 mm"?');
  expect(() => plating({ ...plate, spacing: Number.NaN })).toThrow("not a number");
  expect(() => plating({ ...plate, span: undefined })).toThrow("needs span");
  expect(() => plating({ ...plate, area: "Mb" })).toThrow("not-applicable");
  expect(() => calculator(data, { rules: "bv", inputs: ["spaceing"], values: ["required_thickness"] })).toThrow(
    'Did you mean "spacing"?',
  );
});

test("the benchmark's plates never need the interpreter", () => {
  const { root, scopes } = data.program(data.edition(data.rulebook("bv"), []));
  const scope = scopes.get("plate");
  const variables = new Map(inputs.map((name) => [name, scope.inputs.get(name) ?? root.inputs.get(name)]));
  const quick = generate(variables, [scope.values.get("required_thickness")], []);
  for (const each of varyingPlates(200))
    expect(quick(each)?.required_thickness).toBeCloseTo(byHand(each).required_thickness, 9);
});

test("a step that is not finite is never hidden", () => {
  const quick = calculator(withValue("min(1 / x, 20)").data, { rules: "toy", inputs: ["x"], values: ["v"] });
  expect(quick({ x: 0.5 })).toEqual({ v: 2 });
  expect(() => quick({ x: 0 })).toThrow("no finite value");
});

test("it agrees with the interpreter on random plates", async () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  const plates = fc.record({
    polar_class: fc.constantFrom("PC1", "PC4", "PC7"),
    displacement: number(500, 300000),
    area: fc.constantFrom("Mi", "Ml", "Si", "BIl", "BIb"),
    spacing: number(0.2, 2),
    span: number(1, 6),
    yield_stress: number(235, 500),
    framing_angle: number(0, 90),
    protected: fc.boolean(),
  });
  const agrees = async (given) =>
    void expect(plating(given).required_thickness).toBe((await ask("required_thickness", "bv", given)).values[0].value);
  await fc.assert(fc.asyncProperty(plates, agrees), { seed: 2, numRuns: 200 });
});

test.each(data.rulebookIds)("generated code agrees with the interpreter on every worked example of %s", (id) => {
  const rulebook = data.rulebook(id);
  const program = data.program(data.edition(rulebook, combinations(rulebook).at(-1)));
  let answered = 0;
  for (const placed of examplesOf(program.edition)) {
    const subject = exampleSubject(program, placed);
    const owners = [...new Set([subject, subject.run.root])];
    const given = owners.flatMap(({ kind, inputs }) =>
      Object.entries(inputs).map(([name, value]) => [
        `${kind.id} ${name}`,
        program.scopes.get(kind.id).inputs.get(name),
        value,
      ]),
    );
    for (const name of Object.keys(placed.example.expect ?? {})) {
      const definition = program.scopes.get(subject.kind.id).values.get(name) ?? program.root.values.get(name);
      const quick = generate(
        new Map(given),
        [definition],
        Object.keys(subject.run.ship.lists),
      )(Object.fromEntries(given.map(([key, , value]) => [key, value])));
      const { outcome } = subject.read(definition);
      if (quick || outcome instanceof NoValue)
        expect([name, quick?.[name]]).toEqual([name, outcome instanceof NoValue ? undefined : outcome]);
      if (quick) answered += 1;
    }
  }
  expect(answered).toBeGreaterThan(10);
});

test('a heading "true" covers that text on the quick path too', () => {
  const rows = [
    ["true", 1],
    ["any", 2],
  ];
  const { data } = withValue('t(x > 0 ? "true" : "other")', [{ id: "t", row_keys: ["k"], columns: ["c"], rows }]);
  const quick = calculator(data, { rules: "toy@2020-01-01", inputs: ["x"], values: ["v"] });
  expect([quick({ x: 1 }).v, quick({ x: -1 }).v]).toEqual([1, 2]);
});
