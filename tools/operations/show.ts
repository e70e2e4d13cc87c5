import { describeEdition, type Shown } from "../../engine/answers/show/index.ts";
import { type EditionOptions, selectEdition, selectedProgram } from "../../engine/interpreter/index.ts";
import { AS_OF, allField, RULES } from "./fields.ts";
import { type Answer, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";

interface Request extends EditionOptions {
  clause?: string;
  logic?: boolean;
  list?: boolean;
  all?: boolean;
}

export default defineOperation({
  summary: "The consolidated rules of an edition.",
  fields: {
    rules: { ...RULES, description: "a rulebook, for today's edition; or rulebook@YYYY-MM-DD", cli: "<rules>" },
    clause: {
      type: "text",
      description: "a printed number or the start of one, an id, or the name of a value",
      cli: "[clause...]",
    },
    logic: { type: "flag", description: "add ids, conditions and internal values", cli: "--logic", documentOnly: true },
    list: { type: "flag", description: "one line a clause, with its treatment", cli: "--list", documentOnly: true },
    all: allField("in Markdown, every clause in full, in place of the coverage page"),
    asOf: AS_OF,
  },
  formats: ["text", "json", ...DOCUMENT_FORMATS],
  examples: [
    "show bv --output rules.docx",
    'show bv "Sec 2, 4.4" --logic',
    "show classnk@2017-06-30 --list",
    "show rs bow_pressure",
  ],
  // The library's show() returns its result directly, so this must not become asynchronous.
  run({ clause, logic, list, all, ...edition }: Request, { data }): Answer<Shown> {
    const program = selectedProgram(data, selectEdition(data, edition));
    const result = describeEdition(data.source, program.edition, clause);
    return {
      result,
      async document(format) {
        if (list || (format === "md" && clause === undefined && !all && !logic)) {
          const { coverageDocument, listDocument } = await import("../documents/rules-view/coverage.ts");
          return format === "text" ? listDocument(result) : coverageDocument(result);
        }
        const { printedEdition } = await import("../publication/index.ts");
        const { editionDocument } = await import("../documents/rules-view/edition.ts");
        return editionDocument(printedEdition(data.source, program, result), {
          logic: logic ? (format === "text" ? "formulas" : "names") : undefined,
          excerpt: clause !== undefined,
        });
      },
    };
  },
});
