// Which formulas the worked examples rest on. Each formula gets a mark of its own, which evaluation carries up to
// every result that depends on it, as it does a note. A branch that is only looked down leaves no mark.

import { IceRulesError, type Path, type Place, type Report } from "../../common/problems.ts";
import { Stop } from "../../common/stop.ts";
import { printTree } from "../../interpreter/1-read/formula/tree.ts";
import { placeOf } from "../../interpreter/3-consolidate/consolidate.ts";
import {
  type Definition,
  type Mark,
  type Node,
  type Program,
  type Sheet,
  type Slot,
  slotNamed,
} from "../../interpreter/4-compile/program.ts";
import { decide } from "../../interpreter/5-evaluate/applies.ts";
import { judge } from "../../interpreter/5-evaluate/judge.ts";
import { branchPaths } from "../../interpreter/units/clashes.ts";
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
      bodies.set(JSON.stringify(placeOf(program.edition, clause.id, path)), { written, path });
    for (const part of ["values", "checks", "derives"] as const) {
      for (const [name, rule] of Object.entries(clause[part] ?? {})) {
        for (const [local, written] of Object.entries(rule.where ?? {})) keep(written, part, name, "where", local);
        if (part !== "checks") keep(rule, part, name);
        else
          for (const [field, written] of Object.entries(rule)) if (field !== "cites") keep(written, part, name, field);
      }
    }
  }
  return [...program.sheets.values()].flatMap(({ slots }) =>
    slots.flatMap((definition) => {
      const body = definition.is === "value" && bodies.get(JSON.stringify(definition.place));
      return body ? { definition, ...body } : [];
    }),
  );
}

/** Marks the program's formulas. The program is then fit for nothing else. */
function markFormulas(program: Program): Map<Mark, TracedFormula> {
  const formulas = new Map<Mark, TracedFormula>();
  const mark = (holder: { marks: readonly Mark[] }, node: Node, id: string, place: Place, name: string): void => {
    const own: Mark = { kind: "note", text: "" };
    holder.marks = [...holder.marks, own];
    formulas.set(own, {
      key: JSON.stringify([id, name, printTree(node.tree)]),
      id,
      place,
      name,
      bare: node.is === "slot",
      evaluated: false,
    });
  };
  const at = (id: string, path: Path): Place => placeOf(program.edition, id, path);
  for (const { definition, ...body } of writtenDefinitions(program)) {
    const { branches, clause } = definition;
    const [part, owner, field, local] = body.path;
    const name = `${part === "checks" ? "check " : ""}${owner}`;
    branchPaths(body.written, body.path).forEach((path, index) => {
      const branch = branches[index];
      const which = branches.length > 1 ? `case ${Number(path.at(-2)) + 1} of ` : "";
      const inner = field === undefined ? "" : `${local ?? `"${field}"`} in `;
      const isFormula = branch?.body.is !== "stop" && path.at(-1) !== "stand_in";
      if (branch && isFormula) mark(branch, branch.body, clause.id, at(clause.id, path), which + inner + name);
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
          mark(cell, cell.node, id, at(id, ["rows", row, column + 1]), name);
        else if (change) mark(cell, cell.node, id, change.place, name);
      });
    });
  }
  return formulas;
}

async function marksOf(
  program: Program,
  placed: PlacedExample,
  formulas: ReadonlyMap<Mark, TracedFormula>,
): Promise<Mark[]> {
  const subject = exampleSubject(program, placed);
  const sheet = program.sheets.get(subject.kind.id) as Sheet;
  const marks: Mark[] = [];
  for (const name of Object.keys(placed.example.expect ?? {})) {
    const reading = subject.read((slotNamed(sheet, name) ?? slotNamed(program.root, name)) as Slot);
    const wanting = reading.outcome instanceof Stop && reading.outcome.status === "missing-input";
    marks.push(...reading.marks.filter((mark) => !wanting || formulas.get(mark)?.bare));
  }
  for (const name of Object.keys(placed.example.checks ?? {})) {
    const check = sheet.checks.get(name) ?? program.root.checks.get(name);
    if (check) marks.push(...judge(subject, check, await decide(subject.run.root, check.applies)).marks);
  }
  return marks;
}

/** Runs an edition's examples, and reports those that cannot be run. Whether they hold is for `icerules test`. */
export async function traceExamples(
  program: Program,
  report: Report,
  examples = examplesOf(program.edition),
): Promise<TracedFormula[]> {
  const formulas = markFormulas(program);
  for (const placed of examples) {
    try {
      for (const mark of await marksOf(program, placed, formulas))
        Object.assign(formulas.get(mark) ?? {}, { evaluated: true });
    } catch (error) {
      if (!(error instanceof IceRulesError)) throw error;
      for (const { message } of error.problems)
        report(placed.place, "bad-example", `this example cannot be run: ${message}`);
    }
  }
  return [...formulas.values()];
}
