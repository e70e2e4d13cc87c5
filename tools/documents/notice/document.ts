// An amendment as its publisher issues it: as a notice with a cover, or as a circular letter with two appendices.
import { groupBy } from "../../../engine/common/index.ts";
import type { ChangeEntry, Notice } from "../../comparison/index.ts";
import { notesBlocks } from "../diff/transcription.ts";
import { kindText, namesOf } from "../diff/wording.ts";
import {
  type Block,
  type Document,
  joined,
  muted,
  paragraph,
  present,
  section,
  type Text,
  table,
} from "../render/document.ts";
import { DISCLAIMER } from "../rules-view/back-matter.ts";
import { prose } from "../rules-view/phrases.ts";
import { unique } from "../text/words.ts";
import { designation, instructionBlocks } from "./instructions.ts";
import { filled, passageBlocks, type Values, valuesOf } from "./template.ts";

const PAGE_BREAK: Block = { type: "page-break" };

/** The numbered article on when the amendment takes effect and which ships it applies to. */
function applicationBlocks({ amendment, wording }: Notice, values: Values): Block[] {
  const { binds, corrects, early_adoption, notes = [] } = amendment;
  const scope = corrects
    ? wording[corrects === "base" ? "corrigendum_to_base" : "corrigendum"]
    : wording[binds === "all-ships" ? "all_ships" : "by_contract"];
  const templates = present(wording.effective, scope, wording.conditions, early_adoption && wording.early_adoption);
  const sentences = [...templates.map((each) => filled(each, values)), ...notes.map((text) => prose(text, {}))];
  return sentences
    .filter((text) => text !== undefined)
    .map((text, index) => ({ type: "paragraph", label: `${index + 1}.`, text }));
}

/** What a cover says besides the publisher's wording: that it is a draft, or that it is not the official text. */
function cautions({ amendment, wording, restated }: Notice): Block[] {
  return [
    ...present(!amendment.effective && wording.draft).map((text) => paragraph(text, "cover-heading")),
    ...(restated ? [paragraph(muted(DISCLAIMER), "cover-line")] : []),
  ];
}

function noticeBlocks(notice: Notice, values: Values): Block[] {
  const { wording, amendment } = notice;
  const isByContract = amendment.binds !== "all-ships" && !amendment.corrects;
  const closing = [...(isByContract ? wording.contract_note : []), ...wording.closing];
  return [
    ...passageBlocks(wording.cover, values),
    ...cautions(notice),
    PAGE_BREAK,
    ...passageBlocks(wording.opening, values),
    ...instructionBlocks(notice),
    ...section(wording.application_title, [...applicationBlocks(notice, values), ...passageBlocks(closing, values)]),
  ];
}

/** The changes by their number in the circular: the amendment's own `item` numbers if it has them, or else 1, 2, 3. */
function circularItems({ changes }: Notice): Map<string, ChangeEntry[]> {
  const itemOf = ({ reasons }: ChangeEntry): string => reasons[0]?.item ?? "";
  const isCounted = changes.every((change) => /^\d+$/.test(itemOf(change)));
  return groupBy(changes, (change) => (isCounted ? itemOf(change) : String(changes.indexOf(change) + 1)));
}

function circularBlocks(notice: Notice, common: Values): Block[] {
  const { wording } = notice;
  const items = [...circularItems(notice)];
  // A renumbered clause is listed by the number that the reader's copy has.
  const numberOf = ({ old_clause, clause }: ChangeEntry): string => old_clause ?? clause;
  const values = { ...common, amended: unique(notice.changes.map(numberOf)).join("; ") };
  const letter = joined([common.number ?? common.title ?? "", ...(common.issued ? [common.issued] : [])], ", ");
  const rows = items.map(([number, changes]): Text[] => [
    number,
    joined(
      changes.map((change) => designation(notice, change, numberOf(change))),
      "; ",
    ),
    [
      `${unique(changes.map((change) => kindText(change, "to"))).join("; ")}. `,
      prose(
        unique(changes.flatMap(({ reasons }) => reasons.map(({ reason }) => reason))).join(" "),
        Object.assign({}, ...changes.map(namesOf)),
      ),
    ],
    letter,
    common.effective ?? "",
  ]);
  const header = [
    wording.column_number,
    wording.column_clause,
    wording.column_reason,
    wording.column_letter,
    wording.column_effective,
  ];
  const numbers = notice.changes.map((change) => items.find(([, [first]]) => first === change)?.[0]);
  return [
    ...passageBlocks(wording.letter, values),
    ...section(wording.application_title, applicationBlocks(notice, values)),
    ...cautions(notice),
    PAGE_BREAK,
    ...section(wording.list_title, table(header, rows, { widths: [6, 20, 44, 16, 14], look: "grid" })),
    PAGE_BREAK,
    ...section(wording.text_title, [
      ...passageBlocks(wording.appendix_opening, values),
      ...instructionBlocks(notice, numbers),
    ]),
    ...passageBlocks(wording.closing, values),
  ];
}

/** A notice as a document, in the form that it names. Notes on how a restated text was read follow on a page of their own. */
export function noticeDocument(notice: Notice): Document {
  const { form, amendment, publication, changes, restated } = notice;
  const notes = restated ? section("Transcription notes", notesBlocks(changes, amendment.transcription ?? [])) : [];
  return {
    kind: form === "circular" ? "Circular letter" : "Amendment notice",
    title: amendment.title,
    footer: `${publication}: ${amendment.title}`,
    issued: true,
    blocks: [
      ...(form === "circular" ? circularBlocks : noticeBlocks)(notice, valuesOf(notice)),
      ...(notes.length > 0 ? [PAGE_BREAK, ...notes] : []),
    ],
  };
}
