// Chooses the edition for a query, whose given inputs may include dates and other facts of the ship.

import { today } from "../../common/dates.ts";
import { memoize } from "../../common/memoize.ts";
import type { Vocabulary } from "../../interpreter/2-validate/rules/vocabulary.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type Request, type Selection, selectEdition } from "../../interpreter/6-select/select.ts";
import { isTransitional } from "../../interpreter/6-select/terms.ts";
import { type Given, isShipField, withGiven } from "../result/given.ts";

type Asking = Request & { ship?: Ship; given?: Given };

const MOST_KEPT = 1000;

/** A cache by `rules` of the last edition that was chosen by that text and the day alone. */
const undatedIn = memoize((_: RuleData) => new Map<string, { day?: string; flag?: string; selection: Selection }>());

const datesIn = memoize(({ root }: Vocabulary) => {
  const names = [...root.inputs.values()].filter(({ type }) => type === "date").map(({ name }) => name);
  return new Set(names.flatMap((name) => [name, `${root.id}.${name}`]));
});

/** Returns the edition for a question about `name`. Given inputs that belong to the ship count as the ship's own. */
export function selectFor(data: RuleData, name: string, options: Asking): Selection {
  const { rules, asOf, flag, ship, given } = options;
  const dates = datesIn(data.vocabulary);
  if (ship || Object.keys(given ?? {}).some((key) => dates.has(key))) return selectByInputs(data, name, options);
  const undated = undatedIn(data);
  const dayOf = ({ pinned }: Selection): string | undefined => asOf ?? (pinned ? undefined : today());
  const last = undated.get(rules);
  if (last && last.flag === flag && last.day === dayOf(last.selection)) return last.selection;
  const selection = selectByInputs(data, name, options);
  if (undated.size >= MOST_KEPT) undated.clear();
  if (!selection.rulebook.amendments.some(isTransitional))
    undated.set(rules, { day: asOf ?? (selection.pinned ? undefined : selection.asOf), flag, selection });
  return selection;
}

function selectByInputs(data: RuleData, name: string, options: Asking): Selection {
  const { vocabulary } = data;
  const { root } = vocabulary;
  const select = (counts: (key: string) => boolean, request: Request): Selection => {
    const given = Object.fromEntries(Object.entries(options.given ?? {}).filter(([key]) => counts(key)));
    return selectEdition(data, request, withGiven(vocabulary, options.ship, [], given), !options.ship);
  };
  const byDates = select((key) => datesIn(vocabulary).has(key), options);
  if (!byDates.rulebook.amendments.some(isTransitional)) return byDates;
  // Where the ship and the member that is asked about have an input of one name, it is the member's.
  const kinds = data.edition(byDates.rulebook, byDates.amendments).clauses.flatMap((clause) => {
    const rule = clause.values?.[name] ?? clause.checks?.[name];
    return rule ? (rule.for ?? clause.for ?? []) : [];
  });
  const isMembers = (key: string): boolean =>
    kinds.some((id) => id !== root.id && vocabulary.kinds.get(id)?.inputs.has(key));
  return select((key) => isShipField(vocabulary, key) && !isMembers(key), options);
}
