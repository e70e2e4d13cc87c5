// A change that was written before a value or table got another unit must be converted before it is applied.

import { memoize } from "../../../common/memoize.ts";
import { type Change, isTable } from "../../../common/model.ts";
import { type Path, unlessFault } from "../../../common/problems.ts";
import { partAt } from "../../2-validate/rules/address.ts";
import type { FiledAmendment } from "../../2-validate/rules/amendments.ts";
import { BASE, declaredBefore } from "../../2-validate/rules/order.ts";
import { loadVocabulary } from "../../2-validate/rules/vocabulary.ts";
import { apply } from "../apply.ts";
import type { EditionBuilder } from "../builder.ts";
import { byPosition, type Item, withPart } from "../change.ts";
import { sameContent } from "../old.ts";
import { isUnder, type Outcome } from "../outcome.ts";
import type { Reading } from "../readings.ts";
import { renamesSince } from "../rebase.ts";
import { compareUnits, otherParts } from "./carry.ts";
import { Definitions } from "./definitions.ts";
import { Readers } from "./readers.ts";
import { Comparison, type UnitChange } from "./restatements.ts";

/** An amendment, the edition before it, and the same with the amendment's changes so far. */
interface Editions {
  start: EditionBuilder;
  builder: EditionBuilder;
  amendment: FiledAmendment;
}

/** A change in the present units. It has no `change` if no factor converts it, and no `cause` if it needs no conversion. */
interface Converted {
  change?: Change;
  path?: Path;
  cause?: UnitChange;
}

/** The units that have changed since the edition of a reading, whether by an amendment or by a correction. */
const unitsSince = memoize((reading: Reading) =>
  memoize((start: EditionBuilder): UnitChange[] => {
    const { seen } = reading;
    const comparison = compareUnits(start.source, seen.entries, start.entries, renamesSince(reading, start));
    // A label that was corrected stays a label, even if a later amendment changes the formula.
    const labels = [...seen.units.restatements, ...start.units.restatements].filter(({ isLabel }) => isLabel);
    const isLabel = ({ name, from, to }: UnitChange): boolean =>
      labels.some((each) => each.name === name && sameContent([each.from, each.to].sort(), [from, to].sort()));
    return (comparison?.unitChanges() ?? []).filter((each) => !each.isLabel && !isLabel(each));
  }),
);

/** The `new` of a change that gives the part of `item` at `path`. */
function contentAt(item: Item, path: Path, { at, row, column }: Change): unknown {
  if (path.length === 0) return withPart(item, ["id"], undefined);
  if (!isTable(item) || at !== undefined || (row !== undefined && column !== undefined)) return partAt(item, path);
  const index = Number(path[1]);
  if (row !== undefined)
    return Object.fromEntries(item.columns.map((each, along) => [each, item.rows[index]?.[along + 1]]));
  return Object.fromEntries(item.rows.map((cells) => [cells[0], cells[index + 1]]));
}

function convert({ start, builder }: Editions, reading: Reading, change: Change): Converted {
  const units = (change.add ?? change.amend) ? unitsSince(reading)(start) : [];
  const vocabulary = units.length > 0 && loadVocabulary(start.source, []);
  if (!vocabulary) return { change };
  const entries = new Map(builder.entries);
  const nowhere = { file: "", path: [] };
  const [applied] = unlessFault(() => apply(entries, builder.rulebook, change, nowhere)) ?? [];
  if (!applied?.after) return { change };
  const comparison = new Comparison(
    new Definitions(builder.entries.values(), vocabulary),
    new Definitions(entries.values(), vocabulary),
  );
  const readers = new Readers(comparison.after, units);
  const formulas = comparison.after.all.flatMap((definition) =>
    definition.clause.id !== applied.id
      ? []
      : definition.formulas.flatMap((each) =>
          isUnder(each.path, applied.path) ? readers.formula(definition, each, true) : [],
        ),
  );
  const parts = [...formulas, ...otherParts(comparison, readers, true)];
  const [{ cause } = {}, { path }] = [parts[0], applied];
  if (!cause) return { change };
  if (parts.some((each) => each.new === undefined)) return { path, cause };
  const item = parts.reduce((now, each) => withPart(now, each.path, each.new), applied.after);
  return { change: { ...change, new: contentAt(item, path, change) }, path, cause };
}

/** In a conflict over one formula or cell, "mine" is offered in the present units, so that taking it is safe. */
function convertMine(
  editions: Editions,
  reading: Reading,
  outcome: Extract<Outcome, { is: "conflict" }>,
  isCertain: boolean,
): Outcome {
  const { id, path, base, theirs, mine } = outcome;
  if (outcome.displaced || outcome.change || path.length === 0 || theirs === undefined || mine === undefined)
    return outcome;
  const { change } = convert(editions, reading, { amend: id, at: byPosition(path), old: theirs, new: mine });
  const onlyConverted = editions.start.units.carried.some(
    (each) => each.id === id && sameContent([each.old, each.new], [base, theirs]),
  );
  if (change && onlyConverted && isCertain) return { is: "lands", change };
  return change ? { ...outcome, mine: change.new } : outcome;
}

/**
 * Brings the outcome of a change into the units of the edition that it is applied to.
 *
 * @param readings - the ways to read the change, the earliest first
 * @param isCertain - whether it is recorded that its author saw the edition of the first reading
 * @returns the converted change; or a conflict, if no factor converts it or the readings do not agree
 */
export function inPresentUnits(
  editions: Editions,
  readings: readonly Reading[],
  outcome: Outcome,
  isCertain: boolean,
): Outcome {
  if (outcome.is === "conflict") return convertMine(editions, readings[0] as Reading, outcome, isCertain);
  if (outcome.is !== "lands") return outcome;
  const all = readings.map((reading) => convert(editions, reading, outcome.change));
  const { change, path = [], cause } = all.find((each) => each.cause) ?? {};
  if (!cause) return outcome;
  // An editor who adds `follows` to a draft that `amend` wrote may have converted it by hand too.
  const followsUnseen = declaredBefore(editions.amendment).some(
    (id) => id !== BASE && !readings[0]?.view.amendments.some((each) => each.id === id),
  );
  const inDoubt = followsUnseen || all.some((each) => !sameContent(each.change, change));
  if (change && !inDoubt) return { ...outcome, change };
  const id = (outcome.change.add ?? outcome.change.amend) as string;
  const item = editions.builder.entries.get(id)?.item;
  const offered = change ?? outcome.change;
  return {
    ...{ is: "conflict", id, path: item && isTable(item) ? [] : path.slice(0, 2), inDoubt, blames: cause.id },
    ...{ base: offered.old, theirs: offered.old, mine: offered.new, change: offered },
    why: `moved ${cause.name} from ${cause.from} to ${cause.to}, and this change depends on that unit`,
  };
}
