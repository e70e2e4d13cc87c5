import type { Steps } from "./schema.ts";

/** Gives the number of values in a run of steps, with both its ends. */
export const stepCount = ({ from, to, step }: Steps): number =>
  Math.floor((Math.abs(to - from) / step) * (1 + 1e-12) + 1e-9) + 1;

/** Gives the values of a run of steps. Each is worked out from the first and then rounded, so no error builds up. */
export function stepValues(steps: Steps): number[] {
  const { from, to, step } = steps;
  const decimals = Math.min(100, Math.max(0, 12 - Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to), step)))));
  const signed = to < from ? -step : step;
  return Array.from({ length: stepCount(steps) }, (_, index) => Number((from + index * signed).toFixed(decimals)) + 0);
}
