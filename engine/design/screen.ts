// A quick way to rule sizes out. It never accepts one: what it lets through is judged in full.
import type { Check, Definition, Sheet, Slot } from "../compile/program.ts";
import { type Reading, type Run, Subject } from "../evaluate/run.ts";
import { type Outcome, Stop, wantsInputs } from "../evaluate/stop.ts";
import { SENSES } from "../model.ts";
import { COMPARISONS } from "../numbers.ts";
import type { Inputs } from "../ship/read.ts";
import type { Candidate } from "./candidates.ts";
import { reach } from "./reach.ts";

/** A member with another size. Whatever no size can change, such as its loads, is read from the member itself. */
class Trial extends Subject {
  private readonly base: Subject;
  private readonly varies: readonly boolean[];

  constructor(sheet: Sheet, base: Subject, varies: readonly boolean[], size: Inputs) {
    super(base.run, sheet, { id: base.id, inputs: size });
    this.base = base;
    this.varies = varies;
  }

  private owns(slot: Slot): boolean {
    return slot.kind === this.kind && this.varies[slot.index] === true;
  }

  override read(slot: Slot): Reading {
    return this.owns(slot) ? super.read(slot) : this.base.read(slot);
  }

  override gives(slot: Slot): boolean {
    return this.owns(slot) ? super.gives(slot) : this.base.gives(slot);
  }

  override pinning(...pin: Parameters<Subject["pinning"]>): Subject {
    const inputs = { ...this.base.inputs, ...this.inputs };
    return this.run.subject(this.kind, { id: this.id, inputs }).pinning(...pin);
  }
}

/** One member, without its size, ready to try sizes on. */
export interface Bench {
  trial(size: Inputs): Subject;
  /** For each check: how far the candidate at a position misses it, or undefined if it may pass. */
  misses: ((position: number) => number | undefined)[];
}

/** Members that share every other input of a formula share its outcomes, up to this many lists of them. */
const MOST_SHARED = 400;

export function screen(
  run: Run,
  sheet: Sheet,
  varied: readonly string[],
  candidates: readonly Candidate[],
  checks: readonly Check[],
): (inputs: Inputs) => Bench {
  const inputsUnder = sheet.slots.map((slot) =>
    [...reach(slot)].filter((each) => each.is === "input" && each.kind === sheet.kind).map(({ name }) => name),
  );
  const varies = inputsUnder.map((names) => names.some((name) => varied.includes(name)));
  const shared = new Map<string, Outcome[]>();
  return (inputs) => {
    const base = run.subject(sheet.kind, { id: "", inputs });
    const trial = (size: Inputs): Subject => new Trial(sheet, base, varies, size);
    let latest: { position: number; subject: Subject } | undefined;
    const trialAt = (position: number): Subject => {
      if (latest?.position !== position) latest = { position, subject: trial(candidates[position]?.inputs ?? {}) };
      return latest.subject;
    };
    const reader = (part?: Definition): ((position: number) => Outcome) => {
      if (!part || !varies[part.index]) {
        const fixed = part ? base.read(part).outcome : true;
        return () => fixed;
      }
      const key = JSON.stringify([part.index, inputsUnder[part.index]?.map((name) => inputs[name])]);
      const known = shared.get(key) ?? new Array<Outcome>(candidates.length);
      // The lists in use move to the end, and the one left longest is dropped.
      shared.delete(key);
      shared.set(key, known);
      if (shared.size > MOST_SHARED) shared.delete(shared.keys().next().value as string);
      return (position) => {
        known[position] ??= trialAt(position).read(part).outcome;
        return known[position];
      };
    };
    const misses = checks.map((check): Bench["misses"][number] => {
      const { sense } = check;
      if (!sense) return () => undefined;
      const [binds, actual, required] = [reader(check.when), reader(check.actual), reader(check.required)];
      const meets = COMPARISONS[SENSES[sense]];
      return (position) => {
        const [wanted, has] = [required(position), actual(position)];
        if (typeof wanted === "number" && typeof has === "number")
          return meets(has, wanted) || binds(position) !== true ? undefined : Math.abs(Math.log(has / wanted)) || 0;
        const hopeful = [wanted, has].some(
          (each) => each instanceof Stop && (each.status === "not-applicable" || wantsInputs(each)),
        );
        return hopeful || binds(position) !== true ? undefined : Infinity;
      };
    });
    return { trial, misses };
  };
}
