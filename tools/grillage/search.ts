// The worst place of the patch for one beam. The whole panel is searched on a grid, and then the highest peaks closely.

import { BeamForces, type Section } from "./forces.ts";
import { type Placement, place, stripsOf } from "./load-path.ts";
import { type Axis, across, at, cutToPanel, type Pair, type Patch } from "./model.ts";
import type { Line, Structure } from "./structure.ts";

/** The forces at the worst section of a beam, as magnitudes, and the place of the patch that gives them. */
export interface Worst {
  /** The centre of the patch. */
  centre: Pair;
  /** From the start of the beam. */
  section: number;
  shear: number;
  moment: number;
}

/** A stress is the square root of (shear · V)² + (moment · M)². */
export interface Weights {
  shear: number;
  moment: number;
}

const SHEAR_ALONE: Weights = { shear: 1, moment: 0 };

/** The square of the greatest stress along the beam, for a pressure of 1 kN/m². */
function scoreOf({ shear, moment, count }: BeamForces, weights: Weights): number {
  let score = 0;
  for (let index = 0; index < count; index += 1) {
    const fromShear = weights.shear * (shear[index] as number);
    const fromMoment = weights.moment * (moment[index] as number);
    const squared = fromShear * fromShear + fromMoment * fromMoment;
    if (squared > score) score = squared;
  }
  return score;
}

const STEPS_PER_BAY = 4;
const LEAST_STEPS = 24;
const PEAKS_REFINED = 3;
const HALVINGS = 6;
/** A place must be worse by this factor to replace another, so that rounding does not choose between mirror images. */
const CLEARLY = 1 + 1e-9;

/** The places of the patch on one axis. They serve every beam of the panel. */
class Track {
  readonly grid: Placement[];
  readonly step: number;
  private readonly known = new Map<number, Placement>();
  private readonly bay: number;
  private readonly room: number;
  private readonly placeFrom: (from: number) => Placement;

  constructor(structure: Structure, axis: Axis, size: number) {
    const { panel, along } = structure;
    const positions = along[across(axis)].map(({ beam }) => beam.position);
    this.room = panel.size[axis] - size;
    this.bay = panel.size[axis] / (positions.length + 1);
    this.step = Math.min(this.bay / STEPS_PER_BAY, panel.size[axis] / LEAST_STEPS);
    this.placeFrom = (from) => place(structure, axis, { from, to: from + size });
    // A force peaks sharply where an edge of the patch meets a beam or a strip, so the grid includes those places.
    const jumps = axis === panel.framesAlong ? positions : stripsOf(structure).flatMap(({ from, to }) => [from, to]);
    const edges = [0, panel.size[axis], ...jumps].flatMap((mark) => [mark, mark - size]);
    const marks = [...edges, ...positions.map((position) => position - size / 2)];
    const starts = [...new Set(marks.map((from) => this.at(from).from))].sort((a, b) => a - b);
    this.grid = starts.flatMap((from, index) => {
      const gap = (starts[index + 1] ?? from) - from;
      const count = Math.max(1, Math.ceil(gap / this.step));
      return Array.from({ length: count }, (_, part) => this.at(from + (gap * part) / count));
    });
  }

  /** The grid for a beam at this position. Its forces change smoothly while the patch is far away, so fewer places do. */
  gridAround(position: number): Placement[] {
    const { bay, step } = this;
    let latest = -Infinity;
    return this.grid.filter(({ from, to }) => {
      const isNear = from - bay / 2 < position && position < to + bay / 2;
      if (!isNear && from < latest + 2 * step && from < this.room) return false;
      latest = from;
      return true;
    });
  }

  /** The patch with its lower edge here, or as near as the panel allows. Places within a micrometre are one. */
  at(wanted: number): Placement {
    const from = Math.max(0, Math.min(Math.round(wanted * 1e6) / 1e6, this.room));
    if (!this.known.has(from)) this.known.set(from, this.placeFrom(from));
    return this.known.get(from) as Placement;
  }
}

interface Trial {
  placements: Pair<Placement>;
  score: number;
}

