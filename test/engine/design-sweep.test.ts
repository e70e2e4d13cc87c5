import { expect, test } from "vitest";
import { sweep } from "../../tools/design/sweep.ts";
import { ask, data, example, shipOf } from "../support.ts";

const PLATE = { polar_class: "PC5", displacement: 13687, area: "Mi", framing_angle: 90, span: 2, yield_stress: 355 };
const run = (over, { name = "required_thickness", given = PLATE, ...options } = {}) =>
  sweep(data, name, { rules: "bv", given, over, ...options });
const except = (name) => Object.fromEntries(Object.entries({ ...PLATE, spacing: 0.4 }).filter(([key]) => key !== name));

test.each([
  ["spacing=0.3..0.8:0.1", [0.3, 0.4, 0.5, 0.6, 0.7, 0.8]],
  ["spacing=300..450:50 mm", [0.3, 0.35, 0.4, 0.45]],
  ["spacing=0.3 m..45 cm:50 mm", [0.3, 0.35, 0.4, 0.45]],
  ["spacing=0.7..0.4:0.1", [0.7, 0.6, 0.5, 0.4]],
  ["spacing=0.3..0.55:0.1", [0.3, 0.4, 0.5]],
  ["spacing=0.3..0.4", [0.3, 0.31, 0.32, 0.33, 0.34, 0.35, 0.36, 0.37, 0.38, 0.39, 0.4]],
  ["spacing=0.4..0.4", [0.4]],
  ["spacing=0.35, 600 mm", [0.35, 0.6]],
])("%s has exactly its steps", async (over, values) => {
  expect((await run([over])).points.map(({ at }) => at[0])).toEqual(values);
});

test("a long run of steps does not drift", async () => {
  const { over } = await run(["spacing=0.1..1.1:0.001"]);
  expect(over[0].values).toEqual(Array.from({ length: 1001 }, (_, index) => (100 + index) / 1000));
});

test("each point of two axes is what a query gives", async () => {
  const { points, unit } = await run(["spacing=0.3,0.6", "polar_class"], {
    given: Object.fromEntries(Object.entries(PLATE).slice(1)),
  });
  expect([points.length, unit]).toEqual([14, "mm"]);
  for (const { at, value } of points)
    expect(value).toBe(
      (await ask("required_thickness", "bv", { ...PLATE, spacing: at[0], polar_class: at[1] })).values[0].value,
    );
});

test("a point without a value has its status, and no number", async () => {
  const { points, verdict } = await run(["area=Mi,Mb,B"], { given: except("area") });
  expect(points.map(({ status, value }) => [status, value === null])).toEqual([
    ["computed", false],
    ["not-applicable", true],
    ["missing-input", true],
  ]);
  expect(verdict).toBe("incomplete");
});

test("a check gives its utilisation and status", async () => {
  const required = (await ask("required_thickness", "bv", except(""))).values[0].value;
  const { points, verdict } = await run(["thickness=10,40"], { name: "shell_thickness", given: except("") });
  expect(points).toMatchObject([
    { value: required / 10, status: "fail" },
    { value: required / 40, status: "pass" },
  ]);
  expect(verdict).toBe("fail");
});

test("it runs over every edition, and says where one is not held", async () => {
  const ship = shipOf(example("research-ship.yaml"));
  const all = await run(["edition"], { name: "bow_force", rules: "classnk", given: {}, ship });
  expect(all.over[0].values.slice(0, 3)).toEqual(["classnk@2017-06-30", "classnk@2017-07-01", "classnk@2021-01-01"]);
  expect(all.editions.map(({ amendments }) => amendments.length)).toEqual(all.points.map((_, index) => index));
  const listed = await run(["edition=2020-01-01,2026-01-01,fsicr"], { name: "bow_force", given: {}, ship });
  expect(listed.points.map(({ subject, status }) => `${subject} ${status}`)).toEqual([
    "ship not-held",
    "ship computed",
    "ship not-applicable",
  ]);
});

test("an input that the value never reads is pointed out", async () => {
  expect((await run(["persons_on_board=10,20"], { given: except("") })).warnings).toEqual([
    "No formula of required_thickness reads persons_on_board.",
  ]);
});

test.each([
  [["spacing=0.3..0.8:0.000000001"], /500000001 points, and the limit is 10000/],
  [["spacing=0.1..2:0.001", "grade"], /17109 points/],
  [["spacing=0.3..0.8:0"], /step must be above 0/],
  [["spacing=0.3..0.8:50"], /step is longer than the range/],
  [["spacing=300..800:50"], /Did you mean "300 mm"/],
  [["spacing=300..800:50 kg"], /cannot be in "kg"/],
  [["spacing=0.3..:0.1"], /FROM..TO:STEP/],
  [["spacing"], /give its values/],
  [["spaceing=1,2"], /Did you mean "spacing"/],
  [["grade=A,Z"], /grade cannot be "Z"/],
  [["span=1,2"], /span is given twice/],
  [["grade", "protected", "exposure"], /one or two things/],
])("%j is refused", async (over, message) => {
  await expect(run(over)).rejects.toThrow(message);
});

test("the limit counts each member's points", async () => {
  const ship = shipOf(example("research-ship.yaml"));
  await expect(run(["spacing=0.1..2:0.001"], { ship, given: {} })).rejects.toThrow(/Pick one with --subject/);
});
