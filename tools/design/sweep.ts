// One value or check, over a range of an input or over editions.

import { type QueryOptions, query, scopesNaming } from "../../engine/answers/query/index.ts";
import {
  cautionsOf,
  type Remark,
  type Result,
  reach,
  reachOfCheck,
  remarkLine,
  type Verdict,
  verdictOf,
} from "../../engine/answers/result/index.ts";
import type { Scalar, Value } from "../../engine/common/index.ts";
import { fullName, IceRulesError, usageError } from "../../engine/common/index.ts";
import type { Kind, RuleData, Scope, Status } from "../../engine/interpreter/index.ts";
import {
  namesInConditions,
  readRules,
  selectEdition,
  selectedEdition,
  selectedProgram,
} from "../../engine/interpreter/index.ts";
import { type Axis, EDITION, MOST_POINTS, readAxis, tooManyPoints } from "./axis.ts";
import { type Edition, editionOf, type Remarks, remarksOf } from "./basis.ts";

export interface SweepOptions extends Omit<QueryOptions, "explain"> {
  /** What to run over. A second entry gives a series for each of its values. */
  over: readonly string[];
}

export interface Point {
  subject: string;
  /** The value of each axis, in the order of `over`. */
  at: Scalar[];
  /** For a check, its utilisation. Null where there is none. */
  value: Value | null;
  /** A value that could be worked out has the status "computed". */
  status: Status | "computed";
  reason?: string;
}

export interface SweepResult extends Remarks {
  name: string;
  title: string;
  unit?: string;
  is_check: boolean;
  /** For a value that is text: its choices, least strict first, where that is declared. */
  order?: string[];
  ship?: string;
  cautions?: string[];
  /** The inputs that are laid over the ship's. */
  given: Record<string, unknown>;
  /** Each edition that gave a point. */
  editions: Edition[];
  verdict: Verdict;
  over: Axis[];
  points: Point[];
  warnings: string[];
}

const isUnknownName = (error: unknown): error is IceRulesError =>
  error instanceof IceRulesError && error.problems[0]?.code === "unknown-name";

/** Returns the scopes that have the name in an edition, or none if that edition is not included. */
function scopesIn(data: RuleData, name: string, rules: string, { asOf, ship }: SweepOptions): Scope[] | IceRulesError {
  const selection = selectEdition(data, { rules, asOf }, ship, true);
  if (selection.notIncluded) return [];
  // The sweep itself may give what decides an amendment.
  const program = selectedProgram(data, { ...selection, undecided: [] });
  try {
    return scopesNaming(program, name);
  } catch (error) {
    if (isUnknownName(error)) return error;
    throw error;
  }
}

function pointsOf({ values, unresolved, checks }: Result, at: Scalar[]): Point[] {
  return [
    ...values.map(({ subject, value }): Point => ({ subject, at, value, status: "computed" })),
    ...unresolved.map(({ subject, status, reason }) => ({ subject, at, value: null, status, reason })),
    ...checks.map(({ subject, utilisation = null, status, reason }) => ({
      subject,
      at,
      value: utilisation,
      status,
      reason,
    })),
  ];
}

/** Reads the `over` option, and returns what is swept. The inputs may be those of these kinds, or of the ship. */
export function readAxes(data: RuleData, kinds: readonly Kind[], { over, rules, given = {} }: SweepOptions): Axis[] {
  if (over.length < 1 || over.length > 2)
    throw usageError(
      "usage",
      "A sweep runs over one or two things: the first along the axis, and the second as series.",
    );
  const axes = over.map((each) => readAxis(data, [...kinds, data.vocabulary.root], rules, each));
  const names = [...Object.keys(given), ...axes.map((axis) => axis.name)];
  const twice = names.find((each, index) => names.indexOf(each) !== index);
  if (twice) throw usageError("usage", `${twice} is given twice. Sweep over it once, or give it one value.`);
  return axes;
}

/** Takes the axes of a sweep, and returns every combination of their values. It throws if there are too many. */
export function gridOf(axes: readonly Axis[]): Scalar[][] {
  const total = axes.reduce((product, { values }) => product * values.length, 1);
  if (total > MOST_POINTS) throw tooManyPoints(total, "Use longer steps, or fewer values.");
  return axes.reduceRight<Scalar[][]>(
    (rest, { values }) => rest.flatMap((tail) => values.map((value) => [value, ...tail])),
    [[]],
  );
}

/** Gives the question for each point of a sweep, and gathers the editions and remarks that the answers depend on. */
export class Sweeping {
  private readonly axes: Axis[];
  private readonly options: SweepOptions;
  private readonly editions = new Map<string, Edition>();
  private readonly remarks = new Map<string, Remark>();

  constructor(axes: Axis[], options: SweepOptions) {
    this.axes = axes;
    this.options = options;
  }

  askedAt(at: readonly Scalar[]): { rules: string; given: Record<string, unknown> } {
    const { [EDITION]: rules = this.options.rules, ...inputs } = Object.fromEntries(
      this.axes.map(({ name }, index) => [name, at[index]]),
    );
    return { rules: String(rules), given: { ...this.options.given, ...inputs } };
  }

