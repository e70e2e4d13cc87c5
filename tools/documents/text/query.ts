// What `icerules query` prints.

import type { Explanation } from "../../../engine/answers/explain/index.ts";
import type { QueryResult } from "../../../engine/answers/query/index.ts";
import { formatResult } from "../../../engine/common/index.ts";
import { type Block, briefDocument, type Document, paragraph, present } from "../render/document.ts";
import { checkTable } from "./blocks.ts";
import { remarkBlocks } from "./remarks.ts";
import { editionSentence } from "./summary.ts";

function sourceOf(step: Explanation): string {
  if (step.repeated) return "as above";
  if (step.measured) return `measured from ${step.measured}`;
  if (step.kind === "input") return step.assumed ? "assumed" : step.status ? "input" : "given";
  if (step.cell) return `${step.clause}: row ${step.cell.row}, column ${step.cell.column}`;
  return step.local ? "" : (step.clause ?? "");
}

const caseText = ({ name, title }: NonNullable<Explanation["load_case"]>): string => `${title} (${name})`;

/** One step with its working, and then the steps that it uses, one level deeper. */
function derivation(step: Explanation, indent = 0, parent?: Explanation): Block[] {
  const owner = step.subject === "ship" || step.subject === parent?.subject ? "" : `${step.subject}: `;
  const variant = step.variant && step.variant !== parent?.variant ? ` (with ${step.variant})` : "";
  const result = step.status
    ? `is ${step.status}${step.uses.length === 0 && step.kind !== "input" ? `: ${step.reason}` : ""}`
    : `= ${formatResult(step)}`;
  const source = sourceOf(step);
  const [only] = step.uses;
  // A value that is only a table's cell or another value needs no line of substitution.
  const isCopy = step.uses.length === 1 && only?.value === step.value && !/[ ]/.test(step.substituted ?? "");
  const working = present(
    step.condition && `since ${step.condition}`,
    step.formula && `= ${step.formula}`,
    step.substituted && step.substituted !== step.formula && !isCopy && `= ${step.substituted}`,
    step.load_case && !step.uses.some((each) => each.load_case) && `governing load case: ${caseText(step.load_case)}`,
    ...(step.remarks ?? []).map((remark) => `! ${remark}`),
  );
  const heading = `${owner}${step.name}${variant} ${result}${source ? ` [${source}]` : ""}`;
  return [
    { type: "paragraph", look: "step", indent, text: heading },
    ...working.map((text): Block => ({ type: "paragraph", look: "working", indent, text })),
    ...step.uses.flatMap((each) => derivation(each, indent + 1, step)),
  ];
}

/** The answer to a query as a document for the terminal, with its derivations if it has any. */
export function queryDocument(result: QueryResult): Document {
  const label = (row: { subject: string; name: string }): string =>
    row.subject === "ship" ? row.name : `${row.subject}: ${row.name}`;
  const governed = ({ load_case }: Pick<Explanation, "name" | "load_case">): string =>
    load_case ? `. Governing load case: ${load_case.title}` : "";
  const answers = [
    ...result.values.map((row) => `${label(row)} = ${formatResult(row)} [${row.clause}]${governed(row)}`),
    ...[...result.unresolved, ...result.checks].map(
      (row) => `${label(row)}: ${row.status}${row.reason ? `, ${row.reason}` : ""} [${row.clause}]${governed(row)}`,
    ),
  ];
  const measured = result.checks.filter(({ required }) => required !== undefined);
  return briefDocument("Query", [
    ...answers.map((text): Block => ({ type: "paragraph", indent: 0, text })),
    ...(result.cautions ?? []).map((text) => paragraph(text)),
    ...checkTable(measured, { all: true }),
    ...(result.explanations ?? []).flatMap((step) => derivation(step)),
    ...(result.checks[0]?.name === "edition" ? [] : [paragraph(`Rules: ${editionSentence(result)}`)]),
    ...remarkBlocks(result.remarks),
  ]);
}
