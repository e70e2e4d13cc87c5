// A small rulebook on which amendments overtake each other, for the tests of merging.
import { parse } from "yaml";
import { query } from "../../engine/answers/query/query.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { recorded } from "../../tools/authoring/lint/lock-text.ts";
import { toyFiles } from "./toy.ts";

export const CLAUSES = [
  {
    text: "The load grows with the width.",
    values: {
      v: { cases: [{ when: "x > 10", formula: "2 * x" }, { when: "x > 5", formula: "3 * x" }, { formula: 1 }] },
    },
  },
  { text: "The rope is to hold the load of 1.1.", values: { w: { where: { k: 't(grade, "p")' }, formula: "k * v" } } },
  { values: { spare: { formula: 7 } }, checks: { strong: { actual: "y", at_least: "w" } } },
];

export const TABLES = [
  {
    id: "t",
    row_keys: ["grade"],
    columns: ["p", "q"],
    rows: [
      ["IA", 1, 2],
      ["IA Super", 3, 4],
    ],
  },
];

const reasoned = (changes) => changes.map((change) => ({ reason: "Why.", ...change }));

/** The files of the rulebook with a dated amendment A and a draft B. `more` goes into B. */
export const overtaken = (theirs, mine, more = {}, clauses = CLAUSES) =>
  toyFiles({
    clauses,
    tables: TABLES,
    amendments: [
      ...(theirs ? [{ id: "A", effective: "2021-01-01", changes: reasoned(theirs) }] : []),
      { id: "B", changes: reasoned(mine), ...more },
    ],
  });

export const DRAFT = "editions/toy/B.yaml";

/** The edition with every amendment. It throws unless that compiles. */
export function editionOf(files) {
  const data = loadRules(files);
  return data.program(data.edition(data.rulebook("toy"), data.rulebook("toy").amendments)).edition;
}

/** A value under the draft, or its status if it has none. */
export async function answer(files, name, given) {
  const result = await query(loadRules(files), name, { rules: "toy+B", given: { grade: "IA", ...given } });
  return result.values[0]?.value ?? result.checks[0]?.status ?? result.unresolved[0].status;
}

/** The files after `lint --record`. */
export function record(files, reason, reasons) {
  const written = recorded(loadRules(files), "toy", "2024-05-06", reason, reasons).files;
  return { ...files, ...Object.fromEntries(written.map(({ file, text }) => [file, text])) };
}

/** The files with one piece of text replaced in the clauses. */
export function editing(files, from, to, file = "rules/toy/all.yaml") {
  if (!files[file].includes(from)) throw new Error(`${file} has no ${from}`);
  return { ...files, [file]: files[file].replace(from, to) };
}

export const changesIn = (text) => parse(text).changes.map(({ reason: _reason, ...rest }) => rest);
