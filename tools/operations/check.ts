import { type CheckOptions, check } from "../../engine/answers/check/index.ts";
import type { Result } from "../../engine/answers/result/index.ts";
import { AS_OF, allField, ONLY, RULES, SHIP, WHOLE_SHIP } from "./fields.ts";
import { type Answer, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";
import { type ShipSource, shipFrom } from "./ship.ts";

interface Request extends CheckOptions {
  ship: ShipSource;
  all?: boolean;
}

export default defineOperation({
  summary: "Every value and check of a ship, with the verdict.",
  fields: {
    ship: SHIP,
    rules: RULES,
    asOf: AS_OF,
    only: ONLY,
    wholeShip: WHOLE_SHIP,
    all: allField("list every check, value and manual item; in a report, work out every member"),
  },
  formats: ["text", "json", ...DOCUMENT_FORMATS, "csv", "xlsx"],
  examples: [
    "check ship.yaml --rules bv",
    "check ship.yaml --rules bv --output report.pdf",
    "check ship.yaml --rules classnk@2021-01-01 --only hull",
  ],
  async run({ ship: source, ...options }: Request, context): Promise<Answer<Result>> {
    const { data, version } = context;
    const ship = await shipFrom(source, context);
    const result = await check(data, ship, options);
    return {
      result,
      verdict: result.verdict,
      async document(format) {
        if (format === "text") return (await import("../documents/text/check.ts")).checkDocument(result, options);
        const { buildReport } = await import("../documents/report/build.ts");
        return buildReport(data, ship, result, { ...options, version });
      },
      exports: {
        csv: async () => (await import("../documents/sheets/export.ts")).resultCsv(result),
        xlsx: async () => (await import("../documents/sheets/export.ts")).resultXlsx(result),
      },
    };
  },
});
