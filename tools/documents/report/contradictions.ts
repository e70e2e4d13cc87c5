// Fields of the ship file that cannot all be right.
import type { Result } from "../../../engine/answers/result/index.ts";
import { formatValue } from "../../../engine/common/index.ts";
import type { CheckResult } from "../../../engine/interpreter/index.ts";
import { type Block, joined, note, paragraph, present, strong, type Text, table } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { titleOf } from "./summary.ts";

function fieldsText({ fields = [], subject: own }: CheckResult): Text {
  const lines = fields.map(({ name, subject, value, unit, file, line, cell }) => [
    `${subject === own ? "" : `${subject}, `}${name}: ${formatValue(value, unit, 10)}`,
    note(present(file, cell ?? (line !== undefined && `line ${line}`)).join(", ")),
  ]);
  return joined(lines, " ");
}

export function contradictionBlocks({ checks }: Result): Block[] {
  const rows = checks
    .filter(({ fields }) => fields)
    .map((row): Text[] => [
      [strong(titleOf(row)), " ", prose(row.reason), note(row.name)],
      row.subject,
      fieldsText(row),
      row.acknowledged ? [strong("Acknowledged: "), row.acknowledged] : { status: row.status },
    ]);
  const lead =
    "These are checks of the description, and no society's rules. One that the ship file does not acknowledge, with a reason, bars a pass.";
  if (rows.length === 0) return [];
  return [
    paragraph(lead, "lead"),
    ...table(["Contradiction", "Subject", "Fields", "Standing"], rows, { widths: [37, 16, 27, 20] }),
  ];
}
