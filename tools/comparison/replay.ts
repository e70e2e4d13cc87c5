// One edition's formula, worked out again with some of the other edition's values and tables put in.

import { inUnit, memoize, NoValue, type Outcome, same } from "../../engine/common/index.ts";
import type { Subject, Tracer } from "../../engine/interpreter/index.ts";
import {
  type CompiledTable,
  childrenOf,
  type Definition,
  Evaluation,
  type Node,
  printTree,
  traceOf,
  type Variable,
  variableNamed,
} from "../../engine/interpreter/index.ts";

/** A subject under one edition, and what is worked out for it. The edition may have no such definition. */
export interface Site {
  subject: Subject;
  definition?: Definition;
}

/** What a formula takes from outside itself. */
export type Operand = Extract<Node, { is: "variable" | "lookup" | "aggregate" | "with" }>;

/** The reasons of two stops may differ by no more than a clause's number, so only their statuses count. */
export function sameOutcome(a: Outcome | null | undefined, b: Outcome | null | undefined): boolean {
  if (a instanceof NoValue || b instanceof NoValue)
    return a instanceof NoValue && b instanceof NoValue && a.status === b.status;
  if (typeof a === "number" && typeof b === "number") return same(a, b);
  return Array.isArray(a) && Array.isArray(b) ? a.join() === b.join() : a === b;
}

const isOperand = (node: Node): node is Operand =>
  node.is === "variable"
    ? node.variable.is === "value"
    : node.is === "lookup" || node.is === "aggregate" || node.is === "with";

/** The unit of what a node gives, if it has a declared one. */
export function unitGivenBy(node: Node | undefined): string | undefined {
  if (node?.is === "lookup") return node.table.table.unit;
  if (node?.is === "variable") return node.variable.is === "value" ? node.variable.unit : undefined;
  return node?.is === "with" || node?.is === "aggregate"
    ? unitGivenBy(node.args.at(node.is === "with" ? 0 : -1))
    : undefined;
}

/** The same for the same operand in either edition. */
const keyOf = memoize((node: Operand) =>
  node.is === "lookup" ? `table ${node.table.table.id}` : printTree(node.tree),
);

/** An operand where it is written. */
interface Mention {
  key: string;
  node: Operand;
  /** Each `min` or `max` that it lies in, with the argument that holds it. */
  contests: readonly { call: Node; argument: Node }[];
}

const mentionsIn = memoize((branches: Definition["branches"]): Mention[] => {
  const under = (node: Node, contests: Mention["contests"]): Mention[] => {
    const isContest = node.tree.kind === "call" && ["min", "max", "worst"].includes(node.tree.name);
    const parts = node.is === "aggregate" || node.is === "with" ? [] : childrenOf(node);
    return [
      ...(isOperand(node) ? [{ key: keyOf(node), node, contests }] : []),
      ...parts.flatMap((argument) =>
        under(
          argument,
          isContest && argument.type.base !== "boolean" ? [...contests, { call: node, argument }] : contests,
        ),
      ),
    ];
  };
  return branches.flatMap(({ when, body }) => [...(when ? under(when, []) : []), ...under(body, [])]);
});

/** The variable of the same kind and name in the subject's edition, if it has one. */
export function variableIn({ run }: Subject, { kind, name }: Variable): Variable | undefined {
  const scope = run.program.scopes.get(kind.id);
  return variableNamed(scope, name);
}

const operandsIn = memoize(
  (branches: Definition["branches"]) => new Map(mentionsIn(branches).map(({ key, node }) => [key, node])),
);
const writtenIn = (definition?: Definition): Map<string, Operand> | undefined =>
  definition && operandsIn(definition.branches);

/** A node is made a function on first use, so the same stand-in serves every ship. */
const withTable = memoize((node: Extract<Node, { is: "lookup" }>) =>
  memoize((table: CompiledTable) => table.keys.join() === node.table.keys.join() && { ...node, table }),
);
const withVariable = memoize((node: Extract<Node, { is: "variable" }>) =>
  memoize((variable: Variable) => ({ ...node, variable, type: variable.type })),
);

/** The value in a formula that the other edition lacks, if there is just one. */
function soleStranger({ definition }: Site, other: Site): Operand | undefined {
  const [only, more] = [...(writtenIn(definition)?.values() ?? [])].filter(
    (node) =>
      node.is === "variable" &&
      node.variable.is === "value" &&
      !node.variable.local &&
      !variableIn(other.subject, node.variable),
  );
  return more ? undefined : only;
}

/** The same operand as the other edition has it, if it has one that can stand in its place. */
export function counterpart(node: Operand, own: Site, other: Site): Operand | undefined {
  const { subject, definition } = other;
  if (node.is === "lookup") {
    const table = subject.run.program.tables.get(node.table.table.id);
    return (table && withTable(node)(table)) || undefined;
  }
  let found = writtenIn(definition)?.get(keyOf(node));
  if (!found && node.is === "variable" && node.variable.is === "value" && !node.variable.local) {
    const variable = variableIn(subject, node.variable);
    if (variable?.is === "value") found = withVariable(node)(variable);
    // A formula that loses one value and gains one has followed it to a new name or another clause.
    else if (!variable && soleStranger(own, other)) found = soleStranger(other, own);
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
  const reads: Reads = { all: new Map(), governing: new Map() };
  if (!definition) return reads;
  const { outcomes } = traceOf(subject, definition);
  for (const { key, node, contests } of mentionsIn(definition.branches)) {
    if (!outcomes.has(node)) continue;
    reads.all.set(key, node);
    if (contests.every(({ call, argument }) => sameOutcome(outcomes.get(argument), outcomes.get(call))))
      reads.governing.set(key, node);
  }
  return reads;
}

/** The outcome at `site` with one operand, or else every operand, taken from the other edition. */
export function replay(site: Required<Site>, other: Site, only?: string): Outcome {
  const visit: Tracer["visit"] = (node, evaluate) => {
    if (!isOperand(node) || (only !== undefined && only !== keyOf(node))) return evaluate(node);
    const twin = counterpart(node, site, other);
    if (twin) {
      const outcome =
        twin.is === "lookup" ? evaluate(twin) : new Evaluation(other.subject, site.definition).evaluate(twin);
      return inUnit(outcome, unitGivenBy(twin), unitGivenBy(node));
    }
    if (node.is !== "variable" || node.variable.is !== "value") return evaluate(node);
    // A value that only this edition has must see the other's values too, or a renaming would look like a change.
    const { variable } = node;
    const there = variable.kind.id === other.subject.kind.id ? other.subject : other.subject.run.root;
    return replay(
      { subject: site.subject.owner(variable), definition: variable },
      { subject: there, definition: variable.local ? other.definition : undefined },
    );
  };
  return new Evaluation(site.subject, site.definition, { visit }).reading().outcome;
}
