// Rule data as it is written. docs/rule-language.md says what each field means.

export const FORMAT = 1;

export type Scalar = number | string | boolean;
export type Value = Scalar | readonly string[];
export type Formula = Scalar;
export type Kinds = string | string[];

export interface Input {
  title: string;
  type?: "number" | "integer" | "boolean" | "choice" | "choices" | "text" | "date";
  unit?: string;
  symbol?: string;
  help?: string;
  range?: [number, number];
  choices?: string[];
  words?: Record<string, Scalar>;
  prefixes?: string[];
  variants?: Record<string, string[]>;
  shorthand?: Record<string, string | { refuse: string } | (string | Form)[]>;
  followed_by?: string;
  implies?: string;
  /** For each value of the input that it implies, the variants that have that value. */
  variants_by?: Record<string, string[]>;
  /** The kind of member whose id is its value. */
  names?: string;
  default?: Value;
  sample?: Value;
}

/** Takes the name of an input, and returns the name under which formulas read which variant of it was written. */
export const fullName = (input: string): string => `full_${input}`;

/** One way to write a choice with its sizes. */
export interface Form {
  sizes: string;
  alone?: boolean;
  when?: Record<string, string>;
  gives?: Record<string, Scalar>;
  assume?: string;
}

export interface Scale {
  words: string[];
  table: string;
  origin: string;
  offset_unit: string;
  forwards: string[];
  length: string;
  backwards?: string[];
  assume: string;
}

export interface SharedResult {
  /** `larger` compares magnitudes. */
  stricter: "higher" | "lower" | "larger";
  order?: string[];
}

export interface VocabularyFile {
  subjects?: Record<
    string,
    { title: string; list?: string; root?: boolean; needed?: boolean; samples?: Record<string, Value>[] }
  >;
  inputs?: Record<string, Record<string, Input>>;
  scales?: Scale[];
  calculations?: Record<string, CalculationRule>;
  results?: Record<string, SharedResult>;
  example_ships?: Record<string, Record<string, unknown>>;
}

export interface Body {
  formula?: Formula;
  not_applicable?: string;
  refer?: string;
  fail?: string;
  not_held?: string;
  stand_in?: string;
  note?: string;
  assume?: string;
}

export interface LocalValue extends Body {
  title?: string;
  symbol?: string;
  unit?: string;
  cases?: (Body & { when?: Formula })[];
}

export type Where = Record<string, Formula | LocalValue>;

export interface ValueRule extends LocalValue {
  for?: Kinds;
  where?: Where;
  internal?: boolean;
  /** Makes this a load case: when it applies, and the formula that replaces each named value or input in it. */
  load_case?: { when?: Formula; overrides: Record<string, Formula> };
  empirical?: string[];
  cites?: string;
}

/** How an input that is not given follows from others. */
export interface Derivation extends LocalValue {
  from: string | string[];
  for?: Kinds;
  where?: Where;
}

/** Facts and what they must be; `any` and `all` take lists of further conditions. */
export interface Conditions {
  [fact: string]: Scalar | Scalar[] | Record<string, Scalar | Scalar[]> | Conditions[];
}

export const SENSES = { at_least: ">=", at_most: "<=", above: ">", below: "<" } as const;
export type Sense = keyof typeof SENSES;

export interface CheckRule extends Partial<Record<Sense, Formula>> {
  title?: string;
  unit?: string;
  for?: Kinds;
  where?: Where;
  empirical?: string[];
  applies?: Conditions;
  reference?: string;
  when?: Formula;
  otherwise?: string;
  actual?: Formula;
  required?: Formula;
  holds?: Formula;
  manual?: string;
  unmet?: "manual" | "refer-to-society";
  reason?: string;
  cites?: string;
  fields?: string[];
  alongside?: string[];
  without?: string;
}

/** Returns the comparisons that a check names. A correct check has at most one. */
export const sensesOf = (check: CheckRule): Sense[] =>
  (Object.keys(SENSES) as Sense[]).filter((each) => check[each] !== undefined);

export interface Erratum {
  printed: string;
  used: string;
  why: string;
}

