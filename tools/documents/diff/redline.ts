// One change as a redline. With every mark accepted it is the new text, and with every mark rejected the old.

import { groupBy, memoize, type Table } from "../../../engine/common/index.ts";
import type { ChangeEntry, Difference } from "../../comparison/index.ts";
import {
  type Block,
  labelledText,
  marked,
  muted,
  type Paragraph,
  type Row,
  spansOf,
  type Text,
  table,
} from "../render/document.ts";
import { gridLook, gridOf } from "../rules-view/grid.ts";
import { itemTitle, WHERE } from "../rules-view/item.ts";
import type { Line } from "../rules-view/line.ts";
import { linesOf } from "../rules-view/lines.ts";
import { prose } from "../rules-view/phrases.ts";
import { namesOf } from "../rules-view/plain-trees.ts";
import { plainText } from "../writers/text.ts";
import { aligned, merged, type Pair } from "./compare.ts";
import { namesOf as namesOfChange } from "./wording.ts";

const ownerOf = ({ at }: Difference): string => /^(?:(?:values|checks)\/)?[^/]+/.exec(at)?.[0] ?? "";

function linesWith({ texts: { old, new: fresh } = {} }: ChangeEntry, abridged: boolean): [Line[], Line[]] {
  return [old ? linesOf(old, { abridged }, fresh) : [], fresh ? linesOf(fresh, { abridged }, old) : []];
}

/** All the lines of the old text and of the new. */
export const linesIn = memoize((change: ChangeEntry): [Line[], Line[]] => linesWith(change, false));

/** Lines that share half their words are one line, reworded. A formula that changes is set whole, above its successor. */
function isReworded(a: Line, b: Line): boolean {
  if (a.role !== b.role || a.depth !== b.depth) return false;
  const { text, kept } = merged(a.text, b.text);
  const formulas = spansOf(text).filter(({ mark, math }) => mark && math?.some(({ tree }) => "args" in tree));
  return a.role === "heading" || (kept >= 0.5 && new Set(formulas.map(({ mark }) => mark)).size < 2);
}

const keyOf = (line: Line): string => `${line.depth} ${plainText(labelledText(line))}`;

/** The symbols and titles in a text. */
const symbolsOf = (text: Text): string[] =>
  spansOf(text).flatMap(({ text = "", math }) =>
    math ? math.flatMap(({ tree }) => namesOf(tree).map((name) => name.replace(/^\[(.*)\]$/, "$1"))) : text,
  );

const isChanged = ([a, b]: Pair<Line>): boolean => !a || !b || keyOf(a) !== keyOf(b);

/** Which lines to print: those beside a change, and those that define a symbol of a changed line. */
function linesNearChanges(pairs: readonly Pair<Line>[]): boolean[] {
  const cited = new Set(symbolsOf(pairs.filter(isChanged).map((pair) => pair.map((line) => line?.text))));
  const near = pairs.map(
    ([a], at) =>
      a?.role === "heading" ||
      (a?.defines !== undefined && cited.has(a.defines)) ||
      pairs.slice(Math.max(at - 1, 0), at + 2).some(isChanged),
  );
  return near.map((isNear, at) => isNear || (near[at - 1] !== false && near[at + 1] !== false));
}

function markedParagraph([a, b]: Pair<Line>): Paragraph {
  const { role, depth, text, label } = (b ?? a) as Line;
  const look = role === "heading" ? "lead" : undefined;
  if (!a || !b) return { type: "paragraph", indent: depth, look, label, text, mark: a ? "old" : "new" };
  const labels = (a.label ?? b.label) && replaced(a.label, b.label);
  return { type: "paragraph", indent: depth, look, label: labels, text: merged(a.text, b.text).text };
}

/** The rule itself, its intermediate results and its symbols are compared apart, so that they stay in that order. */
const partOf = ({ role, defines }: Line): number => (role === "symbol" ? 2 : defines === undefined ? 0 : 1);

/** The lines of one value, check or field. Unless the `whole` is wanted, a run of unchanged lines is left out. */
function ownerBlocks(old: Line[], fresh: Line[], whole: boolean): Block[] {
  const pairs = [0, 1, 2].flatMap((part) => {
    const [before = [], after = []] = [old, fresh].map((lines) => lines.filter((line) => partOf(line) === part));
    return aligned(before, after, keyOf, isReworded);
  });
  if (!whole && !pairs.some(isChanged)) return [];
  const shown = whole ? pairs.map(() => true) : linesNearChanges(pairs);
  const firstDefinition = pairs.findIndex(([a, b], at) => shown[at] && (b ?? a)?.defines !== undefined);
  const isWholly = (side: 0 | 1): boolean => pairs.every((pair) => pair[1 - side]?.defines === undefined);
  const where: Paragraph = { ...WHERE, mark: isWholly(0) ? "old" : isWholly(1) ? "new" : undefined };
  return pairs.flatMap((pair, at): Paragraph[] => {
    if (shown[at]) return at === firstDefinition ? [where, markedParagraph(pair)] : [markedParagraph(pair)];
    const isGap = shown[at - 1] !== false && pair[0]?.role !== "symbol";
    return isGap ? [{ type: "paragraph", indent: pair[0]?.depth, text: muted("…") }] : [];
  });
}

