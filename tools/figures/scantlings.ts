// The scantling table as plain data: the governing member of each kind in each hull area.

import { governingChecks, type Result, type Verdict, verdictOf } from "../../engine/answers/result/index.ts";
import { groupBy, type Value } from "../../engine/common/index.ts";
import { type CheckResult, inFull, type RuleData, type Run, type Subject } from "../../engine/interpreter/index.ts";
import { areaFinder } from "../design/hull/zones.ts";
import { designationOf } from "../design/index.ts";
import { type Extent, extentsOf } from "./extents.ts";
import { firstNumber } from "./numbers.ts";
import { summaryRules } from "./schema.ts";
import type { ScantlingRule } from "./summary-schema.ts";

export interface ScantlingRow {
  id: string;
  /** What kind of member it is: "Plate", "Frame", "stringer". */
  title: string;
  /** How many members of that kind the area has. */
  among: number;
  /** In m. */
  patch?: [width: number, height: number];
  /** In kN/m². */
  pressure?: number;
  spacing?: number;
  span?: number;
  /** As a yard writes it: "17.5 mm", "HP 280x12". */
  size: string;
  figures: { symbol: string; row: CheckResult }[];
  grade: { fitted?: Value; required?: Value };
  utilisation?: number;
  /** Of all the member's checks. */
  verdict: Verdict;
}

export interface ScantlingArea {
  /** Absent for the members that the rules cannot place. */
  area?: string;
  title: string;
  extent?: Extent;
  rows: ScantlingRow[];
}

type MemberRule = ScantlingRule["members"][string];

const SEVERITY: Readonly<Record<Verdict, number>> = { fail: 2, incomplete: 1, pass: 0 };

function rowOf(
  rule: ScantlingRule,
  own: MemberRule,
  member: Subject,
  checks: readonly CheckResult[],
  among: number,
): ScantlingRow {
  const [width, height] = rule.patch.map((name) => firstNumber(member, [name]));
  const inputs = inFull(member.kind, member.inputs);
  return {
    id: member.id,
    title: String(inputs[own.each ?? ""] ?? own.title),
    among,
    patch: width === undefined || height === undefined ? undefined : [width, height],
    pressure: firstNumber(member, [rule.pressure]),
    spacing: firstNumber(member, [rule.spacing]),
    span: firstNumber(member, [rule.span]),
    size: designationOf(member.kind, own.size, inputs),
    figures: Object.entries(own.checks).flatMap(([name, symbol]) =>
      checks.filter((row) => row.name === name && row.required !== undefined).map((row) => ({ symbol, row })),
    ),
    grade: {
      fitted: inputs[rule.grade.input],
      required: checks.find(({ name }) => name === rule.grade.check)?.required,
    },
    utilisation: governingChecks(checks.filter(({ name, status }) => name in own.checks || status === "fail"))[0]
      ?.utilisation,
    verdict: verdictOf(checks),
  };
}

/**
 * Takes a ship under one edition, and the result of checking it. Returns the areas in the order of the coverage. The
 * governing member is one that fails, else one that is undecided, and among those the one with the highest utilisation.
 */
export function scantlingsOf(data: RuleData, run: Run, { checks, coverage }: Result): ScantlingArea[] {
  const rule = summaryRules(data).scantlings;
  if (!rule || !coverage) return [];
  const applying = checks.filter(({ status }) => status !== "not-applicable" && status !== "manual");
  const checksOf = groupBy(applying, ({ subject }) => subject);
  const rows = Object.entries(rule.members).flatMap(([kind, own]) => {
    const scope = run.program.scopes.get(kind);
    if (!scope) return [];
    const areaOf = areaFinder(data, run, coverage, kind);
    const members = run.members(scope.kind).flatMap((member) => {
      const rows = checksOf.get(member.id) ?? [];
      const main = rows.filter(({ name }) => name in own.checks);
      if (main.length === 0) return [];
      const area = areaOf(run.subject(scope.kind, member));
      return {
        member,
        rows,
        area,
        severity: SEVERITY[verdictOf(rows)],
        use: governingChecks(main)[0]?.utilisation ?? 0,
      };
    });
    return [...groupBy(members, ({ area, member }) => `${area} ${member.inputs[own.each ?? ""]}`).values()].map(
      (alike) => {
        const worst = alike.reduce((a, b) => ((b.severity - a.severity || b.use - a.use) > 0 ? b : a));
        return {
          area: worst.area,
          row: rowOf(rule, own, run.subject(scope.kind, worst.member), worst.rows, alike.length),
        };
      },
    );
  });
  const extents = rows.length > 0 ? extentsOf(data, run, coverage, rule) : undefined;
  return [...coverage.areas, { area: undefined, title: "Members whose area is not known" }].flatMap(
    ({ area, title }) => {
      const own = rows.filter((each) => each.area === area).map(({ row }) => row);
      return own.length > 0 ? { area, title, extent: extents?.get(area ?? ""), rows: own } : [];
    },
  );
}
