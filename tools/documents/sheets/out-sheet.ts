// A sheet that is to be written, in any format.

import type { Value } from "../../../engine/common/index.ts";

export type OutCell = Value | null | undefined;

export type OutRows = readonly (readonly OutCell[])[];

export interface OutSheet {
  name: string;
  /** The first row is the header. */
  rows: OutRows;
  /** Lines of text above the header. */
  above?: readonly string[];
  /** By column: the choices of its drop-down list. */
  choices?: readonly (readonly string[] | undefined)[];
}
