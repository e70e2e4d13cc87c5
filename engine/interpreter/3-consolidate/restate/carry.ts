// When an amendment restates a value or table in another unit, everything that reads it follows.
//
// The conversions are written into the formulas as further changes of that amendment. Every output then shows them,
// and the interpreter and the calculator need know nothing of them. A formula whose author's meaning is in doubt is
// left as it is, and is undecided.

import { groupBy } from "../../../common/groups.ts";
import { memoize } from "../../../common/memoize.ts";
import { isTable } from "../../../common/model.ts";
import { unlessFault } from "../../../common/problems.ts";
import { addressOf, partAt } from "../../2-validate/rules/address.ts";
import type { FiledAmendment } from "../../2-validate/rules/amendments.ts";
import type { Entry } from "../../2-validate/rules/rulebook.ts";
import { freeze, type Source } from "../../2-validate/rules/source.ts";
import { loadVocabulary } from "../../2-validate/rules/vocabulary.ts";
import { following } from "../apply.ts";
import type { EditionBuilder, Revision } from "../builder.ts";
import { type Item, withPart } from "../change.ts";
import { sameContent } from "../old.ts";
import { isUnder } from "../outcome.ts";
import type { Rename } from "../rename.ts";
import { Definitions, type WrittenDefinition, type WrittenFormula, wordsIn } from "./definitions.ts";
import type { CarriedUnit } from "./history.ts";
import { type Conversion, Readers } from "./readers.ts";
import { Comparison, cellsIn, earlierCell, type Restatement, type UnitChange } from "./restatements.ts";

type Entries = ReadonlyMap<string, Entry>;

/** The unit of each rule in a group and under its `where`, by path. It reads no formula, since it runs for every amendment. */
function unitsUnder(rules: object | undefined, path: string, found: [string, string][] = []): [string, string][] {
  for (const [name, rule] of Object.entries(rules ?? {})) {
    found.push([`${path},${name}`, String(rule?.unit ?? "")]);
    if (rule?.where) unitsUnder(rule.where, `${path},${name},where`, found);
  }
  return found;
}

/** The unit of each value, check, `where` entry and table of an item, by its path. */
const unitsIn = memoize((item: Item): [string, string][] =>
  isTable(item)
    ? [[item.id, JSON.stringify([item.unit, item.units])]]
    : (["values", "checks", "derives"] as const).flatMap((group) => unitsUnder(item[group], group)),
);

/**
 * Compares two states of the rules, if a unit may differ between them. Most amendments end at this quick test.
 *
 * @param renames - those that lead from the names in `earlier` to the names in `later`
 */
export function compareUnits(
  source: Source,
  earlier: Entries,
  later: Entries,
  renames: readonly Rename[],
): Comparison | undefined {
  let before = earlier;
  // A rename that cannot be made here has been reported where it was applied.
  for (const rename of renames) before = new Map(unlessFault(() => following(before, rename)) ?? before);
  const changed = (own: Entries, other: Entries): [string, string][] =>
    [...own].flatMap(([id, { item }]) => (other.get(id)?.item === item ? [] : unitsIn(item)));
  const was = groupBy(changed(before, later), ([path]) => path);
  const differs = changed(later, before).some(([path, unit]) => was.get(path)?.some(([, old]) => old !== unit));
  const vocabulary = differs && loadVocabulary(source, []);
  return vocabulary
    ? new Comparison(new Definitions(before.values(), vocabulary), new Definitions(later.values(), vocabulary))
    : undefined;
}

const revisionsBy = ({ history }: EditionBuilder, amendment: FiledAmendment, id: string): Revision[] =>
  (history.get(id) ?? []).filter((each) => each.amendment === amendment);

/** Finds the change that writes a new unit, for messages to point at. */
function placed(builder: EditionBuilder, amendment: FiledAmendment, unit: UnitChange): Restatement {
  const revisions = revisionsBy(builder, amendment, unit.id);
  const target = unit.table ? unit.path : [...unit.path, "unit"];
  const revision = revisions.findLast(({ path }) => isUnder(target, path) || isUnder(path, target)) ?? revisions[0];
  const place = revision?.place ?? { file: amendment.file, path: [] };
  return { ...unit, amendment, place, confirmed: revision?.change.confirmed === true };
}

/** Whether a change of the amendment says, with `confirmed: true`, that a reader is right as it stands. */
const isConfirmed = (
  builder: EditionBuilder,
  amendment: FiledAmendment,
  { clause, path }: WrittenDefinition,
): boolean =>
  revisionsBy(builder, amendment, clause.id).some(
    (each) =>
      each.change.confirmed &&
      each.path.length > 2 &&
      each.path.at(-1) !== "unit" &&
      isUnder(each.path, path.slice(0, 2)),
  );

