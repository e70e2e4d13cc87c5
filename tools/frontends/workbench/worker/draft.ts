// A draft amendment in the worker: the rules as they read with it, what lint finds in it, and what it does.
import type { Names } from "../../../../engine/answers/show/index.ts";
import { IceRulesError, type Problem } from "../../../../engine/common/index.ts";
import {
  compile,
  loadAmendments,
  loadRulebook,
  type Program,
  type RuleData,
  type Ship,
  targetOf,
} from "../../../../engine/interpreter/index.ts";
import type { Item } from "../../../authoring/amend/changes.ts";
import { applyDraft, type OpenDraft } from "../../../authoring/amend/edit.ts";
import { idIn, withoutDate, withoutTerms } from "../../../authoring/amend/undated.ts";
import { type Finding, lint } from "../../../authoring/lint/index.ts";
import type { DiffReport } from "../../../comparison/index.ts";
import diff from "../../../operations/diff.ts";
import { type Context, perform } from "../../../operations/operation.ts";
import { type Digits, digitsIn } from "../../../publication/digits.ts";
import { problemsOf } from "../problems.ts";
import { type Loaded, load, memoFor } from "./catalogue.ts";

export interface Draft {
  rulebook: string;
  text: string;
}

/** Every name that a formula of the edition can use. */
export interface EditionNames {
  /** The kind of subject whose names every formula can use. */
  root: string;
  byKind: Record<string, Names>;
  /** The tables, and the lists of members. */
  shared: Names;
}

/** The rules as they read with a draft. */
export interface DraftedRules {
  /** The clauses and tables with the draft, and then those that it deletes. */
  items: { id: string; clause: string; title: string; deleted?: true }[];
  /** The one that was asked for, with the draft and without it. */
  item?: Item;
  original?: Item;
  digits?: Digits;
  names: EditionNames;
  isBehind: boolean;
  hasConflicts: boolean;
}

export interface Reviewed {
  /** Where the draft belongs among the rule data. */
  file: string;
  findings: Finding[];
  report?: DiffReport;
  /** Why there is no report, when the findings do not say. */
  problems?: readonly Problem[];
}

/** The text takes the place of a saved draft with the same id, but never of an amendment that is in force. */
function placeOf({ data: { source } }: Loaded, { rulebook, text }: Draft): { id: string; file: string } {
  const id = idIn(text) ?? "draft";
  const saved = loadAmendments(source, rulebook, []).find((each) => each.id === id && !each.effective)?.file;
  const fresh = `editions/${rulebook}/${id}.yaml`;
  return { id, file: saved ?? (fresh in source.files ? `editions/${rulebook}/${id}.draft.yaml` : fresh) };
}

/** Returns the rule data with a draft in it, just as it is written, and the draft's id. */
export function withDraft(loaded: Loaded, draft: Draft): { id: string; data: RuleData } {
  const { id, file } = placeOf(loaded, draft);
  // The copy takes over what is parsed by now. Without this, each edit would parse the whole rulebook again.
  loadRulebook(loaded.data.source, draft.rulebook, []);
  return { id, data: load({ ...loaded.data.source.files, [file]: draft.text }, loaded).data };
}

/** Returns a draft in the form that the functions for editing and merging take. */
export function openDraft(loaded: Loaded, draft: Draft): OpenDraft {
  const { id } = placeOf(loaded, draft);
  return { ...draft, id, dataWith: (text) => withDraft(loaded, { ...draft, text: withoutTerms(text, id) }).data };
}

function namesOf({ root, scopes, tables }: Program): EditionNames {
  const byKind = [...scopes].map(([kind, { inputs, values }]) => {
    const labelled = [...[...inputs].map(([name, { input }]) => [name, input] as const), ...values];
    return [
      kind,
      Object.fromEntries(labelled.map(([name, { title, symbol, unit }]) => [name, { title, symbol, unit }])),
    ];
  });
  const shared = [
    ...[...scopes.values()].flatMap(({ kind }) => (kind.list ? [[kind.list, { title: kind.title }]] : [])),
    ...[...tables].map(([name, { table }]) => {
      const column = table.columns.length === 1 ? table.columns[0] : undefined;
      return [name, { title: table.clause, table: true, column }];
    }),
  ];
  return { root: root.kind.id, byKind: Object.fromEntries(byKind), shared: Object.fromEntries(shared) };
}

