// The evaluation of one definition for one subject. What each kind of node does is in formula.ts.

import { memoize } from "../../common/memoize.ts";
import type { Value } from "../../common/model.ts";
import { NoValue, type Outcome, undecided, union, wantsInputs } from "../../common/no-value.ts";
import { printTree } from "../1-read/formula/tree.ts";
import {
  type Annotation,
  type Branch,
  type Definition,
  type LoadCaseLabel,
  NO_ANNOTATIONS,
  type Node,
} from "../4-compile/program.ts";
import { type CompiledFormula, compileFormula } from "./formula.ts";
import type { Reading, Subject } from "./subject.ts";
import { Trace, type Tracer } from "./tracer.ts";

const NO_KEYS: readonly Value[] = [];

/** One case of a definition, compiled. */
interface CompiledCase {
  branch: Branch;
  when?: CompiledFormula;
  body: CompiledFormula;
  next?: CompiledCase;
}

/** Gives the first case, from which the others follow. */
const casesOf = memoize((branches: readonly Branch[]) =>
  branches.reduceRight<CompiledCase | undefined>(
    (next, branch) => ({
      branch,
      when: branch.when && compileFormula(branch.when),
      body: compileFormula(branch.body),
      next,
    }),
    undefined,
  ),
);

/** Evaluates the formulas of a definition, and gathers the assumptions, notes and errata that they meet. */
export class Evaluation {
  readonly subject: Subject;
  readonly definition: Definition;
  annotations = NO_ANNOTATIONS;
  /** The keys of the table whose cell is being evaluated. */
  keys = NO_KEYS;
  /** The governing load case of what has been read so far. It is null when different cases govern different parts. */
  loadCase: LoadCaseLabel | null | undefined = undefined;
  private readonly tracer?: Tracer;

  constructor(subject: Subject, definition: Definition, tracer?: Tracer) {
    this.subject = subject;
    this.definition = definition;
    this.tracer = tracer;
  }

  /** Evaluates the whole definition. `Subject.read` calls this once for each value, and caches the result. */
  reading(): Reading {
    const outcome = this.firstCase(casesOf(this.definition.branches));
    if (!(outcome instanceof NoValue)) this.annotate(this.definition.annotations);
    return { outcome, annotations: this.annotations, loadCase: this.loadCase };
  }

  /** Gives the outcome of any node. */
  evaluate(node: Node): Outcome {
    return this.run(compileFormula(node));
  }

  /** Gives the outcome of a compiled node. Every node passes through here, so a tracer sees them all. */
  run(formula: CompiledFormula): Outcome {
    return this.tracer ? this.traced(this.tracer, formula.node) : formula.evaluate(this);
  }

  /** An evaluation of the same definition for another subject, without the tracer. */
  forSubject(subject: Subject): Evaluation {
    return new Evaluation(subject, this.definition);
  }

  /** Adds annotations that the result depends on. */
  annotate(annotations: readonly Annotation[]): void {
    if (annotations.length > 0) this.annotations = union(this.annotations, annotations);
  }

  /** Notes that the result depends on a value which this load case governs. */
  dependOn(loadCase: LoadCaseLabel | null): void {
    this.loadCase = this.loadCase === undefined || this.loadCase === loadCase ? loadCase : null;
  }

  /** Uses another result: keeps its annotations and its governing load case, and returns its outcome. */
  use({ outcome, annotations, loadCase }: Reading): Outcome {
    this.annotate(annotations);
    if (loadCase !== undefined) this.dependOn(loadCase);
    return outcome;
  }

  /**
   * The outcome when a condition has no value. `alternatives` evaluates each way that the condition could lead, only so
   * that the user is told all the missing inputs at once. No result depends on those ways, so a tracer never sees them.
   */
  undecided(condition: NoValue, alternatives: () => Outcome[]): NoValue {
    if (!wantsInputs(condition) || this.tracer || !this.subject.run.namesAllMissing) return condition;
    const { annotations } = this;
    const outcomes = alternatives();
    this.annotations = annotations;
    return undecided(condition, outcomes);
  }

  /** The outcome when the clause gives no answer for these inputs. */
  outOfRange(reason: string): NoValue {
    const { name, clause } = this.definition;
    const text = `${name} is outside the range of ${clause.clause}: ${reason}`;
    return new NoValue("refer-to-society", text, [], clause.clause);
  }

  /** Returns the outcome of a node unchanged, unless it is infinite or not a number. */
  finite(node: Node, outcome: Outcome): Outcome {
    if (typeof outcome !== "number" || Number.isFinite(outcome)) return outcome;
    return this.outOfRange(`${printTree(node.tree)} has no finite value`);
  }

  private traced(tracer: Tracer, node: Node): Outcome {
    return tracer.visit(node, (each) => compileFormula(each).evaluate(this));
  }

  /** The outcome of the first case, from `start` on, whose condition holds. */
  private firstCase(start: CompiledCase | undefined): Outcome {
    for (let each = start; each; each = each.next) {
      const holds = each.when ? this.run(each.when) : true;
      if (holds instanceof NoValue) return this.undecidedCase(holds, each);
      if (!holds) continue;
      this.tracer?.takeBranch?.(each.branch);
      this.annotate(each.branch.annotations);
      return this.run(each.body);
    }
    return this.outOfRange("none of its cases applies");
  }

  private undecidedCase(condition: NoValue, { body, next }: CompiledCase): NoValue {
    return this.undecided(condition, () => [this.run(body), this.firstCase(next)]);
  }
}

/** Evaluates a definition again for a subject, and returns what each node gave and which case was taken. */
export function traceOf(subject: Subject, definition: Definition): Trace {
  const trace = new Trace();
  new Evaluation(subject, definition, trace).reading();
  return trace;
}
