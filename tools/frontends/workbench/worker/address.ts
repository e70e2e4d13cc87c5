// An edition as a link names it: "book@date", as on the command line. A ship can be bound by a set of amendments
// that no one date gives; then the day of the assessment and the amendments adopted early follow, each after a comma.
import {
  type EditionOptions,
  heldProgram,
  type Program,
  type RuleData,
  readShip,
  type Selection,
  type Ship,
  selectEdition,
} from "../../../../engine/interpreter/index.ts";

export function addressOf(data: RuleData, selection: Selection, ship: Ship): string {
  const { rulebook, contractDate, asOf, amendments } = selection;
  const drafts = amendments.filter(({ effective }) => !effective).map(({ id }) => id);
  const rules = [`${rulebook.manifest.id}@${contractDate}`, ...drafts].join("+");
  const plain = selectEdition(data, { rules }).amendments;
  const same = plain.length === amendments.length && plain.every((each) => amendments.includes(each));
  return same ? rules : [rules, asOf, ...ship.earlyAdoption].join(",");
}

/** The ship has nothing but its early adoptions. */
export function optionsAt(data: RuleData, address: string): EditionOptions & { ship: Ship } {
  const [rules = "", asOf, ...adopted] = address.split(",");
  return { rules, asOf, ship: readShip(data.vocabulary, { early_adoption: adopted }) };
}

export function programAt(data: RuleData, address: string): Program {
  const options = optionsAt(data, address);
  return heldProgram(data, selectEdition(data, options, options.ship, true));
}
