// Generated hulls, exported in the ways that design offices export them. Each is measured rightly or gets a question.
import { expect, test } from "vitest";
import { binaryStl, halfBreadth, stemAt } from "../../tools/project/bench/exact-hull.ts";
import { box, exact, measure, moved, randomHull, seeded, skin, steps, tan } from "./hull-support.ts";

const pick = (random, choices) => choices[Math.floor(random(0, choices.length))];

/** The hull with exact answers, open or decked, whole or half, and with a transom or a pointed, upright stern. */
function generate(random) {
  const hull = randomHull(random);
  const run = random() < 0.3 ? hull.entrance * random(0.6, 1.2) : 0;
  const rows = steps(0, hull.depth, 4).map((z) => [
    ...steps(0, 1, run ? 16 : 1).map((share) => [
      share * run,
      (hull.breadth / 2) * (run ? 1 - (1 - share) ** 2 : 1),
      z,
    ]),
    ...steps(stemAt(hull, z) - hull.entrance, stemAt(hull, z), 16).map((x) => [x, halfBreadth(hull, x, z), z]),
  ]);
  const whole = skin(rows, { decked: random() < 0.5 });
  const isHalf = random() < 0.3;
  const answers = exact(hull);
  return {
    hull,
    run,
    isHalf,
    facets: isHalf ? whole.filter((facet) => facet.every(([, y]) => y >= 0)) : whole,
    expected: {
      waterline_length: hull.length,
      breadth: hull.breadth,
      displacement: 1.025 * (answers.volume - (hull.breadth * hull.draught * run) / 3),
      stem_angle: hull.rake,
      bow_boundary: Math.max(answers.foot, answers.tenDegrees),
      zero_degree_point: hull.entrance,
    },
  };
}

function appendages({ length: L, breadth: B, draught: T, depth: D, rake }, isHalf, random) {
  const across = (width) => [isHalf ? 0 : -width / 2, width / 2];
  const [foot, x] = [L - T / tan(rake), L * random(0.4, 0.5)];
  return [
    box([x, x + 0.004 * L], [0.49 * B, 0.51 * B], [0.7 * T, D]), // a pipe
    box([0.35 * L, 0.55 * L], [0.49 * B, 0.51 * B], [0.95 * T, 1.05 * T]), // a fender
    box([0.05 * L, random(0.2, 0.7) * L], across(0.02 * B), [-0.1 * T, 0.1 * T]), // a skeg
    box([x, x + 0.1 * L], across(0.15 * B), [-0.12 * T, 0]), // a gondola
    box([foot - 0.03 * L, foot + (0.5 * T) / tan(rake)], across(0.03 * B), [0, 0.3 * T]), // an ice knife
    box([-0.02 * L, 0.005 * L], across(0.02 * B), [0.2 * T, 1.1 * T]), // a rudder
  ].filter(() => random() < 0.3);
}

function exported(facets, { length, breadth, depth }, random) {
  const axes = pick(random, ["012", "012", "021", "102", "120", "201", "210"]);
  const signs = [0.5, 0.5, 0.25].map((chance) => (random() < chance ? -1 : 1));
  const shift = [length, breadth, depth].map((size) => (random() < 0.5 ? size * random(-1.5, 1.5) : 0));
  const unit = pick(random, [1, 1, 1000, 1000, 100, 1 / 0.0254]);
  const [trim, yaw, heel] = [0, 1, 2].map(() => (random() < 0.12 ? random(-0.04, 0.04) : 0));
  const turned = ([a, b], angle) => [
    a * Math.cos(angle) - b * Math.sin(angle),
    a * Math.sin(angle) + b * Math.cos(angle),
  ];
  const how = JSON.stringify({ axes, signs, shift, unit, trim, yaw, heel });
  const move = ([x, y, z]) => {
    [x, z] = turned([x, z], trim);
    [x, y] = turned([x, y], yaw);
    [y, z] = turned([y, z], heel);
    return [...axes].map((axis) => unit * (signs[axis] * [x, y, z][axis] + shift[axis]));
  };
  return { facets: moved(facets, move), how };
}

function expectWithinOnePercent({ figures }, expected, what) {
  for (const [name, value] of Object.entries(expected))
    expect(Math.abs(figures[name] / value - 1), `${name} of ${what}`).toBeLessThan(0.01);
  expect(figures.bulb, what).toBe(false);
}

const SEEDS = Array.from({ length: 90 }, (_, index) => index + 1);

test("a hull that is turned, mirrored, shifted and fitted out is measured within 1%, or gets a question", async () => {
  let measured = 0;
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const { hull, run, isHalf, facets, expected } = generate(random);
    const file = exported([...facets, ...appendages(hull, isHalf, random).flat()], hull, random);
    const what = `seed ${seed}, run ${run}, half ${isHalf}: ${file.how}`;
    const result = await measure(binaryStl(file.facets), { draught: hull.draught }).catch((error) => error);
    if (result instanceof Error) expect(result.message, what).toMatch(/--[a-z]+ |has a hole/);
    else {
      expectWithinOnePercent(result, expected, what);
      measured += 1;
    }
  }
  // Asking about everything would be safe, and useless.
  expect(measured).toBeGreaterThan(SEEDS.length / 4);
}, 300_000);

test("a plain export gets no question, with or without appendages", async () => {
  for (const seed of SEEDS.slice(0, SEEDS.length / 3)) {
    const random = seeded(1000 + seed);
    const { hull, run, isHalf, facets, expected } = generate(random);
    // A stern that is finer than the bow may as well be the bow.
    if (run > hull.entrance) continue;
    const unit = pick(random, [1, 1000]);
    const fitted = moved([...facets, ...appendages(hull, isHalf, random).flat()], (corner) =>
      corner.map((each) => unit * each),
    );
    expectWithinOnePercent(await measure(binaryStl(fitted), { draught: hull.draught }), expected, `seed ${seed}`);
  }
}, 300_000);
