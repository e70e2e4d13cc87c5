// What the step from one edition to another does to every ship of the design spaces.

import { usageError } from "../../../engine/common/index.ts";
import type { Program, RuleData, Ship } from "../../../engine/interpreter/index.ts";
import type { Both } from "../causes.ts";
import { canMoveNumber, changedPartsOf } from "../changed-parts.ts";
import type { ChangeEntry, DiffReport } from "../report.ts";
import { axesOf, shipCases } from "./cases.ts";
import { chartOf } from "./charts.ts";
import { compareShip, type SpaceAssessment, tallyUnaffected } from "./compare-ship.ts";
import { shipOf } from "./formulas.ts";
import { choicesAt, type Grid, numberRows, statusRows } from "./groups.ts";
import { planOf } from "./plan.ts";
import { ReachedChanges } from "./reached.ts";
import { RecurringWork } from "./recurring.ts";
import type { Assessment, Consequence, Extreme, Failure, Peak, Shift } from "./report.ts";
import { fittedBy } from "./sizing.ts";
import { loadSpaces, SPACES_FOLDER, type Space } from "./space.ts";
import type { GridPoint, Sample, Tally } from "./tally.ts";

function consequencesOf(grid: Grid, { named, cells, requirement }: Tally): Consequence[] {
  const extreme = ({ at, before, after }: Sample): Extreme => ({ at: choicesAt(grid, at), before, after });
  return numberRows(grid, cells.values()).map(({ spread: { least, greatest }, ...group }) => ({
    ...named,
    ...group,
    least_percent: least.rank,
    greatest_percent: greatest.rank,
    least: extreme(least),
    greatest: extreme(greatest),
    requirement: requirement || named.kind === "required" || named.kind === "actual" || undefined,
  }));
}

function failuresOf(grid: Grid, { named, cells }: Tally): Failure[] {
  const failing = ({ numbers }: GridPoint): GridPoint["numbers"] =>
    numbers.map((each) => (each?.failing ? { ...each, up: true, down: false } : undefined));
  return statusRows(grid, cells.values(), failing).map(({ spread, ...group }) => ({
    ...named,
    ...group,
    failing: spread.failing,
  }));
}

function shiftsOf(grid: Grid, { named, cells }: Tally): Shift[] {
  const keys = new Set([...cells.values()].flatMap(({ shifts }) => [...(shifts?.keys() ?? [])]));
  return [...keys].flatMap((key) => {
    const [from, to] = JSON.parse(key) as [string, string];
    return statusRows(grid, cells.values(), (cell) => cell.shifts?.get(key)).map(({ spread, ...group }): Shift => {
      const range: Shift["range"] = [spread.least.after, spread.greatest.after];
      return { ...named, ...group, from, to, range: Number.isNaN(range[0]) ? undefined : range };
    });
  });
}

function gridOf({ space, axes, along }: SpaceAssessment): Grid {
  const position = (name?: string): number => axes.findIndex(({ input }) => input === name);
  return { axes, rows: position(space.rows), columns: position(space.columns), along };
}

const reads = ({ used }: Program, name: string): boolean => [...used].some((variable) => variable.name === name);

const spacesOf = (data: RuleData, programs: Both<Program>): Space[] =>
  loadSpaces(data).filter(({ rows }) => programs.some((program) => reads(program, rows)));

/** Whether some design space has ships on which these editions can be compared. */
export const hasSpaces = (data: RuleData, programs: Both<Program>): boolean => spacesOf(data, programs).length > 0;

function spacesFor(data: RuleData, programs: Both<Program>): Space[] {
  if (hasSpaces(data, programs)) return spacesOf(data, programs);
  throw usageError(
    "missing-field",
    `No design space serves ${programs[1].edition.rulebook.manifest.id}. Declare one in ${SPACES_FOLDER}/, ` +
      'with "rows" naming an input that the rulebook reads.',
  );
}

