// Lists what a result would otherwise leave out silently: skipped checks, optional inputs that are not given, and
// given inputs that no clause reads.

import { fullName } from "../../common/model.ts";
import type { Kind } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Check, InputVariable } from "../../interpreter/4-compile/program.ts";
import type { Decision } from "../../interpreter/5-evaluate/applies.ts";
import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";
import { namesInConditions } from "../../interpreter/6-select/terms.ts";
import type { ResultBuilder } from "../result/result.ts";
import type { CoverageData } from "./coverage-data.ts";
import { editionReads, optionalInputs } from "./inputs-read.ts";
import { inputsThatWouldApply } from "./skipped.ts";

const MOST_NAMED = 3;

/** The checks that are skipped because the same inputs are absent, and the subjects that they skip. */
interface Dropped {
  checks: Set<Check>;
  subjects: string[];
}

function droppedLine(names: string, { checks, subjects }: Dropped, root: string): string {
  const titles = new Set([...checks].map(({ title, clause }) => `${title} [${clause.clause}]`));
  const members = subjects.filter((id) => id !== root);
  const whom = members.length > MOST_NAMED ? `${members.length} members` : members.join(", ");
  return `Not checked${whom && ` on ${whom}`}, because ${names} ${names.includes(",") ? "are" : "is"} not given: ${[...titles].join("; ")}.`;
}

export type Watcher = (subject: Subject, row: CheckResult) => void;

/** Watches the rows of a check, and then reports what was left out, as assumptions. */
export class Omissions {
  /** The optional lists that have no members, although a check would apply to them. */
  readonly unlisted: string[] = [];
  private readonly run: Run;
  private readonly made = new Set<Check>();
  /** The kinds of subject that a clause applies to, even if its checks then pass over every listed member. */
  private readonly examined = new Set<Kind>();
  private readonly dropped = new Map<string, Dropped>();
  private readonly wanted = new Set<string>();
  private readonly coverageData: CoverageData;

  constructor(run: Run, coverageData: CoverageData) {
    this.run = run;
    this.coverageData = coverageData;
  }

  /** Returns a function to call with each row that this check gives. */
  watcher(check: Check, decision: Decision): Watcher {
    if (!decision.noValue) this.examined.add(check.kind);
    return (subject, { status }) => {
      if (status === "pass" || status === "fail") this.made.add(check);
      const subjects =
        status === "not-applicable"
          ? this.drop(check, inputsThatWouldApply(subject, check, decision))?.subjects
          : undefined;
      // The rows of a subject come together.
      if (subjects && subjects.at(-1) !== subject.id) subjects.push(subject.id);
    };
  }

  private drop(check: Check, absent: readonly string[]): Dropped | null {
    // A check for another kind of ice class is not an omission.
    if (absent.length === 0 || this.coverageData.layouts.some((layout) => absent.includes(layout.class))) return null;
    const key = absent.join(", ");
    let dropped = this.dropped.get(key);
    if (!dropped) {
      dropped = { checks: new Set(), subjects: [] };
      this.dropped.set(key, dropped);
      for (const name of absent) this.wanted.add(name);
    }
    dropped.checks.add(check);
    return dropped;
  }

  /** Adds one assumption to the result for each kind of omission. */
  report(builder: ResultBuilder): void {
    const assume = (text: string, subjects: Iterable<string> = []): void => {
      const annotations = [{ kind: "assumption", text } as const];
      builder.annotate(annotations);
      for (const subject of subjects) builder.annotate(annotations, subject);
    };
    const checked = [...this.examined].filter((kind) => kind.list && this.run.members(kind).length > 0);
    const counts = checked.map((kind) => `${kind.list} (${this.run.members(kind).length})`);
    if (counts.length > 0)
      assume(`Each list is assumed to include the weakest members of its kind: ${counts.join(", ")}.`);
    const stated = this.unlisted.filter((list) => Object.hasOwn(this.run.ship.lists, list));
    const unlisted = this.unlisted.filter((list) => !stated.includes(list));
    if (unlisted.length > 0) assume(`Not checked, since the ship lists none: ${unlisted.join(", ")}.`);
    if (stated.length > 0) assume(`The ship file declares that there are no: ${stated.join(", ")}.`);
    for (const [names, dropped] of this.dropped)
      assume(droppedLine(names, dropped, this.run.root.id), dropped.subjects);
    // A default that was used has an assumption of its own.
    const optional = [...optionalInputs(this.made)].filter(
      (variable) => variable.input.default === undefined && !this.wanted.has(variable.name) && this.lacked(variable),
    );
    if (optional.length > 0)
      assume(`Optional, and left out of the ship or a member, though they can change a result: ${named(optional)}.`);
    const unread = this.unread();
    if (unread) assume(`Given, but read by no clause of this rulebook: ${unread}.`);
  }

  /** Whether any subject lacks the input. A member does not lack it if the ship has an input of the same name. */
  private lacked(variable: InputVariable): boolean {
    if (Object.hasOwn(this.run.ship.inputs, variable.name)) return false;
    const { run } = this;
    return run
      .standingFor(variable.kind)
      .some(
        (member) =>
          !Object.hasOwn(member.inputs, variable.name) && !run.subject(variable.kind, member).derives(variable),
      );
  }

  /** Whether the user gave the input. One that was measured from a hull form does not count. */
  private stated({ kind, name }: InputVariable): boolean {
    const { run } = this;
    return run
      .standingFor(kind)
      .some(({ id, inputs }) => Object.hasOwn(inputs, name) && !run.ship.measured?.basisOf(id, name, inputs[name]));
  }

  private unread(): string {
    const { program } = this.run;
    const reads = editionReads(program);
    const deciding = namesInConditions(program.edition.rulebook.amendments);
    const parts = [...program.scopes.values()].flatMap(({ kind, inputs }) => {
      const all = [...inputs.values()];
      // A date picks the edition, and the ship's free text is for the title block of a report.
      const unread = all.filter(
        (variable) =>
          !reads.has(variable) &&
          kind.inputs.has(variable.name) &&
          !reads.has(inputs.get(fullName(variable.name)) as InputVariable) &&
          !deciding.includes(variable.name) &&
          variable.name !== this.coverageData.declaredAbsentBy &&
          variable.input.type !== "date" &&
          (variable.input.type !== "text" || kind !== program.root.kind) &&
          this.stated(variable),
      );
      if (unread.length === 0) return [];
      if (kind === program.root.kind) return named(unread);
      return all.some((variable) => reads.has(variable)) ? `${named(unread)} of ${kind.list}` : `all of ${kind.list}`;
    });
    return parts.join("; ");
  }
}

const named = (variables: readonly InputVariable[]): string =>
  [...new Set(variables.map(({ name }) => name))].join(", ");
