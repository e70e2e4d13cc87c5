// One amendment, applied to an edition that may no longer be the one that its author saw.

import { type Change, isTable } from "../../common/model.ts";
import { attempt, Fault, type Path, type Place, type Report, unlessFault } from "../../common/problems.ts";
import { addressOf, partAt, pathAt } from "../2-validate/rules/address.ts";
import { type FiledAmendment, isValidatedAtBuild } from "../2-validate/rules/amendments.ts";
import { targetOf } from "../2-validate/rules/order.ts";
import type { Entry } from "../2-validate/rules/rulebook.ts";
import { ITEM_SCHEMAS } from "../2-validate/rules/schemas.ts";
import { freeze, type Source } from "../2-validate/rules/source.ts";
import { loadVocabulary } from "../2-validate/rules/vocabulary.ts";
import { type Applied, apply, renameIn } from "./apply.ts";
import type { EditionBuilder, Landing, Resolution, Revision } from "./builder.ts";
import { byPosition, type Item, operationOf, withPart } from "./change.ts";
import { itemFingerprint } from "./fingerprint.ts";
import { reusedHeadings } from "./headings.ts";
import { type Clash, findClash } from "./names.ts";
import { sameContent } from "./old.ts";
import { type Disagreement, isUnder, type Outcome } from "./outcome.ts";
import { dueChanges, type Reading, type Readings, readingsOf } from "./readings.ts";
import { rebaseAll } from "./rebase.ts";
import type { Rename } from "./rename.ts";
import { carryUnits } from "./restate/carry.ts";
import { inPresentUnits } from "./restate/overtaken.ts";
import { earlierIn } from "./views.ts";

/** One try at applying an amendment. It works on a copy, so that it can be thrown away. */
interface Pass {
  start: EditionBuilder;
  builder: EditionBuilder;
  amendment: FiledAmendment;
  /** Without these, each change is applied exactly as it is written. */
  readings?: Readings;
  /** The changes that an earlier try found to clash with the edition's names. */
  clashes: readonly Clash[];
  /** The parts whose conflicts include the amendment's later changes. */
  covered: { id: string; path: Path }[];
  faults: Parameters<Report>[];
}

/** A formula may mean an input by the same name, and would then follow a rename that is not its own. */
function expectNoInput(source: Source, rename: Rename): void {
  for (const { id, inputs } of loadVocabulary(source, [])?.kinds.values() ?? []) {
    const name = [rename.old, rename.new].find((each) => inputs.has(each));
    if (name)
      throw new Fault(
        "duplicate-name",
        `"${name}" is also an input of a ${id}. Delete the value and add the new one instead.`,
      );
  }
}

function expectSound({ source, entries }: EditionBuilder, id: string, before?: Entry): void {
  const item = entries.get(id)?.item;
  if (!item) return;
  const schema = ITEM_SCHEMAS[isTable(item) ? "table" : "clause"];
  const [violation] = source.remember(`item ${JSON.stringify(item)}`, () => source.validate(schema, item));
  if (!violation) return;
  if (before && source.validate(schema, before.item).length === 0) entries.set(id, before);
  else entries.delete(id);
  throw new Fault(violation.code, `${id}, once changed: ${violation.message}`);
}

const placeOfChange = ({ file }: FiledAmendment, index: number): Place => ({ file, path: ["changes", index] });

function remember({ builder, amendment }: Pass, index: number, applied: readonly Applied[], seen?: Applied): void {
  const asWritten = amendment.changes[index] as Change;
  for (const { id, change, path, before } of applied) {
    const hasMoved = seen?.before && !asWritten.following && !sameContent(seen.before, before);
    const revision: Revision = {
      ...{ amendment, change: asWritten.following ? change : asWritten, operation: operationOf(change).operation },
      ...{ path, place: placeOfChange(amendment, index), before },
      ...(hasMoved && { written: { item: seen.before as Item, path: seen.path } }),
    };
    builder.history.set(id, [...(builder.history.get(id) ?? []), revision]);
  }
}

/** Makes a change that is in the form that fits the edition. `seen` is what it did in the author's edition. */
function make(pass: Pass, index: number, change: Change, seen?: Applied): Applied[] {
  const { builder, amendment } = pass;
  const rename = renameIn(change);
  if (rename) expectNoInput(builder.source, rename);
  const applied = apply(builder.entries, builder.rulebook, change, placeOfChange(amendment, index));
  remember(pass, index, applied, seen);
  if (rename) builder.renames.push(rename);
  return applied;
}

