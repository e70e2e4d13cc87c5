import type { Value } from "../../common/model.ts";
import { missingInput, NoValue, type Outcome } from "../../common/no-value.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Inputs, Member, Ship } from "../2-validate/ship/read.ts";
import {
  type Annotation,
  ASSESSMENT_DATE,
  type Field,
  type InputVariable,
  NO_ANNOTATIONS,
  type Node,
  type Program,
  type Scope,
  type Variable,
} from "../4-compile/program.ts";
import { Evaluation } from "./evaluation.ts";

/** An outcome, with the assumptions, notes and errata that it rests on. */
export interface Reading {
  outcome: Outcome;
  annotations: readonly Annotation[];
  /** It is an input that follows from others. */
  derived?: boolean;
}

const NO_OVERRIDES: ReadonlyMap<Variable, Value> = new Map();
/** The inputs being derived. One that comes to need itself is not given. */
const deriving: InputVariable[] = [];

const absenceOf = ({ name, input, assumed }: InputVariable): Reading =>
  input.default === undefined
    ? { outcome: missingInput(name), annotations: NO_ANNOTATIONS }
    : { outcome: input.default, annotations: assumed };

/** The ship or one member. It computes each value when first asked, and remembers it. */
export class Subject {
  readonly run: Run;
  readonly kind: Kind;
  readonly id: string;
  readonly inputs: Inputs;
  /** What `with` has replaced in this copy of the subject. */
  overrides: ReadonlyMap<Variable, Value>;
  private readonly cells: Scope["cells"];
  private readonly readings: (Reading | undefined)[];

  constructor(run: Run, scope: Scope, { id, inputs }: Member) {
    this.run = run;
    this.kind = scope.kind;
    this.id = id;
    this.inputs = inputs;
    this.overrides = NO_OVERRIDES;
    this.cells = scope.cells;
    this.readings = new Array(scope.cells.count);
  }

  /** This subject, or the ship when the slot is the ship's. */
  owner(variable: Variable): Subject {
    return variable.kind === this.kind ? this : this.run.root;
  }

  gives(variable: Variable): boolean {
    const owner = this.owner(variable);
    return (
      Object.hasOwn(owner.inputs, variable.name) || (owner.overrides !== NO_OVERRIDES && owner.overrides.has(variable))
    );
  }

  derives(variable: InputVariable): boolean {
    return variable.derivation !== undefined && this.read(variable).derived === true;
  }

  /** Whether the ship file has the field: for this subject, the member that it names, or any of a list. */
  states({ variable, via, listed }: Field): boolean {
    if (listed) return this.run.members(variable.kind).some(({ inputs }) => Object.hasOwn(inputs, variable.name));
    return (via ? this.named(via, variable.kind) : this)?.gives(variable) === true;
  }

  statesAll(fields: readonly Field[]): boolean {
    for (const field of fields) if (!this.states(field)) return false;
    return true;
  }

  /** The member whose id an input holds, if it is listed. */
  named(via: InputVariable, kind: Kind): Subject | undefined {
    const { run } = this;
    const id = this.read(via).outcome;
    const member = typeof id === "string" ? run.members(kind)[run.positionOf(kind, id.normalize()) ?? -1] : undefined;
    return member && run.subject(kind, member);
  }

  readOf(via: InputVariable, variable: Variable): Reading {
    const unnamed = (): NoValue => new NoValue("not-applicable", `${via.name} names none of the ${variable.kind.list}`);
    return this.named(via, variable.kind)?.read(variable) ?? { outcome: unnamed(), annotations: NO_ANNOTATIONS };
  }

  /** A fresh copy of the slot's owner, in which the slot has this value. */
  withOverride(variable: Variable, value: Value): Subject {
    const owner = this.owner(variable);
    const { run } = this;
    const copy = owner === run.root ? new Run(run.program, run.ship).root : run.subject(owner.kind, owner);
    copy.overrides = new Map([...owner.overrides, [variable, value]]);
    return copy;
  }

  /** A fresh copy of the slot's owner, in which that input is not given. */
  lacking(variable: InputVariable): Subject {
    const {
      run,
      kind,
      id,
      inputs: { [variable.name]: _, ...inputs },
    } = this.owner(variable);
    return kind === run.root.kind
      ? new Run(run.program, { ...run.ship, inputs }).root
      : run.subject(kind, { id, inputs });
  }

