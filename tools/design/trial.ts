// A member with another size, and a record of what its formulas read.

import type { Inputs, Reading, Scope, Variable } from "../../engine/interpreter/index.ts";
import { Subject, usesKeptValue } from "../../engine/interpreter/index.ts";

/** What all the trials of one member have in common. */
export interface Basis {
  scope: Scope;
  /** The member without its size. */
  base: Subject;
  /** For each variable of the scope, by its index: whether a size can change it. */
  varies: readonly boolean[];
  /** Values that are read from the `holder`, which is the member as it now stands, whatever size is tried. */
  held: readonly Variable[];
  holder?: Subject;
}

/** Stands for all of a member's inputs. A formula that copies the member may read any of them, unrecorded. */
const EVERYTHING = Symbol("everything");

/** The inputs and values that some trials have read. The values that a trial works out itself are left out. */
export type Reads = Set<Variable | typeof EVERYTHING>;

/** `varies` has no entry for the values of the input checks. They count as varying, because they may derive a size. */
const isVarying = ({ scope, varies }: Basis, variable: Variable): boolean =>
  variable.kind === scope.kind && varies[variable.index] !== false;

/** The subject that a trial reads a variable from. It is undefined where the trial works the variable out itself. */
function sourceOf(basis: Basis, variable: Variable): Subject | undefined {
  if (basis.holder && basis.held.includes(variable)) return basis.holder;
  return isVarying(basis, variable) ? undefined : basis.base;
}

/** A member with another size. Whatever no size can change, such as its loads, is read from the member itself. */
export class Trial extends Subject {
  private readonly basis: Basis;
  private readonly reads: Reads;

  /** What the trial reads is added to `reads`. */
  constructor(basis: Basis, size: Inputs, reads: Reads) {
    super(basis.base.run, basis.scope, { id: basis.base.id, inputs: size });
    this.basis = basis;
    this.reads = reads;
  }

  override read(variable: Variable): Reading {
    const source = sourceOf(this.basis, variable);
    if (source || variable.is === "input") this.reads.add(variable);
    return source ? source.read(variable) : super.read(variable);
  }

  override gives(variable: Variable): boolean {
    this.reads.add(variable);
    return isVarying(this.basis, variable) ? super.gives(variable) : this.basis.base.gives(variable);
  }

  override withOverride(...override: Parameters<Subject["withOverride"]>): Subject {
    this.reads.add(EVERYTHING);
    const inputs = { ...this.basis.base.inputs, ...this.inputs };
    return this.run.subject(this.kind, { id: this.id, inputs }).withOverride(...override);
  }
}

/** Takes what some trials have read and the names of the inputs of a size. Returns those names that were read. */
export function sizeNamesIn(reads: Reads, names: readonly string[]): readonly string[] {
  if (reads.has(EVERYTHING)) return names;
  const read = new Set([...reads].map((each) => each !== EVERYTHING && each.is === "input" && each.name));
  return names.filter((name) => read.has(name));
}

/** Takes a member and what some trials have read. Returns all that its own trials would find there, but for the size. */
export const figuresOf = (basis: Basis, reads: Reads): unknown[] =>
  [...reads].map((each) => {
    if (each === EVERYTHING) return basis.base.inputs;
    const source = sourceOf(basis, each);
    if (!source) return undefined;
    const { outcome, derived } = source.read(each);
    return [outcome, derived, source.gives(each), usesKeptValue(source, each)];
  });
