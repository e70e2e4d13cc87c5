import type { Command } from "commander";
import { check } from "../../../../engine/answers/check/index.ts";
import type { Result } from "../../../../engine/answers/result/index.ts";
import type { RuleData, Ship } from "../../../../engine/interpreter/index.ts";
import { checkDocument } from "../../../documents/text/check.ts";
import type { Content } from "../../../files/disk/disk.ts";
import { VERSION } from "../../../files/disk/package.ts";
import { readShipFile } from "../../../files/disk/ship.ts";
import { dataFor } from "../data.ts";
import { DOCUMENT_FORMATS, written } from "../document.ts";
import { gather, type RulesOptions, withExamples, withOutput, withRules } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

interface Options extends RulesOptions {
  only?: string[];
  wholeShip?: boolean;
  all?: boolean;
}

async function answer(data: RuleData, ship: Ship, options: Options): Promise<{ result: Result; content: Content }> {
  const { format } = options;
  if (DOCUMENT_FORMATS.some((each) => each === format)) {
    const { buildReport } = await import("../../../documents/report/build.ts");
    const report = await buildReport(data, ship, { ...options, version: VERSION });
    return { result: report.result, content: await written(report, options) };
  }
  const result = await check(data, ship, options);
  if (format === "csv" || format === "xlsx") {
    const { resultCsv, resultXlsx } = await import("../../../documents/sheets/export.ts");
    return { result, content: format === "csv" ? resultCsv(result) : await resultXlsx(result) };
  }
  return {
    result,
    content: format === "json" ? json(result) : asText(checkDocument(result, options), options),
  };
}

export function register(command: Command): void {
  withRules(command.argument("<ship>", "a ship file, YAML or JSON"))
    .option("--only <topic>", "narrow the check: hull, plating, machinery and so on", gather)
    .option("--whole-ship", "count a gap in coverage, such as an unchecked area, as incomplete")
    .option("--all", "list every check, value and manual item; in a report, work out every member");
  withOutput(command, ["text", "json", ...DOCUMENT_FORMATS, "csv", "xlsx"]);
  withExamples(
    command,
    "check ship.yaml --rules bv",
    "check ship.yaml --rules bv --output report.pdf",
    "check ship.yaml --rules classnk@2021-01-01 --only hull",
  );
  command.action(async (file: string, options: Options) => {
    const data = dataFor(options);
    const ship = await readShipFile(data.vocabulary, file);
    const { result, content } = await answer(data, ship, options);
    emit(options, content);
    process.exitCode = EXIT[result.verdict];
  });
}
