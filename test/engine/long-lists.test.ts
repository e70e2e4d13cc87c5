// Each member of a long list is worked out from its own fields.
import { expect, test } from "vitest";
import { Run } from "../../engine/interpreter/5-evaluate/run.ts";
import { data, example, shipOf, valueIn } from "../support.ts";
import { inputCheckFiles, toy } from "./toy.ts";

const COUNT = 120;

function twoPlates(ship) {
  const program = data.program(data.edition(data.rulebook("bv"), []));
  const scope = program.scopes.get("plate");
  const [first, second] = new Run(program, ship).subjects(scope.kind);
  return (name) => [first, second].map((plate) => plate.read(scope.values.get(name) ?? scope.inputs.get(name)));
}

function platesBySpacing() {
  const plate = { area: "Mi", span: 2, framing_angle: 90, yield_stress: 355, protected: true };
  const plates = Array.from({ length: COUNT }, (_, n) => ({ ...plate, id: `P${n}`, spacing: 0.4 + n / 1000 }));
  return shipOf({ ...example("research-ship.yaml"), plates, frames: [] });
}

test("plates that differ only in spacing have one area factor, and their own thickness", () => {
  const readings = twoPlates(platesBySpacing());
  const [[factor, sameFactor], [thinner, thicker]] = ["area_factor", "required_thickness"].map(readings);
  expect(sameFactor).toEqual(factor);
  expect(thicker.outcome).toBeGreaterThan(thinner.outcome);
});

test("a measured field keeps its own member's assumption", () => {
  const annotations = [{ kind: "assumption", text: "Measured." }];
  const basisOf = (subject, input) => (subject === "P1" && input === "span" ? annotations : undefined);
  const readings = twoPlates({ ...platesBySpacing(), measured: { source: "a drawing", basisOf } });
  expect(readings("span").map((each) => each.annotations)).toEqual([[], annotations]);
});

const inputChecks = (clause) =>
  inputCheckFiles({ for: "post", ...clause }, { post: { a: { title: "A" }, b: { title: "B" } } });
const posts = Array.from({ length: COUNT }, (_, n) => ({ id: `P${n}`, height: 1 + (n % 3), load: 2 }));
const firstThree = ({ values }, name) => values.flatMap((row) => (row.name === name ? row.value : [])).slice(0, 3);

test("a value worked out with another in place still follows each member's own fields", async () => {
  const values = { moment: { formula: "height * load" }, greatest: { formula: "with(moment, load, 5)" } };
  const result = await toy({ clauses: [{ for: "post", values }] }).check({ posts });
  expect(firstThree(result, "greatest")).toEqual([5, 10, 15]);
});

test("an override is compared with what the rules give that member without it", async () => {
  const clauses = [{ for: "post", values: { borne: { formula: "given(a) ? a : b" } } }];
  const checks = { lenient: { fields: ["a"], without: "a", actual: "a", at_least: "rulebook.borne" } };
  const stated = posts.map(({ id, height }) => ({ id, a: 2, b: height }));
  const result = await toy({ clauses, files: inputChecks({ checks }) }).check({ posts: stated });
  const failed = result.checks.filter(({ name }) => name === "lenient").map(({ subject }) => subject);
  expect(failed).toEqual(posts.filter(({ height }) => height > 2).map(({ id }) => id));
});

test("inputs that follow from each other are not settled by the first member to ask", async () => {
  const derives = { a: { from: "load", formula: "b > 0 or load > 1 ? 1 : 0" }, b: { from: "load", formula: "a + 1" } };
  const values = { sum: { formula: "height < 2 ? a + b : b + a" } };
  const sums = async (listed) => {
    const rules = toy({ clauses: [{ for: "post", values }], files: inputChecks({ derives }) });
    const result = await rules.check({ posts: listed });
    return listed.slice(0, 3).map(({ id }) => valueIn(result, "sum", id));
  };
  const alone = await Promise.all(posts.slice(0, 3).map((post) => sums([post])));
  expect(await sums(posts)).toEqual(alone.flat());
  // Read first, b is a + 1, and a is 1 because the load is above 1.
  expect(alone[1]).toEqual([3]);
});
