import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { binaryStl, halfBreadth, halfHull, mirrored, stemAt } from "../../tools/project/bench/exact-hull.ts";
import { box, csv, exact, measure, moved, offsets, PLAIN, refusal, seeded, skin, steps } from "./hull-support.ts";

const whole = mirrored(halfHull(PLAIN, 24, 5));
const answers = exact(PLAIN);

function expectPlain({ figures, volume }, extraVolume = 0) {
  const expected = {
    waterline_length: 120,
    breadth: 22,
    stem_angle: 28,
    bow_boundary: answers.tenDegrees,
    zero_degree_point: 32,
  };
  for (const [name, value] of Object.entries(expected))
    expect(Math.abs(figures[name] / value - 1), name).toBeLessThan(0.005);
  expect(volume / (answers.volume + extraVolume)).toBeCloseTo(1, 2);
  expect(figures.bulb).toBe(false);
}

/** A hull 20 m wide with a transom and a parabolic entrance of 30 m, whose stem is at `stem(z)`. */
const withStem = (stem, heights, { side = () => 10, decked = false } = {}) =>
  skin(
    heights.map((z) => [
      [0, side(z), z],
      ...steps(1, 0, 16).map((share) => [stem(z) - 30 * share, side(z) * (1 - (1 - share) ** 2), z]),
    ]),
    { decked },
  );

describe("two plausible readings", () => {
  test("of a decked hull with z down are both given", async () => {
    const upright = withStem((z) => 100 + Math.min(z, 6) - Math.max(z - 11, 0), steps(0, 14, 14), {
      side: (z) => 8 + Math.min(z, 6) / 3,
      decked: true,
    });
    expect((await measure(binaryStl(upright), { draught: 5 })).hull.reasons).toContain(
      "Up is +z, because the sections widen in that direction.",
    );
    const { code, message } = await refusal(binaryStl(moved(upright, ([x, y, z]) => [x, y, -z])), { draught: 5 });
    expect(code).toBe("hull-unclear");
    expect(message).toMatch(/With --up -z, it is 105 m by 19.3 m .* 45°\. With --up \+z, it is 106 m by 20 m .* 90°/);
  });

  test("of a hull whose pointed stern is finer than its bow are both given, wherever its origin is", async () => {
    const rows = steps(0, 11, 4).map((z) => [
      ...steps(0, 1, 16).map((share) => [7.5 - z + 40 * share, 11 * (1 - (1 - share) ** 2), z]),
      ...steps(stemAt(PLAIN, z) - 32, stemAt(PLAIN, z), 16).map((x) => [x, halfBreadth(PLAIN, x, z), z]),
    ]);
    for (const origin of [0, 60, 127]) {
      const { message } = await refusal(binaryStl(moved(skin(rows), ([x, y, z]) => [origin - x, y, z])));
      expect(message).toMatch(/--forward \+x, .* 45°\. With --forward -x, .* 28°/);
    }
  });

  test("of a hull with a square bow ramp and a pointed stern are both given", async () => {
    const rows = steps(0, 10, 10).map((z) => {
      const ramp = 100 - (7 - z) / Math.tan(Math.PI / 9);
      const stern = steps(0, 1, 12).map((share) => [3 - 0.3 * z + 30 * share, 10 * (1 - (1 - share) ** 2), z]);
      return [...stern, [ramp - 20, 10, z], [ramp, 6.5, z], [ramp, 0, z]];
    });
    for (const sense of [1, -1]) {
      const { message } = await refusal(binaryStl(moved(skin(rows), ([x, y, z]) => [sense * x, y, z])), { draught: 7 });
      expect(message).toMatch(/which end is the bow.* 20°/);
    }
  });

  test("of a sloping keel are both given, and a trim is taken out", async () => {
    const [cos, sin] = [Math.cos(Math.PI / 120), Math.sin(Math.PI / 120)];
    const trimmed = binaryStl(moved(whole, ([x, y, z]) => [x * cos - z * sin, y, x * sin + z * cos]));
    expect((await refusal(trimmed)).message).toMatch(
      /slopes by 1.5°.*--trim 1.5, it is 120 m .* 28°.*--trim 0, .* 29.5°/,
    );
    expectPlain(await measure(trimmed, { trim: 1.5 }));
    expect((await measure(trimmed, { trim: 0 })).hull.assumptions.join()).toContain("slopes by 1.5°");
  });

  test("do not include feet for a large ship in ballast", async () => {
    const large = { length: 330, breadth: 50, draught: 6, depth: 34, entrance: 120, rake: 45 };
    const { figures, hull } = await measure(binaryStl(halfHull(large, 16, 2)), { draught: 6 });
    expect([figures.breadth, hull.assumptions]).toEqual([50, [expect.stringContaining("--units ft")]]);
  });
});

