import { measureHull } from "../../tools/files/hull/hull.ts";
import { halfBreadth, mirrored, stemAt } from "../../tools/project/bench/exact-hull.ts";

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

/** A closed box, as twelve facets. */
export function box([x0, x1], [y0, y1], [z0, z1]) {
  const corner = (n) => [n & 1 ? x1 : x0, n & 2 ? y1 : y0, n & 4 ? z1 : z0];
  return ["0132", "4576", "0154", "2376", "0264", "1375"].flatMap((face) => {
    const [a, b, c, d] = [...face].map((n) => corner(Number(n)));
    return [
      [a, b, c],
      [a, c, d],
    ];
  });
}

/** A whole hull through rows of points on its side, from the keel up and from aft forward. Its bottom is flat. */
export function skin(rows, { decked = false } = {}) {
  const inboard = ([x, , z]) => [x, 0, z];
  const side = rows.map((row) => [inboard(row[0]), ...row, inboard(row.at(-1))]);
  const all = [side[0].map(inboard), ...side, ...(decked ? [side.at(-1).map(inboard)] : [])];
  const half = all.slice(1).flatMap((upper, row) =>
    upper.slice(1).flatMap((c, column) => [
      [all[row][column], all[row][column + 1], c],
      [all[row][column], c, upper[column]],
    ]),
  );
  return mirrored(half);
}

/** `count` equal steps, with both ends. */
export const steps = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);

/** The problem for which a hull is refused, or undefined if it is measured. */
export const refusal = (...request) =>
  measure(...request).then(
    () => undefined,
    (error) => error.problems?.[0] ?? Promise.reject(error),
  );