/** The highest points of a grid that no neighbour exceeds. A level top counts once. `scores` goes column by column. */
function peaksOf([columns, rows]: Pair<Placement[]>, scores: Float64Array): Trial[] {
  const peaks: Trial[] = [];
  const count = rows.length;
  for (let index = 0; index < scores.length; index += 1) {
    const row = index % count;
    const score = scores[index] as number;
    if (row > 0 && score <= (scores[index - 1] as number) * CLEARLY) continue;
    if (row < count - 1 && score * CLEARLY < (scores[index + 1] as number)) continue;
    if (score <= (scores[index - count] ?? -1) * CLEARLY || score * CLEARLY < (scores[index + count] ?? -1)) continue;
    peaks.push({ placements: [at(columns, (index - row) / count), at(rows, row)], score });
  }
  return peaks.sort((a, b) => Math.fround(b.score) - Math.fround(a.score)).slice(0, PEAKS_REFINED);
}

/** Climbs from a peak of the grid in ever shorter steps. */
function refine(tracks: Pair<Track>, scoreAt: (placements: Pair<Placement>) => number, peak: Trial): Trial {
  let best = peak;
  for (let halving = 0; halving <= HALVINGS; halving += 1)
    for (const axis of [0, 1] as const)
      for (const direction of [-1, 1]) {
        const track = tracks[axis];
        const moved = track.at(best.placements[axis].from + (direction * track.step) / 2 ** halving);
        const placements = axis === 0 ? ([moved, best.placements[1]] as const) : ([best.placements[0], moved] as const);
        const score = scoreAt(placements);
        if (score > best.score * CLEARLY) best = { placements, score };
      }
  return best;
}

/** Of equally bad sections, the first is given. */
function worstSection(forces: BeamForces, [x, y]: Pair<Placement>, weights: Weights, pressure: number): Worst {
  forces.movePatch(x, y);
  const stressAt = ({ shear, moment }: Section): number => Math.hypot(weights.shear * shear, weights.moment * moment);
  const worst = forces
    .sections(pressure)
    .reduce((first, each) => (stressAt(each) > stressAt(first) * CLEARLY ? each : first));
  const centre = [(x.from + x.to) / 2, (y.from + y.to) / 2] as const;
  return { centre, section: worst.x, shear: Math.abs(worst.shear), moment: Math.abs(worst.moment) };
}

/** The worst for the shear force alone, and the worst for shear and bending together. */
export interface Found {
  shear: Worst;
  combined: Worst;
}

/** Makes a function that finds where this patch is worst for a line of this structure, given the line's weights. */
export function searcher(structure: Structure, patch: Patch): (line: Line, weights: Weights) => Found {
  const [width, height] = cutToPanel(patch, structure.panel);
  const tracks = [new Track(structure, 0, width), new Track(structure, 1, height)] as const;
  return (line, weights) => {
    const forces = new BeamForces(structure, line);
    const gridOn = (axis: Axis): Placement[] =>
      axis === line.beam.along ? tracks[axis].grid : tracks[axis].gridAround(line.beam.position);
    const grid = [gridOn(0), gridOn(1)] as const;
    const shearScores = new Float64Array(grid[0].length * grid[1].length);
    const combinedScores = new Float64Array(shearScores.length);
    let index = 0;
    for (const x of grid[0])
      for (const y of grid[1]) {
        forces.movePatch(x, y);
        shearScores[index] = scoreOf(forces, SHEAR_ALONE);
        combinedScores[index++] = scoreOf(forces, weights);
      }
    const worstBy = (measure: Weights, scores: Float64Array): Worst => {
      const scoreAt = ([x, y]: Pair<Placement>): number => {
        forces.movePatch(x, y);
        return scoreOf(forces, measure);
      };
      const best = peaksOf(grid, scores)
        .map((peak) => refine(tracks, scoreAt, peak))
        .reduce((first, each) => (each.score > first.score * CLEARLY ? each : first));
      return worstSection(forces, best.placements, measure, patch.pressure);
    };
    return { shear: worstBy(SHEAR_ALONE, shearScores), combined: worstBy(weights, combinedScores) };
  };
}
