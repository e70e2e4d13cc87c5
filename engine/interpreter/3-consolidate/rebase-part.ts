// Carries a change to a part of a clause over to a later version of that clause.

import { isRecord, type Operation, SENSES } from "../../common/model.ts";
import type { Path } from "../../common/problems.ts";
import { entryName, NAMING_FIELDS, partAt, sameName } from "../2-validate/rules/address.ts";
import { gapAt, type Pairs, pairEntries, placeByName } from "./align.ts";
import { byPosition, type Item } from "./change.ts";
import { sameContent } from "./old.ts";
import { disagreement, type Intent, type Outcome } from "./outcome.ts";

/** The fields that say what a value, a case or a check comes to. Each has one of them. */
export const BODY_FIELDS = [
  ...["formula", "cases", "not_applicable", "refer", "fail", "not_held", "holds", "manual"],
  ...Object.keys(SENSES),
];

/** The fields whose keys are the editor's own names. */
const GROUPS: unknown[] = ["values", "checks", "where"];

/** The lists in which an entry's place changes no result. */
const UNORDERED: unknown[] = ["errata", "examples", "notes", "see", "affects", "empirical", "for"];

interface Move {
  intent: Intent;
  operation: Operation;
  now: Item;
}

/** The fields of a part whose names `keep` accepts. */
export const fieldsOf = (part: unknown, keep: (name: string) => boolean): Record<string, unknown> =>
  Object.fromEntries(Object.entries(isRecord(part) ? part : {}).filter(([name]) => keep(name)));

function pairsIn(field: unknown, earlier: readonly unknown[], later: readonly unknown[]): Pairs {
  const rest = (entry: unknown): unknown => fieldsOf(entry, (name) => !NAMING_FIELDS.includes(name));
  const same = (a: unknown, b: unknown): boolean => isRecord(a) && sameContent(rest(a), rest(b));
  const pairs = pairEntries(earlier, later, (a, b) => sameName(field, entryName(field, a), entryName(field, b)), same);
  if (field !== "cases") return pairs;
  // When limits move along a list, a condition passes to the neighbouring case, and no longer says which one is meant.
  return pairs.map((index, at) => {
    const [own, namesake] = [earlier[at], later[index ?? -1]];
    const hasPassed =
      !same(own, namesake) && later.some((each) => same(own, each)) && earlier.some((each) => same(namesake, each));
    return hasPassed ? undefined : index;
  });
}

/** A conflict over all that the amendment does within the first `depth` steps of the change's path. */
function conflictOver({ intent, now }: Move, depth: number, path: Path, why: string): Outcome {
  const scope = intent.path.slice(0, depth);
  // The amendment's other changes may move the entries of a list, so within an entry only this change counts.
  const covers = scope.every((step) => typeof step === "string") ? scope : undefined;
  const mine = partAt(covers ? intent.finished(covers) : intent.after, scope);
  return disagreement({
    id: now.id,
    path,
    base: partAt(intent.before, scope),
    theirs: partAt(now, path),
    mine,
    covers,
    why,
  });
}

/** A conflict over a list. `mine` is the present list with the author's entry put in. */
function conflictInList({ intent, now }: Move, depth: number, path: Path, mine: unknown[], why: string): Outcome {
  const base = partAt(intent.before, intent.path.slice(0, depth));
  return { is: "conflict", id: now.id, path, base, theirs: partAt(now, path), mine, why };
}

function insertion(move: Move, path: Path, later: readonly unknown[], pairs: Pairs): Outcome {
  const { intent, now } = move;
  const [field, entry] = [path.at(-1), partAt(intent.after, intent.path)];
  const gap = gapAt(pairs, intent.path.at(-1) as number, later.length);
  const at = (index: number): Outcome => ({
    is: "lands",
    change: { add: now.id, at: byPosition([...path, index]), new: entry },
    anyOrder: UNORDERED.includes(field),
  });
  if (later.slice(gap.start, gap.end).some((other) => sameContent(other, entry))) return { is: "already-made" };
  const names = later.map((each) => entryName(field, each));
  if (UNORDERED.includes(field)) return at(placeByName(names, gap, entryName(field, entry)));
  const twin = names.findIndex(
    (name, index) => !pairs.includes(index) && sameName(field, name, entryName(field, entry)),
  );
  const depth = intent.path.length - 1;
  if (twin >= 0) return conflictInList(move, depth, path, later.with(twin, entry), "added an entry for the same case");
  if (gap.start === gap.end) return at(gap.start);
  const why = "changed the list at the same place, and the order of its entries matters";
  return conflictInList(move, depth, path, later.toSpliced(gap.end, 0, entry), why);
}

