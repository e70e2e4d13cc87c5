// Which inputs an edition reads, and which it can do without.

import {
  type Check,
  childrenOf,
  type InputSlot,
  type Node,
  type Program,
  type Slot,
} from "../../interpreter/4-compile/program.ts";
import { reachOfAll, slotsOfCheck } from "../result/reach.ts";

const testedIn = (node: Node): InputSlot[] => (node.is === "given" ? [node.slot] : childrenOf(node).flatMap(testedIn));

/** The inputs that these checks test with `given`, whichever branch they take. */
export function optionalInputs(checks: Iterable<Check>): Set<InputSlot> {
  const slots = [...reachOfAll([...checks].flatMap(slotsOfCheck))];
  const derivations = new Set(slots.map((slot) => slot.is === "input" && slot.derivation?.definition.clause));
  const branches = slots.flatMap((slot) => (slot.is === "value" && !derivations.has(slot.clause) ? slot.branches : []));
  return new Set(branches.flatMap(({ when, body }) => (when ? [when, body] : [body])).flatMap(testedIn));
}

const editions = new WeakMap<object, ReadonlySet<Slot>>();

/** The inputs that the edition's clauses read, and those from which any of them can follow. */
export function editionReads({ used }: Program): ReadonlySet<Slot> {
  const slots = editions.get(used) ?? reachOfAll(used);
  editions.set(used, slots);
  return slots;
}
