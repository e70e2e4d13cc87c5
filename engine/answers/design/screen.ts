// A quick way to rule sizes out. It never accepts one: what it lets through is judged in full.

import { SENSES } from "../../common/model.ts";
import { COMPARISONS } from "../../common/numbers.ts";
import { type Outcome, Stop, wantsInputs } from "../../common/stop.ts";
import type { Inputs } from "../../interpreter/2-validate/ship/read.ts";
import type { Check, Definition, Sheet, Slot } from "../../interpreter/4-compile/program.ts";
import { type Reading, type Run, Subject } from "../../interpreter/5-evaluate/run.ts";
import { inputsAmong, reach } from "../result/reach.ts";
import type { Candidate } from "./candidates.ts";
import { sharing } from "./share.ts";

/** A member with another size. Whatever no size can change, such as its loads, is read from the member itself. */
class Trial extends Subject {
  /** Something that was read so far rests on the size. */
  sawSize = false;
  private readonly base: Subject;
  private readonly varies: readonly boolean[];

  constructor(sheet: Sheet, base: Subject, varies: readonly boolean[], size: Inputs) {
    super(base.run, sheet, { id: base.id, inputs: size });
    this.base = base;
    this.varies = varies;
  }

  private owns(slot: Slot): boolean {
    // The values of the input checks lie beyond the list, and may derive a size.
    const owned = slot.kind === this.kind && this.varies[slot.index] !== false;
    if (owned && slot.is === "input") this.sawSize = true;
    return owned;
  }

  override read(slot: Slot): Reading {
    return this.owns(slot) ? super.read(slot) : this.base.read(slot);
  }

  override gives(slot: Slot): boolean {
    return this.owns(slot) ? super.gives(slot) : this.base.gives(slot);
  }

  override pinning(...pin: Parameters<Subject["pinning"]>): Subject {
    this.sawSize = true;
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

export function screen(
  run: Run,
  sheet: Sheet,
  varied: readonly string[],
  candidates: readonly Candidate[],
  checks: readonly Check[],
): (inputs: Inputs) => Bench {
  const inputsUnder = sheet.slots.map((slot) => inputsAmong(reach(slot), sheet.kind));
  const varies = inputsUnder.map((names) => names.some((name) => varied.includes(name)));
  const shared = new Map<Definition, ReturnType<typeof sharing<Outcome>>>();
  return (inputs) => {
    const base = run.subject(sheet.kind, { id: "", inputs });
    const trial = (size: Inputs): Trial => new Trial(sheet, base, varies, size);
    let latest: { position: number; subject: Subject } | undefined;
    const trialAt = (position: number): Subject => {
      if (latest?.position !== position) latest = { position, subject: trial(candidates[position]?.inputs ?? {}) };
      return latest.subject;
    };
    const reader = (part?: Definition): ((position: number) => Outcome) => {
      if (!part) return () => true;
      // A formula that reaches its outcome without looking at the size has that outcome for every size.
      const probe = trial({});
      const { outcome } = probe.read(part);
      if (!probe.sawSize) return () => outcome;
      const share = shared.get(part) ?? sharing<Outcome>(inputsUnder[part.index] ?? [], candidates);
      shared.set(part, share);
      return share(inputs, (position) => trialAt(position).read(part).outcome);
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
