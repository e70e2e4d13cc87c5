// How an edition and its history read in prose.
import type { HistoryEntry, Shown } from "../../../engine/answers/show/index.ts";

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** Each date in the text as people write it: "1 July 2017". */
export const withDays = (text: string): string =>
  text.replace(/\b(\d{4})-(\d\d)-(\d\d)\b/g, (date, year, month, day) =>
    MONTHS[month - 1] ? `${Number(day)}\u00a0${MONTHS[month - 1]}\u00a0${year}` : date,
  );

/** One sentence each on the publication, its amendments and the date of its latest text. */
export function editionHeading({ title, publication, amendments, held_to }: Shown): string {
  const applied = amendments.map((each) => `${each.title} (${each.effective ?? "draft"})`).join("; ");
  return `${title}: ${publication}. ${applied ? `Amendments: ${applied}.` : "No amendments."} Texts are included up to ${held_to}.`;
}

/** One amendment to a clause, with its date and its reason. */
export function historyText(entry: HistoryEntry): string {
  const { kind, was, title, effective, reason, transcription, inferred, corrects, renamed } = entry;
  const source = `${effective ?? "Draft"}, ${title}${corrects ? `, a corrigendum to ${corrects}` : ""}`;
  const note = transcription ? ` Transcription note: ${transcription}` : "";
  if (!reason) return `${source}.${note}`;
  const what = renamed
    ? `${renamed.old} renamed ${renamed.new}`
    : kind === "renumbered"
      ? `renumbered from ${was}`
      : kind;
  return `${source}: ${what}${inferred ? " (inferred)" : ""}. ${reason}${note}`;
}
