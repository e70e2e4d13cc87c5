// Sizes members that share a load. A stiffer member attracts more of it, so each round chooses sizes for the forces
// of the round before, until nothing changes.

import { groupBy } from "../../engine/common/index.ts";
import { type Inputs, type Program, Run, type Ship, type Subject } from "../../engine/interpreter/index.ts";
import { type Candidate, sizeInputs } from "./candidates.ts";
import type { Sizing } from "./load.ts";
import { without } from "./records.ts";
import type { Settling } from "./schema.ts";
import type { Found, Searcher } from "./search.ts";

/** A member, with each value that its linked inputs may have. The first goes into the sized ship. */
export interface Entry {
  id: string;
  variants: Inputs[];
  /** A member that gets no size still carries its share of the load. */
  isSized: boolean;
}

export interface Task {
  programs: readonly Program[];
  ship: Ship;
  sizing: Sizing;
  settling: Settling;
  /** The first of these that finds a size gives it. */
  searchers: readonly Searcher[];
  /** The member's own size, if it competes with the others. */
  rivalOf(inputs: Inputs): Candidate | undefined;
}

/** Members that were alike, and so get one size. */
interface Family {
  entries: Entry[];
  /** The size with which the forces are calculated. */
  size: Candidate;
  found?: Found;
}

/** After this many rounds, or when an earlier state returns, sizes may only grow. That always comes to an end. */
const FREE_ROUNDS = 12;

const firstOf = ({ variants }: Entry): Inputs => variants[0] ?? {};

/** Gives the members of one group, with their present sizes, under each rulebook. */
function runsOf({ programs, ship, sizing }: Task, group: readonly Entry[], families: readonly Family[]): Run[] {
  const members = group.map((entry) => {
    const size = families.find(({ entries }) => entries.includes(entry))?.size.inputs;
    return {
      id: entry.id,
      inputs: size ? { ...without(firstOf(entry), sizeInputs(sizing)), ...size } : firstOf(entry),
    };
  });
  const trial = { ...ship, lists: { ...ship.lists, [sizing.kind.list]: members } };
  return programs.map((program) => new Run(program, trial));
}

/** The least size that passes for all the entries, under the forces that `runs` give them. */
function search(task: Task, runs: readonly Run[], entries: readonly Entry[], own?: Candidate, above?: number): Found {
  const variants = entries.flatMap((entry) => entry.variants);
  const ids = entries.flatMap(({ id, variants: each }) => each.map(() => id));
  const holderOf = (rulebook: number, variant: number): Subject | undefined =>
    runs[rulebook]?.subjectWithId(task.sizing.kind, ids[variant] ?? "");
  let found: Found = { unmet: [] };
  for (const [index, searcher] of task.searchers.entries()) {
    // The member's own size must not keep it from a catalogue.
    const isRival = above !== undefined || index === task.searchers.length - 1;
    if (!found.size) found = searcher.search(variants, isRival ? own : undefined, { holderOf, above });
  }
  return found;
}

function settleGroup(task: Task, group: readonly Entry[]): [string, Found][] {
  const { sizing, settling } = task;
  const likeness = (entry: Entry): string =>
    JSON.stringify([...settling.alike, ...sizing.inputs].map((name) => firstOf(entry)[name]));
  const sized = group.filter(({ isSized }) => isSized);
  // Every family starts from one size, so the answer does not depend on the sizes that the file happens to have.
  const families = [...groupBy(sized, likeness).values()].map(
    (entries): Family => ({ entries, size: { inputs: settling.start, cost: 0 } }),
  );
  const state = (): string => JSON.stringify(families.map(({ size }) => size.inputs));
  const seen: string[] = [];
  let runs: Run[] = [];
  for (let onlyGrows = false; state() !== seen.at(-1); ) {
    onlyGrows ||= seen.length >= FREE_ROUNDS || seen.includes(state());
    seen.push(state());
    runs = runsOf(task, group, families);
    for (const family of families) {
      const { entries, size } = family;
      family.found =
        onlyGrows && size.cost > 0
          ? search(task, runs, entries, size, size.cost)
          : search(task, runs, entries, task.rivalOf(firstOf(entries[0] as Entry)));
      family.size = family.found.size ?? size;
    }
  }
  // What is chosen with a size, such as the grade, is each member's own affair.
  return families.flatMap(({ entries, found = { unmet: [] } }) =>
    entries.map((entry): [string, Found] => [
      entry.id,
      found.size ? search(task, runs, [entry], found.size, Infinity) : found,
    ]),
  );
}

/** Takes all the members of a kind, and returns what was found for each that is sized, by its id. */
export function settle(task: Task, entries: readonly Entry[]): Map<string, Found> {
  const groups = groupBy(entries, (entry) => JSON.stringify(firstOf(entry)[task.settling.within] ?? [entry.id]));
  return new Map([...groups.values()].flatMap((group) => settleGroup(task, group)));
}
