// The least members that comply. What is varied and minimised is data: see docs/design.md.

import { checkEach, combine, splitRules } from "../../engine/answers/check/index.ts";
import { type Result, reachOfCheck, verdictOf } from "../../engine/answers/result/index.ts";
import { groupBy, usageError } from "../../engine/common/index.ts";
import type { CheckResult, Kind, Locate, Member, RuleData, Ship, Status } from "../../engine/interpreter/index.ts";
import {
  type EditionOptions,
  Run,
  selectEdition,
  selectedProgram,
  withoutStale,
} from "../../engine/interpreter/index.ts";
import { editionOf, remark, remarksOf } from "./basis.ts";
import { type Catalogue, catalogueCandidates, catalogueSizing, sizeInputs } from "./candidates.ts";
import { DESIGN_FOLDER, type Design, loadDesign } from "./load.ts";
import { without } from "./records.ts";
import { type MemberSelection, selectionWarnings, selectMembers, sizingChecks } from "./selection.ts";
import { type Outcome, type SizingJob, sizeKind } from "./size-kind.ts";
import type { SizedMember, SizeResult, SizeStatus } from "./sized.ts";
import { someOf } from "./some-of.ts";
import { staleUpdates } from "./stale.ts";
import { remarksOn } from "./warnings.ts";

export interface SizeOptions extends EditionOptions, MemberSelection {
  /** Replaces the default ranges of the kind that takes a catalogue. */
  catalogue?: Catalogue;
  /** Finds a row's position and field in the catalogue's file, for messages. */
  locateInCatalogue?: Locate;
}

const COUNTS_AS: Readonly<Record<SizeStatus, Status>> = {
  sized: "pass",
  "not-needed": "pass",
  follows: "pass",
  "partly-sized": "missing-input",
  undecided: "missing-input",
  blocked: "fail",
};

/** Corrects a member's status by the full check of the sized ship, and notes which check governs. */
function confirm(row: SizedMember, rows: readonly CheckResult[]): void {
  if (!row.after) return;
  const used = rows.filter(({ utilisation }) => utilisation !== undefined);
  row.governing = used.sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0))[0];
  const unmet = rows.filter(({ status }) => status !== "pass" && status !== "not-applicable");
  const failed = unmet.filter(({ status }) => status === "fail");
  if (row.status === "partly-sized") row.unmet.push(...failed);
  else if (unmet.length > 0) Object.assign(row, { unmet, status: failed.length > 0 ? "blocked" : "partly-sized" });
}

function confirmAll({ design }: SizingJob, members: readonly SizedMember[], { checks }: Result): void {
  const rowsOf = groupBy(checks, ({ subject }) => subject);
  for (const member of members) {
    const own = sizingChecks(design.sizings.find(({ kind }) => kind.id === member.kind));
    confirm(member, rowsOf.get(member.id)?.filter(({ name }) => own.includes(name)) ?? []);
  }
}

/** The other checks that read the members, each with whether a new size can change its result. */
function rechecks(
  design: Design,
  run: Run,
  members: readonly SizedMember[],
  result: Result,
): { row: CheckResult; moves: boolean }[] {
  const varied = new Set([
    ...design.sizings.flatMap((each) =>
      [...sizeInputs(each), each.choose?.input].map((name) => `${each.kind.id} ${name}`),
    ),
    ...design.links.flatMap((link) => link.for.map((id) => `${id} ${link.input}`)),
  ]);
  const sized = design.sizings.map(({ kind }) => kind).filter((kind) => run.members(kind).length > 0);
  const { id: book } = run.program.edition.rulebook.manifest;
  const rowsOf = groupBy(
    result.checks.filter(({ rulebook = book }) => rulebook === book),
    ({ subject }) => subject,
  );
  const byId = new Map(members.map((member) => [member.id, member]));
  return [...run.program.scopes.values()].flatMap(({ kind, checks }) => {
    const own = sizingChecks(design.sizings.find((each) => each.kind === kind));
    const related = new Map<string, boolean>();
    for (const each of checks.values()) {
      const variables = each.rule.manual === undefined ? reachOfCheck(each) : [];
      const moves = variables.some((variable) => varied.has(`${variable.kind.id} ${variable.name}`));
      if (moves || variables.some((variable) => sized.includes(variable.kind))) related.set(each.name, moves);
    }
    return [...run.subjects(kind)].flatMap(({ id }) => {
      const [rows, member] = [rowsOf.get(id) ?? [], byId.get(id)];
      // The row of a member that was sized already reports its own checks.
      const told = member && member.status !== "not-needed" && member.status !== "follows" ? own : [];
      return rows
        .filter(
          ({ name, status, fields }) =>
            related.has(name) && !fields && !told.includes(name) && status !== "not-applicable",
        )
        .map((row) => ({ row, moves: related.get(row.name) === true }));
    });
  });
}

/** The contradictions among the inputs that the sizes depend on. */
function contradicted({ design, runs }: SizingJob, { checks }: Result): { row: CheckResult; moves: boolean }[] {
  const sized = design.sizings.flatMap((sizing) =>
    runs.flatMap(({ program }) =>
      sizingChecks(sizing).flatMap((name) => program.scopes.get(sizing.kind.id)?.checks.get(name) ?? []),
    ),
  );
  const read = new Set([...new Set(sized.flatMap(reachOfCheck))].map(({ kind, name }) => `${kind.list} ${name}`));
  return checks
    .filter(({ fields }) => fields?.some(({ path, name }) => read.has(`${path.length > 1 ? path[0] : ""} ${name}`)))
    .map((row) => ({ row, moves: true }));
}

