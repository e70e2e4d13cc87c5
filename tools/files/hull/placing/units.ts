// The unit of a hull file, and whether the hull has the size and proportions of a ship in that unit.
import { formatNumber } from "../../../../engine/common/index.ts";
import { type Choice, given, Question } from "../question.ts";
import type { Offsets } from "../read/offsets.ts";
import { METRES, type Settings, type Spell, type Unit } from "../settings.ts";

/** The size of a hull in the file's unit, at the ship's scale. The breadth of a half hull is that of the half. */
export interface Size {
  length: number;
  breadth: number;
  depth: number;
}

const UNITS = Object.keys(METRES) as Unit[];

const isShipLength = (metres: number): boolean => metres >= 5 && metres <= 520;

function chooseUnits(
  { length, breadth }: Size,
  table: Offsets | undefined,
  settings: Settings,
  spell: Spell,
): Choice<Unit> {
  if (settings.units) return given(settings.units);
  if (table?.unit) return { value: table.unit, because: "the headings say so" };
  const byLength = (value: Unit): Choice<Unit> => ({
    value,
    because: `that makes the hull ${formatNumber(length * METRES[value])} m long, which is a ship's length`,
  });
  if (isShipLength(length) && (table || breadth <= 90)) return byLength("m");
  if (isShipLength(length * METRES.mm)) return byLength("mm");
  throw new Question(
    `is ${formatNumber(length)} long, which does not tell its units. Give ${spell("units", "…")}, or for a model ${spell("scale", "…")}, such as 25 for 1:25.`,
    UNITS.filter((units) => isShipLength(length * METRES[units])).map((units) => ({ units })),
  );
}

/** Chooses the unit from the settings, a table's headings or the hull's length. Throws a `Question` if none makes a ship. */
export function unitsOf(size: Size, table: Offsets | undefined, settings: Settings, spell: Spell): Choice<Unit> {
  const units = chooseUnits(size, table, settings, spell);
  const metres = METRES[units.value] * size.length;
  if (!(metres >= 3 && metres <= 600))
    throw new Question(
      `is ${formatNumber(metres)} m long if it is in ${units.value}, which is no ship's length. Change ${spell("units", units.value)}, or for a model give ${spell("scale", "…")}.`,
    );
  return units;
}

/** Ships are between 2 and 12 breadths long. The limits are wider, so that only a wrong reading falls outside them. */
const isShipShaped = (length: number, breadth: number): boolean => length > 1.5 * breadth && length < 25 * breadth;

/** Throws a `Question` if a hull of this size in metres, with its whole breadth, cannot be a ship. */
export function checkProportions(
  { length, breadth, depth }: Size,
  units: Unit,
  table: Offsets | undefined,
  spell: Spell,
): void {
  if (isShipShaped(length, breadth) && !(table && depth > 0.6 * length)) return;
  const [long, wide, deep] = [length, breadth, depth].map((each) => formatNumber(each));
  const problem = `would be ${long} m long, ${wide} m wide and ${deep} m deep, which are not a ship's proportions.`;
  if (!table) throw new Question(`${problem} Export the whole hull alone, with the same scale on every axis.`);
  const others = UNITS.filter(
    (each) => each !== units && isShipShaped(length, (breadth * METRES[each]) / METRES[units]),
  );
  throw new Question(
    `${problem} If the stations or waterlines are numbered, give ${spell("station_spacing", "…")} or ${spell("waterline_spacing", "…")}. If the half-breadths have a unit of their own, give ${spell("half_breadth_units", "…")}.`,
    others.map((half_breadth_units) => ({ half_breadth_units })),
  );
}

/** "WL 3" is 3 m above the baseline in some offices, and the third waterline in others. Throws a `Question` unless metres fit. */
export function checkWaterlineNumbers(top: number, draught: number, spell: Spell): void {
  if (draught <= top && draught >= 0.5 * top) return;
  throw new Question(
    `has waterlines that may be numbered: read as heights, they end at ${formatNumber(top)} m, which does not suit a draught of ${draught} m. Give the distance between them with ${spell("waterline_spacing", "…")}.`,
    [{ waterline_spacing: 1 }],
  );
}
