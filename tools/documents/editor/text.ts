// What the editor's commands print.

import { type Change, formatProblem, quoted } from "../../../engine/common/index.ts";
import { operationOf } from "../../../engine/interpreter/index.ts";
import type { Finding, Outdated, Tested } from "../../authoring/lint/index.ts";
import { blocks, count, printable, wrap } from "../text/layout.ts";

const editions = (only?: string): string => (only ? ` (only ${only})` : "");

/** One finding a line, unwrapped, so that an editor or a terminal can follow each to its place. */
export function findingsText(findings: readonly Finding[]): string {
  const lines = findings.map(({ severity, code, message, only, ...at }) =>
    printable(formatProblem({ ...at, code, message: `${severity} ${code}: ${message}${editions(only)}` })),
  );
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const total = `${count(errors, "error")}, ${count(findings.length - errors, "warning")}.`;
  return blocks(lines, [findings.length > 0 ? total : "No findings."]);
}

function outdatedText({ amendment, file, retires }: Outdated, width: number): string[] {
  const advice =
    `Examples that held before ${amendment} fail with it. If it is meant to move those values, retire the examples, ` +
    `and give new ones from separate arithmetic under "examples". In ${file}, write:`;
  return [
    ...wrap(advice, width),
    "",
    ...wrap(`[${retires.map((id) => (/^[a-z]/i.test(id) ? id : quoted(id, 200))).join(", ")}]`, width, "retires: "),
  ];
}

export function testedText(tested: readonly Tested[], width: number): string {
  const failures = tested.flatMap((each) => each.failures);
  return blocks(
    failures.map(({ owner, message, only, ...at }) =>
      printable(formatProblem({ ...at, message: `${owner}: ${message}${editions(only)}` })),
    ),
    ...tested.flatMap(({ outdated }) => outdated.map((each) => outdatedText(each, width))),
    tested.map(({ rulebook, examples, editions, failed, retired }) => {
      const outcome = failed > 0 ? `${failed} failed` : examples > 0 ? "all pass" : "nothing to run";
      const gone = retired > 0 ? ` Amendments retire ${count(retired, "example")}.` : "";
      return `${rulebook}: ${count(examples, "example")} in ${count(editions, "edition")}, ${outcome}.${gone}`;
    }),
  );
}

export function changesText(changes: readonly Change[], width: number): string[] {
  return changes.flatMap((change) => {
    const { operation, id } = operationOf(change);
    const { at, row, column, old, new: fresh } = change;
    const head = `  ${operation} ${[id, at, row, column].filter((part) => part !== undefined).join(", ")}${change.following ? " and those that follow" : ""}`;
    if (operation === "rename" && old === undefined) return printable(`${head} → ${fresh}`);
    if (old === undefined || fresh === undefined) return printable(head);
    const [was, is] = [old, fresh].map((part) => (typeof part === "string" ? part : quoted(part, 200)));
    const line = `${head}: ${was} → ${is}`;
    if (line.length <= width) return printable(line);
    return [printable(head), ...wrap(`${was}`, width, "    old: "), ...wrap(`${is}`, width, "    new: ")];
  });
}
