// What the second edition makes of one member, or of the ship itself, that was built to the first.

import { inUnit, NoValue, type Outcome } from "../../../engine/common/index.ts";
import {
  type CheckResult,
  type Definition,
  evaluateCheck,
  type Inputs,
  type Subject,
} from "../../../engine/interpreter/index.ts";
import { type Both, both, type Tracer } from "../causes.ts";
import type { ChangedPart } from "../changed-parts.ts";
import { sameOutcome } from "../replay.ts";
import { type Built, familyOf, type MemberSizer } from "./build.ts";
import type { CheckPlan, KindPlan, ValuePlan } from "./plan.ts";
import type { ApplicableChecks } from "./sizing.ts";
import type { Finding, Tally } from "./tally.ts";

/** What the members of one kind on one ship have in common. */
export interface KindOnShip {
  kind: KindPlan;
  sizers: Both<MemberSizer>;
  applicableChecks: Both<ApplicableChecks>;
  /** The values, each with its definition in the editions in which its clause can apply to the ship. */
  values: [ValuePlan, Both<Definition | undefined>][];
  tracer: Tracer;
}

/** A result that has moved, and how to find out why. */
export interface Move {
  under: readonly ChangedPart[];
  /** The same for all moves of one result between the same two statuses. */
  sort: string;
  figures: string;
  subjects: Both<Subject>;
  causes(): readonly string[];
}

export interface Compared {
  findings: Finding[];
  anew?: Built["anew"];
}

type Rows = Both<CheckResult | undefined>;

const ABSENT = new NoValue("not-applicable", "");
const APPLIES = "applies";
const CHECK_PARTS = ["when", "required", "actual", "holds"] as const;

const stateOf = (outcome: Outcome): string =>
  outcome instanceof NoValue ? outcome.status : typeof outcome === "number" ? APPLIES : String(outcome);

const figuresOf = (outcomes: Both<Outcome>): string =>
  outcomes.map((each) => (typeof each === "number" ? Math.abs(each) : stateOf(each))).join();

const clauseIds = (rules: Both<{ clause: { id: string } } | undefined>): string[] =>
  rules.flatMap((rule) => rule?.clause.id ?? []);

/** A check applies if it has a requirement, even where the invented ship has nothing to compare with it. */
function standingOf(row?: CheckResult): string {
  const { status = "not-applicable", required } = row ?? {};
  return status === "pass" || status === "fail" || (status === "missing-input" && required !== undefined)
    ? APPLIES
    : status;
}

const failsAnew = (rows: Rows): boolean => rows[0]?.status === "pass" && rows[1]?.status === "fail";

/** Positive if a check comes nearer to failing, and negative if it moves away from that. */
function directionOf(rows: Rows): number {
  if (failsAnew(rows)) return 1;
  const { 0: old, 1: fresh } = rows;
  if (old?.status !== "pass" || fresh?.status !== "pass") return 0;
  const [before, after] = [old.utilisation ?? 0, fresh.utilisation ?? 0];
  return sameOutcome(before, after) ? 0 : after - before;
}

class MemberComparison implements Compared {
  readonly findings: Finding[] = [];
  anew: Built["anew"];
  private readonly context: KindOnShip;
  private readonly member: Built;
  private readonly moves: Move[];
  private subjects: Both<Subject>;
  private rows: Map<string, Rows>;
  /** The member under the second edition, in its new size. */
  private resized: Subject | undefined;
  /** The values that have moved, by their figures. */
  private readonly movedValues = new Map<string, Tally>();

