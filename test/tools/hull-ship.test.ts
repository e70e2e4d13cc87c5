import { readFileSync } from "node:fs";
import { join } from "node:path";
import { render } from "preact-render-to-string";
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { query } from "../../engine/answers/query/query.ts";
import { sizeShip, sweepShip } from "../../tools/design/hull/answers.ts";
import { runOf } from "../../tools/design/hull/zones.ts";
import { HullPicture } from "../../tools/documents/hull/picture.tsx";
import { hullFigure } from "../../tools/figures/hull.ts";
import { DISK } from "../../tools/files/disk/files.ts";
import { openShip } from "../../tools/files/sheets/ship.ts";
import { designOnHull } from "../../tools/operations/first-design.ts";
import { binaryStl, halfHull } from "../../tools/project/bench/exact-hull.ts";
import { checkIn, cli, data, openShipFile, scratch, shipOf, valueIn } from "../support.ts";
import { atan, exact, moved, PLAIN, skin, tan } from "./hull-support.ts";

const side = halfHull(PLAIN, 24, 5);
const wallSided = (waterline) => binaryStl(skin([0, 11].map((z) => waterline.map(([x, y]) => [x, y, z]))));
const files = {
  "hull.stl": binaryStl(side),
  "feet.stl": binaryStl(moved(side, (corner) => corner.map((each) => each / 0.3048))),
  // The last 3 m of this waterline are a blade.
  "nose.stl": wallSided([
    [0, 11],
    [80, 11],
    [92, 9],
    [117, 0.1],
    [119.9, 0.09],
    [120, 0],
  ]),
  // This one is fuller than 10° only over its first 7 m.
  "fine.stl": wallSided([
    [0, 11],
    [48, 11],
    [113, 1.4],
    [120, 0],
  ]),
  "blunt.stl": wallSided([
    [0, 11],
    [116, 11],
    [120, 0],
  ]),
};
const SHIP = {
  hull_form: "hull.stl",
  contract_date: "2026-03-01",
  polar_class: "PC5",
  draught: 7.5,
  lower_ice_draught: 6,
  length: 116,
};
const STEEL = { framing_angle: 90, spacing: 0.4, span: 2, yield_stress: 355, grade: "EH36", material_class: "II" };
const plate = (id, x_from_aft, height_above_base, more) => ({
  id,
  x_from_aft,
  height_above_base,
  ...STEEL,
  thickness: 40,
  ...more,
});
const frame = (id, x_from_aft, height_above_base, attached_plate) => ({
  id,
  x_from_aft,
  height_above_base,
  ...STEEL,
  attached_plate,
  profile: "flat 300x20",
  fixed_ends: 2,
  end_brackets: false,
});

async function open(fields = {}) {
  const bytes = new TextEncoder().encode(JSON.stringify({ ...SHIP, ...fields }, undefined, 1));
  return (await openShip(data.vocabulary, "ship.yaml", bytes, (path) => files[path])).ship;
}
const checked = async (fields, rules = "bv") => check(data, await open(fields), { rules });
const contradictions = ({ checks }) => checks.filter(({ fields }) => fields).map(({ name }) => name);
const areas = (result, ...ids) => ids.map((id) => valueIn(result, "hull_area", id));

