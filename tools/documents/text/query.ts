import type { Explanation } from "../../../engine/answers/explain/index.ts";
import type { QueryResult } from "../../../engine/answers/query/index.ts";
import { formatResult } from "../../../engine/common/index.ts";
import { checkTable, remarkBlocks } from "./check.ts";
import { blocks, wrap } from "./layout.ts";
import { editionSentence } from "./summary.ts";

/** Deep derivations stop indenting here, so that they still fit. */
const DEEPEST = 14;

function sourceOf(step: Explanation): string {
  if (step.repeated) return "as above";
  if (step.measured) return `measured from ${step.measured}`;
  if (step.kind === "input") return step.assumed ? "assumed" : step.status ? "input" : "given";
  if (step.cell) return `${step.clause}: row ${step.cell.row}, column ${step.cell.column}`;
  return step.local ? "" : (step.clause ?? "");
}

function derivation(step: Explanation, width: number, depth = 0, parent?: Explanation): string[] {
  const indent = "│ ".repeat(Math.min(depth, DEEPEST));
  const owner = step.subject === "ship" || step.subject === parent?.subject ? "" : `${step.subject}: `;
  const variant = step.variant && step.variant !== parent?.variant ? ` (with ${step.variant})` : "";
  const result = step.status
    ? `is ${step.status}${step.uses.length === 0 && step.kind !== "input" ? `: ${step.reason}` : ""}`
    : `= ${formatResult(step)}`;
  const source = sourceOf(step);
  const detail = (text: string): string[] => wrap(text, width, `${indent}│   `, `${indent}│     `);
  const [only] = step.uses;
  // A value that is only a table's cell or another value needs no line of substitution.
  const telling =
    step.substituted !== step.formula &&
    !(step.uses.length === 1 && only?.value === step.value && !/[ ]/.test(step.substituted ?? ""));
  return [
    ...wrap(`${owner}${step.name}${variant} ${result}${source ? ` [${source}]` : ""}`, width, indent, `${indent}    `),
    ...(step.condition ? detail(`since ${step.condition}`) : []),
    ...(step.formula ? detail(`= ${step.formula}`) : []),
    ...(step.substituted && telling ? detail(`= ${step.substituted}`) : []),
    ...(step.remarks ?? []).flatMap((remark) => detail(`! ${remark}`)),
    ...step.uses.flatMap((each) => derivation(each, width, depth + 1, step)),
  ];
}

export function queryText(result: QueryResult, width: number): string {
  const label = (row: { subject: string; name: string }): string =>
    row.subject === "ship" ? row.name : `${row.subject}: ${row.name}`;
  const answers = [
    ...result.values.map((row) => `${label(row)} = ${formatResult(row)} [${row.clause}]`),
    ...[...result.unresolved, ...result.checks].map(
      (row) => `${label(row)}: ${row.status}${row.reason ? `, ${row.reason}` : ""} [${row.clause}]`,
    ),
  ];
  return blocks(
    answers.flatMap((line) => wrap(line, width, "", "    ")),
    checkTable(
      result.checks.filter(({ required }) => required !== undefined),
      { width, all: true },
    ),
    ...(result.explanations ?? []).map((step) => derivation(step, width)),
    result.checks[0]?.name === "edition" ? [] : wrap(editionSentence(result), width, "Rules: "),
    ...remarkBlocks(result, { width, all: true }),
  );
}
