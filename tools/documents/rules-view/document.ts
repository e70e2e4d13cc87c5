// The consolidated rules: what `show` writes, and the workbench's view of a clause.

import { namesIn, type Shown, type Treatment } from "../../../engine/answers/show/index.ts";
import { groupBy } from "../../../engine/common/index.ts";
import type { Program } from "../../../engine/interpreter/index.ts";
import {
  type Block,
  type Document,
  list,
  muted,
  paragraph,
  present,
  section,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import { gridLook, gridOf } from "./grid.ts";
import { linesOf, type Reading } from "./lines.ts";
import { prose } from "./phrases.ts";
import { editionHeading, historyText } from "./wording.ts";

type Item = Shown["clauses"][number] | Shown["tables"][number];

const historyBlocks = ({ history }: Pick<Item, "history">): Block[] =>
  history.map((entry) => paragraph([strong("History. "), historyText(entry)], "aside"));

export function itemBlocks(item: Item, reading: Reading): Block[] {
  const [header, ...rows] = "rows" in item ? gridOf(item, reading) : [];
  const lines = linesOf(item, reading).map(({ role, depth, text }): Block => {
    if (role === "remark" && depth === 0) return paragraph(text, "aside");
    const look = role === "heading" ? "lead" : undefined;
    return { type: "paragraph", text: role === "remark" ? muted(text) : text, indent: depth, look };
  });
  const unit = "rows" in item && item.unit && `, in ${item.unit}`;
  const tags = present(item.id, "treatment" in item && item.treatment).join("; ");
  const title: Text = [`${item.clause}: `, prose(item.title), unit, muted(` (${tags})`)];
  const blocks = [...("rows" in item ? table(header, rows, gridLook(item)) : []), ...lines, ...historyBlocks(item)];
  return [{ type: "section", title, blocks, anchor: item.id }];
}

export const formerBlocks = (item: Shown["deleted"][number]): Block[] =>
  section([`Former ${item.clause}`, muted(` (${item.id})`)], historyBlocks(item));

/** What was mended in the transcription after it was first published. */
export function correctionBlocks(corrections: Shown["corrections"], more = ""): Block[] {
  const rows = corrections.map(({ date, reason }) => [date, prose(reason, {})]);
  const lead = paragraph(`The transcription was corrected after its first release. ${more}`, "lead");
  return rows.length > 0 ? [lead, ...table(["Day", "Correction"], rows, { widths: [13, 87] })] : [];
}

export function rulesDocument(shown: Shown, program: Program, written: Reading["written"]): Document {
  const own = (item: Item): Block[] => itemBlocks(item, { names: namesIn(program, item), written });
  return {
    kind: "Consolidated rules",
    title: shown.title,
    footer: shown.title,
    blocks: [
      paragraph(editionHeading(shown)),
      ...list(shown.amendments.map(({ title, terms }) => `${title}: ${terms}.`)),
      paragraph(
        muted("The clauses are restated by icerules, which is no society's product. The published rules prevail."),
      ),
      ...section("Clauses", shown.clauses.flatMap(own)),
      ...section("Tables", shown.tables.flatMap(own)),
      ...section("No longer in force", shown.deleted.flatMap(formerBlocks)),
      ...section("Recorded corrections", correctionBlocks(shown.corrections)),
    ],
  };
}

/** A line for each clause and table. */
export function listDocument(shown: Shown): Document {
  const rows = [...shown.clauses, ...shown.tables].map((item) => [
    item.clause,
    item.title,
    "treatment" in item ? item.treatment : "table",
  ]);
  return { kind: "", title: editionHeading(shown), footer: "", blocks: table(undefined, rows) };
}

const MEANINGS: Readonly<Record<Treatment, string>> = {
  computed: "gives numbers, or checks them",
  decided: "a condition that the program decides",
  manual: "prose for a person to confirm; the program decides whether it binds",
  definition: "a definition, a scope or guidance, with nothing to check",
  "not-held": "its substance is in a text that is not held",
};

/** Each clause of an edition, and how it is treated. */
export function coverageDocument(shown: Shown): Document {
  const groups = groupBy(shown.clauses, ({ treatment }) => treatment);
  const totals = Object.entries(MEANINGS).map(([treatment, meaning]) => [
    treatment,
    String(groups.get(treatment)?.length ?? 0),
    meaning,
  ]);
  const rows = shown.clauses.map((clause) => {
    const listed = Object.entries(clause.values ?? {})
      .filter(([, value]) => !value.internal)
      .map(([name]) => name);
    const names = [...new Set([...listed, ...Object.keys(clause.checks ?? {})])];
    return [clause.clause, clause.title, clause.treatment, names.join(", "), clause.refers_to ?? ""];
  });
  return {
    kind: "",
    title: `Coverage of ${shown.title}`,
    footer: shown.title,
    blocks: [
      paragraph(editionHeading(shown)),
      ...table(["Treatment", "Clauses", "Meaning"], totals, { right: [1] }),
      ...table(["Clause", "Title", "Treatment", "Values and checks", "Refers to"], rows),
    ],
  };
}
