// The rulebook's areas, laid on a measured shell. The rules are asked for the area of a trial member at many points,
// so this file does not need to know where an area ends.
import { loadCoverageData } from "../../../engine/answers/check/index.ts";
import type { Coverage } from "../../../engine/answers/result/index.ts";
import { usageError } from "../../../engine/common/index.ts";
import {
  type EditionOptions,
  type RuleData,
  Run,
  type Ship,
  type Subject,
  selectEdition,
  selectedProgram,
  variableNamed,
} from "../../../engine/interpreter/index.ts";
import { outlineAt } from "../../files/hull/geometry/outline.ts";
import type { Strip } from "../../files/hull/geometry/shell.ts";
import type { Hull } from "../../files/hull/hull.ts";
import { at, middles } from "../../files/hull/mesh.ts";
import { intervalOf } from "../../files/hull/read/curve.ts";
import { type HullMeasurement, placeInputs } from "../../files/hull/ship.ts";
import { DESIGN_FOLDER, loadDesign } from "../load.ts";
import type { Shell } from "./schema.ts";

type Layout = ReturnType<typeof loadCoverageData>["layouts"][number];

/** A stretch of one strip's girth that lies in one area. */
export interface Patch {
  area?: string;
  /** Counts the slices from aft. A strip that holds a boundary is sliced finer. */
  slice: number;
  x: [number, number];
  y: [number, number];
  z: [number, number];
  /** In m², on both sides. */
  shell: number;
}

/** The areas of one kind of member on one hull. */
export interface Zoning {
  shell: Shell;
  layout: Layout;
  /** The area that a member counts for, among those of the result's coverage. */
  areaOf(member: Subject): string | undefined;
  patches: Patch[];
  /** The rules could place every point: none needed an input that the ship lacks. */
  isWhole: boolean;
}

const SLICES = 4;
const HALVINGS = 8;

/** The last zoning of each kind. The workbench asks again at every keystroke, mostly with only a member changed. */
const latest = new WeakMap<Hull, Map<string, { basis: unknown[]; zoning: Zoning }>>();

/** Gives the design data that says how members lie on a shell. */
export function shellOf(data: RuleData): Shell {
  const { shell } = loadDesign(data).hull;
  if (shell) return shell;
  throw usageError(
    "missing-field",
    `${DESIGN_FOLDER}/ has no "shell", so no member can be laid on a hull form. Add it.`,
  );
}

/** Gives the ship under the edition that the options select for it. */
export const runOf = (data: RuleData, ship: Ship, options: EditionOptions): Run =>
  new Run(selectedProgram(data, selectEdition(data, options, ship)), ship);

/** Gives the areas in which the rules ask for a kind of member. */
export const strengthenedFor = ({ areas }: Coverage, kind: string): Coverage["areas"] =>
  areas.filter(({ parts }) =>
    parts.some(({ part, status }) => part === kind && status !== "not-required" && status !== "absent"),
  );

/** Gives the measured hull of a ship, if it has a hull form. */
export const hullOf = ({ measured }: Ship): HullMeasurement | undefined =>
  measured && "hull" in measured ? (measured as HullMeasurement) : undefined;

/** The layout of the areas that the edition places a kind of member in, for the class that the ship gives. */
function layoutOf(data: RuleData, run: Run, kind: string): Layout | undefined {
  const scope = run.program.scopes.get(kind);
  return loadCoverageData(data.source).layouts.find(
    ({ class: name, located_by: names = [] }) =>
      name in run.ship.inputs && names.some((each) => variableNamed(scope, each)?.is === "value"),
  );
}

/** Makes a function that gives the area of a member of one kind, with or without a hull form. It gives nothing where the rules cannot tell. */
export function areaFinder(
  data: RuleData,
  run: Run,
  coverage: Coverage,
  kind: string,
): (member: Subject) => string | undefined {
  const layout = layoutOf(data, run, kind);
  const locate = layout && locator(run, layout, coverage, kind);
  return (member) => locate?.(member) ?? undefined;
}

