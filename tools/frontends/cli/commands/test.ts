import type { Command } from "commander";
import { lintTargetOf, testExamples, testInputChecks } from "../../../authoring/lint/index.ts";
import { testedDocument } from "../../../documents/editor/text.ts";
import { dataFor } from "../data.ts";
import { type CommonOptions, withExamples, withOutput } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

export function register(command: Command): void {
  withOutput(command.argument("[rules]", "one rulebook, or rulebook+draft (default: all)"), ["text", "json"]);
  withExamples(command, "test", "test bv+my-draft --data my-rules");
  command.addHelpText("after", "\nExit status: 0 all examples hold, 1 one fails, 2 bad usage or unsound data.");
  command.action(async (rules: string | undefined, options: CommonOptions) => {
    const data = dataFor(options);
    const rulebooks = await testExamples(data, lintTargetOf(rules));
    const shared = rules === undefined ? await testInputChecks(data) : undefined;
    const all = shared?.examples ? [...rulebooks, shared] : rulebooks;
    const verdict = all.some(({ failed }) => failed > 0) ? "fail" : "pass";
    emit(
      options,
      options.format === "json"
        ? json({ verdict, rulebooks, input_checks: shared })
        : asText(testedDocument(all), options),
    );
    process.exitCode = EXIT[verdict];
  });
}