/** Returns the rules with a draft applied, and the clause or table `id` in full. A faulty formula does not stop it. */
export function draftedRules(loaded: Loaded, draft: Draft, id = ""): DraftedRules {
  const { data, before, after, isBehind } = applyDraft(openDraft(loaded, draft));
  const item = after.entries.get(id)?.item;
  const deleted = [...before.clauses, ...before.tables].filter((each) => !after.entries.has(each.id));
  return {
    items: [...after.clauses, ...after.tables, ...deleted].map(({ id, clause, title }) => ({
      id,
      clause,
      title,
      deleted: !after.entries.has(id) || undefined,
    })),
    item,
    original: before.entries.get(id)?.item,
    digits: item && digitsIn(data.source, after, item),
    names: namesOf(compile(data.source, data.vocabulary, after, [])),
    isBehind,
    hasConflicts: after.conflicts.length > 0,
  };
}

/**
 * Compares the edition `base` with the same edition under a draft. The draft is applied without its date, so that its
 * effect shows whatever the ship's contract date is. The report states the date all the same.
 */
export async function draftReport(
  loaded: Loaded,
  draft: Draft,
  request: { base: string; ship?: Ship; consequences?: boolean },
  context: Omit<Context, "data">,
): Promise<DiffReport> {
  const { base, ship, consequences } = request;
  const { id, data: dated } = withDraft(loaded, draft);
  const effective = dated.rulebook(draft.rulebook).amendments.find((each) => each.id === id)?.effective;
  const { data } = withDraft(loaded, { ...draft, text: withoutDate(draft.text) });
  const asked = { before: base, after: `${base}+${id}`, ship: ship && (() => ship), consequences };
  const { result } = await perform(diff, asked, { ...context, data });
  return {
    ...result,
    amendments: result.amendments.map((each) => (each.id === id ? { ...each, effective } : each)),
    changes: result.changes.map((change) => ({
      ...change,
      reasons: change.reasons.map((each) => (each.amendment === id ? { ...each, effective: effective ?? null } : each)),
    })),
  };
}

/** Returns what lint finds in a draft, with the report that `compare` gives if the draft is sound. */
export async function review(loaded: Loaded, draft: Draft, compare: () => Promise<DiffReport>): Promise<Reviewed> {
  const { id, file } = placeOf(loaded, draft);
  const files = { ...loaded.data.source.files, [file]: draft.text };
  const options = { rulebook: draft.rulebook, memo: memoFor(files, loaded) };
  const findings = await lint(files, { ...options, draft: id }).catch((error) => {
    if (!(error instanceof IceRulesError)) throw error;
    return lint(files, options);
  });
  try {
    return { file, findings, report: await compare() };
  } catch (error) {
    const told = findings.some(({ severity }) => severity === "error");
    return { file, findings, problems: told ? undefined : problemsOf(error) };
  }
}

/** How well a draft fits a rulebook: 0 if not at all, and more for each change that fits or is in conflict there. */
function fitOf(loaded: Loaded, draft: Draft): number {
  try {
    const { after, before, draft: read, isBehind } = applyDraft(openDraft(loaded, draft));
    const landed = after.landings.filter(({ amendment }) => amendment === read).length;
    const known = read.changes.filter((change) => before.entries.has(targetOf(change) ?? "")).length;
    return landed + known + Number(!isBehind);
  } catch (error) {
    if (error instanceof IceRulesError) return 0;
    throw error;
  }
}

/** Takes the text of a draft, which does not name its rulebook. Returns the rulebooks that it fits best. */
export function rulebooksFor(loaded: Loaded, text: string): string[] {
  const { rulebookIds } = loaded.data;
  const fits = rulebookIds.map((rulebook) => fitOf(loaded, { rulebook, text }));
  return rulebookIds.filter((_, index) => fits[index] === Math.max(...fits));
}
