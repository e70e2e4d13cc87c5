// What a person must still confirm.

import type { Result } from "../../../engine/answers/result/index.ts";
import { formatValue, groupBy } from "../../../engine/common/index.ts";
import type { CheckResult, Program } from "../../../engine/interpreter/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { type Block, muted, paragraph, present, section, strong, type Text, table } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { requiredAndActual } from "../text/summary.ts";
import { some } from "../text/words.ts";
import { byTopic, titleOfTopic } from "./topics.ts";

function factsOf({ root }: Program, { facts = {} }: CheckResult): string[] {
  return Object.entries(facts).map(([name, value]) => {
    const { title = name, unit } = root.values.get(name) ?? root.inputs.get(name)?.input ?? {};
    return value === true ? title : `${title} (${formatValue(value, unit)})`;
  });
}

function taskOf(program: Program, rows: CheckResult[], common: readonly string[]): Text[] {
  const row = rows[0] as CheckResult;
  const { name, clause, title = name, status, requirement, reason, reference } = row;
  const subjects = rows.map(({ subject }) => subject).filter((id) => id !== program.root.kind.id);
  const facts = factsOf(program, row).filter((fact) => !common.includes(fact));
  const scopes = [...program.scopes.values()];
  const outside = scopes.map(({ checks }) => checks.get(name)).find((check) => check)?.clause.refers_to;
  const [required, actual] = rows.length === 1 ? requiredAndActual(row) : [];
  const notes = present(
    subjects.length > 0 && `For ${some(subjects, 8)}`,
    required && `Required ${required}, actual ${actual}`,
    facts.length > 0 && `Triggered by: ${facts.join("; ")}`,
    reference,
    outside && `See ${outside}`,
  );
  const small = [muted(notes.map((each) => `${each} · `)), { text: name, style: "code" } as const];
  return [
    STATUS_LABELS[status].sign,
    muted(clause),
    [
      strong(prose(`${title}.`)),
      " ",
      prose(requirement ?? reason),
      " ",
      status !== "manual" && [{ status }, " "],
      small,
    ],
  ];
}

/** The facts that all the items of a topic share are given once, above them. */
function topicBlocks(program: Program, topic: string, rows: CheckResult[]): Block[] {
  const [first = [], ...others] = rows.map((row) => factsOf(program, row));
  const common = first.filter((fact) => others.every((facts) => facts.includes(fact)));
  const tasks = [...groupBy(rows, ({ name }) => name).values()].map((same) => taskOf(program, same, common));
  return section(titleOfTopic(topic), [
    ...(common.length > 0 ? [paragraph(`Triggered by: ${common.join("; ")}.`, "lead")] : []),
    ...table(undefined, tasks, { widths: [4, 15, 81] }),
  ]);
}

/** The manual items that are open, or else those that the ship file declares. */
export function checklistBlocks({ checks }: Result, program: Program, which: "open" | "declared"): Block[] {
  const rows = checks.filter(
    ({ status, declared, fields }) =>
      !fields && (status === "manual" ? which === "open" : declared && which !== "open"),
  );
  if (rows.length === 0) return [];
  const lead =
    which === "open"
      ? "No calculation settles these, and the verdict does not cover them. To close a requirement in prose, mark its name met under “obligations” in the ship file."
      : "These stand on the word of the ship file. Nothing was computed for them.";
  return [paragraph(lead, "lead"), ...byTopic(rows, 1).flatMap(([topic, own]) => topicBlocks(program, topic, own))];
}
