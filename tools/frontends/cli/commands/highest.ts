import type { Command } from "commander";
import { highest } from "../../../design/index.ts";
import { highestDocument } from "../../../documents/design/highest-text.ts";
import { readShipFile } from "../../../files/disk/ship.ts";
import { dataFor } from "../data.ts";
import { gather, type RulesOptions, withExamples, withOutput, withRules } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

interface Options extends RulesOptions {
  only?: string[];
  wholeShip?: boolean;
  ladder?: string;
  all?: boolean;
}

export function register(command: Command): void {
  withRules(command.argument("<ship>", "a ship file, YAML or JSON"))
    .option("--only <topic>", "narrow the checks: hull, plating, machinery and so on", gather)
    .option("--ladder <input>", "the kind of class, where a rulebook has several")
    .option("--whole-ship", "count a gap in coverage, such as an unchecked area, as incomplete")
    .option("--all", "list every blocking check and note");
  withOutput(command, ["text", "json"]);
  withExamples(command, "highest ship.yaml --rules bv", "highest ship.yaml --rules classnk --only plating,frames");
  command.action(async (file: string, options: Options) => {
    const data = dataFor(options);
    const result = await highest(data, await readShipFile(data.vocabulary, file), options);
    emit(options, options.format === "json" ? json(result) : asText(highestDocument(result, options), options));
    process.exitCode = EXIT[result.verdict];
  });
}
