// Formulas and conditions as a rulebook prints them: symbols where there are some, and else titles and words.
import type { Names } from "../../../engine/answers/show/index.ts";
import { type Conditions, formatValue, isRecord, type Scalar, SENSES } from "../../../engine/common/index.ts";
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import { formula, joined, type Span, spansOf, symbol, type Text } from "../render/document.ts";
import { isWords } from "../render/tex.ts";

export const inWords = (name: string): string => name.replaceAll("_", " ");

/** "CF_CV", "b_0", "x" and "fa" are printed as they are. "bulb", "on_stem" and "x_from_aft" are not. */
export const isSymbol = (name: string): boolean =>
  /^(?:\p{L}{1,2}|\p{Lu}+)[\d′]*(?:_[\p{L}\d]{1,5}|_\p{Lu}\w*)*$/u.test(name) && !isWords(name);

/** An empty symbol is one that would be ambiguous. */
export const symbolOf = (name: string, names: Names): string | undefined =>
  (names[name]?.symbol ?? (isSymbol(name) && name)) || undefined;

export const titleOf = (name: string, names: Names): string => names[name]?.title ?? inWords(name);

/** Prose, with its symbols typeset. With `names`, the name of a value or an input gives way to its title. */
export function prose(text: string | undefined, names?: Names): Text {
  const parts = (text ?? "")
    .replace(/\s+/g, " ")
    .trim()
    .split(/(\p{L}[\p{L}\d′]*(?:_[\p{L}\d]+)+)/u);
  return parts.map((part, index) => {
    if (index % 2 === 0) return part;
    if (isSymbol(part) || names?.[part]?.symbol === part) return { ...symbol(part), text: part };
    return !names ? part : { text: titleOf(part, names), style: "term" };
  });
}

export const lowered = (title: string): string => title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** The tree with what is printed in place of each name. A title stands in brackets, since it may hold "and". */
function printed(tree: Tree, names: Names): Tree {
  if (tree.kind === "literal") return typeof tree.value === "string" ? { ...tree, value: inWords(tree.value) } : tree;
  if (tree.kind === "name")
    return { kind: "name", name: symbolOf(tree.name, names) ?? `[${titleOf(tree.name, names)}]` };
  const args = tree.args.map((arg) => printed(arg, names));
  return tree.kind === "call" && isTable(tree, names)
    ? { ...tree, name: titleOf(tree.name, names), args }
    : { ...tree, args };
}

const isTable = ({ name }: { name: string }, names: Names): boolean => names[name]?.table === true;

const AGGREGATES: Readonly<Record<string, string>> = {
  max_of: "the largest ",
  min_of: "the least ",
  sum_of: "the sum of ",
};
const SIGNS = { "==": "is", "!=": "is not", "<": "<", "<=": "≤", ">": ">", ">=": "≥" };

/** A call that reads better in words than in symbols. */
function callWords({ name, args }: Extract<Tree, { kind: "call" }>, names: Names): Text | undefined {
  const [first, second, third] = args as [Tree, Tree, Tree];
  const said = (tree: Tree): Text => term(tree, names);
  const members = (filter: number): Text => [
    lowered(titleOf(printTree(first), names)),
    args[filter] && [" (where ", condition(args[filter], names), ")"],
  ];
  if (isTable({ name }, names)) return [titleOf(name, names), ", for ", joined(args.map(said), ", ", " and ")];
  if (Object.hasOwn(AGGREGATES, name)) return [AGGREGATES[name], said(second), " of the ", members(2)];
  switch (name) {
    case "at_max":
    case "at_min":
      return [
        said(third),
        " at that of the ",
        members(3),
        ` with the ${name === "at_max" ? "largest" : "least"} `,
        said(second),
      ];
    case "count_of":
      return ["the number of ", members(1)];
    case "any_of":
    case "all_of":
      return [`(for ${name === "any_of" ? "any" : "each"} of the `, members(2), ": ", condition(second, names), ")"];
    case "if_applicable":
      return [said(first), ", or ", said(second), " where that does not apply"];
    case "with":
      return [said(first), ", with ", said(second), " taken as ", said(third)];
    default:
      return undefined;
  }
}

