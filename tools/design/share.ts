// Members and sizes that agree on all the inputs of a formula share its outcome.
import type { Inputs } from "../../engine/interpreter/index.ts";
import type { Candidate } from "./candidates.ts";

/** Lists of outcomes that are kept; the one left unused longest goes first. */
const MOST_LISTS = 64;

const keyOf = (names: readonly string[], inputs: Inputs): string => JSON.stringify(names.map((name) => inputs[name]));

/**
 * Remembers what depends on `names` alone. Given a member's other inputs and the work for a candidate's position,
 * it gives that work back, done at most once for candidates and members that are alike.
 */
export function sharing<T>(
  names: readonly string[],
  candidates: readonly Candidate[],
): (inputs: Inputs, work: (position: number) => T) => (position: number) => T {
  const seen = new Map<string, number>();
  const varied = names.filter((name) => candidates.some(({ inputs }) => name in inputs));
  const groups = Int32Array.from(candidates, ({ inputs }) => {
    const key = keyOf(varied, inputs);
    if (!seen.has(key)) seen.set(key, seen.size);
    return seen.get(key) as number;
  });
  const count = seen.size;
  const lists = new Map<string, T[]>();
  return (inputs, work) => {
    const key = keyOf(names, inputs);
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
