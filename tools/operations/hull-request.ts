// The fields that say how to read a hull file, which `hull` and `init` share.
import { Fault, type Input, usageError } from "../../engine/common/index.ts";
import { readField, type Vocabulary } from "../../engine/interpreter/index.ts";
import { type Measured, measureHull } from "../files/hull/hull.ts";
import { HULL_LIMITS } from "../files/hull/mesh.ts";
import { checkPlausible } from "../files/hull/plausible.ts";
import { fileAndSheet, readSetting, SETTINGS, type Settings } from "../files/hull/settings.ts";
import type { Field } from "./fields.ts";
import type { Files } from "./operation.ts";

export interface HullOptions {
  draught?: string;
  lowerDraught?: string;
  bowBoundary?: string;
  rudderStock?: string;
  sternStations?: boolean;
  icebreaker?: boolean;
}

const flagOf = (name: string): string => `--${name.replaceAll("_", "-")}`;

const fieldOf = (name: string): string => name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());

/** Every setting of the hull readers becomes a field, so a new setting needs no change here. */
const SETTING_FIELDS = Object.entries<Input>(SETTINGS).map(([name, { title, choices }]): [string, Field] => [
  fieldOf(name),
  {
    type: "text",
    description: choices ? `${title}: ${choices.join(", ")}` : title,
    cli: `${flagOf(name)} <${choices ? "which" : "number"}>`,
  },
]);

export const HULL_FIELDS = {
  lowerDraught: { type: "text", description: "the draught at the lower ice waterline", cli: "--lower-draught <m>" },
  rudderStock: {
    type: "text",
    description: "how far aft of the stem the rudder stock stands, which gives L_UI",
    cli: "--rudder-stock <m>",
  },
  bowBoundary: {
    type: "text",
    description: "the bow's aft boundary, from the stem (default: by ClassNK's definition)",
    cli: "--bow-boundary <m>",
  },
  icebreaker: {
    type: "flag",
    description: "the ship has the icebreaker notation, and so a longer stern area",
    cli: "--icebreaker",
  },
  ...Object.fromEntries(SETTING_FIELDS),
} as const satisfies Record<string, Field>;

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
  files: Files,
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
      const written = (options as Record<string, unknown>)[fieldOf(name)];
      return written === undefined ? [] : [[name, asUsage(() => readSetting(name, flagOf(name), written))]];
    }),
  );
  const { path, sheet } = fileAndSheet(reference);
  const measured = await measureHull(path, files.read(path, HULL_LIMITS.fileBytes), {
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
