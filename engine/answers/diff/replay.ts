// One edition's formula, worked out again with some of the other edition's values and tables put in.

import { same } from "../../common/numbers.ts";
import { type Outcome, Stop } from "../../common/stop.ts";
import { printTree } from "../../interpreter/1-read/formula/tree.ts";
import { childrenOf, type Definition, type Node, type Slot, slotNamed } from "../../interpreter/4-compile/program.ts";
import { Evaluation, type Trace } from "../../interpreter/5-evaluate/evaluation.ts";
import type { Subject } from "../../interpreter/5-evaluate/run.ts";
import { inUnit } from "../../interpreter/units/unit.ts";

/** A subject under one edition, and what is worked out for it. The edition may have no such definition. */
export interface Site {
  subject: Subject;
  definition?: Definition;
}

/** What a formula takes from outside itself. */
export type Operand = Extract<Node, { is: "slot" | "lookup" | "aggregate" | "with" }>;

/** The reasons of two stops may differ by no more than a clause's number, so only their statuses count. */
export function sameOutcome(a: Outcome | null | undefined, b: Outcome | null | undefined): boolean {
  if (a instanceof Stop || b instanceof Stop) return a instanceof Stop && b instanceof Stop && a.status === b.status;
  if (typeof a === "number" && typeof b === "number") return same(a, b);
  return Array.isArray(a) && Array.isArray(b) ? a.join() === b.join() : a === b;
}

const isOperand = (node: Node): node is Operand =>
  node.is === "slot" ? node.slot.is === "value" : ["lookup", "aggregate", "with"].includes(node.is);

export function unitGivenBy(node: Node | undefined): string | undefined {
  if (node?.is === "lookup") return node.table.table.unit;
  if (node?.is === "slot") return node.slot.is === "value" ? node.slot.unit : undefined;
  return node?.is === "with" || node?.is === "aggregate"
    ? unitGivenBy(node.args.at(node.is === "with" ? 0 : -1))
    : undefined;
}

const printed = new WeakMap<Node, string>();

/** The same for the same operand in either edition. */
function keyOf(node: Operand): string {
  if (node.is === "lookup") return `table ${node.table.table.id}`;
  if (!printed.has(node)) printed.set(node, printTree(node.tree));
  return printed.get(node) as string;
}

/** The operands that a definition's formulas name, among the nodes that `keep` lets through. */
function operandsOf(definition: Definition, keep: (node: Node, parent?: Node) => boolean): Map<string, Operand> {
  const found = new Map<string, Operand>();
  const visit = (node: Node | undefined, parent?: Node): void => {
    if (!node || !keep(node, parent)) return;
    if (isOperand(node)) found.set(keyOf(node), node);
    if (node.is !== "aggregate" && node.is !== "with") for (const child of childrenOf(node)) visit(child, node);
  };
  for (const { when, body } of definition.branches) for (const node of [when, body]) visit(node);
  return found;
}

const written = new WeakMap<Definition, Map<string, Operand>>();

export function slotIn({ run }: Subject, { kind, name }: Slot): Slot | undefined {
  const sheet = run.program.sheets.get(kind.id);
  return slotNamed(sheet, name);
}

function writtenIn(definition: Definition | undefined): Map<string, Operand> | undefined {
  if (definition && !written.has(definition))
    written.set(
      definition,
      operandsOf(definition, () => true),
    );
  return definition && written.get(definition);
}

/** The value in a formula that the other edition lacks, if there is just one. */
function soleStranger({ definition }: Site, other: Site): Operand | undefined {
  const [only, more] = [...(writtenIn(definition)?.values() ?? [])].filter(
    (node) => node.is === "slot" && node.slot.is === "value" && !node.slot.local && !slotIn(other.subject, node.slot),
  );
  return more ? undefined : only;
}

/** The same operand as the other edition has it, if it has one that can stand in its place. */
export function counterpart(node: Operand, own: Site, other: Site): Operand | undefined {
  const { subject, definition } = other;
  if (node.is === "lookup") {
    const table = subject.run.program.tables.get(node.table.table.id);
    return table?.keys.join() === node.table.keys.join() ? { ...node, table } : undefined;
  }
  let found = writtenIn(definition)?.get(keyOf(node));
  if (!found && node.is === "slot" && node.slot.is === "value" && !node.slot.local) {
    const slot = slotIn(subject, node.slot);
    if (slot?.is === "value") found = { ...node, slot, type: slot.type };
    // A formula that loses one value and gains one has followed it to a new name or another clause.
    else if (!slot && soleStranger(own, other)) found = soleStranger(other, own);
  }
  const bases = [node.type.base, found?.type.base];
  return found?.is === node.is && (bases[0] === bases[1] || bases.includes("any")) ? found : undefined;
}

export interface Reads {
  all: Map<string, Operand>;
  /** Without those that lost in a `min` or `max`. */
  governing: Map<string, Operand>;
}

/** The operands that were really evaluated. */
export function readsOf({ subject, definition }: Site): Reads {
  if (!definition) return { all: new Map(), governing: new Map() };
  const { outcomes }: Trace = { outcomes: new Map() };
  new Evaluation(subject, definition, { outcomes }).reading();
  const lost = (node: Node, parent?: Node): boolean =>
    parent?.tree.kind === "call" &&
    ["min", "max"].includes(parent.tree.name) &&
    !sameOutcome(outcomes.get(node), outcomes.get(parent));
  return {
    all: operandsOf(definition, (node) => outcomes.has(node)),
    governing: operandsOf(definition, (node, parent) => outcomes.has(node) && !lost(node, parent)),
  };
}

class Replay extends Evaluation {
  private readonly other: Site;
  private readonly only?: string;

  constructor(subject: Subject, definition: Definition, other: Site, only?: string) {
    super(subject, definition);
    this.other = other;
    this.only = only;
  }

  override evaluate(node: Node): Outcome {
    if (!isOperand(node) || (this.only !== undefined && this.only !== keyOf(node))) return super.evaluate(node);
    const twin = counterpart(node, this, this.other);
    if (twin) {
      const outcome =
        twin.is === "lookup"
          ? super.evaluate(twin)
          : new Evaluation(this.other.subject, this.definition).evaluate(twin);
      return inUnit(outcome, unitGivenBy(twin), unitGivenBy(node));
    }
    if (node.is !== "slot" || node.slot.is !== "value") return super.evaluate(node);
    // A value that only this edition has must see the other's values too, or a renaming would look like a change.
    const { subject, definition } = this.other;
    const there = node.slot.kind.id === subject.kind.id ? subject : subject.run.root;
    const other = { subject: there, definition: node.slot.local ? definition : undefined };
    return replay({ subject: this.subject.owner(node.slot), definition: node.slot }, other);
  }
}

/** The outcome at `site` with one operand, or else every operand, taken from the other edition. */
export function replay({ subject, definition }: Required<Site>, other: Site, only?: string): Outcome {
  return new Replay(subject, definition, other, only).reading().outcome;
}
