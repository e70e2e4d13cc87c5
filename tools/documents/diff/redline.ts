// One change as a redline. With every mark accepted it is the new text, and with every mark rejected the old.

import { groupBy, memoize, type Table } from "../../../engine/common/index.ts";
import type { ChangeEntry, Difference } from "../../comparison/index.ts";
import { type Block, marked, muted, type Paragraph, type Row, spansOf, type Text, table } from "../render/document.ts";
import { gridLook, gridOf } from "../rules-view/grid.ts";
import { namesOf } from "../rules-view/legend.ts";
import { type Line, legendText, linesOf } from "../rules-view/lines.ts";
import { prose } from "../rules-view/phrases.ts";
import { plainText } from "../writers/text.ts";
import { aligned, merged, type Pair } from "./compare.ts";

const ownerOf = ({ at }: Difference): string => /^(?:(?:values|checks)\/)?[^/]+/.exec(at)?.[0] ?? "";

/** The lines of each edition's text. */
export const linesIn = memoize(({ texts: { old, new: fresh } = {} }: ChangeEntry): [Line[], Line[]] => [
  old ? linesOf(old.item, old, fresh) : [],
  fresh ? linesOf(fresh.item, fresh, old) : [],
]);

/** Lines that share half their words are one line, reworded. A formula that changes is set whole, above its successor. */
function isReworded(a: Line, b: Line): boolean {
  if (a.role !== b.role || a.depth !== b.depth) return false;
  const { text, kept } = merged(a.text, b.text);
  const formulas = spansOf(text).filter(({ mark, math }) => mark && math?.some(({ tree }) => "args" in tree));
  return a.role === "heading" || (kept >= 0.5 && new Set(formulas.map(({ mark }) => mark)).size < 2);
}

const keyOf = ({ depth, text }: Line): string => `${depth} ${plainText(text)}`;

/** The symbols and titles in the formulas of a text. */
const symbolsOf = (text: Text): string[] =>
  spansOf(text).flatMap(({ math = [] }) =>
    math.flatMap(({ tree }) => namesOf(tree).map((name) => name.replace(/^\[(.*)\]$/, "$1"))),
  );

/** The lines of one value, check or field. A run of lines that stay is cut to those beside a change or cited by one. */
function ownerBlocks(old: Line[], fresh: Line[]): Block[] {
  const [before = [], after = []] = [old, fresh].map((lines) => lines.filter(({ legend }) => !legend));
  const pairs = aligned(before, after, keyOf, isReworded);
  const changes = pairs.map(([a, b]) => !a || !b || keyOf(a) !== keyOf(b));
  if (!changes.includes(true)) return [];
  const changed = spansOf(pairs.flatMap((pair, at) => (changes[at] ? pair.map((line) => line?.text) : [])));
  const cited = new Set([...symbolsOf(changed), ...changed.map(({ text }) => text)]);
  const near = pairs.map(
    ([a], at) =>
      a?.role === "heading" ||
      (a?.defines !== undefined && cited.has(a.defines)) ||
      changes.slice(Math.max(at - 1, 0), at + 2).includes(true),
  );
  const shown = near.map((isNear, at) => isNear || (near[at - 1] !== false && near[at + 1] !== false));
  const lines = pairs.flatMap(([a, b], at): Paragraph[] => {
    const { role, depth, text } = (b ?? a) as Line;
    if (!shown[at]) return shown[at - 1] === false ? [] : [{ type: "paragraph", indent: depth, text: muted("…") }];
    const own = a && b ? { text: merged(a.text, b.text).text } : ({ text, mark: a ? "old" : "new" } as const);
    return [
      {
        type: "paragraph",
        indent: depth,
        look: role === "heading" || ((pairs[at + 1]?.[1] ?? b)?.depth ?? 0) > depth ? "lead" : undefined,
        ...own,
      },
    ];
  });
  const used = new Set(symbolsOf(lines.map(({ text }) => text)));
  const entries = [...new Map([...old, ...fresh].flatMap(({ legend = [] }) => [...legend]))].filter(([name]) =>
    used.has(name),
  );
  const mark = old.length === 0 ? "new" : fresh.length === 0 ? "old" : undefined;
  const legend: Paragraph = { type: "paragraph", indent: 1, text: legendText(entries.map(([, text]) => text)), mark };
  return entries.length > 0 ? [...lines, legend] : lines;
}

function lineBlocks(change: ChangeEntry, owners: ReadonlySet<string>): Block[] {
  const [old, fresh] = linesIn(change).map((lines) =>
    groupBy(
      lines.filter(({ role, owner }) => role !== "remark" && owners.has(owner)),
      ({ owner }) => owner,
    ),
  ) as [Map<string, Line[]>, Map<string, Line[]>];
  const order = aligned([...old.keys()], [...fresh.keys()], String, () => false).map(([a, b]) => (a ?? b) as string);
  const isRule = (owner: string): number => Number(owner.includes("/"));
  return [...new Set(order)]
    .sort((a, b) => isRule(a) - isRule(b))
    .flatMap((owner) => ownerBlocks(old.get(owner) ?? [], fresh.get(owner) ?? []));
}

/** A cell or a number changes as a whole. */
const replaced = (old: Text | undefined, fresh: Text | undefined): Text =>
  old !== undefined && fresh !== undefined && plainText(old) === plainText(fresh)
    ? fresh
    : [marked(old ?? "", "old"), marked(fresh ?? "", "new")];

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
  if (kind === "added" || kind === "deleted") return marked([`${clause}: `, fresh], kind === "added" ? "new" : "old");
  return [merged(old_clause, clause).text, ": ", merged(old, fresh).text];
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