  constructor(context: KindOnShip, member: Built, moves: Move[]) {
    this.context = context;
    this.member = member;
    this.moves = moves;
    const { kind, sizers, applicableChecks } = context;
    const family = familyOf(kind, member);
    const subjectOf = (side: 0 | 1, inputs: Inputs): Subject =>
      sizers[side].run.subject(kind.subject.kind, { id: member.id, inputs }, side === 1 ? family : undefined);
    this.subjects = both((side) => subjectOf(side, member.inputs));
    this.rows = this.checkRows();

    const differs = (rows?: Rows): boolean =>
      rows !== undefined && (rows[0]?.status !== rows[1]?.status || directionOf(rows) !== 0);
    if (
      member.source?.anew ||
      kind.ladders.some(({ ladder }) => ladder.checks.some((name) => differs(this.rows.get(name))))
    )
      this.anew = sizers[1].size(
        kind,
        applicableChecks[1],
        member,
        (member.source?.anew ?? member.source)?.inputs,
        family,
      );
    this.compareSizes();
    if (!this.anew) return;
    const rebuilt = { ...member.inputs, ...this.anew.inputs };
    this.resized = subjectOf(1, rebuilt);
    // A member that only the second edition calls for has no other size than the one that it gets there.
    if (member.rungs.length > 0 && member.rungs.every((rung) => rung === undefined)) {
      this.subjects = [subjectOf(0, rebuilt), this.resized];
      this.rows = this.checkRows();
    }
  }

  compareValue({ tally, rules, under }: ValuePlan, applying: Both<Definition | undefined>): void {
    const outcomes = this.outcomesOf(applying, applying[0]?.unit, applying[1]?.unit);
    if (!this.record(tally, outcomes)) return;
    const { subjects, context } = this;
    const causes = (): string[] => [
      ...(applying.every((each) => each) ? [] : clauseIds(rules)),
      ...context.tracer.value(subjects, rules),
    ];
    tally.offerPeak(outcomes, causes);
    this.movedValues.set(this.noteMove(tally.named.name, under, outcomes, causes), tally);
  }

  compareCheck({ name, tallies, rules, under }: CheckPlan): void {
    const { subjects, context, findings } = this;
    const rows = this.rows.get(name) as Rows;
    const partOf = (part: (typeof CHECK_PARTS)[number]): Both<Definition | undefined> => [
      rules[0]?.[part],
      rules[1]?.[part],
    ];
    const [from, to] = [standingOf(rows[0]), standingOf(rows[1])];
    const isUnknown = from === "missing-input" || to === "missing-input" || (from === to && to !== APPLIES);
    if (isUnknown) findings.push({ tally: tallies.check });
    else if (from !== to) findings.push({ tally: tallies.check, from, to });
    else findings.push({ tally: tallies.check, before: 1, after: 1, fails: failsAnew(rows) });
    if (!isUnknown && (from !== to || rows[0]?.status !== rows[1]?.status)) {
      const causes = (): string[] => [
        ...clauseIds(rules),
        ...CHECK_PARTS.flatMap((part) => context.tracer.value(subjects, partOf(part))),
      ];
      // The figures of a check's status say too little to tell two moves apart.
      this.noteMove(name, under, [from, String(rows[1]?.status)], causes, this.member.id);
    }
    for (const side of ["required", "actual"] as const) {
      const tally = tallies[side];
      if (isUnknown || from !== to) {
        findings.push({ tally });
        continue;
      }
      const outcomes = this.outcomesOf(partOf(side), rules[0]?.rule.unit, rules[1]?.rule.unit);
      if (!this.record(tally, outcomes)) continue;
      const causes = (): string[] => context.tracer.value(subjects, partOf(side));
      tally.offerPeak(outcomes, causes);
      const value = this.movedValues.get(this.noteMove(name, under, outcomes, causes));
      if (value) value.requirement = true;
      else tally.unique = true;
    }
  }

  private checkRows(): Map<string, Rows> {
    const { kind, applicableChecks } = this.context;
    const rowOf = (name: string, side: 0 | 1): CheckResult | undefined => {
      const gate = applicableChecks[side].get(name);
      return gate && evaluateCheck(this.subjects[side], gate[0], gate[1]).row;
    };
    return new Map(kind.checks.map(({ name }) => [name, [rowOf(name, 0), rowOf(name, 1)]]));
  }

