// Formulas and conditions as a rulebook prints them: symbols where there are some, and else titles and words.
import { type Conditions, formatValue, isRecord, type Scalar, SENSES } from "../../../engine/common/index.ts";
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import type { PrintedNames as Names } from "../../publication/index.ts";
import { formula, joined, type Span, spansOf, symbol, type Text } from "../render/document.ts";
import { isWords } from "../render/tex.ts";
import { plainText } from "../writers/text.ts";
import { truthWords } from "./truth.ts";

/** A name with spaces in place of its underscores. */
export const inWords = (name: string): string => name.replaceAll("_", " ");

/** Whether a name is a symbol. "CF_CV", "b_0", "x" and "fa" are printed as they are. "bulb", "on_stem" and "x_from_aft" are not. */
export const isSymbol = (name: string): boolean =>
  /^(?:\p{L}{1,2}|\p{Lu}+)[\d′]*(?:_[\p{L}\d]{1,5}|_\p{Lu}\w*)*$/u.test(name) && !isWords(name);

/** The symbol of a name, if it has one. An empty symbol in `names` marks one that would be ambiguous. */
export const symbolOf = (name: string, names: Names): string | undefined =>
  (names[name]?.symbol ?? (isSymbol(name) && name)) || undefined;

/** The title of a name, or else the name in words. */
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

const PROPER_NAMES = /^(?:Arctic|Baltic|Charpy|Polar Code|Young)\b/;

/** A title without its first capital, unless it starts with an abbreviation or a symbol. */
export const lowered = (title: string): string =>
  PROPER_NAMES.test(title) ? title : title.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

/** The tree with what is printed in place of each name. A title stands in brackets, since it may hold "and". */
function printed(tree: Tree, names: Names): Tree {
  if (tree.kind === "literal") return typeof tree.value === "string" ? { ...tree, value: inWords(tree.value) } : tree;
  if (tree.kind === "name")
    return { kind: "name", name: symbolOf(tree.name, names) ?? `[${lowered(titleOf(tree.name, names))}]` };
  if (tree.kind === "operator" && tree.operator === "if")
    return { kind: "name", name: `[${plainText(term(tree, names)).slice(1, -1)}]` };
  const inSentence = tree.kind === "call" && callWords(tree, names);
  if (inSentence) return { kind: "name", name: `[${plainText(inSentence)}]` };
  return { ...tree, args: tree.args.map((arg) => printed(arg, names)) };
}

type Call = Extract<Tree, { kind: "call" }>;

/** Whether a node reads a table. */
export const isTable = (tree: Tree, names: Names): tree is Call =>
  tree.kind === "call" && names[tree.name]?.table === true;

const labelOf = ({ name }: Call, heading: Scalar, names: Names): string =>
  new Map(Object.entries(names[name]?.labels ?? {})).get(String(heading)) ?? String(heading);

/** The symbol at the head of the row or column that a lookup reads, if there is one. */
export function columnSymbol(lookup: Call, names: Names): string | undefined {
  const headings = [
    names[lookup.name]?.column,
    ...lookup.args.map((arg) => (arg.kind === "literal" ? arg.value : undefined)),
  ];
  return headings.flatMap((each) => (typeof each === "string" ? labelOf(lookup, each, names) : [])).find(isSymbol);
}

/**
 * "Tab 10, for transversely framed plating and s". `table` replaces the table's number. The row or column that is
 * headed by the symbol `own` need not be named, and neither need the keys that the table's own headings name.
 */
export function lookupWords(lookup: Call, names: Names, table: Text = titleOf(lookup.name, names), own?: string): Text {
  const keys = lookup.args.flatMap((arg): Text[] => {
    if (arg.kind === "name" && !symbolOf(arg.name, names)) return [];
    if (arg.kind !== "literal" || typeof arg.value !== "string") return [term(arg, names)];
    const label = labelOf(lookup, arg.value, names);
    return label.replace(/, in .*/, "") === own ? [] : [prose(label, {})];
  });
  return [table, keys.length > 0 && [", for ", joined(keys, ", ", " and ")]];
}

const AGGREGATES: Readonly<Record<string, string>> = {
  max_of: "the largest ",
  min_of: "the least ",
  sum_of: "the sum of ",
};
const OPPOSITES = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;
const SIGNS = { "==": "is", "!=": "is not", "<": "<", "<=": "≤", ">": ">", ">=": "≥" };

const ARTICLE = "the ";
const withoutArticle = (text: Text): Text => spansOf(text).filter((span, index) => index > 0 || span.text !== ARTICLE);

/** The title of a name in a sentence. */
function titleTerm(name: string, names: Names): Text {
  const title = lowered(titleOf(name, names));
  const needsArticle = names[name]?.title !== undefined && !/^(?:the|an?|where|how|whether)\b/.test(title);
  return [needsArticle && ARTICLE, spansOf(prose(title)).map((span): Span => ({ ...span, style: "term" }))];
}

