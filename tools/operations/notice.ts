import { quoted, usageError } from "../../engine/common/index.ts";
import { type Notice, notice } from "../comparison/index.ts";
import { NOTICE_FORMS } from "../publication/index.ts";
import { RULES } from "./fields.ts";
import { type Answer, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";

interface Request {
  rules: string;
  id: string;
  form?: string;
}

export default defineOperation({
  summary: "An amendment as its publisher issues it.",
  fields: {
    rules: { ...RULES, description: "the rulebook", cli: "<rulebook>" },
    id: { type: "text", required: true, description: "the id of an amendment or a draft", cli: "<id>" },
    form: {
      type: "text",
      description: `${NOTICE_FORMS.join(" or ")}; by default, the form that the rulebook's publisher uses`,
      cli: "--form <form>",
    },
  },
  formats: ["text", ...DOCUMENT_FORMATS, "json"],
  examples: [
    "notice classnk 2020-2 --output notice.docx",
    "notice rs 314-47-1249c",
    "notice classnk 2021-1-1 --form circular",
  ],
  async run({ rules, id, form: wanted }: Request, { data }): Promise<Answer<Notice>> {
    const form = NOTICE_FORMS.find((each) => each === wanted);
    if (wanted !== undefined && !form)
      throw usageError("usage", `There is no form ${quoted(wanted)}. Use ${NOTICE_FORMS.join(" or ")}.`);
    const result = notice(data, { rules, id, form });
    return { result, document: async () => (await import("../documents/notice/document.ts")).noticeDocument(result) };
  },
});
