import type { Value } from "../../common/model.ts";
import { missingInput, type Outcome, Stop } from "../../common/stop.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Inputs, Member, Ship } from "../2-validate/ship/read.ts";
import {
  ASSESSMENT_DATE,
  type Field,
  type InputSlot,
  type Mark,
  NO_MARKS,
  type Node,
  type Program,
  type Sheet,
  type Slot,
} from "../4-compile/program.ts";
import { type Sort, sortsOf } from "./alike.ts";
import { Evaluation } from "./evaluation.ts";

/** An outcome, with the assumptions, notes and errata that it rests on. */
export interface Reading {
  outcome: Outcome;
  marks: readonly Mark[];
  /** It is an input that follows from others. */
  derived?: boolean;
}

const NO_PINS: ReadonlyMap<Slot, Value> = new Map();
/** The inputs being derived. One that comes to need itself is not given. */
const deriving: InputSlot[] = [];

const absenceOf = ({ name, input, assumed }: InputSlot): Reading =>
  input.default === undefined
    ? { outcome: missingInput(name), marks: NO_MARKS }
    : { outcome: input.default, marks: assumed };

/** The ship or one member. It computes each value when first asked, and remembers it. */
export class Subject {
  readonly run: Run;
  readonly kind: Kind;
  readonly id: string;
  readonly inputs: Inputs;
  /** What `with` has replaced in this copy of the subject. */
  pins: ReadonlyMap<Slot, Value>;
  private readonly cells: Sheet["cells"];
  private readonly readings: (Reading | undefined)[];
  private readonly sort: Sort | undefined;
  /** Counts each use of what sets this member apart. Work that leaves it unchanged holds for the whole sort. */
  private uses = 0;

  constructor(run: Run, sheet: Sheet, { id, inputs }: Member, sort?: Sort) {
    this.run = run;
    this.kind = sheet.kind;
    this.id = id;
    this.inputs = inputs;
    this.pins = NO_PINS;
    this.sort = sort;
    this.cells = sheet.cells;
    this.readings = new Array(sheet.cells.count);
  }

  /** This subject, or the ship when the slot is the ship's. */
  owner(slot: Slot): Subject {
    return slot.kind === this.kind ? this : this.run.root;
  }

  gives(slot: Slot): boolean {
    const owner = this.owner(slot);
    return Object.hasOwn(owner.inputs, slot.name) || (owner.pins !== NO_PINS && owner.pins.has(slot));
  }

  derives(slot: InputSlot): boolean {
    return slot.derivation !== undefined && this.read(slot).derived === true;
  }

  /** Whether the ship file has the field: for this subject, the member that it names, or any of a list. */
  states({ slot, via, listed }: Field): boolean {
    if (listed) return this.run.members(slot.kind).some(({ inputs }) => Object.hasOwn(inputs, slot.name));
    return (via ? this.named(via, slot.kind) : this)?.gives(slot) === true;
  }

  statesAll(fields: readonly Field[]): boolean {
    for (const field of fields) if (!this.states(field)) return false;
    return true;
  }

  /** The member whose id an input holds, if it is listed. */
  named(via: InputSlot, kind: Kind): Subject | undefined {
    const { run } = this;
    const id = this.read(via).outcome;
    const member = typeof id === "string" ? run.members(kind)[run.positionOf(kind, id.normalize()) ?? -1] : undefined;
    return member && run.subject(kind, member);
  }

  readOf(via: InputSlot, slot: Slot): Reading {
    const unnamed = (): Stop => new Stop("not-applicable", `${via.name} names none of the ${slot.kind.list}`);
    return this.named(via, slot.kind)?.read(slot) ?? { outcome: unnamed(), marks: NO_MARKS };
  }

  /** A fresh copy of the slot's owner, in which the slot has this value. */
  pinning(slot: Slot, value: Value): Subject {
    const owner = this.owner(slot);
    const { run } = this;
    // What the copy reads is not counted here.
    this.uses += 1;
    const copy = owner === run.root ? new Run(run.program, run.ship).root : run.subject(owner.kind, owner);
    copy.pins = new Map([...owner.pins, [slot, value]]);
    return copy;
  }

