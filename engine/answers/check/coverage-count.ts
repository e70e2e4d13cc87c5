// Counts the checked members in each area that the rulebook strengthens.

import type { Clause } from "../../common/model.ts";
import { isNotApplicable, NoValue } from "../../common/no-value.ts";
import type { Inputs } from "../../interpreter/2-validate/ship/read.ts";
import { type Check, type Scope, type Variable, variableNamed } from "../../interpreter/4-compile/program.ts";
import { decide } from "../../interpreter/5-evaluate/applies.ts";
import { evaluateCheck } from "../../interpreter/5-evaluate/evaluate-check.ts";
import type { CheckResult, Status } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import type { Subject } from "../../interpreter/5-evaluate/subject.ts";
import type { Area, CoverageData, Layout, Match, Part, Peak, Placed } from "./coverage-data.ts";
import { readsValue } from "./inputs-read.ts";

/** One part of one area, and the members found there. */
export interface AreaPart {
  area: string;
  rule: Pick<Area, "title" | "absent_if">;
  layout?: Placed<Layout>;
  part: string;
  required: boolean;
  /** It is within the topics that were asked for. */
  wanted: boolean;
  /** The rulebook can check a member there. */
  checkable: boolean;
  counts(subject: Subject): boolean;
  listed: number;
  members: number;
}

/** The area parts that one kind of member can cover, and the checks that say whether a member does. */
interface Group {
  scope: Scope;
  /** Says whether a member needs strengthening. A peak has none. */
  strengthens?: Check;
  decides?: Check;
  apart?: boolean;
  areaParts: AreaPart[];
}

/** Which clauses a check includes. It is `narrowed` when only some topics were asked for. */
export interface CheckFilter {
  wanted(clause: Clause): boolean;
  narrowed: boolean;
}

/** The number of positions along the ship at which a load is tried, to find its peak. */
const TRIALS = 20;

/** Finds the areas that a ship needs checked, and counts the members in each as they are evaluated. */
export class CoverageCounter {
  readonly areaParts: AreaPart[] = [];
  /** Whether a strengthened member was checked. It is undefined where the topics have no such member. */
  anyChecked?: boolean;
  private readonly groups = new Map<Part | Peak, Group>();
  private readonly anywhere: { areaPart: AreaPart; scope: Scope; checks: Check[] }[] = [];
  private readonly run: Run;
  private readonly checkFilter: CheckFilter;

  constructor(coverageData: CoverageData, run: Run, checkFilter: CheckFilter) {
    this.run = run;
    this.checkFilter = checkFilter;
    const read = coverageData.layouts.filter((layout) => readsValue(run.program, layout.class));
    const given = read.filter((layout) => Object.hasOwn(run.ship.inputs, layout.class));
    for (const layout of given.length > 0 ? given : read.slice(0, 1))
      for (const [name, area] of Object.entries(layout.areas))
        for (const part of area.parts) this.addCell(layout, name, area, part, coverageData.parts.get(part) as Part);
    for (const [name, peak] of coverageData.peaks) this.addPeak(name, peak);
  }

  /** Counts a subject in the area parts where it lies. `rows` are its checks that are already evaluated. */
  count(subject: Subject, rows: readonly CheckResult[]): void {
    const statusOf = (check: Check): Status =>
      rows.find(({ name }) => name === check.name)?.status ?? this.status(subject, check);
    for (const { scope, strengthens, decides, apart, areaParts } of this.groups.values()) {
      if (scope.kind !== subject.kind || !decides) continue;
      if (strengthens && statusOf(strengthens) === "not-applicable") continue;
      const status = statusOf(decides);
      const decided = status === "pass" || status === "fail";
      if (strengthens && decided && !apart) this.anyChecked = true;
      for (const areaPart of areaParts) {
        if (!areaPart.counts(subject)) continue;
        areaPart.listed++;
        if (decided) areaPart.members++;
      }
    }
    for (const { areaPart, scope, checks } of this.anywhere) {
      if (scope.kind !== subject.kind || !areaPart.counts(subject)) continue;
      const statuses = checks.map(statusOf);
      if (statuses.some((status) => status !== "not-applicable")) areaPart.listed++;
      if (statuses.some((status) => status === "pass" || status === "fail")) areaPart.members++;
    }
  }

  private status(subject: Subject, check: Check): Status {
    return evaluateCheck(subject, check, decide(this.run.root, check.applies)).row.status;
  }

  /** A value of the edition, or an input that it reads. */
  private variable(scope: Scope, name: string): Variable | undefined {
    const variable = variableNamed(scope, name);
    return variable?.is === "input" && !this.run.program.used.has(variable) ? undefined : variable;
  }

  /** A test for each entry that the edition knows. */
  private tests(scope: Scope, match: Match = {}): ((subject: Subject) => boolean)[] {
    return Object.entries(match).flatMap(([name, wanted]) => {
      const variable = this.variable(scope, name);
      return variable ? (subject: Subject) => subject.read(variable).outcome === wanted : [];
    });
  }