describe("hull_form", () => {
  test.each(["bv", "classnk"])("gives the bow force of the exact angles typed in, under %s", async (rules) => {
    const { volume, tenDegrees, alpha, normalFrame } = exact(PLAIN);
    const stations = [1, 3, 5, 7]
      .map((eighth) => (eighth * tenDegrees) / 8)
      .map((x) => ({ id: `S${x}`, x_from_stem: x, waterline_angle: alpha(x), normal_frame_angle: normalFrame(x) }));
    const { hull_form: _, ...plain } = SHIP;
    const typed = shipOf({ ...plain, displacement: 1.025 * volume, bow_form: "icebreaking", stem_angle: 28, stations });
    const [measured, expected] = [await checked({}, rules), await query(data, "bow_force", { rules, ship: typed })];
    expect(valueIn(measured, "bow_force") / valueIn(expected, "bow_force")).toBeCloseTo(1, 2);
    expect(contradictions(measured)).toEqual([]);
    expect(measured.assumptions.join(" ")).toMatch(
      /measured from hull\.stl.*bow's boundary is taken by ClassNK's definition/,
    );
  });

  test("says in a derivation what was measured, and what was typed", async () => {
    const { explanations } = await query(data, "nonbow_force", { rules: "bv", ship: await open(), explain: true });
    const steps = (step) => [step, ...step.uses.flatMap(steps)];
    const source = (name) => steps(explanations[0]).find((step) => step.name === name).measured;
    expect([source("displacement"), source("polar_class")]).toEqual(["hull.stl", undefined]);
  });

  test.each([
    [{ displacement: 17300, breadth: 22.1, stem_angle: 29 }, []],
    [{ displacement: 15000 }, ["hull_displacement"]],
    [{ stem_angle: 22 }, ["hull_stem_angle"]],
    [{ plates: [plate("P", 60, 7, { shell_inclination: 3 })] }, ["hull_shell_inclination"]],
    [{ plates: [plate("P", 115, 1)] }, ["hull_member_position"]],
    [{ plates: [plate("P", 113, 7.5, { on_stem: false })] }, ["hull_blunt_bow"]],
  ])("compares a typed figure with the hull: %j", async (fields, expected) => {
    expect(contradictions(await checked(fields))).toEqual(expected);
  });

  test("is unconfirmed until a displacement and a main dimension agree with it", async () => {
    const caveat = async (fields) => (await open({ length: undefined, ...fields })).measured.caveat;
    const displacement = Math.round(1.025 * exact(PLAIN).volume);
    for (const fields of [{}, { displacement }, { breadth: 22, length: 116 }])
      expect(await caveat(fields)).toMatch(/^The particulars are measured and unconfirmed. To confirm hull.stl, state/);
    for (const dimension of [{ breadth: 22 }, { length: 116 }, { waterline_length: 120 }])
      expect(await caveat({ displacement, ...dimension })).toBeUndefined();
    expect(await caveat({ displacement, breadth: 22, waterline_length: 130 })).toContain("stated waterline_length");
  });

  test("is called unconfirmed in the first line, the report and the JSON, with the same exit status", () => {
    const ship = { ...SHIP, plates: [plate("P", 50, 7)] };
    const confirmed = { ...ship, displacement: 1.025 * exact(PLAIN).volume };
    const folder = scratch({ ...files, "a.json": JSON.stringify(ship), "b.json": JSON.stringify(confirmed) });
    const run = (file, ...more) => cli(["check", join(folder, file), "--rules", "bv", "--only", "plating", ...more]);
    const [doubtful, sure] = [run("a.json"), run("b.json")];
    expect(doubtful.stdout.split("\n")[0]).toMatch(/^PASS.*The particulars are measured and unconfirmed/);
    expect(sure.stdout).not.toContain("unconfirmed");
    expect([doubtful.status, sure.status]).toEqual([0, 0]);
    expect(JSON.parse(run("a.json", "-f", "json").stdout).cautions).toEqual([expect.stringContaining("unconfirmed")]);
    expect(run("a.json", "-f", "html").stdout).toMatch(/PASS<\/\w+>[^<]*measured and unconfirmed/);
  }, 120_000);

  test("names the reading that would fit the stated figures", async () => {
    const stated = { length: undefined, displacement: 1.025 * exact(PLAIN).volume, breadth: 22 };
    const caveat = async (hull_form, more) => (await open({ ...stated, hull_form, ...more })).measured.caveat;
    expect(await caveat({ file: "feet.stl", units: "m" })).toContain(
      'would agree with "hull_form: { file: …, units: ft }"',
    );
    expect(await caveat({ file: "hull.stl", scale: 1.25 })).toContain("scale: 1 }");
    expect(await caveat({ file: "hull.stl", forward: "-x" }, { stem_angle: 28 })).toContain("forward: +x }");
  });

  test("keeps measured figures within the ranges of typed ones", async () => {
    await expect(open({ hull_form: { file: "hull.stl", units: "m", scale: 4.6 }, draught: 20 })).rejects.toThrow(
      /gives waterline_length 5\d\d.* m, but a plausible value is from 5 to 520 m/,
    );
  });

  test.each(["nose", "fine", "blunt"])("does not contradict itself on a %s bow", async (bow) => {
    const result = await checked({ hull_form: `${bow}.stl`, polar_class: "PC6", length: undefined });
    expect(contradictions(result)).toEqual([]);
  });

  test("names the typed field and the hull_form", async () => {
    const { fields } = checkIn(await checked({ displacement: 15000 }), "hull_displacement");
    expect(fields.map(({ line }) => line)).toEqual([8, 2]);
  });

  test("fills in a station that gives only its position, and compares one that gives more", async () => {
    const stations = [3, 9, 15, 21].map((x) => ({
      id: `S${x}`,
      x_from_stem: x,
      ...(x === 9 && { waterline_angle: 20 }),
    }));
    expect((await open({ stations })).lists.stations[0].inputs.waterline_angle).toBeCloseTo(exact(PLAIN).alpha(3), 0);
    expect(checkIn(await checked({ stations }), "hull_station_waterline_angle", "S9").status).toBe("fail");
  });

  test("does not pass off figures of one draught as another's", async () => {
    const result = await query(data, "nonbow_force", { rules: "bv", ship: await open(), given: { draught: 9 } });
    expect(contradictions(result)).toContain("hull_draught");
  });

  test.each(["bv", "classnk"])("places a member by its position alone, under %s", async (rules) => {
    const places = {
      B: [100, 7],
      BIi: [85, 7],
      BIl: [85, 2],
      BIb: [85, 0],
      Mi: [50, 5],
      Ml: [50, 4],
      Mb: [50, 0],
      Si: [5, 8],
    };
    const result = await checked({ plates: Object.entries(places).map(([id, place]) => plate(id, ...place)) }, rules);
    expect(areas(result, ...Object.keys(places))).toEqual(Object.keys(places));
    expect(checkIn(result, "steel_grade", "Ml").status).toBe("pass");
  });

  test("measures the inclination, and finds the blunt bow", async () => {
    // The waterline angle is 30° at 5.1 m aft of the stem, at any height.
    const plates = [plate("blunt", 112, 7.5), plate("fine", 110, 7.5), plate("low", 112 - 4.5 / tan(28), 3)];
    const ship = await open({ plates });
    expect(ship.lists.plates[1].inputs.shell_inclination).toBeCloseTo(90 - exact(PLAIN).normalFrame(6), 0);
    const result = await check(data, ship, { rules: "bv" });
    const [blunt, fine, low] = plates.map(({ id }) => valueIn(result, "required_thickness", id));
    const net = valueIn(result, "required_net_thickness", "fine");
    expect([blunt - fine, low - fine].map((extra) => Number((extra / net).toFixed(3)))).toEqual([0.3, 0.3]);
  });

  test("finds the Baltic regions, whose boundaries lean with the stem", async () => {
    // The bow region ends 32 + 0.04 × 116 m aft of the stem: at x = 79.4 m on the UIWL, and 75.6 m at 5.5 m.
    const plates = [plate("a", 78, 7.5), plate("b", 78, 5.5), plate("c", 50, 2), plate("d", 116, 7.5)];
    const baltic = { polar_class: undefined, baltic_class: "IA", rule_length: 116, service_speed: 14, plates };
    const result = await checked(baltic, "fsicr");
    expect(areas(result, "a", "b", "c", "d")).toEqual(["midbody", "bow", "unstrengthened", "stem"]);
    expect(valueIn(result, "bow_region_end", "LIWL")).toBeCloseTo(32 + 4.64, 1);
    expect((await open(baltic)).lists.waterlines[1].inputs.waterline_angle).toBeCloseTo(atan(22 / 32 / Math.SQRT2), 0);
  });

  test("takes settings, and refuses what it cannot use", async () => {
    expect((await open({ hull_form: { file: "feet.stl", units: "ft" } })).inputs.waterline_length).toBe(120);
    await expect(open({ hull_form: { file: "hull.stl", unit: "m" } })).rejects.toThrow('Did you mean "units"');
    await expect(open({ hull_form: "lost.stl" })).rejects.toThrow(
      'ship.yaml:2:15 hull_form: there is no file "lost.stl"',
    );
    await expect(open({ draught: undefined })).rejects.toThrow("Give the ship's draught");
  });

  test("is refused in a ship given as plain data, which may name no file", () => {
    expect(() => shipOf(SHIP)).toThrow('unknown field "hull_form"');
  });
});

