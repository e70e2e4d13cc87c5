// What a value or check can read, whichever branch it takes.
import { type Check, childrenOf, factsOf, type Node, type Slot } from "../../interpreter/4-compile/program.ts";

const reaches = new WeakMap<Slot, ReadonlySet<Slot>>();

function slotsIn(node: Node): Slot[] {
  const own = node.is === "slot" || node.is === "given" ? [node.slot] : node.is === "with" ? [node.target] : [];
  return [...own, ...childrenOf(node).flatMap(slotsIn)];
}

/** The slot itself, and every slot under it. */
export function reach(slot: Slot): ReadonlySet<Slot> {
  let found = reaches.get(slot);
  if (!found) {
    const nodes = slot.is === "value" ? slot.branches.flatMap(({ when, body }) => (when ? [when, body] : [body])) : [];
    found = new Set([slot, ...[...new Set(nodes.flatMap(slotsIn))].flatMap((each) => [...reach(each)])]);
    reaches.set(slot, found);
  }
  return found;
}

export function reachOfCheck({ when, actual, required, holds, applies }: Check): Slot[] {
  const parts = [when, actual, required, holds, ...factsOf(applies)];
  return [...new Set(parts.flatMap((part) => (part ? [...reach(part)] : [])))];
}
