// Values that two editions have under different names.

import { type Clause, Fault, isTable, type Table, type ValueRule } from "../../engine/common/index.ts";
import type { Vocabulary } from "../../engine/interpreter/index.ts";
import { type Rename, renamed, sameContent } from "../../engine/interpreter/index.ts";

type Item = Clause | Table;

const valuesOf = (item?: Item): Record<string, ValueRule> => (item && !isTable(item) ? (item.values ?? {}) : {});

/** From the surest sign that two values are one, to the least sure. */
const SIGNS: readonly ((a: ValueRule, b: ValueRule) => boolean)[] = [
  sameContent,
  (a, b) => a.title !== undefined && a.title === b.title && a.symbol === b.symbol,
  (a, b) =>
    a.unit === b.unit &&
    sameContent([a.formula, a.cases, a.where], [b.formula, b.cases, b.where]) &&
    (a.formula ?? a.cases) !== undefined,
];

function canFollow(items: readonly Item[], rename: Rename): boolean {
  try {
    for (const item of items) if (!isTable(item)) renamed(item, rename);
    return true;
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

/**
 * A rename is a name that only the first has, and one that only the second has, for one value of one clause.
 * It is among those `declared`, or the two have the same title and symbol, or the same formulas.
 */
export function renamesBetween(
  before: readonly Item[],
  after: readonly Item[],
  vocabulary: Vocabulary,
  declared: (old: string, fresh: string) => boolean = () => false,
): Rename[] {
  const inputs = [...vocabulary.kinds.values()].flatMap((kind) => [...kind.inputs.keys()]);
  const namesIn = (items: readonly Item[]): Set<string> =>
    new Set([...inputs, ...items.flatMap((item) => Object.keys(valuesOf(item)))]);
  // A name that is spoken for is in both, and so is offered no more.
  const [had, has] = [namesIn(before), namesIn(after)];
  const renames: Rename[] = [];
  for (const item of before) {
    const [old, fresh] = [valuesOf(item), valuesOf(after.find(({ id }) => id === item.id))];
    const signs = SIGNS.map((sign) => (a: string, b: string) => sign(old[a] as ValueRule, fresh[b] as ValueRule));
    for (const alike of [declared, ...signs]) {
      for (const name of Object.keys(old).filter((each) => !has.has(each))) {
        const [match, ...more] = Object.keys(fresh).filter((each) => !had.has(each) && alike(name, each));
        const rename = match !== undefined && more.length === 0 && { id: item.id, old: name, new: match };
        if (!rename || !canFollow(before, rename)) continue;
        renames.push(rename);
        has.add(rename.old);
        had.add(rename.new);
      }
    }
  }
  return renames;
}
