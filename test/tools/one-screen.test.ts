// What the terminal shows without --all.
import { describe, expect, test } from "vitest";
import { highest, size, sweep } from "../../tools/design/index.ts";
import { highestDocument } from "../../tools/documents/design/highest-text.ts";
import { sizeDocument } from "../../tools/documents/design/size-text.ts";
import { sweepDocument } from "../../tools/documents/design/sweep-text.ts";
import { checkDocument } from "../../tools/documents/text/check.ts";
import { writeText } from "../../tools/documents/writers/text.ts";
import { checkShip, data, example, shipOf } from "../support.ts";

const research = example("research-ship.yaml");
const screenOf = (document, width = 100) => writeText(document, width).trimEnd();
const checked = async (ship, rules, options) => screenOf(checkDocument(await checkShip(ship, rules, options)));
const withoutWrapping = (text) => text.replace(/\s+/g, " ");

describe.each([60, 100])("at %d columns, no more than 40 lines are printed", (width) => {
  const linesOf = (document) => screenOf(document, width).split("\n").length;
  const { machinery_parts: _, ...lacking } = research;
  const troubled = {
    ...lacking,
    polar_class: "PC2",
    plates: research.plates.map((plate) => ({ ...plate, grade: "DH32", yield_stress: 355 })),
  };

  test.each([
    ["bv", research],
    ["classnk", example("icebreaker.yaml")],
    ["fsicr", example("baltic-ship.yaml")],
    ["rs", example("rs-arc5.yaml")],
    ["bv", troubled],
  ])("by check under %s", async (rules, ship) => {
    expect(linesOf(checkDocument(await checkShip(ship, rules)))).toBeLessThanOrEqual(40);
  });

  test("by size, highest and sweep", async () => {
    const ship = shipOf(example("baltic-ship.yaml"));
    expect(linesOf(sizeDocument(await size(data, ship, { rules: "fsicr" })))).toBeLessThanOrEqual(40);
    expect(linesOf(highestDocument(await highest(data, ship, { rules: "fsicr" })))).toBeLessThanOrEqual(40);
    const swept = await sweep(data, "nonbow_force", {
      rules: "bv",
      given: { polar_class: "PC5" },
      over: ["displacement=10000..110000:1000"],
    });
    expect(linesOf(sweepDocument(swept))).toBeLessThanOrEqual(40);
    expect(screenOf(sweepDocument(swept), width)).toMatch(/ 10000 .* 110000 .*more, which --all lists/s);
    expect(screenOf(sweepDocument(swept, { all: true })).match(/^ +\d+000 /gm)).toHaveLength(101);
  });
});

test("a count is never the closest check, and what is left out is counted", async () => {
  const result = await checkShip(research, "bv");
  const text = screenOf(checkDocument(result));
  expect(text).toMatch(/Governing members, closest first\n.*\n +stem-plate +Shell plate thickness/);
  expect(text).not.toContain("Number of ice boxes");
  expect(withoutWrapping(text)).toContain(`${result.assumptions.length} assumptions`);
  expect(screenOf(checkDocument(result, { all: true }), 200)).toContain("Number of ice boxes");
  expect(await checked(research, "bv", { only: ["sea-inlets"] })).not.toContain("Number of ice boxes");
});

test("the input that would decide most is named", async () => {
  const { displacement: _, ...ship } = research;
  expect(await checked(ship, "bv", { only: ["plating"] })).toContain("Give displacement first");
});

test("a doubtful reading is spelt out where a governing result depends on it", async () => {
  const ship = { ...example("pc6-bulb.yaml"), bow_form: "vertical", bulb: false };
  const plates = ship.plates.filter(({ area, on_bulb }) => area === "B" && !on_bulb);
  expect(withoutWrapping(await checked({ ...ship, plates }, "classnk", { only: ["plating"] }))).toMatch(
    /Doubtful readings.*0\.64/,
  );
  expect(await checked(research, "classnk", { only: ["plating"] })).not.toContain("0.64");
});

test("an input that every member would get from one of the ship's is asked for by that name", async () => {
  const plates = [
    {
      id: "P",
      x_from_aft: 60,
      height_above_base: 7,
      framing_angle: 90,
      spacing: 0.4,
      span: 2,
      thickness: 20,
      grade: "DH36",
    },
  ];
  const { bow_intermediate_boundary: _, ...ship } = { ...research, plates, frames: [], primary_members: [] };
  const { checks } = await checkShip(ship, "bv", { only: ["plating"] });
  expect(checks.find(({ name }) => name === "shell_thickness").missing).toContain("bow_intermediate_boundary");
});
