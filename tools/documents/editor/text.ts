// What the commands for rule editors print: lint, test and amend.

import { type Change, formatProblem, quoted } from "../../../engine/common/index.ts";
import { operationOf } from "../../../engine/interpreter/index.ts";
import type { Finding, Outdated, Tested } from "../../authoring/lint/index.ts";
import { type Block, briefDocument, type Document, paragraph } from "../render/document.ts";
import { count } from "../text/words.ts";

/** A change whose old and new text together are longer than this gets a line for each. */
const LONGEST_CHANGE = 96;

const editions = (only?: string, ships?: string): string => (only ? ` (only ${only}${ships ? `: ${ships}` : ""})` : "");

/** A line that is never wrapped, such as a command to copy or a place that an editor can jump to. */
export const verbatim = (text: string, indent = 0): Block => ({ type: "paragraph", look: "verbatim", text, indent });

/** The findings of `lint`, one to a line, and their number. */
export function findingsDocument(findings: readonly Finding[]): Document {
  const lines = findings.map(({ severity, code, message, only, ships, draft: _draft, ...at }) =>
    verbatim(formatProblem({ ...at, code, message: `${severity} ${code}: ${message}${editions(only, ships)}` })),
  );
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const total = `${count(errors, "error")}, ${count(findings.length - errors, "warning")}.`;
  return briefDocument("Lint", [...lines, paragraph(findings.length > 0 ? total : "No findings.")]);
}

function outdatedBlocks({ amendment, file, retires }: Outdated): Block[] {
  const advice =
    `Examples that passed before ${amendment} fail with it. If it is meant to move those values, retire the examples, ` +
    `and give new ones from separate arithmetic under "examples". In ${file}, write:`;
  const ids = retires.map((id) => (/^[a-z]/i.test(id) ? id : quoted(id, 200)));
  return [paragraph(advice), paragraph(`retires: [${ids.join(", ")}]`, "verbatim")];
}

function totalLine({ rulebook, examples, editions, failed, retired }: Tested): string {
  const outcome = failed > 0 ? `${failed} failed` : examples > 0 ? "all pass" : "nothing to run";
  const gone = retired > 0 ? ` Amendments retire ${count(retired, "example")}.` : "";
  return `${rulebook}: ${count(examples, "example")} in ${count(editions, "edition")}, ${outcome}.${gone}`;
}

/** The outcome of `test`: each failure, how to retire outdated examples, and a total for each rulebook. */
export function testedDocument(tested: readonly Tested[]): Document {
  const failures = tested
    .flatMap((each) => each.failures)
    .map(({ owner, message, only, ships, ...at }) =>
      formatProblem({ ...at, message: `${owner}: ${message}${editions(only, ships)}` }),
    );
  const [first = "", ...others] = tested.map(totalLine);
  return briefDocument("Test", [
    ...failures.map((line) => verbatim(line)),
    ...tested.flatMap(({ outdated }) => outdated.flatMap(outdatedBlocks)),
    paragraph(first, "verbatim"),
    ...others.map((line) => verbatim(line)),
  ]);
}

/** A line for each change of an amendment, with its old and new text. */
export function changeBlocks(changes: readonly Change[]): Block[] {
  return changes.flatMap((change): Block[] => {
    const { operation, id } = operationOf(change);
    const { at, row, column, old, new: fresh } = change;
    const place = [id, at, row, column].filter((part) => part !== undefined).join(", ");
    const side = (["before", "after"] as const).find((each) => change[each] !== undefined);
    const head = `${operation} ${place}${side ? `, ${side} ${change[side]}` : ""}${change.following ? " and those that follow" : ""}`;
    if (operation === "rename" && old === undefined) return [verbatim(`${head} → ${fresh}`, 1)];
    if (old === undefined || fresh === undefined) return [verbatim(head, 1)];
    const [was, is] = [old, fresh].map((part) => (typeof part === "string" ? part : quoted(part, 200)));
    const line = `${head}: ${was} → ${is}`;
    if (line.length <= LONGEST_CHANGE) return [verbatim(line, 1)];
    return [
      verbatim(head, 1),
      ...[`old: ${was}`, `new: ${is}`].map((text): Block => ({ type: "paragraph", indent: 2, text })),
    ];
  });
}
