// How the pressure of the patch reaches the beams.
//
// A beam that runs with the ordinary frames takes a strip one frame spacing wide. The rest goes through the frames to
// the beams and edges across them, by the lever rule. In both cases the patch's place on one axis decides how much
// load a beam takes, and its place on the other axis decides where. So each axis is worked out alone, and a search
// over many places repeats very little.

import { type Axis, across, at, type Interval } from "./model.ts";
import { type Line, type Response, responseOf, type Structure } from "./structure.ts";

/** A stretch of a beam on which its load does not change. */
export interface Segment extends Interval {
  isLoaded: boolean;
  /** The number of the crossing at its far end, or -1. */
  crossing: number;
}

/** The patch at one place on one axis. */
export interface Placement extends Interval {
  axis: Axis;
  /** The beams that lie at a position on this axis and take load, each with the breadth of pressure that it takes. */
  shares: { line: Line; breadth: number }[];
  /** Where the beams that run along this axis are loaded. */
  loaded: Interval[];
  /** Such a beam, from its start to its end. */
  segments: Segment[];
  /** The responses of those beams to 1 kN/m, by rank. Each is worked out when it is first needed. */
  responses: (Response | undefined)[];
}

const overlap = (a: Interval, b: Interval): Interval => ({ from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) });
const lengthOf = ({ from, to }: Interval): number => Math.max(0, to - from);

/**
 * Gives the strip of each beam that runs with the ordinary frames, in order of position. Two beams that are closer
 * than one frame spacing divide the shell between them.
 */
export function stripsOf({ panel, along }: Structure): Interval[] {
  const positions = along[panel.framesAlong].map(({ beam }) => beam.position);
  return positions.map((position, rank) => ({
    from: position - Math.min(panel.frameSpacing, position - (positions[rank - 1] ?? -Infinity)) / 2,
    to: position + Math.min(panel.frameSpacing, (positions[rank + 1] ?? Infinity) - position) / 2,
  }));
}

/** Gives the part of a loaded interval that the lever rule sends to a support, from the bay between it and the next. */
export function leverShare(load: Interval, support: number, next: number): number {
  const part = overlap(load, { from: Math.min(support, next), to: Math.max(support, next) });
  return (lengthOf(part) * (next - (part.from + part.to) / 2)) / (next - support);
}

function withoutStrips(patch: Interval, strips: readonly Interval[]): Interval[] {
  const starts = [-Infinity, ...strips.map(({ to }) => to)];
  const gaps = starts.map((from, rank) => overlap(patch, { from, to: strips[rank]?.from ?? Infinity }));
  return gaps.filter((gap) => lengthOf(gap) > 0);
}

function segmentsOf(length: number, crossings: readonly number[], loaded: readonly Interval[]): Segment[] {
  const cuts = new Set([0, length, ...crossings, ...loaded.flatMap(({ from, to }) => [from, Math.min(to, length)])]);
  const places = [...cuts].sort((a, b) => a - b);
  return places.slice(1).map((to, index) => {
    const from = at(places, index);
    const middle = (from + to) / 2;
    const isLoaded = loaded.some((each) => each.from < middle && middle < each.to);
    return { from, to, isLoaded, crossing: crossings.indexOf(to) };
  });
}

/** Works out the load path of a patch that covers this interval of an axis. */
export function place(structure: Structure, axis: Axis, patch: Interval): Placement {
  const { size, framesAlong } = structure.panel;
  const lines = structure.along[across(axis)];
  const positions = lines.map(({ beam }) => beam.position);
  const strips = axis === framesAlong ? [] : stripsOf(structure);
  const breadthOf = (position: number, rank: number): number =>
    axis === framesAlong
      ? leverShare(patch, position, positions[rank - 1] ?? 0) +
        leverShare(patch, position, positions[rank + 1] ?? size[axis])
      : lengthOf(overlap(patch, at(strips, rank)));
  const shares = lines.map((line) => ({ line, breadth: breadthOf(line.beam.position, line.rank) }));
  const loaded = withoutStrips(patch, strips);
  return {
    axis,
    from: patch.from,
    to: patch.to,
    shares: shares.filter(({ breadth }) => breadth > 0),
    loaded,
    segments: segmentsOf(size[axis], positions, loaded),
    responses: [],
  };
}

/** Gives the response of a line that runs along the placement's axis to 1 kN/m on the loaded intervals. */
export function responseAt(placement: Placement, line: Line): Response {
  placement.responses[line.rank] ??= responseOf(line, placement.loaded);
  return placement.responses[line.rank] as Response;
}
