// The public library. What is exported here keeps working in every later release, so add to it on purpose.
import { type Calculator, type CalculatorOptions, calculator } from "../../engine/answers/calculator/index.ts";
import type { CheckOptions } from "../../engine/answers/check/index.ts";
import type { QueryOptions, QueryResult } from "../../engine/answers/query/index.ts";
import type { Result } from "../../engine/answers/result/index.ts";
import type { Shown, Timeline } from "../../engine/answers/show/index.ts";
import type { EditionOptions } from "../../engine/interpreter/index.ts";
import type { DiffOptions, DiffReport, History, Notice } from "../comparison/index.ts";
import type { Weighed } from "../design/hull/steel.ts";
import type { HighestOptions, HighestResult, SizeResult, SweepOptions, SweepResult } from "../design/index.ts";
import type { MemberSelection } from "../design/selection.ts";
import { DISK } from "../files/disk/files.ts";
import { VERSION } from "../files/disk/package.ts";
import { openRuleData } from "../files/disk/rules.ts";
import type { CatalogueSource } from "../operations/catalogue.ts";
import check from "../operations/check.ts";
import diff from "../operations/diff.ts";
import editions from "../operations/editions.ts";
import highest from "../operations/highest.ts";
import history from "../operations/history.ts";
import notice from "../operations/notice.ts";
import { type Answer, type Context, type Operation, perform } from "../operations/operation.ts";
import query from "../operations/query.ts";
import type { WithShipRules } from "../operations/ship.ts";
import show from "../operations/show.ts";
import size from "../operations/size.ts";
import sweep from "../operations/sweep.ts";

export type { Explanation } from "../../engine/answers/explain/index.ts";
export type { Coverage, Verdict } from "../../engine/answers/result/index.ts";
export { IceRulesError, type Problem } from "../../engine/common/index.ts";
export type { CheckResult, Status, ValueResult } from "../../engine/interpreter/index.ts";
export type { Calculator, DiffReport, HighestResult, History, Notice, QueryResult, Result, SizeResult, SweepResult };

/** The path of a ship file, or the same fields as plain data. */
export type ShipSource = string | Readonly<Record<string, unknown>>;

/** Inputs by name, which override those of the ship. The result then lists them under `overrides`. */
type WhatIf = Pick<QueryOptions, "given">;

export interface Rules {
  /** Every value and check of a ship. */
  check(ship: ShipSource, options?: Partial<CheckOptions> & WhatIf): Promise<Result>;
  /** One value or check, from only the inputs that it needs. */
  query(name: string, options: Partial<Omit<QueryOptions, "ship">> & { ship?: ShipSource }): Promise<QueryResult>;
  /** A quick, synchronous function from inputs to values, for design loops. */
  calculator<Name extends string>(options: CalculatorOptions<Name>): Calculator<Name>;
  /** The lightest members that comply. `catalogue` is "bulb-flats", the path of a sheet, or a list of profiles. */
  size(
    ship: ShipSource,
    options?: Partial<EditionOptions> & WhatIf & MemberSelection & { catalogue?: CatalogueSource },
  ): Promise<Weighed>;
  /** The highest class that the ship meets as built. */
  highest(ship: ShipSource, options?: Partial<HighestOptions> & WhatIf): Promise<HighestResult>;
  /** One value or check, over a range of an input or over editions. */
  sweep(name: string, options: WithShipRules<Omit<SweepOptions, "ship">> & { ship?: ShipSource }): Promise<SweepResult>;
  /** What changed from one edition to another, and what that does to the ships, or with `consequences` to every ship. */
  diff(
    before: string,
    after: string,
    options?: Omit<DiffOptions, "ships" | "most"> & { ships?: Iterable<ShipSource> },
  ): Promise<DiffReport>;
  /** An amendment or a draft with all that its notice prints: its cover, its changes and its terms. */
  notice(rulebook: string, id: string, options?: { form?: Notice["form"] }): Promise<Notice>;
  /** A clause or table through every edition, with the changes to other clauses that alter its results. */
  history(rulebook: string, clause: string): Promise<History>;
  /** The rulebooks and editions that are included, and with a ship, which amendments apply to it. */
  editions(options?: Partial<EditionOptions> & { ship?: ShipSource }): Promise<Timeline[]>;
  /** The consolidated rules of an edition. */
  show(options: EditionOptions & { clause?: string }): Shown;
}

/**
 * Opens the rule data of the package, or with `data`, an editor's own folder. Returns the operations on those rules.
 * Each edition is compiled once, when it is first used.
 */
export function openRules({ data: folder }: { data?: string } = {}): Rules {
  const context: Context = { data: openRuleData(folder), version: VERSION, files: DISK };
  async function call<Request, Output extends object>(
    operation: Operation<Request, Promise<Answer<Output>>>,
    request: NoInfer<Request>,
    onProgress?: DiffOptions["onProgress"],
  ): Promise<Output> {
    const own: Context = onProgress ? { ...context, onProgress: ({ done, all }) => onProgress(done, all) } : context;
    return (await perform(operation, request, own)).result;
  }
  return {
    check: (ship, options) => call(check, { ...options, ship }),
    // A spread that adds a field takes about 3 µs in Node 20, which is a tenth of a warm query.
    query: (name, options) => call(query, Object.assign({}, options, { name })),
    size: (ship, options) => call(size, { ...options, ship }),
    highest: (ship, options) => call(highest, { ...options, ship }),
    sweep: (name, options) => call(sweep, { ...options, name }),
    diff: (before, after, options) => call(diff, { ...options, before, after }, options?.onProgress),
    notice: (rules, id, options) => call(notice, { ...options, rules, id }),
    history: (rules, clause) => call(history, { rules, clause }),
    editions: async (options) => (await call(editions, { ...options })).rulebooks,
    show: (options) => perform(show, { ...options }, context).result,
    calculator: (options) => calculator(context.data, options),
  };
}
