// A hull with exact answers: a flat bottom, a transom at x = 0, a straight stem, and parabolic waterlines in the bow.

export interface Proportions {
  /** Of the waterline at the draught. */
  length: number;
  breadth: number;
  draught: number;
  depth: number;
  /** The length of the entrance. */
  entrance: number;
  /** Of the stem, in degrees from the horizontal. */
  rake: number;
}

type Corner = [number, number, number];
export type Facet = [Corner, Corner, Corner];

export const stemAt = ({ length, draught, rake }: Proportions, z: number): number =>
  length - (draught - z) / Math.tan((rake * Math.PI) / 180);

export function halfBreadth(hull: Proportions, x: number, z: number): number {
  const share = Math.min(Math.max(stemAt(hull, z) - x, 0) / hull.entrance, 1);
  return (hull.breadth / 2) * (1 - (1 - share) ** 2);
}

/** The side with y ≥ 0, open at the deck and the centreplane: `columns` along the entrance, and `rows` up the side. */
export function halfHull(hull: Proportions, columns: number, rows: number): Facet[] {
  const lines = Array.from({ length: rows + 1 }, (_, row): Corner[] => {
    const z = (hull.depth * row) / rows;
    const bow = Array.from(
      { length: columns + 1 },
      (_, step) => stemAt(hull, z) - hull.entrance * (1 - step / columns),
    );
    return [[0, 0, z], ...[0, ...bow].map((x): Corner => [x, halfBreadth(hull, x, z), z])];
  });
  const strips = [(lines[0] ?? []).map(([x]): Corner => [x, 0, 0]), ...lines];
  return strips.slice(1).flatMap((upper, row) =>
    upper.slice(1).flatMap((c, column): Facet[] => {
      const [a, b, d] = [strips[row]?.[column], strips[row]?.[column + 1], upper[column]] as Facet;
      return [
        [a, c, b],
        [a, d, c],
      ];
    }),
  );
}

export const mirrored = (half: Facet[]): Facet[] =>
  half.concat(half.map((facet) => facet.map(([x, y, z]) => [x, -y, z]).reverse() as Facet));

export function binaryStl(facets: Facet[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(84 + 50 * facets.length));
  view.setUint32(80, facets.length, true);
  for (const [index, facet] of facets.entries())
    for (const [place, value] of facet.flat().entries()) view.setFloat32(96 + 50 * index + 4 * place, value, true);
  return new Uint8Array(view.buffer);
}
