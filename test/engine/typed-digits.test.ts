// The digits that an editor types into a copy are those that the notice prints.
import { expect, test } from "vitest";
import { openSource } from "../../engine/interpreter/2-validate/rules/source.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { editionToAmend } from "../../tools/authoring/amend/amend.ts";
import { emptyDraft } from "../../tools/authoring/amend/draft-text.ts";
import { copyTexts, draftFromCopy } from "../../tools/authoring/amend/files.ts";
import { CLAUSES, DRAFT, TABLES } from "./overtaken-drafts.ts";
import { toyFiles } from "./toy.ts";

test("a draft from a copy keeps the trailing zeros of its new numbers", async () => {
  const files = toyFiles({ clauses: CLAUSES, tables: TABLES });
  const data = loadRules(files);
  const edition = editionToAmend(data, "toy");
  const copy = copyTexts(data, edition, false, () => "schema")
    .get("edition.yaml")
    .replace("[IA, 1, 2]", "[IA, 1.20, 2]")
    .replace("formula: 7", "formula: 8.0");
  const { text } = await draftFromCopy(edition, openSource({ "edition.yaml": copy }), {
    id: "B",
    text: emptyDraft("toy", "B", "Digits", "schema"),
    dataWith: (draft) => loadRules({ ...files, [DRAFT]: draft }),
  });
  expect(text).toContain("new: 1.20\n");
  expect(text).toContain("new: 8.0\n");
});
