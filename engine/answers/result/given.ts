import { didYouMean, IceRulesError, quoted, usageError } from "../../common/problems.ts";
import type { Kind, Vocabulary } from "../../interpreter/2-validate/rules/vocabulary.ts";
import { readLoose } from "../../interpreter/2-validate/ship/loose.ts";
import { basisOf, overlay } from "../../interpreter/2-validate/ship/overlay.ts";
import { readShip, type Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { Program, Scope } from "../../interpreter/4-compile/program.ts";

/** Inputs by name, as a query or a worked example gives them: the ship's and one member's, mixed. */
export type Given = Readonly<Record<string, unknown>>;

export const isShipField = ({ root, lists }: Vocabulary, name: string): boolean =>
  root.inputs.has(name) || lists.has(name) || name === "obligations" || name.startsWith(`${root.id}.`);

/** Of the sheets, those whose kind takes all the given inputs; else all of them, so that the refusal can name a field. */
export function fitting(program: Program, scopes: readonly Scope[], given: Given): Scope[] {
  if (scopes.length === 1) return [...scopes];
  const fit = scopes.filter(({ kind }) =>
    Object.keys(given).every((name) => kind.inputs.has(name) || isShipField(program.vocabulary, name)),
  );
  return fit.length > 0 ? fit : [...scopes];
}

const NOTES = ["doubts", "assumed"] as const;

/**
 * The ship with the given inputs laid over it. A member's inputs go to every member of the kinds,
 * and if the ship has no such member, to a new one named after the first kind.
 */
export function withGiven(vocabulary: Vocabulary, ship: Ship | undefined, kinds: readonly Kind[], given: Given): Ship {
  const { root } = vocabulary;
  const memberKinds = kinds.filter((kind) => kind !== root);
  const [first] = memberKinds;
  const alone = !ship && readLoose(vocabulary, first, given);
  if (alone) return alone;
  const entries = Object.entries(given);
  const own = entries.filter(([name]) => first?.inputs.has(name));
  const rest = entries.filter(([name]) => !first?.inputs.has(name));
  for (const [name] of rest.filter(([each]) => !isShipField(vocabulary, each))) {
    const home = [...vocabulary.lists.values()].find((kind) => kind.inputs.has(name));
    const mend = home
      ? ` It belongs to each of the ${home.list}, which this does not ask about.`
      : didYouMean(name, [...root.inputs.keys(), ...(first?.inputs.keys() ?? [])]);
    throw usageError("unknown-field", `Unknown input ${quoted(name)}.${mend}`);
  }
  const stated = Object.fromEntries(rest.map(([name, raw]) => [name.replace(`${root.id}.`, ""), raw]));
  const basis = basisOf(vocabulary, ship);
  const top = readShip(vocabulary, { ...basis, ...stated });
  const lists = { ...ship?.lists, ...top.lists };
  const listed = memberKinds.filter((kind) => lists[kind.list]?.length);
  const notes = { doubts: [...(top.doubts ?? [])], assumed: [...(top.assumed ?? [])] };
  const replaced = new Set(Object.keys(stated).map((name) => `${root.id} ${name}`));
  for (const kind of listed.length > 0 ? listed : memberKinds.slice(0, 1)) {
    const read = oneMember(vocabulary, kind, own, basisOf(vocabulary, top));
    const fresh = read.lists[kind.list]?.[0]?.inputs ?? {};
    const members = listed.length > 0 ? (lists[kind.list] ?? []) : [{ id: kind.id, inputs: {} }];
    lists[kind.list] = members.map(({ id, inputs }) => ({ id, inputs: overlay(kind, inputs, fresh) }));
    for (const name of Object.keys(fresh)) replaced.add(`${kind.id} ${name}`);
    for (const key of NOTES)
      for (const note of read[key] ?? []) for (const { id } of members) notes[key].push({ ...note, subject: id });
  }
  for (const key of NOTES)
    notes[key] = notes[key].concat(ship?.[key]?.filter(({ kind, input }) => !replaced.has(`${kind} ${input}`)) ?? []);
  const obligations = new Map([...(ship?.obligations ?? []), ...top.obligations]);
  // What is laid over the ship stands nowhere in its file.
  const locate: Ship["locate"] = (path, part) => {
    const kind = vocabulary.lists.get(String(path[0])) ?? root;
    const laidOver = replaced.has(`${kind.id} ${path.at(-1)}`) || Object.hasOwn(top.lists, kind.list);
    return (!laidOver && ship?.locate?.(path, part)) || {};
  };
  return { ...top, ...ship, ...notes, locate, inputs: { ...ship?.inputs, ...top.inputs }, lists, obligations };
}

function oneMember(vocabulary: Vocabulary, kind: Kind, fields: [string, unknown][], basis: Given): Ship {
  try {
    return readShip(vocabulary, { ...basis, [kind.list]: [{ ...Object.fromEntries(fields), id: kind.id }] });
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    throw new IceRulesError(
      "ship",
      error.problems.map((each) => ({ ...each, path: each.path?.slice(2) })),
    );
  }
}
