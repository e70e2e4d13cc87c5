// What the publisher changed: the table of changes, the amended text, and the clauses that only get new numbers.
import type { ChangeEntry, DiffReport, Reason } from "../../../engine/answers/diff/index.ts";
import { type Block, joined, muted, note, paragraph, present, strong, type Text, table } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { groupBy } from "../text/layout.ts";
import { headingOf, redlineBlocks } from "./redline.ts";
import { anchorOf, kindText, numbered, onlyRenumbered, sourceText } from "./wording.ts";

/** The publisher's changes of substance. */
export const substanceOf = ({ changes }: DiffReport): ChangeEntry[] =>
  changes.filter((change) => change.reasons.length > 0 && !onlyRenumbered(change));

export const renumberedOf = ({ changes }: DiffReport): ChangeEntry[] =>
  changes.filter((change) => change.reasons.length > 0 && onlyRenumbered(change));

const namesOf = ({ texts }: ChangeEntry) => ({ ...texts?.old?.names, ...texts?.new?.names });

/** The reasons of a change, after each amendment's title where the report has several. */
function reasonsText(change: ChangeEntry, { amendments }: DiffReport): Text {
  const groups = [...groupBy(change.reasons, sourceText)].map(([source, reasons]): Text => {
    const said = [...new Set(reasons.map(({ reason }) => reason))].join(" ");
    return [amendments.length > 1 && muted(`${source}: `), prose(said, namesOf(change))];
  });
  return joined(groups, " ");
}

export function changeTable(report: DiffReport): Block[] {
  const changes = substanceOf(report);
  const numbers = numbered(changes);
  const rows = changes.map((change, index): Text[] => {
    const items = [...new Set(change.reasons.flatMap(({ item }) => item ?? []))].join("; ");
    const number = String(numbers[index] ?? "");
    const isItsNumber = items === String(numbers.slice(0, index + 1).findLast((each) => each));
    return [
      number,
      [{ text: change.clause, style: "strong", link: anchorOf(change) }, note(change.title)],
      [
        strong(`${kindText(change)}. `),
        reasonsText(change, report),
        note(items && !isItsNumber && items !== change.clause && `Item ${items}`),
      ],
      change.can_move_number ? "yes" : change.not_held ? "unknown" : "no",
    ];
  });
  const header = ["No.", "Clause or table", "Change and reason", "Can move a number"];
  return table(header, rows, { right: [0], widths: [5, 29, 55, 11], look: "grid" });
}

/** Word shows a tracked change under its amendment's title and day. */
function revisionOf({ reasons }: ChangeEntry): { author: string; date?: string } {
  const { title, effective } = reasons.at(-1) as Reason;
  return { author: title, date: effective ?? undefined };
}

export function amendedText(report: DiffReport): Block[] {
  const sections = substanceOf(report).map((change): Block => {
    const marks = redlineBlocks(change, "publisher");
    const blocks = marks.length > 0 ? marks : [paragraph(muted(reasonsText(change, report)))];
    return {
      type: "section",
      title: headingOf(change),
      blocks,
      anchor: anchorOf(change),
      revision: revisionOf(change),
    };
  });
  const lead =
    "Deleted matter is struck through, and new matter is underlined. Parts of a clause that do not change are left out. Of several cases, the first that holds applies.";
  return sections.length > 0 ? [paragraph(muted(lead), "lead"), ...sections] : [];
}

export function renumberingTable(report: DiffReport): Block[] {
  let last = "";
  const rows = renumberedOf(report).map((change): Text[] => {
    const why = present(...change.reasons.map((each) => `${each.amendment} ${each.reason}`)).join();
    const reason = why === last ? muted("As above.") : reasonsText(change, report);
    last = why;
    return [change.old_clause ?? "", change.clause, prose(change.title), reason];
  });
  return table(["Was", "Is", "Title", "Reason"], rows, { widths: [21, 21, 32, 26] });
}