  restOn(basis: Edition & Remarks): void {
    const key = [basis.rulebook, ...basis.amendments.map(({ id }) => id)].join("+");
    if (!this.editions.has(key)) this.editions.set(key, editionOf(basis));
    for (const each of basis.remarks) this.remarks.set(remarkLine(each), each);
  }

  finish(
    head: Pick<SweepResult, "name" | "title" | "unit" | "is_check" | "order">,
    points: Point[],
    warnings: string[],
  ): SweepResult {
    return {
      ...head,
      ship: this.options.ship?.name,
      ...cautionsOf(this.options.ship),
      given: { ...this.options.given },
      editions: [...this.editions.values()],
      verdict: verdictOf(points.map(({ status }) => ({ status: status === "computed" ? "pass" : status }))),
      over: this.axes,
      points,
      warnings,
      ...remarksOf([...this.remarks.values()]),
    };
  }
}

function axesOf(
  data: RuleData,
  name: string,
  options: SweepOptions,
): { axes: Axis[]; scopes: Scope[]; lacking: string[] } {
  const { over, rules } = options;
  const editions = over
    .filter((each) => /^\s*(editions?|rules)\s*(=|$)/.test(each))
    .map((each) => readAxis(data, [], rules, each));
  if ((editions[0]?.values.length ?? 0) > MOST_POINTS)
    throw tooManyPoints(editions[0]?.values.length ?? 0, "Name fewer editions.");
  const found = (editions[0]?.values ?? [rules]).map(
    (each) => [String(each), scopesIn(data, name, String(each), options)] as const,
  );
  const scopes = found.flatMap(([, each]) => (Array.isArray(each) ? each : []));
  if (scopes.length === 0) {
    const [first = rules, error] = found.find(([, each]) => !Array.isArray(each)) ?? found[0] ?? [];
    if (error instanceof IceRulesError) throw error;
    selectedEdition(data, selectEdition(data, { ...options, rules: first }, options.ship, true));
  }
  const axes = readAxes(
    data,
    scopes.map(({ kind }) => kind),
    options,
  );
  return { axes, scopes, lacking: found.flatMap(([edition, each]) => (Array.isArray(each) ? [] : edition)) };
}

/** An axis that the formulas never read gives a flat line, which would look like a finding. */
function idleAxes(name: string, axes: readonly Axis[], scopes: readonly Scope[], deciding: string[]): string[] {
  const variables = scopes.flatMap(({ values, checks }) => {
    const [value, check] = [values.get(name), checks.get(name)];
    return value ? [...reach(value)] : check ? reachOfCheck(check) : [];
  });
  return axes
    .filter(
      (axis) =>
        ![EDITION, ...deciding].includes(axis.name) &&
        !variables.some(({ name }) => [axis.name.split(".").at(-1), fullName(axis.name)].includes(name)),
    )
    .map((axis) => `No formula of ${name} reads ${axis.name}.`);
}

/** Takes the name of a value or a check, and returns its result at each point of one or two axes. */
export async function sweep(data: RuleData, name: string, options: SweepOptions): Promise<SweepResult> {
  const { ship, subject, asOf } = options;
  const { axes, scopes, lacking } = axesOf(data, name, options);
  const grid = gridOf(axes);
  const total = grid.length;
  const found: Point[][] = [];
  const absent = new Set<Point[]>();
  const sweeping = new Sweeping(axes, options);
  for (const at of grid) {
    const asked = sweeping.askedAt(at);
    const result = lacking.includes(asked.rules)
      ? undefined
      : await query(data, name, { ...asked, asOf, ship, subject });
    const points: Point[] = result
      ? pointsOf(result, at)
      : [{ subject: "", at, value: null, status: "not-applicable", reason: `this edition has no ${name}` }];
    found.push(points);
    if (!result || result.checks[0]?.name === "edition") {
      absent.add(points);
      continue;
    }
    if (points.length * total > MOST_POINTS)
      throw tooManyPoints(
        points.length * total,
        `It has ${total} for each of ${points.length} members. Pick one with --subject.`,
      );
    sweeping.restOn(result);
  }
  // An edition that gives nothing says so for each subject that the others have.
  const subjects = [...new Set(found.flatMap((each) => (absent.has(each) ? [] : each.map((point) => point.subject))))];
  const points = found.flatMap((each) =>
    absent.has(each) && subjects.length > 0 ? subjects.map((id) => ({ ...(each[0] as Point), subject: id })) : each,
  );
  const [value, check] = [scopes[0]?.values.get(name), scopes[0]?.checks.get(name)];
  const head = {
    name,
    title: value ? (value.title ?? name) : `${check?.title ?? name}: utilisation`,
    unit: value?.unit,
    is_check: !value,
    order: data.vocabulary.results.get(name)?.order,
  };
  const deciding = namesInConditions(readRules(data, options.rules).rulebook.amendments);
  return sweeping.finish(head, points, idleAxes(name, axes, scopes, deciding));
}
