// How an edition and its history read in prose.
import type { HistoryEntry, Shown } from "../../../engine/answers/show/index.ts";

export function editionHeading({ title, publication, amendments, held_to }: Shown): string {
  const applied = amendments.map((each) => `${each.title} (${each.effective ?? "draft"})`).join("; ");
  return `${title}: ${publication}. ${applied ? `Amendments: ${applied}.` : "No amendments."} Texts are held up to ${held_to}.`;
}

export function historyText({ kind, was, title, effective, reason, transcription, inferred }: HistoryEntry): string {
  const note = transcription ? ` Transcription note: ${transcription}` : "";
  if (!reason) return `${effective ?? "Draft"}, ${title}.${note}`;
  const what = kind === "renumbered" ? `renumbered from ${was}` : kind;
  return `${effective ?? "Draft"}, ${title}: ${what}${inferred ? " (inferred)" : ""}. ${reason}${note}`;
}
