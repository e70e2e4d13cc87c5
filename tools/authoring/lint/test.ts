// Runs the worked examples in each edition where they apply.

import type { Problem } from "../../../engine/common/index.ts";
import type { RuleData } from "../../../engine/interpreter/index.ts";
import { allExamplesOf, examplesOf, type PlacedExample, runExample } from "./examples.ts";
import { byPlace, type Combination, overEditions } from "./finding.ts";
import { whoGets } from "./ships.ts";
import { booksInLintTarget, editionsInLintTarget, type LintTarget } from "./target.ts";

export interface Failure extends Problem {
  /** The clause or amendment that has the example. */
  owner: string;
  /** The editions in which it fails, when not in all. */
  only?: string;
  /** With `only`: the ships that get such an edition, in words. */
  ships?: string;
}

/** Examples that held until an amendment, and that it has neither retired nor corrected. */
export interface Outdated {
  amendment: string;
  file?: string;
  /** What its `retires` would have to be. */
  retires: string[];
}

export interface Tested {
  rulebook: string;
  editions: number;
  examples: number;
  failed: number;
  /** The examples that an amendment keeps from running in one of these editions. */
  retired: number;
  failures: Failure[];
  outdated: Outdated[];
}

/** The same for an example in every edition, until an amendment changes it. */
const keyOf = ({ owner, example }: PlacedExample): string => JSON.stringify([owner, example]);

function testRulebook(data: RuleData, id: string, lintTarget: LintTarget): Tested {
  const rulebook = data.rulebook(id);
  const found = new Map<Combination, Failure[]>();
  const [all, failed, retired] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const outdated = new Map<string, Outdated>();
  for (const amendments of editionsInLintTarget(rulebook, lintTarget)) {
    const edition = data.edition(rulebook, amendments);
    const failures: Failure[] = edition.conflicts.map(({ amendment, place, code, message }) => {
      failed.add(JSON.stringify(place));
      return { ...data.source.locate(place), code, message, owner: amendment.id };
    });
    // The examples of an edition with a conflict would fail only because of it.
    for (const placed of failures.length > 0 ? [] : allExamplesOf(edition)) {
      const key = keyOf(placed);
      if (placed.retired) {
        retired.add(key);
        continue;
      }
      const messages = runExample(data.program(edition), placed);
      all.add(key);
      if (messages.length === 0) continue;
      failed.add(key);
      const { owner, name } = placed;
      const at = data.source.locate(placed.place);
      failures.push(...messages.map((message) => ({ ...at, code: "example", message, owner })));
      const last = amendments.at(-1);
      const earlier = data.edition(rulebook, amendments.slice(0, -1));
      const before = examplesOf(earlier).find((each) => each.owner === owner && keyOf(each) === key);
      if (!last || !before || runExample(data.program(earlier), before).length > 0) continue;
      const retires = new Set([...(outdated.get(last.id)?.retires ?? last.retires ?? []), name]);
      const { file } = data.source.locate({ file: last.file, path: [] });
      outdated.set(last.id, { amendment: last.id, file, retires: [...retires] });
    }
    found.set(
      amendments.map((each) => each.id),
      failures,
    );
  }
  return {
    rulebook: id,
    editions: found.size,
    examples: all.size,
    failed: failed.size,
    retired: retired.size,
    failures: overEditions(found)
      .map(({ problem, editions, only }) => ({ ...problem, only, ships: whoGets(rulebook, editions, only).ships }))
      .sort(byPlace),
    outdated: [...outdated.values()],
  };
}

/** Runs the worked examples of the target, and returns one result for each rulebook. It throws if the data does not load. */
export function testExamples(data: RuleData, lintTarget: LintTarget = {}): Tested[] {
  const tested: Tested[] = [];
  for (const id of booksInLintTarget(data.rulebookIds, lintTarget)) tested.push(testRulebook(data, id, lintTarget));
  return tested;
}
