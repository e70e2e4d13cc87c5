// The three-way merge that brings a draft up to date. It reads no file and asks no question: the caller gives the
// editor's choices, and calls again with more of them until no conflict is left.

import { type Change, IceRulesError, isTable, today } from "../../../engine/common/index.ts";
import {
  byHeadings,
  byName,
  type Conflict,
  compile,
  consolidate,
  type Edition,
  type FiledAmendment,
  type Landing,
  operationOf,
  originFor,
  type Resolution,
  type RuleData,
  sameContent,
  stepsOf,
  strictly,
  writtenFor,
} from "../../../engine/interpreter/index.ts";
import { overtakingsOf } from "../lint/overtaken.ts";
import { changesBetween, type Item } from "./changes.ts";
import { withChanges, withFields, withFollows } from "./draft-text.ts";
import { mergeWords } from "./merge-words.ts";
import { type Editions, presentRetires, type Renumbering, withPresentNumbers } from "./references.ts";

/** A conflict with its number, which is that of its change counted from 1, and both edits merged if they can be. */
export type Question = Conflict & { number: number; offer?: string };

/** The editor's choices, by the number of the change. */
export type Choices = ReadonlyMap<number, Resolution>;

export interface Merge {
  /** The edition that the draft is to be written for. */
  edition: Edition;
  id: string;
  text: string;
  /** The rule data with this text as the draft. */
  dataWith(text: string): RuleData;
}

/** What the merge did to one change of the draft. */
export interface Update {
  number: number;
  is: "kept" | "moved" | "already-made" | "covered" | "dropped" | "resolved";
  was: Change;
  /** The changes that take its place. */
  now: Change[];
  numbers: Renumbering[];
}

export interface Merged {
  text: string;
  updates: Update[];
  /** The edition with the updated draft applied. */
  result: Edition;
  /** What had changed around the draft without stopping it. Lint will no longer say so, so the editor must be told. */
  warnings: string[];
}

/** The draft and the edition's amendments, as they are in `data`. */
function stackIn(data: RuleData, { edition, id }: Merge): { draft: FiledAmendment; amendments: FiledAmendment[] } {
  const known = data.rulebook(edition.rulebook.manifest.id).amendments;
  const amendments = [...edition.amendments.map((each) => each.id), id].flatMap((one) =>
    known.filter((each) => each.id === one),
  );
  return { draft: amendments.at(-1) as FiledAmendment, amendments };
}

/** A change that was applied, with names in place of positions, and with the present content as `old`. */
function namedChange({ change: landed, applied: [step] }: Landing): Change {
  const change = landed as Change;
  const { operation } = operationOf(change);
  const { before, path = [] } = step ?? {};
  if (!before || (change.at === undefined && !Array.isArray(change.new))) return change;
  if (!isTable(before) || !["rows", "columns"].includes(String(path[0])))
    return stepsOf(change.at ?? "").some((each) => /^\d+$/.test(each))
      ? { ...change, ...byName(before, path, operation) }
      : change;
  const named = byHeadings(change, operation, before, path) ?? change;
  const byColumn = (cells: unknown): unknown =>
    named.at === undefined && Array.isArray(cells)
      ? Object.fromEntries(before.columns.map((heading, index) => [heading, cells[index]]))
      : cells;
  return { ...named, old: byColumn(named.old), new: byColumn(named.new) };
}

function changesOf(landing: Landing): Change[] {
  if (landing.change) return [namedChange(landing)];
  const only = (item?: Item): Map<string, Item> => new Map(item ? [[item.id, item]] : []);
  return landing.applied.flatMap(({ before, after }) => changesBetween(only(before), only(after), ""));
}

/** The fields of a change that say what it does, apart from what the editor wrote about it. */
const ACTION = [
  "add",
  "amend",
  "delete",
  "renumber",
  "rename",
  "at",
  "row",
  "column",
  "before",
  "after",
  "following",
  "old",
  "new",
];

