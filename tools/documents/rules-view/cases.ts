// Prepares a value or a check for printing: its formulas as trees, a line for each case, and its intermediate results.
import type { Body, CheckRule, Clause, Formula, LocalValue, ValueRule } from "../../../engine/common/index.ts";
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import type { PrintedNames } from "../../publication/index.ts";
import { parseForPrint } from "../render/digits.ts";
import { columnSymbol, isTable, symbolOf } from "./phrases.ts";
import { argumentsOf, joinedBy, namesOf, nodesOf, rewritten, withoutInputHandling } from "./plain-trees.ts";

export type Rule = ValueRule | CheckRule;

export interface Case {
  /** Undefined if the case gives a status, which `body` then has. */
  gives?: Tree;
  body: Body & { when?: Formula };
  only?: Tree;
}

/** A formula with more choices than this inside it stays on one line. */
const MOST_CHOICES = 2;

/** A choice inside a formula reads as two cases. The first case that holds applies, so the second needs no condition. */
function splitChoices(each: Case): Case[] {
  const { gives, body, only } = each;
  const choices = gives ? nodesOf(gives).filter((node) => argumentsOf(node, "if")) : [];
  const [choice] = choices;
  // A choice inside a function over a list is made for each member, and cannot be moved out of it.
  const isInList =
    gives &&
    nodesOf(gives).some((node) => node.kind === "call" && /_of$|^at_|^with$/.test(node.name) && node.name !== "one_of");
  if (!gives || !choice || (choice !== gives && (choices.length > MOST_CHOICES || isInList))) return [each];
  const [test, yes, no] = argumentsOf(choice, "if") as [Tree, Tree, Tree];
  const taking = (branch: Tree, tree: Tree): Tree =>
    tree === choice ? branch : "args" in tree ? { ...tree, args: tree.args.map((arg) => taking(branch, arg)) } : tree;
  return [
    ...splitChoices({ gives: taking(yes, gives), body: {}, only: joinedBy("and", only ? [only, test] : [test]) }),
    ...splitChoices({ gives: taking(no, gives), body, only }),
  ];
}

const asValue = (value: Formula | LocalValue): LocalValue => (typeof value === "object" ? value : { formula: value });

/** Reads the formulas of one value or check. */
export class RuleReader {
  /** The names of the rule. It gains a symbol for each table that is read in the middle of a formula. */
  readonly names: PrintedNames;
  private readonly locals: Map<string, LocalValue>;
  private readonly lookups = new Map<string, Tree>();
  private readonly clause?: Pick<Clause, "values">;

  /** With a `clause`, the formulas are simplified for a reader. Without one, they stay as the data has them. */
  constructor(rule: Rule, names: PrintedNames, clause?: Pick<Clause, "values">) {
    this.names = { ...names };
    this.locals = new Map(Object.entries(rule.where ?? {}).map(([name, value]) => [name, asValue(value)]));
    this.clause = clause;
  }

  /** The tree to print for a formula. */
  tree(formula: Formula): Tree {
    return this.simplified(parseForPrint(formula));
  }

  /** The tree to print for a tree. */
  simplified(tree: Tree): Tree {
    return this.clause ? withoutInputHandling(this.withHelpers(tree, [])) : tree;
  }

  /** The cases of a value, or of an intermediate result. */
  cases(value: LocalValue): Case[] {
    const bodies: Case["body"][] = value.cases ?? [{ ...value, note: undefined, assume: undefined }];
    const parse = (text: Formula | undefined): Tree | undefined => (text === undefined ? undefined : this.tree(text));
    const all = bodies
      .flatMap((body) => splitChoices({ gives: parse(body.formula), body, only: parse(body.when) }))
      .map((each) => ({ ...each, gives: each.gives && this.withLookupSymbols(each.gives) }));
    // The last case but one may differ from the last only by its note, which a reader of the rule does not see.
    const [before, last] = all.slice(-2).map(({ gives }) => gives && printTree(gives));
    return this.clause && last !== undefined && before === last ? all.toSpliced(-2, 1) : all;
  }

  /** The tree with a symbol in place of each table that is read inside it, where the table's column has a symbol. */
  withLookupSymbols(root: Tree): Tree {
    if (!this.clause || isTable(root, this.names)) return root;
    return rewritten(root, (tree) => {
      const symbol = isTable(tree, this.names) && columnSymbol(tree, this.names);
      const name = printTree(tree);
      const isTaken = Object.keys(this.names).some((other) => other !== name && symbolOf(other, this.names) === symbol);
      if (!symbol || isTaken) return undefined;
      this.names[name] = { symbol };
      this.lookups.set(name, tree);
      return { kind: "name", name };
    });
  }

  /** The intermediate results that these trees need, directly or through each other, in the order of the data. */
  definitions(trees: readonly Tree[]): [name: string, value: LocalValue, cases: Case[]][] {
    const found = new Map<string, Case[]>();
    const visit = (name: string): void => {
      const [local, lookup] = [this.locals.get(name), this.lookups.get(name)];
      if (found.has(name) || !(local || lookup)) return;
      found.set(name, local ? this.cases(local) : [{ gives: lookup, body: {} }]);
      treesOf(found.get(name) ?? [])
        .flatMap(namesOf)
        .forEach(visit);
    };
    (this.clause ? trees.flatMap(namesOf) : [...this.locals.keys()]).forEach(visit);
    return [...this.locals.keys(), ...this.lookups.keys()].flatMap((name) => {
      const cases = found.get(name);
      return cases ? [[name, this.locals.get(name) ?? {}, cases]] : [];
    });
  }

  /** A helper with one formula and no symbol is no part of the printed rule, so its formula stands in its place. */
  private withHelpers(root: Tree, inside: readonly string[]): Tree {
    return rewritten(root, (tree) => {
      if (tree.kind !== "name" || tree.owner || inside.includes(tree.name) || symbolOf(tree.name, this.names))
        return undefined;
      const [local, value] = [this.locals.get(tree.name), this.clause?.values?.[tree.name]];
      const helper = local
        ? !local.title && local
        : value?.internal && !value.where && !this.names[tree.name]?.condition && value;
      if (!helper || helper.formula === undefined || helper.symbol) return undefined;
      return this.withHelpers(parseForPrint(helper.formula), [...inside, tree.name]);
    });
  }
}

/** The formulas and conditions of some cases. */
export const treesOf = (cases: readonly Case[]): Tree[] =>
  cases.flatMap(({ gives, only }) => [gives ?? [], only ?? []].flat());
