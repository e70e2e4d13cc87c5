// Sizes the members of one kind.

import { reachOfCheck } from "../../engine/answers/result/index.ts";
import { fullName } from "../../engine/common/index.ts";
import type { Inputs, Kind, Member, RuleData, Ship } from "../../engine/interpreter/index.ts";
import { inFull, leftOutAfter, matchingVariants, Run } from "../../engine/interpreter/index.ts";
import { type Candidate, defaultCandidates, measurer, seriesCandidates, sizeInputs } from "./candidates.ts";
import { type Followed, follower } from "./links.ts";
import type { Design, Sizing } from "./load.ts";
import { pick, without } from "./records.ts";
import type { Link } from "./schema.ts";
import { type Found, type Searcher, searcher } from "./search.ts";
import { canBeSized } from "./selection.ts";
import { type Entry, settle } from "./settle.ts";
import { labelOf, type Size, type SizedMember } from "./sized.ts";

export interface SizingJob {
  data: RuleData;
  design: Design;
  /** The ship as built, under each rulebook that it is sized to. */
  runs: readonly Run[];
  /** The first of `runs`, for what does not depend on the rulebook. */
  run: Run;
  /** The user's sizes, for the one sizing that takes them. */
  catalogue?: { sizing: Sizing; candidates: readonly Candidate[] };
  /** The ids of the members to size. Without it, all are sized. */
  selected?: ReadonlySet<string>;
}

export interface Outcome {
  /** As it goes into the sized ship. */
  member: Member;
  /** Absent for a member that is neither sized nor changed. */
  row?: SizedMember;
  followed: { link: Link; to: Followed }[];
}

function changesOf(before: Inputs, after: Inputs): SizedMember["changes"] {
  const names = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return Object.fromEntries(names.map((name) => [name, after[name] ?? null]));
}

/** The member with each value that its linked inputs may now have, the least first. */
function variantsOf({ data }: SizingJob, kind: Kind, inputs: Inputs, followed: Outcome["followed"]): Inputs[] {
  return followed.reduce(
    (variants, { link, to: { values, named } }) =>
      variants.flatMap((each) => {
        if (values.length === 0) return [each];
        const [old, now] = [each, { ...each, [link.input]: values[0] as number }];
        // A value that follows a named member has been dealt with since that member was sized.
        const stale = named ? [] : leftOutAfter(data.vocabulary, kind, [link.input], { old, now });
        const kept = values[0] === each[link.input] ? each : without(each, [...stale, ...(link.clears ?? [])]);
        return values.map((value) => ({ ...kept, [link.input]: value }));
      }),
    [inputs],
  );
}

type Sizer = (member: Member, variants: Inputs[]) => { inputs: Inputs; row: Partial<SizedMember> };

function sizer(
  { data, runs: asBuilt, catalogue }: SizingJob,
  sizing: Sizing,
  ship: Ship,
  entries: readonly Entry[],
): Sizer {
  const { kind, choose, report } = sizing;
  const defaults = defaultCandidates(data, sizing);
  const listed = catalogue?.sizing === sizing ? catalogue.candidates : undefined;
  const runs = asBuilt.map(({ program }) => new Run(program, ship));
  const finder = searcher(runs, sizing, listed ?? defaults);
  const series: { suits(inputs: Inputs): unknown; finder: Searcher }[] = [];
  for (const [index, name] of Object.keys(listed ? {} : (sizing.series ?? {})).entries()) {
    const suits = measurer(data, sizing, `series_${index}`);
    if (ship.lists[kind.list]?.some(({ inputs }) => suits(inputs) === true))
      series.push({ suits, finder: searcher(runs, sizing, seriesCandidates(data, sizing, name)) });
  }
  const [costOf, measureOf] = [measurer(data, sizing, "minimise"), measurer(data, sizing, "report", ship)];
  const shown = [...sizing.inputs, ...(choose ? [choose.input] : [])];
  const checks = [...sizing.checks, ...(choose?.checks ?? [])].flatMap((name) =>
    runs.flatMap(({ program }) => program.scopes.get(kind.id)?.checks.get(name) ?? []),
  );
  const read = [...new Set([...checks.flatMap(reachOfCheck).map(({ name }) => name), ...sizeInputs(sizing)])];
  const known = new Map<string, Found>();
  const sizeOf = (inputs: Inputs): Size => {
    const measure = measureOf(inputs);
    return {
      inputs: pick(inFull(kind, inputs), shown),
      label: labelOf(kind, shown, inFull(kind, inputs)),
      measure: typeof measure === "number" ? measure : undefined,
    };
  };
  const rivalOf = (inputs: Inputs): Candidate | undefined => {
    const own = pick(inputs, sizeInputs(sizing));
    const cost = sizing.keep_if_least && !listed ? costOf(own) : undefined;
    return typeof cost === "number" ? { inputs: own, cost } : undefined;
  };
  const settled =
    sizing.settle &&
    settle(
      {
        programs: runs.map(({ program }) => program),
        ship,
        sizing,
        settling: sizing.settle,
        searchers: [
          ...(sizing.tries_catalogue && catalogue ? [searcher(runs, sizing, catalogue.candidates)] : []),
          finder,
        ],
        rivalOf,
      },
      entries.map((entry) => ({
        ...entry,
        isSized: entry.isSized && finder.exemption(entry.variants[0] ?? {}) === undefined,
      })),
    );
  const find = (variants: Inputs[]): Found => {
    const [first = {}] = variants;
    const key = JSON.stringify(variants.map((inputs) => read.map((name) => inputs[name])));
    if (!known.has(key)) {
      const rival = rivalOf(first);
      // A member of a standard series stays in it, unless none of the series will do.
      const inSeries = series.find(({ suits }) => suits(first) === true)?.finder.search(variants, rival);
      known.set(key, inSeries?.size ? inSeries : finder.search(variants, rival));
    }
    return known.get(key) as Found;
  };
  return ({ id, inputs: built }, variants) => {
    const [inputs = built] = variants;
    const common = { before: sizeOf(built), measure: { title: report.title, unit: report.unit } };
    if (finder.unable !== undefined && !settled) {
      const reason = `${runs.length > 1 ? finder.unable : "this edition"} has no check ${sizing.needed_by.join(" or ")} to size a ${kind.id} by`;
      return { inputs, row: { ...common, status: "undecided", reason } };
    }
    const reason = finder.exemption(inputs);
    if (reason !== undefined) return { inputs, row: { ...common, status: "not-needed", reason } };
    const found = settled?.get(id) ?? find(variants);
    const unmet = found.unmet.map((row) => ({ ...row, subject: id }));
    if (!found.size) {
      const status = unmet.some((row) => row.status === "fail") ? "blocked" : "undecided";
      return {
        inputs,
        row: { ...common, status, unmet, nearest: found.nearest && labelOf(kind, shown, found.nearest.inputs) },
      };
    }
    const { chosen = {} } = found;
    const kept = without(inputs, [...sizeInputs(sizing), ...Object.keys(chosen).map(fullName)]);
    const sized = { ...kept, ...found.size.inputs, ...chosen, ...matchingVariants(kind, inputs, chosen) };
    const status = unmet.length > 0 ? "partly-sized" : "sized";
    // A grade that could not be chosen stays in the ship as given, but is not shown as part of the answer. A full grade
    // such as DH36 that no check objects to is shown, because the size may depend on its yield stress.
    const isOpen = choose && !found.chosen && (unmet.length > 0 || !(fullName(choose.input) in sized));
    const after = sizeOf(isOpen ? without(sized, [choose.input]) : sized);
    return { inputs: sized, row: { ...common, status, unmet, after, catalogue_id: found.size.id } };
  };
}

