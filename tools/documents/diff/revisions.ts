// What the publisher changed: the table of changes, the amended text, and the clauses that only get new numbers.

import { groupBy } from "../../../engine/common/index.ts";
import type { ChangeEntry, DiffReport, Reason } from "../../comparison/index.ts";
import {
  type Block,
  joined,
  labelledText,
  marked,
  muted,
  note,
  paragraph,
  present,
  spansOf,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { isEditorial } from "./editorial.ts";
import { headingOf, redlineBlocks } from "./redline.ts";
import { isTranscribed, NOTES_ANCHOR, notesOf } from "./transcription.ts";
import { anchorOf, kindText, namesOf, numbered, onlyRenumbered, sourceText } from "./wording.ts";

const isReworded = (change: ChangeEntry): boolean => change.reasons.length > 0 && !onlyRenumbered(change);

/** The publisher's changes of substance. */
export const substanceOf = (report: DiffReport): ChangeEntry[] =>
  report.changes.filter((change) => isReworded(change) && !isEditorial(change, report));

/** The publisher's changes to the wording alone. */
export const editorialOf = (report: DiffReport): ChangeEntry[] =>
  report.changes.filter((change) => isReworded(change) && isEditorial(change, report));

/** The clauses and tables that only get a new number. */
export const renumberedOf = ({ changes }: DiffReport): ChangeEntry[] =>
  changes.filter((change) => change.reasons.length > 0 && onlyRenumbered(change));

/** The reasons of a change. Why a run of clauses is renumbered is left out, since the table of those says it once. */
export function ownReasons(change: ChangeEntry, report: DiffReport): Reason[] {
  const ofNumbers = new Set(renumberedOf(report).flatMap(({ reasons }) => reasons.map(({ reason }) => reason)));
  const own = change.reasons.filter(({ reason }) => change.kind !== "renumbered" || !ofNumbers.has(reason));
  return own.length > 0 ? own : change.reasons;
}

/** The reasons of a change, after each amendment's title where the report has several. */
function reasonsText(change: ChangeEntry, report: DiffReport): Text {
  const groups = [...groupBy(ownReasons(change, report), sourceText)].map(([source, reasons]): Text => {
    const said = [...new Set(reasons.map(({ reason }) => reason))].join(" ");
    return [report.amendments.length > 1 && muted(`${source}: `), prose(said, namesOf(change))];
  });
  return joined(groups, " ");
}

const code = (name: string): Text => ({ text: name, style: "code" });

const renamesText = ({ renamed = [] }: ChangeEntry): Text =>
  renamed.map((each) => [" The value ", code(each.old), " is renamed ", code(each.new), "."]);

const hasNotes = (change: ChangeEntry, report: DiffReport): boolean =>
  isTranscribed(report) && notesOf(change).length > 0;

/** A table of the changes of substance, with their reasons. */
export function changeTable(report: DiffReport): Block[] {
  const changes = substanceOf(report);
  const numbers = numbered(changes);
  const rows = changes.map((change, index): Text[] => {
    const items = [...new Set(change.reasons.flatMap(({ item }) => item ?? []))].join("; ");
    const number = String(numbers[index] ?? "");
    const isItsNumber = items === String(numbers.slice(0, index + 1).findLast((each) => each));
    return [
      number,
      [{ text: change.clause, style: "strong", link: anchorOf(change) }, note(prose(change.title))],
      [
        strong(`${kindText(change)}. `),
        reasonsText(change, report),
        renamesText(change),
        hasNotes(change, report) && ["\u00a0", { text: "†", link: NOTES_ANCHOR }],
        note(items && !isItsNumber && items !== change.clause && `Item ${items}`),
      ],
      change.can_move_number ? "yes" : change.not_held ? "unknown" : "no",
    ];
  });
  const header = ["No.", "Clause or table", "Change and reason", "Can alter a result"];
  const isNoted = changes.some((change) => hasNotes(change, report));
  return [
    ...table(header, rows, { right: [0], widths: [5, 29, 54, 12], look: "grid" }),
    ...(isNoted ? [paragraph(muted("† See the transcription notes."))] : []),
  ];
}

/** Word shows a tracked change under its amendment's title and day. */
function revisionOf({ reasons }: ChangeEntry): { author: string; date?: string } {
  const { title, effective } = reasons.at(-1) as Reason;
  return { author: title, date: effective ?? undefined };
}

/** A section with the marked text of each change of substance. */
export function amendedText(report: DiffReport): Block[] {
  const sections = substanceOf(report).map((change): Block => {
    const marks = redlineBlocks(change, "publisher").blocks;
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
    "Both texts are shown together, with what is deleted and what is new marked. Parts that do not change are left out. Of several cases, the first that holds applies.";
  return sections.length > 0 ? [paragraph(muted(lead), "lead"), ...sections] : [];
}

/** One table of the editorial changes, each with its marked words. */
export function editorialTable(report: DiffReport): Block[] {
  const rows = editorialOf(report).map((change): Text[] => {
    const changed = redlineBlocks(change, "publisher").blocks.flatMap((block) => {
      const text = block.type === "paragraph" ? marked(labelledText(block), block.mark) : "";
      return spansOf(text).some(({ mark }) => mark) ? [text] : [];
    });
    return [headingOf(change), joined(changed, " … "), [reasonsText(change, report), renamesText(change)]];
  });
  const lead = "These change titles, symbols, references or wording. They change no calculated result.";
  return rows.length > 0
    ? [
        paragraph(muted(lead), "lead"),
        ...table(["Clause or table", "Change", "Reason"], rows, { widths: [24, 50, 26] }),
      ]
    : [];
}

/** One table of the clauses and tables that only get a new number. */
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
