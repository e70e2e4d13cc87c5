// Members that agree in every input that a check can read come out alike, so a finding about one serves for all.

import type { Check } from "../../interpreter/4-compile/program.ts";
import type { Subject } from "../../interpreter/5-evaluate/run.ts";
import { inputsAmong, reachOfCheck } from "../result/reach.ts";

/** Under this many members, looking for likeness costs more than it saves. */
const FEW = 100;
const MOST_BRANCHES = 20_000;

/** A level for each input, by its value. */
interface Branch<T> {
  next?: Map<unknown, Branch<T>>;
  found?: T;
}

/** The findings about the members of one run. */
export class Alike<T> {
  private readonly byCheck = new Map<Check, { names: string[]; root: Branch<T> }>();
  private branches = 0;

  get(subject: Subject, check: Check, find: () => T): T {
    const members = subject.run.members(subject.kind);
    if (members.length < FEW) return find();
    let tree = this.byCheck.get(check);
    if (!tree) {
      const read = inputsAmong(reachOfCheck(check), check.kind);
      const names = read.filter((name) => members.some(({ inputs }) => Object.hasOwn(inputs, name)));
      tree = { names, root: { next: undefined, found: undefined } };
      this.byCheck.set(check, tree);
    }
    let branch = tree.root;
    for (const name of tree.names) {
      const value = subject.inputs[name];
      let next = branch.next?.get(value);
      if (!next) {
        if (this.branches++ >= MOST_BRANCHES) return find();
        next = { next: undefined, found: undefined };
        branch.next = (branch.next ?? new Map()).set(value, next);
      }
      branch = next;
    }
    branch.found ??= find();
    return branch.found;
  }
}
