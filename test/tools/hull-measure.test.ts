import { describe, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { binaryStl, halfHull, mirrored, stemAt } from "../../tools/project/bench/exact-hull.ts";
import {
  atan,
  box,
  csv,
  exact,
  measure,
  moved,
  obj,
  offsets,
  PLAIN,
  randomHull,
  seeded,
  tan,
  textStl,
} from "./hull-support.ts";

const near = (actual, expected, what) => expect(Math.abs(actual / expected - 1), what).toBeLessThan(0.003);
const aligned = (actual, expected, what) => expect(Math.abs(actual - expected), what).toBeLessThan(0.5);

function expectExact({ figures, lists, volume }, hull = PLAIN) {
  const answers = exact(hull);
  near(figures.waterline_length, hull.length, "length");
  near(figures.breadth, hull.breadth, "breadth");
  near(volume, answers.volume, "volume");
  near(figures.displacement, 1.025 * answers.volume, "displacement");
  near(figures.waterplane_area, answers.area, "waterplane");
  aligned(figures.stem_angle, hull.rake, "stem");
  const bow = Math.max(answers.foot, answers.tenDegrees);
  near(figures.bow_boundary, bow, "bow");
  expect(lists.stations).toHaveLength(4);
  for (const [index, station] of lists.stations.entries()) {
    const aft = (bow * (2 * index + 1)) / 8;
    near(station.x_from_stem, aft, "station");
    aligned(station.waterline_angle, answers.alpha(aft), "α");
    aligned(station.normal_frame_angle, answers.normalFrame(aft), "β′");
  }
}

const half = halfHull(PLAIN, 24, 5);
const whole = mirrored(half);

describe("the hull with exact answers", () => {
  test.each([1, 2, 3, 4, 5, 6])("in random proportions, seed %i", async (seed) => {
    const hull = randomHull(seeded(seed));
    const side = halfHull(hull, 20, seed);
    for (const content of [
      binaryStl(side),
      textStl(mirrored(side)),
      csv(offsets(hull, 41, 9, { none: seed % 2 ? 0 : "" })),
    ])
      expectExact(await measure(content, { draught: hull.draught }), hull);
  });

  test("gives the points of ClassNK's areas, and the bow's shape", async () => {
    const { figures } = await measure(obj(whole), { rudderStock: 115.8, bowBoundary: 32 });
    near(figures.stem_foot, 7.5 / tan(28), "foot");
    near(figures.ten_degree_point, exact(PLAIN).tenDegrees, "10°");
    near(figures.zero_degree_point, 32, "0°");
    near(figures.bow_intermediate_boundary, 32 + 0.04 * 120, "bow intermediate");
    // Through (4 m, 15/64 of the half-breadth) and (28 m, 63/64).
    const exponent = Math.log(63 / 15) / Math.log(7);
    near(figures.bow_exponent, exponent, "exponent");
    near(figures.bow_length, 28 * (63 / 64) ** (-1 / exponent), "L_B");
    expect(figures).toMatchObject({ length: 115.8, stern_boundary: 18, bow_form: "icebreaking", bulb: false });
  });

  test("keeps L_UI within 96% and 97% of the waterline", async () => {
    expect((await measure(obj(half), { rudderStock: 100 })).figures.length).toBe(115.2);
    expect((await measure(obj(half), { rudderStock: 119 })).figures.length).toBe(116.4);
  });

  test("gives both Finnish-Swedish waterlines", async () => {
    const { waterlines } = (await measure(binaryStl(whole), { lowerDraught: 5 })).lists;
    expect(waterlines.map(({ draught }) => draught)).toEqual([7.5, 5]);
    for (const line of waterlines) {
      near(line.bow_length, 32, "L_BOW");
      near(line.parallel_length, stemAt(PLAIN, line.draught) - 32, "L_PAR");
      near(line.bow_waterline_area, (2 / 3) * 22 * 32, "A_wf");
      aligned(line.waterline_angle, atan(22 / 32 / Math.SQRT2), "α");
      aligned(line.stem_angle, 28, "φ1");
      aligned(line.buttock_angle, 28, "φ2");
    }
  });

  test("gives stern stations from the aft end", async () => {
    // Two bows back to back, so the stern's angles are the bow's.
    const fore = halfHull(PLAIN, 24, 5).filter((facet) => facet.some(([x]) => x > 0));
    const twoEnded = fore.concat(moved(fore, ([x, y, z]) => [-x, y, z]));
    const { lists } = await measure(binaryStl(twoEnded), { sternStations: true, sternBoundary: 16, rudderStock: 232 });
    expect(lists.stern_stations.map(({ x_from_aft }) => x_from_aft)).toEqual([2, 6, 10, 14]);
    for (const station of lists.stern_stations) {
      aligned(station.waterline_angle, exact(PLAIN).alpha(8 + station.x_from_aft), "α");
      aligned(station.normal_frame_angle, exact(PLAIN).normalFrame(8 + station.x_from_aft), "β′");
    }
  });

  test("has angles that do not jump with facets 2.7 m long", async () => {
    const { upper } = (await measure(binaryStl(halfHull(PLAIN, 12, 2)))).hull;
    for (let aft = 2; aft < 28; aft += 0.37) {
      aligned(upper.angles(aft).waterline, exact(PLAIN).alpha(aft), `α at ${aft}`);
      aligned(upper.angles(aft).normalFrame, exact(PLAIN).normalFrame(aft), `β′ at ${aft}`);
    }
  });
});

describe("an untidy mesh", () => {
  const random = seeded(9);
  const deck = half
    .filter((facet) => facet.every(([, , z]) => z === 0))
    .map((facet) => facet.map(([x, y]) => [x, y, 3]));
  const seam = (facets, above) => facets.filter((facet) => facet.some(([, , z]) => z > 4.5) === above);
  test.each([
    [
      "flipped and shuffled facets",
      whole.map((facet) => (random() < 0.5 ? facet.toReversed() : facet)).sort(() => random() - 0.5),
    ],
    [
      "doubled and degenerate facets",
      [
        ...whole,
        ...whole.slice(0, 200),
        [
          [500, 0, 0],
          [500, 0, 0],
          [500, 0, 0],
        ],
        [
          [1, 1, 1],
          [2, 2, 2],
          [3, 3, 3],
        ],
      ],
    ],
    ["corners that miss each other", moved(whole, (corner) => corner.map((each) => each + random(-0.0005, 0.0005)))],
    ["patches meshed apart", [...seam(half, false), ...seam(halfHull(PLAIN, 37, 5), true)]],
    ["the other half", moved(half, ([x, y, z]) => [x, -y, z])],
    ["a half off the origin", moved(half, ([x, y, z]) => [x + 30, 50 - y, z + 4])],
    ["a whole off the origin", moved(whole, ([x, y, z]) => [x - 60, y + 11, z - 7.5])],
    ["millimetres", moved(whole, (corner) => corner.map((each) => 1000 * each))],
    ["the bow towards −x", moved(whole, ([x, y, z]) => [-x, y, z])],
    ["y up", moved(whole, ([x, y, z]) => [x, z, y])],
    ["a half with y up, along z", moved(half, ([x, y, z]) => [y, z, -x])],
    ["a deck and a tank inside", [...whole, ...mirrored(deck), ...box([20, 40], [-5, 5], [1, 9])]],
    ["a deckhouse to one side", [...whole, ...box([20, 40], [-2, 9], [11, 25])]],
    ["no transom", whole.filter((facet) => facet.some(([x]) => x > 0))],
    ["a top at the waterline", mirrored(halfHull({ ...PLAIN, depth: 7.5 }, 24, 5))],
    ["a hole above the waterline", whole.filter((facet) => !facet.every(([x, , z]) => x > 100 && x < 108 && z > 8))],
  ])("with %s", async (_, facets) => expectExact(await measure(binaryStl(facets))));

  test("says what it took, and can be told otherwise", async () => {
    const facets = moved(half, ([x, y, z]) => [-x / 0.3048, y / 0.3048, -(z + 1) / 0.3048]);
    const measured = await measure(binaryStl(facets), { units: "ft", up: "-z" });
    expectExact(measured);
    expect(measured.hull).toMatchObject({
      isHalf: true,
      placing: { units: "ft", forward: "-x", up: "-z", centreplane: 0 },
    });
    expect(measured.hull.placing.baseline).toBeCloseTo(-1 / 0.3048, 4);
    expectExact(await measure(binaryStl(whole), { baseline: 2, draught: 5.5 }));
  });

  test("counts a dome below the baseline and a bulb once, where they overlap the hull", async () => {
    const measured = await measure(binaryStl([...whole, ...box([60, 70], [-2, 2], [-3, 2])]));
    near(measured.volume, exact(PLAIN).volume + 10 * 4 * 3, "volume");
    const { figures } = await measure(binaryStl([...whole, ...box([100, 123], [-1, 1], [0, 3])]));
    expect(figures).toMatchObject({ bulb: true, waterline_length: 120, stem_angle: 28 });
  });

  test("leaves out the water between twin skegs", async () => {
    const skegs = [4, -6].flatMap((y) => box([2, 32], [y, y + 2], [-4, 0]));
    near((await measure(binaryStl([...whole, ...skegs]))).volume, exact(PLAIN).volume + 2 * 30 * 2 * 4, "volume");
  });

  test("in a binary file that begins with solid", async () => {
    const bytes = binaryStl(whole);
    bytes.set(new TextEncoder().encode("solid hull".padEnd(80)));
    expectExact(await measure(bytes));
  });
});

describe("a table of offsets", () => {
  const rows = offsets(PLAIN, 31, 7);
  const [[, ...heights], ...stations] = rows;
  test.each([
    [
      "with a title, labels and decimal commas",
      `Offsets\n${csv([["x [m]", ...heights.map((z) => `WL ${z.toFixed(3)}`)], ...stations], ";").replaceAll(".", ",")}`,
    ],
    ["with a row a waterline", csv(rows[0].map((_, column) => rows.map((row) => row[column])))],
    [
      "from the bow aft, in mm",
      csv(
        [rows[0], ...stations.toReversed()].map((row) =>
          row.map((cell) => (cell === "x" ? cell : Math.round(1000 * cell))),
        ),
      ),
    ],
    ["with station numbers", csv(rows.map((row, index) => [index ? index - 1 : "Station", ...row]))],
    [
      "as a list of points",
      csv([["x", "y", "z"], ...stations.flatMap(([x, ...ys]) => ys.map((y, level) => [x, y, heights[level]]))]),
    ],
    ["that ends at the fore perpendicular", csv(offsets(PLAIN, 31, 7, { end: 120 }))],
    ["that is blank above a stepped deck", csv(rows.map((row) => (row[0] < 40 ? [...row.slice(0, -1), ""] : row)))],
  ])("%s", async (_, text) => expectExact(await measure(text)));

  test("in a workbook", async () => {
    const bytes = await writeExcelFile(rows.map((row) => row.map((value) => ({ value })))).toBuffer();
    expectExact(await measure(bytes));
  });
});

describe("bad input is refused", () => {
  const rows = offsets(PLAIN, 21, 5);
  const withCell = (row, column, cell) => csv(rows.with(row, rows[row].with(column, cell)));
  const without = (facets, isLost) => binaryStl(facets.filter((facet) => !isLost(facet)));
  const fine = mirrored(halfHull(PLAIN, 100, 30));
  test.each([
    ["an empty file", "", "empty"],
    ["no facets", "solid a\nendsolid a\n", "empty"],
    ["a cut-off binary STL", binaryStl(whole).subarray(0, 5000), "cut-off"],
    ["a cut-off text STL", textStl(whole.slice(0, 90)).replace("endsolid hull", ""), "cut-off"],
    ["a cut-off OBJ", obj(whole.slice(0, -150)), "hole"],
    ["a coordinate that is no number", textStl(whole).replace("vertex 0", "vertex nan"), "bad-hull"],
    ["a face without its vertex", "v 0 0 0\nv 1 0 0\nf 1 2 3\n", "bad-hull"],
    ["prose", "Dear Sir,\nthe lines follow.\n", "bad-hull"],
    ["one small facet lost", without(fine, (facet) => facet === fine[2100]), "hole"],
    [
      "a hole in both sides",
      without(whole, (facet) => facet.every(([x, , z]) => x > 92 && x < 100 && z > 2 && z < 5)),
      "hole",
    ],
    ["no bottom", without(half, (facet) => facet.every(([, , z]) => z === 0)), "hole"],
    [
      "a hole in the transom",
      without(whole, (facet) => facet.every(([x, y, z]) => x === 0 && y >= 0 && z > 2 && z < 5)),
      "hole",
    ],
    ["a hole in a doubled mesh", without([...whole, ...whole], (facet) => facet === whole[70]), "hole"],
    [
      "a length that tells no unit",
      binaryStl(moved(whole, (corner) => corner.map((each) => 10 * each))),
      "hull-unclear",
    ],
    ["a hull upside down", binaryStl(moved(whole, ([x, y, z]) => [x, y, 11 - z])), "hull-unclear"],
    ["a heeled hull", binaryStl(moved(whole, ([x, y, z]) => [x, y + 0.1 * z, z - 0.1 * y])), "hull-unclear"],
    ["a box, which has no bow", binaryStl(box([0, 100], [-10, 10], [0, 10])), "hull-unclear"],
    ["stations out of order", csv(rows.with(4, rows[5]).with(5, rows[4])), "out-of-order"],
    ["waterlines out of order", withCell(0, 2, 7), "out-of-order"],
    ["a negative half-breadth", withCell(3, 2, -11), "bad-value"],
    ["a word among the offsets", withCell(3, 2, "ditto"), "bad-value"],
    ["a missing offset", withCell(6, 2, ""), "hole"],
    ["a table cut off in a row", csv(rows).slice(0, -8), "cut-off"],
    ["a table that lacks its foremost stations", csv(rows.slice(0, -3)), "cut-off"],
  ])("%s", async (_, content, code) => {
    expect(
      await measure(content).then(
        () => "accepted",
        (error) => error.problems,
      ),
    ).toMatchObject([{ file: "hull", code }]);
  });

  test("a draught above the hull, or below it", async () => {
    await expect(measure(obj(half), { draught: 11.2 })).rejects.toThrow("reaches from 0 to 11 m");
    await expect(measure(obj(half), { baseline: -9 })).rejects.toThrow("reaches from 9 to 20 m");
  });

  test("a hull in feet, and a deck under water", async () => {
    const small = halfHull({ length: 40, breadth: 9, draught: 2.5, depth: 5, entrance: 12, rake: 30 }, 12, 2);
    const inFeet = moved(small, (corner) => corner.map((each) => each / 0.3048));
    await expect(measure(obj(inFeet), { draught: 2.5 })).rejects.toThrow("--units ft");
    const decked = [...whole, ...box([60, 110], [-5, 5], [11, 20])];
    await expect(measure(obj(decked), { draught: 12, forward: "+x" })).rejects.toThrow("deck under water");
  });

  test("a unit that makes it no ship", async () => {
    await expect(measure(obj(half), { units: "mm" })).rejects.toThrow("which is no ship");
  });

  test("with the place named", async () => {
    await expect(measure(withCell(3, 2, "ditto"), {}, "lines.csv")).rejects.toThrow("lines.csv:C4 ");
    const inMillimetres = moved(whole, (corner) => corner.map((each) => 1000 * each));
    await expect(measure(without(inMillimetres, (facet) => facet === inMillimetres[54]))).rejects.toThrow(
      "y = 11000, z = 0",
    );
  });
});
