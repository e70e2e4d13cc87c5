// Results as the library returns them and `--format json` prints them. docs/results.md describes each field.
import type { Mark } from "./compile/program.ts";
import type { Selection } from "./edition/select.ts";
import type { StopStatus } from "./evaluate/stop.ts";
import type { Sense, Value } from "./model.ts";

export type Status = "pass" | "manual" | StopStatus;
export type Verdict = "pass" | "fail" | "incomplete";

interface Named {
  name: string;
  /** "ship", or a member's id. */
  subject: string;
  clause: string;
  title?: string;
  unit?: string;
}

export interface ValueResult extends Named {
  value: Value;
}

/** A value that could not be computed. */
export interface Unresolved extends Named {
  status: StopStatus;
  reason: string;
  missing?: readonly string[];
}

export interface CheckResult extends Named {
  status: Status;
  topic: string;
  required?: Value;
  actual?: Value;
  sense?: Sense;
  utilisation?: number;
  reason?: string;
  missing?: readonly string[];
  /** The prose of a manual item. */
  requirement?: string;
  /** The status is the user's word, from `obligations`. */
  declared?: boolean;
  /** The facts that make a manual item bind. */
  facts?: Record<string, Value>;
  reference?: string;
}

export interface Remark extends Mark {
  /** The subjects whose results rest on it. */
  subjects: string[];
}

export interface Result {
  rulebook: string;
  title: string;
  ship?: string;
  edition: { publication: string; contract_date: string; as_of: string; held_to: string };
  amendments: { id: string; effective: string | null; title: string; why: string }[];
  verdict: Verdict;
  /** The topics that the check was narrowed to. */
  only?: string[];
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

  constructor(selection: Selection) {
    this.selection = selection;
    const mark =
      (kind: Mark["kind"]) =>
      (text: string): Mark => ({ kind, text });
    this.rest([...selection.assumptions.map(mark("assumption")), ...selection.notes.map(mark("note"))]);
  }

  rest(marks: readonly Mark[], subject?: string): void {
    for (const mark of marks) {
      const subjects = this.marked.get(mark) ?? new Set();
      this.marked.set(mark, subject === undefined ? subjects : subjects.add(subject));
    }
  }

  finish(verdict: Verdict, ship?: string, only?: string[]): Result {
    const { rulebook, contractDate, asOf, timeline, notHeld } = this.selection;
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
      edition: { publication, contract_date: contractDate, as_of: asOf, held_to },
      amendments: timeline
        .filter(({ binds }) => binds && !notHeld)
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

  /** The whole answer when the edition is not held. */
  withoutEdition(subject: string, ship?: string): Result {
    const { notHeld, rulebook } = this.selection;
    this.marked.clear();
    this.checks.push({
      name: "edition",
      subject,
      clause: rulebook.manifest.title,
      title: "Edition",
      topic: "general",
      status: "not-held",
      reason: notHeld,
    });
    return this.finish("incomplete", ship);
  }
}
