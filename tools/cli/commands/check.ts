import type { Command } from "commander";
import { check } from "../../../engine/check.ts";
import type { RuleData } from "../../../engine/data/rule-data.ts";
import type { Result } from "../../../engine/result.ts";
import type { Ship } from "../../../engine/ship/read.ts";
import type { Content } from "../../files/disk.ts";
import { VERSION } from "../../files/package.ts";
import { readShipFile } from "../../files/ship.ts";
import { checkText } from "../../text/check.ts";
import { dataFor } from "../data.ts";
import { gather, type RulesOptions, withExamples, withOutput, withRules } from "../options.ts";
import { EXIT, emit, json, terminalWidth } from "../output.ts";

interface Options extends RulesOptions {
  only?: string[];
  all?: boolean;
}

async function answer(data: RuleData, ship: Ship, options: Options): Promise<{ result: Result; content: Content }> {
  const { format, all } = options;
  if (format === "html" || format === "md") {
    const report = await (await import("../../report/build.ts")).buildReport(data, ship, {
      ...options,
      version: VERSION,
    });
    const render =
      format === "html"
        ? (await import("../../report/html.tsx")).reportHtml
        : (await import("../../report/markdown.ts")).reportMarkdown;
    return { result: report.result, content: render(report) };
  }
  const result = await check(data, ship, options);
  if (format === "csv" || format === "xlsx") {
    const { resultCsv, resultXlsx } = await import("../../sheets/export.ts");
    return { result, content: format === "csv" ? resultCsv(result) : await resultXlsx(result) };
  }
  return {
    result,
    content: format === "json" ? json(result) : checkText(result, { width: terminalWidth(options), all }),
  };
}

export function register(command: Command): void {
  withRules(command.argument("<ship>", "a ship file, YAML or JSON"))
    .option("--only <topic>", "narrow the check: hull, plating, machinery and so on", gather)
    .option("--all", "list every check, value and manual item; in a report, work out every member");
  withOutput(command, ["text", "json", "html", "md", "csv", "xlsx"]);
  withExamples(
    command,
    "check ship.yaml --rules bv",
    "check ship.yaml --rules bv --output report.html",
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
