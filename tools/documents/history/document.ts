// The history of a clause or table: its first text, and then what each amendment did to it.
import type { History, HistoryStep, ItemHistory } from "../../comparison/index.ts";
import { peakText } from "../consequences/peaks.ts";
import { headingOf, redlineBlocks } from "../diff/redline.ts";
import { scopeText } from "../diff/terms.ts";
import { notesOf } from "../diff/transcription.ts";
import { kindText, namesOf, onlyRenumbered } from "../diff/wording.ts";
import {
  type Block,
  type Document,
  joined,
  list,
  muted,
  paragraph,
  present,
  section,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import { DISCLAIMER } from "../rules-view/back-matter.ts";
import { bodyBlocks, itemTitle } from "../rules-view/item.ts";
import { prose } from "../rules-view/phrases.ts";
import { withDays } from "../rules-view/wording.ts";
import { unique } from "../text/words.ts";

const reasonsOf = ({ reasons }: HistoryStep["through"][number]): string =>
  unique(reasons.map(({ reason }) => reason)).join(" ");

function ownChangeBlocks({ change }: HistoryStep): Block[] {
  if (!change || change.reasons.length === 0) return [paragraph("Its own text does not change.")];
  const marks = onlyRenumbered(change)
    ? []
    : [paragraph(strong(headingOf(change)), "lead"), ...redlineBlocks(change, "publisher", { whole: true }).blocks];
  return [
    paragraph([strong(`${kindText(change)}. `), prose(reasonsOf(change), namesOf(change))]),
    ...marks,
    ...notesOf(change).map((text) => paragraph(muted(["Transcription note. ", text]))),
  ];
}

/** How the results of the clause change, and through which other clauses. */
function effectBlocks({ through, change, assessment, consequences = [], peaks = [] }: HistoryStep): Block[] {
  const isIdle = ({ id }: { id: string }): boolean =>
    assessment?.unreached.some((each) => each.id === id && !each.parts) === true;
  const acting = through.filter((each) => !isIdle(each));
  const causesOf = (ids: readonly string[]): Text => {
    const others = through.filter(({ id }) => ids.includes(id)).map(({ clause }) => clause);
    return joined(present(change && ids.includes(change.id) && "its own change", ...others), "; ", " and ");
  };
  const moves = assessment
    ? peaks.map((peak) => [
        peakText(assessment, consequences, peak),
        peak.cause_ids.length > 0 && [", through ", causesOf(peak.cause_ids)],
        ".",
      ])
    : [];
  const lead = assessment
    ? "These changes to other clauses alter its results, or the ships for which it gives one:"
    : "Its results depend on these changes to other clauses. The size of the effect is not known, because the rulebook has no design space to measure it on:";
  const rows = acting.map((each) => [each.clause, prose(each.title), prose(reasonsOf(each), {})]);
  const idle = through.map(({ clause }) => clause).join("; ");
  return [
    ...(moves.length > 0
      ? [paragraph([strong("Its results change. "), "Measured on a range of invented ships:"], "lead"), ...list(moves)]
      : []),
    ...(rows.length > 0
      ? [paragraph(lead, "lead"), ...table(["Clause or table", "Title", "Reason"], rows, { widths: [22, 28, 50] })]
      : []),
    ...(through.length > 0 && rows.length + moves.length === 0
      ? [
          paragraph(
            `It depends on ${idle}, which changed, but its results stay the same for every invented ship that was tried.`,
          ),
        ]
      : []),
  ];
}

function stepBlocks(step: HistoryStep): Block[] {
  const { title, effective, publication } = step.amendment;
  return section(
    `${effective ? withDays(effective) : "Draft"}: ${title}`,
    [
      paragraph(muted([publication && `${publication}. `, scopeText(step.amendment), "."])),
      ...ownChangeBlocks(step),
      ...effectBlocks(step),
    ],
    { revision: { author: title, date: effective } },
  );
}

function itemHistoryBlocks({ first, steps }: ItemHistory): Block[] {
  const original = first
    ? [
        paragraph(strong([`${first.item.clause}: `, itemTitle(first.item)]), "lead"),
        ...bodyBlocks(first, { abridged: true }),
      ]
    : [];
  return [
    ...(steps.length === 0 ? [paragraph("No amendment has changed it, or anything that its results depend on.")] : []),
    ...section("In the first edition", original),
    ...steps.flatMap(stepBlocks),
  ];
}

/** The history of one or more clauses and tables as a document. */
export function historyDocument({ title, publication, restated, items }: History): Document {
  const [only, other] = items;
  const subject = other ? items.map(({ clause }) => clause).join("; ") : `${only?.clause}, ${only?.title}`;
  return {
    kind: "History",
    title: `${title}: ${subject}`,
    footer: `${title}: history of ${only?.clause}`,
    blocks: [
      paragraph(muted(present(`${publication}.`, restated && DISCLAIMER).join(" "))),
      ...items.flatMap((item) =>
        other ? section([`${item.clause}: `, prose(item.title)], itemHistoryBlocks(item)) : itemHistoryBlocks(item),
      ),
    ],
  };
}
