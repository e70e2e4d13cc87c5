// The steel of the strengthened shell: each area's measured shell, times the mass per m² of the members sized there.

import { splitRules } from "../../../engine/answers/check/index.ts";
import type { Coverage } from "../../../engine/answers/result/index.ts";
import { groupBy } from "../../../engine/common/index.ts";
import type { RuleData, Run, Ship } from "../../../engine/interpreter/index.ts";
import { measurer } from "../candidates.ts";
import { loadDesign } from "../load.ts";
import { type SizeOptions, size } from "../size.ts";
import type { SizedMember, SizeResult } from "../sized.ts";
import { hullOf, runOf, shellIn, shellOf, strengthenedFor, type Zoning, zoningOf } from "./zones.ts";

export interface SteelRow {
  area: string;
  title: string;
  kind: string;
  /** In m², on both sides. */
  shell_area: number;
  /** The mean of the area's sized members, in kg/m². Absent where none is sized, and then so is `tonnes`. */
  mass?: number;
  tonnes?: number;
}

export interface Steel {
  /** Of all the rows. */
  tonnes: number;
  /** Every strengthened area of the shell is counted, and every member that should have a size has one. */
  complete: boolean;
  /** The same tonnes, for each kind of member that is weighed. */
  kinds: { kind: string; title: string; tonnes: number }[];
  areas: SteelRow[];
  /** What the tonnes do not include, each as a few words. */
  left_out: string[];
}

export type Weighed = SizeResult & { steel?: Steel };

/** The areas to weigh, and the members that were sized. Any other member is weighed as it is given. */
type Weighing = Pick<SizeResult, "coverage" | "members">;

/** A member with the area that it lies in. */
interface Located {
  id: string;
  area?: string;
  /** Members of different sets, such as web frames and stringers, cover the same shell, so their masses add up. */
  set?: unknown;
  /** In kg/m². */
  mass?: number;
}

const isUnsized = ({ status }: SizedMember): boolean => status === "blocked" || status === "undecided";
const tenths = (value: number): number => Math.round(10 * value) / 10;
const sum = (values: readonly number[]): number => values.reduce((total, each) => total + each, 0);
const tonnesOf = (rows: readonly SteelRow[]): number => tenths(sum(rows.map(({ tonnes }) => tonnes ?? 0)));

/** `setBy` is the input that divides a further kind into sets. A member of such a kind may keep the size that it has. */
function locate(
  data: RuleData,
  run: Run,
  zoning: Zoning,
  { members }: Weighing,
  kind: string,
  setBy?: string,
): Located[] {
  const sizing = loadDesign(data).sizings.find((each) => each.kind.id === kind);
  const massAsGiven = sizing && measurer(data, sizing, "report", run.ship);
  const rows = new Map(members.map((row) => [row.id, row]));
  const scope = run.program.scopes.get(kind);
  return [...(scope ? run.subjects(scope.kind) : [])].map((member) => {
    const row = rows.get(member.id);
    const keepsSize = !row || row.status === "follows" || (setBy && !isUnsized(row));
    const mass = row?.after ? row.after.measure : keepsSize && massAsGiven?.(member.inputs);
    const set = setBy && member.inputs[setBy];
    return { id: member.id, area: zoning.areaOf(member), set, mass: typeof mass === "number" ? mass : undefined };
  });
}

/** The mean mass of each set, added up. It is undefined if there is no member, or a set has none with a mass. */
function massOf(members: readonly Located[]): number | undefined {
  const sets = [...groupBy(members, ({ set }) => String(set)).values()];
  const masses = sets.map((set) => set.flatMap(({ mass }) => mass ?? []));
  if (sets.length === 0 || masses.some(({ length }) => length === 0)) return undefined;
  return sum(masses.map((each) => sum(each) / each.length));
}