  read(variable: Variable): Reading {
    const owner = this.owner(variable);
    if (variable.cell < 0) variable.cell = owner.cells.count++;
    owner.readings[variable.cell] ??= owner.compute(variable);
    return owner.readings[variable.cell] as Reading;
  }

  private compute(variable: Variable): Reading {
    if (this.overrides !== NO_OVERRIDES && this.overrides.has(variable))
      return { outcome: this.overrides.get(variable) as Value, annotations: NO_ANNOTATIONS };
    if (variable.is === "value") return Evaluation.of(this, variable);
    if (Object.hasOwn(this.inputs, variable.name)) {
      const given = this.inputs[variable.name] as Value;
      const stray = variable.foreign?.find((choice) => [given].flat().includes(choice));
      const outcome = stray
        ? new NoValue("refer-to-society", `this edition has no ${variable.name} "${stray}"`)
        : given;
      return { outcome, annotations: this.run.ship.measured?.basisOf(this.id, variable.name, given) ?? NO_ANNOTATIONS };
    }
    const derived = variable.derivation && this.derive(variable, variable.derivation);
    if (derived) return derived;
    variable.absent ??= absenceOf(variable);
    return variable.absent as Reading;
  }

  private derive(
    variable: InputVariable,
    { from, definition }: NonNullable<InputVariable["derivation"]>,
  ): Reading | undefined {
    if (!from.some(this.gives, this)) return undefined;
    if (deriving.includes(variable)) return undefined;
    deriving.push(variable);
    try {
      const { outcome, annotations } = Evaluation.of(this, definition);
      return outcome instanceof NoValue ? undefined : { outcome, annotations, derived: true };
    } finally {
      deriving.pop();
    }
  }
}

/** One ship under one edition. Members' subjects are made on demand and not kept, so memory stays flat. */
export class Run {
  readonly program: Program;
  readonly ship: Ship;
  readonly root: Subject;
  /** Whether values say what they rest on. A caller that wants only outcomes is spared gathering that. */
  readonly marking: boolean;
  /** A function over a list depends on the ship alone, so it is worked out once. */
  aggregates?: Map<Node, Reading>;
  private positions?: Map<Kind, Map<string, number>>;

  constructor(program: Program, ship: Ship, marking = true) {
    this.marking = marking;
    this.program = program;
    this.ship = ship;
    const inputs = program.asOf ? { ...ship.inputs, [ASSESSMENT_DATE]: program.asOf } : ship.inputs;
    this.root = new Subject(this, program.root, { id: program.root.kind.id, inputs });
  }

  members(kind: Kind): readonly Member[] {
    return Object.hasOwn(this.ship.lists, kind.list) ? (this.ship.lists[kind.list] ?? []) : [];
  }

  /** Where a member stands in its list. */
  positionOf(kind: Kind, id: string): number | undefined {
    this.positions ??= new Map();
    if (!this.positions.has(kind))
      this.positions.set(kind, new Map(this.members(kind).map((member, index) => [member.id, index])));
    return this.positions.get(kind)?.get(id);
  }

  /** A member's subject. It need not be in the ship's list, so a trial member can be judged against the same ship. */
  subject(kind: Kind, member: Member): Subject {
    return kind === this.root.kind ? this.root : new Subject(this, this.program.scopes.get(kind.id) as Scope, member);
  }

  /** The ship itself for the root kind, else its members. */
  standingFor(kind: Kind): readonly Member[] {
    return kind === this.root.kind ? [this.root] : this.members(kind);
  }

  *subjects(kind: Kind): Generator<Subject> {
    for (const member of this.standingFor(kind)) yield this.subject(kind, member);
  }
}

/** A run that keeps its members' subjects, so that nothing is worked out twice. */
export class KeptRun extends Run {
  private readonly kept = new Map<Member, Subject>();

  override subject(kind: Kind, member: Member): Subject {
    // A subject that is asked for as a member is being copied, to have one of its values replaced.
    if (member instanceof Subject) return super.subject(kind, member);
    if (!this.kept.has(member)) this.kept.set(member, super.subject(kind, member));
    return this.kept.get(member) as Subject;
  }
}
