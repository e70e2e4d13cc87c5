// How an edition and its history read in prose.
import type { HistoryEntry, Shown } from "../../../engine/answers/show/index.ts";

export function editionHeading({ title, publication, amendments, held_to }: Shown): string {
  const applied = amendments.map((each) => `${each.title} (${each.effective ?? "draft"})`).join("; ");
  return `${title}: ${publication}. ${applied ? `Amendments: ${applied}.` : "No amendments."} Texts are held up to ${held_to}.`;
}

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
