// The steel of the strengthened shell: each area's measured shell, times the mass per m² of the members sized there.
import { check, splitRules } from "../../../engine/answers/check/index.ts";
import type { Coverage } from "../../../engine/answers/result/index.ts";
import { usageError } from "../../../engine/common/index.ts";
import {
  heldProgram,
  type Member,
  type RuleData,
  Run,
  type Ship,
  selectEdition,
} from "../../../engine/interpreter/index.ts";
import {
  type SizeOptions,
  type SizeResult,
  type SweepOptions,
  type SweepResult,
  size,
  sweepTotal,
  type Total,
} from "../index.ts";
import { STEEL_MASS } from "./answers.ts";
import { hullOf, placeIn, SHELL_KINDS, shellIn, type Zoning, zoningOf } from "./zones.ts";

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
  tonnes: number;
  /** Every strengthened area of the shell is counted. */
  complete: boolean;
  areas: SteelRow[];
}

export type Weighed = SizeResult & { steel?: Steel };

const tenths = (value: number): number => Math.round(10 * value) / 10;

export const runOf = (data: RuleData, ship: Ship, options: SizeOptions): Run =>
  new Run(heldProgram(data, selectEdition(data, options, ship)), ship);

/** The areas in which the rules ask for a kind of member. */
export const strengthenedFor = ({ areas }: Coverage, kind: string): Coverage["areas"] =>
  areas.filter(({ parts }) =>
    parts.some(({ part, status }) => part === kind && status !== "not-required" && status !== "absent"),
  );

function rowsOf(run: Run, zoning: Zoning, { coverage, members }: SizeResult, kind: string): SteelRow[] {
  const masses = new Map(members.map(({ id, after }) => [id, after?.measure]));
  const scope = run.program.scopes.get(kind);
  const listed = [...(scope ? run.subjects(scope.kind) : [])].map((member) => ({
    area: zoning.areaOf(member),
    mass: masses.get(member.id),
  }));
  return strengthenedFor(coverage, kind).flatMap(({ area, title }) => {
    const shell = shellIn(zoning.patches, area);
    const own = listed.flatMap((member) => (member.area === area ? (member.mass ?? []) : []));
    const mass = own.reduce((sum, each) => sum + each, 0) / own.length;
    const weighed = own.length > 0 && { mass: tenths(mass), tonnes: tenths((mass * shell) / 1000) };
    return shell > 0 ? { area, title, kind, shell_area: tenths(shell), ...weighed } : [];
  });
}

/**
 * As `size`, with the tonnes. The ship has a hull form. Each rulebook divides the same shell into its own areas,
 * so with several the tonnes are those of the one whose areas weigh most.
 */
export async function sizeAndWeigh(data: RuleData, ship: Ship, options: SizeOptions): Promise<Weighed> {
  const result = await size(data, ship, options);
  const weighed = splitRules(data, options.rules).map((rules, index) => ({
    ...weigh(
      data,
      ship,
      { ...options, rules },
      { ...result, coverage: result.rulebooks?.[index]?.coverage ?? result.coverage },
    ),
    coverage: result.coverage,
  }));
  return weighed.reduce((most, each) => ((each.steel?.tonnes ?? 0) > (most.steel?.tonnes ?? 0) ? each : most));
}

function weigh(data: RuleData, ship: Ship, options: SizeOptions, result: SizeResult): Weighed {
  const run = runOf(data, ship, options);
  const zonings = SHELL_KINDS.map((kind) => [kind, zoningOf(data, run, result.coverage, kind)] as const);
  const areas = zonings.flatMap(([kind, zoning]) => (zoning ? rowsOf(run, zoning, result, kind) : []));
  if (areas.length === 0) {
    const needs = "a class, lower_ice_draught, and length or rule_length";
    return {
      ...result,
      warnings: [
        ...result.warnings,
        `The steel is not weighed: the areas cannot be placed on the hull. That needs ${needs}.`,
      ],
    };
  }
  // Without the lower waterline, say, only the bow can be placed, and the rest must not go unmentioned.
  const isPlaced = zonings.every(([, zoning]) => zoning?.isWhole);
  const tonnes = tenths(areas.reduce((sum, row) => sum + (row.tonnes ?? 0), 0));
  return { ...result, steel: { tonnes, complete: isPlaced && areas.every((row) => row.tonnes !== undefined), areas } };
}

