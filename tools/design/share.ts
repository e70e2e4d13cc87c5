// Members and sizes that agree on all the inputs of a formula share its outcome.
import { memoize } from "../../engine/common/index.ts";
import type { Inputs } from "../../engine/interpreter/index.ts";
import type { Candidate } from "./candidates.ts";

/** Lists of outcomes that are kept; the one left unused longest goes first. */
const MOST_LISTS = 64;

const keyOf = (names: readonly string[], inputs: Inputs): string => JSON.stringify(names.map((name) => inputs[name]));

/** Candidates that agree on some inputs are in one group. */
interface Grouping {
  /** The number of the group of the candidate at each position. */
  groups: Int32Array;
  count: number;
}

/** There are thousands of candidates, and most formulas read the same few of their inputs. So each grouping is made once. */
const grouperOf = memoize((candidates: readonly Candidate[]) => {
  const inputNames = new Set<string>();
  for (const { inputs } of candidates) for (const name in inputs) inputNames.add(name);
  const known = new Map<string, Grouping>();
  const groupBy = (names: readonly string[]): Grouping => {
    const seen = new Map<string, number>();
    const groups = Int32Array.from(candidates, ({ inputs }) => {
      const key = keyOf(names, inputs);
      if (!seen.has(key)) seen.set(key, seen.size);
      return seen.get(key) as number;
    });
    return { groups, count: seen.size };
  };
  return (names: readonly string[]): Grouping => {
    const varied = [...inputNames].filter((name) => names.includes(name));
    const grouping = known.get(varied.join()) ?? groupBy(varied);
    known.set(varied.join(), grouping);
    return grouping;
  };
});

/**
 * Remembers work that reads only the inputs `names` of a candidate. It returns a function that takes the other figures
 * which the work reads, and the work for a candidate's position. That function gives the work back, done at most once
 * for candidates and figures that are alike.
 */
export function sharing<T>(
  names: readonly string[],
  candidates: readonly Candidate[],
): (figures: readonly unknown[], work: (position: number) => T) => (position: number) => T {
  const { groups, count } = grouperOf(candidates)(names);
  const lists = new Map<string, T[]>();
  return (figures, work) => {
    const key = JSON.stringify(figures);
    const known = lists.get(key) ?? new Array<T>(count);
    lists.delete(key);
    lists.set(key, known);
    if (lists.size > MOST_LISTS) lists.delete(lists.keys().next().value as string);
    return (position) => {
      const group = groups[position] as number;
      known[group] ??= work(position);
      return known[group];
    };
  };
}
