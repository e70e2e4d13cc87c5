// `init --hull`: from the flags to the fields of a first design.
import { basename, dirname, relative } from "node:path";
import { loadCoverageData } from "../../../engine/answers/check/index.ts";
import { Fault, quoted, usageError } from "../../../engine/common/index.ts";
import {
  type EditionOptions,
  type Fields,
  type RuleData,
  readField,
  readShip,
} from "../../../engine/interpreter/index.ts";
import { firstDesign } from "../../design/hull/first-design.ts";
import { splitWords } from "../../design/hull/first-members.ts";
import { firstDesignText } from "../../documents/hull/first-design-text.ts";
import { DISK } from "../../files/disk/files.ts";
import { readShipWithHull } from "../../files/hull/open.ts";
import { HULL_FORM } from "../../files/hull/settings.ts";
import { hullBeside } from "../../files/sheets/ship.ts";
import { type HullOptions, measureWithFlags } from "../../operations/hull-request.ts";

/** The class under the name of the input that takes it. */
function classField(data: RuleData, word: string | undefined, given: Fields): Fields {
  const inputs = loadCoverageData(data.source).layouts.flatMap(
    (layout) => data.vocabulary.root.inputs.get(layout.class) ?? [],
  );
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
  data: RuleData,
  file: string,
  hullFile: string,
  written: Fields,
  options: HullOptions & EditionOptions & { class?: string },
): Promise<{ text: string; samples: string[] }> {
  const { words, own } = splitWords(data, written);
  const { inputs } = readShip(data.vocabulary, { ...classField(data, options.class, words), ...words });
  const flags = { ...options, draught: options.draught ?? inputs.draught?.toString() };
  const {
    measured: { hull, figures },
    settings,
  } = await measureWithFlags(data.vocabulary, hullFile, flags, DISK);
  const path = relative(dirname(file), hullFile).replaceAll("\\", "/");
  const fields = {
    name: words.name ?? `First design on ${basename(hull.file)}`,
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
    hullBeside(file, DISK.beside(file)),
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
  const text = firstDesignText(data.vocabulary, design, basename(file), options.rules);
  return { text, samples: Object.keys(design.samples) };
}
