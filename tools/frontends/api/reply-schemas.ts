// The schemas of the replies. Later releases may add fields, so none of them is closed.
import { flag, list, number, oneOf, type Schema } from "../../../engine/interpreter/index.ts";

const words = (description: string): Schema => ({ description, type: "string" });
const record = (description: string, always: Record<string, Schema>, sometimes = {}): Schema => ({
  description,
  type: "object",
  properties: { ...always, ...sometimes },
  required: Object.keys(always),
});
const sentences = (description: string): Schema => list(description, { type: "string" });
const records = (description: string): Schema => list(description, { type: "object" });
const VALUE_TYPES = ["number", "string", "boolean", "array"];
const value = (description: string): Schema => ({ description, type: VALUE_TYPES });
export const refer = (name: string): Schema => ({ $ref: `#/components/schemas/${name}` });

const verdict = oneOf("The verdict.", ["pass", "fail", "incomplete"]);
const STOPS = ["fail", "not-applicable", "missing-input", "not-held", "refer-to-society"];
const missing = sentences("The inputs that are missing.");
const row = {
  name: words("Its name."),
  subject: words('"ship", or the id of a member.'),
  clause: words("Its clause."),
};
const labels = { title: words("Its title."), unit: words("The unit of its numbers.") };
const rulebook = { rulebook: words("The id of the rulebook."), title: words("Its title.") };
const amendments = list(
  "The amendments.",
  record("An amendment.", { id: words("Its id."), title: words("Its title.") }),
);
const edition = {
  ...rulebook,
  edition: record("The edition.", {
    publication: words("The publication of its base."),
    contract_date: words("The date of contract that picked it."),
    as_of: words("The day of the assessment."),
    held_to: words("The date of the latest text that is included."),
  }),
  amendments,
};
const remarks = {
  assumptions: sentences("What was assumed."),
  notes: sentences("Notes and errata."),
  remarks: records("The assumptions and notes in parts, with the subjects that depend on each."),
};
const basis = { ...edition, verdict, checks: list("The checks.", refer("Check")), ...remarks };
const classOrNone = (description: string): Schema => ({ description, type: ["string", "null"] });
const ofShip = {
  ship: words("The ship's name."),
  coverage: record("How much of the ship the listed members cover.", {
    complete: flag("There is no gap."),
    gaps: records("What is not covered."),
  }),
};
const item = record("A clause or table, as the rule language writes it.", {
  id: words("Its id."),
  clause: words("Its printed number."),
  title: words("Its title."),
  history: records("What each amendment did to it."),
});

