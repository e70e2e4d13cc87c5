// Finds the formulas that the worked examples cover. Each formula gets an annotation of its own, which evaluation passes
// to every result that depends on it. A branch that is evaluated only to find missing inputs does not count as covered.

import {
  IceRulesError,
  NoValue,
  type Path,
  type Place,
  type Report,
  type ValueRule,
} from "../../../engine/common/index.ts";
import {
  type Annotation,
  branchPaths,
  type Definition,
  decide,
  evaluateCheck,
  type Node,
  type Program,
  placeOf,
  printTree,
  type Scope,
  type Variable,
  variableNamed,
} from "../../../engine/interpreter/index.ts";
import { changedCells } from "./cells.ts";
import { exampleSubject, examplesOf, type PlacedExample } from "./examples.ts";

export interface TracedFormula {
  /** The same for one formula in every edition, and for every kind of subject. */
  key: string;
  /** The id of its clause or table. */
  id: string;
  place: Place;
  name: string;
  /** It is a name alone, which may be there only to ask for that input. */
  bare: boolean;
  evaluated: boolean;
}

/** Each definition, with what is written for it and where. They are matched by the place that the compiler gives. */
export function writtenDefinitions(program: Program): { definition: Definition; written: unknown; path: Path }[] {
  const bodies = new Map<string, { written: unknown; path: Path }>();
  for (const clause of program.edition.clauses) {
    const keep = (written: unknown, ...path: Path): unknown =>
      bodies.set(JSON.stringify([clause.id, placeOf(program.edition, clause.id, path)]), { written, path });
    for (const part of ["values", "checks", "derives"] as const) {
      for (const [name, rule] of Object.entries(clause[part] ?? {})) {
        for (const [local, written] of Object.entries(rule.where ?? {})) keep(written, part, name, "where", local);
        if (rule.load_case) {
          const { when, overrides } = rule.load_case as NonNullable<ValueRule["load_case"]>;
          if (when !== undefined) keep(when, part, name, "load_case", "when");
          for (const [each, formula] of Object.entries(overrides))
            keep(formula, part, name, "load_case", "overrides", each);
        } else if (part !== "checks") keep(rule, part, name);
        else
          for (const [field, written] of Object.entries(rule)) if (field !== "cites") keep(written, part, name, field);
      }
    }
  }
  return [...program.scopes.values()].flatMap(({ variables }) =>
    variables.flatMap((definition) => {
      const body = definition.is === "value" && bodies.get(JSON.stringify([definition.clause.id, definition.place]));
      return body ? { definition, ...body } : [];
    }),
  );
}

const isFollows = ({ path }: Place): boolean => path[0] === "inputs" && path[3] === "follows";

/** Annotates the program's formulas. The program must not be used for real results afterwards. */
function annotateFormulas(program: Program): Map<Annotation, TracedFormula> {
  const formulas = new Map<Annotation, TracedFormula>();
  const annotation = (
    holder: { annotations: readonly Annotation[] },
    node: Node,
    id: string,
    place: Place,
    name: string,
  ): void => {
    const own: Annotation = { kind: "note", text: "" };
    holder.annotations = [...holder.annotations, own];
    formulas.set(own, {
      // A formula of the vocabulary is written once, though each kind of subject has a derivation and a check from it.
      key: JSON.stringify([isFollows(place) ? id.split(".").at(-1) : [id, name], printTree(node.tree)]),
      id,
      place,
      name,
      bare: node.is === "variable",
      evaluated: false,
    });
  };
  const at = (id: string, path: Path): Place => placeOf(program.edition, id, path);
  for (const { definition, ...body } of writtenDefinitions(program)) {
    const { branches, clause } = definition;
    const [part, owner, field, local] = body.path;
    // The comparison of a typed value with its formula is generated, so nobody needs to test it.
    if (isFollows(definition.place) && part === "checks" && field !== "where") continue;
    const name = `${part === "checks" ? "check " : ""}${owner}`;
    branchPaths(body.written, body.path).forEach((path, index) => {
      const branch = branches[index];
      const which = branches.length > 1 ? `case ${Number(path.at(-2)) + 1} of ` : "";
      const inner = field === undefined ? "" : `${local ?? `"${field}"`} in `;
      const isFormula = branch?.body.is !== "noValue" && path.at(-1) !== "stand_in";
      if (branch && isFormula) annotation(branch, branch.body, clause.id, at(clause.id, path), which + inner + name);
    });
  }
  for (const table of program.edition.tables) {
    const { id, rows, columns } = table;
    const changed = changedCells(program.edition, table).filter(({ old }) => old !== undefined);
    program.tables.get(id)?.cells.forEach((cells, row) => {
      cells.forEach((cell, column) => {
        const name = `the cell of ${id} for ${rows[row]?.[0]}, ${columns[column]}`;
        const change = changed.find((each) => each.row === row && each.column === column);
        if (String(rows[row]?.[column + 1]).startsWith("="))
          annotation(cell, cell.node, id, at(id, ["rows", row, column + 1]), name);
        else if (change) annotation(cell, cell.node, id, change.place, name);
      });
    });
  }
  return formulas;
}

function annotationsOf(
  program: Program,
  placed: PlacedExample,
  formulas: ReadonlyMap<Annotation, TracedFormula>,
): Annotation[] {
  const subject = exampleSubject(program, placed);
  const scope = program.scopes.get(subject.kind.id) as Scope;
  const annotations: Annotation[] = [];
  for (const name of Object.keys(placed.example.expect ?? {})) {
    const reading = subject.read((variableNamed(scope, name) ?? variableNamed(program.root, name)) as Variable);
    const wanting = reading.outcome instanceof NoValue && reading.outcome.status === "missing-input";
    annotations.push(...reading.annotations.filter((annotation) => !wanting || formulas.get(annotation)?.bare));
  }
  for (const name of Object.keys(placed.example.checks ?? {})) {
    const check = scope.checks.get(name) ?? program.root.checks.get(name);
    if (check) annotations.push(...evaluateCheck(subject, check, decide(subject.run.root, check.applies)).annotations);
  }
  return annotations;
}

/**
 * Runs an edition's examples, and reports those that cannot be run. `icerules test` says whether they hold.
 *
 * @returns every formula of the edition, and whether an example evaluates it
 */
export function traceExamples(
  program: Program,
  report: Report,
  examples = examplesOf(program.edition),
): TracedFormula[] {
  const formulas = annotateFormulas(program);
  for (const placed of examples) {
    try {
      for (const annotation of annotationsOf(program, placed, formulas))
        Object.assign(formulas.get(annotation) ?? {}, { evaluated: true });
    } catch (error) {
      if (!(error instanceof IceRulesError)) throw error;
      for (const { message } of error.problems)
        report(placed.place, "bad-example", `this example cannot be run: ${message}`);
    }
  }
  return [...formulas.values()];
}
