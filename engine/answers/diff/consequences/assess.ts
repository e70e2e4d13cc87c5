// What the step from one edition to another does to every ship of the design spaces.

import { usageError } from "../../../common/problems.ts";
import type { InputSlot, Program } from "../../../interpreter/4-compile/program.ts";
import type { RuleData } from "../../../interpreter/6-select/rule-data.ts";
import type { Both } from "../causes.ts";
import type { ChangeEntry, DiffReport } from "../report.ts";
import { spotsOf } from "../touched.ts";
import { axesOf, shipCases } from "./cases.ts";
import { chartOf } from "./charts.ts";
import { compareShip, type Job } from "./compare.ts";
import { choicesAt, type Grid, rowsOf } from "./groups.ts";
import { planOf } from "./plan.ts";
import { Reached } from "./reached.ts";
import type { Assessment, Consequence, Extreme, Failure, Shift } from "./report.ts";
import { loadSpaces, SPACES_FOLDER, type Space } from "./space.ts";
import type { Sample, Tally } from "./tally.ts";

function consequencesOf(grid: Grid, { named, cells, requirement }: Tally): Consequence[] {
  const extreme = ({ at, before, after }: Sample): Extreme => ({ at: choicesAt(grid, at), before, after });
  return rowsOf(grid, cells.values(), ({ numbers }) => numbers, true).map(({ spread: { least, greatest }, ...group }) => ({
    ...named,
    ...group,
    least_percent: least.rank,
    greatest_percent: greatest.rank,
    least: extreme(least),
    greatest: extreme(greatest),
    requirement: requirement || named.kind === "required" || named.kind === "actual" || undefined,
  }));
}

const failuresOf = (grid: Grid, { named, cells }: Tally): Failure[] =>
  rowsOf(grid, cells.values(), ({ numbers }) => (numbers.some((spread) => spread?.failing) ? numbers : undefined), false).map(
    ({ spread, ...group }) => ({ ...named, ...group, failing: spread.failing }),
  );

function shiftsOf(grid: Grid, { named, cells }: Tally): Shift[] {
  const keys = new Set([...cells.values()].flatMap(({ shifts }) => [...shifts.keys()]));
  return [...keys].flatMap((key) => {
    const [from, to] = JSON.parse(key) as [string, string];
    return rowsOf(grid, cells.values(), (cell) => cell.shifts.get(key), false).map(({ spread: { least, greatest }, ...group }): Shift => {
      return { ...named, ...group, from, to, range: Number.isNaN(least.after) ? undefined : [least.after, greatest.after] };
    });
  });
}

function gridOf({ space, axes, along }: Job): Grid {
  const position = (name?: string): number => axes.findIndex(({ input }) => input === name);
  return { axes, rows: position(space.rows), columns: position(space.columns), along };
}

const reads = ({ used }: Program, name: string): boolean => [...used].some((slot) => slot.name === name);

function spacesFor(data: RuleData, programs: Both<Program>): Space[] {
  const spaces = loadSpaces(data).filter(({ rows }) => programs.some((program) => reads(program, rows)));
  if (spaces.length > 0) return spaces;
  throw usageError(
    "missing-field",
    `No design space serves ${programs[1].edition.rulebook.manifest.id}. Declare one in ${SPACES_FOLDER}/, ` +
      'with "rows" naming an input that the rulebook reads.',
  );
}

export async function assess(
  data: RuleData,
  programs: Both<Program>,
  changes: readonly ChangeEntry[],
  onProgress?: (done: number, all: number) => void,
): Promise<Required<Pick<DiffReport, "consequences" | "assessment">>> {
  const spots = spotsOf(changes, programs);
  const reached = new Reached(spots);
  const newInputs = [...programs[1].used].filter(({ name }: InputSlot) => !reads(programs[0], name));
  const jobs = spacesFor(data, programs).map((space) => {
    const plan = planOf(data, space, programs, spots);
    const axes = axesOf(space, newInputs.filter((slot) => plan.slots.has(slot)));
    const along = axes.findIndex(({ input }) => input === space.along);
    const job: Job = { space, axes, plan, programs, along, reached, latest: new Map(), traced: new Set() };
    return { job, ships: shipCases(space, axes) };
  });

  const consequences: Consequence[] = [];
  const assessment: Assessment = { spaces: [], sizes: [], failures: [], shifts: [], unreached: [], charts: [] };
  const all = jobs.reduce((sum, { ships }) => sum + ships.length, 0);
  let done = 0;
  for (const { job, ships } of jobs) {
    let members = 0;
    for (const ship of ships) {
      members += await compareShip(job, ship);
      onProgress?.(++done, all);
    }
    const [{ id, title, notes }, grid] = [job.space, gridOf(job)];
    assessment.spaces.push({ id, title, ships: ships.length, members, axes: [...job.axes], notes });
    const report = (tally: Tally, into: Consequence[]): void => {
      const [rows, shifts] = [consequencesOf(grid, tally), shiftsOf(grid, tally)];
      into.push(...rows);
      assessment.shifts.push(...shifts);
      if (rows.length > 0) assessment.charts.push(chartOf(grid, tally));
    };
    for (const { values, checks, ladders } of job.plan.kinds) {
      for (const { tally } of values) report(tally, consequences);
      for (const { tallies } of checks) {
        for (const tally of [tallies.required, tallies.actual]) if (tally.unique) report(tally, consequences);
        assessment.failures.push(...failuresOf(grid, tallies.check));
        assessment.shifts.push(...shiftsOf(grid, tallies.check));
      }
      for (const { tally } of ladders) report(tally, assessment.sizes);
    }
  }
  return { consequences, assessment: { ...assessment, unreached: reached.unreached() } };
}
