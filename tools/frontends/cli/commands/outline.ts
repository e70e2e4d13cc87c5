import type { Command } from "commander";
import { outlines } from "../../../../engine/answers/check/index.ts";
import { outlinesMarkdown } from "../../../documents/rules-view/outline.ts";
import { readShipFile } from "../../../files/disk/ship.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, withExamples, withOutput, withRules } from "../options.ts";
import { emit, json } from "../output.ts";

export function register(command: Command): void {
  withOutput(withRules(command.argument("<ship>", "a ship file")), ["md", "json"]);
  withExamples(command, "outline ship.yaml --rules bv --output manual.md");
  command.action(async (file: string, options: RulesOptions) => {
    const data = dataFor(options);
    const ship = await readShipFile(data.vocabulary, file);
    const found = await outlines(data, ship, options);
    emit(options, options.format === "json" ? json({ outlines: found }) : outlinesMarkdown(found, ship.name));
  });
}
