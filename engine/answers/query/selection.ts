import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type Request, type Selection, selectEdition } from "../../interpreter/6-select/select.ts";
import { isTransitional } from "../../interpreter/6-select/terms.ts";
import { type Given, isShipField, withGiven } from "../result/given.ts";

/** The edition for a question about `name`. The ship's inputs among those given count as its own. */
export function selectFor(data: RuleData, name: string, options: Request & { ship?: Ship; given?: Given }): Selection {
  const { vocabulary } = data;
  const { root } = vocabulary;
  const select = (counts: (key: string) => boolean, request: Request): Selection => {
    const given = Object.fromEntries(Object.entries(options.given ?? {}).filter(([key]) => counts(key)));
    return selectEdition(data, request, withGiven(vocabulary, options.ship, [], given), !options.ship);
  };
  const isDate = (key: string): boolean => root.inputs.get(key.replace(`${root.id}.`, ""))?.type === "date";
  const byDates = select(isDate, options);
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
