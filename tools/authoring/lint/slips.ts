// Slips in the writing of an amendment that break nothing, and so would pass unseen.

import { isScalar, parseDocument, visit } from "yaml";
import type { Report } from "../../../engine/common/index.ts";
import {
  buildsOn,
  type Edition,
  type FiledAmendment,
  issuerOf,
  type Source,
  sameContent,
  targetOf,
} from "../../../engine/interpreter/index.ts";

/** What `amend` writes for a reason that it is not told. */
export const NO_REASON = "The reason is still to be given.";

/** What the starters of the workbench and the manual write in place of a reason. */
const PLACEHOLDER = /^say why\.?$/i;

function checkReasons({ file, changes }: FiledAmendment, report: Report): void {
  for (const [index, { reason = "" }] of changes.entries())
    if (reason === NO_REASON || PLACEHOLDER.test(reason.trim()))
      report(
        { file, path: ["changes", index, "reason"] },
        "no-reason",
        `the reason is still "${reason}" Write why this change is made: the change report prints it.`,
      );
}

/** YAML starts a comment at " #", so a reason such as "See item #3" loses its end. */
function checkComments(source: Source, { file }: FiledAmendment, report: Report): void {
  const text = source.files[file] ?? "";
  if (!/\S[ \t]+#/.test(text)) return;
  const changes = parseDocument(text).get("changes", true) as { items?: Parameters<typeof visit>[0][] } | undefined;
  for (const [index, change] of (changes?.items ?? []).entries())
    visit(change, {
      Pair(_, { key, value }) {
        if (!isScalar(key) || !isScalar(value) || value.type !== "PLAIN" || typeof value.value !== "string") return;
        const [, lost] = /^[ \t]+(#.*)/.exec(text.slice(value.range?.[1])) ?? [];
        // A comment that is meant starts with "# ", and comes after a whole sentence or beside a formula.
        const isProse = key.value === "reason" || key.value === "transcription";
        if (!lost || (lost.startsWith("# ") && (!isProse || /[.!?]$/.test(value.value)))) return;
        report(
          { file, path: ["changes", index, String(key.value)] },
          "reason-cut-short",
          `"${key.value}" ends at "${value.value}", because YAML reads "${lost.trim()}" as a comment. Put the whole text in quotes.`,
        );
      },
    });
}

function checkIdleChanges({ history, entries }: Edition, amendment: FiledAmendment, report: Report): void {
  const idle = amendment.changes.filter((change) => change.old !== undefined && sameContent(change.old, change.new));
  for (const change of idle.filter(({ confirmed }) => !confirmed))
    report(
      { file: amendment.file, path: ["changes", amendment.changes.indexOf(change)] },
      "no-change",
      `this change to ${targetOf(change)} changes nothing: "new" says the same as "old". Correct "new", or remove the change.`,
    );
  for (const [id, revisions] of history) {
    const own = revisions.filter((each) => each.amendment === amendment && !idle.includes(each.change));
    const [first, last] = [own[0], own.at(-1)];
    if (!first || !last || first === last) continue;
    const next = revisions[revisions.indexOf(last) + 1];
    if (JSON.stringify(first.before) === JSON.stringify(next ? next.before : entries.get(id)?.item))
      report(
        last.place,
        "no-change",
        `the changes to ${id} undo each other, so nothing changes. Correct or remove them.`,
      );
  }
}

function checkDate({ rulebook, landings }: Edition, amendment: FiledAmendment, report: Report): void {
  const { effective, file, changes } = amendment;
  const { id, held_from } = rulebook.manifest;
  if (!effective || issuerOf(amendment) !== id) return;
  const warn = (what: string, day: string): void =>
    report(
      { file, path: ["effective"] },
      "early-date",
      `${amendment.id} takes effect on ${effective}, but ${what} only on ${day}. Check the date.`,
    );
  if (held_from && effective < held_from) warn("the edition that it amends does so", held_from);
  // Where every change fits, a later amendment that has the same text has merely brought it back.
  const applied = landings.flatMap((each) => (each.amendment === amendment && each.is === "applied" ? each.index : []));
  const unfit = { ...amendment, changes: changes.filter((_, index) => !applied.includes(index)) };
  for (const other of rulebook.amendments) {
    const isLater = other.effective && other.effective > effective && other.id !== amendment.corrects;
    if (isLater && (buildsOn(unfit, other) || amendment.written_for?.amendments?.includes(other.id)))
      warn(`it was written for the edition with ${other.id}, which does so`, other.effective as string);
  }
}

/** Warns of changes that change nothing, of reasons that are missing or cut short, and of a date that is too early. */
export function checkSlips(source: Source, edition: Edition, report: Report): void {
  for (const amendment of edition.amendments) {
    checkReasons(amendment, report);
    checkComments(source, amendment, report);
    checkIdleChanges(edition, amendment, report);
    checkDate(edition, amendment, report);
  }
}
