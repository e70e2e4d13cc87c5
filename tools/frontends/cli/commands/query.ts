import { existsSync } from "node:fs";
import type { Command } from "commander";
import { query } from "../../../../engine/answers/query/index.ts";
import { quoted, usageError } from "../../../../engine/common/index.ts";
import { queryDocument } from "../../../documents/text/query.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, splitGiven, withExamples, withOutput, withRules } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

interface Options extends RulesOptions {
  explain?: boolean;
  subject?: string;
}

export function register(command: Command): void {
  command.usage("<name> [ship] [input=value ...] --rules <rules> [options]");
  command.argument("<name>", "a value or a check").argument("[inputs...]", "a ship file, and inputs that override it");
  withRules(command)
    .option("--explain", "derive the result, down to the inputs")
    .option("--subject <id>", "ask about one member, or one kind of member");
  withOutput(command, ["text", "json"]);
  withExamples(
    command,
    "query nonbow_force polar_class=PC5 displacement=13687 --rules bv --explain",
    'query required_thickness ship.yaml "spacing=350 mm" --rules bv --subject P1',
  );
  command.action(async (name: string, words: string[], options: Options) => {
    const { given, rest } = splitGiven(words);
    const [file, stray] = rest;
    if (stray !== undefined || (file !== undefined && !/[./]/.test(file) && !existsSync(file))) {
      throw usageError(
        "usage",
        `${quoted(stray ?? file)} is not of the form input=value. Quote a value that has a space: "spacing=400 mm".`,
      );
    }
    const data = dataFor(options);
    const ship =
      file === undefined
        ? undefined
        : await (await import("../../../files/disk/ship.ts")).readShipFile(data.vocabulary, file);
    const result = await query(data, name, { ...options, ship, given });
    emit(options, options.format === "json" ? json(result) : asText(queryDocument(result), options));
    process.exitCode = EXIT[result.verdict];
  });
}
