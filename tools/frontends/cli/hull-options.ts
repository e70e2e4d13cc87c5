// The flags that say how to read a hull file, which `hull` and `init` share.
import { type Command, Option } from "commander";
import { Fault, type Input, usageError } from "../../../engine/common/index.ts";
import { readField, type Vocabulary } from "../../../engine/interpreter/index.ts";
import { readBytes } from "../../files/disk/disk.ts";
import { type Measured, measureHull } from "../../files/hull/hull.ts";
import { HULL_LIMITS } from "../../files/hull/mesh.ts";
import { checkPlausible } from "../../files/hull/plausible.ts";
import { fileAndSheet, readSetting, SETTINGS, type Settings } from "../../files/hull/settings.ts";

export interface HullOptions {
  draught?: string;
  lowerDraught?: string;
  bowBoundary?: string;
  rudderStock?: string;
  sternStations?: boolean;
  icebreaker?: boolean;
}

const flagOf = (name: string): string => `--${name.replaceAll("_", "-")}`;

/** Adds the flags that say how to read and measure a hull file to a command, and returns it. */
export function withHullOptions(command: Command): Command {
  command
    .option("--lower-draught <m>", "the draught at the lower ice waterline")
    .option("--rudder-stock <m>", "how far aft of the stem the rudder stock stands, which gives L_UI")
    .option("--bow-boundary <m>", "the bow's aft boundary, from the stem (default: by ClassNK's definition)")
    .option("--icebreaker", "the ship has the icebreaker notation, and so a longer stern area");
  for (const [name, { title, choices }] of Object.entries<Input>(SETTINGS))
    command.addOption(
      new Option(
        `${flagOf(name)} <${choices ? "which" : "number"}>`,
        choices ? `${title}: ${choices.join(", ")}` : title,
      ),
    );
  return command;
}

function asUsage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Fault ? usageError(error.code, error.message) : error;
  }
}

/** Measures the hull file at `reference` as the flags say. Gives the measurement, and the settings that the flags gave. */
export async function measureWithFlags(
  vocabulary: Vocabulary,
  reference: string,
  options: HullOptions,
): Promise<{ measured: Measured; settings: Settings }> {
  const figure = (name: string, like: string, text?: string): number | undefined =>
    text === undefined
      ? undefined
      : asUsage(() => Number(readField(`--${name}`, vocabulary.root.inputs.get(like) ?? { title: name }, text)));
  const draught = figure("draught", "draught", options.draught);
  if (draught === undefined)
    throw usageError("usage", "A hull is measured at its upper ice waterline. Add --draught, in metres.");
  const lowerDraught = figure("lower-draught", "lower_ice_draught", options.lowerDraught);
  if (lowerDraught !== undefined && lowerDraught > draught)
    throw usageError("usage", `--lower-draught ${lowerDraught} is deeper than --draught ${draught}. Swap them.`);
  const stock = figure("rudder-stock", "length", options.rudderStock);
  const settings: Settings = Object.fromEntries(
    (Object.keys(SETTINGS) as (keyof Settings)[]).flatMap((name) => {
      const written = (options as Record<string, unknown>)[new Option(flagOf(name)).attributeName()];
      return written === undefined ? [] : [[name, asUsage(() => readSetting(name, flagOf(name), written))]];
    }),
  );
  const { path, sheet } = fileAndSheet(reference);
  const measured = await measureHull(path, readBytes(path, HULL_LIMITS.fileBytes), {
    ...settings,
    draught,
    lowerDraught,
    sheet,
    rudderStock: stock,
    bowBoundary: figure("bow-boundary", "bow_boundary", options.bowBoundary),
    sternStations: options.sternStations,
    icebreaker: options.icebreaker,
    spell: (name, value) => `${flagOf(name)}${value.startsWith("-") ? "=" : " "}${value}`,
  });
  checkPlausible(vocabulary, measured);
  return { measured, settings };
}
