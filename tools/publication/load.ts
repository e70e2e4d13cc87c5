// Reads how a rulebook is printed. A rulebook needs no such file: every field has a default.
import { didYouMean, isDate, type Problem } from "../../engine/common/index.ts";
import { type Edition, type Rulebook, type Source, strictly } from "../../engine/interpreter/index.ts";
import { type Headings, PUBLICATION_SCHEMA, type PublicationFile } from "./schema.ts";
import { PLACEHOLDERS } from "./wording.ts";

export type Publication = PublicationFile & { title: string };

/** A heading above clauses. `prefix` is the start of their numbers, and `number` is what the heading prints. */
export interface Heading {
  prefix: string;
  number: string;
  title: string;
}

function readOwnFile(source: Source, id: string, problems: Problem[]): PublicationFile {
  const file = source.list("rules/publications").find((each) => each.replace(/^.*\/|\.ya?ml$/g, "") === id);
  if (!file) return {};
  const content = source.read<PublicationFile>(file, PUBLICATION_SCHEMA, problems) ?? {};
  const known: readonly string[] = PLACEHOLDERS;
  for (const [part, words] of Object.entries(content.notice?.wording ?? {}))
    for (const [, name = ""] of JSON.stringify(words).matchAll(/\{(\w+)\}/g)) {
      if (known.includes(name)) continue;
      const mend = didYouMean(name, known) || ` Use one of: ${known.join(", ")}.`;
      const place = { file, path: ["notice", "wording", part] };
      source.reporter(problems)(place, "unknown-name", `there is no placeholder {${name}}.${mend}`);
    }
  return content;
}

/**
 * How a rulebook is printed, with any faults added to `problems`. A rulebook that extends another takes over how the
 * clauses are printed, but not the publisher, the cover or the disclaimer, which are its own.
 */
export function readPublication(source: Source, rulebook: Rulebook, problems: Problem[]): Publication {
  const { manifest, parent, amendments } = rulebook;
  for (const { file, cover } of amendments)
    for (const field of ["adopted", "approved", "issued"] as const) {
      const date = cover?.[field];
      const message = `${field} ${date} is not a day of the calendar. Correct it.`;
      if (date && !isDate(date)) source.reporter(problems)({ file, path: ["cover", field] }, "bad-value", message);
    }
  const own = readOwnFile(source, manifest.id, problems);
  const inherited: PublicationFile = parent ? readPublication(source, parent, problems) : {};
  return {
    title: manifest.title,
    limits_in_text: inherited.limits_in_text,
    ...own,
    headings: { ...inherited.headings, ...own.headings },
    former_headings: { ...inherited.former_headings, ...own.former_headings },
    labels: { ...inherited.labels, ...own.labels },
    conditions: { ...inherited.conditions, ...own.conditions },
    logic_only: [...(inherited.logic_only ?? []), ...(own.logic_only ?? [])],
  };
}

/** How a rulebook is printed. Throws an IceRulesError if its publication file has a fault. */
export const loadPublication = (source: Source, rulebook: Rulebook): Publication =>
  strictly((problems) => readPublication(source, rulebook, problems));

/** The headings of one edition: today's, with the former ones of each amendment that the edition does not have. */
export function headingsOf(publication: Publication, { rulebook, amendments }: Edition): Heading[] {
  const lacking = rulebook.amendments.filter((each) => !amendments.includes(each)).reverse();
  const all: Headings = Object.assign(
    {},
    publication.headings,
    ...lacking.map(({ id }) => publication.former_headings?.[id]),
  );
  return Object.entries(all).map(([prefix, heading]) =>
    typeof heading === "string"
      ? { prefix, number: prefix.split(", ").at(-1) as string, title: heading }
      : { prefix, ...heading },
  );
}
