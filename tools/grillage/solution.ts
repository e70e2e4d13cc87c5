// Every force in a panel with the patch at one place, for a reader who wants to check the calculation.

import { BeamForces, type Section } from "./forces.ts";
import { leverShare, type Placement, place } from "./load-path.ts";
import { type Axis, across, cutToPanel, type Pair, type Patch } from "./model.ts";
import type { Structure } from "./structure.ts";

export interface Solution {
  /** The size of the patch inside the panel. */
  size: Pair;
  /** The force of that patch. */
  load: number;
  /** For each beam, in the panel's order. The shear force is linear from one section to the next. */
  beams: { sections: Section[]; reactions: Pair }[];
  /** What the ordinary frames carry straight to the two edges of the panel that lie across them. */
  edgeReactions: Pair;
}

/** Solves a structure under a patch with its centre at a given place, where the patch must lie inside the panel. */
export function solve(structure: Structure, patch: Patch, centre: Pair): Solution {
  const { panel, lines, along } = structure;
  const { pressure } = patch;
  const size = cutToPanel(patch, panel);
  const placeOn = (axis: Axis): Placement => {
    const from = Math.max(0, centre[axis] - size[axis] / 2);
    return place(structure, axis, { from, to: from + size[axis] });
  };
  const placements = [placeOn(0), placeOn(1)] as const;
  const beams = lines.map((line) => {
    const forces = new BeamForces(structure, line);
    forces.movePatch(...placements);
    const sections = forces.sections(pressure);
    return { sections, reactions: [sections[0]?.shear ?? 0, -(sections.at(-1)?.shear ?? 0)] as const };
  });
  const frames = placements[panel.framesAlong];
  const frameLength = panel.size[panel.framesAlong];
  const supports = along[across(panel.framesAlong)].map(({ beam }) => beam.position);
  const breadth = placements[across(panel.framesAlong)].loaded.reduce((sum, { from, to }) => sum + to - from, 0);
  const edgeReactions = [
    pressure * breadth * leverShare(frames, 0, supports[0] ?? frameLength),
    pressure * breadth * leverShare(frames, frameLength, supports.at(-1) ?? 0),
  ] as const;
  return { size, load: pressure * size[0] * size[1], beams, edgeReactions };
}
