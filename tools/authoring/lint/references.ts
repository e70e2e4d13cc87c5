// Ids that lead nowhere, and numbers that two clauses share.

import type { Example } from "../../../engine/common/index.ts";
import { didYouMean, type Place, type Report } from "../../../engine/common/index.ts";
import type { Rulebook } from "../../../engine/interpreter/index.ts";
import { type Edition, placeOf, type Revision } from "../../../engine/interpreter/index.ts";
import { readExampleName } from "./retired.ts";

function expectId(report: Report, place: Place, id: string | undefined, known: readonly string[], what: string): void {
  if (id === undefined || known.includes(id)) return;
  const mend = didYouMean(id, known) || " Use its id, or remove the reference.";
  report(place, "dangling-reference", `there is no ${what} "${id}".${mend}`, id);
}

function checkLimits(
  rulebook: Rulebook,
  examples: readonly Example[],
  at: (...path: (string | number)[]) => Place,
  report: Report,
): void {
  const ids = rulebook.amendments.map(({ id }) => id);
  for (const [index, example] of examples.entries())
    for (const field of ["since", "until"] as const)
      expectId(report, at("examples", index, field), example[field], ids, "amendment");
}

/** Reports each id under `see`, `since`, `until` or `retires` that names nothing. */
export function checkReferences(edition: Edition, report: Report): void {
  const { rulebook, entries, history } = edition;
  const items = [...entries.keys(), ...rulebook.borrowed.keys()];
  for (const { id, see = [], examples = [] } of edition.clauses) {
    const at = (...path: (string | number)[]): Place => placeOf(edition, id, path);
    for (const [index, other] of see.entries()) expectId(report, at("see", index), other, items, "clause or table");
    checkLimits(rulebook, examples, at, report);
  }
  // An amendment may retire what only some of the editions that include it ever had.
  const added = rulebook.amendments.flatMap(({ id, changes }) => [id, ...changes.flatMap(({ add }) => add ?? [])]);
  const retirable = [...rulebook.base.keys(), ...history.keys(), ...added];
  const holders = [...edition.clauses, ...edition.amendments];
  for (const { file, retires = [], examples = [] } of edition.amendments) {
    const at = (...path: (string | number)[]): Place => ({ file, path });
    for (const [index, id] of retires.entries()) {
      const { owner, index: example } = readExampleName(id);
      expectId(report, at("retires", index), owner, retirable, "clause or amendment");
      // Positions are those of the edition that the amendment makes, which a later one may change.
      const holder = file === edition.amendments.at(-1)?.file && holders.find((each) => each.id === owner);
      if (holder && example !== undefined && !holder.examples?.[example]) {
        const mend = 'Count from 1, or copy the line that "icerules test" prints.';
        report(at("retires", index), "dangling-reference", `${owner} has no example ${example + 1}. ${mend}`);
      }
    }
    checkLimits(rulebook, examples, at, report);
  }
}

/** Warns of two clauses with one number. Tables are left out, because one printed table is often stored as several. */
export function checkNumbers(edition: Edition, report: Report): void {
  const holders = new Map<string, string>();
  const numberingOf = (id = ""): Revision | undefined =>
    edition.history.get(id)?.findLast(({ path }) => path.length === 0 || path[0] === "clause");
  // The clause that got its number last comes second, so that the finding points at that amendment.
  const touched = ({ id }: { id: string }): number => {
    const numbering = numberingOf(id);
    return numbering ? edition.amendments.indexOf(numbering.amendment) : -1;
  };
  for (const { id, clause } of edition.clauses.toSorted((a, b) => touched(a) - touched(b))) {
    const other = holders.get(clause);
    const numbering = numberingOf(other);
    const since = numbering ? ` "${other}" has that number from amendment ${numbering.amendment.id}.` : "";
    const message = `"${id}" and "${other}" are both numbered ${clause}.${since} Renumber one, or merge them.`;
    if (other === undefined) holders.set(clause, id);
    else report(placeOf(edition, id, ["clause"]), "duplicate-number", message);
  }
}
