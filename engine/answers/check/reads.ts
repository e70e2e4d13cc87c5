// Which inputs some checks and values can read, whichever branch they take.

import {
  type Check,
  childrenOf,
  factsOf,
  type InputSlot,
  type Node,
  type Program,
  type Slot,
} from "../../interpreter/4-compile/program.ts";

export interface Reads {
  inputs: Set<InputSlot>;
  /** Those that a formula tests with `given`, and so does without. */
  optional: Set<InputSlot>;
}

export const slotsOf = ({ when, actual, required, holds, applies }: Check): Slot[] =>
  [when, actual, required, holds, ...factsOf(applies)].filter((slot) => slot !== undefined);

export function readsOf(slots: Iterable<Slot>): Reads {
  const reads: Reads = { inputs: new Set(), optional: new Set() };
  const open = new Set(slots);
  const visit = (node: Node): void => {
    if (node.is === "slot" || node.is === "given") open.add(node.slot);
    if (node.is === "given") reads.optional.add(node.slot);
    childrenOf(node).forEach(visit);
  };
  for (const slot of open) {
    if (slot.is === "input") reads.inputs.add(slot);
    else
      for (const { when, body } of slot.branches) {
        if (when) visit(when);
        visit(body);
      }
  }
  return reads;
}

const editions = new WeakMap<object, ReadonlySet<InputSlot>>();

/** The inputs that the edition's own clauses read. */
export function editionReads({ edition, sheets, conditions, root }: Program): ReadonlySet<InputSlot> {
  let inputs = editions.get(sheets);
  if (!inputs) {
    const own = new Set(edition.clauses);
    const outlines = edition.clauses.flatMap(({ outline = [] }) => outline);
    inputs = readsOf([
      ...[...sheets.values()].flatMap(({ values, checks }) => [
        ...[...values.values()].filter(({ clause }) => own.has(clause)),
        ...[...checks.values()].filter(({ clause }) => own.has(clause)).flatMap(slotsOf),
      ]),
      ...[...own, ...outlines].flatMap((each) => factsOf(conditions.get(each))),
      ...outlines.flatMap(({ values = [] }) => values.flatMap((name) => root.inputs.get(name) ?? [])),
    ]).inputs;
    editions.set(sheets, inputs);
  }
  return inputs;
}
