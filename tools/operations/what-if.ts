// A what-if: the ship with some inputs overridden by the request, and the words that say so.

import { changeInputs, type Given } from "../../engine/answers/result/index.ts";
import { formatValue, groupBy, type Value } from "../../engine/common/index.ts";
import { type Inputs, inFull, type Kind, type Ship, type Vocabulary } from "../../engine/interpreter/index.ts";

/** One input that a request has changed. An input that goes with it, such as a grade's yield stress, has its own. */
export interface Override {
  input: string;
  value: Value;
  unit?: string;
  /** The list of the members that it is changed on. It is absent for an input of the ship itself. */
  list?: string;
  subjects: string[];
}

/** What the overrides change in one subject. Null removes an input. */
export interface Edit {
  id: string;
  kind: string;
  changes: Record<string, Value | null>;
}

export interface WhatIf {
  ship: Ship;
  overrides: Override[];
  edits: Edit[];
  /** Says that the result is a what-if, and with which inputs. It is absent when the request overrides nothing. */
  sentence?: string;
}

const OTHER_METAL = ["sections", "propulsion_lines", "thruster_impacts", "thruster_ridges"];

/**
 * `spacing=0.35` asks about the shell and its frames. If it also moved the web frames to 0.35 m apart, they would pass
 * on a fraction of their load. Nor is the steel of the ice belt that of the deck, or the metal of a propeller.
 */
const OTHER_MEANINGS = {
  spacing: ["primary_members"],
  span: ["primary_members"],
  grade: OTHER_METAL,
  yield_stress: OTHER_METAL,
};

function editOf(kind: Kind, id: string, before: Inputs = {}, after: Inputs = {}): Edit {
  const [old, now] = [inFull(kind, before), inFull(kind, after)];
  const names = Object.keys({ ...old, ...now }).filter((name) => String(old[name]) !== String(now[name]));
  return { id, kind: kind.id, changes: Object.fromEntries(names.map((name) => [name, now[name] ?? null])) };
}

function overridesOf(kind: Kind, edits: readonly Edit[]): Override[] {
  const set = edits.flatMap(({ id, changes }) =>
    Object.entries(changes).flatMap(([input, value]) => (value === null ? [] : { id, input, value })),
  );
  return [...groupBy(set, ({ input, value }) => `${input} ${value}`).values()].map((alike) => {
    const { input, value } = alike[0] as (typeof set)[number];
    const [unit, list] = [kind.inputs.get(input)?.unit, kind.list || undefined];
    return { input, value, unit, list, subjects: alike.map(({ id }) => id) };
  });
}

function sentenceOf(overrides: readonly Override[]): string {
  if (overrides.length === 0) return "The ship already has the values that are given in its place.";
  const byValue = groupBy(overrides, ({ input, value, unit }) => `${input} = ${formatValue(value, unit, 10)}`);
  const parts = [...byValue].map(([setting, own]) => {
    const lists = own.flatMap(({ list, subjects }) => (list ? `${subjects.length} of the ${list}` : []));
    return lists.length > 0 ? `${setting} on ${lists.join(", ")}` : setting;
  });
  return `This is a what-if, with ${parts.join("; ")}.`;
}

/** Takes a ship and the inputs that a request gives in place of its own. Returns the changed ship, and what changed. */
export function whatIf(vocabulary: Vocabulary, before: Ship, given: Given = {}): WhatIf {
  if (Object.keys(given).length === 0) return { ship: before, overrides: [], edits: [] };
  const ship = changeInputs(vocabulary, before, given, OTHER_MEANINGS);
  const byKind = [vocabulary.root, ...vocabulary.lists.values()].map((kind) => {
    const old = new Map(before.lists[kind.list]?.map(({ id, inputs }) => [id, inputs]));
    const edits = kind.list
      ? (ship.lists[kind.list] ?? []).map(({ id, inputs }) => editOf(kind, id, old.get(id), inputs))
      : [editOf(kind, kind.id, before.inputs, ship.inputs)];
    return { edits, overrides: overridesOf(kind, edits) };
  });
  const overrides = byKind.flatMap((each) => each.overrides);
  return {
    ship,
    overrides,
    edits: byKind.flatMap(({ edits }) => edits),
    sentence: sentenceOf(overrides),
  };
}

/** Returns a result that lists the overrides of a what-if, and says so in its first caution. Any other stays as it is. */
export function marked<Result extends { cautions?: string[] }>(
  result: Result,
  { overrides, sentence }: Pick<WhatIf, "overrides" | "sentence">,
): Result & { overrides?: Override[] } {
  return sentence ? { ...result, overrides, cautions: [sentence, ...(result.cautions ?? [])] } : result;
}

/** Returns the edits of a what-if with later changes to the same subjects laid over them. */
export function withLaterChanges<Later extends Edit>(edits: readonly Edit[], later: readonly Later[]): Edit[] {
  const all = new Map(edits.map((edit) => [edit.id, edit]));
  for (const each of later) all.set(each.id, { ...each, changes: { ...all.get(each.id)?.changes, ...each.changes } });
  return [...all.values()];
}
