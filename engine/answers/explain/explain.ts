// How a value came about, down to the inputs. Nothing here runs unless an explanation is asked for.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { NoValue, type NoValueStatus, type Outcome } from "../../common/no-value.ts";
import { formatNumber, formatValue } from "../../common/numbers.ts";
import { printTree, type Tree } from "../../interpreter/1-read/formula/tree.ts";
import {
  type Check,
  childrenOf,
  type Definition,
  type InputVariable,
  type LoadCaseLabel,
  type Node,
  type NodeOf,
  type Variable,
} from "../../interpreter/4-compile/program.ts";
import { type AggregateNode, membersOf, termOf } from "../../interpreter/5-evaluate/aggregate.ts";
import { noValueFields } from "../../interpreter/5-evaluate/evaluate-check.ts";
import { Evaluation, traceOf } from "../../interpreter/5-evaluate/evaluation.ts";
import { findCells } from "../../interpreter/5-evaluate/lookup.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";
import { Trace } from "../../interpreter/5-evaluate/tracer.ts";
import { remarkLine } from "../result/result.ts";

/** One formula in three forms, all from the tree that was evaluated. */
export interface Forms {
  written: Tree;
  /** With printed symbols for names. */
  symbolic: Tree;
  /** With numbers for names and table cells. */
  substituted: Tree;
}

interface Facts {
  kind: "value" | "input" | "table";
  name: string;
  subject: string;
  /** What `with` has replaced for this step, as in "load = shallow". */
  variant?: string;
  title?: string;
  symbol?: string;
  unit?: string;
  clause?: string;
  /** The id of the clause or table. */
  id?: string;
  /** An entry under `where`, or a part of a check. */
  local?: boolean;
  value?: Value;
  status?: NoValueStatus;
  reason?: string;
  /** The load case that governs the value, where more than one applies. */
  load_case?: LoadCaseLabel;
  /** The input's default was used. */
  assumed?: boolean;
  /** The file that the input was measured from. */
  measured?: string;
  /** The headings of the table's cell. */
  cell?: { row: string; column: string };
  remarks?: string[];
}

/** One step of a derivation. A step that is used twice is the same object in both places. */
export interface Step extends Facts {
  condition?: Forms;
  formula?: Forms;
  /** For a reader of the rules: the same two, without the parts that only ask whether an input is given. */
  printed?: Pick<Step, "condition" | "formula">;
  uses: Step[];
}

/** A derivation as plain text and numbers. A step that was shown earlier is `repeated`, and has no `uses`. */
export interface Explanation extends Facts {
  condition?: string;
  formula?: string;
  substituted?: string;
  repeated?: boolean;
  uses: Explanation[];
}

const outcomeFields = (outcome: Outcome): Pick<Facts, "value" | "status" | "reason"> =>
  outcome instanceof NoValue ? { status: outcome.status, reason: noValueFields(outcome).reason } : { value: outcome };

const variantOf = ({ overrides }: Subject): string | undefined =>
  [...overrides]
    .map(([variable, { outcome }]) =>
      variable.is === "value" && variable.loadCase && outcome === true
        ? `load case ${variable.name}`
        : `${variable.name} = ${outcome instanceof NoValue ? outcome.status : formatValue(outcome)}`,
    )
    .join(", ") || undefined;

const symbolOf = (variable: Variable): string | undefined =>
  variable.is === "input" ? variable.input.symbol : variable.symbol;

function literal(value: Value): Tree {
  if (typeof value === "number") return { kind: "literal", value: Number(formatNumber(value)) };
  return { kind: "literal", value: typeof value === "object" ? formatValue(value) : value };
}

function rebuild(node: Node, replace: (node: Node) => Tree | undefined): Tree {
  const replacement = replace(node);
  const { tree } = node;
  if (replacement || !("args" in tree) || !("args" in node)) return replacement ?? tree;
  // A node may have more children than were written, such as one for each load case.
  const written = childrenOf(node).slice(0, tree.args.length);
  const args = written.map((child) => rebuild(child, replace));
  return { ...tree, args: node.is === "aggregate" ? [...tree.args.slice(0, 1), ...args] : args };
}

/** A formula with printed symbols for its names. */
const symbolic = memoize(
  (node: Node): Tree =>
    rebuild(node, (each) =>
      each.is === "variable" && !each.via
        ? { kind: "name", name: symbolOf(each.variable) ?? each.variable.name }
        : undefined,
    ),
);

const asksForInput = (node: Node): boolean =>
  node.is === "given" || node.is === "listed" || childrenOf(node).some(asksForInput);