describe("the bare hull", () => {
  const lifted = moved(whole, ([x, y, z]) => [x, y, z + 1]);
  test.each([
    ["a pipe amidships", [...whole, ...box([60, 60.4], [11, 11.15], [6, 11])], 0],
    ["a pipe on the bow", [...whole, ...box([110, 111.5], [4, 6.2], [7, 11])], 0],
    ["a fender along the waterline", [...whole, ...box([5, 85], [-11.3, 11.3], [7.3, 7.7])], 0],
    ["an ice knife", [...whole, ...box([104, 111], [-0.3, 0.3], [0, 2])], 0],
    ["a gondola at the file's zero", [...lifted, ...box([55, 66], [-1.5, 1.5], [0, 1])], 33],
    ["a gondola too wide to be small", [...lifted, ...box([55, 66], [-8, 8], [0, 1])], 176],
    [
      "a box keel that is open at its root",
      [...lifted, ...box([5, 100], [-1, 1], [0, 1]).filter((facet) => facet.some(([, , z]) => z < 1))],
      190,
    ],
  ])("is measured without %s", async (_, facets, volume) => expectPlain(await measure(binaryStl(facets)), volume));

  const sided = (bulge) =>
    skin(
      steps(0, 11, 4).map((z) => [
        ...[[0, 0], ...bulge].map(([x, out]) => [x, 11 + out, z]),
        ...steps(stemAt(PLAIN, z) - 32, stemAt(PLAIN, z), 24).map((x) => [x, halfBreadth(PLAIN, x, z), z]),
      ]),
    );
  test.each([
    ["a half-round pipe", steps(0, Math.PI, 6).map((angle) => [60 - 0.2 * Math.cos(angle), 0.2 * Math.sin(angle)]), 0],
    [
      "a long tapered fender",
      [
        [20, 0],
        [20.6, 0.2],
        [59.4, 0.2],
        [60, 0],
      ],
      2 * 0.2 * 39.4 * 7.5,
    ],
    [
      "two recesses",
      [20, 60].flatMap((x) => [
        [x, 0],
        [x, -0.3],
        [x + 1, -0.3],
        [x + 1, 0],
      ]),
      0,
    ],
  ])("keeps its breadth and boundaries with %s merged into the shell", async (_, bulge, volume) =>
    expectPlain(await measure(binaryStl(sided(bulge))), volume),
  );

  test("has a bulb wherever the waterline cuts it, but none for a stem that leans aft or for a deckhouse", async () => {
    const bulbous = binaryStl(
      withStem((z) => (z <= 6 ? 96 + 1.5 * z : z <= 10 ? 112.5 - 1.25 * z : 85 + 1.5 * z), steps(0, 14, 14)),
    );
    for (const draught of [5, 6, 7, 11])
      expect((await measure(bulbous, { draught })).figures.bulb, `${draught} m`).toBe(true);
    const leaning = withStem((z) => 105 - Math.abs(z - 6), steps(0, 14, 14));
    expect((await measure(binaryStl(leaning), { draught: 5.5 })).figures.bulb).toBe(false);
    const housed = [...withStem(() => 100, [0, 7]), ...box([5, 70], [-10, 10], [7, 15])];
    expect((await measure(binaryStl(housed), { draught: 6, up: "+z" })).figures.bulb).toBe(false);
  });

  test("has boundaries that move by centimetres with a centimetre of draught, on an unevenly meshed tanker", async () => {
    const random = seeded(3);
    const rows = steps(0, 30, 10).map((z) =>
      steps(0, 320, 50).map((even) => {
        const x = even % 320 === 0 ? even : even + random(-2, 2);
        const [bow, stern] = [Math.max(x - 260 + z / 2, 0) / (60 + z / 2), Math.max(1 - x / (110 - 1.5 * z), 0)];
        return [x, x === 320 ? 0 : 29 * (1 - bow ** 2) ** 0.6 * (1 - 0.7 * stern ** 2.5) + random(-0.01, 0.01), z];
      }),
    );
    const bytes = binaryStl(skin(rows));
    let before = (await measure(bytes, { draught: 19.89 })).figures;
    for (const draught of steps(19.9, 20.1, 20)) {
      const { figures } = await measure(bytes, { draught });
      for (const name of ["bow_boundary", "bow_intermediate_boundary", "stern_boundary"])
        expect(Math.abs(figures[name] - before[name]), `${name} at ${draught}`).toBeLessThan(0.15);
      before = figures;
    }
  }, 60_000);
});

