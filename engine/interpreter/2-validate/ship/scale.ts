// A distance written as a numbered mark and an offset, such as "#120+300", on a scale that the ship file lays out.
import { isRecord, type Scale } from "../../../common/model.ts";
import { formatValue } from "../../../common/numbers.ts";
import { Fault, quoted } from "../../../common/problems.ts";
import { parseAmount } from "../../1-read/fields/amount.ts";
import { amountOf, inInputUnit, isBlank, loose } from "../../1-read/fields/field.ts";
import type { DeclaredInput, Vocabulary } from "../rules/vocabulary.ts";
import type { Fields } from "./respell.ts";
import type { Ship } from "./ship.ts";

const MARK = /^([^\d\s.#-]*#?)\.? ?#?(-?\d+(?:[.,]\d\d?)?)(?: ?([-+]) ?(\d.*))?$/;
/** "120-130" is more likely a run of marks than 130 back from the first. */
const LONGEST_RUN = 50;

interface SpacingRow {
  from: number;
  to: number;
  spacing: number;
}

/** The rows of the scale's table, in order. Each runs to its own end, or to the start of the next. */
function spacingRowsOf({ lists }: Vocabulary, { table }: Scale, ship: Fields): SpacingRow[] {
  const inputs = lists.get(table)?.inputs;
  const rows = [ship[table]]
    .flat()
    .filter(isRecord)
    .map((row) => {
      const [from = Number.NaN, to, spacing = Number.NaN] = ["from", "to", "spacing"].map((name) =>
        isBlank(row[name]) ? undefined : amountOf(name, inputs?.get(name) as DeclaredInput, row[name]),
      );
      return { from, to, spacing };
    });
  if (rows.length === 0 || rows.some(({ from, spacing }) => Number.isNaN(from + spacing)))
    throw new Fault(
      "missing-field",
      `needs ${table} in the ship file, with rows such as "- { from: 0, spacing: 600 mm }".`,
    );
  return rows
    .sort((a, b) => a.from - b.from)
    .map(({ from, to, spacing }, index) => {
      const next = rows[index + 1]?.from;
      const end = to ?? next ?? Infinity;
      if (end <= from || (next !== undefined && end !== next))
        throw new Fault(
          "bad-value",
          `cannot be placed, since the row of ${table} from ${from} does not end where the next starts. Correct it.`,
        );
      return { from, to: end, spacing };
    });
}

/** From mark 0, which the table must reach too. */
function distanceTo(mark: number, spacingRows: readonly SpacingRow[], table: string): number {
  const [least, most] = [Math.min(0, mark), Math.max(0, mark)];
  if (least < (spacingRows[0]?.from ?? 0) || most > (spacingRows.at(-1)?.to ?? 0))
    throw new Fault("bad-value", `cannot be placed, since ${table} does not run from 0 to ${mark}. Extend it.`);
  const lengths = spacingRows.map(
    ({ from, to, spacing }) => Math.max(0, Math.min(to, most) - Math.max(from, least)) * spacing,
  );
  return Math.sign(mark) * lengths.reduce((sum, each) => sum + each, 0);
}

function offsetOf(input: DeclaredInput, scale: Scale, mark: number, sign?: string, text?: string): number {
  if (text === undefined) return 0;
  const { amount, unit } = parseAmount("the offset", text, "either") ?? {};
  const isRun = sign === "-" && amount !== undefined && amount > mark && amount <= mark + LONGEST_RUN;
  if (amount === undefined || (unit === undefined && (isRun || !Number.isInteger(amount))))
    throw new Fault("ambiguous", `is ambiguous. Give one position, and its offset with a unit: "${sign}300 mm".`);
  return (sign === "-" ? -1 : 1) * inInputUnit("the offset", input, amount, unit ?? scale.offset_unit);
}

/** The distance that a mark stands for, and what that assumes; undefined if the text is no mark. */
export function placeMark(
  vocabulary: Vocabulary,
  ship: Fields,
  input: DeclaredInput,
  raw: string,
): { distance: number; assumed: string } | undefined {
  const { scale, name } = input;
  const even = raw.length < 50 ? raw.normalize("NFKC").replace("−", "-").replace(/\s+/g, " ").trim() : "";
  const [, word = "", number = "", sign, offset] = MARK.exec(even) ?? [];
  if (!scale?.words.some((each) => loose(each) === loose(word.replace(/(?<=.)#/, "")))) return undefined;
  const own = (field: string): number | undefined =>
    isBlank(ship[field]) ? undefined : amountOf(field, vocabulary.root.inputs.get(field) as DeclaredInput, ship[field]);
  try {
    const [mark, origin] = [Number(number.replace(",", ".")), own(scale.origin)];
    const spacingRows = spacingRowsOf(vocabulary, scale, ship);
    const along =
      (origin ?? 0) + distanceTo(mark, spacingRows, scale.table) + offsetOf(input, scale, mark, sign, offset);
    const end = scale.backwards?.includes(name) ? own(scale.length) : null;
    if (end === undefined) throw new Fault("missing-field", `needs ${scale.length} in the ship file. Give it.`);
    const start = `${scale.origin} = ${formatValue(origin ?? 0, input.unit)}${origin === undefined ? ", as it is not given" : ""}`;
    return {
      distance: Number((end === null ? along : end - along).toFixed(9)),
      assumed: `${scale.assume} (${start}).`,
    };
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.code, `${name} ${quoted(raw)} ${error.message}`) : error;
  }
}

/** Returns the mark that is nearest to a distance along a ship's scale. It is undefined if the ship's table does not reach it. */
export function nearestMark(vocabulary: Vocabulary, { conventions = {} }: Ship, distance: number): number | undefined {
  const { inputs } = vocabulary.root;
  const scale = [...inputs.values()].find((input) => input.scale)?.scale;
  if (!scale || isBlank(conventions[scale.table])) return undefined;
  const origin = conventions[scale.origin];
  const along =
    distance - (isBlank(origin) ? 0 : amountOf(scale.origin, inputs.get(scale.origin) as DeclaredInput, origin));
  try {
    const spacingRows = spacingRowsOf(vocabulary, scale, conventions);
    const marks = spacingRows.map(({ from, to, spacing }) => {
      const mark = Math.round(from + (along - distanceTo(from, spacingRows, scale.table)) / spacing);
      return from <= mark && mark <= to ? mark : undefined;
    });
    return marks.find((mark) => mark !== undefined);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
