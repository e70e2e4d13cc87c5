// A rulebook's manifest and amendments, with those of the rulebook that it extends.

import { isDate } from "../../../common/dates.ts";
import type { Amendment, Manifest } from "../../../common/model.ts";
import { didYouMean, type Path, type Problem, type Report } from "../../../common/problems.ts";
import { BASE, inOrder, orderingDay } from "./order.ts";
import { SCHEMAS } from "./schemas.ts";
import { freeze, type Source } from "./source.ts";

/** An amendment, with the path of its file. */
export interface FiledAmendment extends Amendment {
  file: string;
}

/** The path of a rulebook's manifest. */
export const manifestFile = (id: string): string => `editions/${id}/rulebook.yaml`;

/** The rulebook that issued an amendment. */
export const issuerOf = ({ file }: FiledAmendment): string => file.split("/")[1] ?? "";

/** The ids of all rulebooks that have a manifest, in alphabetical order. */
export function rulebookIds(source: Source): string[] {
  return Object.keys(source.files)
    .flatMap((file) => /^editions\/([^/]+)\/rulebook\.yaml$/.exec(file)?.[1] ?? [])
    .sort();
}

/** Whether the build validated the edition with these amendments, and no file read so far has changed since. */
export function isValidatedAtBuild({ changedSinceBuild }: Source, amendments: readonly FiledAmendment[]): boolean {
  for (const [file, state] of changedSinceBuild) {
    // A new amendment has no effect on an edition that does not include it.
    const isNewAmendment = state === "new" && file.startsWith("editions/") && !file.endsWith("/rulebook.yaml");
    if (!isNewAmendment || amendments.some((amendment) => amendment.file === file)) return false;
  }
  return true;
}

function checkDate(report: Report, file: string, field: string, date: string | undefined): void {
  if (date !== undefined && !isDate(date))
    report({ file, path: [field] }, "bad-value", `${field} ${date} is not a day of the calendar. Correct it.`);
}

const later = (a?: string, b?: string): string | undefined => (a && b && b > a ? b : (a ?? b));

/** The manifest of a rulebook, completed from that of its parent. `heirs` are the rulebooks that extend it, for finding a circle. */
export function loadManifest(
  source: Source,
  id: string,
  problems: Problem[],
  heirs: string[] = [],
): Manifest | undefined {
  const [file, report] = [manifestFile(id), source.reporter(problems)];
  const own = source.read<Manifest>(file, SCHEMAS.rulebook, problems);
  if (!own) return undefined;
  if (own.id !== id) report({ file, path: ["id"] }, "bad-value", `the id must be "${id}", as the folder is named.`);
  checkDate(report, file, "held_from", own.held_from);
  checkDate(report, file, "held_to", own.held_to);
  if (own.extends === undefined) {
    const lacking = (["publication", "held_to"] as const).filter((field) => own[field] === undefined);
    for (const field of lacking)
      report({ file, path: [] }, "missing-field", `the file needs the field "${field}". Add it.`);
    return lacking.length > 0 ? undefined : own;
  }
  const [line, books, place] = [[...heirs, id], rulebookIds(source), { file, path: ["extends"] }];
  if (line.includes(own.extends)) {
    report(place, "cycle", `these rulebooks extend each other: ${[...line, own.extends].join(" → ")}. Break the loop.`);
    return undefined;
  }
  if (!books.includes(own.extends)) {
    const mend = didYouMean(own.extends, books) || ` Name one of: ${books.filter((each) => each !== id).join(", ")}.`;
    report(place, "unknown-name", `there is no rulebook "${own.extends}".${mend}`);
    return undefined;
  }
  const parent = loadManifest(source, own.extends, problems, line);
  return (
    parent && {
      ...parent,
      ...own,
      held_from: later(own.held_from, parent.held_from),
      held_to: own.held_to ?? parent.held_to,
      notes: [...(parent.notes ?? []), ...(own.notes ?? [])],
      borrows: { ...parent.borrows, ...own.borrows },
    }
  );
}

function checkLinks(amendment: FiledAmendment, all: readonly FiledAmendment[], report: Report): void {
  const { file, follows = [], corrects, changes } = amendment;
  const ids = all.map(({ id }) => id).filter((id) => id !== amendment.id);
  const find = (id: string | undefined, path: Path): FiledAmendment | undefined => {
    if (id !== undefined && !ids.includes(id)) {
      const mend = didYouMean(id, ids) || " Give the id of another amendment of this rulebook.";
      report({ file, path }, "unknown-name", `there is no other amendment "${id}".${mend}`, id);
    }
    return all.find((each) => each.id === id);
  };
  for (const [field, id] of [["corrects", corrects], ...[follows].flat().map((each) => ["follows", each])] as const) {
    if (field === "corrects" && id === BASE && !ids.includes(id)) continue;
    const earlier = find(id, [field as string]);
    if (
      earlier &&
      issuerOf(earlier) === issuerOf(amendment) &&
      orderingDay(earlier, all) > orderingDay(amendment, all)
    ) {
      const why = earlier.effective ? `takes effect later, on ${earlier.effective}` : "is still a draft";
      report({ file, path: [field as string] }, "bad-value", `${id} cannot come first: it ${why}. Correct the dates.`);
    }
  }
  for (const field of corrects ? (["binds", "applies", "when", "early_adoption"] as const) : [])
    if (amendment[field])
      report(
        { file, path: [field] },
        "bad-value",
        `a corrigendum applies to the same ships as what it corrects (${corrects}). Remove "${field}".`,
      );
  for (const [index, change] of changes.entries())
    for (const field of ["since", "until"] as const) find(change[field], ["changes", index, field]);
}

/** One object for each amendment, so that a parent's are the same in every rulebook that has them. */
const filed = new WeakMap<Amendment, FiledAmendment>();

/** The paths of a rulebook's own amendments. */
export const amendmentFiles = (source: Source, id: string): string[] =>
  source.list(`editions/${id}`).filter((file) => file !== manifestFile(id));

/** A rulebook's amendments in the order in which they are applied: the parent's, then the rulebook's own by date, each with its drafts last. */
export function loadAmendments(source: Source, id: string, problems: Problem[]): FiledAmendment[] {
  const report = source.reporter(problems);
  const parent = loadManifest(source, id, [])?.extends;
  const inherited = parent === undefined ? [] : loadAmendments(source, parent, problems);
  const own: FiledAmendment[] = [];
  const known = problems.length;
  for (const file of amendmentFiles(source, id)) {
    const content = source.read<Amendment>(file, SCHEMAS.amendment, problems);
    if (!content) continue;
    const amendment = filed.get(content) ?? freeze({ ...content, file });
    filed.set(content, amendment);
    checkDate(report, file, "effective", amendment.effective);
    const earlier = [...inherited, ...own].find((each) => each.id === amendment.id);
    if (earlier)
      report(
        { file, path: ["id"] },
        "duplicate-name",
        `the id "${amendment.id}" is also used in ${earlier.file}. Choose another.`,
      );
    else own.push(amendment);
  }
  for (const amendment of own) checkLinks(amendment, [...inherited, ...own], report);
  const ordered = inOrder(own);
  const linked = own.filter(({ follows, corrects }) => follows ?? corrects);
  if (!ordered && linked[0] && problems.length === known) {
    const message = `some of ${linked.map((each) => each.id).join(", ")} follow each other in a circle. Break it.`;
    report({ file: linked[0].file, path: [linked[0].follows ? "follows" : "corrects"] }, "cycle", message);
  }
  return [...inherited, ...(ordered ?? own)];
}