function updateOf(landing: Landing, choice: Resolution | undefined, editions: Editions): Update {
  const was = landing.amendment.changes[landing.index] as Change;
  const fields = (change: Change, isAction: boolean): Change =>
    Object.fromEntries(
      Object.entries(change).filter(([name, part]) => part !== undefined && ACTION.includes(name) === isAction),
    );
  // Text that the editor has just written or merged has the present numbers already.
  const rewritten = changesOf(landing).map((change) =>
    landing.is === "resolved" && choice?.take === "edit"
      ? { change, numbers: [] }
      : withPresentNumbers(change, editions),
  );
  const now = rewritten.map(({ change }) => ({ ...fields(change, true), ...fields(was, false) }));
  const applied = sameContent(now, [was]) ? "kept" : "moved";
  const resolved = now.length > 0 ? "resolved" : "dropped";
  const is = landing.is === "applied" ? applied : landing.is === "resolved" ? resolved : (landing.is as Update["is"]);
  return { number: landing.index + 1, is, was, now, numbers: rewritten.flatMap(({ numbers }) => numbers) };
}

/** The edition that the updated draft gives. It throws if that is not sound, so that no such draft is written. */
function verified(merge: Merge, text: string): Edition {
  const data = merge.dataWith(text);
  const { amendments } = stackIn(data, merge);
  return strictly((problems) => {
    const result = consolidate(data.source, data.rulebook(merge.edition.rulebook.manifest.id), amendments, problems);
    for (const { place, code, account } of result.conflicts) data.source.reporter(problems)(place, code, account);
    compile(data.source, data.vocabulary, result, problems);
    if (problems.length === 0) return result;
    const message = `Nothing was written: with these choices, ${merge.id} would have the faults below. Choose otherwise, or edit it.`;
    throw new IceRulesError("rules", [
      { code: "unsound-merge", message },
      ...problems.map(({ code, message: each }) => ({ code, message: each })),
    ]);
  });
}

/**
 * Merges a draft with all that has happened to the rules since it was written.
 *
 * @returns the conflicts that `choices` leave open; or, if there are none, the draft's new text and what was done to it
 */
export function mergeDraft(merge: Merge, choices: Choices = new Map()): { questions: Question[] } | Merged {
  const data = merge.dataWith(merge.text);
  const { draft, amendments } = stackIn(data, merge);
  const rulebook = data.rulebook(merge.edition.rulebook.manifest.id);
  const resolutions = new Map([...choices].map(([number, choice]) => [number - 1, choice]));
  const merged = strictly((problems) => consolidate(data.source, rulebook, amendments, problems, resolutions));
  const questions = merged.conflicts
    .filter(({ amendment }) => amendment === draft)
    .map((conflict) => ({ ...conflict, number: conflict.index + 1, offer: mergeWords(conflict) }));
  // A clash of names often follows from another conflict, and goes away when that is settled.
  if (questions.length > 0)
    return { questions: questions.sort((a, b) => Number(Boolean(a.blames)) - Number(Boolean(b.blames))) };
  const { intended, current } = writtenFor(data.source, merged, draft);
  const editions = { intended, merged };
  const updates = merged.landings
    .filter(({ amendment }) => amendment === draft)
    .map((landing) => updateOf(landing, resolutions.get(landing.index), editions));
  const changes = updates.flatMap(({ now }) => now);
  const retires = draft.retires && presentRetires(draft.retires, editions);
  const origin = originFor(current, changes, today());
  const isNoted = sameContent({ ...draft.written_for, date: "" }, JSON.parse(JSON.stringify({ ...origin, date: "" })));
  const rewritten = withChanges(
    merge.text,
    updates.filter(({ is }) => is !== "kept"),
  );
  const text = withFields(withFollows(rewritten, merge.edition), {
    retires: sameContent(retires, draft.retires) ? undefined : retires,
    written_for: isNoted ? undefined : origin,
  });
  const warnings = overtakingsOf(data.source, { edition: merged, vocabulary: data.vocabulary }, draft).flatMap(
    ({ place, account, isMended }) => (isMended ? [] : `Change ${Number(place.path[1]) + 1}: ${account}`),
  );
  return { text, updates, result: verified(merge, text), warnings };
}
