// Gives a member the result of an earlier one that read the same from its ship.
import { NoValue } from "../../../engine/common/index.ts";
import type { Run, Variable } from "../../../engine/interpreter/index.ts";
import type { RecordingRun } from "./trial.ts";

/** One input or value of the ship of one run, as some work has read it. */
interface ShipRead {
  side: number;
  variable: Variable;
  state: unknown;
  isGiven: boolean;
}

function stateOf({ root }: Run, variable: Variable): unknown {
  const { outcome } = root.read(variable);
  if (outcome instanceof NoValue) return `${outcome.status} ${outcome.missing}`;
  return typeof outcome === "object" ? JSON.stringify(outcome) : outcome;
}

/**
 * The work on members so far. Many members recur on ships that differ in nothing that they read: a stern frame is the
 * same behind every bow.
 */
export class RecurringWork<T> {
  private readonly done = new Map<string, { result: T; reads: ShipRead[] }[]>();
  private readonly numbers = new Map<object | undefined, number>();

  /** A short key for some objects, which is the same only for the very same objects. */
  keyOf(...objects: (object | undefined)[]): string {
    for (const each of objects) if (!this.numbers.has(each)) this.numbers.set(each, this.numbers.size);
    return objects.map((each) => this.numbers.get(each)).join();
  }

  /** The result of `work`, which may depend only on `key` and on what members read from the ships of `runs`. */
  resultOf(key: string, runs: readonly RecordingRun[], work: () => T): T {
    const isSame = ({ side, variable, state, isGiven }: ShipRead): boolean => {
      const run = runs[side] as Run;
      return stateOf(run, variable) === state && (variable.is === "value" || run.root.gives(variable) === isGiven);
    };
    const earlier = this.done.get(key) ?? [];
    const known = earlier.findLast(({ reads }) => reads.every(isSame));
    if (known) return known.result;
    for (const run of runs) run.reads = new Set();
    const result = work();
    const recorded = runs.map(({ reads }) => reads);
    for (const run of runs) run.reads = undefined;
    if (recorded.includes(null)) return result;
    const reads: ShipRead[] = [];
    for (const [side, run] of runs.entries())
      for (const variable of recorded[side] ?? [])
        reads.push({ side, variable, state: stateOf(run, variable), isGiven: run.root.gives(variable) });
    earlier.push({ result, reads });
    this.done.set(key, earlier);
    return result;
  }
}
