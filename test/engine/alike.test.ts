// In a long list, what members have in common is worked out once. That may change no answer.
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { Run } from "../../engine/interpreter/5-evaluate/run.ts";
import { data, example, shipOf } from "../support.ts";
import { inputCheckFiles, toy } from "./toy.ts";

const sorting = vi.hoisted(() => ({ on: true }));
vi.mock("../../engine/interpreter/5-evaluate/alike.ts", async (original) => {
  const { sortsOf } = await original();
  return { sortsOf: (...args) => (sorting.on ? sortsOf(...args) : []) };
});

async function alone(work) {
  sorting.on = false;
  try {
    return await work();
  } finally {
    sorting.on = true;
  }
}

const COUNT = 120;
const repeated = (members) =>
  Array.from(
    { length: COUNT },
    (_, n) => members[n] ?? { ...members[n % members.length], id: `${members[0].id}/${n}` },
  );

/** Gives a field another value in some members of a list, or takes it from them. */
function edit(ship, { list, field, every, choice, factor, remove }) {
  const kind = data.vocabulary.lists.get(list);
  const members = ship.lists[list];
  const stated = [...new Set(members.flatMap(({ inputs }) => Object.keys(inputs)))].filter((name) =>
    kind.inputs.has(name),
  );
  const names = field % 3 === 0 ? [...kind.inputs.keys()] : stated;
  const input = kind.inputs.get(names[Math.floor(field / 3) % names.length]);
  const other = (value, n) => {
    if (input.type === "boolean") return n % 2 === 0;
    if (input.type === "choice") return input.choices[(choice + (n % 2)) % input.choices.length];
    if (input.names) return ship.lists.plates[(choice + (n % 3)) % COUNT].id;
    return typeof value === "string" || input.type === "text" ? value : (value ?? 10) * factor * (1 + (n % 3) / 4);
  };
  const edited = members.map(({ id, inputs: { [input.name]: value, ...others } }, n) => {
    const given = n % every > 0 ? value : remove ? undefined : other(value, n);
    return { id, inputs: given === undefined ? others : { ...others, [input.name]: given } };
  });
  return { ...ship, lists: { ...ship.lists, [list]: edited } };
}

const edits = fc.array(
  fc.record({
    list: fc.constantFrom("plates", "frames"),
    field: fc.nat(10_000),
    every: fc.constantFrom(1, 2, 7),
    choice: fc.nat(30),
    factor: fc.constantFrom(0.2, 0.9, 3),
    remove: fc.constantFrom(false, false, true),
  }),
  { minLength: 2, maxLength: 8 },
);

function longShip(file) {
  const ship = shipOf(example(file));
  const { plates, frames } = { ...shipOf(example("research-ship.yaml")).lists, ...ship.lists };
  return { ...ship, lists: { ...ship.lists, plates: repeated(plates), frames: repeated(frames) } };
}

test.each([
  ["research-ship.yaml", "bv"],
  ["pc6-bulb.yaml", "bv"],
  ["icebreaker.yaml", "classnk"],
  ["baltic-ship.yaml", "fsicr"],
  ["rs-arc5.yaml", "rs"],
])("long lists in %s come out under %s as if each member stood alone", async (file, rules) => {
  const long = longShip(file);
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const ship = changes.reduce(edit, long);
      const result = async () => JSON.stringify(await check(data, ship, { rules }), null, 1);
      expect(await result()).toBe(await alone(result));
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 12), endOnFailure: true },
  );
});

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

test("members share only what rests on no field in which they differ", () => {
  const readings = twoPlates(platesBySpacing());
  const [[factor, sameFactor], [thinner, thicker]] = ["area_factor", "required_thickness"].map(readings);
  expect(sameFactor).toBe(factor);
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
  const result = () => toy({ clauses: [{ for: "post", values }], files: inputChecks({ derives }) }).check({ posts });
  expect(await result()).toEqual(await alone(result));
});
