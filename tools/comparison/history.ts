// A clause or table through every edition. docs/history.md describes each field.
import { findItems } from "../../engine/answers/show/index.ts";
import { IceRulesError } from "../../engine/common/index.ts";
import { type Edition, type Program, type RuleData, readRules } from "../../engine/interpreter/index.ts";
import { loadPublication, type Printable, printableOf } from "../publication/index.ts";
import { canMoveNumber, changedPartsOf, changedPartsUnder } from "./changed-parts.ts";
import { type Assessed, assess, hasSpaces } from "./consequences/assess.ts";
import type { AmendmentHead, ChangeEntry } from "./report.ts";
import { type Comparison, compareAround } from "./steps.ts";

/** What one amendment did to a clause or table. */
export interface HistoryStep extends Partial<Assessed> {
  amendment: AmendmentHead;
  /** The change to the clause or table itself, with its old and new text. */
  change?: ChangeEntry;
  /** The changes to other clauses and tables through which its results can change. */
  through: Pick<ChangeEntry, "id" | "clause" | "title" | "kind" | "reasons">[];
}

export interface ItemHistory {
  id: string;
  /** Its latest number and title. */
  clause: string;
  title: string;
  /** Its text in the first edition, unless an amendment added it. */
  first?: Printable;
  steps: HistoryStep[];
}

export interface History {
  rulebook: string;
  title: string;
  publication: string;
  restated?: true;
  /** One entry for each clause or table that was named. */
  items: ItemHistory[];
}

export interface HistoryOptions {
  /** "book", with "+draft-id" for each draft to include. With "@YYYY-MM-DD", `clause` is a number of that edition. */
  rules: string;
  /** A printed number, an id, or the name of a value or a check. */
  clause: string;
  /** Called after each invented ship on which an amendment's effect is measured. */
  onProgress?: (done: number, all: number) => void;
}

/** The ids of what `wanted` names in the first of these editions that has it. */
function idsNamed([edition, ...others]: readonly Edition[], wanted: string): string[] {
  try {
    const found = findItems(edition as Edition, wanted);
    const exact = found.filter(({ clause }) =>
      `, ${clause}`.toLowerCase().endsWith(`, ${wanted.trim().toLowerCase()}`),
    );
    return (exact.length > 0 ? exact : found).map(({ id }) => id);
  } catch (error) {
    if (!(error instanceof IceRulesError) || others.length === 0) throw error;
    try {
      return idsNamed(others, wanted);
    } catch {
      // The suggestions of the first edition are the useful ones.
      throw error;
    }
  }
}

/** The changes on which the values and checks of a clause depend, found from the formulas alone. */
function changesUnder(id: string, { programs, changes }: Comparison): ChangeEntry[] {
  const changedParts = changedPartsOf(changes, programs).filter((changed) => canMoveNumber(changed, programs));
  const under = programs.flatMap((program) =>
    [...program.scopes.values()]
      .flatMap(({ values, checks }) => [...values.values(), ...checks.values()])
      .flatMap((rule) => (rule.clause.id === id ? changedPartsUnder(changedParts, program, rule) : [])),
  );
  return changes.filter((change) => under.some((changed) => changed.change === change));
}

function stepOf(data: RuleData, id: string, comparison: Comparison, { onProgress }: HistoryOptions): HistoryStep[] {
  const { programs, changes, amendments } = comparison;
  const change = changes.find((each) => each.id === id);
  const isInBoth = programs.every(({ edition }) => edition.entries.has(id));
  const causes = isInBoth ? changesUnder(id, comparison) : [];
  if (!change && causes.length === 0) return [];
  const isMeasured = causes.length > 0 && hasSpaces(data, programs);
  const assessed = isMeasured ? assess(data, { programs, changes: causes, only: id }, onProgress) : undefined;
  const through = causes
    .filter((each) => each !== change)
    .map(({ id, clause, title, kind, reasons }) => ({ id, clause, title, kind, reasons }));
  return [{ amendment: amendments[0] as AmendmentHead, change, through, ...assessed }];
}

/** Follows a clause or table through every published amendment, and through the drafts that `rules` names. */
export function history(data: RuleData, options: HistoryOptions): History {
  const { rulebook, pinned, drafts } = readRules(data, options.rules);
  const amendments = rulebook.amendments.filter(({ id, effective }) => effective || drafts.includes(id));
  const comparisons = amendments.map((each) => compareAround(data, rulebook, each));
  const base: Program = data.program(data.edition(rulebook, []));
  const editions = [base, ...comparisons.map(({ programs }) => programs[1])].map(({ edition }) => edition).reverse();
  const named = editions.filter(
    (edition) => !pinned || edition.amendments.every(({ effective = pinned }) => effective <= pinned),
  );
  const publication = loadPublication(data.source, rulebook);
  const items = idsNamed(named, options.clause).map((id): ItemHistory => {
    const [latest, first] = [editions.find(({ entries }) => entries.has(id)) as Edition, base.edition];
    const itemIn = ({ clauses, tables }: Edition) => [...clauses, ...tables].find((each) => each.id === id);
    const [{ clause = id, title = id } = {}, original] = [itemIn(latest), itemIn(first)];
    return {
      id,
      clause,
      title,
      first: original && printableOf(data.source, base, publication, original),
      steps: comparisons.flatMap((comparison) => stepOf(data, id, comparison, options)),
    };
  });
  const { id, title, publication: source } = rulebook.manifest;
  return { rulebook: id, title, publication: source, restated: publication.restated || undefined, items };
}
