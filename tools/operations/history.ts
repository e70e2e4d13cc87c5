import { type History, history } from "../comparison/index.ts";
import { RULES } from "./fields.ts";
import { type Answer, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";

interface Request {
  rules: string;
  clause: string;
}

export default defineOperation({
  summary: "A clause or table through every edition, with the old and the new text at each step.",
  fields: {
    rules: { ...RULES, description: "the rulebook, with +DRAFT for each draft to include", cli: "<rulebook>" },
    clause: {
      type: "text",
      required: true,
      description: "a printed number, an id, or the name of a value",
      cli: "<clause...>",
    },
  },
  formats: ["text", ...DOCUMENT_FORMATS, "json"],
  examples: ["history classnk 3.4.1", 'history classnk "Table I8.13" --output history.docx', "history rs 3.10.4.1"],
  async run(request: Request, { data, onProgress }): Promise<Answer<History>> {
    const result = history(data, {
      ...request,
      onProgress: (done, all) => onProgress?.({ done, all, text: `Tried ${done} of ${all} invented ships` }),
    });
    return { result, document: async () => (await import("../documents/history/document.ts")).historyDocument(result) };
  },
});
