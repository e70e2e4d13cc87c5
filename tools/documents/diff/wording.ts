// How a change report names editions, amendments and changes.
import type { ChangeEntry, DiffReport, Reason } from "../../comparison/index.ts";
import type { PrintedNames } from "../../publication/index.ts";
import { present } from "../render/document.ts";
import { withDays } from "../rules-view/wording.ts";

/** Whether a report compares two different rulebooks. */
export const isAcross = ({ agreed }: DiffReport): boolean => agreed !== undefined;

/** The names in the old and the new text of a change. */
export const namesOf = ({ texts }: ChangeEntry): PrintedNames => ({ ...texts?.old?.names, ...texts?.new?.names });

/** The anchor of a change's marked text. */
export const anchorOf = ({ id }: Pick<ChangeEntry, "id">): string => `change-${id}`;

/** Whether a change is a new number and nothing more. */
export const onlyRenumbered = ({ kind, also_amended }: ChangeEntry): boolean => kind === "renumbered" && !also_amended;

/** "the edition of 1 July 2017", with its rulebook where the report has two, and with any drafts. */
export function editionName(report: DiffReport, which: "before" | "after"): string {
  const { rules, title } = report[which];
  const [dated = "", ...drafts] = rules.split("+").map((each) => each.trim());
  const [, day] = dated.split("@");
  const bare =
    report.ships.length > 1
      ? "each ship's own edition"
      : report.ships.length > 0
        ? "the ship's own edition"
        : "the current edition";
  const edition = day ? `the edition of ${withDays(day)}` : bare;
  const named = drafts.map((id) => `“${report.amendments.find((each) => each.id === id)?.title ?? id}”`);
  const book = report.before.rulebook === report.after.rulebook ? edition : `${title} (${edition})`;
  return present(book, named.length > 0 && `with the draft ${named.join(" and ")}`).join(" ");
}

/** "Renumbered from 3.4.5, and amended". With the direction "to", the new number is named. */
export function kindText(
  { kind, clause, old_clause, also_amended }: ChangeEntry,
  direction: "from" | "to" = "from",
): string {
  if (kind === "renumbered")
    return `Renumbered ${direction} ${direction === "to" ? clause : old_clause}${also_amended ? ", and amended" : ""}`;
  return { added: "Added", deleted: "Deleted", amended: "Amended" }[kind];
}

/** The title of an amendment, or "Without …" if only the first edition has it. */
export const sourceText = ({ title, undone }: Pick<Reason, "title" | "undone">): string =>
  undone ? `Without ${title}` : title;

/** The row numbers of the revision table. Neighbours that are one item of the publication share a number. */
export function numbered(changes: readonly ChangeEntry[]): (number | undefined)[] {
  const items = changes.map(({ reasons }, index) =>
    reasons.every(({ item }) => item) ? reasons.map(({ amendment, item }) => `${amendment} ${item}`)[0] : index,
  );
  let last = 0;
  return items.map((item, index) => (item !== undefined && item === items[index - 1] ? undefined : ++last));
}
