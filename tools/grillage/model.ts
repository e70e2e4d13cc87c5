// A flat panel of side shell with its web frames and stringers, and the ice patch on it. Units are kN and m.

/** 0 is along the ship, from the aft bulkhead. 1 is upwards, from the lower deck. */
export type Axis = 0 | 1;

/** One value for each axis. */
export type Pair<T = number> = readonly [T, T];

/** A primary member. It runs from one edge of the panel to the opposite edge. */
export interface Beam {
  /** 0 for a stringer, 1 for a web frame. */
  along: Axis;
  /** Where it lies on the other axis. */
  position: number;
  /** E·I, in kN·m². */
  bendingStiffness: number;
  /** G·A, in kN. */
  shearStiffness: number;
  /** Whether its start and its end are fixed. An end that is not fixed is simply supported. */
  fixed: Pair<boolean>;
}

export interface Panel {
  /** The length and the height. */
  size: Pair;
  /** The direction of the ordinary frames. */
  framesAlong: Axis;
  frameSpacing: number;
  beams: readonly Beam[];
}

export interface Patch {
  /** In kN/m². */
  pressure: number;
  /** The width and the height. */
  size: Pair;
}

/** A stretch of one axis. */
export interface Interval {
  from: number;
  to: number;
}

/** Gives the axis at right angles to this one. */
export const across = (axis: Axis): Axis => (axis === 0 ? 1 : 0);

/** Gives the size of the part of a patch that fits in a panel. */
export const cutToPanel = (patch: Patch, { size }: Panel): Pair => [
  Math.min(patch.size[0], size[0]),
  Math.min(patch.size[1], size[1]),
];

/** Reads an entry of a list at an index that is known to be in it. */
export const at = <T>(list: ArrayLike<T>, index: number): T => list[index] as T;