/** What belongs to one member's place, and does not carry over to another's. */
const OF_ITS_PLACE =
  /^(measured_|on_|adjacent_area$|area$|region$|exposure$|attached_plate$|shell_inclination$|waterline_strake_width$)/;

/** A higher class strengthens more areas. Each that has no member gets one like the last of its kind that is listed. */
async function withEveryArea(
  data: RuleData,
  ship: Ship,
  options: SizeOptions,
): Promise<{ whole: Ship; added: string[] }> {
  const { coverage } = await check(data, ship, options);
  const run = runOf(data, ship, options);
  const [lists, added] = [{ ...ship.lists }, new Set<string>()];
  for (const kind of SHELL_KINDS) {
    const { list = "" } = data.vocabulary.kinds.get(kind) ?? {};
    const model = ship.lists[list]?.at(-1);
    const gaps = coverage.areas.filter(({ parts }) =>
      parts.some(({ part, status }) => part === kind && status === "gap"),
    );
    const zoning = model && gaps.length > 0 ? zoningOf(data, run, coverage, kind) : undefined;
    if (!zoning || !model) continue;
    const common = Object.fromEntries(Object.entries(model.inputs).filter(([name]) => !OF_ITS_PLACE.test(name)));
    const members = gaps.flatMap(({ area }): Member[] => {
      const place = placeIn(run, zoning, kind, area);
      const plate = lists.plates?.find(({ id }) => id === `added ${area} plate`) ?? lists.plates?.at(-1);
      if (!place) return [];
      added.add(area);
      return [
        {
          id: `added ${area} ${kind}`,
          inputs: { ...common, ...place.all, ...(kind !== "plate" && plate && { attached_plate: plate.id }) },
        },
      ];
    });
    lists[list] = [...(lists[list] ?? []), ...members];
  }
  return { whole: { ...ship, lists }, added: [...added] };
}

function steelTotal(data: RuleData, asOf?: string): Total {
  return {
    name: STEEL_MASS,
    title: "Steel of the strengthened plates and frames",
    unit: "t",
    kinds: SHELL_KINDS,
    async at(ship, rules) {
      const { whole, added } = await withEveryArea(data, ship, { rules, asOf });
      const result = await sizeAndWeigh(data, whole, { rules, asOf });
      const { steel, members, checks, warnings } = result;
      const remarks = added.map((area) => ({
        kind: "assumption" as const,
        subjects: [],
        text: `Where ${area} is strengthened and has no member, it is given one like the last that is listed.`,
      }));
      const basis = { ...result, remarks: [...result.remarks, ...remarks] };
      const contradiction = checks.find(({ fields, status }) => fields && status !== "pass");
      if (contradiction) return { basis, value: null, status: "fail", reason: contradiction.reason };
      if (steel?.complete) return { basis, value: steel.tonnes, status: "computed" };
      const stuck =
        members.find(({ status }) => status === "blocked") ?? members.find(({ status }) => status === "undecided");
      const reason = stuck
        ? `${stuck.id} cannot be sized: ${stuck.reason ?? stuck.unmet[0]?.reason ?? stuck.unmet[0]?.title}`
        : (warnings.at(-1) ?? 'not every area can be weighed. Run "icerules size" to see which');
      return { basis, value: null, status: stuck?.status === "blocked" ? "fail" : "missing-input", reason };
    },
  };
}

/** Sizes and weighs the ship at each point. */
export function sweepSteel(data: RuleData, options: SweepOptions): Promise<SweepResult> {
  if (!options.ship || !hullOf(options.ship))
    throw usageError(
      "usage",
      `${STEEL_MASS} is weighed on the shell, so it needs a ship file with a hull_form. "icerules init --hull" writes one.`,
    );
  return sweepTotal(data, steelTotal(data, options.asOf), options);
}