/** A call that reads better in words than in symbols. */
function callWords(call: Call, names: Names): Text | undefined {
  const { name, args } = call;
  const [first, second, third] = args as [Tree, Tree, Tree];
  const said = (tree: Tree): Text => term(tree, names);
  const members = (filter: number): Text => [
    lowered(titleOf(printTree(first), names)),
    args[filter] && [" (where ", condition(args[filter], names), ")"],
  ];
  if (names[name]?.table) return ["the value in ", lookupWords(call, names)];
  if (Object.hasOwn(AGGREGATES, name)) return [AGGREGATES[name], withoutArticle(said(second)), " of the ", members(2)];
  switch (name) {
    case "at_max":
    case "at_min":
      return [
        said(third),
        " at that of the ",
        members(3),
        ` with the ${name === "at_max" ? "largest" : "least"} `,
        withoutArticle(said(second)),
      ];
    case "count_of":
      return ["the number of ", members(1)];
    case "any_of":
    case "all_of":
      return [`(for ${name === "any_of" ? "any" : "each"} of the `, members(2), ": ", condition(second, names), ")"];
    case "if_applicable":
      return [said(first), ", or ", said(second), " where that does not apply"];
    case "interpolate": {
      const points = args
        .slice(1)
        .flatMap((at, index, rest) => (index % 2 === 0 ? [[said(rest[index + 1] as Tree), " at ", said(at)]] : []));
      return ["the value interpolated linearly on ", said(first), " between ", joined(points, ", ", " and ")];
    }
    case "worst":
      return ["the greatest ", withoutArticle(said(first)), " of all load cases"];
    case "at_worst":
      return [said(second), " in the load case with the greatest ", withoutArticle(said(first))];
    case "with":
      return [said(first), ", with ", said(second), " taken as ", said(third)];
    default:
      // A calculation that the vocabulary declares, such as beam_model("moment").
      return first?.kind === "literal" && typeof first.value === "string" && !second
        ? `the ${first.value} from the ${inWords(name)}`
        : undefined;
  }
}

/** What a formula gives: typeset where that reads well, and otherwise in words. */
export function term(tree: Tree, names: Names): Text {
  if (tree.kind === "literal")
    return typeof tree.value === "number" ? formula(tree) : prose(formatValue(tree.value), {});
  if (tree.kind === "name" && !symbolOf(tree.name, names)) return titleTerm(tree.name, names);
  if (tree.kind === "operator" && tree.operator === "if") {
    const [test, yes, no] = tree.args as [Tree, Tree, Tree];
    return ["(", term(yes, names), " if ", condition(test, names), ", otherwise ", term(no, names), ")"];
  }
  if (tree.kind === "call" && ["given", "one_of", "has"].includes(tree.name))
    return ["whether ", condition(tree, names)];
  return (tree.kind === "call" && callWords(tree, names)) || formula(printed(tree, names));
}

const TESTS = ["given", "one_of", "has", "any_of", "all_of"];
const isLogic = (tree: Tree): boolean => tree.kind === "operator" && ["and", "or"].includes(tree.operator);

/** Whether a formula is a comparison or another test. */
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
  if (tree.kind === "call" && tree.name === "given") return [subject, ` is ${not}given`];
  if (tree.kind === "call" && tree.name === "one_of") return [subject, ` is ${not}`, joined(others, ", ", " or ")];
  if (tree.kind === "call" && tree.name === "has") return [subject, denied ? " lacks " : " includes ", others];
  if (tree.kind === "operator" && tree.operator === "not") return condition(tree.args[0] as Tree, names, !denied);
  if (tree.kind === "call" && tree.name === "known")
    return [joined(terms, ", ", " and "), denied ? " cannot be found" : " can be found"];
  if (tree.kind === "name") {
    const title = titleOf(tree.name, names);
    const statement = truthWords(names[tree.name] ?? {}, lowered(title), denied);
    return statement ? prose(statement) : ["“", prose(title), denied ? "” does not apply" : "” applies"];
  }
  if (tree.kind === "operator" && isLogic(tree)) {
    const isOther = (arg: Tree): boolean => isLogic(arg) && arg.kind === "operator" && arg.operator !== tree.operator;
    const parts = tree.args.map((arg) =>
      isOther(arg) ? ["(", condition(arg, names, denied), ")"] : condition(arg, names, denied),
    );
    return joined(parts, (tree.operator === "and") === denied ? " or " : " and ");
  }
  if (tree.kind === "operator" && tree.operator === "if") {
    const [test, yes, no] = tree.args as [Tree, Tree, Tree];
    return [
      "(",
      condition(yes, names, denied),
      " where ",
      condition(test, names),
      ", and elsewhere ",
      condition(no, names, denied),
      ")",
    ];
  }
  const [operator, second] = tree.kind === "compare" ? tree.operators : [];
  if (denied && tree.kind === "compare" && operator && !second)
    return condition({ ...tree, operators: [OPPOSITES[operator]] }, names);
  if (denied) return ["it is not so that ", condition(tree, names)];
  if (tree.kind !== "compare") return term(tree, names);
  if (spansOf(terms).every(({ math }) => math)) {
    const typeset = formula(printed(tree, names));
    return {
      ...typeset,
      text: plainText(typeset).replaceAll("==", "=").replaceAll("!=", "≠").replaceAll("<=", "≤").replaceAll(">=", "≥"),
    };
  }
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