interface Step {
  programs: Both<Program>;
  changes: readonly ChangeEntry[];
  /** Whether any of the amendments between the editions applies to a ship, or may. By default they all do. */
  binds?(ship: Ship): boolean;
  /** The id of the one clause whose results are wanted, its internal values included. */
  only?: string;
}

export type Assessed = Required<Pick<DiffReport, "consequences" | "assessment" | "peaks">>;

/** Runs two editions over the ships of the design spaces. Returns what moves, for which ships, and by how much. */
export function assess(
  data: RuleData,
  { programs, changes, binds = () => true, only }: Step,
  onProgress?: (done: number, all: number) => void,
): Assessed {
  const changedParts = changedPartsOf(changes, programs);
  const reached = new ReachedChanges(changedParts.filter((changed) => canMoveNumber(changed, programs)));
  const built = new Set([...programs[1].scopes.values()].flatMap(({ checks }) => [...checks.values()].map(fittedBy)));
  const newInputs = [...programs[1].used].filter(
    (variable) => !reads(programs[0], variable.name) && !built.has(variable),
  );
  const jobs = spacesFor(data, programs).map((space) => {
    const plan = planOf(data, space, programs, changedParts, only);
    const axes = axesOf(space, newInputs).filter(
      ({ rare, input }) => !rare || plan.kinds.some(({ inputs }) => inputs.has(input)),
    );
    const along = axes.findIndex(({ input }) => input === space.along);
    const job: SpaceAssessment = {
      space,
      axes,
      plan,
      programs,
      along,
      reached,
      latest: new Map(),
      seen: new Map(),
      sized: new RecurringWork(),
      compared: new RecurringWork(),
    };
    return { job, ships: shipCases(space, axes) };
  });

  const consequences: Consequence[] = [];
  const peaks: Peak[] = [];
  const assessment: Assessment = { spaces: [], sizes: [], failures: [], shifts: [], unreached: [], charts: [] };
  const all = jobs.reduce((sum, { ships }) => sum + ships.length, 0);
  let done = 0;
  for (const { job, ships } of jobs) {
    let members = 0;
    for (const ship of ships) {
      if (binds(shipOf(ship.inputs))) members += compareShip(job, ship);
      else tallyUnaffected(job, ship);
      onProgress?.(++done, all);
    }
    const [{ id, title, notes }, grid] = [job.space, gridOf(job)];
    assessment.spaces.push({ id, title, ships: ships.length, members, axes: [...job.axes], notes });
    const report = (tally: Tally, into: Consequence[]): void => {
      const [rows, shifts] = [consequencesOf(grid, tally), shiftsOf(grid, tally)];
      into.push(...rows);
      for (const { percent, causes } of tally.peaks.values()) {
        const ids = causes();
        const cause_ids = changes
          .filter(({ id, can_move_number }) => can_move_number && ids.includes(id))
          .map(({ id }) => id);
        peaks.push({ ...tally.named, percent, cause_ids, requirement: rows[0]?.requirement });
      }
      assessment.shifts.push(...shifts);
      if (rows.length > 0) assessment.charts.push(chartOf(grid, tally));
    };
    for (const { values, checks, ladders } of job.plan.kinds) {
      for (const { tally } of values) report(tally, consequences);
      for (const { name, tallies } of checks) {
        for (const tally of [tallies.required, tallies.actual]) if (tally.unique) report(tally, consequences);
        if (!ladders.some(({ ladder }) => ladder.checks.includes(name)))
          assessment.failures.push(...failuresOf(grid, tallies.check));
        assessment.shifts.push(...shiftsOf(grid, tallies.check));
      }
      for (const { tally } of ladders) {
        report(tally, assessment.sizes);
        assessment.failures.push(...failuresOf(grid, tally));
      }
    }
  }
  return { consequences, assessment: { ...assessment, unreached: reached.unreached() }, peaks };
}
