import { expect, test } from "vitest";
import { memoize } from "../../engine/common/index.ts";
import { entriesOf, searcherOf } from "../../tools/frontends/workbench/rules/search.ts";
import { viewEdition } from "../../tools/frontends/workbench/worker/edition.ts";
import { data } from "../support.ts";

const viewOf = memoize(({ manifest }) => viewEdition(data, manifest.id));
const editionOf = (rules) => viewOf(data.rulebook(rules));
const searchIn = memoize(searcherOf);
const found = (rules, wanted) => searchIn(editionOf(rules))(wanted).map(({ clause }) => clause);

test.each(data.rulebookIds)("every number of %s finds its own clause or table first", (rules) => {
  const numbers = entriesOf(editionOf(rules)).map(({ clause }) => clause);
  expect(numbers.map((number) => found(rules, number)[0])).toEqual(numbers);
});
