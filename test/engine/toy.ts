// A small rulebook about sheds, which also shows that the engine knows nothing of ships.
import { stringify } from "yaml";
import { check } from "../../engine/answers/check/check.ts";
import { query } from "../../engine/answers/query/query.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";

const VOCABULARY = `
format: 1
subjects:
  shed: { title: Shed, root: true }
  post: { title: Posts, list: posts, needed: true }
  shelf: { title: Shelves, list: shelves }
inputs:
  shed:
    signed: { title: Signed, type: date }
    x: { title: X }
    y: { title: Y }
    z: { title: Z }
    grade: { title: Grade, type: choice, choices: [IA, IA Super, "3.1", "3.10"] }
    uses: { title: Uses, type: choices, choices: [tools, bikes] }
    heated: { title: Heated, type: boolean, default: false }
    windy: { title: Windy, type: boolean }
  post, shelf:
    height: { title: Height, unit: m, range: [0, 10] }
    load: { title: Load, unit: kN }
`;

const file = (content) => (typeof content === "string" ? content : stringify({ format: 1, ...content }));

export function toyFiles({ clauses = [], tables = [], amendments = [], manifest = {}, files = {} }) {
  const dated = { id: "dated", clause: "0", title: "Date", values: { governing_date: { formula: "signed" } } };
  const numbered = clauses.map((clause, index) => ({
    id: `c${index + 1}`,
    clause: `1.${index + 1}`,
    title: "Clause",
    ...clause,
  }));
  return {
    "rules/vocabulary/shed.yaml": VOCABULARY,
    "rules/dating/date.yaml": file({ clauses: [dated] }),
    "editions/toy/rulebook.yaml": file({
      id: "toy",
      title: "Toy",
      publication: "Toy 1",
      held_to: "2020-01-01",
      ...manifest,
    }),
    "rules/toy/all.yaml": file({ clauses: numbered }),
    ...Object.fromEntries(
      tables.map((table) => [`tables/toy/${table.id}.yaml`, file({ clause: "Tab 1", title: "Table", ...table })]),
    ),
    ...Object.fromEntries(
      amendments.map((each) => [`editions/toy/${each.id}.yaml`, file({ title: each.id, ...each })]),
    ),
    ...files,
  };
}

/** The files of one clause of input checks, and of the further inputs that it needs. */
export const inputCheckFiles = (clause, inputs) => ({
  "rules/input-checks/all.yaml": file({
    clauses: [{ id: "c1", clause: "Input check", title: "Sense", topic: "inputs", ...clause }],
  }),
  "rules/vocabulary/more.yaml": file({ inputs }),
});

export function toy(content) {
  const data = loadRules(toyFiles(content));
  return {
    data,
    query: (name, given = {}, options = {}) => query(data, name, { rules: "toy@2020-01-01", given, ...options }),
    check: (raw, options = {}) => check(data, readShip(data.vocabulary, raw), { rules: "toy@2020-01-01", ...options }),
    load: () => data.program(data.edition(data.rulebook("toy"), data.rulebook("toy").amendments)),
  };
}

export const withValue = (value, tables = []) =>
  toy({ clauses: [{ values: { v: typeof value === "string" ? { formula: value } : value } }], tables });

/** The value of a formula, or its row of `unresolved`. */
export async function outcome(value, given = {}, tables = []) {
  const result = await withValue(value, tables).query("v", given);
  return result.values[0]?.value ?? result.unresolved[0];
}

export function problemsOf(work) {
  try {
    work();
  } catch (error) {
    if (error.problems) return error.problems;
    throw error;
  }
  return [];
}