export interface Example {
  title?: string;
  for?: string;
  under?: string;
  from?: string | string[];
  given?: Record<string, unknown>;
  expect?: Record<string, Scalar>;
  checks?: Record<string, string>;
  tolerance?: number;
  source?: string;
  since?: string;
  until?: string;
}

export interface OutlineEntry {
  heading: string;
  level?: number;
  text?: string;
  reference?: string;
  applies?: Conditions;
  values?: string[];
}

export interface Clause {
  id: string;
  clause: string;
  title: string;
  text?: string;
  for?: Kinds;
  topic?: string;
  applies?: Conditions;
  values?: Record<string, ValueRule>;
  checks?: Record<string, CheckRule>;
  derives?: Record<string, Derivation>;
  binds?: "all-ships";
  treatment?: "definition" | "not-held";
  refers_to?: string;
  reference?: string;
  see?: string[];
  errata?: (Erratum & { affects?: string[] })[];
  examples?: Example[];
  outline?: OutlineEntry[];
}

export interface ClauseFile {
  topic?: string;
  for?: Kinds;
  applies?: Conditions;
  base?: boolean;
  /** The names of files in rules/conventions/, whose clauses count as clauses of this file. */
  include?: string[];
  clauses: Clause[];
}

export interface Cells {
  row?: Scalar;
  columns?: Scalar[];
}

export interface Table {
  id: string;
  clause: string;
  title: string;
  unit?: string;
  units?: Record<string, string>;
  row_keys: string[];
  column_keys?: string[];
  parameters?: string[];
  interpolate?: boolean;
  columns: Scalar[];
  /** Each row starts with its heading. */
  rows: Scalar[][];
  notes?: (Cells & { text: string })[];
  errata?: (Cells & Erratum)[];
}

export interface Manifest {
  id: string;
  title: string;
  extends?: string;
  publication: string;
  held_from?: string;
  held_to: string;
  notes?: string[];
  order?: string[];
  borrows?: Record<string, string>;
  /** Read only so that a draft written for these cases opens. `lint --record` now keeps former content. */
  former_cases?: Record<string, LocalValue["cases"]>;
}

export const OPERATIONS = ["add", "amend", "delete", "renumber", "rename"] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Change extends Partial<Record<Operation, string>> {
  at?: string;
  row?: Scalar;
  column?: Scalar;
  after?: Scalar;
  before?: Scalar;
  following?: boolean;
  since?: string;
  until?: string;
  old?: unknown;
  new?: unknown;
  reason?: string;
  transcription?: string;
  inferred?: boolean;
  editorial?: boolean;
  confirmed?: boolean;
  item?: string | number;
}

/** What the cover of an amendment's notice says. It has no effect on the rules. */
export type Cover = Partial<
  Record<"number" | "adopted" | "approved" | "issued" | "subject" | "signed_by" | "contact", string>
>;

/** What `amend` notes in a draft about the edition that its author saw. */
export interface Origin {
  date?: string;
  amendments: string[];
  fingerprint: string;
  /** The clauses and tables that the draft changes, deletes or cites, by id. */
  parts?: Record<string, { clause: string; fingerprint: string }>;
}

export interface Amendment {
  id: string;
  title: string;
  publication?: string;
  cover?: Cover;
  effective?: string;
  binds?: "contract" | "all-ships";
  applies?: Conditions;
  when?: string;
  corrects?: string;
  follows?: string | string[];
  early_adoption?: boolean;
  /** Further choices, by kind of subject and input. */
  choices?: Record<string, Record<string, string[]>>;
  notes?: string[];
  transcription?: string[];
  changes: Change[];
  examples?: Example[];
  retires?: string[];
  written_for?: Origin;
}

/** Returns whether an item of an edition is a table, and not a clause. */
export function isTable(item: Clause | Table): item is Table {
  return "rows" in item;
}

/** Returns whether a value is a map of fields, and not a list or a single value. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A calculation as the vocabulary declares it. Each map goes from a name to its unit, which is "1" where it has none. */
export interface CalculationRule {
  title: string;
  /** The values and inputs that it reads from the subject whose formula calls it. */
  takes?: Record<string, string>;
  /** The members of the kind `of` whose input `by` names the same thing, and what it reads from each of them. */
  group?: { of: string; by: string; takes: Record<string, string> };
  gives: Record<string, string>;
}