/** The node with each "given(x) ? a : b" replaced by the side that was taken. A node without one is returned as it is. */
function takenSide(node: Node, outcomes: Trace["outcomes"]): Node {
  if (node.is !== "operator" && node.is !== "builtin") return node;
  const [test, yes, no] = node.args as [Node, Node, Node];
  const holds = node.is === "operator" && node.operator === "if" && asksForInput(test) ? outcomes.get(test) : undefined;
  if (typeof holds === "boolean") return takenSide(holds ? yes : no, outcomes);
  const args = node.args.map((arg) => takenSide(arg, outcomes));
  if (args.every((arg, index) => arg === node.args[index])) return node;
  const shorter = { ...node, args };
  outcomes.set(shorter, outcomes.get(node) as Outcome);
  return shorter;
}

/** Explains the values of one run. It evaluates each again with a `Trace`, so it shows the formulas that really ran. */
export class Explainer {
  /** The steps of each subject, by its id. */
  private readonly steps = new Map<string, Map<string, Step>>();

  /**
   * Takes a subject and one of the values or inputs that it can read. Returns its step, with the steps that it uses.
   */
  step(asker: Subject, variable: Variable): Step {
    const subject = asker.owner(variable);
    const variant = variantOf(subject);
    const key = JSON.stringify([variable.kind.id, variable.index, variant, variantOf(subject.run.root)]);
    const steps = this.steps.get(subject.id) ?? new Map<string, Step>();
    this.steps.set(subject.id, steps);
    const known = steps.get(key);
    if (known) return known;
    const step = {
      ...(variable.is === "input" ? this.input(subject, variable) : this.value(subject, variable)),
      variant,
    };
    steps.set(key, step);
    return step;
  }

  /** Drops the steps of the subject that has this id, to free their memory. If asked for again, they are new objects. */
  forget(id: string): void {
    this.steps.delete(id);
  }

  /** Returns a step for each part of a check: when it applies, what is required, and what the subject has. */
  check(subject: Subject, check: Check): Step[] {
    const applies = check.when ? subject.read(check.when).outcome : true;
    const parts = applies === false ? [check.when] : [check.when, check.required, check.actual, check.holds];
    return parts.flatMap((part) => (part ? [this.step(subject, part)] : []));
  }

  private input(subject: Subject, variable: InputVariable): Step {
    const { outcome, derived } = subject.read(variable);
    if (derived && variable.derivation)
      return {
        ...this.value(subject, variable.derivation.definition),
        clause: "derived input",
        id: undefined,
        local: undefined,
      };
    const { name, title, symbol, unit } = variable.input;
    const { measured } = subject.run.ship;
    const assumed = (!subject.gives(variable) && !(outcome instanceof NoValue)) || undefined;
    return {
      kind: "input",
      name,
      subject: subject.id,
      title,
      symbol,
      unit,
      ...outcomeFields(outcome),
      assumed,
      measured: measured?.basisOf(subject.id, name, outcome) && measured.source,
      uses: [],
    };
  }

  private value(subject: Subject, definition: Definition): Step {
    const { outcome, loadCase } = subject.read(definition);
    const { branch, outcomes } = subject.overrides.has(definition) ? new Trace() : traceOf(subject, definition);
    const uses = new Set<Step>();
    const forms = (node: Node): Forms => ({
      written: node.tree,
      symbolic: symbolic(node),
      substituted: this.substitute(subject, definition, node, outcomes, uses),
    });
    const formula = branch && branch.body.is !== "noValue" ? forms(branch.body) : undefined;
    const taken = branch && takenSide(branch.body, outcomes);
    // The conditions of the cases passed over decided the result too.
    const conditions = definition.branches.flatMap(({ when }) => (when && outcomes.has(when) ? [forms(when)] : []));
    const { name, title, symbol, unit, clause, local } = definition;
    const remarks = [...(branch?.annotations ?? []), ...(outcome instanceof NoValue ? [] : definition.annotations)].map(
      remarkLine,
    );
    return {
      kind: "value",
      name,
      subject: subject.id,
      title,
      symbol,
      unit,
      clause: clause.clause,
      id: clause.id,
      local: local || undefined,
      ...outcomeFields(outcome),
      load_case: loadCase ?? undefined,
      condition: branch?.when ? conditions.at(-1) : undefined,
      formula,
      printed: {
        condition: branch?.when && !asksForInput(branch.when) ? conditions.at(-1) : undefined,
        formula:
          formula && taken && (asksForInput(taken) ? undefined : taken === branch?.body ? formula : forms(taken)),
      },
      remarks: remarks.length > 0 ? remarks : undefined,
      uses: [...uses],
    };
  }