  /** A fresh copy of the slot's owner, in which that input is not given. */
  lacking(slot: InputSlot): Subject {
    const {
      run,
      kind,
      id,
      inputs: { [slot.name]: _, ...inputs },
    } = this.owner(slot);
    this.uses += 1;
    return kind === run.root.kind
      ? new Run(run.program, { ...run.ship, inputs }).root
      : run.subject(kind, { id, inputs });
  }

  read(slot: Slot): Reading {
    const owner = this.owner(slot);
    if (slot.cell < 0) slot.cell = owner.cells.count++;
    const own = owner.readings[slot.cell];
    if (own === undefined) return owner.sort?.readings[slot.cell] ?? owner.keep(slot);
    owner.uses += 1;
    return own;
  }

  /** Does `find` once for a sort, where it can. Of `inputs`, it may see only the names. */
  finding<T extends object | null>(find: (subject: Subject) => T): T {
    const known = this.sort?.findings.get(find);
    if (known !== undefined) return known as T;
    const { uses } = this;
    const found = find(this);
    if (uses === this.uses) this.sort?.findings.set(find, found);
    return found;
  }

  private keep(slot: Slot): Reading {
    const { uses, sort } = this;
    const reading = this.compute(slot);
    (sort && uses === this.uses ? sort.readings : this.readings)[slot.cell] = reading;
    return reading;
  }

  private compute(slot: Slot): Reading {
    if (this.pins !== NO_PINS && this.pins.has(slot)) return { outcome: this.pins.get(slot) as Value, marks: NO_MARKS };
    if (slot.is === "value") return Evaluation.of(this, slot);
    if (Object.hasOwn(this.inputs, slot.name)) {
      if (this.sort?.varying.has(slot.name)) this.uses += 1;
      const given = this.inputs[slot.name] as Value;
      const stray = slot.foreign?.find((choice) => [given].flat().includes(choice));
      const outcome = stray ? new Stop("refer-to-society", `this edition has no ${slot.name} "${stray}"`) : given;
      return { outcome, marks: this.run.ship.measured?.basisOf(this.id, slot.name, given) ?? NO_MARKS };
    }
    const derived = slot.derivation && this.derive(slot, slot.derivation);
    if (derived) return derived;
    slot.absent ??= absenceOf(slot);
    return slot.absent as Reading;
  }

  private derive(slot: InputSlot, { from, definition }: NonNullable<InputSlot["derivation"]>): Reading | undefined {
    if (!from.some(this.gives, this)) return undefined;
    if (deriving.includes(slot)) {
      // What comes of this depends on where the circle was entered.
      this.uses += 1;
      return undefined;
    }
    deriving.push(slot);
    try {
      const { outcome, marks } = Evaluation.of(this, definition);
      return outcome instanceof Stop ? undefined : { outcome, marks, derived: true };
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
  private sorts?: Map<Kind, (Sort | undefined)[]>;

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
  subject(kind: Kind, member: Member, sort?: Sort): Subject {
    return kind === this.root.kind
      ? this.root
      : new Subject(this, this.program.sheets.get(kind.id) as Sheet, member, sort);
  }

  /** The ship itself for the root kind, else its members. */
  standingFor(kind: Kind): readonly Member[] {
    return kind === this.root.kind ? [this.root] : this.members(kind);
  }

  *subjects(kind: Kind): Generator<Subject> {
    const members = this.standingFor(kind);
    const sorts = this.sorts?.get(kind) ?? sortsOf(this.ship, kind, members);
    if (sorts.length > 0) this.sorts = (this.sorts ?? new Map()).set(kind, sorts);
    for (let index = 0; index < members.length; index += 1)
      yield this.subject(kind, members[index] as Member, sorts[index]);
  }
}

/** A run that keeps its members' subjects, so that nothing is worked out twice. */
export class KeptRun extends Run {
  private readonly kept = new Map<Member, Subject>();

  override subject(kind: Kind, member: Member, sort?: Sort): Subject {
    // A subject that is asked for as a member is being copied, to have one of its values replaced.
    if (member instanceof Subject) return super.subject(kind, member);
    if (!this.kept.has(member)) this.kept.set(member, super.subject(kind, member, sort));
    return this.kept.get(member) as Subject;
  }
}
