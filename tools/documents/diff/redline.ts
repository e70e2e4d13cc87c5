// One change as a redline. With every mark accepted it is the new text, and with every mark rejected the old.
import type { ChangeEntry, Difference } from "../../../engine/answers/diff/index.ts";
import type { Table } from "../../../engine/common/index.ts";
import { type Block, marked, type Row, spansOf, type Text, table } from "../render/document.ts";
import { gridLook, gridOf } from "../rules-view/grid.ts";
import { type Line, linesOf } from "../rules-view/lines.ts";
import { prose } from "../rules-view/phrases.ts";
import { plainText } from "../writers/text.ts";
import { aligned, merged, type Pair } from "./compare.ts";

const ownerOf = ({ at }: Difference): string => /^(?:(?:values|checks)\/)?[^/]+/.exec(at)?.[0] ?? "";

/** The lines of each edition's text. */
export function linesIn({ texts: { old, new: fresh } = {} }: ChangeEntry): [Line[], Line[]] {
  return [old ? linesOf(old.item, old, fresh) : [], fresh ? linesOf(fresh.item, fresh, old) : []];
}

/** Lines that share half their words are one line, reworded. A formula that changes is set whole, above its successor. */
function isReworded(a: Line, b: Line): boolean {
  if (a.role !== b.role || a.depth !== b.depth || a.owner !== b.owner) return false;
  const { text, kept } = merged(a.text, b.text);
  const isFormula = spansOf(text).some(({ mark, math }) => mark && math?.some(({ tree }) => "args" in tree));
  return a.role === "heading" || (kept >= 0.5 && !isFormula);
}

function lineBlocks(change: ChangeEntry, owners: ReadonlySet<string>): Block[] {
  const [old = [], fresh = []] = linesIn(change).map((lines) =>
    lines.filter(({ role, owner }) => role !== "remark" && owners.has(owner)),
  );
  const key = ({ owner, depth, text }: Line): string => `${owner} ${depth} ${plainText(text)}`;
  const pairs = aligned(old, fresh, key, isReworded);
  const changed = new Set(pairs.flatMap(([a, b]) => (a && b && key(a) === key(b) ? [] : (a ?? b)?.owner)));
  return pairs.flatMap(([a, b]): Block[] => {
    const { owner, role, depth, text } = (b ?? a) as Line;
    const look = role === "heading" ? "lead" : undefined;
    const shown =
      a && b ? ({ text: merged(a.text, b.text).text } as const) : ({ text, mark: a ? "old" : "new" } as const);
    return changed.has(owner) ? [{ type: "paragraph", indent: depth, look, ...shown }] : [];
  });
}

/** A cell or a number changes as a whole. */
const replaced = (old: Text | undefined, fresh: Text | undefined): Text =>
  old !== undefined && fresh !== undefined && plainText(old) === plainText(fresh)
    ? fresh
    : [marked([old, old !== undefined && fresh !== undefined && " "], "old"), marked(fresh ?? "", "new")];

function gridBlocks({ texts: { old, new: fresh } = {} }: ChangeEntry): Block[] {
  const [before = [], after = []] = [old, fresh].map((each) =>
    each && "rows" in each.item ? gridOf(each.item, each) : [],
  );
  // A heading that only one table has may be a new wording of the one in its place, such as a moved bound.
  const positions = (a: Text[], b: Text[]): Pair<number>[] => {
    const [left = [], right = []] = [a, b].map((headings) =>
      headings.map((text, at) => ({ at, key: plainText(text) })),
    );
    const inPlace = (x: (typeof left)[number], y: typeof x): boolean =>
      x.at === y.at &&
      (x.at === 0 || a.length === b.length) &&
      !right.some(({ key }) => key === x.key) &&
      !left.some(({ key }) => key === y.key);
    return aligned(left, right, ({ key }) => key, inPlace).map(([x, y]) => [x?.at, y?.at]);
  };
  const columns = positions(before[0] ?? [], after[0] ?? []);
  const headings = (grid: Text[][]): Text[] => grid.map(([heading = ""]) => heading);
  const [header, ...rows] = positions(headings(before), headings(after)).map(([i, j]): Row => {
    const [was, is] = [before[i ?? -1], after[j ?? -1]];
    const cells = columns.map(([m, n]) => [was?.[m ?? -1], is?.[n ?? -1]]);
    if (was && is) return { cells: cells.map(([a, b]) => replaced(a, b)) };
    return { cells: cells.map(([a, b]) => a ?? b ?? ""), mark: was ? "old" : "new" };
  });
  if (!header) return [];
  const whole = header.mark ? [{ ...header, shaded: true }] : [];
  return table(header.mark ? undefined : header.cells, [...whole, ...rows], gridLook((fresh ?? old)?.item as Table));
}

export function headingOf({ kind, clause, old_clause = clause, title, texts }: ChangeEntry): Text {
  const titles = [texts?.old, texts?.new].map((each) => {
    const unit = each && "rows" in each.item && each.item.unit;
    return each ? prose(each.item.title + (unit ? `, in ${unit}` : "")) : undefined;
  });
  const [old = prose(title), fresh = old] = titles;
  if (kind === "added" || kind === "deleted") return marked([`${clause} `, fresh], kind === "added" ? "new" : "old");
  return [replaced(old_clause, clause), " ", merged(old, fresh).text];
}

const GRID = ["rows", "columns", "row_keys", "column_keys"];

/** The parts that the publisher changed, or else those that only the transcription did. */
export function redlineBlocks(change: ChangeEntry, whose: "publisher" | "transcription"): Block[] {
  const isTheirs = ({ transcription }: Difference): boolean => !transcription && change.reasons.length > 0;
  const theirs = new Set(change.parts.filter(isTheirs).map(ownerOf));
  if (change.table && change.reasons.length > 0) theirs.add("rows");
  const all = [...change.parts.map(ownerOf), ...(change.table ? ["rows"] : [])];
  const owners = whose === "publisher" ? theirs : new Set(all.filter((owner) => !theirs.has(owner)));
  return [...(GRID.some((owner) => owners.has(owner)) ? gridBlocks(change) : []), ...lineBlocks(change, owners)];
}
