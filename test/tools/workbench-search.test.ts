import { expect, test } from "vitest";
import { memoize } from "../../engine/common/index.ts";
import { entriesOf, searcherOf } from "../../tools/frontends/workbench/rules/search.ts";
import { viewEdition } from "../../tools/frontends/workbench/worker/edition.ts";
import { data } from "../support.ts";

const editionOf = memoize((rules) => viewEdition(data, rules));
const searchIn = memoize(searcherOf);
const found = (rules, wanted) => searchIn(editionOf(rules))(wanted).map(({ clause }) => clause);

test("probe", () => {
  for (const r of ["bv", "classnk", "fsicr"])
    for (const q of [
      "σy",
      "tnet",
      "Pavg",
      "non-bow",
      "Table 8",
      "[4.4.1]",
      "shell thickness",
      "ice belt",
      "engine power",
      "thicknes frame",
      "CC",
    ])
      console.log(
        r,
        q,
        "=>",
        searchIn(editionOf(r))(q)
          .slice(0, 4)
          .map((e) => e.clause + " " + e.title)
          .join(" | "),
      );
});

test.each(data.rulebookIds)("every number of %s finds its own clause or table first", (rules) => {
  const numbers = entriesOf(editionOf(rules)).map(({ clause }) => clause);
  expect(numbers.map((number) => found(rules, number)[0])).toEqual(numbers);
});
