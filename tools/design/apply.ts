// Writes sizes into a ship's plain data.

import { isRecord } from "../../engine/common/index.ts";
import type { Kind, Vocabulary } from "../../engine/interpreter/index.ts";
import { basisIn, type Fields, findInput, isBlank, loose, respell } from "../../engine/interpreter/index.ts";
import type { SizedMember } from "./sized.ts";

/** The entry under the vocabulary's own names, with its shorthand written out. */
function respelt(vocabulary: Vocabulary, kind: Kind, entry: Fields, own: Fields): Fields {
  const { fields } = respell(vocabulary, { ...own, [kind.list]: [entry] }, () => undefined);
  return (fields[kind.list] as Fields[])[0] ?? entry;
}

/** One member's fields with its changes made. The others stay as they were written, and where they were. */
function changed(
  vocabulary: Vocabulary,
  kind: Kind,
  entry: Fields,
  changes: SizedMember["changes"],
  own: Fields,
): Fields {
  const plain = respelt(vocabulary, kind, entry, own);
  const nameOf = (key: string): string => inputNamed(kind, key);
  const pending = new Map<string, unknown>(Object.entries(changes));
  // A shorthand holds several inputs at once, so they are all written out before any one changes.
  const stated = new Set(Object.keys(entry).map(nameOf));
  const short = Object.entries(entry).filter(
    ([key, raw]) => kind.inputs.get(nameOf(key))?.shorthand && raw !== plain[nameOf(key)],
  );
  if (short.length > 0) {
    const implied = Object.keys(plain).filter(
      (name) => kind.inputs.has(name) && (!stated.has(name) || entry[name] !== plain[name]),
    );
    for (const name of implied) if (!pending.has(name)) pending.set(name, plain[name]);
  }
  const kept = Object.entries(entry).flatMap(([key, raw]): [string, unknown][] => {
    const name = nameOf(key);
    const value = pending.get(name);
    if (!pending.delete(name)) return [[key, raw]];
    return value === null ? [] : [[name, value]];
  });
  // A new field goes after the nearest one that the vocabulary declares before it.
  let after = kept.length;
  for (const name of kind.inputs.keys()) {
    const [at, value = null] = [kept.findIndex(([key]) => nameOf(key) === name), pending.get(name)];
    if (at >= 0) after = at + 1;
    else if (value !== null) kept.splice(after++, 0, [name, value]);
  }
  return Object.fromEntries(kept);
}

type Changed = Pick<SizedMember, "id" | "kind" | "changes" | "after">;

/** The name of the input that a key of a ship file stands for. */
const inputNamed = (kind: Kind, key: string): string =>
  kind.inputs.has(key) ? key : (findInput(kind, key)?.name ?? key);

/** An input that is removed from a member would come back from `defaults`, so such a default moves to the members. */
function withoutDefaultsOf(
  vocabulary: Vocabulary,
  raw: Readonly<Fields>,
  members: readonly Changed[],
): Readonly<Fields> {
  const keyOf = (name: string): string => Object.keys(raw).find((key) => loose(key) === loose(name)) ?? name;
  const defaults = raw[keyOf("defaults")];
  if (!isRecord(defaults)) return raw;
  const removed = new Set(
    members.flatMap(({ kind, changes, after }) =>
      // The inputs of a size are replaced as a whole when the ship is read.
      Object.keys(changes)
        .filter(
          (name) => changes[name] === null && (!after || vocabulary.kinds.get(kind)?.inputs.get(name)?.depends_on),
        )
        .map((name) => `${kind} ${name}`),
    ),
  );
  const result = { ...raw, [keyOf("defaults")]: { ...defaults } };
  for (const [lists, entry] of Object.entries(defaults).reverse()) {
    if (!isRecord(entry)) continue;
    const kinds = [...vocabulary.lists.values()].filter(({ list }) =>
      lists.split(",").map(loose).includes(loose(list)),
    );
    const moved = Object.keys(entry).filter((key) =>
      kinds.some((kind) => removed.has(`${kind.id} ${inputNamed(kind, key)}`)),
    );
    (result[keyOf("defaults")] as Fields)[lists] = Object.fromEntries(
      Object.entries(entry).filter(([key]) => !moved.includes(key)),
    );
    for (const kind of kinds) {
      const list = result[keyOf(kind.list)];
      const withMoved = (member: Fields): Fields => {
        const stated = Object.keys(member)
          .filter((key) => !isBlank(member[key]))
          .map((key) => inputNamed(kind, key));
        return {
          ...member,
          ...Object.fromEntries(
            moved.filter((key) => !stated.includes(inputNamed(kind, key))).map((key) => [key, entry[key]]),
          ),
        };
      };
      if (Array.isArray(list)) result[keyOf(kind.list)] = list.map(withMoved);
    }
  }
  return result;
}

/**
 * Takes a ship's plain data and the changes of some subjects, and returns a copy with those changes made.
 * The lists must be filled in, and not be paths of sheets.
 */
export function applySizes(vocabulary: Vocabulary, written: Readonly<Fields>, members: readonly Changed[]): Fields {
  const { root } = vocabulary;
  const byId = new Map(members.filter(({ changes }) => Object.keys(changes).length > 0).map((each) => [each.id, each]));
  const raw = withoutDefaultsOf(vocabulary, written, members);
  const own = basisIn(vocabulary, raw);
  const hasDefaults = Object.keys(raw).some((key) => loose(key) === "defaults");
  const apply = (entry: unknown): unknown => {
    if (!isRecord(entry)) return entry;
    const id = entry.id ?? Object.entries(entry).find(([key]) => key.trim().toLowerCase() === "id")?.[1];
    const member = byId.get(String(id).trim().normalize());
    const kind = member && vocabulary.kinds.get(member.kind);
    if (!member || !kind) return entry;
    // A size that is written only in part would take the rest from the defaults, which may describe another profile.
    const changes = hasDefaults ? { ...member.changes, ...member.after?.inputs } : member.changes;
    return changed(vocabulary, kind, entry, changes, own);
  };
  const ofShip = byId.get(root.id)?.changes ?? {};
  const stated = Object.keys(raw).map((key) => inputNamed(root, key));
  const added = Object.entries(ofShip).filter(([name]) => !stated.includes(name));
  return Object.fromEntries(
    [...Object.entries(raw), ...added].flatMap(([key, value]) => {
      const name = inputNamed(root, key);
      if (name in ofShip) return ofShip[name] === null ? [] : [[name, ofShip[name]]];
      return [[key, Array.isArray(value) ? value.map(apply) : value]];
    }),
  );
}
