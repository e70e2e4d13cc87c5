import { expect, test } from "vitest";
import { checkShip, example, shortExample } from "../support.ts";

const SHIPS = [
  ["research-ship.yaml", "bv"],
  ["icebreaker.yaml", "bv"],
  ["pc6-bulb.yaml", "bv"],
  ["baltic-ship.yaml", "fsicr"],
];

test.each(SHIPS)("%s passes %s as a whole ship, with the figures of its released form", async (name, rules) => {
  const short = await checkShip(shortExample(name), rules, { wholeShip: true });
  expect(short.checks.filter(({ status }) => !["pass", "manual", "not-applicable"].includes(status))).toEqual([]);
  expect([short.verdict, short.coverage.gaps]).toEqual(["pass", []]);
  const released = await checkShip(example(name), rules);
  expect(released.verdict).toBe("pass");
  for (const { name: check, subject, utilisation } of released.checks.filter((row) => row.utilisation))
    expect(short.checks.find((row) => row.name === check && row.subject === subject).utilisation).toBeCloseTo(
      utilisation,
      2,
    );
});

const baltic = example("baltic-ship.yaml");
const gapsOf = async (ship, rules = "fsicr") => {
  const { verdict, coverage } = await checkShip(ship, rules, { wholeShip: true });
  return [verdict, coverage.gaps.map(({ area }) => area)];
};
const only = (role) => baltic.primary_members.filter((member) => member.role === role);

test("a whole ship lists a web frame, a stringer and a propulsion line", async () => {
  const bare = { ...baltic, primary_members: [], propulsion_lines: [] };
  expect(await gapsOf(bare)).toEqual(["incomplete", ["web frames", "stringers", "propulsion lines"]]);
  expect((await checkShip(bare, "fsicr")).verdict).toBe("pass");
  expect(await gapsOf(example("icebreaker.yaml"), "bv")).toEqual(["incomplete", ["web frames", "stringers"]]);
});

test("stringers may be declared absent, but not the web frames that carry longitudinals", async () => {
  expect(await gapsOf({ ...baltic, primary_members: only("web frame"), absent_areas: ["stringers"] })).toEqual([
    "pass",
    [],
  ]);
  const [verdict] = await gapsOf({ ...baltic, primary_members: only("stringer"), absent_areas: ["web frames"] });
  expect(verdict).toBe("incomplete");
});

test("a result says first that the machinery lowers the ship's class", async () => {
  const ship = { ...example("research-ship.yaml"), polar_category: null };
  const cautionsWith = async (machinery_polar_class) =>
    (await checkShip({ ...ship, machinery_polar_class }, "bv")).cautions;
  expect(await cautionsWith("PC7")).toEqual([
    "The ship's class is PC7, not PC5, because machinery_polar_class is PC7.",
  ]);
  expect(await cautionsWith("PC4")).toBeUndefined();
});
