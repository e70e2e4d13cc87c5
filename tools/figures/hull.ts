// The numbers behind the picture of a hull form, as plain data. Lengths are in metres, and x runs from the aft end.

import { byUtilisation, type Result, type Verdict, verdictOf } from "../../engine/answers/result/index.ts";
import { groupBy } from "../../engine/common/index.ts";
import type { CheckResult, RuleData, Run } from "../../engine/interpreter/index.ts";
import { hullOf, type Patch, shellOf, zoningOf } from "../design/hull/zones.ts";
import { endOf, outlineAt, startOf } from "../files/hull/geometry/outline.ts";
import type { Waterline } from "../files/hull/geometry/waterline.ts";
import type { Hull } from "../files/hull/hull.ts";
import { middles } from "../files/hull/mesh.ts";

export type Pair = [number, number];

/** A shape as upright slices, from aft forward: each its x, and its least and greatest height or half-breadth. */
export type Band = [x: number, from: number, to: number][];

export interface Zone {
  name: string;
  title: string;
  strengthened: boolean;
  /** The parts that it lacks. */
  gaps: string[];
  verdict?: Verdict;
  governing?: CheckResult;
  profile: Band[];
  plan: Band[];
}

export interface HullFigure {
  type: "hull";
  title: string;
  source: string;
  profile: Band[];
  waterlines: { name: string; height: number; points: Pair[] }[];
  zones: Zone[];
  stations: { id: string; at: Pair; angles: unknown[] }[];
  members: { id: string; kind: string; at: Pair; verdict?: Verdict }[];
}

const SECTIONS = 280;
const MOST_MEMBERS = 2000;
const profiles = new WeakMap<Hull, Slice[]>();

type Slice = Pick<Patch, "slice" | "x"> & { range: Pair };

/** Joins the slices that follow and touch each other. Where a shape forks, as at a bulb, each arm is a band of its own. */
function bandsOf(slices: readonly Slice[], origin: number, slack: number): Band[] {
  const bySlice = groupBy(slices, ({ slice }) => String(slice));
  const touching = ({ slice, range: [from, to] }: Slice, step: number): Slice[] =>
    (bySlice.get(String(slice + step)) ?? []).filter(({ range }) => range[0] <= to + slack && from <= range[1] + slack);
  const chains: Slice[][] = [];
  for (const next of slices) {
    const [before, other] = touching(next, -1);
    const chain = before && !other && touching(before, 1).length === 1 && chains.find((each) => each.at(-1) === before);
    if (chain) chain.push(next);
    else chains.push([next]);
  }
  return chains.map((chain) => {
    const [first, last] = [chain[0], chain.at(-1)] as [Slice, Slice];
    const inner = chain.map(({ x, range }): Band[number] => [(x[0] + x[1]) / 2 - origin, ...range]);
    return [[first.x[0] - origin, ...first.range], ...inner, [last.x[1] - origin, ...last.range]];
  });
}

function profileOf(hull: Hull): Slice[] {
  const { body } = hull;
  const half = body.length / SECTIONS / 2;
  const slices =
    profiles.get(hull) ??
    middles(...body.ends, SECTIONS).flatMap((x, slice) =>
      body.section(x).map((part): Slice => ({ slice, x: [x - half, x + half], range: [startOf(part), endOf(part)] })),
    );
  profiles.set(hull, slices);
  return slices;
}

function waterlineOf(name: string, { line, height }: Waterline, origin: number): HullFigure["waterlines"][number] {
  const [aft, fore] = [startOf(line), endOf(line)];
  const points = [aft, ...middles(aft, fore, SECTIONS), fore].map((x): Pair => [x - origin, outlineAt(line, x)]);
  return { name, height, points: [[aft - origin, 0], ...points, [fore - origin, 0]] };
}

/** None for a ship without a hull form. */
export function hullFigure(data: RuleData, run: Run, { checks, coverage }: Result): HullFigure[] {
  const measured = hullOf(run.ship);
  if (!measured) return [];
  const { hull, source, aftEnd: origin } = measured;
  const rowsOf = groupBy(
    checks.filter(({ status }) => status !== "not-applicable" && status !== "manual"),
    ({ subject }) => subject,
  );
  const { kinds } = shellOf(data);
  const zonings = kinds.map((kind) => coverage && zoningOf(data, run, coverage, kind));
  const listed = kinds.flatMap((kind, index) => {
    const scope = run.program.scopes.get(kind);
    return [...(scope ? run.subjects(scope.kind) : [])].map((member) => ({
      id: member.id,
      kind,
      inputs: member.inputs,
      area: zonings[index]?.areaOf(member),
      rows: rowsOf.get(member.id) ?? [],
    }));
  });
  const verdict = (rows: readonly CheckResult[]): Verdict | undefined =>
    rows.length > 0 ? verdictOf(rows) : undefined;
  const zones = (coverage?.areas ?? []).flatMap(({ area, title, strengthened, parts }): Zone[] => {
    const patches = zonings[0]?.patches.filter((patch) => patch.area === area) ?? [];
    const rows = listed.flatMap((member) => (member.area === area ? member.rows : []));
    const [profile = [], plan = []] = (["z", "y"] as const).map((axis) =>
      bandsOf(
        patches.map((patch) => ({ ...patch, range: patch[axis].toSorted((a, b) => a - b) as Pair })),
        origin,
        hull.body.length / 100,
      ),
    );
    const gaps = parts.filter(({ status }) => status === "gap").map(({ part }) => part);
    const standing = { verdict: verdict(rows), governing: rows.toSorted(byUtilisation)[0] };
    return patches.length > 0 ? [{ name: area, title, strengthened, gaps, ...standing, profile, plan }] : [];
  });
  const isRead = [...run.program.used].some(({ kind }) => kind.id === "station");
  const stations = [...(run.ship.lists.stations ?? []), ...(run.ship.lists.stern_stations ?? [])].flatMap(
    ({ id, inputs }) => {
      const x =
        inputs.x_from_stem === undefined
          ? origin + Number(inputs.x_from_aft)
          : hull.upper.stem - Number(inputs.x_from_stem);
      const angles = [inputs.waterline_angle, inputs.normal_frame_angle ?? inputs.measured_normal_frame_angle];
      return Number.isNaN(x) || !isRead ? [] : { id, at: [x - origin, outlineAt(hull.upper.line, x)] as Pair, angles };
    },
  );
  const members = listed
    .filter(({ inputs }) => inputs.x_from_aft !== undefined && inputs.height_above_base !== undefined)
    .map(({ id, kind, inputs, rows }) => ({
      id,
      kind,
      at: [inputs.x_from_aft, inputs.height_above_base] as Pair,
      verdict: verdict(rows),
    }))
    // Those that fail are drawn last, and are never left out.
    .sort((a, b) => Number(a.verdict === "fail") - Number(b.verdict === "fail"))
    .slice(-MOST_MEMBERS);
  const waterlines = [
    waterlineOf("UIWL", hull.upper, origin),
    ...(hull.lower ? [waterlineOf("LIWL", hull.lower, origin)] : []),
  ];
  const profile = bandsOf(profileOf(hull), origin, hull.body.length / 100);
  return [{ type: "hull", title: "The hull form", source, profile, waterlines, zones, stations, members }];
}
