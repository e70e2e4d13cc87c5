// The first two pages of the calculation report, and the gauging sheet.
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { writeText } from "../../tools/documents/writers/text.ts";
import { gaugingUnder } from "../../tools/figures/gauging.ts";
import { DISK } from "../../tools/files/disk/files.ts";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import check from "../../tools/operations/check.ts";
import { perform } from "../../tools/operations/operation.ts";
import { checkShip, data, scratch, shipOf } from "../support.ts";

const PANEL = {
  area: "Mi",
  framing_angle: 90,
  spacing: 0.4,
  span: 2,
  protected: true,
  grade: "DH32",
  material_class: "II",
  exposure: "weather",
};
const FRAME = { id: "F", ...PANEL, profile: "HP 240x12", attached_plate: "P", fixed_ends: 2, end_brackets: false };
const SHIP = {
  contract_date: "2026-03-01",
  polar_class: "PC6",
  displacement: 12000,
  length: 120,
  draught: 7,
  lower_ice_draught: 5,
  bow_boundary: 24,
  bow_intermediate_boundary: 42,
  stern_boundary: 18,
  frame_spacings: [{ from: 0, spacing: "600 mm" }],
  plates: [
    { id: "P", ...PANEL, thickness: 13.5 },
    { id: "thick", ...PANEL, thickness: 16 },
  ],
  frames: [FRAME],
};
const OPTIONS = { rules: "bv", only: ["plating", "frames", "loads"] };

// NR527 Sec 2, 4.4 and 6.2.1 for plate P, with 0.45 for the area and 1.4 for the peak pressure.
const force = 4.33 * 2.4 * 12000 ** 0.64;
const width = force / (9.451 * 1.17 * force ** 0.61);
const net =
  (15.8 * 0.4 * Math.sqrt((0.45 * 1.4 * force) / (width * (width / 3.6)) / 315)) / (1 + 0.4 / (2 * (width / 3.6)));

const answerFor = (ship, options = OPTIONS) =>
  perform(check, { ship, ...options }, { data, version: "0", files: DISK });

async function pagesOf(ship, options) {
  const report = await (await answerFor(ship, options)).document("html");
  return writeText(report, 200).split(/^-{72}$/m);
}

test("the first page has the class and the loads, and the second the governing members by area", async () => {
  const [first, second, rest] = await pagesOf(SHIP);
  expect(first).toMatch(/Polar class +PC6/);
  expect(first).toContain(`${force.toFixed(1)} kN`);
  // The midbody runs from the stern's boundary to 120 − 42 m, which are frames 18 / 0.6 and 78 / 0.6.
  expect(second.replaceAll("\n", " ")).toContain("x 18.0 to 78.0 m (frames 30 to 130)");
  expect(second).toMatch(new RegExp(`P, of 2 .* t ≥ ${(net + 2).toFixed(3)} mm +13.5 mm +DH32`));
  expect(second).toContain("HP 240x12");
  expect(rest).not.toMatch(/ if [^,\n]*given/);
});

test("an assumption that could change the verdict comes first, and a derivation is no assumption", async () => {
  const [first] = await pagesOf(SHIP);
  expect(first).toMatch(/could change the verdict\s+- icebreaker is not given/);
  expect(first).not.toContain("water is not given");
  const { assumptions, notes } = await checkShip(SHIP, "bv", OPTIONS);
  expect([assumptions, notes].map((lines) => lines.some((line) => line.startsWith("web_height")))).toEqual([
    false,
    true,
  ]);
});

test("with a hull form, the first page has the tonnes and the ice belt", async () => {
  const { displacement: _, length, bow_boundary, bow_intermediate_boundary, stern_boundary, ...ship } = SHIP;
  const hull_form = join(PACKAGE_ROOT, "examples/hull.csv");
  const folder = scratch({ "s.json": JSON.stringify({ ...ship, hull_form, length: 93, draught: 6.5 }) });
  const [first] = await pagesOf(join(folder, "s.json"));
  expect(first).toMatch(/Steel in the strengthened structure: [\d.]+ t/);
  // The icebelt of PC6 reaches from 1.5 m below the lower ice waterline to 1 m above the upper.
  const [, lower, upper] = /Midbody icebelt(?: +[\d.]+){3} +([\d.]+) +([\d.]+)/.exec(first).map(Number);
  expect([lower, upper]).toEqual([expect.closeTo(3.5, 1), expect.closeTo(7.5, 1)]);
});

describe("the gauging sheet", () => {
  const sheetOf = async (ship) =>
    gaugingUnder(data, shipOf(ship), { options: OPTIONS, result: await checkShip(ship, "bv", OPTIONS) });

  test("has no renewal thickness without the user's margin", async () => {
    const { members } = await sheetOf(SHIP);
    expect(members[0]).toEqual({
      id: "P",
      part: "shell plate",
      asBuilt: 13.5,
      addition: 2,
      requiredNet: Math.ceil(100 * net) / 100,
    });
  });

  test("gives a web the least net thickness at which its frame passes", async () => {
    const tee = (less) => ({
      ...SHIP,
      frames: [
        {
          ...FRAME,
          profile: "tee",
          web_height: 240,
          web_thickness: 12 - less,
          flange_width: 80,
          flange_thickness: 14 - less,
        },
      ],
    });
    const { requiredNet, addition } = (await sheetOf(tee(0))).members.find(({ id }) => id === "F");
    const fails = async (less) =>
      (await checkShip(tee(less), "bv", OPTIONS)).checks.some(
        ({ subject, status }) => subject === "F" && status === "fail",
      );
    const spare = 12 - addition - requiredNet;
    expect([addition, await fails(spare), await fails(spare + 0.1)]).toEqual([1, false, true]);
  });

  test("says whose margin it is, in the workbook too", async () => {
    const ship = { ...SHIP, renewal_margin: 0.5 };
    expect((await sheetOf(ship)).members[0].renewal).toBeCloseTo(Math.ceil(100 * net) / 100 + 0.5, 9);
    const files = unzipSync(await (await answerFor(ship)).exports.xlsx());
    expect(strFromU8(files["xl/workbook.xml"])).toContain('name="Gauging"');
    expect(
      Object.values(files)
        .map((file) => strFromU8(file))
        .join(),
    ).toMatch(/plus 0.5 mm. That margin is the user.{1,6}s own/);
  });
});
