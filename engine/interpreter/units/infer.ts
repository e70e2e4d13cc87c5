// The unit of a formula, from those of its names.

import { printTree } from "../1-read/formula/tree.ts";
import { childrenOf, type Node, type Variable } from "../4-compile/program.ts";
import { ONE, ratio, times, type Unit, unitOf } from "./unit.ts";

export interface Measure {
  unit: Unit;
  /** The unit as it is written; empty where none is declared. */
  text: string;
  /** A product of names may be an empirical formula, whose unit is not what it seems. */
  product?: boolean;
}

/** A term with no measure is a bare number, or has a bare coefficient or a fractional power: it fits any unit. */
export interface Term {
  name: string;
  measure?: Measure;
}

/** `sides` are compared, `terms` are added or chosen between, and a `key` is passed to a table or a function. */
export type Meeting = "sides" | "terms" | "key";

export interface Surroundings {
  variable(variable: Variable): Measure | undefined;
  /** The unit that a table takes for a key, where it declares none. */
  key(lookup: Lookup, index: number, passed: Term): Term;
  /** Hears of two terms that must be in one unit, and are not. */
  clash(meeting: Meeting, first: Required<Term>, second: Required<Term>): void;
  /** Within a table's cell. */
  keys?: readonly (Measure | undefined)[];
}

type Lookup = Extract<Node, { is: "lookup" }>;

export const UNITLESS: Measure = { unit: ONE, text: "" };
export const declared = (text?: string): Measure | undefined => (text ? { unit: unitOf(text), text } : undefined);
export const differ = (a?: Measure, b?: Measure): boolean => !!a && !!b && ratio(a.unit, b.unit) !== 1;

/** The one unit of terms that meet. After a clash there is none, so that one slip is one finding. */
function common(around: Surroundings, meeting: Meeting, terms: readonly Term[]): Measure | undefined {
  const [first, ...rest] = terms.filter((term): term is Required<Term> => term.measure !== undefined);
  const odd = rest.find(({ measure }) => differ(measure, first?.measure));
  if (!first || !odd) return first?.measure;
  around.clash(meeting, first, odd);
  return undefined;
}

const bracketed = ({ text }: Measure): string => (/^\p{L}+$/u.test(text) ? text : `(${text})`);

function product(a: Measure | undefined, b: Measure | undefined, power: 1 | -1): Measure | undefined {
  if (!a || !b) return undefined;
  const over = power < 0 ? `${a.text || 1}/${bracketed(b)}` : a.text ? `${bracketed(a)}·${bracketed(b)}` : b.text;
  return { unit: times(a.unit, b.unit, power), text: b.text ? over : a.text, product: true };
}

function raised(base: Measure | undefined, exponent: Node): Measure | undefined {
  const power = Number(printTree(exponent.tree));
  if (!base || !Number.isInteger(power)) return undefined;
  return { unit: times(ONE, base.unit, power), text: base.text && `${bracketed(base)}^${power}`, product: true };
}

function call(around: Surroundings, name: string, terms: Term[]): Measure | undefined {
  const expect = (term: Term | undefined, unit: string): unknown =>
    term && common(around, "key", [term, { name: `the argument of ${name}`, measure: declared(unit) }]);
  if (name === "min" || name === "max") return common(around, "terms", terms);
  if (["abs", "floor", "ceil", "round"].includes(name)) return terms[0]?.measure;
  if (["asin", "acos", "atan"].includes(name)) {
    expect(terms[0], "1");
    return declared("deg");
  }
  if (["sin", "cos", "tan"].includes(name)) {
    expect(terms[0], "deg");
    return UNITLESS;
  }
  if (name === "add_years") expect(terms[1]?.measure?.text ? terms[1] : undefined, "year");
  return name === "days_between" ? declared("days") : undefined;
}

function lookUp(around: Surroundings, lookup: Lookup, terms: Term[]): Measure | undefined {
  const { table, keys, cells } = lookup.table;
  const unitAt = (name: unknown): Measure | undefined =>
    table.units && Object.hasOwn(table.units, String(name)) ? declared(table.units[String(name)]) : undefined;
  const passed = terms.map((term, index) => {
    if (lookup.args[index]?.type.base !== "number") return undefined;
    const own = { name: `the key ${keys[index]} of ${table.id}`, measure: unitAt(keys[index]) };
    // A parameter with no unit may be given a force by one formula, and a moment by the next.
    const open = own.measure || table.parameters?.includes(keys[index] as string);
    return common(around, "key", [term, open ? own : around.key(lookup, index, term)]);
  });
  const names = lookup.args.flatMap((arg) => (arg.is === "literal" ? [arg.value] : []));
  const named = table.column_keys ? undefined : lookup.args[table.row_keys.length];
  const column = named?.is === "literal" ? table.columns.indexOf(named.value) : -1;
  const measure = names.map(unitAt).find((each) => each) ?? declared(table.unit);
  const result = { name: `the table ${table.id}`, measure };
  for (const { node } of cells.flatMap((row) => (column < 0 ? row : row.slice(column, column + 1))))
    if (node.is !== "literal") common(around, "terms", [termOf({ ...around, keys: passed }, node), result]);
  return result.measure;
}

function measureOf(around: Surroundings, node: Node): Measure | undefined {
  const terms = childrenOf(node).map((child) => termOf(around, child));
  const [first, second] = terms.map(({ measure }) => measure);
  switch (node.is) {
    case "variable": {
      // A condition under `where` has no unit, but its comparisons have.
      const measure = around.variable(node.variable);
      return node.type.base === "number" ? measure : undefined;
    }
    case "argument":
      return around.keys?.[node.index];
    case "compare":
      common(around, "sides", terms);
      return undefined;
    case "builtin":
      return call(around, node.tree.kind === "call" ? node.tree.name : "", terms);
    case "lookup":
      return lookUp(around, node, terms);
    case "fallback":
      return common(around, "terms", terms);
    case "with":
      // After the target come pairs: a name, and what replaces it.
      for (let index = 1; index < terms.length; index += 2)
        common(around, "key", [terms[index + 1], terms[index]] as Term[]);
      return first;
    case "worst":
      return terms[node.args.indexOf(node.cases[0]?.result as Node)]?.measure;
    case "interpolate": {
      const isResult = (index: number): boolean => index > 0 && index % 2 === 0;
      common(
        around,
        "sides",
        terms.filter((_, index) => !isResult(index)),
      );
      return common(
        around,
        "terms",
        terms.filter((_, index) => isResult(index)),
      );
    }
    case "aggregate":
      return node.name === "count_of" ? UNITLESS : terms[node.args.length - 1]?.measure;
    case "operator":
      if (node.operator === "*" || node.operator === "/") return product(first, second, node.operator === "*" ? 1 : -1);
      if (node.operator === "^") return raised(first, node.args[1] as Node);
      return common(around, "terms", terms);
    default:
      return undefined;
  }
}

export const termOf = (around: Surroundings, node: Node): Term => ({
  // Printing every node would take longer than all the rest.
  get name() {
    return printTree(node.tree);
  },
  measure: measureOf(around, node),
});
