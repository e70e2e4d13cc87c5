// The ship or one of its members, with the evaluator's cache.

import type { Value } from "../../common/model.ts";
import { NoValue, type Outcome } from "../../common/no-value.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Inputs, Member } from "../2-validate/ship/read.ts";
import {
  type Annotation,
  type Cacheable,
  type Field,
  type InputVariable,
  type LoadCase,
  type LoadCaseLabel,
  NO_ANNOTATIONS,
  type Scope,
  type Variable,
} from "../4-compile/program.ts";
import { Evaluation } from "./evaluation.ts";
import { readInput } from "./read-input.ts";
import type { Run } from "./run.ts";

/** An outcome, with the assumptions, notes and errata that it depends on. */
export interface Reading {
  outcome: Outcome;
  annotations: readonly Annotation[];
  /** The load case that governs it, where several apply. It is null when different cases govern different parts. */
  loadCase?: LoadCaseLabel | null;
  /** It is an input that follows from others. */
  derived?: boolean;
}

type Override = [Variable, Reading];

const NO_OVERRIDES: ReadonlyMap<Variable, Reading> = new Map();

function compute(subject: Subject, variable: Variable): Reading {
  const overridden = subject.overrides !== NO_OVERRIDES && subject.overrides.get(variable);
  if (overridden) return overridden;
  return variable.is === "value" ? new Evaluation(subject, variable).reading() : readInput(subject, variable);
}

/** The ship or one member. It computes each value when it is first asked for, and caches it. */
export class Subject {
  readonly run: Run;
  readonly kind: Kind;
  readonly id: string;
  readonly inputs: Inputs;
  /** The inputs and values that are replaced in this copy of the subject. */
  overrides: ReadonlyMap<Variable, Reading>;
  private readonly cacheLayout: Scope["cacheLayout"];
  private readonly cache: unknown[];

  constructor(run: Run, scope: Scope, { id, inputs }: Member) {
    this.run = run;
    this.kind = scope.kind;
    this.id = id;
    this.inputs = inputs;
    this.overrides = NO_OVERRIDES;
    this.cacheLayout = scope.cacheLayout;
    this.cache = new Array(scope.cacheLayout.size);
  }

  /** Gives the outcome of an input or a value, which may be this subject's or the ship's. */
  read(variable: Variable): Reading {
    return this.owner(variable).cached(variable, compute);
  }

  /** Returns what `make` gives for this subject and the item. It is called only the first time. */
  cached<Item extends Cacheable, Result>(item: Item, make: (subject: Subject, item: Item) => Result): Result {
    if (item.cacheIndex < 0) item.cacheIndex = this.cacheLayout.size++;
    this.cache[item.cacheIndex] ??= make(this, item);
    return this.cache[item.cacheIndex] as Result;
  }

  /** This subject, or the ship when the variable is the ship's. */
  owner(variable: Variable): Subject {
    return variable.kind === this.kind ? this : this.run.root;
  }

  /** Whether the ship file, or an override, gives the variable. */
  gives(variable: Variable): boolean {
    const owner = this.owner(variable);
    return (
      Object.hasOwn(owner.inputs, variable.name) || (owner.overrides !== NO_OVERRIDES && owner.overrides.has(variable))
    );
  }

  /** Whether the input's value follows from other inputs. */
  derives(variable: InputVariable): boolean {
    return variable.derivation !== undefined && this.read(variable).derived === true;
  }

  /** Whether the ship file has the field: for this subject, for the member that it names, or for any member of a list. */
  states({ variable, via, listed }: Field): boolean {
    if (listed) return this.run.members(variable.kind).some(({ inputs }) => Object.hasOwn(inputs, variable.name));
    return (via ? this.named(via, variable.kind) : this)?.gives(variable) === true;
  }

  /** Whether the ship file has every one of the fields. */
  statesAll(fields: readonly Field[]): boolean {
    for (const field of fields) if (!this.states(field)) return false;
    return true;
  }

  /** The member whose id is the value of the input `via`, if the ship lists it. */
  named(via: InputVariable, kind: Kind): Subject | undefined {
    const id = this.read(via).outcome;
    return typeof id === "string" ? this.run.subjectWithId(kind, id.normalize()) : undefined;
  }

  /** Reads a variable of the member that the input `via` names. */
  readOf(via: InputVariable, variable: Variable): Reading {
    const unnamed = (): NoValue => new NoValue("not-applicable", `${via.name} names none of the ${variable.kind.list}`);
    return this.named(via, variable.kind)?.read(variable) ?? { outcome: unnamed(), annotations: NO_ANNOTATIONS };
  }

  /** A copy of the variable's owner, in which the variable has this value. To set a load case to true applies its overrides. */
  withOverride(variable: Variable, value: Value): Subject {
    const owner = this.owner(variable);
    const own: Override = [variable, { outcome: value, annotations: NO_ANNOTATIONS }];
    if (variable.is === "input" || !variable.loadCase || value !== true) return owner.overriding([own]);
    // Several requirements are evaluated in the same load case, so its subject is cached.
    return owner.cached(variable.loadCase, (_, { overrides }: LoadCase) =>
      owner.overriding([own, ...[...overrides].map(([each, formula]): Override => [each, owner.read(formula)])]),
    );
  }

  /** A new copy of the input's owner, in which that input is not given. */
  withoutInput(variable: InputVariable): Subject {
    const owner = this.owner(variable);
    const { [variable.name]: _, ...inputs } = owner.inputs;
    return owner.copy(inputs);
  }

  private overriding(overrides: readonly Override[]): Subject {
    const copy = this.copy(this.inputs);
    copy.overrides = new Map([...this.overrides, ...overrides]);
    return copy;
  }

  /** Every member reads the ship's values, so a copy of the ship needs a run of its own. */
  private copy(inputs: Inputs): Subject {
    const { run, kind, id } = this;
    return this === run.root ? run.withShipInputs(inputs).root : run.subject(kind, { id, inputs });
  }
}
