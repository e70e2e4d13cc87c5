// What a person must still confirm.

import type { Result } from "../../../engine/answers/result/index.ts";
import { formatValue } from "../../../engine/common/index.ts";
import type { CheckResult, Program } from "../../../engine/interpreter/index.ts";
import { groupBy, some } from "../text/layout.ts";
import { requiredAndActual } from "../text/summary.ts";
import { type Block, headed, paragraph, present, type Task } from "./blocks.ts";

function factsOf({ root }: Program, { facts = {} }: CheckResult): string[] {
  return Object.entries(facts).map(([name, value]) => {
    const { title = name, unit } = root.values.get(name) ?? root.inputs.get(name)?.input ?? {};
    return value === true ? title : `${title} (${formatValue(value, unit)})`;
  });
}

function taskOf(program: Program, rows: CheckResult[], common: readonly string[]): Task {
  const row = rows[0] as CheckResult;
  const { name, clause, title = name, status, requirement, reason, reference } = row;
  const subjects = rows.map(({ subject }) => subject).filter((id) => id !== program.root.kind.id);
  const facts = factsOf(program, row).filter((fact) => !common.includes(fact));
  const sheets = [...program.sheets.values()];
  const outside = sheets.map(({ checks }) => checks.get(name)).find((check) => check)?.clause.refers_to;
  const [required, actual] = rows.length === 1 ? requiredAndActual(row) : [];
  const notes = present(
    subjects.length > 0 && `For ${some(subjects, 8)}`,
    required && `Required ${required}, actual ${actual}`,
    facts.length > 0 && `Triggered by: ${facts.join("; ")}`,
    reference,
    outside && `See ${outside}`,
  );
  return { name, clause, title, text: requirement ?? reason ?? "", notes, status };
}

/** The facts that all the items of a topic share are given once, above them. */
function topicBlocks(program: Program, topic: string, rows: CheckResult[]): Block[] {
  const [first = [], ...others] = rows.map((row) => factsOf(program, row));
  const common = first.filter((fact) => others.every((facts) => facts.includes(fact)));
  const tasks = [...groupBy(rows, ({ name }) => name).values()].map((same) => taskOf(program, same, common));
  return headed(topic.charAt(0).toUpperCase() + topic.slice(1).replaceAll("-", " "), [
    ...(common.length > 0 ? [paragraph(`Triggered by: ${common.join("; ")}.`)] : []),
    { type: "checklist", tasks },
  ]);
}

/** The manual items that are open, or else those that the ship file declares. */
export function checklistBlocks({ checks }: Result, program: Program, which: "open" | "declared"): Block[] {
  const rows = checks.filter(({ status, declared }) =>
    status === "manual" ? which === "open" : declared && which !== "open",
  );
  if (rows.length === 0) return [];
  const lead =
    which === "open"
      ? "No calculation settles these, and the verdict does not cover them. To close a requirement in prose, mark its name met under “obligations” in the ship file."
      : "These stand on the word of the ship file. Nothing was computed for them.";
  const topics = groupBy(rows, ({ topic }) => topic.split("/")[0] ?? topic);
  return [paragraph(lead), ...[...topics].flatMap(([topic, own]) => topicBlocks(program, topic, own))];
}