  private trial(scope: Scope, inputs: Inputs): Subject {
    return this.run.subject(scope.kind, { id: "", inputs });
  }

  private addCell(layout: Placed<Layout>, name: string, area: Area, partName: string, part: Part): void {
    const { program, root } = this.run;
    const scope = program.scopes.get(part.for);
    if (!scope || !this.tests(program.root, area.only_if).every((test) => test(root))) return;
    if (part.strengthened_by === undefined) {
      this.addAnywhere({ area: name, rule: area, layout, part: partName }, scope, part);
      return;
    }
    const own = this.tests(scope, area.where);
    if (area.where && own.length === 0) return;
    const strengthens = scope.checks.get(part.strengthened_by);
    if (part.apart && !strengthens) return;
    const decides = part.checks
      .map((each) => scope.checks.get(each))
      .find((each) => each && this.checkFilter.wanted(each.clause));
    const place = area.within ?? name;
    const [located, also] = [
      this.locator(scope, layout, place),
      layout.also_in && this.variable(scope, layout.also_in),
    ];
    const [where, unless] = [[...own, ...this.tests(scope, part.where)], this.tests(scope, area.unless)];
    const checkable = Boolean(strengthens && located);
    const trial = (): Subject => this.trial(scope, { ...part.trial, [layout.named_by ?? ""]: place, ...area.where });
    const areaPart: AreaPart = {
      area: name,
      rule: area,
      layout,
      part: partName,
      required: !checkable || this.status(trial(), strengthens as Check) !== "not-applicable",
      wanted: decides !== undefined || !this.checkFilter.narrowed,
      checkable,
      counts: (subject) =>
        [located, also].some((variable) => variable && subject.read(variable).outcome === place) &&
        where.every((test) => test(subject)) &&
        !unless.some((test) => test(subject)),
      listed: 0,
      members: 0,
    };
    this.areaParts.push(areaPart);
    if (!strengthens) return;
    if (decides && !part.apart) this.anyChecked = false;
    const group = this.groups.get(part) ?? { scope, strengthens, decides, apart: part.apart, areaParts: [] };
    this.groups.set(part, group);
    group.areaParts.push(areaPart);
  }

  /** A kind of member of which the ship must list one, wherever it lies. A rulebook that has no check of it needs none. */
  private addAnywhere(named: Pick<AreaPart, "area" | "rule" | "layout" | "part">, scope: Scope, part: Part): void {
    const { root } = this.run;
    const all = part.checks.flatMap((name) => scope.checks.get(name) ?? []);
    // A ship with two kinds of class needs the member only once.
    if (all.length === 0 || this.anywhere.some(({ areaPart }) => areaPart.area === named.area)) return;
    const checks = all.filter(({ clause }) => this.checkFilter.wanted(clause));
    const where = this.tests(scope, part.where);
    const areaPart: AreaPart = {
      ...named,
      required: all.some(({ applies }) => !isNotApplicable(decide(root, applies).noValue)),
      wanted: checks.length > 0,
      checkable: true,
      counts: (subject) => where.every((test) => test(subject)),
      listed: 0,
      members: 0,
    };
    this.areaParts.push(areaPart);
    this.anywhere.push({ areaPart, scope, checks });
  }

  private locator(scope: Scope, { located_by: names = [] }: Layout, place: string): Variable | undefined {
    return names.map((name) => this.variable(scope, name)).find((variable) => variable?.type.choices?.includes(place));
  }

  private addPeak(name: string, peak: Peak): void {
    const { program, root } = this.run;
    const scope = program.scopes.get(peak.for);
    const [decides, value] = [scope?.checks.get(peak.check), scope?.values.get(peak.value)];
    if (!scope || !decides || !value) return;
    const load = (subject: Subject): number => {
      const { outcome } = subject.read(value);
      return outcome instanceof NoValue ? -1 : Math.abs(outcome as number);
    };
    const ends = peak.over
      .flatMap((input) => program.root.inputs.get(input) ?? [])
      .map((variable) => root.read(variable).outcome);
    const end = Number(ends.find((each) => typeof each === "number") ?? 0);
    const trials = Array.from({ length: TRIALS }, (_, step) =>
      this.trial(scope, { [peak.along]: (end * step) / TRIALS }),
    );
    const greatest = end > 0 ? Math.max(...trials.map(load)) : -1;
    const areaPart: AreaPart = {
      area: name,
      rule: peak,
      part: peak.for,
      required: this.status(this.trial(scope, {}), decides) !== "not-applicable",
      wanted: this.checkFilter.wanted(decides.clause),
      checkable: true,
      // While the load is unknown, a member is listed there, and undecided.
      counts: (subject) => greatest < 0 || load(subject) >= peak.share * greatest,
      listed: 0,
      members: 0,
    };
    this.areaParts.push(areaPart);
    this.groups.set(peak, { scope, decides, areaParts: [areaPart] });
  }
}
