// Which inputs an edition reads, and which it can do without.

import { remembered } from "../../common/remembered.ts";
import {
  type Check,
  childrenOf,
  type Definition,
  factsOf,
  type InputSlot,
  type Node,
  type Program,
  type Slot,
} from "../../interpreter/4-compile/program.ts";
import { reachOfAll, slotsOfCheck } from "../result/reach.ts";

const nodesOf = ({ branches }: Definition): Node[] =>
  branches.flatMap(({ when, body }) => (when ? [when, body] : [body]));
const testedIn = (node: Node): InputSlot[] => (node.is === "given" ? [node.slot] : childrenOf(node).flatMap(testedIn));

/** The inputs that these checks test with `given`, whichever branch they take. */
export function optionalInputs(checks: Iterable<Check>): Set<InputSlot> {
  const slots = [...reachOfAll([...checks].flatMap(slotsOfCheck))];
  const derivations = new Set(slots.map((slot) => slot.is === "input" && slot.derivation?.definition.clause));
  const own = slots.filter((slot) => slot.is === "value").filter(({ clause }) => !derivations.has(clause));
  return new Set(own.flatMap(nodesOf).flatMap(testedIn));
}

const reachOfUsed = remembered((used: Program["used"]) => reachOfAll(used));

/** The inputs that the edition's clauses read, and those from which any of them can follow. */
export const editionReads = ({ used }: Program): ReadonlySet<Slot> => reachOfUsed(used);

const readIn = (node: Node): Slot[] => (node.is === "slot" ? [node.slot] : childrenOf(node).flatMap(readIn));
const valued = new WeakMap<object, ReadonlySet<Slot>>();

/** Whether the edition reads the value of a ship's input, and does more than ask if it is given. */
export function readsValue({ sheets, conditions, root }: Program, name: string): boolean {
  let slots = valued.get(sheets);
  if (!slots) {
    const definitions = [...sheets.values()].flatMap((sheet) => sheet.slots.filter((slot) => slot.is === "value"));
    slots = new Set([...definitions.flatMap(nodesOf).flatMap(readIn), ...[...conditions.values()].flatMap(factsOf)]);
    valued.set(sheets, slots);
  }
  return slots.has(root.inputs.get(name) as Slot);
}