describe("a first design", () => {
  test("weighs an area by its shell", async () => {
    const ship = await open({ plates: [plate("P", 50, 7)], frames: [frame("F", 50, 7, "P")] });
    const { steel, members } = await sizeShip(data, ship, { rules: "bv" });
    const rowOf = (area) => steel.areas.find((row) => row.area === area && row.kind === "plate");
    // From 18 m forward of the aft end to 36.8 m aft of the stem, and from 4.5 m to 8.5 m up, on two sides.
    const shell = 2 * (116 - 36.8 - 18) * 4;
    expect(rowOf("Mi").shell_area / shell).toBeCloseTo(1, 2);
    expect(rowOf("Mi").tonnes / ((shell * 7.85 * members[0].after.inputs.thickness) / 1000)).toBeCloseTo(1, 2);
    // The stern's side is 22 m long, and so is the transom wide.
    expect(rowOf("Si").shell_area / (3 * 22 * 4)).toBeCloseTo(1, 1);
    expect(rowOf("Sb").shell_area / (22 * 22)).toBeCloseTo(1, 1);
    expect(steel).toMatchObject({ complete: false });
  });

  test.each([
    ["bv", "PC4"],
    ["classnk", "PC6"],
    ["fsicr", "IA"],
  ])(
    "under %s covers every strengthened area of %s, and is sized to a pass",
    async (rules, iceClass) => {
      const folder = scratch(files);
      const file = join(folder, "ship.yaml");
      const { text, samples } = await designOnHull(
        { data, files: DISK },
        file,
        join(folder, "hull.stl"),
        {},
        { rules, class: iceClass, draught: "7.5" },
      );
      expect(samples).toContain("lower_ice_draught");
      const { ship } = await openShip(data.vocabulary, file, new TextEncoder().encode(text), (path) => files[path]);
      const { verdict, coverage, steel } = await sizeShip(data, ship, { rules });
      expect([verdict, steel.complete]).toEqual(["pass", true]);
      // A Baltic first design has no panels, and no first design has a hull girder or machinery.
      const notLaidOut = ["section", "propulsion line", ...(rules === "fsicr" ? ["web frame", "stringer"] : [])];
      expect(coverage.gaps.filter(({ part }) => !notLaidOut.includes(part))).toEqual([]);
      const primary = steel.areas.filter(({ kind }) => kind === "primary_member").map(({ area }) => area);
      expect(primary).toEqual(rules === "fsicr" ? [] : ["B", "BIi", "Mi", "Si"]);
      expect(steel.kinds.reduce((sum, { tonnes }) => sum + tonnes, 0)).toBeCloseTo(steel.tonnes, 0);
      expect(steel.left_out.join()).toContain("web frames and stringers");
      const stem = ship.lists.plates.find(({ id }) => id === "stem-plate");
      expect(stem?.inputs.height_above_base).toBe(rules === "classnk" ? undefined : 7.5);
      expect(ship.lists.frames.every(({ inputs }) => (inputs.material_class ?? "I") === "I")).toBe(true);
    },
    60_000,
  );

  test("for PC4 with a bulb sizes the bow, and gives a sweep no tonnes while the bulb has no size", async () => {
    const folder = scratch(files);
    const file = join(folder, "ship.yaml");
    const words = { bulb: "true", spacing: "0.35", grade: "AH32" };
    const { text } = await designOnHull({ data, files: DISK }, file, join(folder, "hull.stl"), words, {
      rules: "bv",
      class: "PC4",
      draught: "7.5",
    });
    const { ship: whole } = await openShip(
      data.vocabulary,
      file,
      new TextEncoder().encode(text),
      (path) => files[path],
    );
    expect(whole.lists.panels[0].inputs.spacing).toBe(0.35);
    const ship = { ...whole, lists: { ...whole.lists, panels: [], primary_members: [] } };
    const { members, steel } = await sizeShip(data, ship, { rules: "bv" });
    expect(members.filter(({ status }) => status !== "sized").map(({ id }) => id)).toEqual([
      "bulb-plate",
      "bulb-frame",
    ]);
    expect(members[0].after.inputs.grade).toMatch(/H32$/);
    expect([steel.complete, steel.left_out.join()]).toEqual([
      false,
      expect.stringContaining("the members of the bulb"),
    ]);
    const { points } = await sweepShip(data, "steel_mass", { rules: "bv", ship, over: ["polar_class=PC4,PC6"] });
    expect(points.map(({ status }) => status)).toEqual(["refer-to-society", "computed"]);
  }, 120_000);

  test("is refused a sweep of the tonnes that would size it too often", async () => {
    const sweepOf = async (count, over) => {
      const ship = await open({ plates: Array.from({ length: count }, (_, n) => plate(`P${n}`, 50, 7)) });
      return sweepShip(data, "steel_mass", { rules: "bv", ship, over });
    };
    await expect(sweepOf(1, ["spacing=0.3..0.8:0.001"])).rejects.toThrow("501 points, and the limit is 500");
    // The ship also has the four stations of its bow, and 50,000 / 1,004 is 49.8.
    await expect(sweepOf(1000, ["spacing=0.3..0.8:0.01"])).rejects.toThrow("51 points, and the limit is 49");
  });

  test("is swept by class in tonnes, with the areas that a higher class adds", async () => {
    const ship = await open({ plates: [plate("P", 50, 7)], frames: [frame("F", 50, 7, "P")] });
    const { points, assumptions } = await sweepShip(data, "steel_mass", {
      rules: "bv",
      ship,
      over: ["polar_class=PC3,PC7"],
    });
    expect(points.map(({ status }) => status)).toEqual(["computed", "computed"]);
    expect(points[0].value).toBeGreaterThan(2 * points[1].value);
    expect(assumptions.join(" ")).toContain("Where Mb is strengthened and has no member");
    await expect(sweepShip(data, "steel_mass", { rules: "bv", over: ["polar_class"] })).rejects.toThrow("hull_form");
  }, 60_000);

  test("still finds its hull when it is written to another folder", async () => {
    const folder = scratch({
      ...files,
      "ship.json": JSON.stringify({ ...SHIP, plates: [plate("P", 50, 7)] }),
      "out/empty": "",
    });
    const sized = join(folder, "out", "sized.yaml");
    expect(cli(["size", join(folder, "ship.json"), "--rules", "bv", "--write", sized]).stdout).toContain(
      "Steel in the strengthened",
    );
    expect(readFileSync(sized, "utf8")).not.toContain("displacement");
    expect((await openShipFile(data.vocabulary, sized)).ship.inputs.breadth).toBe(22);
  }, 60_000);
});

