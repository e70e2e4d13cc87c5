// The public library. What is exported here keeps working in every later release, so add to it on purpose.
import { type Calculator, type CalculatorOptions, calculator } from "../engine/calculator/calculator.ts";
import { type CheckOptions, check } from "../engine/check.ts";
import { editions, type Shown, show, type Timeline } from "../engine/edition/describe.ts";
import type { EditionOptions } from "../engine/edition/select.ts";
import { type QueryOptions, type QueryResult, query } from "../engine/query.ts";
import type { Result } from "../engine/result.ts";
import { readShip, type Ship } from "../engine/ship/read.ts";
import { openRuleData } from "./files/rules.ts";
import { readShipFile } from "./files/ship.ts";

export type { Explanation } from "../engine/explain.ts";
export { IceRulesError, type Problem } from "../engine/problems.ts";
export type { CheckResult, Status, ValueResult, Verdict } from "../engine/result.ts";
export type { Calculator, QueryResult, Result };

/** The path of a ship file, or the same fields as plain data. */
export type ShipSource = string | Readonly<Record<string, unknown>>;

export interface Rules {
  /** Every value and check of a ship. */
  check(ship: ShipSource, options: CheckOptions): Promise<Result>;
  /** One value or check, from only the inputs that it needs. */
  query(name: string, options: Omit<QueryOptions, "ship"> & { ship?: ShipSource }): Promise<QueryResult>;
  /** A quick, synchronous function from inputs to values, for design loops. */
  calculator<Name extends string>(options: CalculatorOptions<Name>): Calculator<Name>;
  /** What is held, and with a ship, which amendments bind it. */
  editions(options?: Partial<EditionOptions> & { ship?: ShipSource }): Promise<Timeline[]>;
  /** The consolidated rules of an edition. */
  show(options: EditionOptions & { clause?: string }): Shown;
}

/** Reads the rule data: the package's, or with `data`, an editor's own folder. Each edition is compiled once, on first use. */
export function openRules({ data: folder }: { data?: string } = {}): Rules {
  const data = openRuleData(folder);
  const read = async (ship: ShipSource): Promise<Ship> =>
    typeof ship === "string" ? readShipFile(data.vocabulary, ship) : readShip(data.vocabulary, ship);
  const readAny = async (ship?: ShipSource): Promise<Ship | undefined> => (ship === undefined ? undefined : read(ship));
  return {
    check: async (ship, options) => check(data, await read(ship), options),
    query: async (name, options) => query(data, name, { ...options, ship: await readAny(options.ship) }),
    calculator: (options) => calculator(data, options),
    editions: async (options = {}) => editions(data, { ...options, ship: await readAny(options.ship) }),
    show: (options) => show(data, options),
  };
}
