// From a `Tree` to a `Node`: finds what each name and function means, and checks the types.

import { didYouMean, Fault } from "../../common/problems.ts";
import { AGGREGATES, type Aggregate, BUILTINS } from "../1-read/formula/functions.ts";
import { printTree, type Tree } from "../1-read/formula/tree.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import { resolveCalculation } from "./calculation.ts";
import { findHeading } from "./headings.ts";
import { overridesOf, resolveWorst } from "./load-cases.ts";
import type { Names } from "./names.ts";
import type { CompiledTable, Node, Type } from "./program.ts";
import { ANY, BOOLEAN, expectChoice, expectType, isDated, NUMBER, typeOfScalar, unite } from "./types.ts";

type TreeOf<K extends Tree["kind"]> = Extract<Tree, { kind: K }>;

function expectCount(tree: TreeOf<"call">, fits: boolean, form: string): void {
  if (!fits)
    throw new Fault(
      "wrong-arguments",
      `${tree.name} is given ${tree.args.length} arguments. Write ${tree.name}(${form}).`,
    );
}

function checkChoices(nodes: readonly Node[]): void {
  const subject = nodes.find((node) => node.is !== "literal");
  for (const node of nodes)
    if (subject && node.is === "literal") expectChoice(node.value, subject.type, printTree(subject.tree));
}

function resolveOperator(tree: TreeOf<"operator">, args: Node[]): Node {
  const { operator } = tree;
  if (operator === "if") {
    expectType(args[0] as Node, "boolean");
    return { is: "operator", operator, args, tree, type: unite(args.slice(1).map(({ type }) => type)) };
  }
  const type = operator === "and" || operator === "or" || operator === "not" ? BOOLEAN : NUMBER;
  for (const arg of args) expectType(arg, type.base);
  return { is: "operator", operator, args, tree, type };
}

function resolveCompare(tree: TreeOf<"compare">, args: Node[]): Node {
  const ordered = tree.operators.some((operator) => operator !== "==" && operator !== "!=");
  if (args.some(({ type }) => type.base === "date") || (ordered && args.every(({ type }) => isDated(type))))
    for (const arg of args) expectType(arg, "date");
  else {
    if (ordered || unite(args.map(({ type }) => type)).base === "list")
      for (const arg of args) expectType(arg, "number");
    checkChoices(args);
  }
  return { is: "compare", operators: tree.operators, args, tree, type: BOOLEAN };
}

function listNamed(tree: Tree | undefined, { vocabulary }: Names): Kind | undefined {
  return tree?.kind === "name" ? vocabulary.lists.get(tree.name) : undefined;
}

function resolveAggregate(tree: TreeOf<"call">, name: Aggregate, names: Names): Node {
  const takes = AGGREGATES[name];
  const [list, ...rest] = tree.args;
  const kind = listNamed(list, names);
  if (!kind)
    throw new Fault(
      "unknown-name",
      `${name} starts with the name of a list: ${[...names.vocabulary.lists.keys()].join(", ")}.`,
    );
  expectCount(
    tree,
    rest.length >= takes.length && rest.length <= takes.length + 2,
    ["list", ...takes, "optional filter", "optional key"].join(", "),
  );
  const [keyTree] = rest.splice(takes.length + 1);
  const key = keyTree && { own: resolve(keyTree, names), each: resolve(keyTree, names.inside(kind)) };
  const nodes = rest.map((arg, index) => expectType(resolve(arg, names.inside(kind)), takes[index] ?? "boolean"));
  const type = name.startsWith("at_") ? (nodes[1]?.type ?? ANY) : takes[0] === "boolean" ? BOOLEAN : NUMBER;
  const [args, filter] = [nodes.slice(0, takes.length), nodes[takes.length]];
  return { is: "aggregate", name, kind, args, filter, key, tree, type, cacheIndex: -1 };
}

function resolveGiven(tree: TreeOf<"call">, names: Names): Node {
  const [arg] = tree.args;
  expectCount(tree, tree.args.length === 1, "input");
  const kind = listNamed(arg, names);
  if (kind) return { is: "listed", kind, tree, type: BOOLEAN };
  const node = resolve(arg as Tree, names);
  if (node.is === "variable" && node.variable.is === "input")
    return { is: "given", variable: node.variable, via: node.via, stated: names.stated === true, tree, type: BOOLEAN };
  throw new Fault(
    "wrong-arguments",
    `${printTree(node.tree)} is not an input. Give "given" the name of an input or a list.`,
  );
}

