// The numbers behind each picture, as plain data.

import { type Result, type Verdict, verdictOf } from "../../../engine/answers/result/index.ts";
import {
  type CheckResult,
  type RuleData,
  type Run,
  type Slot,
  type Subject,
  slotNamed,
  strictly,
} from "../../../engine/interpreter/index.ts";
import { groupBy } from "../text/layout.ts";
import { byUtilisation } from "../text/summary.ts";
import { type ChartRule, loadFigures, type ProfileRule, type RegionRule } from "./figures-schema.ts";

export interface Region extends RegionRule {
  /** Absent when no check binds a member of the region. */
  verdict?: Verdict;
  /** The check with the highest utilisation. */
  governing?: CheckResult;
}

export interface Profile extends ProfileRule {
  type: "profile";
  regions: Region[];
}

export interface Point {
  x: number;
  y: number;
}

export interface Series {
  title: string;
  unit?: string;
  members: (Point & { id: string })[];
  /** From trial members; empty in a bar chart. */
  curve: Point[];
}

export interface Chart {
  type: "chart";
  title: string;
  axis: string;
  panels: Series[][];
}

export type Figure = Profile | Chart;

const TRIALS = 200;

function numberOf(subject: Subject, slot: Slot | undefined): number | undefined {
  const outcome = slot && subject.read(slot).outcome;
  return typeof outcome === "number" ? outcome : undefined;
}

function profileOf(rule: ProfileRule, run: Run, { checks }: Result): Profile[] {
  const regionOf = new Map<string, unknown>();
  for (const kind of rule.for) {
    const sheet = run.program.sheets.get(kind);
    const slot = slotNamed(sheet, rule.value);
    if (sheet && slot)
      for (const member of run.subjects(sheet.kind)) regionOf.set(member.id, member.read(slot).outcome);
  }
  const binding = checks.filter(({ status }) => status !== "not-applicable" && status !== "manual");
  const byRegion = groupBy(binding, ({ subject }) => String(regionOf.get(subject)));
  const regions = rule.regions.map((region): Region => {
    const rows = byRegion.get(region.name);
    return rows ? { ...region, verdict: verdictOf(rows), governing: rows.toSorted(byUtilisation)[0] } : region;
  });
  return regions.some(({ verdict }) => verdict) ? [{ ...rule, type: "profile", regions }] : [];
}

function chartOf(rule: ChartRule, run: Run, { values }: Result): Chart[] {
  const sheet = run.program.sheets.get(rule.for);
  const along = sheet?.inputs.get(rule.along);
  if (!sheet || !along) return [];
  const positions = new Map([...run.subjects(sheet.kind)].map((member) => [member.id, numberOf(member, along)]));
  const ends = (rule.curve_to ?? []).flatMap((name) => numberOf(run.root, slotNamed(run.program.root, name)) ?? []);
  const evenly = ends.length > 0 ? Array.from({ length: TRIALS + 1 }, (_, i) => (Math.max(...ends) * i) / TRIALS) : [];
  const trials = [...new Set([...evenly, ...ends])]
    .sort((a, b) => a - b)
    .map((x) => ({ x, trial: run.subject(sheet.kind, { id: "trial", inputs: { [rule.along]: x } }) }));

  const seriesOf = (name: string): Series[] => {
    const definition = sheet.values.get(name);
    // The results decide what is drawn, so a clause that does not bind, or a topic left out, gets no picture.
    const members = values.flatMap(({ name: own, subject: id, value: y }) => {
      const x = own === name ? positions.get(id) : undefined;
      return x !== undefined && typeof y === "number" ? [{ id, x, y }] : [];
    });
    if (!definition || members.length === 0) return [];
    const curve = trials.flatMap(({ x, trial }) => {
      const y = numberOf(trial, definition);
      return y === undefined ? [] : [{ x, y }];
    });
    return [
      { title: definition.title ?? name, unit: definition.unit, members: members.sort((a, b) => a.x - b.x), curve },
    ];
  };
  const panels = rule.panels.map((names) => names.flatMap(seriesOf)).filter((panel) => panel.length > 0);
  const axis = [along.input.title, along.input.unit].filter((part) => part).join(", ");
  return panels.length > 0 ? [{ type: "chart", title: rule.title, axis, panels }] : [];
}

/** The pictures of a checked ship. `run` is that ship under the edition of `result`. */
export function figuresOf(data: RuleData, run: Run, result: Result): Figure[] {
  const files = strictly((problems) => loadFigures(data.source, problems));
  return [
    ...files.flatMap(({ profiles = [] }) => profiles.flatMap((rule) => profileOf(rule, run, result))),
    ...files.flatMap(({ charts = [] }) => charts.flatMap((rule) => chartOf(rule, run, result))),
  ];
}
