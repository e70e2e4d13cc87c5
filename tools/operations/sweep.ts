import { sweepShip } from "../design/hull/answers.ts";
import type { SweepOptions, SweepResult } from "../design/index.ts";
import { AS_OF, allField, GIVEN, OPTIONAL_SHIP, SHIP_RULES, SUBJECT } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { rulesFor, type ShipSource, shipFrom, type WithShipRules } from "./ship.ts";

interface Request extends WithShipRules<Omit<SweepOptions, "ship">> {
  name: string;
  ship?: ShipSource;
  all?: boolean;
}

export default defineOperation({
  summary: "One value or check, over a range of an input or over editions.",
  fields: {
    name: {
      type: "text",
      description: "the name of a value, of a check for its utilisation, or steel_mass",
      required: true,
      cli: "<name>",
    },
    ship: OPTIONAL_SHIP,
    given: GIVEN,
    rules: SHIP_RULES,
    asOf: AS_OF,
    over: {
      type: "texts",
      description:
        "input=FROM..TO:STEP, input=A,B,C, an input for all its choices, or edition; a second gives several series",
      required: true,
      cli: "--over <range>",
    },
    subject: SUBJECT,
    all: allField("list every point and note"),
  },
  formats: ["text", "json", "csv", "svg", "html"],
  examples: [
    "sweep nonbow_force displacement=13687 --rules bv --over polar_class",
    'sweep required_thickness ship.yaml --rules bv --subject P1 --over "spacing=300..800:50 mm" --over polar_class -o chart.svg',
    "sweep steel_mass ship.yaml --rules bv --over polar_class",
    "sweep bow_force ship.yaml --rules classnk --over edition",
  ],
  async run({ name, ship: source, over = [], ...options }: Request, context): Promise<Answer<SweepResult>> {
    const ship = source === undefined ? undefined : await shipFrom(source, context);
    const result = await sweepShip(context.data, name, {
      ...options,
      over,
      ship,
      rules: rulesFor(options.rules, ship, context),
    });
    return {
      result,
      verdict: result.verdict,
      async document(format) {
        if (format === "text")
          return (await import("../documents/design/sweep-text.ts")).sweepDocument(result, options);
        return (await import("../documents/design/sweep-page.tsx")).sweepPage(result);
      },
      exports: {
        csv: async () => (await import("../documents/design/sweep-csv.ts")).sweepCsv(result),
        svg: async () => (await import("../documents/design/sweep-page.tsx")).sweepSvg(result),
      },
    };
  },
});
