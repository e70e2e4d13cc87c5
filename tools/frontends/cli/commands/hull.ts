import type { Command } from "commander";
import { type HullAnswer, hullData, hullDocument, hullYaml } from "../../../documents/hull/measured.ts";
import { dataFor } from "../data.ts";
import { type HullOptions, measureWithFlags, withHullOptions } from "../hull-options.ts";
import { type CommonOptions, withExamples, withOutput } from "../options.ts";
import { asText, emit, json } from "../output.ts";

export function register(command: Command): void {
  command
    .argument("<file>", "an STL or OBJ mesh, or a table of offsets in CSV or xlsx")
    .requiredOption("--draught <m>", "the draught at the upper ice waterline, above the baseline")
    .option("--stern-stations", "measure four stern stations too, for working astern");
  withOutput(withHullOptions(command), ["text", "json", "yaml"]);
  withExamples(
    command,
    "hull hull.stl --draught 7.5",
    "hull offsets.csv --draught 7.5 --lower-draught 6 --bow-boundary 28 --format yaml",
    "hull hull.obj --draught 7.5 --units ft --forward=-x --up +y",
  );
  command.action(async (file: string, options: HullOptions & CommonOptions) => {
    const { vocabulary } = dataFor(options);
    const { measured } = await measureWithFlags(vocabulary, file, options);
    const { hull, figures, lists, assumptions } = measured;
    const answer: HullAnswer = {
      fields: {
        draught: hull.upper.height,
        ...(hull.lower && { lower_ice_draught: hull.lower.height }),
        ...figures,
        ...lists,
      },
      measured,
      assumptions: [...hull.assumptions, ...assumptions.map(({ text }) => text)],
      questions: [
        options.rudderStock === undefined &&
          "Where is the rudder stock? It ends the length L_UI. Give --rudder-stock, in metres aft of the stem.",
        !hull.lower &&
          "Where is the lower ice waterline? The Finnish-Swedish engine output needs it. Give --lower-draught.",
      ].filter((each) => each !== false),
    };
    if (options.format === "json") emit(options, json(hullData(answer)));
    else
      emit(options, options.format === "yaml" ? hullYaml(answer) : asText(hullDocument(vocabulary, answer), options));
  });
}
