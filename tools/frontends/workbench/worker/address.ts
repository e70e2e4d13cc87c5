// A link names an edition as "book@date", like the command line. Sometimes no single date gives the amendments that
// apply to a ship. Then the day of the assessment and the amendments adopted early follow, each after a comma.
// Transitional amendments that do not apply follow too, each with a minus sign.
import {
  isTransitional,
  type Program,
  type Request,
  type RuleData,
  readShip,
  type Selection,
  type Ship,
  selectEdition,
  selectedProgram,
} from "../../../../engine/interpreter/index.ts";

/** Returns the name that a link uses for the edition that was selected for a ship. */
export function addressOf(data: RuleData, selection: Selection, ship: Ship): string {
  const { rulebook, contractDate, asOf, amendments, timeline } = selection;
  const drafts = amendments.filter(({ effective }) => !effective).map(({ id }) => id);
  const rules = [`${rulebook.manifest.id}@${contractDate}`, ...drafts].join("+");
  const plain = selectEdition(data, { rules }).amendments;
  const same = plain.length === amendments.length && plain.every((each) => amendments.includes(each));
  const spared = timeline.flatMap(({ amendment, binds }) =>
    isTransitional(amendment) && !binds ? `-${amendment.id}` : [],
  );
  return same ? rules : [rules, asOf, ...ship.earlyAdoption, ...spared].join(",");
}

/** Takes an edition as a link names it. Returns the options and a minimal ship that select that edition. */
export function optionsAt(data: RuleData, address: string): Request & { ship: Ship } {
  const [rules = "", asOf, ...rest] = address.split(",");
  const adopted = rest.filter((id) => !id.startsWith("-"));
  return {
    rules,
    asOf,
    suppose: ({ id }) => !rest.includes(`-${id}`),
    ship: readShip(data.vocabulary, { early_adoption: adopted }),
  };
}

/** Takes an edition as a link names it, and returns it compiled. */
export function programAt(data: RuleData, address: string): Program {
  const options = optionsAt(data, address);
  return selectedProgram(data, selectEdition(data, options, options.ship, true));
}