/** Weighs one kind of member on the areas of the kind `on`. A further kind, which has a `setBy`, may be left unlisted. */
function weighKind(
  data: RuleData,
  run: Run,
  zoning: Zoning,
  result: Weighing,
  { kind, on, setBy }: { kind: string; on: string; setBy?: string },
): Pick<Steel, "areas" | "left_out"> {
  const located = locate(data, run, zoning, result, kind, setBy);
  const what = run.program.scopes.get(kind)?.kind.title.toLowerCase();
  const areas: SteelRow[] = [];
  const [leftOut, unlisted]: [string[], string[]] = [[], []];
  for (const { area, title } of strengthenedFor(result.coverage, on)) {
    const shell = shellIn(zoning.patches, area);
    const own = located.filter((member) => member.area === area);
    if (shell === 0) {
      // The hull form does not tell where a bulb or a rudder begins, so it has no shell of its own.
      const { within } = zoning.layout.areas[area] ?? {};
      const instead = within ? `, whose shell is weighed as if it had the members of ${within}` : "";
      if (own.length > 0) leftOut.push(`the members of the ${title.toLowerCase()}${instead}`);
    } else if (setBy && own.length === 0) unlisted.push(area);
    else {
      const mass = massOf(own);
      const weighed = mass !== undefined && { mass: tenths(mass), tonnes: tenths((mass * shell) / 1000) };
      areas.push({ area, title, kind, shell_area: tenths(shell), ...weighed });
    }
  }
  if (unlisted.length > 0)
    leftOut.push(`${what}${areas.length > 0 ? ` in ${unlisted.join(", ")}` : ""}, where the ship lists none`);
  return { areas, left_out: leftOut };
}

/** The tonnes are undefined if no area can be placed on the hull. */
function weigh(data: RuleData, run: Run, result: Weighing): Steel | undefined {
  const shell = shellOf(data);
  const kinds = [
    ...shell.kinds.map((kind) => ({ kind, on: kind })),
    ...Object.entries(shell.also_weighed ?? {}).map(([kind, { on, each }]) => ({ kind, on, setBy: each })),
  ].map((each) => ({ ...each, zoning: zoningOf(data, run, result.coverage, each.on) }));
  const parts = kinds.flatMap((each) => (each.zoning ? weighKind(data, run, each.zoning, result, each) : []));
  const areas = parts.flatMap((part) => part.areas);
  if (areas.length === 0) return undefined;
  // Without the lower waterline, say, only the bow can be placed, and the rest must not go unmentioned.
  const isPlaced = kinds.every(({ zoning }) => zoning?.isWhole);
  const unsized = result.members.filter(isUnsized);
  return {
    tonnes: tonnesOf(areas),
    complete: isPlaced && unsized.length === 0 && areas.every(({ tonnes }) => tonnes !== undefined),
    kinds: [...groupBy(areas, ({ kind }) => kind)].map(([kind, rows]) => ({
      kind,
      title: data.vocabulary.kinds.get(kind)?.title ?? kind,
      tonnes: tonnesOf(rows),
    })),
    areas,
    left_out: [
      ...(unsized.length > 0 ? [`${unsized.map(({ id }) => id).join(", ")}, which could not be sized`] : []),
      ...new Set(parts.flatMap((part) => part.left_out)),
      ...(shell.left_out ?? []),
    ],
  };
}

/** Gives the tonnes of a ship with the sizes that it has. They are undefined without a hull form. */
export const steelAsGiven = (data: RuleData, run: Run, coverage: Coverage): Steel | undefined =>
  hullOf(run.ship) && weigh(data, run, { coverage, members: [] });

/**
 * As `size`, with the tonnes. The ship has a hull form. Each rulebook divides the same shell into its own areas,
 * so with several the tonnes are those of the one whose areas weigh most.
 */
export async function sizeAndWeigh(data: RuleData, ship: Ship, options: SizeOptions): Promise<Weighed> {
  const result = await size(data, ship, options);
  const weighed = splitRules(data, options.rules).flatMap((rules, index) => {
    const coverage = result.rulebooks?.[index]?.coverage ?? result.coverage;
    return weigh(data, runOf(data, ship, { ...options, rules }), { ...result, coverage }) ?? [];
  });
  const [steel] = weighed.sort((a, b) => b.tonnes - a.tonnes);
  if (steel) return { ...result, steel };
  const warning = `The steel is not weighed: the areas cannot be placed on the hull. That needs ${shellOf(data).needs}.`;
  return { ...result, warnings: [...result.warnings, warning] };
}