/** Makes a function that finds a member among the areas of one kind. It gives null where the rules cannot tell. */
function locator(
  run: Run,
  layout: Layout,
  coverage: Coverage,
  kind: string,
): (member: Subject) => string | null | undefined {
  const areas = Object.entries(layout.areas).filter(([name]) => coverage.areas.some(({ area }) => area === name));
  const inner = areas.filter(([, { within, parts }]) => within && parts.includes(kind));
  return (member) => {
    const scope = run.program.scopes.get(member.kind.id);
    const located = (layout.located_by ?? []).map((name) => variableNamed(scope, name)).find((variable) => variable);
    const place = located && member.read(located).outcome;
    if (typeof place === "object" && "status" in place && place.status !== "not-applicable") return null;
    const holds = ([name, value]: [string, unknown]): boolean => {
      const variable = variableNamed(scope, name);
      return variable !== undefined && member.read(variable).outcome === value;
    };
    const part = inner.find(([, { within, where = {} }]) => within === place && Object.entries(where).every(holds));
    return (part ?? areas.find(([name]) => name === place))?.[0];
  };
}

/** `areaAt` takes the shell's area up to a point of the girth. */
function patchesOf(
  strip: Strip,
  heights: number[],
  areaAt: (upTo: number) => string | undefined,
): Omit<Patch, "slice" | "x">[] {
  const total = at(strip.area, strip.area.length - 1);
  if (!(total > 0)) return [];
  const level = (z: number): number => outlineAt({ t: strip.z, v: strip.area }, z);
  const places = [0.001 * total, ...middles(0, total, 6), ...heights.map(level), 0.999 * total]
    .filter((each) => each > 0 && each < total)
    .sort((a, b) => a - b);
  const starts = [{ from: 0, area: areaAt(at(places, 0)) }];
  let known = at(places, 0);
  for (const place of places.slice(1)) {
    // Between two samples there may be more than one boundary.
    for (const area = areaAt(place); starts.at(-1)?.area !== area; ) {
      let [beyond, found] = [place, area];
      for (let halving = 0; halving < HALVINGS; halving += 1) {
        const middle = (known + beyond) / 2;
        const there = areaAt(middle);
        if (there === starts.at(-1)?.area) known = middle;
        else [beyond, found] = [middle, there];
      }
      starts.push({ from: (known + beyond) / 2, area: found });
      known = beyond;
    }
    known = place;
  }
  return starts.map(({ from, area }, index) => {
    const to = starts[index + 1]?.from ?? total;
    const ends = (v: number[]): [number, number] => [
      outlineAt({ t: strip.area, v }, from),
      outlineAt({ t: strip.area, v }, to),
    ];
    return { area, y: ends(strip.y), z: ends(strip.z), shell: to - from };
  });
}

/** Divides the shell into the areas of one kind of member. It is undefined if the ship has no hull form, or no areas. */
export function zoningOf(data: RuleData, run: Run, coverage: Coverage, kind: string): Zoning | undefined {
  const { hull, aftEnd = 0 } = hullOf(run.ship) ?? {};
  const plan = loadCoverageData(data.source);
  const scope = run.program.scopes.get(kind);
  const layout = layoutOf(data, run, kind);
  if (!hull || !layout || !scope) return undefined;
  const shell = shellOf(data);
  const kept = latest.get(hull) ?? new Map();
  latest.set(hull, kept);
  const basis = [
    run.program.scopes,
    JSON.stringify([
      run.ship.inputs,
      shell.placed_by?.map((list) => run.ship.lists[list]),
      coverage.areas.map(({ area }) => area),
    ]),
  ];
  if (basis.every((part, index) => kept.get(kind)?.basis[index] === part)) return kept.get(kind)?.zoning;
  const locate = locator(run, layout, coverage, kind);
  let isWhole = true;
  const above = [0, ...(shell.sample_above_waterline ?? [])];
  const heights = [...above.map((height) => hull.upper.height + height), hull.lower?.height ?? 0];
  const cutAt = (strip: Strip, x: number): ReturnType<typeof patchesOf> =>
    patchesOf(strip, heights, (upTo) => {
      const z = outlineAt({ t: strip.area, v: strip.z }, upTo);
      const slope = strip.slopes[intervalOf(strip.area, upTo) + 1] ?? { inclination: 90, waterline: 0 };
      const place = placeInputs(scope.kind, hull, x, z, slope);
      const inputs = { ...plan.parts.get(kind)?.trial, [shell.along]: x - aftEnd, [shell.up]: z, ...place };
      const area = locate(run.subject(scope.kind, { id: "", inputs }));
      isWhole &&= area !== null;
      return area ?? undefined;
    });
  const strips = hull.shell.strips();
  const coarse = strips.map((strip) => cutAt(strip, strip.x));
  const names = coarse.map((patches) => patches.map(({ area }) => area).join());
  const slices = strips.flatMap((strip, index) => {
    const count = [index - 1, index + 1].some((other) => (names[other] ?? names[index]) !== names[index]) ? SLICES : 1;
    const half = strip.width / count / 2;
    return middles(strip.x - strip.width / 2, strip.x + strip.width / 2, count).map((x) =>
      (count > 1 ? cutAt(strip, x) : (coarse[index] ?? [])).map((patch) => ({
        ...patch,
        x: [x - half, x + half] as [number, number],
        shell: patch.shell / count,
      })),
    );
  });
  const zoning: Zoning = {
    shell,
    layout,
    isWhole,
    areaOf: (member) => locate(member) ?? undefined,
    patches: slices.flatMap((patches, slice) => patches.map((patch) => ({ ...patch, slice }))),
  };
  kept.set(kind, { basis, zoning });
  return zoning;
}

