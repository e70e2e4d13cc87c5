// The sizes to try, least first, and the formulas that measure them.

import { reachOfAll } from "../../engine/answers/result/index.ts";
import {
  attempt,
  Fault,
  IceRulesError,
  isRecord,
  type LocalValue,
  NoValue,
  type Outcome,
  type Path,
  type Problem,
  type Scalar,
  usageError,
  within,
} from "../../engine/common/index.ts";
import type { Definition, Entry, Program, RuleData } from "../../engine/interpreter/index.ts";
import {
  basisOf,
  type Inputs,
  type Locate,
  loose,
  Run,
  readField,
  readShip,
  reasonOf,
  type Ship,
  strictly,
} from "../../engine/interpreter/index.ts";
import { type Design, loadDesign, type Sizing } from "./load.ts";
import type { Options } from "./schema.ts";
import { stepCount, stepValues } from "./steps.ts";

export interface Candidate {
  /** Its id in the user's catalogue. */
  id?: string;
  inputs: Inputs;
  cost: number;
}

/** The sizes that the user can buy, as plain data with the fields of a member. An id is optional. */
export type Catalogue = readonly Readonly<Record<string, unknown>>[];

const MOST_COMBINATIONS = 2_000_000;
const MOST_CANDIDATES = 50_000;
const NO_SHIP: Ship = { inputs: {}, lists: {}, obligations: new Map(), earlyAdoption: [] };

/** Gives the names of all the inputs that a new size replaces or removes. */
export const sizeInputs = ({ inputs, clears = [] }: Sizing): string[] => [...inputs, ...clears];

/** A sizing's formulas, compiled as clauses so that they get the same language and the same refusals. */
function programOf(data: RuleData, { kind, place, minimise, report, ranges, series = {} }: Sizing): Program {
  const entry = (id: string, value: LocalValue, ...path: Path): [string, Entry] => [
    id,
    { item: { id, clause: id, title: id, for: kind.id, values: { [id]: value } }, place: within(place, ...path) },
  ];
  const base = new Map([
    entry("minimise", minimise, "minimise"),
    entry("report", report, "report"),
    ...ranges.map(({ when = true }, index) => entry(`range_${index}`, { formula: when }, "ranges", index, "when")),
    ...Object.entries(series).map(([name, { when }], index) =>
      entry(`series_${index}`, { formula: when }, "series", name, "when"),
    ),
  ]);
  const manifest = { id: `design/${kind.id}`, title: "Design", publication: "", held_to: "" };
  return data.program(data.edition({ manifest, base, staged: new Map(), borrowed: new Map(), amendments: [] }, []));
}

const definitionOf = (program: Program, { kind }: Sizing, name: string): Definition =>
  program.scopes.get(kind.id)?.values.get(name) as Definition;

/** Takes the name of one of a sizing's formulas, and returns a function that evaluates it for a member's inputs. */
export function measurer(data: RuleData, sizing: Sizing, name: string, ship = NO_SHIP): (inputs: Inputs) => Outcome {
  const program = programOf(data, sizing);
  const [run, definition] = [new Run(program, ship), definitionOf(program, sizing, name)];
  return (inputs) => run.subject(sizing.kind, { id: "", inputs }).read(definition).outcome;
}

const countOf = (options: Options): number =>
  Array.isArray(options)
    ? options.reduce<number>((sum, each) => sum + countOf(each), 0)
    : typeof options === "object"
      ? stepCount(options)
      : 1;

const valuesOf = (options: Options): Scalar[] =>
  Array.isArray(options) ? options.flatMap(valuesOf) : typeof options === "object" ? stepValues(options) : [options];

function checkFormula(program: Program, sizing: Sizing, name: string): void {
  const definition = definitionOf(program, sizing, name);
  const isRange = /^(range|series)/.test(name);
  if (definition.type.base !== (isRange ? "boolean" : "number"))
    throw new Fault("wrong-type", `this must give ${isRange ? "true or false" : "a number"}. Correct the formula.`);
  // An input of a size may itself follow from others, but a size always gives it.
  const stray = [...reachOfAll([definition], ({ is }) => is === "value")].find(
    (variable) => variable.is === "input" && !sizeInputs(sizing).includes(variable.name),
  );
  if (stray && name !== "report")
    throw new Fault(
      "unknown-name",
      `"${stray.name}" is no part of a size. Use only: ${sizeInputs(sizing).join(", ")}.`,
    );
}

function rangeSizes(data: RuleData, sizing: Sizing, index: number): Candidate[] {
  const entries = Object.entries(sizing.ranges[index]?.inputs ?? {});
  if (entries.reduce((product, [, options]) => product * countOf(options), 1) > MOST_COMBINATIONS)
    throw new Fault("too-large", `this range has over ${MOST_COMBINATIONS} combinations. Use longer steps.`);
  const axes = entries.map(([name, options]) => {
    const input = sizeInputs(sizing).includes(name) && sizing.kind.inputs.get(name);
    if (!input) throw new Fault("unknown-name", `"${name}" is not under "inputs". Add it there, or remove it here.`);
    return { name, values: valuesOf(options).map((value) => readField(name, input, value)) };
  });
  const [keeps, costOf] = [measurer(data, sizing, `range_${index}`), measurer(data, sizing, "minimise")];
  const found: Candidate[] = [];
  const visit = (inputs: Inputs, depth: number): void => {
    // Evaluation is lazy, so the condition often rules out a whole branch before all its inputs are there.
    const kept = keeps(inputs);
    const axis = axes[depth];
    if (kept === false) return;
    for (const value of axis?.values ?? []) visit({ ...inputs, [axis?.name ?? ""]: value }, depth + 1);
    if (axis) return;
    const cost = kept instanceof NoValue ? kept : costOf(inputs);
    if (cost instanceof NoValue)
      throw new Fault("bad-value", `a size of this range cannot be measured: ${reasonOf(cost)}.`);
    if (found.push({ inputs, cost: cost as number }) > MOST_CANDIDATES)
      throw new Fault("too-large", `this range has over ${MOST_CANDIDATES} sizes. Use longer steps.`);
  };
  visit({}, 0);
  if (found.length === 0) throw new Fault("bad-value", 'no size meets this range\'s "when". Widen it.');
  return found;
}