/** The outcome when the entry that the change is about is no longer in its list. */
function entryGone(move: Move, depth: number, path: Path, later: readonly unknown[], pairs: Pairs): Outcome {
  const { intent, operation } = move;
  const { start, end } = gapAt(pairs, intent.path[depth] as number, later.length);
  const why = "replaced or removed the entry that this change is about";
  if (operation === "delete" && depth === intent.path.length - 1) {
    const others = later.filter((_, index) => index < start || index >= end);
    return start >= end ? { is: "already-made" } : conflictInList(move, depth, path, others, why);
  }
  const entry = partAt(intent.after, intent.path.slice(0, depth + 1));
  if (later.some((other) => sameContent(other, entry))) return { is: "already-made" };
  return conflictInList(move, depth, path, later.toSpliced(start, 0, entry), why);
}

/** Whether the change gives a value, a case or a check a kind of body that no longer goes with what is there. */
function bodyMoved({ intent, operation }: Move, depth: number, was: unknown, is: unknown): boolean {
  const { path } = intent;
  const isRule = depth > 0 && (GROUPS.includes(path[depth - 2]) || path[depth - 2] === "cases");
  if (!isRule || !BODY_FIELDS.includes(path[depth] as string)) return false;
  const [earlier, later] = [was, is].map((rule) => fieldsOf(rule, (name) => BODY_FIELDS.includes(name)));
  if (operation !== "amend" && depth === path.length - 1) return !sameContent(earlier, later);
  return !sameContent(Object.keys(earlier ?? {}).sort(), Object.keys(later ?? {}).sort());
}

/** The outcome once the part itself has been found, at `path` of the present clause. */
function atPart({ intent, operation, now }: Move, path: Path): Outcome {
  const isDeletion = operation === "delete";
  const [base, theirs] = [partAt(intent.before, intent.path), partAt(now, path)];
  const [at, mine] = [byPosition(path), isDeletion ? undefined : partAt(intent.after, intent.path)];
  if (sameContent(base, theirs)) return { is: "lands", change: { [operation]: now.id, at, old: theirs, new: mine } };
  const bothStartGroup = operation === "add" && GROUPS.includes(path.at(-1)) && isRecord(theirs) && isRecord(mine);
  if (bothStartGroup && Object.keys(mine).every((name) => !Object.hasOwn(theirs, name)))
    return { is: "lands", change: { amend: now.id, at, old: theirs, new: { ...theirs, ...mine } } };
  return disagreement({ id: now.id, path, base, theirs, mine });
}

/**
 * Finds, step by step, the part that a change is about in the present version of its clause or table.
 *
 * @returns the change as it applies to `now`, or the conflict that stops it
 */
export function rebasePart(intent: Intent, operation: Operation, now: Item): Outcome {
  const move = { intent, operation, now };
  const path: (string | number)[] = [];
  for (const [depth, step] of intent.path.entries()) {
    const [was, is] = [partAt(intent.before, intent.path.slice(0, depth)), partAt(now, path)];
    const isLast = depth === intent.path.length - 1;
    if (typeof step === "number") {
      const [earlier = [], later = []] = [was, is];
      if (!Array.isArray(earlier) || !Array.isArray(later))
        return conflictOver(move, depth, path, "rewritten this part");
      const pairs = pairsIn(path.at(-1), earlier, later);
      if (isLast && operation === "add") return insertion(move, path, later, pairs);
      if (pairs[step] === undefined) return entryGone(move, depth, path, later, pairs);
      path.push(pairs[step]);
      continue;
    }
    // An entry under `where` may be written as a bare formula, or as a value with a formula.
    const isLocal = path.at(-2) === "where";
    if (isLocal && isLast && step === "formula" && operation === "amend" && !isRecord(is)) break;
    if ((is !== undefined && !isRecord(is)) || bodyMoved(move, depth, was, is))
      return conflictOver(move, depth, path, "given this part another form");
    const isGone = partAt(was, [step]) !== undefined && partAt(is, [step]) === undefined;
    if (isGone && !isLast) {
      // A local value is of no use without the formula that read it, so the conflict is over their owner.
      const owner = intent.path.lastIndexOf("where", depth);
      if (owner >= 0 && owner >= depth - 1)
        return conflictOver(move, owner, path.slice(0, owner), "rewritten this part");
      if (!GROUPS.includes(step) || operation !== "add")
        return conflictOver(move, depth + 1, [...path, step], "removed this part");
    }
    if (isGone && path.at(-1) === "where" && operation === "amend")
      return conflictOver(move, depth - 1, path.slice(0, -1), "rewritten this part");
    path.push(step);
    const isBare =
      isLast && path.at(-2) === "where" && operation === "amend" && !isRecord(partAt(intent.after, intent.path));
    if (isBare && !isRecord(partAt(was, [step])) && partAt(is, [step, "formula"]) !== undefined) path.push("formula");
  }
  return atPart(move, path);
}
