// A header in two tiers, such as "Web" over "height" and "thickness", as one row of headings.
import { convert, findInput, isRemark, type Kind } from "../../../engine/interpreter/index.ts";
import type { Cell, Row } from "./grid.ts";

const textOf = (cell: Cell): string | undefined => (typeof cell === "string" ? cell : undefined);
const UNIT = /\s*(?:[[(]([^[\]()]+)[\])]|, (\S+)| in (\S+))$/;

/** Tells whether a column is not read, because its heading starts with # or names remarks. */
export const isLeftOut = (heading: string): boolean => heading.startsWith("#") || isRemark(heading);

/** Tells whether any cell of a row contains a number. */
export const containsNumber = ({ cells }: Row): boolean =>
  cells.some((cell) => typeof cell === "number" || (typeof cell === "string" && /^[\d.,]+$/.test(cell)));

/** The two headings together are preferred to the lower one alone: under "Plate", "yield stress" is the plate's. */
function joined(kind: Kind, upper: string, lower: string): string {
  if (isLeftOut(upper) && !findInput(kind, lower)) return upper;
  const [unitText = "", ...units] = UNIT.exec(upper) ?? [];
  const group = upper.slice(0, upper.length - unitText.length);
  const [lowerUnit = ""] = UNIT.exec(lower) ?? [];
  const reversed = `${lower.slice(0, lower.length - lowerUnit.length)} ${group}${lowerUnit}`;
  const text = [`${group} ${lower}`, reversed, lower].find((each) => findInput(kind, each)) ?? lower;
  const [heading, unit] = [findInput(kind, text), units.find(Boolean)];
  const own = heading && heading.unit === undefined && kind.inputs.get(heading.name)?.unit;
  return own && unit && convert(1, unit, own) !== undefined ? `${text} [${unit}]` : text;
}

/**
 * Joins two rows of headings into one. A text file does not mark how far an upper heading reaches, so there it is
 * continued over blank cells, and a column whose meaning it would change is marked as a fault.
 */
export function joinTiers(kind: Kind, upper: Row, lower: Row): Row {
  let group: string | undefined;
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column): Cell => {
    const [above, below] = [textOf(upper.cells[column]), textOf(lower.cells[column])];
    if (below === undefined || below === above) {
      group = undefined;
      return lower.cells[column] ?? above;
    }
    if (above !== undefined) {
      group = upper.merged?.has(column) || isLeftOut(above) ? undefined : above;
      return joined(kind, above, below);
    }
    const text = group === undefined ? below : joined(kind, group, below);
    const [alone, together] = [findInput(kind, below), findInput(kind, text)];
    const own = alone && kind.inputs.get(alone.name)?.unit;
    const sameUnit = alone?.unit === together?.unit || (own && convert(1, together?.unit ?? own, own) === 1);
    if (!alone || (alone.name === together?.name && sameUnit)) return text;
    return { fault: `may or may not belong under "${group}". Write the whole of it, with its unit, in one cell.` };
  });
  return { ...lower, cells };
}
