// The input checks are linted and tested once, and not with each rulebook that they join.

import { didYouMean, type Problem } from "../../../engine/common/index.ts";
import type { Program, RuleData, Vocabulary } from "../../../engine/interpreter/index.ts";
import {
  compile,
  consolidate,
  INPUT_CHECKS,
  loadRulebook,
  loadShared,
  rulebookIds,
  type Source,
  strictly,
} from "../../../engine/interpreter/index.ts";
import { examplesOf, type PlacedExample, runExample } from "./examples.ts";
import type { Failure, Tested } from "./test.ts";

interface CompiledInputChecks {
  program: Program;
  examples: PlacedExample[];
}

/**
 * Compiles the input checks on their own, and with the latest edition of each rulebook that an example is `under`.
 *
 * @returns each program, with the examples to run in it
 */
export function compileInputChecks(source: Source, vocabulary: Vocabulary, problems: Problem[]): CompiledInputChecks[] {
  const shared = loadShared(source, INPUT_CHECKS, problems);
  const all = examplesOf(consolidate(source, shared, [], problems));
  const books = rulebookIds(source);
  return [...new Set([undefined, ...all.map(({ example }) => example.under)])].flatMap((under) => {
    const examples = all.filter(({ example }) => example.under === under);
    if (under !== undefined && !books.includes(under)) {
      const message = `there is no rulebook "${under}".${didYouMean(under, books)}`;
      for (const { place } of examples) source.reporter(problems)(place, "unknown-name", message);
      return [];
    }
    // A rulebook's own faults are reported with it.
    const faults: Problem[] = under === undefined ? problems : [];
    const rulebook = under === undefined ? { ...shared, base: new Map() } : loadRulebook(source, under, faults);
    if (!rulebook) return [];
    const dated = rulebook.amendments.filter(({ effective }) => effective);
    const { inputChecks } = compile(source, vocabulary, consolidate(source, rulebook, dated, faults), faults);
    return inputChecks && faults.length === 0 ? [{ program: inputChecks, examples }] : [];
  });
}

/** Runs the worked examples of the input checks, and returns the counts and failures as for a rulebook. */
export function testInputChecks({ source, vocabulary }: RuleData): Tested {
  const failures: Failure[] = [];
  const tested: Tested = {
    rulebook: INPUT_CHECKS,
    editions: 1,
    examples: 0,
    failed: 0,
    retired: 0,
    failures,
    outdated: [],
  };
  for (const { program, examples } of strictly((problems) => compileInputChecks(source, vocabulary, problems))) {
    for (const placed of examples) {
      const messages = runExample(program, placed);
      const at = messages.length > 0 ? source.locate(placed.place) : {};
      failures.push(
        ...messages.map((message) => ({ ...at, code: "example", message, owner: placed.clause?.id ?? "" })),
      );
      tested.examples += 1;
      tested.failed += Number(messages.length > 0);
    }
  }
  return tested;
}