function resolve(
  pass: Pass,
  index: number,
  conflict: Disagreement,
  resolution: Resolution,
): Pick<Landing, "change" | "applied"> {
  if (resolution.take === "theirs") return { applied: [] };
  const { id, path } = conflict;
  const content = resolution.take === "edit" ? resolution.content : conflict.mine;
  if (conflict.change) {
    const change = resolution.take === "edit" ? { ...conflict.change, new: content } : conflict.change;
    return { change, applied: make(pass, index, change) };
  }
  if (conflict.displaced && resolution.take === "mine")
    throw new Fault(
      "bad-change",
      `the part of ${id} that this change is about has gone. Drop the change, or write it anew.`,
    );
  const { entries } = pass.builder;
  const entry = entries.get(id);
  const after =
    path.length > 0 ? withPart(entry?.item as Item, path, content) : content && ({ ...content, id } as Item);
  if (after)
    entries.set(id, { item: freeze(after as Item), place: entry?.place ?? placeOfChange(pass.amendment, index) });
  else entries.delete(id);
  const change = { amend: id, at: byPosition(path) };
  return { applied: [{ id, change, path, before: entry?.item, after: entries.get(id)?.item }] };
}

/** A change that fits no known edition is a conflict if `written_for` shows that its clause was edited without a record. */
function unrecordedConflict({ start, builder, amendment }: Pass, change: Change): Disagreement | undefined {
  const { operation, id } = operationOf(change);
  const [noted, was] = [amendment.written_for?.parts?.[id], start.entries.get(id)?.item];
  if (!noted || (was && itemFingerprint(was) === noted.fingerprint)) return undefined;
  const [now, versions] = [builder.entries.get(id)?.item, { base: change.old, mine: change.new }];
  const at = operation === "renumber" ? "clause" : change.at;
  const [row, column] = [
    `("${change.row}")`,
    (partAt(now, ["columns"]) as unknown[] | undefined)?.indexOf(change.column) ?? -1,
  ];
  const path = unlessFault(() =>
    pathAt(now, at ?? (column < 0 || change.row === undefined ? "?" : `rows/${row}/${column + 2}`)),
  );
  const theirs = path && partAt(now, path);
  if (path && theirs !== undefined && (change.before ?? change.after) === undefined)
    return { id, path, row: change.row, column: change.column, ...versions, theirs };
  return { id, path: [], ...versions, theirs: now, displaced: true };
}

/** What a change comes to: the form in which it fits the edition, or a conflict. */
function outcomeOf(pass: Pass, index: number, change: Change): { outcome: Outcome; reading?: Reading } {
  const { start, builder, amendment, readings } = pass;
  const fitting = readings?.of(index) ?? [];
  if (fitting.length === 0) {
    const conflict = readings && unrecordedConflict(pass, change);
    return { outcome: conflict ? { is: "conflict", ...conflict } : { is: "lands", change } };
  }
  const [{ id, before, path }] = (fitting[0] as Reading).steps.get(index) as [Applied];
  const conflictOver = (why: string, landed?: Change, blames?: string): Outcome => {
    const versions = { base: change.old, theirs: landed?.old, mine: landed ? landed.new : change.new };
    const scope = path.slice(0, isTable(before ?? ({} as Item)) ? 1 : 2);
    return { is: "conflict", id, path: scope, ...versions, why, blames, change: landed, displaced: !landed };
  };
  try {
    const rebased = rebaseAll({ ...builder, renames: start.renames, amendment }, fitting, index);
    const isCertain = readings?.certain !== undefined && readings.best().includes(rebased.reading);
    const found = { ...rebased, outcome: inPresentUnits(pass, fitting, rebased.outcome, isCertain) };
    if (found.outcome.is !== "lands") return found;
    const landed = found.outcome.change;
    const clash = pass.clashes.find((each) => each.index === index);
    if (clash) return { ...found, outcome: conflictOver(clash.why, landed, clash.blames) };
    if (!renameIn(change) && landed === change) return found;
    apply(new Map(builder.entries), builder.rulebook, landed, placeOfChange(amendment, index));
    return found;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return {
      reading: fitting[0],
      outcome: conflictOver(`left no room for this change (${error.message.replace(/\.$/, "")})`),
    };
  }
}