/** What a formula gives. */
export function term(tree: Tree, names: Names): Text {
  if (tree.kind === "literal")
    return typeof tree.value === "number" ? formula(tree) : prose(formatValue(tree.value), {});
  if (tree.kind === "name" && !symbolOf(tree.name, names))
    return spansOf(prose(titleOf(tree.name, names))).map((span): Span => ({ ...span, style: "term" }));
  return (tree.kind === "call" && callWords(tree, names)) || formula(printed(tree, names));
}

const TESTS = ["given", "one_of", "has", "any_of", "all_of"];
const isLogic = (tree: Tree): boolean => tree.kind === "operator" && ["and", "or"].includes(tree.operator);

export const isCondition = (tree: Tree): boolean =>
  tree.kind === "compare" ||
  isLogic(tree) ||
  (tree.kind === "operator" && tree.operator === "not") ||
  (tree.kind === "call" && TESTS.includes(tree.name));

/** A formula that is true or false, as a clause of a sentence. */
export function condition(tree: Tree, names: Names, denied = false): Text {
  const not = denied ? "not " : "";
  const terms = "args" in tree ? tree.args.map((arg) => term(arg, names)) : [];
  const [subject, ...others] = terms;
  if (tree.kind === "call" && tree.name === "given") return [subject, ` ${not}given`];
  if (tree.kind === "call" && tree.name === "one_of") return [subject, ` is ${not}`, joined(others, ", ", " or ")];
  if (tree.kind === "call" && tree.name === "has") return [subject, denied ? " lacks " : " includes ", others];
  if (tree.kind === "operator" && tree.operator === "not") return condition(tree.args[0] as Tree, names, !denied);
  if (denied)
    return isLogic(tree) || tree.kind === "compare"
      ? ["not (", condition(tree, names), ")"]
      : ["not ", term(tree, names)];
  if (tree.kind === "operator" && isLogic(tree)) {
    const isOther = (arg: Tree): boolean => isLogic(arg) && arg.kind === "operator" && arg.operator !== tree.operator;
    const parts = tree.args.map((arg) => (isOther(arg) ? ["(", condition(arg, names), ")"] : condition(arg, names)));
    return joined(parts, ` ${tree.operator} `);
  }
  if (tree.kind !== "compare" || spansOf(terms).every(({ math }) => math)) return term(tree, names);
  return [subject, tree.operators.map((operator, index) => [` ${SIGNS[operator]} `, others[index]])];
}

/** The conditions of `applies` as the formula that says the same. */
export function treeOf(conditions: Conditions): Tree {
  const all = (operator: "and" | "or", trees: Tree[]): Tree =>
    trees.reduce((a, b) => ({ kind: "operator", operator, args: [a, b] }));
  const not = (tree: Tree): Tree => ({ kind: "operator", operator: "not", args: [tree] });
  const trees = Object.entries(conditions).flatMap(([name, wanted]): Tree[] => {
    if (name === "all" || name === "any")
      return [all(name === "all" ? "and" : "or", (wanted as Conditions[]).map(treeOf))];
    const fact: Tree = { kind: "name", name };
    const literals = (values: unknown): Tree[] =>
      [values].flat().map((value) => ({ kind: "literal", value: value as Scalar }));
    const among = (values: unknown): Tree =>
      typeof values === "boolean"
        ? values
          ? fact
          : not(fact)
        : { kind: "call", name: "one_of", args: [fact, ...literals(values)] };
    if (!isRecord(wanted)) return [among(wanted)];
    return Object.entries(wanted).map(([test, values]): Tree => {
      if (test === "not") return not(among(values));
      if (test === "has")
        return all(
          "or",
          literals(values).map((each) => ({ kind: "call", name: "has", args: [fact, each] })),
        );
      return { kind: "compare", operators: [SENSES[test as keyof typeof SENSES]], args: [fact, ...literals(values)] };
    });
  });
  return trees.length > 0 ? all("and", trees) : { kind: "literal", value: true };
}