describe("an ordinary mesh file", () => {
  const bytes = binaryStl(whole);
  test.each([
    ["packed with gzip", gzipSync(bytes)],
    ["padded with zeros", Buffer.concat([bytes, Buffer.alloc(512)])],
    ["padded with spaces", Buffer.concat([bytes, Buffer.alloc(128, " ")])],
  ])("is read when %s", async (_, content) => expectPlain(await measure(content)));

  test("is refused when its packing is cut off, or its count leaves facets out", async () => {
    expect((await refusal(gzipSync(bytes).subarray(0, 900))).code).toBe("cut-off");
    expect((await refusal(Buffer.concat([bytes, bytes.subarray(84, 584)]))).code).toBe("cut-off");
  });

  test("of a model needs its scale", async () => {
    const model = binaryStl(moved(whole, (corner) => corner.map((each) => each / 40)));
    expect((await refusal(model)).message).toContain("--scale");
    expectPlain(await measure(model, { scale: 40 }));
  });

  test("with a wide seam names the option that bridges it", async () => {
    const lowered = (facet) => facet.map(([x, y, z]) => [x, y, Math.abs(z - 4.4) < 0.01 ? z - 0.08 : z]);
    const gaping = binaryStl(whole.map((facet) => (facet.some(([, , z]) => z > 4.5) ? facet : lowered(facet))));
    expect((await refusal(gaping)).message).toContain("--seam 0.1");
    expectPlain(await measure(gaping, { seam: 0.1 }));
  });
});

