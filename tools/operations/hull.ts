import { type HullAnswer, hullData, hullDocument, hullYaml } from "../documents/hull/measured.ts";
import { HULL_FIELDS, type HullOptions, measureWithFlags } from "./hull-request.ts";
import { type Answer, defineOperation, filesOf } from "./operation.ts";

interface Request extends HullOptions {
  file: string;
}

export default defineOperation({
  summary: "The particulars, stations and angles of a hull form.",
  fields: {
    file: {
      type: "text",
      description: "an STL or OBJ mesh, or a table of offsets in CSV or xlsx",
      required: true,
      cli: "<file>",
    },
    draught: {
      type: "text",
      description: "the draught at the upper ice waterline, above the baseline",
      required: true,
      cli: "--draught <m>",
    },
    sternStations: {
      type: "flag",
      description: "measure four stern stations too, for working astern",
      cli: "--stern-stations",
    },
    ...HULL_FIELDS,
  },
  formats: ["text", "json", "yaml"],
  examples: [
    "hull hull.stl --draught 7.5",
    "hull offsets.csv --draught 7.5 --lower-draught 6 --bow-boundary 28 --format yaml",
    "hull hull.obj --draught 7.5 --units ft --forward=-x --up +y",
  ],
  async run({ file, ...options }: Request, context): Promise<Answer> {
    const { vocabulary } = context.data;
    const { measured } = await measureWithFlags(vocabulary, file, options, filesOf(context, file));
    const { hull, figures, lists, assumptions } = measured;
    const found: HullAnswer = {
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
    return {
      result: hullData(found),
      document: async () => hullDocument(vocabulary, found),
      exports: { yaml: async () => hullYaml(found) },
    };
  },
});
