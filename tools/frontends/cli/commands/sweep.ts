import type { Command } from "commander";
import { quoted, usageError } from "../../../../engine/common/index.ts";
import { sweepShip } from "../../../design/hull/answers.ts";
import type { SweepResult } from "../../../design/index.ts";
import { sweepDocument } from "../../../documents/design/sweep-text.ts";
import { readShipFile } from "../../../files/disk/ship.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, splitGiven, withExamples, withOutput, withRules } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

interface Options extends RulesOptions {
  over: string[];
  subject?: string;
  all?: boolean;
}

async function render(result: SweepResult, options: Options): Promise<Parameters<typeof emit>[1]> {
  if (options.format === "text") return asText(sweepDocument(result, options), options);
  if (options.format === "json") return json(result);
  if (options.format === "csv") return (await import("../../../documents/design/sweep-csv.ts")).sweepCsv(result);
  const { sweepHtml, sweepSvg } = await import("../../../documents/design/sweep-page.tsx");
  return options.format === "svg" ? sweepSvg(result) : sweepHtml(result);
}

export function register(command: Command): void {
  command.usage("<name> [ship] [input=value ...] --rules <rules> --over <range> [options]");
  command
    .argument("<name>", "a value, a check for its utilisation, or steel_mass")
    .argument("[inputs...]", "a ship file, and inputs that override it");
  withRules(command)
    .requiredOption(
      "--over <range>",
      "input=FROM..TO:STEP, input=A,B,C, an input for all its choices, or edition; a second gives several series",
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option("--subject <id>", "ask about one member, or one kind of member")
    .option("--all", "list every note");
  withOutput(command, ["text", "json", "csv", "svg", "html"]);
  withExamples(
    command,
    "sweep nonbow_force displacement=13687 --rules bv --over polar_class",
    'sweep required_thickness ship.yaml --rules bv --subject P1 --over "spacing=300..800:50 mm" --over polar_class -o chart.svg',
    "sweep steel_mass ship.yaml --rules bv --over polar_class",
    "sweep bow_force ship.yaml --rules classnk --over edition",
  );
  command.action(async (name: string, words: string[], options: Options) => {
    const { given, rest } = splitGiven(words);
    const [file, stray] = rest;
    if (stray !== undefined)
      throw usageError(
        "usage",
        `${quoted(stray)} is not of the form input=value. Quote whatever has a space: --over "spacing=300..800:50 mm".`,
      );
    const data = dataFor(options);
    const ship = file === undefined ? undefined : await readShipFile(data.vocabulary, file);
    const result = await sweepShip(data, name, { ...options, ship, given });
    emit(options, await render(result, options));
    process.exitCode = EXIT[result.verdict];
  });
}