/** Members that share a load are sized only under a rulebook that has a check for it, and may keep their size. */
function takesNewSize({ runs }: SizingJob, sizing: Sizing, inputs: Inputs): boolean {
  return !sizing.settle || (canBeSized(runs, sizing) && !sizing.settle.unless_given.some((name) => name in inputs));
}

/**
 * With a selection, a member that gets no size changes only where it repeats a size that has changed. If it names its source and
 * leaves the input out, the input already follows. A link without a source stays, because it needs a warning.
 */
function mustFollow(kind: Kind, inputs: Inputs, { link, to }: Outcome["followed"][number]): boolean {
  const isWorkedOut = to.named && !(link.input in inputs) && kind.inputs.get(link.input)?.follows !== undefined;
  return (to.moved && !isWorkedOut) || to.sources.length === 0;
}

/** Sizes the members of one kind, and brings their linked inputs up to date. In `ship`, the earlier kinds are sized. */
export function sizeKind(job: SizingJob, kind: Kind, ship: Ship): Outcome[] {
  const sizing = job.design.sizings.find((each) => each.kind === kind);
  const followers = job.design.links
    .filter((link) => link.for.includes(kind.id))
    .map((link) => ({ link, follow: follower(job.run, ship, link, kind) }));
  const entries = job.run.members(kind).map((member, index) => {
    const current = ship.lists[kind.list]?.[index]?.inputs ?? member.inputs;
    const isSelected = job.selected?.has(member.id) ?? true;
    const all = followers
      .map(({ link, follow }) => ({ link, to: follow(member, index) }))
      .filter((each) => isSelected || mustFollow(kind, current, each));
    const variants = variantsOf(job, kind, current, all);
    const isSized = isSelected && sizing !== undefined && takesNewSize(job, sizing, variants[0] ?? current);
    return { id: member.id, member, current, all, variants, isSized };
  });
  const sizeOne = sizing && entries.some(({ isSized }) => isSized) ? sizer(job, sizing, ship, entries) : undefined;
  return entries.map(({ id, member, current, all, variants, isSized }): Outcome => {
    const result = isSized ? sizeOne?.(member, variants) : undefined;
    // A member that gets no size is touched only where what it follows has changed, or is known for certain.
    const exempt = result?.row.status === "not-needed";
    const followed = result?.row.after
      ? all
      : all.filter((each) =>
          job.selected
            ? mustFollow(kind, current, each)
            : each.to.moved || (each.to.named && !exempt) || each.to.sources.length === 0,
        );
    const inputs = result?.row.after ? result.inputs : (variantsOf(job, kind, current, followed)[0] as Inputs);
    const changes = changesOf(inFull(kind, member.inputs), inFull(kind, inputs));
    const row: SizedMember = { id, kind: kind.id, status: "follows", changes, unmet: [], ...result?.row };
    return { member: { id, inputs }, row: result || Object.keys(changes).length > 0 ? row : undefined, followed };
  });
}
