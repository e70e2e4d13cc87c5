import { LIMITS } from "../../../engine/common/index.ts";

/** Bounds on what a request may ask for. docs/speed-and-limits.md states them for users. */
export const API_LIMITS = {
  bodyBytes: LIMITS.fileBytes,
  /** Queries in a batch, or ships in a fleet. */
  batch: 1000,
  /** The members of each query's ship, added up over a batch. */
  members: LIMITS.members,
} as const;
