// Inputs that a request gives on top of a ship, or in place of one.

import { staleName } from "../../common/input-relations.ts";
import { didYouMean, IceRulesError, quoted, usageError } from "../../common/problems.ts";
import type { Kind, Vocabulary } from "../../interpreter/2-validate/rules/vocabulary.ts";
import { readLoose } from "../../interpreter/2-validate/ship/loose.ts";
import { basisOf, overlay } from "../../interpreter/2-validate/ship/overlay.ts";
import { type Inputs, type Member, readShip, type Ship } from "../../interpreter/2-validate/ship/read.ts";
import { inputKey, withoutStale } from "../../interpreter/2-validate/ship/stale.ts";
import type { Program, Scope } from "../../interpreter/4-compile/program.ts";

/** Inputs by name, as a query or a worked example gives them: the ship's and one member's, mixed. */
export type Given = Readonly<Record<string, unknown>>;

/** Takes the name of a given input, and returns whether it belongs to the ship itself. */
export const isShipField = ({ root, lists }: Vocabulary, name: string): boolean =>
  root.inputs.has(name) || lists.has(name) || name === "obligations" || name.startsWith(`${root.id}.`);

/** Returns the scopes whose kind takes all the given inputs. If none does, it returns them all, so that an error can name a field. */
export function fitting(program: Program, scopes: readonly Scope[], given: Given): Scope[] {
  if (scopes.length === 1) return [...scopes];
  const fit = scopes.filter(({ kind }) =>
    Object.keys(given).every((name) => kind.inputs.has(name) || isShipField(program.vocabulary, name)),
  );
  return fit.length > 0 ? fit : [...scopes];
}

/** Inputs for the members of one list, as they were written. */
export interface MemberChange {
  kind: Kind;
  given: Given;
  /** Picks the members that take them. By default, all do. */
  takes?: (member: Member) => boolean;
}

const NOTES = ["doubts", "assumed"] as const;

/** Reads a member's inputs as a ship file would, with errors that name the input and no list. */
function readMember(vocabulary: Vocabulary, { kind, given }: MemberChange, basis: Given): Ship {
  try {
    return readShip(vocabulary, { ...basis, [kind.list]: [{ ...given, id: kind.id }] });
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    throw new IceRulesError(
      "ship",
      error.problems.map((each) => ({ ...each, path: each.path?.slice(2) })),
    );
  }
}

/** A value that is given anew is no longer out of date. */
function renewed(inputs: Inputs, fresh: Inputs): Inputs {
  const marks = Object.keys(fresh).map(staleName);
  return marks.some((mark) => mark in inputs)
    ? Object.fromEntries(Object.entries(inputs).filter(([name]) => !marks.includes(name)))
    : inputs;
}

/**
 * Takes a ship, new fields for the ship itself and new inputs for its members, and returns the changed ship with
 * nothing stale in use. A list that has no members gets one, which is named after its kind.
 */
export function applyChanges(
  vocabulary: Vocabulary,
  ship: Ship | undefined,
  fields: Given,
  changes: (lists: Ship["lists"]) => readonly MemberChange[],
): Ship {
  const { root } = vocabulary;
  const stated = Object.fromEntries(
    Object.entries(fields).map(([name, raw]) => [name.replace(`${root.id}.`, ""), raw]),
  );
  const top = readShip(vocabulary, { ...basisOf(vocabulary, ship), ...stated });
  const lists = { ...ship?.lists, ...top.lists };
  const notes = { doubts: [...(top.doubts ?? [])], assumed: [...(top.assumed ?? [])] };
  const replaced = new Set(Object.keys(stated).map((name) => inputKey(root, name)));
  for (const change of changes(lists)) {
    const { kind, takes = () => true } = change;
    const read = readMember(vocabulary, change, basisOf(vocabulary, top));
    const fresh = read.lists[kind.list]?.[0]?.inputs ?? {};
    const members = lists[kind.list]?.length ? (lists[kind.list] ?? []) : [{ id: kind.id, inputs: {} }];
    const isChanged = (member: Member): boolean => Object.keys(fresh).length > 0 && takes(member);
    lists[kind.list] = members.map((member) =>
      isChanged(member) ? { id: member.id, inputs: overlay(kind, renewed(member.inputs, fresh), fresh) } : member,
    );
    for (const name of Object.keys(fresh)) replaced.add(inputKey(kind, name));
    for (const key of NOTES)
      for (const note of read[key] ?? [])
        for (const { id } of members.filter(takes)) notes[key].push({ ...note, subject: id });
  }
  for (const key of NOTES)
    notes[key] = notes[key].concat(ship?.[key]?.filter(({ kind, input }) => !replaced.has(`${kind} ${input}`)) ?? []);
  const obligations = new Map([...(ship?.obligations ?? []), ...top.obligations]);
  // What is laid over the ship has no place in its file.
  const locate: Ship["locate"] = (path, part) => {
    const kind = vocabulary.lists.get(String(path[0])) ?? root;
    const isLaidOver = replaced.has(inputKey(kind, String(path.at(-1)))) || Object.hasOwn(top.lists, kind.list);
    return (!isLaidOver && ship?.locate?.(path, part)) || {};
  };
  const inputs = { ...renewed(ship?.inputs ?? {}, top.inputs), ...top.inputs };
  const changed = { ...top, ...ship, ...notes, locate, inputs, lists, obligations };
  if (!ship || replaced.size === 0) return changed;
  const overridden = new Set([...(ship.overridden ?? []), ...replaced]);
  // A list that is given whole describes the changed ship.
  for (const kind of vocabulary.lists.values())
    if (Object.hasOwn(top.lists, kind.list)) for (const name of kind.inputs.keys()) replaced.add(inputKey(kind, name));
  return withoutStale(vocabulary, ship, { ...changed, overridden }, replaced);
}

/**
 * Takes a ship, the kinds of member that a question is about, and the inputs that it gives. Returns the ship with those
 * inputs, and nothing stale in use. A member's inputs go to every member of the kinds, and if the ship has no such
 * member, to a new one that is named after the first kind.
 */
export function withGiven(vocabulary: Vocabulary, ship: Ship | undefined, kinds: readonly Kind[], given: Given): Ship {
  const { root } = vocabulary;
  const memberKinds = kinds.filter((kind) => kind !== root);
  const [first] = memberKinds;
  const alone = !ship && readLoose(vocabulary, first, given);
  if (alone) return alone;
  const entries = Object.entries(given);
  const own = Object.fromEntries(entries.filter(([name]) => first?.inputs.has(name)));
  const rest = entries.filter(([name]) => !first?.inputs.has(name));
  for (const [name] of rest.filter(([each]) => !isShipField(vocabulary, each))) {
    const home = [...vocabulary.lists.values()].find((kind) => kind.inputs.has(name));
    const mend = home
      ? ` It belongs to each of the ${home.list}, which this does not ask about.`
      : didYouMean(name, [...root.inputs.keys(), ...(first?.inputs.keys() ?? [])]);
    throw usageError("unknown-field", `Unknown input ${quoted(name)}.${mend}`);
  }
  return applyChanges(vocabulary, ship, Object.fromEntries(rest), (lists) => {
    const listed = memberKinds.filter((kind) => lists[kind.list]?.length);
    return (listed.length > 0 ? listed : memberKinds.slice(0, 1)).map((kind) => ({ kind, given: own }));
  });
}
