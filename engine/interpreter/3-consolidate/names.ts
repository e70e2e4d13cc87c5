// Two amendments can each fit, and still leave a formula that reads a name which the other one has removed.

import { type Clause, isRecord, isTable, type Kinds, type Scalar } from "../../common/model.ts";
import type { Entry } from "../2-validate/rules/rulebook.ts";
import type { Applied } from "./apply.ts";
import type { Landing } from "./builder.ts";
import type { Item } from "./change.ts";

type Entries = ReadonlyMap<string, Entry>;

/** A change that cannot be made, the reason as `Disagreement.why` words it, and the clause whose history explains it. */
export interface Clash {
  index: number;
  why: string;
  blames: string;
}

/** Fields in which no name is read. */
const PROSE = new Set(
  "id clause title text symbol unit note assume refer fail not_applicable not_held manual otherwise reason reference refers_to topic errata examples heading see for".split(
    " ",
  ),
);

/** The words in the formulas and conditions of a part of a clause. */
export function wordsIn(part: unknown, isCondition = false, isGroup = false): string[] {
  if (typeof part === "string")
    return isCondition ? [] : (part.replace(/"[^"]*"|'[^']*'/g, "").match(/[A-Za-z]\w*/g) ?? []);
  if (Array.isArray(part)) return part.flatMap((each) => wordsIn(each, isCondition));
  return Object.entries(isRecord(part) ? part : {}).flatMap(([field, each]) => {
    if (isCondition) return [field, ...wordsIn(each, true)];
    if (isGroup) return wordsIn(each);
    return PROSE.has(field) ? [] : wordsIn(each, field === "applies", ["values", "checks", "where"].includes(field));
  });
}

/** Whether a formula in a part of a clause has this heading in quotes. */
const quotes = (part: unknown, heading: Scalar): boolean =>
  typeof part === "string"
    ? part.includes(`"${heading}"`) || part.includes(`'${heading}'`)
    : Object.values(part ?? {}).some((each) => quotes(each, heading));

const rulesOf = (item?: Item): [string, { where?: object; for?: Kinds }][] =>
  (["values", "checks"] as const).flatMap((group) =>
    Object.entries((item as Clause | undefined)?.[group] ?? {}).map(([name, rule]): [string, object] => [
      `${group}/${name}`,
      rule,
    ]),
  );

/** The names by which formulas anywhere can read a table, or the values of a clause. */
const namesOf = (item?: Item): string[] => (!item ? [] : isTable(item) ? [item.id] : Object.keys(item.values ?? {}));

/** The clause or table that defines each name. */
const homesIn = (entries: Entries): Map<string, string> =>
  new Map([...entries].flatMap(([id, { item }]) => namesOf(item).map((name) => [name, id] as const)));

/** The names that a clause reads and that no `where` of it defines, each with the value or check that reads it. */
function outerReads(item?: Item): string[] {
  if (!item || isTable(item)) return [];
  const own = rulesOf(item).flatMap(([owner, rule]) =>
    wordsIn(rule).flatMap((word) => (Object.hasOwn(rule.where ?? {}, word) ? [] : `${owner} ${word}`)),
  );
  return [...own, ...wordsIn({ applies: item.applies }).map((word) => `applies ${word}`)];
}

const localsOf = (item?: Item): string[] =>
  rulesOf(item).flatMap(([owner, { where = {} }]) => Object.keys(where).map((name) => `${owner} ${name}`));

const gained = (list: (item?: Item) => string[], { before, after }: Applied): string[] => {
  const had = list(before);
  return list(after).filter((each) => !had.includes(each));
};
const lost = (list: (item?: Item) => string[], step: Applied): string[] =>
  gained(list, { ...step, before: step.after, after: step.before });
const nameIn = (read: string): string => read.split(" ")[1] as string;

/** The values and checks of a clause, once for each kind of subject. */
const definedBy = (item?: Item): string[] =>
  rulesOf(item).flatMap(([owner, rule]) =>
    [rule.for ?? (item as Clause).for ?? ""].flat().map((kind) => `${owner} ${kind}`),
  );

/**
 * Looks for a change that fits on its own, but not with the names that the edition has now.
 *
 * @param now the edition with the amendment applied
 * @param intended the edition that its author saw, with the amendment applied
 * @param reusedIn gives the headings of a table that have come to stand for other cells
 */
export function findClash(
  landings: readonly Landing[],
  now: Entries,
  intended: Entries,
  reusedIn: (id: string) => Scalar[],
): Clash | undefined {
  const [homes, meantHomes] = [homesIn(now), homesIn(intended)];
  const itemIn = (entries: Entries, id: string): Item | undefined => entries.get(id)?.item;
  /** Whether a clause reads a name from outside now, though it did not in the edition that the author meant. */
  const readsAnew = (id: string, read: string): boolean =>
    outerReads(itemIn(now, id)).includes(read) && !outerReads(itemIn(intended, id)).includes(read);
  for (const { index, is, applied } of landings) {
    for (const step of is === "applied" ? applied : []) {
      const { id } = step;
      const clash = (why: string, blames = id): Clash => ({ index, why, blames });
      for (const read of gained(outerReads, step).filter((each) => outerReads(itemIn(now, id)).includes(each))) {
        const [name, home] = [nameIn(read), meantHomes.get(nameIn(read))];
        if (localsOf(itemIn(intended, id)).includes(read)) return clash(`left no "${name}" for this change to read`);
        if (home && !homes.has(name)) return clash(`left no "${name}" for this change to read`, home);
      }
      for (const table of new Set(wordsIn(step.change.new))) {
        const heading = reusedIn(table).find((each) => quotes(step.change.new, each));
        if (heading !== undefined)
          return clash(`given the heading "${heading}" of ${table}, which this change reads, to other cells`, table);
      }
      const hidden = localsOf(itemIn(now, id)).find(
        (local) => outerReads(itemIn(intended, id)).includes(local) && wordsIn(step.change.new).includes(nameIn(local)),
      );
      if (hidden) return clash(`given "${nameIn(hidden)}", which this change reads, another meaning under "where"`);
      const local = lost(localsOf, step).find((each) => readsAnew(id, each));
      if (local) return clash(`left a formula that reads "${nameIn(local)}", which this change removes`);
      for (const name of lost(namesOf, step).filter((each) => !homes.has(each))) {
        const reads = (other: string): string[] =>
          outerReads(itemIn(now, other)).filter((read) => nameIn(read) === name);
        const reader = [...now.keys()].find((other) => reads(other).some((read) => readsAnew(other, read)));
        if (reader) return clash(`left a formula in ${reader} that reads "${name}", which this change removes`, reader);
      }
      for (const defined of gained(definedBy, step)) {
        const has = (entries: Entries, other: string): boolean => definedBy(itemIn(entries, other)).includes(defined);
        const twin = [...now.keys()].find((other) => other !== id && has(now, other) && !has(intended, other));
        if (twin) return clash(`given ${twin} a "${defined.split(/[/ ]/)[1]}" too`, twin);
      }
    }
  }
  return undefined;
}