export const SCHEMAS: Readonly<Record<string, Schema>> = {
  Check: record(
    "One check of one subject.",
    { ...row, status: oneOf("Its status.", ["pass", "manual", ...STOPS]), topic: words("Its topic.") },
    {
      ...labels,
      required: value("The limit."),
      actual: value("What the subject has."),
      sense: oneOf("How the two are compared.", ["at_least", "at_most", "above", "below"]),
      utilisation: number("Demand over capacity."),
      load_case: record("The load case that governs, where more than one applies.", {
        name: words("Its name."),
        title: words("Its title."),
      }),
      reason: words("Why it has its status."),
      missing,
    },
  ),
  Result: record(
    "The result of a check or a query.",
    {
      ...basis,
      values: list("The values.", record("A value.", { ...row, value: value("Unrounded.") }, labels)),
      unresolved: list(
        "Values that could not be computed.",
        record(
          "A value's status.",
          { ...row, status: oneOf("Its status.", STOPS), reason: words("Why.") },
          { missing },
        ),
      ),
    },
    {
      ...ofShip,
      only: sentences("The topics that it was narrowed to."),
      reason: words("Why it is incomplete, where no check says so."),
      explanations: records("With explain: a derivation for each result."),
    },
  ),
  Batch: record("The answers to a batch.", { results: list("One for each query, in order.", refer("Result")) }),
  Sizes: record(
    "The result of sizing.",
    {
      ...basis,
      ship_verdict: verdict,
      still_failing: list("Every check that the sized ship fails.", refer("Check")),
      updates: records("The inputs of other subjects that the new sizes put out of date."),
      members: list(
        "The members.",
        record("A member.", {
          id: words("Its id."),
          kind: words("Its kind."),
          status: oneOf("How it fared.", ["sized", "partly-sized", "blocked", "undecided", "not-needed", "follows"]),
          changes: { description: "The inputs to write to it; null removes one.", type: "object" },
          unmet: list("The checks that stand in the way.", refer("Check")),
        }),
      ),
      warnings: sentences("What to review."),
    },
    ofShip,
  ),
  Highest: record(
    "The highest class that a ship meets.",
    {
      ...edition,
      ...remarks,
      verdict,
      ladder: words("The input that gives the class."),
      declared: classOrNone("The class in the ship file."),
      highest: classOrNone("The highest class whose checks all pass."),
      possible: classOrNone("A higher class at which nothing fails, but some checks are undecided."),
      next: classOrNone("The lowest class at which a check fails."),
      classes: list("Each class, highest first.", record("A class.", { class: words("Its name."), verdict })),
      blocking: list("The checks that fail at the next class.", refer("Check")),
      undecided: list("The checks that cannot be decided at the possible class.", refer("Check")),
      warnings: sentences("What to review."),
    },
    ofShip,
  ),
  Sweep: record(
    "A value or check at each point of a range.",
    {
      ...remarks,
      verdict,
      name: words("The name that was asked for."),
      is_check: flag("The values are the utilisations of a check."),
      editions: list("Each edition that gave a point.", record("An edition.", edition)),
      over: list(
        "What was varied.",
        record("An axis.", { name: words("An input, or edition."), values: value("Its values.") }, labels),
      ),
      points: list(
        "The points.",
        record("A point.", {
          subject: row.subject,
          at: value("The value of each axis, in the order of over."),
          value: { description: "The value, or null where there is none.", type: [...VALUE_TYPES, "null"] },
          status: oneOf("Its status.", ["computed", "pass", "manual", ...STOPS]),
        }),
      ),
      warnings: sentences("What to review."),
    },
    labels,
  ),
  Changes: record(
    "A change report.",
    {
      before: record("The first edition.", rulebook),
      after: record("The second edition.", rulebook),
      amendments,
      changes: list(
        "What differs.",
        record("A clause or table.", {
          kind: words("What became of it."),
          id: words("Its id."),
          clause: words("Its printed number."),
          reasons: records("The publisher's reasons."),
          parts: records("The formulas, cells and texts that differ."),
        }),
      ),
      ships: records("A summary of each ship."),
      refused: records("The ships of a fleet that could not be read, with their problems."),
      impact: list(
        "The effects on the ships.",
        record("An effect.", {
          ...row,
          ship: words("The ship."),
          before: { description: "Under the first edition.", type: [...VALUE_TYPES, "null"] },
          after: { description: "Under the second.", type: [...VALUE_TYPES, "null"] },
          causes: sentences("The changed clauses that moved it."),
        }),
      ),
      notes: sentences("Notes."),
    },
    {
      consequences: list(
        "With consequences: how each requirement moves over the design space.",
        record("A requirement.", {
          name: words("Its name."),
          where: { description: "The choices covered.", type: "object" },
        }),
      ),
    },
  ),
  Rules: record("The consolidated rules.", {
    ...rulebook,
    amendments,
    clauses: list("The clauses.", item),
    tables: list("The tables.", item),
    deleted: records("What earlier editions had."),
  }),
  Notice: record("An amendment as its publisher issues it.", {
    rulebook: rulebook.rulebook,
    form: oneOf("Its form.", ["notice", "circular"]),
    publication: words("The title of the publication that is amended."),
    amendment: record("The amendment, with its cover and its terms.", {
      id: words("Its id."),
      title: words("Its title."),
    }),
    headings: records("The headings above the changes."),
    changes: records("What the publisher changes, as in a change report."),
  }),
  History: record("Clauses and tables through every edition.", {
    ...rulebook,
    items: list(
      "Each clause or table that was named.",
      record("A clause or table.", {
        id: words("Its id."),
        clause: words("Its latest number."),
        steps: records("What each amendment did to it, directly or through other clauses."),
      }),
    ),
  }),
  Editions: record("The rulebooks that are included.", {
    rulebooks: list("The rulebooks.", record("A rulebook.", { ...rulebook, amendments })),
  }),
  Refusal: record("Why there is no answer.", {
    error: words("All the problems, as text."),
    problems: list(
      "Each problem.",
      record(
        "A problem.",
        { code: words("Its kind."), message: words("The cause, and what to do.") },
        {
          path: list("The field at fault.", { type: ["string", "integer"] }),
          line: number("Its line, in a ship file sent as the body."),
          column: number("Its column."),
        },
      ),
    ),
  }),
};