  /** Puts numbers in for what was read, and adds the steps behind them to `uses`. */
  private substitute(
    subject: Subject,
    definition: Definition,
    root: Node,
    outcomes: Trace["outcomes"],
    uses: Set<Step>,
  ): Tree {
    return rebuild(root, (node) => {
      const outcome = outcomes.get(node);
      if (outcome === undefined) return symbolic(node);
      if (node.is === "aggregate") {
        const terms = this.terms(subject, definition, node, uses);
        // The terms of at_max only pick the member, so they would mislead in its place.
        if (!node.args[1]) return terms;
      } else if (node.is === "worst") {
        const terms = this.loadCases(subject, definition, node, outcomes, uses);
        if (terms.length > 1) return { kind: "call", name: "max", args: terms };
      } else if (node.is === "variable") {
        const owner = node.via ? subject.named(node.via, node.variable.kind) : subject;
        if (owner) uses.add(this.step(owner, node.variable));
      } else if (node.is === "with") {
        const [, , replacement] = node.args as [Node, Node, Node];
        const value = outcomes.get(replacement) as Outcome;
        this.substitute(subject, definition, replacement, outcomes, uses);
        if (!(value instanceof NoValue)) uses.add(this.step(subject.withOverride(node.overridden, value), node.target));
        const { replacements = [] } =
          (value === true && node.overridden.is === "value" && node.overridden.loadCase) || {};
        // A constant is already shown in the step's variant.
        for (const each of replacements)
          if (each.branches[0]?.body.is !== "literal") uses.add(this.step(subject, each));
      } else if (node.is === "calculation") {
        for (const arg of node.args) this.substitute(subject, definition, arg, outcomes, uses);
      } else if (node.is === "lookup") {
        const inner = new Set<Step>();
        for (const arg of node.args) this.substitute(subject, definition, arg, outcomes, inner);
        uses.add(this.table(subject, node, outcomes, [...inner]));
      } else return undefined;
      return outcome instanceof NoValue ? symbolic(node) : literal(outcome);
    });
  }

  /** Adds the steps of each load case, and returns the terms of which `worst` takes the greatest. */
  private loadCases(
    subject: Subject,
    definition: Definition,
    { cases }: NodeOf<"worst">,
    outcomes: Trace["outcomes"],
    uses: Set<Step>,
  ): Tree[] {
    const explain = (node: Node): Tree => this.substitute(subject, definition, node, outcomes, uses);
    const terms: Tree[] = [];
    for (const { key, result } of cases) {
      const term = explain(key);
      if (result !== key) explain(result);
      else if (typeof outcomes.get(key) === "number") terms.push(term);
    }
    for (const { when } of cases) explain(when);
    return terms;
  }

  private terms(subject: Subject, definition: Definition, node: AggregateNode, uses: Set<Step>): Tree {
    const args: Tree[] = [];
    for (const member of membersOf(new Evaluation(subject, definition), node)) {
      const trace = new Trace();
      const evaluation = new Evaluation(member, definition, trace);
      const term = termOf(evaluation, node);
      if (term === undefined) continue;
      if (node.args[1]) evaluation.evaluate(node.args[1]);
      for (const child of childrenOf(node)) this.substitute(member, definition, child, trace.outcomes, uses);
      args.push(term instanceof NoValue ? { kind: "name", name: "?" } : literal(term));
    }
    return { kind: "call", name: node.name.replace(/_of$/, ""), args };
  }

  private table(
    subject: Subject,
    node: Extract<Node, { is: "lookup" }>,
    outcomes: Trace["outcomes"],
    uses: Step[],
  ): Step {
    const { table, cells, keys: names } = node.table;
    const keys = node.args.map((arg) => outcomes.get(arg) as Value);
    const { rows, column } = keys.some((key) => key instanceof NoValue)
      ? { rows: [], column: 0 }
      : findCells(node.table, keys);
    const read = rows.flatMap((row) => cells[row]?.[column] ?? []);
    const remarks = read.flatMap(({ annotations }) => annotations.map(remarkLine));
    const cell =
      read.length === 1 && read[0]?.node.is !== "literal" && read[0]?.node.is !== "noValue" ? read[0]?.node : undefined;
    const filled = (each: Node): Tree | undefined =>
      each.is === "argument" && names[each.index] ? literal(keys[each.index] as Value) : undefined;
    return {
      kind: "table",
      name: table.id,
      id: table.id,
      subject: subject.id,
      title: table.title,
      unit: table.unit,
      clause: table.clause,
      ...outcomeFields(outcomes.get(node) as Outcome),
      cell:
        rows.length > 0
          ? { row: rows.map((row) => table.rows[row]?.[0]).join(" to "), column: String(table.columns[column]) }
          : undefined,
      formula: cell && { written: cell.tree, symbolic: cell.tree, substituted: rebuild(cell, filled) },
      remarks: remarks.length > 0 ? remarks : undefined,
      uses,
    };
  }
}

/** Turns a step into plain text and numbers. A step that is in `seen` is marked as repeated, and not expanded again. */
export function plainExplanation(step: Step, seen = new Set<Step>()): Explanation {
  const { condition, formula, uses, printed: _, ...facts } = step;
  if (seen.has(step)) return { ...facts, remarks: undefined, repeated: true, uses: [] };
  seen.add(step);
  return {
    ...facts,
    condition: condition && printTree(condition.written),
    formula: formula && printTree(formula.written),
    substituted: formula && printTree(formula.substituted),
    uses: uses.map((each) => plainExplanation(each, seen)),
  };
}
