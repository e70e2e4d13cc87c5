import type { Command } from "commander";
import { describeEdition } from "../../../../engine/answers/show/index.ts";
import { heldProgram, selectEdition } from "../../../../engine/interpreter/index.ts";
import { coverageMarkdown } from "../../../documents/rules-view/markdown.ts";
import { shownText } from "../../../documents/rules-view/text.ts";
import { dataFor } from "../data.ts";
import { type CommonOptions, withAsOf, withExamples, withOutput } from "../options.ts";
import { emit, json, terminalWidth } from "../output.ts";

interface Options extends CommonOptions {
  asOf?: string;
  list?: boolean;
}

export function register(command: Command): void {
  command
    .argument("<rules>", "a rulebook, for today's edition; or rulebook@YYYY-MM-DD")
    .argument("[clause...]", "a number or the start of one, an id, or the name of a value")
    .option("--list", "one line a clause, with its treatment; --format md gives the coverage page");
  withOutput(withAsOf(command), ["text", "json", "md", "html"]);
  withExamples(command, 'show bv "Sec 2, 4.4"', "show classnk@2017-06-30 --list", "show rs bow_pressure");
  command.action(async (rules: string, words: string[], options: Options) => {
    const data = dataFor(options);
    const program = heldProgram(data, selectEdition(data, { rules, asOf: options.asOf }));
    const shown = describeEdition(data.source, program.edition, words.length > 0 ? words.join(" ") : undefined);
    if (options.format === "html")
      emit(options, (await import("../../../documents/rules-view/html.tsx")).shownHtml(shown, program));
    else if (options.format === "md") emit(options, coverageMarkdown(shown));
    else
      emit(options, options.format === "json" ? json(shown) : shownText(shown, terminalWidth(options), options.list));
  });
}
