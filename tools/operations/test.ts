import { lintTargetOf, testExamples, testInputChecks } from "../authoring/lint/index.ts";
import { type Answer, defineOperation } from "./operation.ts";

export default defineOperation({
  summary: "Runs the worked examples in the rule data.",
  fields: { rules: { type: "text", description: "one rulebook, or rulebook+draft (default: all)", cli: "[rules]" } },
  formats: ["text", "json"],
  examples: ["test", "test bv+my-draft --data my-rules"],
  help: "Exit status: 0 every example passes, 1 an example fails, 2 bad usage or an error in the rule data.",
  async run({ rules }: { rules?: string }, { data }): Promise<Answer> {
    const rulebooks = await testExamples(data, lintTargetOf(rules));
    const inputChecks = rules === undefined ? await testInputChecks(data) : undefined;
    const all = inputChecks?.examples ? [...rulebooks, inputChecks] : rulebooks;
    const verdict = all.some(({ failed }) => failed > 0) ? "fail" : "pass";
    return {
      result: { verdict, rulebooks, input_checks: inputChecks },
      verdict,
      document: async () => (await import("../documents/editor/text.ts")).testedDocument(all),
    };
  },
});