/**
 * Sizes one kind of member, and drops what that puts out of date. A member that kept its size because of a typed result
 * may lose that result, and then the kind is sized again with that member included.
 */
function sizeStep(job: SizingJob, kind: Kind, before: Ship): { outcomes: Outcome[]; ship: Ship } {
  const outcomes = sizeKind(job, kind, before);
  const withMembers = (ship: Ship, members: Member[]): Ship => ({
    ...ship,
    lists: { ...ship.lists, [kind.list]: members },
  });
  const ship = withoutStale(
    job.data.vocabulary,
    before,
    withMembers(
      before,
      outcomes.map(({ member }) => member),
    ),
  );
  const typed = job.design.sizings.find((each) => each.kind === kind)?.settle?.unless_given ?? [];
  const given = before.lists[kind.list] ?? [];
  const lost = given.map(({ inputs }, index) =>
    typed.filter((name) => name in inputs && !(name in (ship.lists[kind.list]?.[index]?.inputs ?? {}))),
  );
  if (lost.every(({ length }) => length === 0)) return { outcomes, ship };
  const members = given.map(({ id, inputs }, index) => ({ id, inputs: without(inputs, lost[index] ?? []) }));
  return sizeStep(job, kind, withMembers(ship, members));
}

/** Takes a ship and its rules. Returns the least size of each member, and the checks of the ship with those sizes. */
export async function size(data: RuleData, ship: Ship, options: SizeOptions): Promise<SizeResult> {
  const design = loadDesign(data);
  if (design.sizings.length === 0)
    throw usageError("missing-field", `${DESIGN_FOLDER}/ declares no "sizing", so nothing can be sized. Add it.`);
  const listed = options.catalogue && catalogueSizing(design);
  const catalogue = listed && {
    sizing: listed,
    candidates: catalogueCandidates(data, listed, options.catalogue ?? [], options.locateInCatalogue, ship),
  };
  const runs = splitRules(data, options.rules).map(
    (rules) => new Run(selectedProgram(data, selectEdition(data, { ...options, rules }, ship)), ship),
  );
  const selected = await selectMembers(data, design, ship, options);
  const job: SizingJob = { data, design, runs, run: runs[0] as Run, catalogue, selected };
  const linked = design.links.flatMap((link) => link.for.map((id) => data.vocabulary.kinds.get(id) as Kind));
  const outcomes = new Map<Kind, Outcome[]>();
  let sized = ship;
  for (const kind of new Set([...design.sizings.map((each) => each.kind), ...linked])) {
    if (job.run.members(kind).length === 0) continue;
    const step = sizeStep(job, kind, sized);
    outcomes.set(kind, step.outcomes);
    sized = step.ship;
  }
  const members = [...outcomes.values()].flatMap((done) => done.flatMap(({ row }) => row ?? []));
  // What sizing has put out of date gets remarks of its own below.
  const result = combine(
    await checkEach(data, { ...sized, assumed: ship.assumed }, { rules: options.rules, asOf: options.asOf }),
  );
  confirmAll(job, members, result);
  const others = [...runs.flatMap((run) => rechecks(design, run, members, result)), ...contradicted(job, result)];
  const [links, stale] = [remarksOn(job, outcomes), staleUpdates(runs, sized)];
  const warnings = [...links.warnings, ...stale.warnings];
  const assumptions = [...links.assumptions, ...stale.assumptions];
  const triers = catalogue ? design.sizings.filter((each) => each.tries_catalogue).map(({ kind }) => kind.id) : [];
  const outside = members.filter(
    ({ kind, after, catalogue_id: id }) => triers.includes(kind) && after && id === undefined,
  );
  if (outside.length > 0)
    warnings.push(
      `${someOf(outside.map(({ id }) => id))}: nothing in the catalogue passes, so the size is not from it.`,
    );
  if (selected) warnings.push(...selectionWarnings(job, selected, members, options));
  else if (members.length === 0)
    warnings.push(
      `There is nothing to size: the ship lists no ${design.sizings.map(({ kind }) => kind.list).join(" or ")}.`,
    );
  const counted = [
    ...members.flatMap(({ status, unmet }) => [{ status: COUNTS_AS[status] }, ...unmet]),
    ...others.filter(({ row, moves }) => moves || row.status === "fail").map(({ row }) => row),
  ];
  const verdict = verdictOf(counted);
  // When only the failing members are asked for and there are none, the checks of the others decide.
  const hasAnswer =
    options.failing && selected?.size === 0 ? counted.length > 0 : members.some(({ status }) => status === "sized");
  const updated = new Map(stale.updates.map(({ id, changes }) => [id, changes]));
  for (const member of members) Object.assign(member.changes, updated.get(member.id));
  const ids = new Set(members.map(({ id }) => id));
  const remarks = result.remarks.filter(({ subjects }) => subjects.length === 0 || subjects.some((id) => ids.has(id)));
  return {
    ...editionOf(result),
    ship: result.ship,
    verdict: verdict === "pass" && !hasAnswer ? "incomplete" : verdict,
    ship_verdict: result.verdict,
    coverage: result.coverage,
    members,
    updates: stale.updates.filter(({ id }) => !ids.has(id)),
    checks: others.map(({ row }) => row),
    still_failing: result.checks.filter(({ status }) => status === "fail"),
    warnings,
    ...remarksOf([
      ...assumptions.map((text) => remark("assumption", text)),
      ...design.notes.map((text) => remark("note", text)),
      ...remarks,
    ]),
  };
}