function land(pass: Pass, index: number, change: Change): Omit<Landing, "amendment" | "index"> {
  const { builder, amendment, covered } = pass;
  const { outcome, reading } = outcomeOf(pass, index, change);
  const seen = reading?.steps.get(index)?.[0];
  if (seen && covered.some(({ id, path }) => id === seen.id && isUnder(seen.path, path)))
    return { is: "covered", applied: [] };
  if (outcome.is === "lands")
    return { is: "applied", change: outcome.change, applied: make(pass, index, outcome.change, seen) };
  if (seen && outcome.covers) covered.push({ id: seen.id, path: seen.path.slice(0, outcome.covers.length) });
  if (outcome.is === "already-made") return { is: "already-made", applied: [] };
  const { is: _is, ...found } = outcome;
  const conflict = {
    ...found,
    at: addressOf(builder.entries.get(found.id)?.item, found.path),
    view: reading?.view ?? { age: 0, amendments: earlierIn(builder, amendment) },
    intended: reading?.result.get(seen?.id ?? "")?.item,
  };
  const resolution = amendment === builder.amendments.at(-1) ? builder.resolutions?.get(index) : undefined;
  if (!resolution) return { is: "conflict", applied: [], conflict };
  return { is: "resolved", conflict, ...resolve(pass, index, found, resolution) };
}

function tryAmendment(
  start: EditionBuilder,
  amendment: FiledAmendment,
  readings?: Readings,
  clashes: readonly Clash[] = [],
): Pass {
  const { entries, history, renames } = start;
  const builder = {
    ...start,
    entries: new Map(entries),
    history: new Map(history),
    renames: [...renames],
    landings: [],
  };
  const pass: Pass = { start, builder, amendment, readings, clashes, covered: [], faults: [] };
  // Editions of the past are built only to be compared, and were checked in their day.
  const isChecked =
    start.past.known !== start.rulebook.amendments || isValidatedAtBuild(start.source, start.amendments);
  const due = dueChanges(start, amendment);
  for (const [index, change] of due) {
    attempt(
      (...fault) => pass.faults.push(fault),
      placeOfChange(amendment, index),
      () => {
        const { id } = operationOf(change);
        const before = builder.entries.get(id);
        pass.builder.landings.push({ amendment, index, ...land(pass, index, change) });
        // Later changes of the same amendment may complete this one, so only its last change to an item is judged.
        if (!isChecked && !due.some(([at, later]) => at > index && targetOf(later) === id))
          expectSound(builder, id, before);
      },
    );
  }
  return pass;
}

/** Applies an amendment by way of what its author saw, and tries again without each change whose names clash. */
function mergeAmendment(start: EditionBuilder, amendment: FiledAmendment, readings: Readings): Pass {
  const clashes: Clash[] = [];
  for (;;) {
    const pass = tryAmendment(start, amendment, readings, clashes);
    const { seen, result } = readings.best()[0] as Reading;
    const open = pass.builder.landings.filter(({ index }) => readings.of(index).length > 0);
    const clash = findClash(open, pass.builder.entries, result, (id) => reusedHeadings(seen, start, id, amendment.id));
    if (!clash) return pass;
    clashes.push(clash);
  }
}

/**
 * Applies an amendment to the edition in `builder`. A change that conflicts with what has happened since it was
 * written is left out, and noted among the builder's landings. One that fits no edition at all is reported.
 */
export function applyAmendment(builder: EditionBuilder, amendment: FiledAmendment, report: Report): void {
  const readings = readingsOf(builder, amendment);
  const { certain } = readings;
  const ids = (list: readonly FiledAmendment[]): string => list.map(({ id }) => id).join("+");
  const isInView = certain?.isPublished && ids(certain.amendments) === ids(earlierIn(builder, amendment));
  const direct = isInView ? tryAmendment(builder, amendment) : undefined;
  const { builder: result, faults } =
    direct?.faults.length === 0 ? direct : mergeAmendment(builder, amendment, readings);
  const { entries, history, renames, landings } = result;
  const earlier = { ...builder };
  Object.assign(builder, { entries, history, renames, landings: [...builder.landings, ...landings] });
  carryUnits(builder, amendment, earlier);
  for (const fault of faults) report(...fault);
}
