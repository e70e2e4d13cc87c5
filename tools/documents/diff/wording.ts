// How a change report names editions, amendments and changes.
import type { ChangeEntry, DiffReport, Reason } from "../../comparison/index.ts";
import { present } from "../render/document.ts";

export const isAcross = ({ agreed }: DiffReport): boolean => agreed !== undefined;

export const anchorOf = ({ id }: ChangeEntry): string => `change-${id}`;

export const onlyRenumbered = ({ kind, also_amended }: ChangeEntry): boolean => kind === "renumbered" && !also_amended;

const MONTHS = "January February March April May June July August September October November December".split(" ");

/** Each date in the text as people write it: "1 July 2017". */
export const withDays = (text: string): string =>
  text.replace(/\b(\d{4})-(\d\d)-(\d\d)\b/g, (date, year, month, day) =>
    MONTHS[month - 1] ? `${Number(day)}\u00a0${MONTHS[month - 1]}\u00a0${year}` : date,
  );

/** "the edition of 1 July 2017", with its rulebook where the report has two, and with any drafts. */
export function editionName(report: DiffReport, which: "before" | "after"): string {
  const { rules, title } = report[which];
  const [dated = "", ...drafts] = rules.split("+").map((each) => each.trim());
  const [, day] = dated.split("@");
  const bare =
    report.ships.length > 1
      ? "the edition that binds each ship"
      : report.ships.length > 0
        ? "the ship's own edition"
        : "the current edition";
  const edition = day ? `the edition of ${withDays(day)}` : bare;
  const named = drafts.map((id) => `“${report.amendments.find((each) => each.id === id)?.title ?? id}”`);
  const book = report.before.rulebook === report.after.rulebook ? edition : `${title} (${edition})`;
  return present(book, named.length > 0 && `with the draft ${named.join(" and ")}`).join(" ");
}

/** "Renumbered from 3.4.5, and amended" */
export function kindText({ kind, old_clause, also_amended }: ChangeEntry): string {
  if (kind === "renumbered") return `Renumbered from ${old_clause}${also_amended ? ", and amended" : ""}`;
  return { added: "Added", deleted: "Deleted", amended: "Amended" }[kind];
}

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
