// Writes sizes into a ship's plain data.

import { isRecord } from "../../engine/common/index.ts";
import type { Kind, Vocabulary } from "../../engine/interpreter/index.ts";
import { basisIn, type Fields, findInput, loose, respell } from "../../engine/interpreter/index.ts";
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
  const nameOf = (key: string): string => (kind.inputs.has(key) ? key : (findInput(kind, key)?.name ?? key));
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

/** A copy of the ship's data with the changes of these members made. Its lists must be filled in, not paths of sheets. */
export function applySizes(
  vocabulary: Vocabulary,
  raw: Readonly<Fields>,
  members: readonly Pick<SizedMember, "id" | "kind" | "changes" | "after">[],
): Fields {
  const byId = new Map(members.filter(({ changes }) => Object.keys(changes).length > 0).map((each) => [each.id, each]));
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
  return Object.fromEntries(
    Object.entries(raw).map(([key, value]) => [key, Array.isArray(value) ? value.map(apply) : value]),
  );
}
