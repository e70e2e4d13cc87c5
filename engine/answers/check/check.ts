// Checks a whole ship: chooses the edition, evaluates every subject, and gives the verdict.

import { memoize } from "../../common/memoize.ts";
import { isRecord } from "../../common/model.ts";
import { didYouMean, quoted } from "../../common/problems.ts";
import { loadAmendments } from "../../interpreter/2-validate/rules/amendments.ts";
import { loadItems } from "../../interpreter/2-validate/rules/rulebook.ts";
import { type Ship, shipError } from "../../interpreter/2-validate/ship/read.ts";
import type { Program } from "../../interpreter/4-compile/program.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import { onDay } from "../../interpreter/6-select/assessment.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, reaches, selectEdition } from "../../interpreter/6-select/select.ts";
import { cautionsOf } from "../result/cautions.ts";
import { type Coverage, coverageOf } from "../result/coverage.ts";
import { type Result, ResultBuilder, verdictOf } from "../result/result.ts";
import { eitherWay } from "../result/undecided.ts";
import { loadCoverageData } from "./coverage-data.ts";
import { findGaps } from "./coverage-gaps.ts";
import { addRows } from "./rows.ts";
import { checkTopics, isWanted } from "./topics.ts";
import { whyNoPass } from "./verdict.ts";

export interface CheckOptions extends EditionOptions {
  /** Topics to narrow the check to: a whole topic, or any word of one. */
  only?: readonly string[];
  /** A gap in coverage makes the verdict `incomplete`. */
  wholeShip?: boolean;
}

const NO_EDITION = coverageOf([{ text: "The edition is not included, so no part of the hull was checked." }]);

/** The names of the manual checks anywhere in some rule data. */
function manualNames(content: unknown, name = ""): string[] {
  if (typeof content !== "object" || content === null || name === "examples") return [];
  if (isRecord(content) && typeof content.manual === "string") return [name];
  const added = isRecord(content) && typeof content.at === "string" ? content.at.split("/").at(-1) : undefined;
  return Object.entries(content).flatMap(([key, part]) => manualNames(part, added ?? key));
}

const manualChecksIn = memoize((scopes: Program["scopes"]) =>
  [...scopes.values()].flatMap(({ checks }) =>
    [...checks.values()].filter(({ rule }) => rule.manual).map(({ name }) => name),
  ),
);

const coverageDataIn = memoize(loadCoverageData);

/**
 * Refuses an unknown name under `obligations`, because a misspelt item that is "not met" would go unnoticed. A name
 * from another rulebook is accepted, because one ship file serves them all.
 */
function checkObligations(data: RuleData, program: Program, ship: Ship): void {
  const own = manualChecksIn(program.scopes);
  const unknown = [...ship.obligations.keys()].filter((name) => !own.includes(name));
  if (unknown.length === 0) return;
  const namesIn = (id: string): string[] =>
    data.source.remember(`manual checks of ${id}`, () => {
      const { base, staged } = loadItems(data.source, id, []);
      return manualNames([[...base.values(), ...staged.values()], loadAmendments(data.source, id, [])]);
    });
  // Most such names are from another edition of the same rulebook, so that rulebook is read first.
  const books = [program.edition.rulebook.manifest.id, ...data.rulebookIds];
  for (const name of unknown.filter((each) => !books.some((id) => namesIn(id).includes(each)))) {
    const mend = didYouMean(name, own) || " Use the name that a check shows for an open manual item.";
    throw shipError(
      ship,
      ["obligations", name],
      "unknown-name",
      `obligations: ${quoted(name)} is not a manual item.${mend}`,
    );
  }
}

/**
 * Takes the rule data, a ship, and the rules to use. Returns every value and check of the ship, under the edition that
 * applies to it.
 */
export async function check(
  data: RuleData,
  ship: Ship,
  options: CheckOptions,
): Promise<Result & { coverage: Coverage }> {
  const selection = selectEdition(data, options, ship);
  const builder = new ResultBuilder(selection);
  const root = data.vocabulary.root.id;
  if (selection.undecided.length > 0) {
    const whole = { id: root, name: ship.name, whole: true };
    const result = await eitherWay(selection, options, whole, (request) =>
      check(data, ship, { ...options, ...request }),
    );
    return { ...result, coverage: result.coverage ?? NO_EDITION };
  }
  const edition = data.edition(selection.rulebook, selection.amendments);
  if (selection.notIncluded && !edition.clauses.some((clause) => reaches(selection, clause)))
    return { ...builder.withoutEdition(root, ship.name), coverage: NO_EDITION };
  if (selection.notIncluded) builder.lackEdition(root);
  const program = onDay(data.program(edition), selection.asOf);
  // A caller without types may give one topic bare.
  const topics = [options.only ?? []].flat();
  checkTopics([edition], topics);
  checkObligations(data, program, ship);
  const coverageData = coverageDataIn(data.source);
  const narrowed = topics.length > 0;
  const { areaParts, anyChecked } = addRows(builder, new Run(program, ship), coverageData, {
    wanted: (clause) => isWanted(clause, topics) && reaches(selection, clause),
    narrowed,
  });
  const findings = findGaps(data, coverageData, ship, areaParts);
  if (findings.absent.length > 0) {
    const text = `The ship file declares that there is no such area as: ${findings.absent.join(", ")}.`;
    builder.annotate([{ kind: "assumption", text }]);
  }
  const verdict = verdictOf(builder.checks);
  const reason =
    verdict === "pass"
      ? whyNoPass(builder, { ...findings, anyChecked, narrowed, wholeShip: options.wholeShip })
      : undefined;
  const result = builder.finish(reason ? "incomplete" : verdict, ship.name, narrowed ? topics : undefined);
  return {
    ...result,
    ...cautionsOf(ship, { program }),
    reason,
    coverage: selection.notIncluded ? NO_EDITION : findings.coverage,
  };
}
