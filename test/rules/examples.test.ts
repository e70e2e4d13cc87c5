import { expect, test } from "vitest";
import { formatProblem } from "../../engine/common/problems.ts";
import { combinations } from "../../engine/interpreter/6-select/combinations.ts";
import { examplesOf, runExample } from "../../tools/authoring/lint/examples.ts";
import { data } from "../support.ts";

test.each(data.rulebookIds)("the worked examples of %s hold in every edition", async (id) => {
  const rulebook = data.rulebook(id);
  const failures = new Set();
  let count = 0;
  for (const amendments of combinations(rulebook)) {
    const edition = data.edition(rulebook, amendments);
    for (const example of examplesOf(edition)) {
      count += 1;
      for (const message of await runExample(data.program(edition), example)) {
        failures.add(formatProblem({ ...data.source.locate(example.place), message }));
      }
    }
  }
  expect([...failures].join("\n")).toBe("");
  expect(count).toBeGreaterThan(0);
});
