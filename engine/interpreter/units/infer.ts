// Works out the unit of a formula from the units of its names.

import { ONE, ratio, times, type Unit, unitOf } from "../../common/unit.ts";
import { printTree } from "../1-read/formula/tree.ts";
import { childrenOf, type Node, type Variable } from "../4-compile/program.ts";

export interface InferredUnit {
  unit: Unit;
  /** The unit as it is written; empty where none is declared. */
  text: string;
  /** A product of names may be an empirical formula, whose unit is not what it seems. */
  product?: boolean;
}

/** A term with no measure is a bare number, or has a bare coefficient or a fractional power: it fits any unit. */
export interface Term {
  name: string;
  measure?: InferredUnit;
}

/** `sides` are compared, `terms` are added or chosen between, and a `key` is passed to a table or a function. */
export type MismatchKind = "sides" | "terms" | "key";

/** What the unit of a formula depends on, outside the formula itself. */
export interface UnitContext {
  variable(variable: Variable): InferredUnit | undefined;
  /** The unit that a table takes for a key, where it declares none. */
  key(lookup: Lookup, index: number, passed: Term): Term;
  /** Is called for two terms that must be in one unit, and are not. */
  clash(meeting: MismatchKind, first: Required<Term>, second: Required<Term>): void;
  /** Within a table's cell. */
  keys?: readonly (InferredUnit | undefined)[];
}

type Lookup = Extract<Node, { is: "lookup" }>;

export const UNITLESS: InferredUnit = { unit: ONE, text: "" };
/** The unit that a text declares, if there is a text. */
export const declared = (text?: string): InferredUnit | undefined => (text ? { unit: unitOf(text), text } : undefined);
/** Whether two units are both known, and are not the same. */
export const differ = (a?: InferredUnit, b?: InferredUnit): boolean => !!a && !!b && ratio(a.unit, b.unit) !== 1;

/** The unit that some terms must share. After a clash there is none, so that one slip is one finding. */
function common(context: UnitContext, meeting: MismatchKind, terms: readonly Term[]): InferredUnit | undefined {
  const [first, ...rest] = terms.filter((term): term is Required<Term> => term.measure !== undefined);
  const odd = rest.find(({ measure }) => differ(measure, first?.measure));
  if (!first || !odd) return first?.measure;
  context.clash(meeting, first, odd);
  return undefined;
}

const bracketed = ({ text }: InferredUnit): string => (/^\p{L}+$/u.test(text) ? text : `(${text})`);

function product(a: InferredUnit | undefined, b: InferredUnit | undefined, power: 1 | -1): InferredUnit | undefined {
  if (!a || !b) return undefined;
  const over = power < 0 ? `${a.text || 1}/${bracketed(b)}` : a.text ? `${bracketed(a)}·${bracketed(b)}` : b.text;
  return { unit: times(a.unit, b.unit, power), text: b.text ? over : a.text, product: true };
}

function raised(base: InferredUnit | undefined, exponent: Node): InferredUnit | undefined {
  const power = Number(printTree(exponent.tree));
  if (!base || !Number.isInteger(power)) return undefined;
  return { unit: times(ONE, base.unit, power), text: base.text && `${bracketed(base)}^${power}`, product: true };
}

function call(context: UnitContext, name: string, terms: Term[]): InferredUnit | undefined {
  const expect = (term: Term | undefined, unit: string): unknown =>
    term && common(context, "key", [term, { name: `the argument of ${name}`, measure: declared(unit) }]);
  if (name === "min" || name === "max") return common(context, "terms", terms);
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

function lookUp(context: UnitContext, lookup: Lookup, terms: Term[]): InferredUnit | undefined {
  const { table, keys, cells } = lookup.table;
  const unitAt = (name: unknown): InferredUnit | undefined =>
    table.units && Object.hasOwn(table.units, String(name)) ? declared(table.units[String(name)]) : undefined;
  const passed = terms.map((term, index) => {
    if (lookup.args[index]?.type.base !== "number") return undefined;
    const own = { name: `the key ${keys[index]} of ${table.id}`, measure: unitAt(keys[index]) };
    // A parameter with no unit may be given a force by one formula, and a moment by the next.
    const open = own.measure || table.parameters?.includes(keys[index] as string);
    return common(context, "key", [term, open ? own : context.key(lookup, index, term)]);
  });
  const names = lookup.args.flatMap((arg) => (arg.is === "literal" ? [arg.value] : []));
  const named = table.column_keys ? undefined : lookup.args[table.row_keys.length];
  const column = named?.is === "literal" ? table.columns.indexOf(named.value) : -1;
  const measure = names.map(unitAt).find((each) => each) ?? declared(table.unit);
  const result = { name: `the table ${table.id}`, measure };
  for (const { node } of cells.flatMap((row) => (column < 0 ? row : row.slice(column, column + 1))))
    if (node.is !== "literal") common(context, "terms", [termOf({ ...context, keys: passed }, node), result]);
  return result.measure;
}

function measureOf(context: UnitContext, node: Node): InferredUnit | undefined {
  const terms = childrenOf(node).map((child) => termOf(context, child));
  const [first, second] = terms.map(({ measure }) => measure);
  switch (node.is) {
    case "variable": {
      // A condition under `where` has no unit, but its comparisons have.
      const measure = context.variable(node.variable);
      return node.type.base === "number" ? measure : undefined;
    }
    case "argument":
      return context.keys?.[node.index];
    case "compare":
      common(context, "sides", terms);
      return undefined;
    case "builtin":
      return call(context, node.tree.kind === "call" ? node.tree.name : "", terms);
    case "lookup":
      return lookUp(context, node, terms);
    case "fallback":
      return common(context, "terms", terms);
    case "with":
      // After the target come pairs: a name, and what replaces it.
      for (let index = 1; index < terms.length; index += 2)
        common(context, "key", [terms[index + 1], terms[index]] as Term[]);
      return first;
    case "worst":
      return terms[node.args.indexOf(node.cases[0]?.result as Node)]?.measure;
    case "interpolate": {
      const isResult = (index: number): boolean => index > 0 && index % 2 === 0;
      common(
        context,
        "sides",
        terms.filter((_, index) => !isResult(index)),
      );
      return common(
        context,
        "terms",
        terms.filter((_, index) => isResult(index)),
      );
    }
    case "calculation": {
      const { name, rule, result, takes, group } = node.call;
      const units = { ...rule.takes, ...rule.group?.takes };
      for (const [key, argument] of [...takes, ...(group?.takes ?? [])])
        if (argument.type.base === "number")
          common(context, "key", [
            termOf(context, argument),
            { name: `${key} of ${name}`, measure: declared(units[key]) },
          ]);
      return declared(rule.gives[result]);
    }
    case "aggregate":
      return node.name === "count_of" ? UNITLESS : terms[node.args.length - 1]?.measure;
    case "operator":
      if (node.operator === "*" || node.operator === "/") return product(first, second, node.operator === "*" ? 1 : -1);
      if (node.operator === "^") return raised(first, node.args[1] as Node);
      return common(context, "terms", terms);
    default:
      return undefined;
  }
}

/** Works out the unit of a node, and tells `context` of each mismatch inside it. */
export const termOf = (context: UnitContext, node: Node): Term => ({
  // Printing every node would take longer than all the rest.
  get name() {
    return printTree(node.tree);
  },
  measure: measureOf(context, node),
});
