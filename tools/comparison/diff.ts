// The change report between two editions, or two rulebooks, with its effect on ships.

import { check } from "../../engine/answers/check/index.ts";
import type { Result } from "../../engine/answers/result/index.ts";
import { usageError } from "../../engine/common/index.ts";
import type { Program, RuleData, Ship } from "../../engine/interpreter/index.ts";
import {
  correctionsOf,
  isTransitional,
  originId,
  Run,
  type Selection,
  selectEdition,
  selectedEdition,
  selectedProgram,
  undecidedText,
} from "../../engine/interpreter/index.ts";
import { loadPublication } from "../publication/index.ts";
import { type Both, both } from "./causes.ts";
import { inOrder } from "./changes.ts";
import { assess } from "./consequences/assess.ts";
import { Fleet, type Ships, tallyOf } from "./fleet.ts";
import { underNewNames } from "./follow-renames.ts";
import { editionEffects, type Found, rulebookEffects } from "./impact.ts";
import type { ChangeEntry, DiffReport, Effect, ShipStanding, ShipSummary, Side } from "./report.ts";
import { type Comparison, compareEditions } from "./steps.ts";
import { Workings } from "./workings.ts";

export interface DiffOptions {
  /** Taken one at a time and not kept, so a generator can read a large fleet. */
  ships?: Ships;
  /** For a summary: keep only so many of the values that move, and as many checks. */
  most?: number;
  asOf?: string;
  /** Assess the consequences for the ships of the design spaces too. */
  consequences?: boolean;
  /** Called after each ship, with the number done. For a ship of a design space, `all` is their number. */
  onProgress?: (done: number, all?: number) => void;
}

/** A comparison that some ship of the report needs. */
interface KnownComparison extends Comparison {
  asked: Both<Program>;
  /** The ids of the changes that are more than a new number. */
  changed: Set<string>;
}

const MIXED_FLEET =
  "The ships are under different editions. The changes are all that lie between the editions of any ship, " +
  "each shown for the two editions farthest apart that have it.";

function sideOf(data: RuleData, rules: string, { rulebook }: Selection): Side {
  const { id, title, publication, held_to, extends: parent } = rulebook.manifest;
  const restated = loadPublication(data.source, rulebook).restated || undefined;
  return { rules: rules.trim(), rulebook: id, title, publication, held_to, extends: parent, restated };
}

function standingOf(selection: Selection, result?: Result): ShipStanding {
  const { amendments, notIncluded = undecidedText(selection) } = selection;
  return notIncluded
    ? { amendments: [], not_held: notIncluded }
    : { amendments: amendments.map(({ id }) => id), verdict: result?.verdict };
}

function comparisonOf(data: RuleData, comparisons: KnownComparison[], asked: Both<Program>): KnownComparison {
  const known = comparisons.find((each) => each.asked.every((program, side) => program === asked[side]));
  if (known) return known;
  const compared = compareEditions(data, asked);
  const changed = new Set(compared.changes.filter((each) => each.parts.length > 0 || each.table).map(({ id }) => id));
  const comparison = { ...compared, asked, changed };
  comparisons.push(comparison);
  return comparison;
}

/** The ship waits with its effects, so it should come without the text of its file. */
function offerAll(fleet: Fleet, found: Found[], { programs, changed }: KnownComparison, ship: Ship): void {
  let workings: Workings | undefined;
  const trace = (causes: Found[1]): string[] => {
    workings ??= new Workings(both((side) => new Run(programs[side], ship)));
    return causes(workings).filter((id) => changed.has(id));
  };
  for (const [effect, causes] of found) fleet.listFor(effect).offer(effect, () => trace(causes));
}

function merged(comparisons: readonly Comparison[]): ChangeEntry[] {
  const [widest, ...others] = comparisons.toSorted((a, b) => b.amendments.length - a.amendments.length);
  if (!widest) return [];
  const byId = new Map(widest.changes.map((change) => [change.id, change]));
  for (const change of others.flatMap(({ changes }) => changes)) {
    const known = byId.get(change.id) ?? change;
    const reasons = new Map([...known.reasons, ...change.reasons].map((each) => [JSON.stringify(each), each]));
    const can_move_number = known.can_move_number || change.can_move_number;
    const transcription = known.transcription ?? change.transcription;
    byId.set(change.id, { ...known, can_move_number, reasons: [...reasons.values()], transcription });
  }
  return inOrder([...byId.values()], widest.programs[1]);
}

/** Gives each effect the printed numbers of its causes. A fleet has few distinct lists, so its rows share them. */
function nameCauses(impact: readonly Effect[], changes: readonly ChangeEntry[]): void {
  const lists = new Map<string, Pick<Effect, "causes" | "cause_ids">>();
  for (const effect of impact) {
    const key = effect.cause_ids.join();
    if (!lists.has(key)) {
      const causes = changes.filter(({ id }) => effect.cause_ids.includes(id));
      lists.set(key, { causes: causes.map(({ clause }) => clause), cause_ids: causes.map(({ id }) => id) });
    }
    Object.assign(effect, lists.get(key));
  }
}

