import type { Value } from "../../common/model.ts";
import { missingInput, type Outcome } from "../../common/stop.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Inputs, Member, Ship } from "../2-validate/ship/read.ts";
import { ASSESSMENT_DATE, type Mark, type Node, type Program, type Sheet, type Slot } from "../4-compile/program.ts";
import { Evaluation } from "./evaluation.ts";

/** An outcome, with the assumptions, notes and errata that it rests on. */
export interface Reading {
  outcome: Outcome;
  marks: readonly Mark[];
}

const NO_MARKS: readonly Mark[] = [];
const NO_PINS: ReadonlyMap<Slot, Value> = new Map();

/** The ship or one member. It computes each value when first asked, and remembers it. */
export class Subject {
  readonly run: Run;
  readonly kind: Kind;
  readonly id: string;
  readonly inputs: Inputs;
  /** What `with` has replaced in this copy of the subject. */
  pins: ReadonlyMap<Slot, Value> = NO_PINS;
  private readonly readings: (Reading | undefined)[];

  constructor(run: Run, sheet: Sheet, { id, inputs }: Member) {
    this.run = run;
    this.kind = sheet.kind;
    this.id = id;
    this.inputs = inputs;
    this.readings = new Array(sheet.slots.length);
  }

  /** This subject, or the ship when the slot is the ship's. */
  owner(slot: Slot): Subject {
    return slot.kind === this.kind ? this : this.run.root;
  }

  gives(slot: Slot): boolean {
    const owner = this.owner(slot);
    return Object.hasOwn(owner.inputs, slot.name) || owner.pins.has(slot);
  }

  /** A fresh copy of the slot's owner, in which the slot has this value. */
  pinning(slot: Slot, value: Value): Subject {
    const owner = this.owner(slot);
    const { run } = this;
    const copy = owner === run.root ? new Run(run.program, run.ship).root : run.subject(owner.kind, owner);
    copy.pins = new Map([...owner.pins, [slot, value]]);
    return copy;
  }

  read(slot: Slot): Reading {
    const owner = this.owner(slot);
    const reading = owner.readings[slot.index] ?? owner.compute(slot);
    owner.readings[slot.index] = reading;
    return reading;
  }

  private compute(slot: Slot): Reading {
    if (this.pins.has(slot)) return { outcome: this.pins.get(slot) as Value, marks: NO_MARKS };
    if (slot.is === "value") return new Evaluation(this, slot).reading();
    if (this.gives(slot)) return { outcome: this.inputs[slot.name] as Outcome, marks: NO_MARKS };
    const fallback = slot.input.default;
    return fallback === undefined
      ? { outcome: missingInput(slot.name), marks: NO_MARKS }
      : { outcome: fallback, marks: slot.assumed };
  }
}

/** One ship under one edition. Members' subjects are made on demand and not kept, so memory stays flat. */
export class Run {
  readonly program: Program;
  readonly ship: Ship;
  readonly root: Subject;
  /** A function over a list depends on the ship alone, so it is worked out once. */
  readonly aggregates = new Map<Node, Reading>();

  constructor(program: Program, ship: Ship) {
    this.program = program;
    this.ship = ship;
    const inputs = program.asOf ? { ...ship.inputs, [ASSESSMENT_DATE]: program.asOf } : ship.inputs;
    this.root = new Subject(this, program.root, { id: program.root.kind.id, inputs });
  }

  members(kind: Kind): readonly Member[] {
    return Object.hasOwn(this.ship.lists, kind.list) ? (this.ship.lists[kind.list] ?? []) : [];
  }

  /** A member's subject. It need not be in the ship's list, so a trial member can be judged against the same ship. */
  subject(kind: Kind, member: Member): Subject {
    return kind === this.root.kind ? this.root : new Subject(this, this.program.sheets.get(kind.id) as Sheet, member);
  }

  /** The ship itself for the root kind, else each member in turn. */
  *subjects(kind: Kind): Generator<Subject> {
    if (kind === this.root.kind) yield this.root;
    else for (const member of this.members(kind)) yield this.subject(kind, member);
  }
}
