import { FORMAT } from "../../../common/model.ts";
import { body, cases, where } from "./formula-schema.ts";
import {
  fields,
  file,
  flag,
  ID,
  labels,
  list,
  NAME,
  named,
  number,
  oneOf,
  type Schema,
  scalar,
  text,
  texts,
} from "./schema-parts.ts";
import { VOCABULARY } from "./vocabulary-schema.ts";

const DATE = "^\\d{4}-\\d{2}-\\d{2}$";
const STATUSES = ["pass", "fail", "not-applicable", "missing-input", "not-held", "refer-to-society", "manual"];

const kinds: Schema = {
  description: "The kind of subject, or a list of kinds. The ship, if left out.",
  type: ["string", "array"],
  items: { type: "string" },
};
const applies: Schema = {
  description:
    "Conditions on the ship's inputs and values: a value, a list of values, or a test such as { below: 80 }.",
  type: "object",
};
const topic = text("The topic that --only selects, such as hull/plating.", "^[a-z0-9-]+(/[a-z0-9-]+)*$");

const cites = text("A formula that gives the id of the clause to cite, where that differs from case to case.");
const empirical = texts("Names that a printed formula takes as bare numbers, whatever their units.");
const value = fields("A value that the clause computes.", {
  ...labels,
  ...body,
  cases,
  where,
  empirical,
  for: kinds,
  cites,
  load_case: fields(
    "Declares a load case. `worst` takes the greatest of a value over the load cases that apply.",
    {
      when: scalar("The condition under which the case applies. Without one, it always applies."),
      overrides: named("What is different in this case, by the name of a value or an input.", scalar("A formula.")),
    },
    ["overrides"],
  ),
  internal: flag("Leaves the value out of listed results. Derivations still show it."),
});

const check = fields("A requirement of the clause.", {
  title: labels.title,
  unit: labels.unit,
  for: kinds,
  where,
  empirical,
  applies,
  reference: text("The source of the requirement in another instrument."),
  when: scalar("The check applies to a subject only where this formula holds."),
  otherwise: text("The reason given where `when` does not hold."),
  actual: scalar("What the subject has."),
  at_least: scalar("The least that `actual` may be."),
  at_most: scalar("The most that `actual` may be."),
  above: scalar("What `actual` must exceed."),
  below: scalar("What `actual` must stay under."),
  holds: scalar("A condition that must be true."),
  required: scalar("Shown beside `actual` when the check uses `holds`."),
  manual: text("A prose requirement for a person to confirm."),
  unmet: oneOf("The status, in place of fail, when the check is not met.", ["manual", "refer-to-society"]),
  cites,
  reason: text("What to tell the user when the check is not met."),
  fields: texts("For an input check: the inputs that it compares. It is made only where all are given."),
  without: text("For an input check: the bound is worked out as if this input were not given.", NAME),
  alongside: texts("For an input check: further inputs to name, where they are given."),
});

const derivation = fields(
  "How the input follows from others.",
  {
    from: { ...kinds, description: "The input that it follows from, or several of which one must be given." },
    ...body,
    cases,
    where,
    for: kinds,
  },
  ["from"],
);

const erratum = {
  printed: scalar("What the text shows, in the copy that was used."),
  used: scalar("What is used."),
  why: text("The evidence."),
};
const examples = list(
  "Worked examples, which `icerules test` runs.",
  fields("A worked example.", {
    title: labels.title,
    for: text("The kind of member, where several fit."),
    under: text("For an input check that reads a rulebook's values: the rulebook to run it under."),
    from: { ...kinds, description: "The example ship to start from, or several, each laid over the last." },
    given: { description: "Inputs of the ship and of one member, where they differ from those.", type: "object" },
    expect: named("Values, or their statuses, by name.", scalar("The expected value or status.")),
    checks: named("Statuses of checks, by name.", oneOf("The expected status.", STATUSES)),
    tolerance: number("The relative tolerance on numbers: 0.0001 if left out."),
    source: text("Where the expected values come from."),
    since: text("Runs only in editions that have this amendment."),
    until: text("Runs only in editions that lack this amendment."),
  }),
);
const outline = list(
  "The headings of a document that the clause prescribes.",
  fields(
    "One heading.",
    {
      heading: text("The heading."),
      level: { description: "Its depth.", type: "integer", minimum: 1, maximum: 4 },
      text: text("What belongs under it."),
      reference: text("Its source in another instrument."),
      applies,
      values: texts("Names of the ship's values and inputs to fill in."),
    },
    ["heading"],
  ),
);

