// Compiles a table: its headings become matchers, and its cells become nodes.

import type { Cells, Scalar, Table } from "../../common/model.ts";
import { NoValue, type NoValueStatus } from "../../common/no-value.ts";
import { attempt, didYouMean, Fault, type Path, type Place, quoted } from "../../common/problems.ts";
import { placeOf } from "../3-consolidate/consolidate.ts";
import { sameHeading } from "../3-consolidate/old.ts";
import type { Context } from "./context.ts";
import { type Matcher, parseHeading } from "./headings.ts";
import type { Names } from "./names.ts";
import {
  type Annotation,
  type Cell,
  type CompiledTable,
  erratumAnnotation,
  NO_ANNOTATIONS,
  type Node,
} from "./program.ts";
import { resolve } from "./resolve.ts";
import { ANY, typeOfScalar } from "./types.ts";

const SPECIAL_CELLS = new Map<Scalar, [NoValueStatus, string]>([
  ["not-required", ["not-applicable", "sets no requirement"]],
  ["not-permitted", ["fail", "permits nothing"]],
  ["refer-to-society", ["refer-to-society", "leaves it to the society"]],
  ["not-held", ["not-held", "is not included"]],
]);

function cellNames(context: Context, keys: readonly string[], place: Place): Names {
  return {
    vocabulary: context.program.vocabulary,
    table: () => undefined,
    tableNames: () => [],
    loadCases: () => [],
    finish: () => {},
    place,
    find(tree) {
      const index = keys.indexOf(tree.name);
      if (index >= 0) return { is: "argument", index, tree, type: ANY };
      throw new Fault(
        "unknown-name",
        `unknown name "${tree.name}".${didYouMean(tree.name, keys) || ' Add it to the table\'s "parameters".'}`,
      );
    },
    inside() {
      throw new Fault("forbidden-construct", "a cell cannot range over a list. Pass the result in as a parameter.");
    },
  };
}

/** Takes a table as it is written, and returns it compiled. Whatever is wrong in it is reported to the context. */
export function compileTable(context: Context, table: Table): CompiledTable {
  const { report } = context;
  const at = (...path: Path): Place => placeOf(context.program.edition, table.id, path);
  const columnKeys = table.column_keys ?? (table.columns.length > 1 ? ["column"] : []);
  const keys = [...table.row_keys, ...columnKeys, ...(table.parameters ?? [])];
  const heading = (text: Scalar | undefined, over: string[], place: Place): Matcher[] =>
    attempt(report, place, () => parseHeading(text, over)) ?? over.map(() => ({ is: "any" }));

  const remarks: [Cells, Annotation, Place][] = [
    ...(table.notes ?? []).map((note, index): [Cells, Annotation, Place] => [
      note,
      { kind: "note", clause: table.clause, text: note.text },
      at("notes", index),
    ]),
    ...(table.errata ?? []).map((erratum, index): [Cells, Annotation, Place] => [
      erratum,
      erratumAnnotation(table.clause, erratum),
      at("errata", index),
    ]),
  ];
  for (const [{ row, columns = [] }, , place] of remarks) {
    const strayRow = row !== undefined && !table.rows.some(([each]) => sameHeading(each, row));
    const stray = strayRow ? row : columns.find((column) => !table.columns.some((each) => sameHeading(each, column)));
    if (stray !== undefined)
      report(place, "unknown-name", `the table has no heading ${quoted(stray)}. Write it as the table does.`);
  }

  const undecided = context.program.edition.undecided.filter(({ id }) => id === table.id);
  const cell = (value: Scalar, row: number, column: number): Cell => {
    const rowHeading = table.rows[row]?.[0];
    const columnHeading = table.columns[column];
    const tree = { kind: "literal", value } as const;
    const special = SPECIAL_CELLS.get(value);
    let node: Node = { is: "literal", value, tree, type: typeOfScalar(value) };
    if (special) {
      const where = [rowHeading, ...(columnKeys.length > 0 ? [columnHeading] : [])].join("; ");
      const reason = `${table.clause} ${special[1]} for ${where}`;
      node = {
        is: "noValue",
        noValue: new NoValue(special[0], reason, [], table.clause),
        tree,
        type: ANY,
      };
    } else if (typeof value === "string" && value.startsWith("=")) {
      const place = at("rows", row, column + 1);
      node = attempt(report, place, () => resolve(context.parse(value.slice(1)), cellNames(context, keys, place))) ?? {
        ...node,
        type: ANY,
      };
    }
    const open = undecided.find(
      (part) =>
        part.row === undefined || (sameHeading(part.row, rowHeading) && sameHeading(part.column, columnHeading)),
    );
    // It keeps its type, against which the formulas that read it are checked.
    if (open)
      node = { is: "noValue", noValue: new NoValue("not-held", open.reason, [], table.clause), tree, type: node.type };
    if (remarks.length === 0) return { node, annotations: NO_ANNOTATIONS };
    const covers = (cells: Cells): boolean =>
      (cells.row === undefined || sameHeading(cells.row, rowHeading)) &&
      (cells.columns?.some((each) => sameHeading(each, columnHeading)) ?? true);
    return { node, annotations: remarks.filter(([cells]) => covers(cells)).map(([, annotation]) => annotation) };
  };

  table.rows.forEach(([first, ...cells], index) => {
    if (cells.length !== table.columns.length) {
      const counts = `row ${quoted(first)} has ${cells.length} cells for ${table.columns.length} columns`;
      report(
        at("rows", index),
        "row-length",
        `${counts}. Use decimal points, not commas, and quote a heading that has a comma.`,
      );
    }
    const previous = index === 0 ? -Infinity : Number(table.rows[index - 1]?.[0]);
    if (table.interpolate && (typeof first !== "number" || first <= previous || table.row_keys.length > 1)) {
      report(
        at("rows", index),
        "range-order",
        `row ${quoted(first)}: to interpolate, the headings must be rising numbers of one key.`,
      );
    }
  });
  return {
    table,
    keys,
    rows: table.rows.map(([first], index) => heading(first, table.row_keys, at("rows", index, 0))),
    columns: table.columns.map((each, index) =>
      columnKeys.length > 0 ? heading(each, columnKeys, at("columns", index)) : [],
    ),
    cells: table.rows.map((cells, row) => cells.slice(1).map((value, column) => cell(value, row, column))),
  };
}
