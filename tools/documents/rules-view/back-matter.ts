// What stands at the back of a consolidated edition: deleted clauses, and the notes of the transcription.
import type { Shown } from "../../../engine/answers/show/index.ts";
import type { PrintedEdition } from "../../publication/index.ts";
import { type Block, list, paragraph, table } from "../render/document.ts";
import { linesOf } from "./lines.ts";
import { prose } from "./phrases.ts";
import { withDays } from "./wording.ts";

/** Printed on every document about a rulebook that restates another publisher's text, and on no other. */
export const DISCLAIMER =
  "This is an unofficial restatement, made with icerules. No society has approved it, and the published rules prevail.";

/** A table of what was corrected in the rule data after its first release. `more` is added to its introduction. */
export function correctionBlocks(corrections: Shown["corrections"], more = ""): Block[] {
  const rows = corrections.map(({ date, reason }) => [date, prose(reason, {})]);
  const lead = paragraph(`The rule data was corrected after its first release. ${more}`, "lead");
  return rows.length > 0 ? [lead, ...table(["Date", "Correction"], rows, { widths: [13, 87] })] : [];
}

/** A table of the clauses that earlier editions had. */
export function deletedBlocks({ deleted }: Shown): Block[] {
  const rows = deleted.map(({ clause, history }) => {
    const { title = "", effective, reason } = history.at(-1) ?? {};
    return [clause, withDays(`${title} (${effective ?? "draft"})`), prose(reason, {})];
  });
  return table(["Former number", "Deleted by", "Reason"], rows, { widths: [25, 30, 45] });
}

/** How the printed text was read: the rulebook's notes if it is a restatement, and every erratum. */
export function readingBlocks({ printables, publication, notes }: PrintedEdition): Block[] {
  const rows = [...printables.values()].flatMap((printable) =>
    (printable.item.errata ? linesOf(printable, { abridged: true }) : [])
      .filter(({ owner }) => owner === "errata")
      .map(({ text }) => [printable.item.clause, text]),
  );
  const general = notes.map((text) => prose(withDays(text), {}));
  return [
    ...list(publication.restated ? general : []),
    ...table(["Clause or table", "Note"], rows, { widths: [24, 76] }),
  ];
}