const clause = fields(
  "A clause.",
  {
    id: text("The identity of the clause, which stays when it is renumbered.", ID),
    clause: text('The printed number, in quotes: "3.10".'),
    title: text("The heading."),
    text: text("The requirement, briefly, in your own words."),
    for: kinds,
    topic,
    applies,
    values: named("What the clause computes, by name.", value),
    checks: named("What the clause requires, by name.", check),
    derives: named("Among the input checks: inputs that follow from others where they are not given.", derivation),
    binds: oneOf("all-ships: it also applies to ships from before the manifest's held_from.", ["all-ships"]),
    treatment: oneOf("What a clause with no value or check is.", ["definition", "not-held"]),
    refers_to: text("The outside text that the clause points to."),
    reference: text("The source of the clause in another instrument."),
    see: texts("Ids of related clauses."),
    errata: list(
      "Misprints and doubtful readings.",
      fields(
        "An erratum.",
        { ...erratum, affects: texts("The values and checks that it touches.") },
        Object.keys(erratum),
      ),
    ),
    examples,
    outline,
  },
  ["id", "clause", "title"],
);

const base = flag("false keeps this file out of the base edition, for an amendment to bring in.");
const cells = {
  row: scalar("The heading of the row."),
  columns: list("Headings of the columns.", scalar("A heading.")),
};
const table = {
  id: text("The name that formulas call.", NAME),
  clause: text("The printed number of the table."),
  title: labels.title,
  unit: labels.unit,
  units: named(
    "The units of keys, parameters, and rows or columns that are names.",
    text('A unit; "1" for none.'),
    ".",
  ),
  row_keys: list("What picks the row.", text("The name of a key."), 1),
  column_keys: texts("What picks the column. Without these, columns are names."),
  parameters: texts("Further arguments, for cells that are formulas."),
  interpolate: flag("Row headings are rising numbers, and results are linear between them."),
  columns: list("The headings of the columns.", scalar("A heading."), 1),
  rows: list("Each row is its heading, then its cells.", list("A row.", scalar("A heading or a cell."), 2), 1),
  notes: list("Notes on cells.", fields("A note.", { ...cells, text: text("The note.") }, ["text"])),
  errata: list("Errata on cells.", fields("An erratum.", { ...cells, ...erratum }, Object.keys(erratum))),
};
const tableNeeds = ["id", "clause", "title", "row_keys", "columns", "rows"];

const change = fields("One change.", {
  add: text("The id of the clause or table that is added, or added to."),
  amend: text("The id of the clause or table that is amended."),
  delete: text("The id of the clause or table that is deleted, or deleted from."),
  renumber: text("The id of the clause or table that is renumbered."),
  rename: text("The id of the clause whose value, or of the table whose heading, gets a new name."),
  at: text("The part that changes, such as values/force/cases/(length > 150)/formula."),
  row: cells.row,
  column: scalar("The heading of the column."),
  after: scalar("The heading, condition or name that a new row, column or list entry follows."),
  before: scalar("The heading, condition or name that a new row, column or list entry precedes."),
  following: flag("With renumber: those that follow at the same level move by the same step."),
  since: text("Makes the change only in editions that have this amendment."),
  until: text("Makes the change only in editions that lack this amendment."),
  old: { description: "What is there before the change." },
  new: { description: "What is there after it." },
  reason: text("Why the publisher makes the change."),
  transcription: text("A note on how the text was read. Without a reason, the change is not the publisher's."),
  confirmed: flag("The change is meant, though lint finds its cell odd, or the users of its unit unchanged."),
  editorial: flag("The change only edits the wording, so a change report lists it apart from those of substance."),
  inferred: flag("The text implies this change but does not show it."),
  item: scalar("The number of the change in the publication."),
});
const reasoned = { ...change, if: { required: ["transcription"] }, else: { required: ["reason"] } };

