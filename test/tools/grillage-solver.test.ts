import { describe, expect, test } from "vitest";
import { searcher } from "../../tools/grillage/search.ts";
import { solve } from "../../tools/grillage/solution.ts";
import { structureOf } from "../../tools/grillage/structure.ts";

const [EI, GA] = [2e5, 4e5];
const beam = (along, position, more = {}) => ({
  along,
  position,
  bendingStiffness: EI,
  shearStiffness: GA,
  fixed: [true, true],
  ...more,
});

/** A stringer 4 m long in a panel 2 m high. A patch as high as the panel gives it 1 m of the pressure. */
const stringer = (fixed) =>
  structureOf({ size: [4, 2], framesAlong: 1, frameSpacing: 0.4, beams: [beam(0, 1, { fixed })] });
const everywhere = { pressure: 100, size: [50, 50] };

function randomPanel(seed) {
  let state = seed * 7919 + 13;
  const next = (from, to) => {
    state = (state * 48271) % 2147483647;
    return from + ((to - from) * state) / 2147483647;
  };
  next(0, 1);
  const size = [next(3, 10), next(2, 7)];
  const framesAlong = seed % 2;
  const beams = [0, 1].flatMap((along) => {
    const count = Math.floor(next(along === framesAlong ? 0 : 1, 4));
    return Array.from({ length: count }, (_, index) =>
      beam(along, (size[1 - along] * (index + 1 + next(-0.4, 0.4))) / (count + 1), {
        bendingStiffness: EI * 10 ** next(-1, 1),
        shearStiffness: GA * 10 ** next(-0.3, 0.7),
        fixed: [next(0, 1) < 0.6, next(0, 1) < 0.6],
      }),
    );
  });
  const patch = { pressure: 1000, size: [next(0.8, 5), next(0.3, 2.5)] };
  return { panel: { size, framesAlong, frameSpacing: next(0.3, 0.8), beams }, patch, next };
}

describe("closed-form beams", () => {
  test("fixed ends under an even load take qL/2 and qL²/12", () => {
    const [{ sections, reactions }] = solve(stringer([true, true]), everywhere, [2, 1]).beams;
    expect(reactions[0]).toBeCloseTo(200);
    expect(sections[0].moment).toBeCloseTo(-1600 / 12);
  });

  test("simple ends give qL²/8 at midspan", () => {
    const [{ sections }] = solve(stringer([false, false]), everywhere, [2, 1]).beams;
    expect(Math.max(...sections.map(({ moment }) => moment))).toBeCloseTo(200);
  });

  test.each([
    [[true, false], 0],
    [[false, true], -1],
  ])("shear deformation relieves the fixed end of a propped beam, %j", (fixed, end) => {
    const [{ sections }] = solve(stringer(fixed), everywhere, [2, 1]).beams;
    // M = (qL²/8) / (1 + 3EI / (GA·L²))
    expect(sections.at(end).moment).toBeCloseTo(-200 / (1 + (3 * EI) / (GA * 16)));
  });

  test("a cross shares its load as the deflections of its two beams, with shear, demand", () => {
    const simple = { fixed: [false, false] };
    const panel = { size: [4, 2], framesAlong: 1, frameSpacing: 0, beams: [beam(0, 1, simple), beam(1, 2, simple)] };
    const free = (5 * 100 * 4 ** 4) / (384 * EI) + (100 * 4 ** 2) / (8 * GA);
    const flexibility = (span) => span ** 3 / (48 * EI) + span / (4 * GA);
    const force = free / (flexibility(4) + flexibility(2));
    const { beams } = solve(structureOf(panel), everywhere, [2, 1]);
    expect(beams[1].reactions[0]).toBeCloseTo(force / 2);
    expect(beams[0].reactions[0]).toBeCloseTo(200 - force / 2);
  });

  test("the shear force is greatest with the patch against a support", () => {
    const structure = stringer([false, false]);
    const { shear } = searcher(structure, { pressure: 100, size: [1, 50] })(structure.lines[0], {
      shear: 1,
      moment: 1,
    });
    expect(shear.shear).toBeCloseTo(100 * (1 - 0.5 / 4));
    expect(shear.centre).toEqual([0.5, 1]);
  });
});

describe.each(Array.from({ length: 24 }, (_, index) => index + 1))("random panel %i", (seed) => {
  const { panel, patch, next } = randomPanel(seed);
  const structure = structureOf(panel);
  const cut = [0, 1].map((axis) => Math.min(patch.size[axis], panel.size[axis]));
  const centreAt = (shares) => shares.map((share, axis) => cut[axis] / 2 + share * (panel.size[axis] - cut[axis]));
  const centre = centreAt([next(0, 1), next(0, 1)]);

  test("the reactions add up to the load", () => {
    const { beams, edgeReactions } = solve(structure, patch, centre);
    const total = [...beams.flatMap(({ reactions }) => reactions), ...edgeReactions].reduce((a, b) => a + b);
    expect(total / (1000 * cut[0] * cut[1])).toBeCloseTo(1, 9);
  });

  test("the mirror image has the same reactions", () => {
    const beams = panel.beams.map((each) =>
      each.along === 1
        ? { ...each, position: panel.size[0] - each.position }
        : { ...each, fixed: each.fixed.toReversed() },
    );
    const mirrored = solve(structureOf({ ...panel, beams }), patch, [panel.size[0] - centre[0], centre[1]]);
    for (const [index, { reactions }] of solve(structure, patch, centre).beams.entries())
      expect(mirrored.beams[index].reactions[beams[index].along === 0 ? 1 : 0]).toBeCloseTo(reactions[0], 5);
  });

  test("a finer search finds no more than 1% more", () => {
    const weights = { shear: 1, moment: 10 ** next(-0.5, 0.7) };
    const stress = ({ shear, moment }) => Math.hypot(shear, weights.moment * moment);
    const finest = panel.beams.map(() => ({ shear: 0, combined: 0 }));
    const [columns, rows] = [70, 50];
    for (let i = 0; i <= columns; i += 1)
      for (let j = 0; j <= rows; j += 1)
        for (const [index, { sections }] of solve(structure, patch, centreAt([i / columns, j / rows])).beams.entries())
          for (const section of sections) {
            finest[index].shear = Math.max(finest[index].shear, Math.abs(section.shear));
            finest[index].combined = Math.max(finest[index].combined, stress(section));
          }
    const search = searcher(structure, patch);
    for (const [index, line] of structure.lines.entries()) {
      const found = search(line, weights);
      expect(finest[index].shear).toBeLessThan(1.01 * found.shear.shear);
      expect(finest[index].combined).toBeLessThan(1.01 * stress(found.combined));
    }
  });
});
