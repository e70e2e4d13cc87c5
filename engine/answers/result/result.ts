// Results as the library returns them and `--format json` prints them. docs/results.md describes each field.

import { Stop, wantsInputs } from "../../common/stop.ts";
import type { Definition, Mark } from "../../interpreter/4-compile/program.ts";
import { citation, stopFields } from "../../interpreter/5-evaluate/judge.ts";
import type { CheckResult, Status, Unresolved, ValueResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Subject } from "../../interpreter/5-evaluate/run.ts";
import type { Selection } from "../../interpreter/6-select/select.ts";
import type { Coverage } from "./coverage.ts";

export type Verdict = "pass" | "fail" | "incomplete";

export interface Remark extends Mark {
  /** The subjects whose results rest on it. */
  subjects: string[];
}

export interface Result {
  rulebook: string;
  title: string;
  ship?: string;
  edition: {
    publication: string;
    /** The ship's own; where it gives none, the day that stands in. */
    contract_date: string;
    /** The day by which the edition was asked for. */
    pinned?: string;
    /** Set when that edition is not the ship's own, and says so. */
    what_if?: string;
    as_of: string;
    held_to: string;
  };
  amendments: { id: string; effective: string | null; title: string; why: string }[];
  verdict: Verdict;
  /** The topics that the check was narrowed to. */
  only?: string[];
  /** Why the verdict is `incomplete`, when no check is undecided. */
  reason?: string;
  /** A query has none. */
  coverage?: Coverage;
  values: ValueResult[];
  checks: CheckResult[];
  unresolved: Unresolved[];
  assumptions: string[];
  notes: string[];
  /** The assumptions and notes again, with their parts. */
  remarks: Remark[];
}

export const INCOMPLETE: readonly Status[] = ["missing-input", "not-held", "refer-to-society"];

export function verdictOf(rows: readonly { status: Status }[]): Verdict {
  if (rows.some(({ status }) => status === "fail")) return "fail";
  return rows.some(({ status }) => INCOMPLETE.includes(status)) ? "incomplete" : "pass";
}

export function remarkLine({ kind, clause, text }: Mark): string {
  const source = [clause, kind === "erratum" ? "erratum" : undefined].filter((part) => part).join(", ");
  return source ? `${source}: ${text}` : text;
}

/** Gathers the rows of a result, and what they rest on. */
export class ResultBuilder {
  readonly values: ValueResult[] = [];
  readonly checks: CheckResult[] = [];
  readonly unresolved: Unresolved[] = [];
  private readonly marked = new Map<Mark, Set<string>>();
  private readonly selection: Selection;

  private readonly remarking: boolean;

  constructor(selection: Selection, remarking = true) {
    this.remarking = remarking;
    this.selection = selection;
    const mark =
      (kind: Mark["kind"]) =>
      (text: string): Mark => ({ kind, text });
    this.rest([...selection.assumptions.map(mark("assumption")), ...selection.notes.map(mark("note"))]);
  }

  rest(marks: readonly Mark[], subject?: string): void {
    if (!this.remarking) return;
    for (const mark of marks) {
      const subjects = this.marked.get(mark) ?? new Set();
      this.marked.set(mark, subject === undefined ? subjects : subjects.add(subject));
    }
  }

  finish(verdict: Verdict, ship?: string, only?: string[]): Result {
    const { rulebook, contractDate, ownDate, pinned, whatIf, asOf, timeline } = this.selection;
    const byLine = new Map<string, Remark>();
    for (const [mark, subjects] of this.marked) {
      const line = remarkLine(mark);
      byLine.set(line, { ...mark, subjects: [...new Set([...(byLine.get(line)?.subjects ?? []), ...subjects])] });
    }
    const remarks = [...byLine.values()];
    const { id, title, publication, held_to } = rulebook.manifest;
    return {
      rulebook: id,
      title,
      ship,
      edition: { publication, contract_date: ownDate ?? contractDate, pinned, what_if: whatIf, as_of: asOf, held_to },
      amendments: timeline
        .filter(({ binds }) => binds)
        .map(({ amendment, why }) => ({
          id: amendment.id,
          effective: amendment.effective ?? null,
          title: amendment.title,
          why,
        })),
      verdict,
      only,
      values: this.values,
      checks: this.checks,
      unresolved: this.unresolved,
      assumptions: remarks.filter(({ kind }) => kind === "assumption").map(remarkLine),
      notes: remarks.filter(({ kind }) => kind !== "assumption").map(remarkLine),
      remarks,
    };
  }

  /** Adds the row which says that the ship's edition is not held. */
  lackEdition(subject: string): void {
    const { notHeld, rulebook } = this.selection;
    this.checks.unshift({
      name: "edition",
      subject,
      clause: rulebook.manifest.title,
      title: "Edition",
      topic: "general",
      status: "not-held",
      reason: notHeld,
    });
  }

  /** The whole answer when the edition is not held, and no clause binds all ships. */
  withoutEdition(subject: string, ship?: string): Result {
    this.marked.clear();
    this.lackEdition(subject);
    return { ...this.finish("incomplete", ship), amendments: [] };
  }
}

/** Adds a value to the results, or else why there is none. */
export function addValue(builder: ResultBuilder, subject: Subject, definition: Definition, stopped?: Stop): void {
  const { outcome, marks } = stopped ? { outcome: stopped, marks: [] } : subject.read(definition);
  const { name, unit, title } = definition;
  const clause = citation(subject, definition);
  if (outcome instanceof Stop)
    builder.unresolved.push({ name, subject: subject.id, clause, title, ...stopFields(outcome) });
  else builder.values.push({ name, subject: subject.id, value: outcome, unit: unit ?? "", clause, title });
  if (!(outcome instanceof Stop) || !wantsInputs(outcome)) builder.rest(marks, subject.id);
}