test("the picture has the areas, stations and members in place, and shows the gaps", async () => {
  const ship = await open({ plates: [plate("<P>", 50, 7, { thickness: 5 })] });
  const [figure] = hullFigure(data, runOf(data, ship, { rules: "bv" }), await check(data, ship, { rules: "bv" }));
  const zone = (name) => figure.zones.find((each) => each.name === name);
  const [band] = zone("Mi").profile;
  for (const [actual, expected] of [
    [band[0][0], 18],
    [band.at(-1)[0], 79.2],
    [band[9][1], 4.5],
    [band[9][2], 8.5],
  ])
    expect(Math.abs(actual - expected)).toBeLessThan(0.15);
  expect([zone("Mi"), zone("Si"), zone("Mb")]).toMatchObject([
    { verdict: "fail", gaps: ["frame"] },
    { gaps: ["plate", "exposed strake", "frame"] },
    { strengthened: false },
  ]);
  expect(figure.stations[0].at[0]).toBeCloseTo(116 - exact(PLAIN).tenDegrees / 8, 1);
  const svg = render(HullPicture({ figure }));
  expect(svg).toContain("<title>&lt;P></title>");
  expect(svg).not.toContain("NaN");
});

test("the hull command gives a ship file's own fields, and asks for the rest", () => {
  const file = join(scratch(files), "feet.stl");
  const { stdout, status } = cli([
    "hull",
    file,
    "--draught",
    "7500 mm",
    "--units",
    "ft",
    "--bow-boundary",
    "32",
    "-f",
    "json",
  ]);
  const { volume, read_as, assumptions, questions, ...fields } = JSON.parse(stdout);
  expect([status, read_as.units, questions.length]).toEqual([0, "ft", 2]);
  expect(assumptions.join(" ")).not.toContain("bow's boundary");
  expect(volume / exact(PLAIN).volume).toBeCloseTo(1, 3);
  expect(shipOf(fields).lists.stations.map(({ inputs }) => inputs.x_from_stem)).toEqual([4, 12, 20, 28]);
});
