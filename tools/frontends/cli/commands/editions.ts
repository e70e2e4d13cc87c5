import type { Command } from "commander";
import { editions } from "../../../../engine/answers/show/index.ts";
import { timelinesDocument } from "../../../documents/rules-view/timelines.ts";
import { readShipFile } from "../../../files/disk/ship.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, withAsOf, withExamples, withOutput } from "../options.ts";
import { asText, emit, json } from "../output.ts";

export function register(command: Command): void {
  command
    .argument("[ship]", "a ship file, to see why each amendment binds it or not")
    .option("-r, --rules <rules>", "one rulebook alone");
  withOutput(withAsOf(command), ["text", "json"]);
  withExamples(command, "editions", "editions ship.yaml --rules classnk --as-of 2022-01-01");
  command.action(async (file: string | undefined, options: Omit<RulesOptions, "rules"> & { rules?: string }) => {
    const data = dataFor(options);
    const named = file !== undefined && data.rulebookIds.includes(file.replace(/[@+][^.]*$/, ""));
    const ship = file === undefined || named ? undefined : await readShipFile(data.vocabulary, file);
    const rulebooks = editions(data, { rules: named ? file : options.rules, asOf: options.asOf, ship });
    emit(options, options.format === "json" ? json({ rulebooks }) : asText(timelinesDocument(rulebooks), options));
  });
}
