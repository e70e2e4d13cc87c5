import type { Command } from "commander";
import { check } from "../../../engine/check.ts";
import { readShipFile } from "../../files/ship.ts";
import { checkText } from "../../text/check.ts";
import { dataFor } from "../data.ts";
import { gather, type RulesOptions, withExamples, withOutput, withRules } from "../options.ts";
import { EXIT, emit, json, terminalWidth } from "../output.ts";

interface Options extends RulesOptions {
  only?: string[];
  all?: boolean;
}

export function register(command: Command): void {
  withRules(command.argument("<ship>", "a ship file, YAML or JSON"))
    .option("--only <topic>", "narrow the check: hull, plating, machinery and so on", gather)
    .option("--all", "list every check, value and manual item");
  withOutput(command, ["text", "json"]);
  withExamples(command, "check ship.yaml --rules bv", "check ship.yaml --rules classnk@2021-01-01 --only hull");
  command.action(async (file: string, options: Options) => {
    const data = dataFor(options);
    const ship = await readShipFile(data.vocabulary, file);
    const result = await check(data, ship, options);
    emit(
      options,
      options.format === "json" ? json(result) : checkText(result, { width: terminalWidth(options), all: options.all }),
    );
    process.exitCode = EXIT[result.verdict];
  });
}
