// Fields of the ship file that cannot all be right.
import type { Result } from "../../../engine/answers/result/index.ts";
import { type Block, note, paragraph, strong, type Text, table } from "../render/document.ts";
import { titleOf } from "./summary.ts";

export function contradictionBlocks({ checks }: Result): Block[] {
  const rows = checks
    .filter(({ fields }) => fields)
    .map((row): Text[] => [
      [strong(`${titleOf(row)}.`), " ", row.reason, note(row.name)],
      row.subject,
      row.acknowledged ? [strong("Acknowledged: "), row.acknowledged] : { status: row.status },
    ]);
  const lead =
    "These are checks of the description, and no society's rules. One that the ship file does not acknowledge, with a reason, bars a pass.";
  if (rows.length === 0) return [];
  return [paragraph(lead, "lead"), ...table(["Contradiction", "Subject", "Standing"], rows, { widths: [60, 17, 23] })];
}
