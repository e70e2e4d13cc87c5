// The numbers behind each picture, as plain data.

import { byUtilisation, type Result, type Verdict, verdictOf } from "../../engine/answers/result/index.ts";
import { formatUtilisation, groupBy } from "../../engine/common/index.ts";
import {
  type CheckResult,
  type RuleData,
  type Run,
  type Subject,
  strictly,
  type Variable,
  variableNamed,
} from "../../engine/interpreter/index.ts";
import { type HullFigure, hullFigure } from "./hull.ts";
import { type ChartRule, loadFigures, type ProfileRule, type RegionRule, type SketchRule } from "./schema.ts";

export interface Region extends RegionRule {
  /** Absent when no check applies to a member of the region. */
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

export interface Sketch {
  id: string;
  shape?: string;
  web: [height: number, thickness: number];
  flange?: [width: number, thickness: number];
  plate?: number;
  angle?: number;
  /** Its closest check, with the utilisation. */
  governing: string;
  fails: boolean;
}

export interface Sketches {
  type: "sketches";
  title: string;
  sketches: Sketch[];
}

export type Figure = HullFigure | Profile | Chart | Sketches;

const TRIALS = 200;

function numberOf(subject: Subject, variable: Variable | undefined): number | undefined {
  const outcome = variable && subject.read(variable).outcome;
  return typeof outcome === "number" ? outcome : undefined;
}

function profileOf(rule: ProfileRule, run: Run, { checks }: Result): Profile[] {
  const regionOf = new Map<string, unknown>();
  for (const kind of rule.for) {
    const scope = run.program.scopes.get(kind);
    const variable = variableNamed(scope, rule.value);
    if (scope && variable)
      for (const member of run.subjects(scope.kind)) regionOf.set(member.id, member.read(variable).outcome);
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
  const scope = run.program.scopes.get(rule.for);
  const along = scope?.inputs.get(rule.along);
  if (!scope || !along) return [];
  const positions = new Map(Array.from(run.subjects(scope.kind), (member) => [member.id, numberOf(member, along)]));
  const ends = (rule.curve_to ?? []).flatMap((name) => numberOf(run.root, variableNamed(run.program.root, name)) ?? []);
  const evenly = ends.length > 0 ? Array.from({ length: TRIALS + 1 }, (_, i) => (Math.max(...ends) * i) / TRIALS) : [];
  const trials = [...new Set([...evenly, ...ends])]
    .sort((a, b) => a - b)
    .map((x) => ({ x, trial: run.subject(scope.kind, { id: "trial", inputs: { [rule.along]: x } }) }));

  const seriesOf = (name: string): Series[] => {
    const definition = scope.values.get(name);
    // The results decide what is drawn, so a clause that does not apply, or a topic left out, gets no picture.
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

function sketchesOf(rule: SketchRule, run: Run, { checks }: Result): Sketches[] {
  const scope = run.program.scopes.get(rule.for);
  if (!scope) return [];
  const memberOf = (id: string): Subject => run.subjectWithId(scope.kind, id) as Subject;
  const read = (id: string, name = ""): unknown => {
    const variable = variableNamed(scope, name);
    return variable && memberOf(id).read(variable).outcome;
  };
  const measured = checks
    .filter(
      ({ subject, utilisation, fields }) =>
        utilisation !== undefined && !fields && run.positionOf(scope.kind, subject) !== undefined,
    )
    .sort(byUtilisation);
  const firsts = (key: (row: CheckResult) => string): CheckResult[] =>
    [...groupBy(measured, key).values()].flatMap((rows) => rows.slice(0, 1));
  const ids = new Set(
    [...firsts(({ name }) => name), ...firsts(({ subject }) => String(read(subject, rule.by)))].map(
      ({ subject }) => subject,
    ),
  );
  const sketches = firsts(({ subject }) => subject).flatMap(
    ({ subject: id, title, name, status, utilisation = 0 }): Sketch[] => {
      if (!ids.has(id)) return [];
      const size = (input?: string): number | undefined => numberOf(memberOf(id), variableNamed(scope, input ?? ""));
      const [height, thickness, width, top] = [...rule.web, ...rule.flange].map(size);
      const shape = [read(id, rule.shape)].find((each) => typeof each === "string");
      if (!height || !thickness) return [];
      const flange: Sketch["flange"] = width && top && shape !== "flat" ? [width, top] : undefined;
      const governing = `${formatUtilisation(utilisation)} ${status === "fail" ? "✗" : "✓"} ${title ?? name}`;
      return [
        {
          id,
          shape,
          web: [height, thickness],
          flange,
          plate: size(rule.plate),
          angle: size(rule.angle),
          governing,
          fails: status === "fail",
        },
      ];
    },
  );
  return sketches.length > 0 ? [{ type: "sketches", title: rule.title, sketches }] : [];
}

/** The pictures of a checked ship. `run` is that ship under the edition of `result`. */
export function figuresOf(data: RuleData, run: Run, result: Result): Figure[] {
  const files = strictly((problems) => loadFigures(data.source, problems));
  const hull = hullFigure(data, run, result);
  // The true hull takes the place of the schematic, where the areas could be laid on it.
  const schematics = hull[0]?.zones.length ? [] : files.flatMap(({ profiles = [] }) => profiles);
  return [
    ...hull,
    ...schematics.flatMap((rule) => profileOf(rule, run, result)),
    ...files.flatMap(({ charts = [] }) => charts.flatMap((rule) => chartOf(rule, run, result))),
    ...files.flatMap(({ sketches = [] }) => sketches.flatMap((rule) => sketchesOf(rule, run, result))),
  ];
}
