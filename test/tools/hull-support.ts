import { measureHull } from "../../tools/files/hull/hull.ts";
import { halfBreadth, stemAt } from "../../tools/project/bench/exact-hull.ts";

export const PLAIN = { length: 120, breadth: 22, draught: 7.5, depth: 11, entrance: 32, rake: 28 };

export const tan = (angle) => Math.tan((angle * Math.PI) / 180);
export const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;

/** The closed-form answers. */
export function exact({ length, breadth, draught, entrance, rake }) {
  const alpha = (aft) => atan((breadth / entrance) * Math.max(1 - aft / entrance, 0));
  return {
    area: breadth * (length - entrance / 3),
    volume: breadth * (draught * (length - entrance / 3) - draught ** 2 / (2 * tan(rake))),
    foot: draught / tan(rake),
    tenDegrees: entrance * (1 - (tan(10) * entrance) / breadth),
    alpha,
    normalFrame: (aft) => atan((tan(alpha(aft)) / tan(rake)) * Math.cos((alpha(aft) * Math.PI) / 180)),
  };
}

export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (least = 0, most = 1) => {
    state = (state * 48271) % 2147483647;
    return least + ((most - least) * state) / 2147483647;
  };
}

export function randomHull(random) {
  const length = random(40, 280);
  const breadth = length / random(4, 7.5);
  const draught = Number((breadth / random(2.3, 3.8)).toFixed(2));
  return {
    length,
    breadth,
    draught,
    depth: draught * random(1.2, 1.7),
    entrance: length * random(0.2, 0.38),
    rake: random(18, 70),
  };
}

export const moved = (facets, move) => facets.map((facet) => facet.map(move));

export const textStl = (facets) =>
  `solid hull\n${facets
    .map(
      (facet) =>
        `facet normal 0 0 0\n outer loop\n${facet.map((corner) => `  vertex ${corner.join(" ")}\n`).join("")} endloop\nendfacet\n`,
    )
    .join("")}endsolid hull\n`;

export const obj = (facets) =>
  `# hull\n${facets.map((facet) => `${facet.map((corner) => `v ${corner.join(" ")}\n`).join("")}f -3/1/1 -2/1/1 -1/1/1\n`).join("")}`;

/** Rows of cells: the waterlines' heights, and then a row a station. */
export function offsets(hull, stations, levels, { end = stemAt(hull, hull.depth), none = 0 } = {}) {
  const even = (count, most) =>
    Array.from({ length: count }, (_, index) => Number(((most * index) / (count - 1)).toFixed(3)));
  const heights = even(levels, hull.depth);
  const rows = even(stations, end).map((x) => [
    x,
    ...heights.map((z) => Number(halfBreadth(hull, x, z).toFixed(3)) || none),
  ]);
  return [["x", ...heights], ...rows];
}

export const csv = (rows, separator = ",") => `${rows.map((row) => row.join(separator)).join("\n")}\n`;

export const measure = (content, request = {}, file = "hull") =>
  measureHull(file, typeof content === "string" ? new TextEncoder().encode(content) : content, {
    draught: PLAIN.draught,
    spell: (name, value) => `--${name} ${value}`,
    ...request,
  });