const ruleLinesByOwner = (lines: readonly Line[]): Map<string, Line[]> =>
  groupBy(
    lines.filter(({ role }) => role !== "remark"),
    ({ owner }) => owner,
  );

function lineBlocks(change: ChangeEntry, owners: ReadonlySet<string>, whole: boolean): Redline {
  const printed = linesWith(change, true);
  // A clause that is added or deleted is shown as the consolidated edition prints it. An amended one hides no change.
  const isWholeClause =
    (change.kind === "added" || change.kind === "deleted") && printed.flat().some(({ role }) => role !== "remark");
  const [old, fresh] = (isWholeClause ? printed : linesIn(change)).map(ruleLinesByOwner) as [
    Map<string, Line[]>,
    Map<string, Line[]>,
  ];
  const order = aligned([...old.keys()], [...fresh.keys()], String, () => false).map(([a, b]) => (a ?? b) as string);
  const isRule = (owner: string): number => Number(owner.includes("/"));
  // An issued text leaves out what the publication calls logic. A draft shows it, so that its author sees every change.
  const isIssued = whole && change.reasons.every(({ effective }) => effective);
  const isLogic = (owner: string): boolean =>
    isIssued && namesOfChange(change)[owner.split("/")[1] ?? ""]?.logic_only === true;
  const isShown = (owner: string): boolean => (owners.has(owner) && !isLogic(owner)) || (whole && owner === "text");
  return {
    blocks: [...new Set(order)]
      .filter(isShown)
      .sort((a, b) => isRule(a) - isRule(b))
      .flatMap((owner) => ownerBlocks(old.get(owner) ?? [], fresh.get(owner) ?? [], whole)),
    isPartial: change.kind !== "added" && printed[1].some(({ role, owner }) => role !== "remark" && !isShown(owner)),
  };
}

/** A cell or a number changes as a whole. */
const replaced = (old: Text | undefined, fresh: Text | undefined): Text =>
  old !== undefined && fresh !== undefined && plainText(old) === plainText(fresh)
    ? fresh
    : [marked(old ?? "", "old"), marked(fresh ?? "", "new")];

function gridBlocks({ texts: { old, new: fresh } = {} }: ChangeEntry): Block[] {
  const [before = [], after = []] = [old, fresh].map((each) => (each && "rows" in each.item ? gridOf(each) : []));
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

/** The number and title of a change, with their own changes marked. `shorten` leaves out the start of a number. */
export function headingOf(change: ChangeEntry, shorten = (number: string): string => number, between = ": "): Text {
  const { kind, clause, old_clause = clause, title, texts } = change;
  const [old = prose(title), fresh = old] = [texts?.old, texts?.new].map((each) => each && itemTitle(each.item));
  if (kind === "added") return marked([shorten(clause), between, fresh], "new");
  if (kind === "deleted") return marked([shorten(clause), between, old], "old");
  return [merged(shorten(old_clause), shorten(clause)).text, between, merged(old, fresh).text];
}

const GRID = ["rows", "columns", "row_keys", "column_keys"];

interface Redline {
  blocks: Block[];
  /** Some printed parts of the clause or table are unchanged, and are left out. */
  isPartial: boolean;
}

/**
 * The parts that the publisher changed, or else those that only the transcription did, with their marks. With `whole`,
 * each changed part is printed in full, and so is the clause's text.
 */
export function redlineBlocks(
  change: ChangeEntry,
  whose: "publisher" | "transcription",
  { whole = false } = {},
): Redline {
  const isTheirs = ({ transcription }: Difference): boolean => !transcription && change.reasons.length > 0;
  const theirs = new Set(change.parts.filter(isTheirs).map(ownerOf));
  if (change.table && change.reasons.length > 0) theirs.add("rows");
  const all = [...change.parts.map(ownerOf), ...(change.table ? ["rows"] : [])];
  const owners = whose === "publisher" ? theirs : new Set(all.filter((owner) => !theirs.has(owner)));
  const hasGrid = GRID.some((owner) => owners.has(owner));
  const { blocks, isPartial } = lineBlocks(change, owners, whole);
  return {
    blocks: [...(hasGrid ? gridBlocks(change) : []), ...blocks],
    isPartial: isPartial || (change.type === "table" && !hasGrid),
  };
}