function resolveLookup(tree: TreeOf<"call">, table: CompiledTable, args: Node[], names: Names): Node {
  expectCount(tree, args.length === table.keys.length, table.keys.join(", "));
  const offset = table.table.row_keys.length;
  const keyCount = offset + (table.columns[0]?.length ?? 0);
  args.forEach((arg, index) => {
    const parts =
      index < offset ? table.rows.map((row) => row[index]) : table.columns.map((column) => column[index - offset]);
    if (index >= keyCount || parts.some((part) => part?.is === "range") || (index === 0 && table.table.interpolate)) {
      expectType(arg, index >= keyCount ? "any" : "number");
    } else if (arg.is === "literal" && parts.every((part) => part?.is === "choices")) {
      expectChoice(
        arg.value,
        { base: "text", choices: [...new Set(parts.flatMap((part) => part.choices))] },
        `${table.keys[index]} of ${tree.name}`,
      );
    }
  });
  const named = args.slice(offset, keyCount).flatMap((arg) => (arg.is === "literal" ? [arg.value] : []));
  const column = named.length === keyCount - offset ? findHeading(table.columns, named, 0) : -1;
  const cells = table.cells.flatMap((row) => (column < 0 ? row : row.slice(column, column + 1)));
  // A cell's formula is typed only here, where its arguments are known.
  const find = (name: TreeOf<"name">): Node => {
    const index = table.keys.indexOf(name.name);
    return { is: "argument", index, tree: name, type: { base: args[index]?.type.base ?? "any" } };
  };
  const typeOf = (node: Node): Type =>
    node.is === "literal" || node.is === "noValue" ? node.type : resolve(node.tree, { ...names, find }).type;
  const type = unite(cells.map(({ node }) => typeOf(node)));
  const lookup: Node = { is: "lookup", table, args, place: names.place, tree, type };
  return table.table.interpolate ? expectType(lookup, "number") : lookup;
}

function resolveWith(tree: TreeOf<"call">, args: Node[], names: Names): Node {
  expectCount(tree, args.length === 3, "value, name, replacement");
  const [target, overridden, replacement] = args as [Node, Node, Node];
  if (target.is !== "variable" || overridden.is !== "variable" || target.variable.kind !== overridden.variable.kind) {
    throw new Fault(
      "wrong-arguments",
      '"with" starts with two names of one subject: the value, and what to replace in it.',
    );
  }
  expectType(replacement, overridden.type.base);
  checkChoices([overridden, replacement]);
  const all = [...args, ...overridesOf(overridden.variable, names)];
  return { is: "with", target: target.variable, overridden: overridden.variable, args: all, tree, type: target.type };
}

function resolveOverCases(tree: TreeOf<"call">, args: Node[], names: Names): Node {
  const takes = tree.name === "worst" ? ["value"] : ["value to compare", "value to give"];
  expectCount(tree, args.length === takes.length, takes.join(", "));
  return resolveWorst(tree, args, names);
}

function resolveInterpolate(tree: TreeOf<"call">, args: Node[]): Node {
  expectCount(tree, args.length >= 5 && args.length % 2 === 1, "x, x1, y1, x2, y2, …");
  return { is: "interpolate", args: args.map((arg) => expectType(arg, "number")), tree, type: NUMBER };
}

function resolveFallback(tree: TreeOf<"call">, args: Node[]): Node {
  expectCount(tree, args.length === 2, "value, fallback");
  return { is: "fallback", args, tree, type: unite(args.map(({ type }) => type)) };
}

/** Functions that may leave an argument unevaluated. */
const LAZY = new Map<string, typeof resolveWith>([
  ["interpolate", resolveInterpolate],
  ["if_applicable", resolveFallback],
  ["with", resolveWith],
  ["worst", resolveOverCases],
  ["at_worst", resolveOverCases],
]);

function resolveCall(tree: TreeOf<"call">, names: Names): Node {
  const { name } = tree;
  if (Object.hasOwn(AGGREGATES, name)) return resolveAggregate(tree, name as Aggregate, names);
  if (name === "given") return resolveGiven(tree, names);
  const table = names.table(name);
  const calculation = names.vocabulary.calculations.get(name);
  if (calculation && names.caller && !table) return resolveCalculation(tree, calculation, names);
  const builtin = BUILTINS.get(name);
  const lazy = LAZY.get(name);
  if (!table && !builtin && !lazy) {
    const known = [...names.tableNames(), ...BUILTINS.keys(), ...Object.keys(AGGREGATES), ...LAZY.keys(), "given"];
    throw new Fault(
      "unknown-name",
      `unknown table or function "${name}".${didYouMean(name, known) || ' To multiply, write "*".'}`,
      name,
    );
  }
  const args = tree.args.map((arg) => resolve(arg, names));
  if (table) return resolveLookup(tree, table, args, names);
  if (!builtin) return (lazy as typeof resolveWith)(tree, args, names);
  const { takes, variadic, optional, gives } = builtin;
  expectCount(
    tree,
    variadic
      ? args.length >= takes.length
      : args.length === takes.length || (!!optional && args.length === takes.length - 1),
    takes.join(", ") + (variadic ? ", …" : ""),
  );
  for (const [index, arg] of args.entries()) expectType(arg, takes[Math.min(index, takes.length - 1)] ?? "any");
  if (takes.includes("text")) checkChoices(args);
  return { is: "builtin", builtin, args, tree, type: { base: gives } };
}

/** Takes a parsed formula and the names that it can see, and returns its node. Throws a `Fault` for any error in it. */
export function resolve(tree: Tree, names: Names): Node {
  switch (tree.kind) {
    case "literal":
      return { is: "literal", value: tree.value, tree, type: typeOfScalar(tree.value) };
    case "name":
      return tree.name === "pi" ? { is: "literal", value: Math.PI, tree, type: NUMBER } : names.find(tree);
    case "operator":
      return resolveOperator(
        tree,
        tree.args.map((arg) => resolve(arg, names)),
      );
    case "compare":
      return resolveCompare(
        tree,
        tree.args.map((arg) => resolve(arg, names)),
      );
    case "call":
      return resolveCall(tree, names);
  }
}
