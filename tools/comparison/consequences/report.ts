// A consequence assessment as the library returns it and `--format json` prints it. See docs/consequences.md.
import type { Scalar } from "../../../engine/common/index.ts";

/** An input that a space varies. A choice is null where the input is left out. */
export interface Axis {
  input: string;
  title: string;
  unit?: string;
  choices: (Scalar | null)[];
  labels: string[];
  /** Its choices rise or fall, as classes and sizes do. */
  ordered?: true;
  /** The choice of the typical ships. */
  typical?: Scalar;
  /** Its first choice is the usual one, and the others are tried one at a time. */
  rare?: true;
}

export interface Named {
  space: string;
  /** `required` and `actual` are the sides of a check. `size` is what a member needs of steel, or of the input that sizes it. */
  kind: "value" | "required" | "actual" | "check" | "size";
  name: string;
  title: string;
  unit?: string;
  clause?: string;
  /** Of a `size`: it is a mass of steel. */
  steel?: true;
  /** The kind of subject, and its title. */
  subject: string;
  subject_title: string;
}

/** Some cases. An input that `where` does not name has all its choices, or if it is rare, at least the usual one. */
export interface Group extends Named {
  where: Record<string, Scalar[]>;
  cases: number;
  /** Only some of the combinations of `where` belong to it. */
  partly?: true;
}

export interface Extreme {
  at: Record<string, Scalar>;
  before: number;
  after: number;
}

export interface Consequence extends Group {
  least_percent: number;
  greatest_percent: number;
  least: Extreme;
  greatest: Extreme;
  /** A check compares it with what is built. */
  requirement?: true;
}

/** The largest rise or fall of a result, and the changes that cause it in that case. */
export interface Peak extends Named {
  percent: number;
  /** The `id` of each entry of `changes` that causes it. */
  cause_ids: string[];
  requirement?: true;
}

/** Of kind `size`, it counts the members that fail any check that they were sized by. */
export interface Failure extends Group {
  failing: number;
}

/** A result that changes by more than its amount. Each side is a status, a choice, or "applies". */
export interface Shift extends Group {
  from: string;
  to: string;
  /** The least and greatest of the new numbers. */
  range?: [number, number];
}

export interface Unreached {
  id: string;
  clause: string;
  title: string;
  /** The values, checks or cells, if the rest of the change was reached. */
  parts?: string[];
}

/** The least and greatest change; "new" if only the second edition has numbers; null if neither has. */
export type Heat = [number, number] | "new" | null;

export interface Chart extends Named {
  map: { rows: string; columns: string; cells: Heat[][] };
  /** For each choice of the map's rows, the change at each choice of `along`. Other inputs are as in `at`. */
  curves?: { along: string; at: Record<string, Scalar>; percents: (number | null)[][] };
}

export interface Assessment {
  spaces: { id: string; title: string; ships: number; members: number; axes: Axis[]; notes: string[] }[];
  sizes: Consequence[];
  failures: Failure[];
  shifts: Shift[];
  unreached: Unreached[];
  charts: Chart[];
}