/** Gives the shell of one area, in m² on both sides. */
export const shellIn = (patches: readonly Patch[], area: string): number =>
  patches.reduce((sum, patch) => sum + (patch.area === area ? patch.shell : 0), 0);

/** How far aft of the stem, in m, a member on the stem is placed. */
const BEHIND_STEM = 0.15;

/** The positions to try for an area, best first. The strake at the upper waterline is exposed, so it comes first. */
function positionsIn({ upper }: Hull, patches: readonly Patch[]): { x: number; z: number }[] {
  const afloat = patches.filter(({ z }) => z[0] <= upper.height && upper.height <= z[1]);
  const fromMiddle = (list: readonly Patch[]): Patch[] => {
    const weight = list.reduce((sum, { shell }) => sum + shell, 0);
    const centre = list.reduce((sum, { x, shell }) => sum + x[0] * shell, 0) / weight;
    return list.toSorted((a, b) => Math.abs(a.x[0] - centre) - Math.abs(b.x[0] - centre));
  };
  const middle = ({ x }: Patch): number => (x[0] + x[1]) / 2;
  const lowIn = ({ z }: Patch): number => Number(Math.max(0.7 * z[0] + 0.3 * z[1], 0).toFixed(2));
  return [
    ...fromMiddle(afloat).map((patch) => ({ x: middle(patch), z: upper.height })),
    // A sharp stem is so narrow that no patch of it may reach the waterline.
    { x: upper.stem - BEHIND_STEM, z: upper.height },
    ...fromMiddle(patches).map((patch) => ({ x: middle(patch), z: lowIn(patch) })),
  ];
}

/** Finds a position in the midst of an area. It returns the inputs to type for it, and those with what the hull adds. */
export function placeIn(
  run: Run,
  { shell, layout, areaOf, patches }: Zoning,
  kind: string,
  area: string,
): { typed: Ship["inputs"]; all: Ship["inputs"] } | undefined {
  const { hull, aftEnd } = hullOf(run.ship) as HullMeasurement;
  const scope = run.program.scopes.get(kind);
  const own = patches.filter((patch) => patch.area === area);
  if (!scope || own.length === 0) return undefined;
  for (const { x, z } of positionsIn(hull, own)) {
    const fromAft = Number((x - aftEnd).toFixed(1));
    const slope = hull.shell.slopeAt(aftEnd + fromAft, z, 0);
    if (!slope) continue;
    const typed = { [shell.along]: fromAft, [shell.up]: z };
    const all = { ...typed, ...placeInputs(scope.kind, hull, aftEnd + fromAft, z, slope) };
    const trial = run.subject(scope.kind, { id: "", inputs: { ...shell.trial, ...all } });
    const isExcluded = Object.entries(layout.areas[area]?.unless ?? {}).some(([name, value]) => {
      const variable = variableNamed(scope, name);
      return variable !== undefined && trial.read(variable).outcome === value;
    });
    if (areaOf(trial) === area && !isExcluded) return { typed, all };
  }
  return undefined;
}
