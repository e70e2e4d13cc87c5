// The schema of rules/publications/BOOK.yaml, which says how a rulebook is printed. Nothing in it changes a result.
import { fields, file, flag, list, named, oneOf, type Schema, text } from "../../engine/interpreter/index.ts";
import { DEFAULT_PASSAGES, DEFAULT_PHRASES, type Wording } from "./wording.ts";

export const NOTICE_FORMS = ["notice", "circular"] as const;
export type NoticeForm = (typeof NOTICE_FORMS)[number];

/** By the start of the clause numbers that stand under the heading. */
export type Headings = Record<string, string | { number: string; title: string }>;

export interface PublicationFile {
  publisher?: string;
  title?: string;
  part?: string;
  restated?: boolean;
  limits_in_text?: boolean;
  headings?: Headings;
  former_headings?: Record<string, Headings>;
  labels?: Record<string, Record<string, string>>;
  conditions?: Record<string, [holds: string, fails: string]>;
  logic_only?: string[];
  notice?: { form?: NoticeForm; wording?: Partial<Wording> };
}

const heading: Schema = {
  ...fields(
    "The title, or the printed number and the title.",
    { number: text("The number."), title: text("The title.") },
    ["number", "title"],
  ),
  type: ["string", "object"],
};
const headings = named("Headings, by the start of the numbers of their clauses.", heading, ".");

const line: Schema = {
  ...fields(
    "A line, with placeholders in braces.",
    {
      text: text("The words."),
      style: oneOf("Centres the line, in large, medium or ordinary type.", ["title", "heading", "centred"]),
      label: text("Makes the line a row of a table, with this label."),
    },
    ["text"],
  ),
  type: ["string", "object"],
};

const wording = fields("The parts of the default wording to replace.", {
  ...Object.fromEntries(Object.keys(DEFAULT_PASSAGES).map((name) => [name, list("The lines of this part.", line)])),
  ...Object.fromEntries(
    Object.entries(DEFAULT_PHRASES).map(([name, words]) => [
      name,
      { description: `By default: ${words}`, type: "string" },
    ]),
  ),
});

export const PUBLICATION_SCHEMA = file("Publication", {
  publisher: text("Who issues the rules."),
  title: text("The title on the cover, if it is not the rulebook's title."),
  part: text("The part of the publication that the rulebook is."),
  restated: flag("The rulebook restates someone else's publication, so its documents say that the original prevails."),
  limits_in_text: flag(
    "The text of each clause says where it applies, so its internal conditions need not be printed.",
  ),
  headings,
  former_headings: named("By amendment: the headings of the editions that do not have it.", headings, "."),
  labels: named("By table: what to print for a key or a heading.", named("By word.", text("What to print."), ".")),
  conditions: named("By the name of a yes-or-no input or value: how to say it in a sentence.", {
    ...list("The words for yes, and the words for no.", text("Part of a sentence."), 2),
    maxItems: 2,
  }),
  logic_only: list("Clauses, values and checks that are printed only with --logic.", text("An id or a name.")),
  notice: fields("How amendments are issued.", { form: oneOf("The usual form.", NOTICE_FORMS), wording }),
});