  private compareSizes(): void {
    const { member, findings, context } = this;
    const { source } = member;
    const anew = this.anew ?? member;
    for (const [index, { ladder, tally }] of context.kind.ladders.entries()) {
      findings.push({ tally });
      if (member.rungs[index] === undefined) continue;
      const linked = ladder.steel
        ? context.kind.follows?.plan.ladders.find((each) => each.ladder.steel)?.ladder
        : undefined;
      const amountOf = (own: Inputs, other?: Inputs): number | undefined => {
        const [amount, more] = [ladder.measure(own), linked ? other && linked.measure(other) : 0];
        return amount === undefined || more === undefined ? undefined : amount + more;
      };
      const before = amountOf(member.inputs, source?.inputs);
      if (before === undefined) continue;
      const after = this.anew ? amountOf(anew.inputs, (source?.anew ?? source)?.inputs) : before;
      const checked = ladder.checks.map((name) => this.rows.get(name)).filter((rows) => rows !== undefined);
      const directions = sameOutcome(before, after) ? checked.map(directionOf) : [];
      const fails = checked.some(failsAnew);
      if (after !== undefined && anew.rungs[index] !== undefined)
        findings.push({
          tally,
          before,
          after,
          direction: Math.max(0, ...directions) || Math.min(0, ...directions),
          fails,
        });
      else if (fails) findings.push({ tally, from: APPLIES, to: "fail" });
    }
  }

  private outcomesOf(
    { 0: old, 1: fresh }: Both<Definition | undefined>,
    oldUnit?: string,
    newUnit?: string,
  ): Both<Outcome> {
    const before = old ? this.subjects[0].read(old).outcome : ABSENT;
    const after = fresh ? this.subjects[1].read(fresh).outcome : ABSENT;
    // A member that is now far too small may leave a requirement without a value, just where it rises most.
    const isLost = typeof before === "number" && after instanceof NoValue && after.status !== "not-applicable";
    return [
      inUnit(before, oldUnit, newUnit),
      isLost && this.resized && fresh ? this.resized.read(fresh).outcome : after,
    ];
  }

  /** Adds the finding for one result, and says whether it has moved. A missing input counts only beside a number. */
  private record(tally: Tally, { 0: before, 1: after }: Both<Outcome>): boolean {
    const [from, to] = [stateOf(before), stateOf(after)];
    const isLacking = (from === "missing-input" && to !== APPLIES) || (to === "missing-input" && from !== APPLIES);
    const hasMoved = !isLacking && !sameOutcome(before, after);
    if (typeof before === "number" && typeof after === "number" && (before !== 0 || !hasMoved))
      this.findings.push({ tally, before, after });
    else if (hasMoved)
      this.findings.push({
        tally,
        from: before === 0 ? "0" : from,
        to,
        after: typeof after === "number" ? after : undefined,
      });
    else this.findings.push({ tally });
    return hasMoved;
  }

  /** Adds a move to be traced, and returns its figures. */
  private noteMove(
    name: string,
    under: readonly ChangedPart[],
    outcomes: Both<Outcome>,
    causes: Move["causes"],
    figures = figuresOf(outcomes),
  ): string {
    const sort = `${this.context.kind.subject.kind.id} ${name} ${stateOf(outcomes[0])} ${stateOf(outcomes[1])}`;
    this.moves.push({ under, sort, figures, subjects: this.subjects, causes });
    return figures;
  }
}

/** Compares one member under the two editions, and sizes it anew if that is needed. What has moved is added to `moves`. */
export function compareMember(context: KindOnShip, member: Built, moves: Move[]): Compared {
  const comparison = new MemberComparison(context, member, moves);
  for (const [plan, applying] of context.values) comparison.compareValue(plan, applying);
  for (const plan of context.kind.checks) comparison.compareCheck(plan);
  return { findings: comparison.findings, anew: comparison.anew };
}
