// Members are of one sort when they give the same fields, and agree in every choice and flag.
// Whatever is worked out for one of them holds for all, unless it used a field in which they differ.

import type { Value } from "../../common/model.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Inputs, Member, Ship } from "../2-validate/ship/read.ts";
import type { Reading } from "./run.ts";

/** Under this many members, sorting them costs more than it saves. */
const FEW = 100;
/** So that memory stays flat. Members of further sorts are worked out alone. */
const MOST_BRANCHES = 20_000;

export interface Sort {
  /** Those of its first member. */
  inputs: Inputs;
  /** The fields in which its members differ. */
  varying: Set<string>;
  /** What holds for them all, by a slot's cell. */
  readings: (Reading | undefined)[];
  /** Likewise, by the function that found it. */
  findings: Map<object, unknown>;
}

/** A level for each field in turn. */
interface Branch {
  name: string;
  /** Whether members are sorted by its value. */
  sorts: boolean;
  value: Value | undefined;
  next: Branch[];
  sort: Sort | undefined;
}

/** The sort of each member of a list, where it has one. */
export function sortsOf({ measured }: Ship, kind: Kind, members: readonly Member[]): (Sort | undefined)[] {
  if (members.length < FEW) return [];
  const root: Branch = { name: "", sorts: false, value: undefined, next: [], sort: undefined };
  let branches = 0;
  const under = ({ next }: Branch, name: string, value: Value | undefined): Branch | undefined => {
    for (const each of next) if (each.name === name && (!each.sorts || each.value === value)) return each;
    if (branches++ >= MOST_BRANCHES) return undefined;
    const type = kind.inputs.get(name)?.type;
    next.push({ name, sorts: type === "choice" || type === "boolean", value, next: [], sort: undefined });
    return next.at(-1);
  };
  return members.map(({ id, inputs }) => {
    let branch: Branch | undefined = root;
    for (const name in inputs) branch &&= under(branch, name, inputs[name]);
    if (!branch) return undefined;
    branch.sort ??= { inputs, varying: new Set(), readings: [], findings: new Map() };
    const { sort } = branch;
    // What was measured rests on an assumption that is the member's own.
    for (const name in inputs)
      if (inputs[name] !== sort.inputs[name] || measured?.basisOf(id, name, inputs[name])) sort.varying.add(name);
    return sort;
  });
}
