// The `hull_form` of a ship file: the hull that it names, and how that is to be read.
import { didYouMean, Fault, IceRulesError, isRecord, type Path, quoted } from "../../../engine/common/index.ts";
import { isBlank, type Locate, type Ship, type Vocabulary } from "../../../engine/interpreter/index.ts";
import { statedIn } from "./confirm.ts";
import type { HullRequest, Measured } from "./hull.ts";
import { checkPlausible } from "./plausible.ts";
import { fileAndSheet, HULL_FORM, readSetting, SETTINGS, type Settings } from "./settings.ts";
import { withHull } from "./ship.ts";

const hullFormError = (locate: Locate | undefined, path: Path, code: string, message: string): IceRulesError =>
  new IceRulesError("ship", [{ ...locate?.(path), path, code, message: `${HULL_FORM}: ${message}` }]);

/** The file that a ship's `hull_form` names, and how it is to be measured. `key` is that field's name as written. */
function hullRequestOf(
  { inputs, locate }: Ship,
  key: string,
  written: unknown,
): { path: string; request: HullRequest } {
  const { file, ...rest } = isRecord(written) ? written : { file: written };
  if (typeof file !== "string" || isBlank(file))
    throw hullFormError(
      locate,
      [key],
      "bad-value",
      'give the path of a hull file, or "{ file: hull.stl, units: mm }".',
    );
  const settings = Object.entries(rest).map(([name, raw]) => {
    try {
      if (Object.hasOwn(SETTINGS, name)) return [name, readSetting(name as keyof Settings, name, raw)];
      const known = Object.keys(SETTINGS);
      throw new Fault(
        "unknown-field",
        `unknown field ${quoted(name)}.${didYouMean(name, known) || ` Use: file, ${known.join(", ")}.`}`,
      );
    } catch (error) {
      throw error instanceof Fault ? hullFormError(locate, [key, name], error.code, error.message) : error;
    }
  });
  const figure = (name: string): number | undefined => inputs[name] as number | undefined;
  const draught = figure("draught");
  if (draught === undefined)
    throw new IceRulesError("ship", [
      {
        ...locate?.([key]),
        path: ["draught"],
        code: "missing-field",
        message: `${HULL_FORM} is measured at the upper ice waterline. Give the ship's draught.`,
      },
    ]);
  const lower = figure("lower_ice_draught");
  const { path, sheet } = fileAndSheet(file.trim().replaceAll("\\", "/"));
  const request: HullRequest = {
    ...Object.fromEntries(settings),
    sheet,
    draught,
    // Draughts in the wrong order are for the input checks to name.
    lowerDraught: lower !== undefined && lower <= draught ? lower : undefined,
    length: figure("length"),
    bowBoundary: figure("bow_boundary"),
    sternBoundary: figure("stern_boundary"),
    stated: statedIn(inputs),
    icebreaker: inputs.icebreaker === true,
    sternStations: inputs.icebreaking_astern === true || inputs.double_ended === true,
    spell: (name, value) => `"${HULL_FORM}: { file: …, ${name}: ${value} }"`,
  };
  return { path, request };
}

/** Measures the hull at a path as the ship file writes it; undefined if there is no such file. */
export type MeasureFile = (path: string, request: HullRequest) => Promise<Measured> | undefined;

/** Measures the hull that a ship names in its field `key`, whose value is `written`, and gives the ship with the measured inputs added. */
export async function openHullForm(
  vocabulary: Vocabulary,
  ship: Ship,
  key: string,
  written: unknown,
  measure: MeasureFile,
): Promise<Ship> {
  const { path, request } = hullRequestOf(ship, key, written);
  const measured = await measure(path, request);
  if (measured) {
    checkPlausible(vocabulary, measured);
    return withHull(vocabulary, ship, measured, key);
  }
  const mend = "Check its name: the path starts from the ship file's folder.";
  throw hullFormError(ship.locate, [key], "file", `there is no file ${quoted(path, 200)}. ${mend}`);
}
