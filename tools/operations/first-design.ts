// A first design: from the request of `init` with a hull to the text of a ship file.
import { loadCoverageData } from "../../engine/answers/check/index.ts";
import { Fault, quoted, usageError } from "../../engine/common/index.ts";
import {
  type DeclaredInput,
  type EditionOptions,
  type Fields,
  type RuleData,
  readField,
  readShip,
} from "../../engine/interpreter/index.ts";
import { firstDesign } from "../design/hull/first-design.ts";
import { splitWords } from "../design/hull/first-members.ts";
import { firstDesignText } from "../documents/hull/first-design-text.ts";
import { readShipWithHull } from "../files/hull/open.ts";
import { HULL_FORM } from "../files/hull/settings.ts";
import { hullBeside } from "../files/sheets/ship.ts";
import { type HullOptions, measureWithFlags } from "./hull-request.ts";
import { type Context, filesOf } from "./operation.ts";
import { nameOf } from "./starter.ts";

/** Returns the inputs that give a class for which areas are laid out on a hull. */
export const classInputs = (data: RuleData): DeclaredInput[] => [
  ...new Set(
    loadCoverageData(data.source).layouts.flatMap((layout) => data.vocabulary.root.inputs.get(layout.class) ?? []),
  ),
];

/** The class under the name of the input that takes it. */
function classField(data: RuleData, word: string | undefined, given: Fields): Fields {
  const inputs = classInputs(data);
  if (word === undefined && inputs.some(({ name }) => name in given)) return {};
  for (const input of word === undefined ? [] : inputs) {
    try {
      return { [input.name]: readField(input.name, input, word) };
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
    }
  }
  const cause = word === undefined ? "A first design needs its class" : `There is no class ${quoted(word)}`;
  throw usageError(
    "usage",
    `${cause}. Give --class, with one of: ${inputs.flatMap(({ choices = [] }) => choices).join(", ")}.`,
  );
}

/** Gives the text of a first design on a hull file, and the names of the fields in it that are made up. */
export async function designOnHull(
  context: Context,
  file: string,
  hullFile: string,
  written: Fields,
  options: HullOptions & EditionOptions & { class?: string },
): Promise<{ text: string; samples: string[] }> {
  const [{ data }, files] = [context, filesOf(context, hullFile)];
  const { words, own } = splitWords(data, written);
  const { inputs } = readShip(data.vocabulary, { ...classField(data, options.class, words), ...words });
  const flags = { ...options, draught: options.draught ?? inputs.draught?.toString() };
  const {
    measured: { hull, figures },
    settings,
  } = await measureWithFlags(data.vocabulary, hullFile, flags, files);
  const path = files.pathFrom?.(file, hullFile) ?? hullFile;
  const fields = {
    name: words.name ?? `First design on ${nameOf(hull.file)}`,
    [HULL_FORM]: Object.keys(settings).length > 0 ? { file: path, ...settings } : path,
    ...inputs,
    icebreaker: options.icebreaker ?? inputs.icebreaker,
    draught: hull.upper.height,
    lower_ice_draught: hull.lower?.height ?? inputs.lower_ice_draught,
    length: figures.length ?? inputs.length,
    bow_boundary: options.bowBoundary === undefined ? inputs.bow_boundary : figures.bow_boundary,
  };
  // The design is opened several times, mostly with the same request.
  const [measure, known] = [
    hullBeside(file, files.beside(file)),
    new Map<string, ReturnType<ReturnType<typeof hullBeside>>>(),
  ];
  const once: typeof measure = (name, request) => {
    const key = JSON.stringify(request);
    return known.get(key) ?? known.set(key, measure(name, request)).get(key);
  };
  const design = await firstDesign(data, {
    rules: options.rules,
    asOf: options.asOf,
    own,
    given: Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
    open: async (raw) => (await readShipWithHull(data.vocabulary, raw, once)).ship,
  });
  const text = firstDesignText(data.vocabulary, design, nameOf(file), options.rules);
  return { text, samples: Object.keys(design.samples) };
}
