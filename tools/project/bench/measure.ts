// The rows of the benchmark, and how their figures are taken.

/** A trial runs every row once on a small case. It shows that the benchmark works, and its figures mean nothing. */
export const IS_TRIAL = process.argv.includes("--trial");

/** Takes a number of members, ships or points, and returns it, or a small part of it in a trial. */
export const scaled = (count: number): number => (IS_TRIAL ? Math.ceil(count / 100) : count);

/** One row of the table. */
export interface Measure {
  work: string;
  /** The raw figures behind the ratio. */
  figures: string;
  result: string;
  target: string;
  /** Undefined where it could not be measured. */
  met?: boolean;
}

function median(samples: readonly number[]): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)] as number;
}

/** The median of each job's own figure. Jobs take turns, so that a busy spell of the machine falls on all alike. */
export async function inTurns<Name extends string>(
  rounds: number,
  jobs: Record<Name, () => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const entries = Object.entries(jobs) as [Name, () => number | Promise<number>][];
  const samples = entries.map((): number[] => []);
  for (let round = 0; round < (IS_TRIAL ? 1 : rounds); round += 1) {
    for (const [index, [, job]] of entries.entries()) samples[index]?.push(await job());
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(samples[index] ?? [])])) as Record<
    Name,
    number
  >;
}

const figure = (value: number): string => String(Number(value.toPrecision(3)));

/** Two figures with their unit, as text. */
export const pair = (ours: number, other: number, unit: string): string =>
  `${figure(ours)} ${unit}, ${figure(other)} ${unit}`;

/** The row of a figure that must stay under a limit. */
export const under = (work: string, value: number, limit: number, unit: string): Measure => ({
  work,
  figures: "",
  result: `${figure(value)} ${unit}`,
  target: `< ${limit} ${unit}`,
  met: value < limit,
});

/** The row of work that must be `least` times faster than another. */
export const faster = (work: string, figures: string, times: number, least: number): Measure => ({
  work,
  figures,
  result: `${figure(times)}× faster`,
  target: `${least > 1 ? "≥" : ">"} ${least}×`,
  met: times > least,
});

/** The row of a ratio that must not be above `most`. */
export const atMost = (work: string, figures: string, ratio: number, most: number): Measure => ({
  work,
  figures,
  result: `${figure(ratio)}×`,
  target: `≤ ${most}×`,
  met: ratio <= most,
});

/** The row that stands for a comparison with a commit which git's history does not have. */
export const lacking = (work: string, commit: string): Measure => ({
  work,
  figures: `git's history lacks ${commit}`,
  result: "",
  target: "",
});
