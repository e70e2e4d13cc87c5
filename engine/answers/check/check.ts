import { type Clause, isRecord } from "../../common/model.ts";
import { didYouMean, quoted, usageError } from "../../common/problems.ts";
import { missingInput, Stop } from "../../common/stop.ts";
import { loadAmendments, loadItems } from "../../interpreter/2-validate/rules/rulebook.ts";
import { type Ship, shipError } from "../../interpreter/2-validate/ship/read.ts";
import type { Check, Program, Sheet } from "../../interpreter/4-compile/program.ts";
import { type Decision, decider } from "../../interpreter/5-evaluate/applies.ts";
import { judge, stopFields, topicOf } from "../../interpreter/5-evaluate/judge.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import { onDay } from "../../interpreter/6-select/assessment.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type EditionOptions, reaches, selectEdition } from "../../interpreter/6-select/select.ts";
import { addValue, type Result, ResultBuilder, verdictOf } from "../result/result.ts";

export interface CheckOptions extends EditionOptions {
  /** Topics to narrow the check to: a whole topic, or any word of one. */
  only?: readonly string[];
}

function topicsOf(program: Program): string[] {
  return [...new Set(program.edition.clauses.filter((clause) => clause.values || clause.checks).map(topicOf))].sort();
}

const isUnder = (topic: string, wanted: string): boolean => `/${topic}/`.includes(`/${wanted}/`);

function topicFilter(program: Program, only: readonly string[] = []): (clause: Clause) => boolean {
  const topics = topicsOf(program);
  for (const wanted of only.filter((each) => !topics.some((topic) => isUnder(topic, each)))) {
    const mend = didYouMean(
      wanted,
      topics.flatMap((topic) => topic.split("/")),
    );
    throw usageError(
      "unknown-topic",
      `There is no topic ${quoted(wanted)}.${mend} Use any word of: ${topics.join(", ")}.`,
    );
  }
  return (clause) => only.length === 0 || only.some((wanted) => isUnder(topicOf(clause), wanted));
}

/** The names of the manual checks anywhere in some rule data. */
function manualNames(content: unknown, name = ""): string[] {
  if (typeof content !== "object" || content === null) return [];
  if (isRecord(content) && typeof content.manual === "string") return [name];
  const added = isRecord(content) && typeof content.at === "string" ? content.at.split("/").at(-1) : undefined;
  return Object.entries(content).flatMap(([key, part]) => manualNames(part, added ?? key));
}

/** A misspelt "not met" would pass unseen. A name from another rulebook is fine, since one ship file serves them all. */
function checkObligations(data: RuleData, program: Program, ship: Ship): void {
  const own = [...program.sheets.values()].flatMap((sheet) =>
    [...sheet.checks.values()].filter(({ rule }) => rule.manual).map(({ name }) => name),
  );
  const strangers = [...ship.obligations.keys()].filter((name) => !own.includes(name));
  if (strangers.length === 0) return;
  const known = data.source.remember("manual checks", () =>
    data.rulebookIds.flatMap((id) => {
      const { base, staged } = loadItems(data.source, id, []);
      return manualNames([[...base.values(), ...staged.values()], loadAmendments(data.source, id, [])]);
    }),
  );
  for (const name of strangers.filter((each) => !known.includes(each))) {
    const mend = didYouMean(name, own) || " Use the name that a check shows for an open manual item.";
    throw shipError(
      ship,
      ["obligations", name],
      "unknown-name",
      `obligations: ${quoted(name)} is no manual item.${mend}`,
    );
  }
}

/** The checks of a kind that has no members: one row each if members are needed. Says whether any could bind. */
function addAbsent(builder: ResultBuilder, run: Run, sheet: Sheet, checks: readonly [Check, Decision][]): boolean {
  const blank = run.subject(sheet.kind, { id: run.root.id, inputs: {} });
  const rows = checks
    .map(([check, decision]) => judge(blank, check, decision).row)
    .filter(({ status }) => status !== "not-applicable");
  for (const { name, subject, clause, title, topic, missing = [] } of sheet.kind.needed ? rows : []) {
    const others = missing.filter((each) => !sheet.kind.inputs.has(each));
    builder.checks.push({
      name,
      subject,
      clause,
      title,
      topic,
      ...stopFields(missingInput("").needing([sheet.kind.list, ...others])),
    });
  }
  return rows.length > 0;
}

async function addRows(builder: ResultBuilder, run: Run, wanted: (clause: Clause) => boolean): Promise<void> {
  const { program, ship } = run;
  const decide = decider(run.root);
  const unlisted: string[] = [];
  for (const sheet of program.sheets.values()) {
    const values = [];
    for (const definition of sheet.values.values()) {
      if (!definition.listed || !wanted(definition.clause)) continue;
      if ((await decide(program.conditions.get(definition.clause))).stop?.status !== "not-applicable")
        values.push(definition);
    }
    const checks: [Check, Decision][] = [];
    for (const check of sheet.checks.values())
      if (wanted(check.clause)) checks.push([check, await decide(check.applies)]);
    for (const subject of run.subjects(sheet.kind)) {
      for (const definition of values) {
        const { outcome } = subject.read(definition);
        if (!(outcome instanceof Stop) || outcome.status !== "not-applicable") addValue(builder, subject, definition);
      }
      for (const [check, decision] of checks) {
        const { row, marks } = judge(subject, check, decision);
        builder.checks.push(row);
        builder.rest(marks, subject.id);
      }
    }
    const absent =
      sheet !== program.root && run.members(sheet.kind).length === 0 && addAbsent(builder, run, sheet, checks);
    if (absent && !sheet.kind.needed && !Object.hasOwn(ship.lists, sheet.kind.list)) unlisted.push(sheet.kind.list);
  }
  if (unlisted.length > 0)
    builder.rest([{ kind: "assumption", text: `Not checked, since the ship lists none: ${unlisted.join(", ")}.` }]);
}

/** Every value and check of a ship, under the edition that binds it. */
export async function check(data: RuleData, ship: Ship, options: CheckOptions): Promise<Result> {
  const selection = selectEdition(data, options, ship);
  const builder = new ResultBuilder(selection);
  const root = data.vocabulary.root.id;
  const edition = data.edition(selection.rulebook, selection.amendments);
  if (selection.notHeld && !edition.clauses.some((clause) => reaches(selection, clause)))
    return builder.withoutEdition(root, ship.name);
  if (selection.notHeld) builder.lackEdition(root);
  const program = onDay(data.program(edition), selection.asOf);
  // A caller without types may give one topic bare.
  const topics = [options.only ?? []].flat();
  const wanted = topicFilter(program, topics);
  checkObligations(data, program, ship);
  await addRows(builder, new Run(program, ship), (clause) => wanted(clause) && reaches(selection, clause));
  const only = topics.length > 0 ? topics : undefined;
  // Nothing checked is not a pass, unless a narrowed check found all that it asked for.
  const settled = only
    ? builder.checks.length > 0 || (builder.values.length > 0 && builder.unresolved.length === 0)
    : builder.checks.some(({ status }) => status === "pass");
  const verdict = verdictOf(builder.checks);
  if (verdict !== "pass" || settled) return builder.finish(verdict, ship.name, only);
  builder.rest([{ kind: "note", text: "No check could be made of this ship, so there is nothing for it to pass." }]);
  return builder.finish("incomplete", ship.name, only);
}
