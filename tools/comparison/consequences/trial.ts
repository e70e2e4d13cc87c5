// Subjects and runs that note what they read, so that an assessment need not evaluate the same thing twice.
import type { Value } from "../../../engine/common/index.ts";
import {
  type InputVariable,
  type Kind,
  type Member,
  type Reading,
  Run,
  type Scope,
  Subject,
  type Variable,
} from "../../../engine/interpreter/index.ts";

/** What the trial sizes of one member have in common: its loads, factors and all else that the size does not affect. */
export interface SizeFamily {
  /** The names of the inputs in which the trials differ. */
  varying: ReadonlySet<string>;
  readings: unknown[];
}

/** A member of a `RecordingRun`. If it belongs to a family, it shares each reading that did not use its size. */
class TrialSubject extends Subject {
  declare readonly run: RecordingRun;
  family: SizeFamily | undefined = undefined;
  /** Rises whenever an evaluation uses something that differs within the family. */
  private sizeUses = 0;
  private readonly usesSize: boolean[] = [];

  override read(variable: Variable): Reading {
    return variable.kind === this.kind ? super.read(variable) : this.run.readShip(variable);
  }

  override cached<Item extends { cacheIndex: number }, Result>(
    item: Item,
    make: (subject: Subject, item: Item) => Result,
  ): Result {
    const { family, sizeUses } = this;
    if (!family) return super.cached(item, make);
    const shared = item.cacheIndex >= 0 && family.readings[item.cacheIndex];
    if (shared) return shared as Result;
    const result = super.cached(item, make);
    // Other cached items, such as the subject of a load case, have the size in them.
    const { is, name } = item as Partial<Variable>;
    const isOwn = is === "input" ? family.varying.has(name as string) : is !== "value";
    if (isOwn || this.sizeUses !== sizeUses || this.usesSize[item.cacheIndex]) {
      this.usesSize[item.cacheIndex] = true;
      this.sizeUses += 1;
    } else family.readings[item.cacheIndex] = result;
    return result;
  }

  override gives(variable: Variable): boolean {
    if (variable.kind !== this.kind) this.run.readShip(variable);
    else if (this.family?.varying.has(variable.name)) this.sizeUses += 1;
    return super.gives(variable);
  }

  override withOverride(variable: Variable, value: Value): Subject {
    this.noteCopy(variable);
    return super.withOverride(variable, value);
  }

  override withoutInput(variable: InputVariable): Subject {
    this.noteCopy(variable);
    return super.withoutInput(variable);
  }

  /** What a copy reads is not followed, so it is taken to depend on the size, or on the whole ship. */
  private noteCopy(variable: Variable): void {
    this.sizeUses += 1;
    if (variable.kind !== this.kind) this.run.useWholeShip();
  }
}

/** A run that can record which of the ship's inputs and values its members read. */
export class RecordingRun extends Run {
  /** Nobody is asked for the inputs of an invented ship. */
  override namesAllMissing = false;
  /** Undefined while nothing is recorded, and null once a member has used more of the ship than single values. */
  reads: Set<Variable> | undefined | null = undefined;

  /** A new subject for a member, which shares what it can with the other trial sizes of its `family`. */
  override subject(kind: Kind, member: Member, family?: SizeFamily): Subject {
    if (kind === this.root.kind) return this.root;
    const subject = new TrialSubject(this, this.program.scopes.get(kind.id) as Scope, member);
    subject.family = family;
    return subject;
  }

  override members(kind: Kind): readonly Member[] {
    this.useWholeShip();
    return super.members(kind);
  }

  /** Reads one of the ship's inputs or values for a member. What the ship reads in turn is not recorded. */
  readShip(variable: Variable): Reading {
    const { reads } = this;
    reads?.add(variable);
    this.reads = undefined;
    const reading = this.root.read(variable);
    this.reads = reads;
    return reading;
  }

  /** Notes that the member that is being recorded depends on more than single values of the ship. */
  useWholeShip(): void {
    if (this.reads) this.reads = null;
  }
}