/** `a` and `b` are each "book" or "book@YYYY-MM-DD", with "+draft-id" for each draft. A bare book follows each ship. */
export async function diff(data: RuleData, a: string, b: string, options: DiffOptions = {}): Promise<DiffReport> {
  const { asOf, onProgress } = options;
  // A draft is tried on the latest edition, so the other side is that edition too, and only the draft differs.
  const latest = `${a}${b}`.includes("+");
  const select = (ship?: Ship): Both<Selection> => [
    selectEdition(data, { rules: a, asOf, latest, flag: "" }, ship),
    selectEdition(data, { rules: b, asOf, latest, flag: "" }, ship),
  ];
  const programsOf = ([first, second]: Both<Selection>): Both<Program> => [
    selectedProgram(data, first),
    selectedProgram(data, second),
  ];
  const named = select();
  for (const [side, selection] of named.entries()) if ([a, b][side]?.includes("@")) selectedEdition(data, selection);
  const across = originId(named[0].rulebook) !== originId(named[1].rulebook);
  const [before, after] = [sideOf(data, a, named[0]), sideOf(data, b, named[1])];

  if (across && options.consequences)
    throw usageError(
      "usage",
      `Consequences are assessed between editions of one rulebook, and ${before.rulebook} and ${after.rulebook} are two. ` +
        "To set their results side by side, give a ship instead.",
    );

  const comparisons: KnownComparison[] = [];
  const fleet = new Fleet(options.most);
  const agreed: Effect[] = [];
  async function compare(ship: Ship, label: string): Promise<ShipSummary> {
    const selections = select(ship);
    const isHeld = selections.every((each) => !standingOf(each).not_held);
    const comparison = isHeld && !across ? comparisonOf(data, comparisons, programsOf(selections)) : undefined;
    const checked = (side: 0 | 1): Promise<Result> => check(data, ship, { rules: side ? b : a, asOf });
    const results = [await checked(0), await checked(1)] as const;
    const [old, fresh] = both((side) => standingOf(selections[side], results[side]));
    let moved: Effect[] = [];
    // Where an edition is not included, nothing can be compared, and the ship's summary says why.
    if (isHeld && across) {
      const effects = rulebookEffects(label, results, data.vocabulary.results);
      moved = effects.differing;
      for (const effect of moved) fleet.listFor(effect).offer(effect, () => []);
      for (const effect of effects.agreed) agreed.push(effect);
    } else if (comparison) {
      const found = editionEffects(label, [underNewNames(results[0], comparison.renames), results[1]]);
      moved = found.map(([effect]) => effect);
      for (const { old: name, new: now } of comparison.renames)
        for (const effect of moved) if (effect.kind === "value" && effect.name === now) effect.old_name = name;
      offerAll(fleet, found, comparison, { ...ship, locate: undefined });
    }
    return { ship: label, name: ship.name, before: old, after: fresh, moved: tallyOf(moved) };
  }
  await fleet.each(options.ships ?? [], compare, onProgress);
  const { ships, refused } = fleet;
  if (ships.length === 0 && across) {
    throw usageError(
      "usage",
      `${before.rulebook} and ${after.rulebook} are different rulebooks, whose clauses do not correspond. ` +
        "Add a ship, with --ship FILE, to set their results side by side.",
    );
  }
  const general =
    ships.length === 0 || options.consequences ? comparisonOf(data, comparisons, programsOf(named)) : undefined;
  const binds = (ship: Ship): boolean =>
    !general?.amendments.every(isTransitional) ||
    general.amendments.length === 0 ||
    general.amendments.some(({ id, undone }) => {
      const { timeline } = selectEdition(data, { rules: undone ? a : b, asOf }, ship, true);
      return timeline.some(({ amendment, binds, noValue }) => amendment.id === id && (binds || noValue));
    });
  const assessed = general && options.consequences && assess(data, { ...general, binds }, onProgress);

  const changes = merged(comparisons);
  const { impact, omitted } = fleet.effects();
  nameCauses(impact, changes);
  const heads = comparisons.flatMap((comparison) => comparison.amendments);
  const amendments = [...new Map(heads.map((head) => [`${head.undone} ${head.id}`, head])).values()];
  const corrections = named.flatMap(({ rulebook }) => correctionsOf(data.source, rulebook, rulebook.amendments));
  const held = named.flatMap(({ rulebook }) => rulebook.manifest.notes ?? []);
  const read = amendments.flatMap((each) => each.transcription ?? []);
  const mixed = comparisons.length > 1 ? [MIXED_FLEET] : [];
  const leftOut = comparisons
    .flatMap(({ programs }) => programs.flatMap(({ edition }) => edition.conflicts))
    .map(
      ({ amendment, index, message }) =>
        `This report leaves out change ${index + 1} of ${amendment.id}, which is in conflict: ${message}`,
    );
  return {
    before,
    after,
    amendments,
    corrections: [...new Map(corrections.map((each) => [JSON.stringify(each), each])).values()],
    changes,
    ships,
    refused,
    impact,
    omitted,
    agreed: across ? agreed : undefined,
    ...assessed,
    notes: [...new Set([...leftOut, ...held, ...amendments.flatMap((each) => each.notes ?? []), ...read, ...mixed])],
    transcription: [...new Set([...held, ...read])],
  };
}
