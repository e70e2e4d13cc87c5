// Rewrites a formula so that it reads like a printed one: without the parts that only handle missing inputs.
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";

/** A tree and all the trees inside it, outermost first. */
export const nodesOf = (tree: Tree): Tree[] => [tree, ...("args" in tree ? tree.args.flatMap(nodesOf) : [])];

/** The names in a tree, with repeats. */
export const namesOf = (tree: Tree): string[] =>
  nodesOf(tree).flatMap((node) => (node.kind === "name" ? node.name : []));

/** A copy of the tree in which `replace` has been applied to each node, innermost first. */
export const rewritten = (tree: Tree, replace: (node: Tree) => Tree | undefined): Tree => {
  const copy = "args" in tree ? { ...tree, args: tree.args.map((arg) => rewritten(arg, replace)) } : tree;
  return replace(copy) ?? copy;
};

/** The arguments of a node that is this operator or a call of this function, or else undefined. */
export function argumentsOf(tree: Tree | undefined, name: string): [Tree, Tree, Tree] | undefined {
  const own = tree?.kind === "operator" ? tree.operator : tree?.kind === "call" ? tree.name : undefined;
  return own === name ? ((tree as { args: Tree[] }).args as [Tree, Tree, Tree]) : undefined;
}

/** The parts of "a and b and c", or of the same with "or". */
export function partsOf(tree: Tree, operator: "and" | "or"): Tree[] {
  return argumentsOf(tree, operator)?.flatMap((arg) => partsOf(arg, operator)) ?? [tree];
}

/** The parts joined by "and" or "or". Undefined if there are none. */
export const joinedBy = (operator: "and" | "or", parts: readonly Tree[]): Tree | undefined =>
  parts.length > 0 ? parts.reduce((a, b) => ({ kind: "operator", operator, args: [a, b] })) : undefined;

/** "given(L) and L > 150" says no more to a reader than "L > 150". The same holds for "not given(L) or L > 150". */
function withoutPresenceTests(tree: Tree, operator: "and" | "or"): Tree | undefined {
  if (!argumentsOf(tree, operator)) return undefined;
  const parts = partsOf(tree, operator);
  const isNeedless = (part: Tree): boolean => {
    const [input] = argumentsOf(operator === "and" ? part : argumentsOf(part, "not")?.[0], "given") ?? [];
    const tests = (other: Tree): boolean =>
      !argumentsOf(other, "given") && namesOf(other).includes(printTree(input as Tree));
    return input !== undefined && parts.some((other) => other !== part && tests(other));
  };
  return joinedBy(
    operator,
    parts.filter((part) => !isNeedless(part)),
  );
}

/** The tree without the tests and fallbacks that only deal with an input or a value that is not there. */
export function withoutInputHandling(root: Tree): Tree {
  return rewritten(root, (tree) => {
    const [test, yes, no] = argumentsOf(tree, "if") ?? [];
    const [input] = argumentsOf(test, "given") ?? [];
    const isZero = (part?: Tree): boolean => part?.kind === "literal" && part.value === 0;
    if (input && yes && printTree(input) === printTree(yes) && isZero(no)) return yes;
    const [value, fallback] = argumentsOf(tree, "if_applicable") ?? [];
    if (isZero(fallback)) return value;
    const asksForInputs = argumentsOf(tree, "and")?.findIndex((part) => argumentsOf(part, "known")) ?? -1;
    if (asksForInputs >= 0) return argumentsOf(tree, "and")?.[1 - asksForInputs];
    return withoutPresenceTests(tree, "and") ?? withoutPresenceTests(tree, "or");
  });
}
