import type { Command } from "commander";
import { describeEdition } from "../../../../engine/answers/show/index.ts";
import { heldProgram, selectEdition } from "../../../../engine/interpreter/index.ts";
import { coverageDocument, listDocument, rulesDocument } from "../../../documents/rules-view/document.ts";
import { dataFor } from "../data.ts";
import { DOCUMENT_FORMATS, written } from "../document.ts";
import { type CommonOptions, withAsOf, withExamples, withOutput } from "../options.ts";
import { emit, json } from "../output.ts";

interface Options extends CommonOptions {
  asOf?: string;
  list?: boolean;
  all?: boolean;
}

export function register(command: Command): void {
  command
    .argument("<rules>", "a rulebook, for today's edition; or rulebook@YYYY-MM-DD")
    .argument("[clause...]", "a number or the start of one, an id, or the name of a value")
    .option("--list", "one line a clause, with its treatment")
    .option("--all", "in Markdown, every clause in full, in place of the coverage page");
  withOutput(withAsOf(command), ["text", "json", ...DOCUMENT_FORMATS]);
  withExamples(command, 'show bv "Sec 2, 4.4"', "show classnk@2017-06-30 --list", "show rs bow_pressure");
  command.action(async (rules: string, words: string[], options: Options) => {
    const data = dataFor(options);
    const program = heldProgram(data, selectEdition(data, { rules, asOf: options.asOf }));
    const shown = describeEdition(data.source, program.edition, words.length > 0 ? words.join(" ") : undefined);
    const { format, list, all } = options;
    if (format === "json") return emit(options, json(shown));
    const isListed = list || (format === "md" && words.length === 0 && !all);
    const document = isListed
      ? (format === "text" ? listDocument : coverageDocument)(shown)
      : rulesDocument(shown, program, format === "text" ? "formulas" : "names");
    emit(options, await written(document, options));
  });
}
