// Brings a ship's fields to the vocabulary's own names, and writes out shorthands, before they are validated.

import { isRecord } from "../../../common/model.ts";
import { same } from "../../../common/numbers.ts";
import { Fault, type Path, quoted } from "../../../common/problems.ts";
import { amountOf, isBlank, loose } from "../../1-read/fields/field.ts";
import { expand, namesIn } from "../../1-read/fields/shorthand.ts";
import type { Kind, Vocabulary } from "../rules/vocabulary.ts";
import { checkHeading, findInput, underHeading } from "./names.ts";

export type Fields = Record<string, unknown>;
export type Refuse = (path: Path, code: string, message: string, part?: "key") => void;

/** The fields of a ship file that are no input of the vocabulary. */
export const OWN_FIELDS = ["format", "encoding", "name", "obligations", "acknowledged", "early_adoption"];

/** A member that is named after its kind only carries the inputs of a query, and has no place in a message. */
export const labelOf = (kind: Kind, id: string): string =>
  id === kind.id ? "" : `${kind.id} ${/^[^\p{C}]{1,60}$/u.test(id) ? id : quoted(id)}: `;

/** Each field by its right name, with the name under which it was written. */
type Entries = Map<string, { key: string; raw: unknown }>;
type Attempt = (key: string, work: () => void) => void;

function rename(kind: Kind, own: readonly string[], record: Fields, attempt: Attempt): Entries {
  const entries: Entries = new Map();
  for (const [key, raw] of Object.entries(record)) {
    attempt(key, () => {
      const ownName = kind.inputs.has(key) ? key : own.find((each) => loose(each) === loose(key));
      const heading = (ownName === undefined && findInput(kind, key)) || { name: ownName ?? key };
      const earlier = entries.get(heading.name);
      if (earlier)
        throw new Fault("duplicate-field", `${quoted(key)} and ${quoted(earlier.key)} are one field. Keep one.`);
      const input = heading.unit === undefined ? undefined : kind.inputs.get(heading.name);
      if (input) checkHeading(heading, input);
      entries.set(heading.name, { key, raw: input ? underHeading(heading, input, raw) : raw });
    });
  }
  return entries;
}

function writeOut(kind: Kind, name: string, entries: Entries): void {
  const [input, entry] = [kind.inputs.get(name), entries.get(name)];
  const expanded = input && entry && expand(name, input, entry.raw);
  if (!expanded) return;
  entries.set(name, { key: entry.key, raw: expanded.choice });
  const sizes = new Map(expanded.sizes);
  // A dimension that only the other patterns have is one that this choice lacks.
  for (const part of new Set(Object.values(input.shorthand ?? {}).flatMap(namesIn))) {
    const [size, other, declared] = [sizes.get(part), entries.get(part)?.raw, kind.inputs.get(part)];
    if (isBlank(other)) {
      if (size !== undefined) entries.set(part, { key: entry.key, raw: size });
    } else if (declared && !same(amountOf(part, declared, other), amountOf(part, declared, size ?? 0))) {
      const clash = `${name} ${quoted(entry.raw)} has ${size === undefined ? `no ${part}` : `${part} ${size}`}`;
      throw new Fault(
        "contradiction",
        `${clash}, but ${part} is given as ${quoted(other)}. Correct one, or leave it out.`,
      );
    }
  }
}

/** The ship's data under the right names, and the way from a path in it to the path as written. */
export function respell(
  vocabulary: Vocabulary,
  raw: Fields,
  refuse: Refuse,
): { fields: Fields; asWritten(path: Path): Path } {
  const keys = new Map<string, string>();
  const tidy = (kind: Kind, own: readonly string[], record: Fields, path: Path, written: Path): Fields => {
    const isPlain = (key: string): boolean => {
      const input = kind.inputs.get(key);
      return input ? !input.shorthand || input.choices?.includes(record[key] as string) === true : own.includes(key);
    };
    if (Object.keys(record).every(isPlain)) return record;
    const failed = new Set<string>();
    const attempt: Attempt = (key, work) => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        const label = typeof record.id === "string" && path.length > 0 ? labelOf(kind, record.id) : "";
        refuse([...written, key], error.code, label + error.message);
        failed.add(key);
      }
    };
    const entries = rename(kind, own, record, attempt);
    for (const [name, { key }] of [...entries])
      if (kind.inputs.get(name)?.shorthand) attempt(key, () => writeOut(kind, name, entries));
    for (const [name, { key }] of entries) if (key !== name) keys.set([...path, name].join("/"), key);
    return Object.fromEntries([...entries].flatMap(([name, each]) => (failed.has(each.key) ? [] : [[name, each.raw]])));
  };
  const fields = { ...tidy(vocabulary.root, [...OWN_FIELDS, ...vocabulary.lists.keys()], raw, [], []) };
  for (const [list, kind] of vocabulary.lists) {
    const members = fields[list];
    if (!Array.isArray(members)) continue;
    fields[list] = members.map((member: unknown, index) =>
      isRecord(member) ? tidy(kind, ["id"], member, [list, index], [keys.get(list) ?? list, index]) : member,
    );
  }
  return {
    fields,
    asWritten: (path) => path.map((step, index) => keys.get(path.slice(0, index + 1).join("/")) ?? step),
  };
}
