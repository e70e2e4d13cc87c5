// Brings a ship's fields to the vocabulary's own names, and writes out shorthands, before they are validated.

import { type Form, type Input, isRecord } from "../../../common/model.ts";
import { same } from "../../../common/numbers.ts";
import { Fault, type Path, quoted } from "../../../common/problems.ts";
import { amountOf, choiceFor, isBlank, isNumeric, loose, variantFor } from "../../1-read/fields/field.ts";
import { expand, formsOf, namesIn } from "../../1-read/fields/shorthand.ts";
import type { Kind, Vocabulary } from "../rules/vocabulary.ts";
import { checkHeading, findInput, underHeading } from "./names.ts";

export type Fields = Record<string, unknown>;
export type Refuse = (path: Path, code: string, message: string, part?: "key") => void;

/** The fields of a ship file that are no input of the vocabulary. */
export const OWN_FIELDS = [
  "format",
  "encoding",
  "name",
  "rules",
  "defaults",
  "obligations",
  "acknowledged",
  "early_adoption",
];

/**
 * Returns the words that start a message about a member. They are empty for the member that only carries the inputs of
 * a query.
 */
export const labelOf = (kind: Kind, id: string): string =>
  id === kind.id ? "" : `${kind.id} ${/^[^\p{C}]{1,60}$/u.test(id) ? id : quoted(id)}: `;

/** Takes an input and its written value, and returns whether that is one value and no shorthand for several. */
export const isSpeltOut = (input: Input, raw: unknown): boolean =>
  !input.shorthand || input.choices?.includes(raw as string) === true;

/** Each field by its right name, with the name under which it was written. */
type Entries = Map<string, { key: string; raw: unknown }>;
type Attempt = (key: string, work: () => void) => void;

function rename(kind: Kind, own: readonly string[], record: Fields, attempt: Attempt): Entries {
  const entries: Entries = new Map();
  for (const [key, raw] of Object.entries(record)) {
    attempt(key, () => {
      const ownName = kind.inputs.has(key) || own.includes(key) ? key : own.find((each) => loose(each) === loose(key));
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

/** Whether the ship makes the choices that a form needs. */
const holdsFor =
  (root: Kind, ship: Fields) =>
  ({ when = {} }: Form): boolean =>
    Object.entries(when).every(([name, choice]) => {
      const input = root.inputs.get(name);
      return input && choiceFor(input, ship[name]) === choice;
    });

/** The value that a shorthand gives a field which may also be given itself: the fuller of the two, if they agree. */
function agreed(name: string, input: Input, implied: unknown, given: unknown): unknown {
  if (isBlank(given)) return implied;
  if (isNumeric(input))
    return same(amountOf(name, input, given), amountOf(name, input, implied ?? 0)) ? given : undefined;
  const [own, other] = [variantFor(input, implied), variantFor(input, given)];
  if (choiceFor(input, implied) !== choiceFor(input, given) || (own && other && own !== other)) return undefined;
  return other ? given : implied;
}

/** Writes a shorthand out, and gives the form that it was in. */
function writeOut(kind: Kind, name: string, entries: Entries, holds: (form: Form) => boolean): Form | undefined {
  const [input, entry] = [kind.inputs.get(name), entries.get(name)];
  const follower = kind.inputs.get(input?.followed_by ?? "");
  const expanded = input && entry && expand(name, input, entry.raw, { follower, holds });
  if (!expanded) return undefined;
  const { choice, form, rest } = expanded;
  entries.set(name, { key: entry.key, raw: choice });
  const implied = new Map<string, unknown>(expanded.sizes);
  if (follower && rest) implied.set(follower.name, rest);
  // Among plain patterns, a dimension that only the others have is one that this choice lacks.
  const isPlain = typeof input.shorthand?.[choice] === "string";
  const others = isPlain ? Object.keys(input.shorthand ?? {}).flatMap((each) => formsOf(input, each).slice(-1)) : [];
  const lacking = others.flatMap(({ sizes }) => namesIn(sizes).slice(1));
  for (const part of new Set([...implied.keys(), ...lacking])) {
    const [size, other, declared] = [implied.get(part), entries.get(part), kind.inputs.get(part)];
    const raw = declared ? agreed(part, declared, size, other?.raw) : size;
    if (raw !== undefined) entries.set(part, raw === other?.raw ? other : { key: entry.key, raw });
    else if (!isBlank(other?.raw)) {
      const clash = `${name} ${quoted(entry.raw)} has ${size === undefined ? `no ${part}` : `${part} ${size}`}`;
      throw new Fault(
        "contradiction",
        `${clash}, but ${part} is given as ${quoted(other?.raw)}. Correct one, or leave it out.`,
      );
    }
  }
  for (const [part, raw] of Object.entries(form.gives ?? {}))
    if (isBlank(entries.get(part)?.raw)) entries.set(part, { key: entry.key, raw });
  return form;
}

/**
 * Takes a ship's data, and returns it under the vocabulary's names, with a function from a path in it to the path as
 * it was written.
 */
export function respell(
  vocabulary: Vocabulary,
  raw: Fields,
  refuse: Refuse,
): { fields: Fields; assumed: Doubt[]; asWritten(path: Path): Path } {
  const assumed: Doubt[] = [];
  let holds = holdsFor(vocabulary.root, raw);
  const keys = new Map<string, string>();
  const tidy = (kind: Kind, own: readonly string[], record: Fields, path: Path, written: Path): Fields => {
    const isPlain = (key: string): boolean => {
      const input = kind.inputs.get(key);
      return input ? isSpeltOut(input, record[key]) : own.includes(key);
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
    for (const [name, { key }] of [...entries].filter(([each]) => kind.inputs.get(each)?.shorthand))
      attempt(key, () => {
        const reason = writeOut(kind, name, entries, holds)?.assume;
        const subject = String(entries.get("id")?.raw ?? kind.id)
          .trim()
          .normalize();
        if (reason) assumed.push({ kind: kind.id, subject, input: name, reason });
      });
    for (const [name, { key }] of entries) if (key !== name) keys.set([...path, name].join("/"), key);
    return Object.fromEntries([...entries].flatMap(([name, each]) => (failed.has(each.key) ? [] : [[name, each.raw]])));
  };
  const fields = { ...tidy(vocabulary.root, [...OWN_FIELDS, ...vocabulary.lists.keys()], raw, [], []) };
  holds = holdsFor(vocabulary.root, fields);
  for (const [list, kind] of vocabulary.lists) {
    const members = fields[list];
    if (!Array.isArray(members)) continue;
    fields[list] = members.map((member: unknown, index) =>
      isRecord(member) ? tidy(kind, ["id"], member, [list, index], [keys.get(list) ?? list, index]) : member,
    );
  }
  return {
    fields,
    assumed,
    asWritten: (path) => path.map((step, index) => keys.get(path.slice(0, index + 1).join("/")) ?? step),
  };
}

/** A field that could be read in two ways, which counts as a contradiction; or one that is read on an assumption. */
export interface Doubt {
  /** The id of its kind of subject, and of its subject. */
  kind: string;
  subject: string;
  input: string;
  reason: string;
}
