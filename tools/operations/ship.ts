// The one place where an operation gets its ship from what a request gives.
import { splitRules } from "../../engine/answers/check/index.ts";
import type { Given } from "../../engine/answers/result/index.ts";
import { IceRulesError } from "../../engine/common/index.ts";
import { type EditionOptions, type Fields, readShip, type Ship, shipError } from "../../engine/interpreter/index.ts";
import { type Context, filesOf } from "./operation.ts";
import { type WhatIf, whatIf } from "./what-if.ts";

/** The path of a ship file, the same fields as plain data, or a function that gives a ship that is already read. */
export type ShipSource = string | Readonly<Record<string, unknown>> | (() => Ship | Promise<Ship>);

/** A ship file as the user wrote it, for operations that write it again. */
export interface ShipFile {
  path: string;
  /** Its fields, with the rows of its sheets filled in. */
  raw: Fields;
  text: string;
  /** The code page that it states for text files that are not Unicode. */
  encoding?: string;
}

/** A ship with the inputs that the request overrides. One that came from a path can give its file as it was written. */
type OpenedShip = WhatIf & { file?(): ShipFile };

/** Reads a ship, and overrides the inputs in `given`. */
export async function openShip(source: ShipSource, context: Context, given?: Given): Promise<OpenedShip> {
  const { vocabulary } = context.data;
  if (typeof source === "function") return whatIf(vocabulary, await source(), given);
  if (typeof source !== "string") return whatIf(vocabulary, readShip(vocabulary, source), given);
  const [files, { onNote }] = [filesOf(context, source), context];
  // A query without a ship file starts sooner if these are loaded only now.
  const reader = await import("../files/sheets/ship.ts");
  const { decodeShip } = await import("../files/sheets/decode.ts");
  const bytes = files.read(source);
  let changed: WhatIf | undefined;
  const change = (stated: Ship): Ship => {
    changed = whatIf(vocabulary, stated, given);
    return changed.ship;
  };
  const { ship, written, notes } = await reader.openShip(vocabulary, source, bytes, files.beside(source), change);
  for (const note of notes) onNote?.(note);
  return {
    ...(changed as WhatIf),
    ship: onNote ? ship : { ...ship, notes },
    file: () => ({ path: source, raw: written, ...decodeShip(source, bytes) }),
  };
}

/** Reads a ship, and returns it. */
export const shipFrom = async (source: ShipSource, context: Context): Promise<Ship> =>
  (await openShip(source, context)).ship;

/** The options of an operation on a ship. The rules may be left to the ship file. */
export type WithShipRules<Options extends EditionOptions> = Omit<Options, "rules"> & { rules?: string };

/** Returns the rules that a request names, or else those that its ship names. It throws if there are none. */
export function rulesFor(named: string | undefined, ship: Ship | undefined, { data }: Context): string {
  if (named !== undefined) return named;
  if (ship?.rules === undefined) {
    const inFile = ship ? `, or write "rules: ${data.rulebookIds[0]}" in the ship file` : "";
    const message = `No rulebook is named. Give --rules as one of ${data.rulebookIds.join(", ")}${inFile}.`;
    throw new IceRulesError("usage", [{ code: "missing-field", path: ["rules"], message }]);
  }
  try {
    splitRules(data, ship.rules);
  } catch (error) {
    if (!(error instanceof IceRulesError) || error.kind !== "usage") throw error;
    throw shipError(ship, ["rules"], "bad-value", `rules: ${error.message}`);
  }
  return ship.rules;
}
