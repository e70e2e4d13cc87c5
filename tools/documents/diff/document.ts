// The change report.

import type { DiffReport } from "../../comparison/index.ts";
import { consequenceBlocks } from "../consequences/blocks.ts";
import {
  type Block,
  type Document,
  list,
  note,
  paragraph,
  present,
  section,
  strong,
  table,
  withContents,
} from "../render/document.ts";
import { correctionBlocks } from "../rules-view/back-matter.ts";
import { prose } from "../rules-view/phrases.ts";
import { withDays } from "../rules-view/wording.ts";
import { count } from "../text/words.ts";
import { effectBlocks } from "./effects.ts";
import { heavierBlocks } from "./heavier.ts";
import {
  amendedText,
  changeTable,
  editorialOf,
  editorialTable,
  renumberedOf,
  renumberingTable,
  substanceOf,
} from "./revisions.ts";
import { costBlocks, mainChangeBlocks } from "./summary.ts";
import { scopeText } from "./terms.ts";
import { NOTES_ANCHOR, transcriptionBlocks } from "./transcription.ts";
import { editionName, isAcross, sourceText } from "./wording.ts";

export const EFFECT_ANCHOR = "effect-on-ships";

function titleOf(report: DiffReport): string {
  const { before, after } = report;
  if (isAcross(report)) return `${before.title} compared with ${after.title}`;
  if (after.rules.startsWith(`${before.rules}+`)) {
    const drafts = report.amendments.map(({ title }) => title).join(" and ");
    return `${after.title}: ${drafts}, a draft, against ${editionName(report, "before")}`;
  }
  if (after.extends === before.rulebook) return `${after.title}: departures from ${editionName(report, "before")}`;
  const book = before.rulebook === after.rulebook ? `${after.title}: changes` : "Changes";
  return `${book} from ${editionName(report, "before")} to ${editionName(report, "after")}`;
}

function amendmentTable({ amendments }: DiffReport): Block[] {
  const titleOfAmendment = (id?: string): string | undefined => amendments.find((each) => each.id === id)?.title ?? id;
  const rows = amendments.map((each) => [
    [strong(sourceText(each)), note(each.publication)],
    each.effective ? withDays(each.effective) : "Draft",
    scopeText(each, titleOfAmendment(each.corrects)),
  ]);
  return table(["Amendment and publication", "In force", "Applies to"], rows, { widths: [38, 17, 45], look: "grid" });
}

function countsOf(report: DiffReport): string {
  if (isAcross(report)) return "These are different rulebooks, so their results are compared, and not their clauses.";
  const { ships } = report;
  if (ships.length > 0 && ships.every(({ before, after }) => before.not_held || after.not_held))
    return "Nothing can be compared, because no ship has both of its editions included.";
  const [changes, renumbered] = [substanceOf(report), renumberedOf(report).length];
  if (report.changes.length === 0) return "No clause or table differs between these editions.";
  const of = (...kinds: string[]): number => changes.filter(({ kind }) => kinds.includes(kind)).length;
  const kinds = Object.entries({ amended: of("amended", "renumbered"), added: of("added"), deleted: of("deleted") });
  const moving = changes.filter(({ can_move_number }) => can_move_number).length;
  const unknown = changes.filter(({ can_move_number, not_held }) => not_held && !can_move_number).length;
  const editorial = editorialOf(report).length;
  const ours = report.changes.length - changes.length - editorial - renumbered;
  return present(
    changes.length > 0 &&
      `${count(changes.length, "clause or table changes", "clauses and tables change")} in substance: ` +
        `${kinds.flatMap(([kind, n]) => (n > 0 ? `${n} ${kind}` : [])).join(", ")}. ` +
        `${moving || "None"} can alter a calculated result${unknown > 0 ? `, and for ${unknown} more that is unknown` : ""}.`,
    editorial > 0 && `${count(editorial, "has", "have")} only editorial changes.`,
    renumbered > 0 && `${count(renumbered, "is", "are")} only renumbered.`,
    ours > 0 && `${count(ours, "differs", "differ")} only in the transcription.`,
  ).join(" ");
}

function summaryBlocks(report: DiffReport): Block[] {
  if (isAcross(report)) return heavierBlocks(report);
  if (report.changes.length === 0) return [];
  return [...costBlocks(report), ...mainChangeBlocks(report)];
}

/** A change report as a document, which opens with a summary for a manager. A fleet's lists are cut short, unless `all` is set. */
export function changeDocument(report: DiffReport, { all }: { all?: boolean } = {}): Document {
  const { before, after, amendments, notes, transcription } = report;
  const publications = [...new Set([before.publication, after.publication])];
  return {
    kind: isAcross(report) ? "Comparison" : "Change report",
    title: titleOf(report),
    footer: present(after.title, amendments.length === 1 && amendments[0]?.title).join(": "),
    blocks: [
      paragraph(`${publications.join("; ")}.`),
      ...amendmentTable(report),
      ...summaryBlocks(report),
      paragraph(countsOf(report)),
      ...list(notes.filter((text) => !transcription.includes(text)).map((text) => prose(text))),
      ...withContents([
        ...section("Changes", changeTable(report)),
        ...section("Effect on ships", effectBlocks(report, all), { anchor: EFFECT_ANCHOR }),
        ...consequenceBlocks(report, all),
        ...section("Amended text", amendedText(report)),
        ...section("Editorial changes", editorialTable(report)),
        ...section("Renumbered only", renumberingTable(report)),
        ...section("Transcription notes", transcriptionBlocks(report), { anchor: NOTES_ANCHOR }),
        ...section(
          "Recorded corrections",
          correctionBlocks(report.corrections, "Both editions are shown as corrected."),
        ),
      ]),
    ],
  };
}
