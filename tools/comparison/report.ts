// A change report as the library returns it and `--format json` prints it. docs/change-reports.md describes each field.

import type { Verdict } from "../../engine/answers/result/index.ts";
import type { Amendment, Problem, Scalar, Table, Value } from "../../engine/common/index.ts";
import type { Correction, Status } from "../../engine/interpreter/index.ts";
import type { Printable, PrintedNames } from "../publication/index.ts";
import type { Assessment, Consequence, Peak } from "./consequences/report.ts";

export interface Side {
  /** As it was asked for. */
  rules: string;
  rulebook: string;
  title: string;
  publication: string;
  held_to: string;
  /** The rulebook that it is derived from. */
  extends?: string;
  /** The rulebook restates another publisher's text. */
  restated?: true;
}

/** An amendment that lies between the two editions. It is `undone` if only the first has it. */
export type AmendmentHead = Omit<Amendment, "changes" | "examples" | "retires"> & {
  undone?: true;
  /** The titles and symbols of the names in its `applies` and `when`. */
  names?: PrintedNames;
};

/** One change that the publisher makes in such an amendment. */
export interface Reason {
  amendment: string;
  title: string;
  effective: string | null;
  reason: string;
  item?: string;
  inferred?: true;
  /** The amendment says that this only edits the wording. */
  editorial?: true;
  /** The first edition has this amendment, and the second does not. */
  undone?: true;
}

/** One formula, cell or other field that differs. It lacks `old` when it is added, and `new` when it is deleted. */
export interface Difference {
  at: string;
  form: "formula" | "cell" | "text";
  old?: unknown;
  new?: unknown;
  row?: Scalar;
  column?: Scalar;
  /** The title of the value or check that it belongs to. */
  title?: string;
  /** The condition of the case that it belongs to, when that is unchanged. */
  when?: string;
  /** The symbol and unit of what the formula gives. */
  symbol?: string;
  unit?: string;
  /** The printed symbols of the names in the formulas. */
  symbols?: Partial<Record<"old" | "new", Record<string, string>>>;
  /** The difference is in how the text is transcribed, and is not the publisher's. */
  transcription?: true;
}

export interface ChangeEntry {
  kind: "added" | "deleted" | "amended" | "renumbered";
  id: string;
  /** The number in the second edition; for what is deleted, in the first. */
  clause: string;
  title: string;
  type: "clause" | "table";
  old_clause?: string;
  /** More than its number differs. */
  also_amended?: true;
  /** Its values that have a new name. The rest of the report calls them by that, and lists no clause for following it. */
  renamed?: { old: string; new: string }[];
  can_move_number: boolean;
  /** Its substance is in a text that is not included, so it may move numbers that are not computed here. */
  not_held?: true;
  /** Empty if the publisher changed nothing here. */
  reasons: Reason[];
  /** Notes on how the changes were read. */
  transcription?: string[];
  parts: Difference[];
  /** A table that is added or deleted. */
  table?: Pick<Table, "unit" | "row_keys" | "column_keys" | "columns" | "rows">;
  /** The whole clause or table in each edition that has it, unless only its number differs. */
  texts?: Partial<Record<"old" | "new", Printable>>;
}

export interface Effect {
  /** For a `check`, before and after are statuses. `required` and `actual` are its sides, when no value shows them. */
  kind: "value" | "check" | "required" | "actual";
  ship: string;
  name: string;
  old_name?: string;
  subject: string;
  title?: string;
  unit?: string;
  clause: string;
  old_clause?: string;
  /** Null where there is none. */
  before: Value | null;
  after: Value | null;
  /** Why a value that the edition has could not be computed. */
  before_status?: Status;
  after_status?: Status;
  percent?: number;
  /** Between rulebooks. */
  stricter?: "before" | "after";
  /** The `clause` of each entry in `changes` that moved it, and the `id` of each. */
  causes: readonly string[];
  cause_ids: readonly string[];
}

export interface ShipStanding {
  amendments: string[];
  verdict?: Verdict;
  not_held?: string;
}

export interface ShipSummary {
  /** Its file, or else its name. No two ships of a report share it. */
  ship: string;
  name?: string;
  before: ShipStanding;
  after: ShipStanding;
  /** Counts all its effects, whether or not `impact` lists them. */
  moved: { values: number; checks: number; new_failures: number; largest_percent?: number };
}

/** A ship that could not be read or checked. */
export interface Refusal {
  ship: string;
  problems: readonly Problem[];
}

export interface DiffReport {
  before: Side;
  after: Side;
  amendments: AmendmentHead[];
  /** The recorded corrections to the rule data. Both editions have them. */
  corrections: Correction[];
  changes: ChangeEntry[];
  ships: ShipSummary[];
  refused: Refusal[];
  impact: Effect[];
  /** In a fleet's summary: how many effects `impact` leaves out. */
  omitted?: { values: number; checks: number };
  /** Between rulebooks: the values of the same name on which both agree. */
  agreed?: Effect[];
  /** On request: what moves over the design spaces, and the rest of that assessment. */
  consequences?: Consequence[];
  assessment?: Assessment;
  peaks?: Peak[];
  notes: string[];
  /** Those of the notes that are not the publisher's. */
  transcription: string[];
}
