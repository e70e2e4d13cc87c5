// The public library. What is exported here keeps working in every later release, so add to it on purpose.
import { type Calculator, type CalculatorOptions, calculator } from "../../engine/answers/calculator/index.ts";
import { type CheckOptions, check } from "../../engine/answers/check/index.ts";
import { type QueryOptions, type QueryResult, query } from "../../engine/answers/query/index.ts";
import type { Result } from "../../engine/answers/result/index.ts";
import { editions, type Shown, show, type Timeline } from "../../engine/answers/show/index.ts";
import { type EditionOptions, readShip, type Ship } from "../../engine/interpreter/index.ts";
import { type DiffOptions, type DiffReport, diff, type UnreadShip } from "../comparison/index.ts";
import { sizeShip, sweepShip } from "../design/hull/answers.ts";
import type { Weighed } from "../design/hull/steel.ts";
import {
  type HighestOptions,
  type HighestResult,
  highest,
  type SizeResult,
  type SweepOptions,
  type SweepResult,
} from "../design/index.ts";
import { openRuleData } from "../files/disk/rules.ts";
import { openShipFile } from "../files/disk/ship.ts";

export type { Explanation } from "../../engine/answers/explain/index.ts";
export type { Coverage, Verdict } from "../../engine/answers/result/index.ts";
export { IceRulesError, type Problem } from "../../engine/common/index.ts";
export type { CheckResult, Status, ValueResult } from "../../engine/interpreter/index.ts";
export type { Calculator, DiffReport, HighestResult, QueryResult, Result, SizeResult, SweepResult };

/** The path of a ship file, or the same fields as plain data. */
export type ShipSource = string | Readonly<Record<string, unknown>>;

export interface Rules {
  /** Every value and check of a ship. */
  check(ship: ShipSource, options: CheckOptions): Promise<Result>;
  /** One value or check, from only the inputs that it needs. */
  query(name: string, options: Omit<QueryOptions, "ship"> & { ship?: ShipSource }): Promise<QueryResult>;
  /** A quick, synchronous function from inputs to values, for design loops. */
  calculator<Name extends string>(options: CalculatorOptions<Name>): Calculator<Name>;
  /** The lightest members that comply. */
  size(ship: ShipSource, options: EditionOptions): Promise<Weighed>;
  /** The highest class that the ship meets as built. */
  highest(ship: ShipSource, options: HighestOptions): Promise<HighestResult>;
  /** One value or check, over a range of an input or over editions. */
  sweep(name: string, options: Omit<SweepOptions, "ship"> & { ship?: ShipSource }): Promise<SweepResult>;
  /** What changed from one edition to another, and what that does to the ships, or with `consequences` to every ship. */
  diff(
    before: string,
    after: string,
    options?: Omit<DiffOptions, "ships" | "most"> & { ships?: Iterable<ShipSource> },
  ): Promise<DiffReport>;
  /** What is held, and with a ship, which amendments bind it. */
  editions(options?: Partial<EditionOptions> & { ship?: ShipSource }): Promise<Timeline[]>;
  /** The consolidated rules of an edition. */
  show(options: EditionOptions & { clause?: string }): Shown;
}

/** Reads the rule data: the package's, or with `data`, an editor's own folder. Each edition is compiled once, on first use. */
export function openRules({ data: folder }: { data?: string } = {}): Rules {
  const data = openRuleData(folder);
  const read = async (ship: ShipSource): Promise<Ship> => {
    if (typeof ship !== "string") return readShip(data.vocabulary, ship);
    const opened = await openShipFile(data.vocabulary, ship);
    return { ...opened.ship, notes: opened.notes };
  };
  const readAny = async (ship?: ShipSource): Promise<Ship | undefined> => (ship === undefined ? undefined : read(ship));
  function* readEach(ships: Iterable<ShipSource>): Generator<UnreadShip> {
    for (const ship of ships) yield { label: typeof ship === "string" ? ship : undefined, read: () => read(ship) };
  }
  return {
    size: async (ship, { rules, asOf }) => sizeShip(data, await read(ship), { rules, asOf }),
    diff: (before, after, { ships, asOf, consequences, onProgress } = {}) =>
      diff(data, before, after, { asOf, consequences, onProgress, ships: ships && readEach(ships) }),
    check: async (ship, options) => check(data, await read(ship), options),
    query: (name, options) =>
      options?.ship === undefined
        ? query(data, name, options as QueryOptions)
        : read(options.ship).then((ship) => query(data, name, { ...options, ship })),
    highest: async (ship, options) => highest(data, await read(ship), options),
    // A caller without types may give one range bare.
    sweep: async (name, options) =>
      sweepShip(data, name, { ...options, over: [options.over ?? []].flat(), ship: await readAny(options.ship) }),
    calculator: (options) => calculator(data, options),
    editions: async (options = {}) => editions(data, { ...options, ship: await readAny(options.ship) }),
    show: (options) => show(data, options),
  };
}