const byCost = (a: Candidate, b: Candidate): number => a.cost - b.cost;
const ranges = new WeakMap<Sizing, readonly Candidate[]>();

/** Gives the sizes in a sizing's own ranges, least first. It throws if the formulas or the ranges are unsound. */
export function defaultCandidates(data: RuleData, sizing: Sizing): readonly Candidate[] {
  const found =
    ranges.get(sizing) ??
    strictly((problems) => {
      const report = data.source.reporter(problems);
      const program = programOf(data, sizing);
      for (const [name, { place }] of program.edition.entries)
        attempt(report, place, () => checkFormula(program, sizing, name));
      if (problems.length > 0) return undefined;
      const sizesAt = (index: number): Candidate[] =>
        attempt(report, within(sizing.place, "ranges", index), () => rangeSizes(data, sizing, index)) ?? [];
      return sizing.ranges.flatMap((_, index) => sizesAt(index)).sort(byCost);
    });
  ranges.set(sizing, found);
  return found;
}

/** Reads all the design data, and throws an error that lists its faults if it has any. */
export function checkDesign(data: RuleData): void {
  for (const sizing of loadDesign(data).sizings) {
    defaultCandidates(data, sizing);
    for (const name of Object.keys(sizing.series ?? {})) seriesCandidates(data, sizing, name);
  }
}

/** Gives the sizing whose members a user's catalogue describes. It throws if there is none. */
export function catalogueSizing({ sizings }: Design): Sizing {
  const sizing = sizings.find(({ catalogue }) => catalogue);
  if (!sizing) throw usageError("usage", "The design data gives no kind of member a catalogue. Leave it out.");
  return sizing;
}

/** Gives the standard series of this name as a catalogue, or undefined if the sizing has no such series. */
export function seriesCatalogue({ series = {} }: Sizing, name: string): Catalogue | undefined {
  const [, found] = Object.entries(series).find(([each]) => loose(each) === loose(name)) ?? [];
  return found?.sizes.map((size) => ({ id: size, [found.input]: size }));
}

/** Gives the sizes of a standard series, least first. */
export const seriesCandidates = (data: RuleData, sizing: Sizing, name: string): Candidate[] =>
  catalogueCandidates(data, sizing, seriesCatalogue(sizing, name) ?? [], ([index = 0]) =>
    data.source.locate(within(sizing.place, "series", name, "sizes", index)),
  );

/**
 * Reads the rows of a catalogue, and returns its sizes, least first. Profiles are read as the `ship` writes its own. A
 * bad row is refused, at the place that `locate` gives.
 */
export function catalogueCandidates(
  data: RuleData,
  sizing: Sizing,
  rows: Catalogue,
  locate?: Locate,
  ship?: Ship,
): Candidate[] {
  const { list } = sizing.kind;
  if (!Array.isArray(rows) || rows.length === 0 || rows.length > MOST_CANDIDATES) {
    const message = `a catalogue must list from 1 to ${MOST_CANDIDATES} sizes, one to a row.`;
    throw new IceRulesError("ship", [{ file: locate?.([]).file, code: "bad-value", message }]);
  }
  const named = rows.map((row, index) =>
    isRecord(row) && !Object.keys(row).some((key) => /^id$/i.test(key)) ? { id: index + 1, ...row } : row,
  );
  const raw = { ...basisOf(data.vocabulary, ship), [list]: named };
  const { lists, doubts } = readShip(data.vocabulary, raw, locate && ((path) => locate(path.slice(1))));
  const entries = lists[list] ?? [];
  const problems: Problem[] = [];
  const allowed = sizeInputs(sizing);
  const costOf = measurer(data, sizing, "minimise");
  const found = entries.map(({ id, inputs }, index) => {
    const stray = Object.keys(inputs).find((name) => !allowed.includes(name));
    const cost = costOf(inputs);
    const fault = stray
      ? `${stray} is no part of a size. Keep to: ${allowed.join(", ")}.`
      : cost instanceof NoValue
        ? `${reasonOf(cost)}. Correct the entry, or remove it.`
        : doubts?.find(({ subject }) => subject === id)?.reason;
    if (fault)
      problems.push({
        ...locate?.([index, stray ?? "id"]),
        code: "bad-value",
        message: `catalogue entry ${id}: ${fault}`,
      });
    return { id, inputs, cost: cost as number };
  });
  if (problems.length > 0) throw new IceRulesError("ship", problems);
  return found.sort(byCost);
}
