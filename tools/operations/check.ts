import { type CheckOptions, checkEach, combine } from "../../engine/answers/check/index.ts";
import type { Given, Result } from "../../engine/answers/result/index.ts";
import { AS_OF, allField, GIVEN, ONLY, SEVERAL_RULES, SHIP, WHOLE_SHIP } from "./fields.ts";
import { type Answer, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";
import { openShip, rulesFor, type ShipSource, type WithShipRules } from "./ship.ts";
import { marked } from "./what-if.ts";

interface Request extends WithShipRules<CheckOptions> {
  ship: ShipSource;
  given?: Given;
  all?: boolean;
}

export default defineOperation({
  summary: "Every value and check of a ship, with the verdict.",
  fields: {
    ship: SHIP,
    given: GIVEN,
    rules: SEVERAL_RULES,
    asOf: AS_OF,
    only: ONLY,
    wholeShip: WHOLE_SHIP,
    all: allField("list every check, value and manual item; in a report, work out every member"),
  },
  formats: ["text", "json", ...DOCUMENT_FORMATS, "csv", "xlsx"],
  examples: [
    "check ship.yaml --rules bv",
    "check ship.yaml --rules bv,fsicr",
    "check ship.yaml polar_class=PC4 --rules bv",
    "check ship.yaml --rules bv --output report.pdf",
    "check ship.yaml --rules classnk@2021-01-01 --only hull",
  ],
  async run({ ship: source, given, ...options }: Request, context): Promise<Answer<Result>> {
    const { data, version } = context;
    const opened = await openShip(source, context, given);
    const { ship } = opened;
    const request = { ...options, rules: rulesFor(options.rules, ship, context) };
    const checks = (await checkEach(data, ship, request)).map((each) => ({
      ...each,
      result: marked(each.result, opened),
    }));
    const result = combine(checks);
    const shown = async (): Promise<Result> =>
      (await import("../documents/text/rulebooks.ts")).withRulebooksNamed(result);
    return {
      result,
      verdict: result.verdict,
      async document(format) {
        if (format === "text")
          return (await import("../documents/text/check.ts")).checkDocument(await shown(), options);
        const { buildReport } = await import("../documents/report/build.ts");
        const { joinReports } = await import("../documents/report/several.ts");
        const reports = checks.map((each) =>
          buildReport(data, ship, each.result, { ...each.options, version, forWord: format === "docx" }),
        );
        return joinReports(await Promise.all(reports), result);
      },
      exports: {
        csv: async () => (await import("../documents/sheets/export.ts")).resultCsv(await shown()),
        async xlsx() {
          const { gaugingUnder } = await import("../figures/gauging.ts");
          const { resultXlsx } = await import("../documents/sheets/export.ts");
          return resultXlsx(
            await shown(),
            checks.flatMap((each) => gaugingUnder(data, ship, each) ?? []),
          );
        },
      },
    };
  },
});
