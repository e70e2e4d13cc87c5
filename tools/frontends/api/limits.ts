import { availableParallelism } from "node:os";
import { LIMITS } from "../../../engine/common/index.ts";

const MB = 2 ** 20;

/** Bounds on what a request may ask for. docs/speed-and-limits.md states them for users. */
export const API_LIMITS = {
  bodyBytes: LIMITS.fileBytes,
  replyBytes: 512 * MB,
  /** Queries in a batch, or ships in a fleet. */
  batch: 1000,
  /** The members of each query's ship, added up over a batch. */
  members: LIMITS.members,
  /** The values and checks that one request has explained. Each explanation is tens of kilobytes. */
  explained: 2000,
} as const;

export interface PoolLimits {
  /** How many requests are worked on at the same time. */
  threads: number;
  /** How many more may wait for their turn. */
  waiting: number;
  /** The size of the bodies of all those requests together. */
  bytes: number;
  /** The time from the arrival of a request to its answer. */
  seconds: number;
  /** The memory, in MB, that the work on one request may use. */
  megabytes: number;
}

/** There are always more threads than one long request needs, so that a short one is answered beside it. */
export const POOL_LIMITS: PoolLimits = {
  threads: availableParallelism() > 2 ? 4 : 3,
  waiting: 200,
  bytes: 128 * MB,
  seconds: 120,
  megabytes: 1024,
};

/** Returns a number of bytes as text, such as "16 MB". */
export const inMegabytes = (bytes: number): string => `${bytes / MB} MB`;
