// One ship under one edition: where every evaluation starts.

import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Inputs, Member, Ship } from "../2-validate/ship/read.ts";
import { ASSESSMENT_DATE, type Program, type Scope } from "../4-compile/program.ts";
import { Subject } from "./subject.ts";

/** The subjects of a longer list are not kept, because their caches would fill the memory. */
const MOST_KEPT = 1000;

/** What a run has so far made for one list. */
interface ListState {
  subjects: Subject[];
  positions?: Map<string, number>;
}

/** Gives the subjects of a ship under a compiled edition. Read their values with `Subject.read`. */
export class Run {
  readonly program: Program;
  readonly ship: Ship;
  /** The ship itself, as a subject. */
  readonly root: Subject;
  /** Whether a result that lacks one input also names the others that it will need. This never changes a status. */
  namesAllMissing = true;
  private readonly lists = new Map<Kind, ListState>();

  constructor(program: Program, ship: Ship) {
    this.program = program;
    this.ship = ship;
    const inputs = program.asOf ? { ...ship.inputs, [ASSESSMENT_DATE]: program.asOf } : ship.inputs;
    this.root = new Subject(this, program.root, { id: program.root.kind.id, inputs });
  }

  /** A new run of the same edition and members, with other inputs for the ship itself. */
  withShipInputs(inputs: Inputs): Run {
    return new Run(this.program, { ...this.ship, inputs });
  }

  /** The members of one kind, as the ship file lists them. */
  members(kind: Kind): readonly Member[] {
    return Object.hasOwn(this.ship.lists, kind.list) ? (this.ship.lists[kind.list] ?? []) : [];
  }

  /** The members of one kind, or the ship alone for its own kind. */
  standingFor(kind: Kind): readonly Member[] {
    return kind === this.root.kind ? [this.root] : this.members(kind);
  }

  /** The subjects of one kind, in the order of their list. */
  *subjects(kind: Kind): Generator<Subject> {
    const { length } = this.standingFor(kind);
    for (let position = 0; position < length; position += 1) yield this.subjectAt(kind, position);
  }

  /** The subject of the listed member that has this id, if there is one. */
  subjectWithId(kind: Kind, id: string): Subject | undefined {
    const position = this.positionOf(kind, id);
    return position === undefined ? undefined : this.subjectAt(kind, position);
  }

  /** Where the member that has this id stands in its list. */
  positionOf(kind: Kind, id: string): number | undefined {
    const list = this.stateOf(kind);
    list.positions ??= new Map(this.members(kind).map((member, index) => [member.id, index]));
    return list.positions.get(id);
  }

  /** A new subject for any member. It need not be listed, so a trial member can be checked against the same ship. */
  subject(kind: Kind, member: Member): Subject {
    return kind === this.root.kind ? this.root : new Subject(this, this.program.scopes.get(kind.id) as Scope, member);
  }

  private subjectAt(kind: Kind, position: number): Subject {
    const members = this.standingFor(kind);
    const { subjects } = this.stateOf(kind);
    const subject = subjects[position] ?? this.subject(kind, members[position] as Member);
    if (members.length <= MOST_KEPT) subjects[position] = subject;
    return subject;
  }

  private stateOf(kind: Kind): ListState {
    if (!this.lists.has(kind)) this.lists.set(kind, { subjects: [] });
    return this.lists.get(kind) as ListState;
  }
}
