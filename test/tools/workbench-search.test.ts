import { expect, test } from "vitest";
import { memoize } from "../../engine/common/index.ts";
import { entriesOf, searcherOf } from "../../tools/frontends/workbench/rules/search.ts";
import { viewEdition } from "../../tools/frontends/workbench/worker/edition.ts";
import { data } from "../support.ts";

const viewOf = memoize(({ manifest }) => viewEdition(data, manifest.id));
const editionOf = (rules) => viewOf(data.rulebook(rules));
const searchIn = memoize(searcherOf);
const found = (rules, wanted) => searchIn(editionOf(rules))(wanted).map(({ clause }) => clause);

test.each([
  ["bv", "σy", "Sec 2, 2.1.1"],
  ["fsicr", "σy", "4.3.2"],
  ["fsicr", "sigma_y", "4.3.2"],
  ["bv", "tnet", "Sec 2, 6.1.1"],
  ["classnk", "t_net", "Annex 1, 3.4.1"],
  ["bv", "Pavg", "Sec 2, 4.5.1"],
  ["classnk", "Pavg", "Annex 1, 3.3.3 (bow)"],
  ["bv", "non-bow", "Sec 2, 4.4.1"],
  ["bv", "nonbow_force", "Sec 2, 4.4.1"],
  ["bv", "Table 8", "Sec 2, Tab 8"],
  ["classnk", "Table 8.13", "Table I8.13"],
  ["bv", "[4.4.1]", "Sec 2, 4.4.1"],
  ["fsicr", "[4.4.1]", "4.4.1"],
  ["bv", "shell thickness", "Sec 2, 6.1.1"],
  ["bv", "shel thicknes", "Sec 2, 6.1.1"],
  ["classnk", "shell thickness", "Annex 1, 3.4.1"],
  ["fsicr", "shell thickness", "4.3.2"],
])("in %s, a search for %j puts %s first", (rules, wanted, clause) => {
  expect(found(rules, wanted)[0]).toBe(clause);
});

test.each(["zeppelin", "[", "99.99"])("a search for %j finds nothing", (wanted) => {
  expect(found("bv", wanted)).toEqual([]);
});

test.each(data.rulebookIds)("every number of %s finds its own clause or table first", (rules) => {
  const numbers = entriesOf(editionOf(rules)).map(({ clause }) => clause);
  expect(numbers.map((number) => found(rules, number)[0])).toEqual(numbers);
});
