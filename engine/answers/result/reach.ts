// What a value or check can read, whichever branch it takes.
import { remembered } from "../../common/remembered.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import { type Check, childrenOf, factsOf, type Node, type Slot } from "../../interpreter/4-compile/program.ts";

function slotsIn(node: Node): Slot[] {
  if (node.is === "slot" || node.is === "given") return node.via ? [node.slot, node.via] : [node.slot];
  return childrenOf(node).flatMap(slotsIn);
}

const slotsUnder = remembered((slot: Slot): readonly Slot[] => {
  if (slot.is === "input") return slot.derivation ? [...slot.derivation.from, slot.derivation.definition] : [];
  return slot.branches.flatMap(({ when, body }) => (when ? [when, body] : [body])).flatMap(slotsIn);
});

/** The slots themselves, and every slot under them. Two inputs may each follow from the other. */
export function reachOfAll(slots: Iterable<Slot>): Set<Slot> {
  const found = new Set(slots);
  for (const slot of found) for (const each of slotsUnder(slot)) found.add(each);
  return found;
}

export const reach = remembered((slot: Slot): ReadonlySet<Slot> => reachOfAll([slot]));

/** The names of the inputs of one kind among some slots. */
export const inputsAmong = (slots: Iterable<Slot>, kind: Kind): string[] =>
  [...slots].filter((slot) => slot.is === "input" && slot.kind === kind).map(({ name }) => name);

export const slotsOfCheck = ({ when, actual, required, holds, applies }: Check): Slot[] =>
  [when, actual, required, holds, ...factsOf(applies)].filter((slot) => slot !== undefined);

export const reachOfCheck = (check: Check): Slot[] => [...reachOfAll(slotsOfCheck(check))];