describe("the headings of a table", () => {
  // Stations every 4 m up to 128 m, and waterlines every metre.
  const rows = offsets(PLAIN, 33, 12, { end: 128 });
  const [[, ...heights], ...stations] = rows;
  const transposed = (table) => table[0].map((_, column) => table.map((row) => row[column]));
  const numbered = (title, label = (x) => x / 0.8) => [
    [title, ...heights],
    ...stations.map(([x, ...ys]) => [label(x), ...ys]),
  ];
  const withFrames = rows.map(([x, ...ys], index) => [x, index ? x / 0.8 : "Frame", ...ys]);
  const withDeck = rows.map((row, index) => [...row, index ? row.at(-1) : "Deck"]);
  const points = stations.flatMap(([x, ...ys]) => ys.map((y, level) => [x / 0.8, x, 2 * level, heights[level], y]));
  const changed = (row, column, change) => csv(rows.with(row, rows[row].with(column, change(rows[row][column]))));
  test.each([
    ["x before frame numbers", withFrames],
    ["x over frame numbers", transposed(withFrames)],
    ["x and z beside numbers in a list", [["Station", "x", "Waterline", "z", "y"], ...points]],
    ["z under waterline numbers", [["x", ...heights.map((z) => `WL ${2 * z}`)], ["z", ...heights], ...stations]],
    ["BL and WL 1", [["x", "BL", ...heights.slice(1).map((z) => `WL ${z}`)], ...stations]],
    ["AP and FP", numbered("x", (x) => ({ 0: "AP", 120: "FP" })[x] ?? x)],
    ["a column for the deck", withDeck],
    ["a row for the deck", transposed(withDeck)],
  ])("are read with %s", async (_, table) => expectPlain(await measure(csv(table))));

  test.each([
    ["frame numbers", numbered("Frame"), { station_spacing: 0.8 }],
    ["frame numbers across", transposed(numbered("Frame")), { station_spacing: 0.8 }],
    ["labelled stations", numbered("", (x) => `St ${x / 8}`), { station_spacing: 8 }],
    ["station numbers under x", numbered("x", (x) => x / 8), { station_spacing: 8 }],
    ["waterline numbers", [["x", ...heights.map((z) => `WL ${2 * z}`)], ...stations], { waterline_spacing: 0.5 }],
    [
      "half-breadths in mm",
      [rows[0], ...stations.map(([x, ...ys]) => [x, ...ys.map((y) => Math.round(1000 * y))])],
      { half_breadth_units: "mm" },
    ],
  ])("get a question with %s, and are read with the answer", async (_, table, answer) => {
    const { code, message } = await refusal(csv(table));
    expect([code, message]).toEqual(["hull-unclear", expect.stringContaining(`--${Object.keys(answer)[0]}`)]);
    expectPlain(await measure(csv(table), answer));
  });

  test("get a question if they measure down from the deck", async () => {
    const table = csv([["x", ...heights.map((z) => 11 - z)], ...stations]);
    expect((await refusal(table)).message).toContain("may be upside down");
    expectPlain(await measure(table, { up: "-z" }));
  });

  test("get a question if the keel slopes", async () => {
    const levels = steps(0, 11, 44);
    const sloping = stations.map(([x]) => [
      x,
      ...levels.map((z) => (z < 0.02 * x ? "" : halfBreadth(PLAIN, x, z).toFixed(3))),
    ]);
    expect((await refusal(csv([["x", ...levels], ...sloping]))).message).toMatch(/slopes by 1\.\d+°/);
  });

  test("must start at the baseline", async () => {
    const { message } = await refusal(csv(rows.map((row) => row.toSpliced(1, 1))));
    expect(message).toMatch(/starts 1 m above the baseline.*--baseline 1/);
  });

  test("may end at a station with some breadth", async () =>
    expectPlain(await measure(csv(offsets(PLAIN, 30, 12, { end: 117.5 })))));

  test.each([
    ["amidships", 12, 5],
    ["on the transom", 1, 4],
    ["on the bottom", 12, 1],
    ["at the top", 12, 12],
    ["in the bow", 27, 6],
    ["near the stem", 30, 9],
  ])("show a slipped decimal point %s", async (_, row, column) => {
    for (const times of [10, 0.1])
      expect(await refusal(changed(row, column, (value) => Number((times * value).toFixed(4))))).toMatchObject({
        cell: `${"ABCDEFGHIJKLM"[column]}${row + 1}`,
        message: expect.stringContaining("decimal point"),
      });
  });

  test.each([1.1, 2, 0.6])("show a figure on the flat side that is %s times what it should be", async (times) => {
    expect(await refusal(changed(12, 6, (value) => times * value))).toMatchObject({
      cell: "G13",
      message: expect.stringContaining("is a digit wrong"),
    });
  });

  test.each(["#", "Kaari", "Шпангоут"])("need a spacing under the title %s", async (title) => {
    expect((await refusal(changed(0, 0, () => title))).message).toContain("gives the numbers of its stations");
  });

  test("say that the figures under an unknown title are taken as positions", async () => {
    expect(JSON.stringify((await measure(changed(0, 0, () => "Plass"))).hull.assumptions)).toContain("is not known");
  });

  test("are refused if they are headed as whole breadths", async () => {
    expect(await refusal(changed(0, 0, () => "Full breadths [m]"))).toMatchObject({
      cell: "A1",
      message: expect.stringContaining("Halve them"),
    });
  });
});