/** Whether a definition with no unit hands its number to a formula that the amendment writes. */
function feedsChangedFormula({ before, after }: Comparison, definition: WrittenDefinition): boolean {
  const { clause, path, name, unit, isLocal } = definition;
  if (unit || (path[0] === "derives" && !isLocal)) return false;
  return after.all.some((other) => {
    const written = other.formulas.filter((formula) => !before.has(other, formula));
    if (path[0] === "values" && !isLocal) return wordsIn(written).includes(name);
    return written.length > 0 && other.clause === clause && isUnder(other.path, path.slice(0, 2));
  });
}

/** The cells, limits and expected figures to convert: those that the amendment wrote, or else those that it left. */
export function otherParts<Cause extends UnitChange>(
  { before, after }: Comparison,
  readers: Readers<Cause>,
  written: boolean,
): Conversion<Cause>[] {
  const cells = [...after.tables.values()].flatMap((table) => {
    const was = before.tables.get(table.id);
    const wanted = cellsIn(table).filter(
      (cell) => sameContent(was && earlierCell(was, table, cell), cell.text) !== written,
    );
    return wanted.flatMap((cell) => readers.cell(table, cell));
  });
  const figures = [...after.clauses.values()].flatMap((clause) => {
    const was = before.clauses.get(clause.id);
    const existed = ({ path, old }: Conversion<Cause>): boolean =>
      path[0] === "examples"
        ? !!was?.examples?.some((example) => partAt(example, path.slice(2)) === old)
        : partAt(was, path) === old;
    return readers.figures(clause).filter((each) => existed(each) !== written);
  });
  return [...cells, ...figures];
}

/** The parts that an amendment leaves alone, and that read what it restates. */
function leftBehind(
  builder: EditionBuilder,
  amendment: FiledAmendment,
  comparison: Comparison,
  readers: Readers<Restatement>,
): CarriedUnit[] {
  const ofFormula = (definition: WrittenDefinition, formula: WrittenFormula): CarriedUnit[] => {
    if (!comparison.before.has(definition, formula) || isConfirmed(builder, amendment, definition)) return [];
    const conversions = readers.formula(definition, formula, true);
    if (conversions.length === 0) return [];
    const readsChanged = comparison.readsChangedNumber(wordsIn([formula]), definition);
    // If only its result has a new unit, the changed number that it reads is where the editor converted it.
    if (readsChanged && readers.formula(definition, formula, false).length === 0) return [];
    const isTangled = readsChanged || (formula.isResult && feedsChangedFormula(comparison, definition));
    return conversions.map((each) => ({
      ...each,
      doubt: isTangled ? "also-changed" : each.cause.confirmed ? "confirmed" : undefined,
    }));
  };
  return [
    ...comparison.after.all.flatMap((definition) => definition.formulas.flatMap((each) => ofFormula(definition, each))),
    ...otherParts(comparison, readers, false),
  ];
}

/** Records each part, and writes the conversions that are certain into the edition. */
function record(builder: EditionBuilder, amendment: FiledAmendment, parts: readonly CarriedUnit[]): void {
  const { entries, history, units } = builder;
  for (const part of parts) {
    const { id, path, cause } = part;
    const doubt = part.new === undefined ? "no-factor" : part.doubt;
    const entry = entries.get(id) as Entry;
    const at = addressOf(entry.item, path);
    units.carried.push({ ...part, at, doubt });
    if (doubt) continue;
    entries.set(id, { ...entry, item: freeze(withPart(entry.item, path, part.new)) });
    const reason = `Converted, because ${cause.name} is now in ${cause.to} and not in ${cause.from}.`;
    const change = { amend: id, at, old: part.old, new: part.new, reason };
    const { place } = cause;
    const revision = { amendment, change, operation: "amend", path, place, before: entry.item, implied: true } as const;
    history.set(id, [...(history.get(id) ?? []), revision]);
  }
}

/**
 * Carries units through, after the changes of one amendment have been applied.
 *
 * @param earlier - the edition as it was before the amendment
 */
export function carryUnits(
  builder: EditionBuilder,
  amendment: FiledAmendment,
  earlier: Pick<EditionBuilder, "entries" | "renames">,
): void {
  const { source, entries, renames, units } = builder;
  const comparison = compareUnits(source, earlier.entries, entries, renames.slice(earlier.renames.length));
  const restated = comparison?.unitChanges().map((each) => placed(builder, amendment, each)) ?? [];
  if (!comparison || restated.length === 0) return;
  units.restatements.push(...restated);
  record(builder, amendment, leftBehind(builder, amendment, comparison, new Readers(comparison.after, restated)));
}
