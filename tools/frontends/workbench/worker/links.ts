// Which clauses, tables and inputs a clause reads, from the compiled edition.
import {
  type Condition,
  childrenOf,
  factsOf,
  type InputSlot,
  type Node,
  type Program,
  type Slot,
} from "../../../../engine/interpreter/index.ts";

export interface Reads {
  /** The ids of clauses and tables. */
  items: Set<string>;
  inputs: Set<InputSlot>;
}

function addSlot(reads: Reads, slot: Slot): void {
  if (slot.is === "input") reads.inputs.add(slot);
  else reads.items.add(slot.clause.id);
}

function addNode(reads: Reads, node: Node): void {
  if (node.is === "slot" || node.is === "given") addSlot(reads, node.slot);
  else if (node.is === "with") addSlot(reads, node.target);
  else if (node.is === "lookup") reads.items.add(node.table.table.id);
  for (const child of childrenOf(node)) addNode(reads, child);
}

function addCondition(reads: Reads, condition: Condition | undefined): void {
  for (const fact of factsOf(condition)) addSlot(reads, fact);
}

/** What each clause reads directly, by its id, in the order of the edition. */
export function readsOf(program: Program): Map<string, Reads> {
  const all = new Map<string, Reads>();
  for (const clause of program.edition.clauses) {
    const reads: Reads = { items: new Set(), inputs: new Set() };
    addCondition(reads, program.conditions.get(clause));
    for (const { slots, checks } of program.sheets.values()) {
      const branches = slots.flatMap((slot) => (slot.is === "value" && slot.clause === clause ? slot.branches : []));
      for (const node of branches.flatMap(({ when, body }) => (when ? [when, body] : [body]))) addNode(reads, node);
      for (const check of checks.values()) if (check.clause === clause) addCondition(reads, check.applies);
    }
    reads.items.delete(clause.id);
    all.set(clause.id, reads);
  }
  return all;
}
