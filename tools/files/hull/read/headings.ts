// What the headings of a table of offsets mean: a position, the number of a station or waterline, or a name such as AP.
import type { Cell } from "../../sheets/grid.ts";
import type { Unit } from "../settings.ts";

/** Stations lie along x, and waterlines along z. */
export type TableAxis = "x" | "z";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const UNIT = /(?<![a-z])(mm|cm|m|ft)(?![a-z])/i;

/** Gives the number in a cell, which may have a decimal comma, or undefined if it has none. */
export function numberIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const text = cell.normalize("NFKC").replace(",", ".").replace("−", "-");
  return NUMBER.test(text) ? Number(text) : undefined;
}

/** Gives the unit that a heading names. A title such as "A 96 m ferry" names none. */
export const unitIn = (text: string): Unit | undefined =>
  /\d\s*m\b.*[a-z]/i.test(text) ? undefined : (UNIT.exec(text)?.[1]?.toLowerCase() as Unit | undefined);

/** The heading of one station or waterline. */
export interface Mark {
  value?: number;
  /** The axis that its wording shows. */
  axis?: TableAxis;
  /** Written like "WL 3" or "Fr 12", so its value may be a count and not a distance. */
  isNumbered?: boolean;
  /** A perpendicular, or a line such as the deck's edge that has no single height. */
  name?: "AP" | "FP" | "uneven";
}

const UNEVEN = /deck|sheer|bulwark|rail|knuckle|chine|^(dwl|cwl|lwl)$/i;
const PERPENDICULAR = /(?<![a-z])([af])\.?p(?:\.|p)?(?![a-z])/i;
const WORD = /^(w\.?l|water ?line|[dcl]wl|z|x|station|stn|sta|st|frame|fr|section|ord)\.?[\s=:_#]*|(wl)$/i;

/** Reads a heading such as "0.5", "z = 500 mm", "WL 1", "Fr 12", "BL", "AP" or "Deck". Gives undefined for anything else. */
export function markIn(cell: Cell): Mark | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? { value: cell } : undefined;
  const bare = cell
    .replace(UNIT, "")
    .replace(/[[\]()]/g, "")
    .trim();
  if (UNEVEN.test(bare) && bare.length < 30) return { axis: "z", name: "uneven" };
  if (/^(b\.?l\.?|base ?(line)?)[\s=]*0?$/i.test(bare)) return { axis: "z", value: 0 };
  const end = PERPENDICULAR.exec(bare)?.[1]?.toUpperCase();
  const rest = bare.replace(PERPENDICULAR, "").replace(/^[\s=:/]+|[\s=:/]+$/g, "");
  const [, before, after] = WORD.exec(rest) ?? [];
  const word = (before ?? after)?.toLowerCase();
  const value = numberIn(rest.replace(WORD, "").trim());
  if (value === undefined && !(end && rest === "")) return undefined;
  const axis = word === undefined ? undefined : /^z|w/.test(word) ? "z" : "x";
  const isCounted = word !== undefined && word !== axis && !UNIT.test(cell);
  // No table has a hundred waterlines, so "WL 500" is a height, and so is "WL 2.50".
  const isNumbered = isCounted && (axis === "x" || /^\D*\d\d?\D*$/.test(rest));
  return end ? { value, axis: "x", isNumbered, name: end === "A" ? "AP" : "FP" } : { value, axis, isNumbered };
}

/** The title of a column or row of marks. */
export interface Title {
  axis?: TableAxis;
  /** It counts stations, frames or waterlines, and does not give their positions. */
  isNumbered: boolean;
}

/** Words for a station or a frame, in English and in other languages of shipbuilding. */
const STATION_WORDS =
  "stations?|stn|sta|st|frames?|frm|fr|ribs?|sections?|sect?|ord|ordinates?|spant(en|er)?|spt|kaari|kaaret|couples?|ordinata|cuadernas?|baliza|wręg|шпангоуты?|шп|站号|肋位|肋骨";

/** Reads a title such as "x [m]", "Height", "Station" or "WL no.". Gives undefined if it says neither axis nor kind. */
export function titleIn(cell: Cell): Title | undefined {
  if (typeof cell !== "string") return undefined;
  // A corner such as "Station \ WL" names the rows first.
  const [text = ""] = cell.split(/[\\/](?!\s*(?:mm|cm|m|ft)\b)/);
  const has = (words: string): boolean => new RegExp(`(?<![a-z])(${words})(?![a-z])`, "i").test(text);
  if (has("z|heights?|above")) return { axis: "z", isNumbered: false };
  if (has("x|pos|positions?|dist|distance|from|longitudinal")) return { axis: "x", isNumbered: false };
  const isNumbered = !UNIT.test(text);
  if (has(STATION_WORDS)) return { axis: "x", isNumbered };
  if (has("wl|water ?lines?")) return { axis: "z", isNumbered };
  return has("no|nr|num|number|index") || /^\s*(#|№|n°)\s*$/i.test(text) ? { isNumbered: true } : undefined;
}
