// Results as the library returns them and `--format json` prints them. docs/results.md describes each field.

import { memoize } from "../../common/memoize.ts";
import { NoValue, wantsInputs } from "../../common/no-value.ts";
import type { Annotation, Definition } from "../../interpreter/4-compile/program.ts";
import { citation, noValueFields } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { CheckResult, Status, Unresolved, ValueResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Reading, Subject } from "../../interpreter/5-evaluate/subject.ts";
import type { Selection } from "../../interpreter/6-select/select.ts";
import type { Coverage } from "./coverage.ts";

export type Verdict = "pass" | "fail" | "incomplete";

export interface Remark extends Annotation {
  /** The subjects whose results depend on it. */
  subjects: string[];
  /** In a result under several rulebooks: the one that makes this remark, unless all of them do. */
  rulebook?: string;
}

export interface Result {
  rulebook: string;
  title: string;
  /** The outcome under each rulebook, if there are several. `edition` is then that of the first. */
  rulebooks?: Pick<Result, "rulebook" | "title" | "edition" | "amendments" | "verdict" | "reason" | "coverage">[];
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
  amendments: { id: string; effective: string | null; title: string; why: string; rulebook?: string }[];
  verdict: Verdict;
  /** What the reader must know before trusting any figure. It does not change the verdict. */
  cautions?: string[];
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

/** Takes rows, and returns "fail" if any fails, "incomplete" if any is undecided, and otherwise "pass". */
export function verdictOf(rows: readonly { status: Status }[]): Verdict {
  if (rows.some(({ status }) => status === "fail")) return "fail";
  return rows.some(({ status }) => INCOMPLETE.includes(status)) ? "incomplete" : "pass";
}

/** Prints an assumption, a note or an erratum as one line, with its clause in front. */
export function remarkLine({ kind, clause, text, rulebook }: Annotation & Pick<Remark, "rulebook">): string {
  const source = [rulebook, clause, kind === "erratum" ? "erratum" : undefined].filter((part) => part).join(", ");
  return source ? `${source}: ${text}` : text;
}

const lineOf = memoize(remarkLine);

/** Each shape is written out, because spreading objects of several shapes took a tenth of the time of a query. */
function remarkOf({ kind, clause, text, erratum, default: used }: Annotation, subjects: string[]): Remark {
  if (erratum) return { kind, clause, text, erratum, subjects };
  if (used) return { kind, text, default: used, subjects };
  return clause === undefined ? { kind, text, subjects } : { kind, clause, text, subjects };
}

const annotationsOf = memoize(({ assumptions, notes }: Selection): Annotation[] => [
  ...assumptions.map((text): Annotation => ({ kind: "assumption", text })),
  ...notes.map((text): Annotation => ({ kind: "note", text })),
]);

/** Gathers the rows of a result, and the assumptions, notes and errata that they depend on. */
export class ResultBuilder {
  readonly values: ValueResult[] = [];
  readonly checks: CheckResult[] = [];
  readonly unresolved: Unresolved[] = [];
  private readonly annotated = new Map<Annotation, string[]>();
  private readonly selection: Selection;

  constructor(selection: Selection) {
    this.selection = selection;
    this.annotate(annotationsOf(selection));
  }

  /** Notes that the results of a subject, or the whole result, depend on these assumptions, notes and errata. */
  annotate(annotations: readonly Annotation[], subject?: string): void {
    for (const annotation of annotations) {
      const subjects = this.annotated.get(annotation);
      if (!subjects) this.annotated.set(annotation, subject === undefined ? [] : [subject]);
      // The rows of a subject come together, so few repeats are left for the end.
      else if (subject !== undefined && subjects[subjects.length - 1] !== subject) subjects.push(subject);
    }
  }

  /** Returns the annotation with this text, if the result already has one. */
  annotationSaying(text: string): Annotation | undefined {
    return [...this.annotated.keys()].find((annotation) => annotation.text === text);
  }

  /** Gives one remark for each distinct line, because several annotations may read alike. */
  private remarks(): Pick<Result, "assumptions" | "notes" | "remarks"> {
    const byLine = new Map<string, Remark>();
    this.annotated.forEach((own, annotation) => {
      const line = lineOf(annotation);
      const subjects = byLine.get(line)?.subjects.concat(own) ?? own;
      byLine.set(line, remarkOf(annotation, subjects.length > 1 ? [...new Set(subjects)] : subjects));
    });
    const [assumptions, notes, remarks]: [string[], string[], Remark[]] = [[], [], []];
    for (const [line, remark] of byLine) {
      (remark.kind === "assumption" ? assumptions : notes).push(line);
      remarks.push(remark);
    }
    return { assumptions, notes, remarks };
  }

  /** Returns the result, with this verdict, the ship's name, and the topics that it was narrowed to. */
  finish(verdict: Verdict, ship?: string, only?: string[]): Result {
    const { rulebook, contractDate, ownDate, pinned, whatIf, asOf, timeline } = this.selection;
    const { assumptions, notes, remarks } = this.remarks();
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
      assumptions,
      notes,
      remarks,
    };
  }

  /** Adds the row which says that the ship's edition is not included. */
  lackEdition(subject: string): void {
    const { notIncluded, rulebook } = this.selection;
    this.checks.unshift({
      name: "edition",
      subject,
      clause: rulebook.manifest.title,
      title: "Edition",
      topic: "general",
      status: "not-held",
      reason: notIncluded,
    });
  }

  /** Returns the whole result when the edition is not included, and no clause applies to ships of every age. */
  withoutEdition(subject: string, ship?: string): Result {
    this.annotated.clear();
    this.lackEdition(subject);
    return { ...this.finish("incomplete", ship), amendments: [] };
  }
}

/**
 * Adds a subject's value to a result, or the reason why it has none. `notApplicable` is given when its clause does not
 * apply.
 */
export function addValue(
  builder: ResultBuilder,
  subject: Subject,
  definition: Definition,
  notApplicable?: NoValue,
): void {
  const reading: Reading = notApplicable ? { outcome: notApplicable, annotations: [] } : subject.read(definition);
  const { outcome, annotations, loadCase } = reading;
  const { name, unit, title } = definition;
  const clause = citation(subject, definition);
  if (outcome instanceof NoValue)
    builder.unresolved.push({ name, subject: subject.id, clause, title, ...noValueFields(outcome) });
  else {
    const row: ValueResult = { name, subject: subject.id, value: outcome, unit: unit ?? "", clause, title };
    if (loadCase) row.load_case = loadCase;
    builder.values.push(row);
  }
  if (!(outcome instanceof NoValue) || !wantsInputs(outcome)) builder.annotate(annotations, subject.id);
}
