// Lists of an edition's clauses, with how each is treated.
import type { Shown, Treatment } from "../../../engine/answers/show/index.ts";
import { groupBy } from "../../../engine/common/index.ts";
import { type Document, paragraph, table } from "../render/document.ts";
import { editionHeading } from "./wording.ts";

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
  manual: "prose for a person to confirm; the program decides whether it applies",
  definition: "a definition, a scope or guidance, with nothing to check",
  "not-held": "its substance is in a text that is not included",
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