const fingerprint = text("Identifies the content that the author saw.");
const writtenFor = fields(
  "The edition that this was written for. `icerules amend` writes it: leave it as it is.",
  {
    date: text("The day on which this was noted.", DATE),
    amendments: texts("The amendments in that edition."),
    fingerprint,
    parts: named(
      "The clauses and tables that this changes, deletes or cites.",
      fields("One of them.", { clause: text("Its printed number."), fingerprint }, ["clause", "fingerprint"]),
      ".",
    ),
  },
  ["amendments", "fingerprint"],
);

export const SCHEMAS = {
  clauses: file(
    "Clauses",
    {
      topic,
      for: kinds,
      applies,
      base,
      include: texts("Files of rules/conventions/, by name, whose clauses count as clauses of this file."),
      clauses: list("The clauses.", clause),
    },
    ["clauses"],
  ),
  table: file("Table", { ...table, base }, tableNeeds),
  rulebook: file(
    "Rulebook",
    {
      id: text("The name used with --rules, and the name of its folders.", "^[a-z][a-z0-9_-]*$"),
      title: labels.title,
      extends: text("The rulebook that this one is, edition for edition, under its own amendments."),
      publication: text("The publication of the base edition."),
      held_from: text("Contracts before this date have an edition that is not included.", DATE),
      held_to: text("The date of the latest text that is included.", DATE),
      notes: texts("Notes for every result."),
      order: texts("The order of the words that begin clause numbers."),
      borrows: named("Tables of another rulebook's base, by their name here.", text("rulebook/table", "^[^/]+/[^/]+$")),
      former_cases: named(
        "No longer needed. By clause/value: cases that its formula has replaced.",
        cases,
        "^[^/]+/[^/]+$",
      ),
    },
    ["id", "title"],
  ),
  amendment: file(
    "Amendment",
    {
      id: text("The identity of the amendment.", ID),
      title: labels.title,
      publication: text("Where it is published."),
      cover: fields("What the cover of its notice says.", {
        number: text("The number under which it is issued."),
        adopted: text("The date on which it was adopted.", DATE),
        approved: text("The date on which it was approved.", DATE),
        issued: text("The date on which it is issued.", DATE),
        subject: text("The ships or matters that it concerns."),
        signed_by: text("Who signs it."),
        contact: text("Who answers questions about it."),
      }),
      effective: text("The effective date. Without one it is a draft, and applies to no ship.", DATE),
      binds: oneOf("Ships contracted from that date (the default), or all ships.", ["contract", "all-ships"]),
      applies,
      when: text("A formula that must hold for a ship, if the amendment is to apply to it."),
      corrects: text("The amendment that this corrigendum corrects, and to whose ships it applies.", ID),
      follows: { ...texts("The amendments that are applied before it."), type: ["string", "array"] },
      choices: named("Further choices, by kind of subject.", named("By input.", texts("The new choices.")), "."),
      early_adoption: flag("An earlier ship may ask for it."),
      notes: texts("Notes for every result of a ship to which it applies."),
      transcription: texts("Such notes that are not the publisher's, but say how its text was read."),
      written_for: writtenFor,
      changes: list("The changes, in order.", reasoned),
      examples,
      retires: texts(
        "The examples that it outdates: ID/2 for the second of a clause or an earlier amendment, ID for all.",
      ),
    },
    ["id", "title", "changes"],
  ),
  vocabulary: VOCABULARY,
} as const satisfies Record<string, Schema>;

/** A clause or table as an edition holds it, for checking what an amendment made of it. */
export const ITEM_SCHEMAS = { clause, table: fields(`A table in format ${FORMAT}.`, table, tableNeeds) } as const;
