// Works out which values a formula can have when only some choices are known.

import type { Scalar } from "../../../engine/common/index.ts";
import { compare } from "../../../engine/common/index.ts";
import {
  type Condition,
  childrenOf,
  matches,
  type Node,
  type Type,
  type Variable,
} from "../../../engine/interpreter/index.ts";
import { product } from "./headings.ts";

/** The values that something can have: undefined when they cannot be listed, and none when it always gives a status. */
export type Possible = readonly Scalar[] | undefined;

/** All the values of a type, if they can be listed. */
export const choicesOf = ({ base, choices }: Type): Possible =>
  base === "boolean" ? [true, false] : base === "text" ? choices : undefined;

/** Whether a condition with these possible values can be true, or can be false. */
export const allows = (values: Possible, wanted: boolean): boolean => values?.includes(wanted) ?? true;

const merged = (lists: readonly Possible[]): Possible =>
  lists.includes(undefined) ? undefined : [...new Set(lists.flatMap((list) => list ?? []))];

const MOST_CASES = 500;

/** Assumes that some inputs and values have given choices, and leaves all the others open. */
export class AssumedChoices {
  private readonly overrides: ReadonlyMap<Variable, Scalar>;
  private readonly values = new Map<Variable, Possible>();

  /** What `with` replaces somewhere, and so may be other than its formula says. */
  private readonly replaced: ReadonlySet<Variable>;

  constructor(overrides: ReadonlyMap<Variable, Scalar>, replaced: ReadonlySet<Variable> = new Set()) {
    this.overrides = overrides;
    this.replaced = replaced;
  }

  /** The formula that a name under `where` stands for. Other values are not expanded, because they have their own names. */
  formulaOf(node: Node): Node | undefined {
    if (
      node.is !== "variable" ||
      node.variable.is !== "value" ||
      !node.variable.local ||
      this.replaced.has(node.variable)
    )
      return;
    return node.variable.branches.length === 1 ? node.variable.branches[0]?.body : undefined;
  }

  of(node: Node): Possible {
    switch (node.is) {
      case "literal":
        return [node.value];
      case "noValue":
        return [];
      case "variable":
        return this.read(node.variable);
      case "fallback":
        return merged(node.args.map((arg) => this.of(arg)));
      case "operator":
        return this.operate(node);
      case "builtin":
        return this.apply(node, (args) => node.builtin.call(...(args as never[])));
      case "compare":
        return this.apply(node, (args) =>
          node.operators.every((operator, index) => compare(operator, args[index], args[index + 1])),
        );
      case "lookup":
        return this.lookUp(node);
      default:
        return choicesOf(node.type);
    }
  }

  binds(condition?: Condition): boolean {
    if (!condition) return true;
    if ("all" in condition) return condition.all.every((each) => this.binds(each));
    if ("any" in condition) return condition.any.some((each) => this.binds(each));
    const { fact, test, values } = condition;
    const listing = test === "in" || test === "notIn";
    return this.read(fact)?.some((value) => !listing || values.includes(value) === (test === "in")) ?? true;
  }

  read(variable: Variable): Possible {
    const pinned = this.overrides.get(variable);
    if (pinned !== undefined) return [pinned];
    if (!this.values.has(variable)) this.values.set(variable, this.derive(variable));
    return this.values.get(variable);
  }

  private derive(variable: Variable): Possible {
    if (variable.is === "input" || this.replaced.has(variable)) return choicesOf(variable.type);
    const found: Possible[] = [];
    for (const { when, body } of variable.branches) {
      const holds = when ? this.of(when) : [true];
      if (allows(holds, true)) found.push(this.of(body));
      if (!allows(holds, false)) break;
    }
    return merged(found);
  }

  private operate(node: Extract<Node, { is: "operator" }>): Possible {
    const [a, b, c] = node.args.map((arg) => this.of(arg));
    if (node.operator === "if") return merged([allows(a, true) ? b : [], allows(a, false) ? c : []]);
    if (node.operator === "not") return a?.map((value) => !value);
    if (node.operator !== "and" && node.operator !== "or") return a?.length === 0 || b?.length === 0 ? [] : undefined;
    const settles = node.operator === "or";
    return [
      ...(allows(a, settles) || allows(b, settles) ? [settles] : []),
      ...(allows(a, !settles) && allows(b, !settles) ? [!settles] : []),
    ];
  }

  private apply(node: Node, call: (args: Scalar[]) => Scalar): Possible {
    const args = childrenOf(node).map((arg) => this.of(arg));
    if (args.some((arg) => arg?.length === 0)) return [];
    if (args.reduce((count, arg) => count * (arg?.length ?? Infinity), 1) > MOST_CASES) return choicesOf(node.type);
    return [...new Set(product(args as Scalar[][]).map(call))];
  }

  private lookUp({ table, args }: Extract<Node, { is: "lookup" }>): Possible {
    const keys = args.map((arg) => this.of(arg));
    if (keys.some((key) => key?.length === 0)) return [];
    if (table.table.interpolate) return undefined;
    const open = (parts: (typeof table.rows)[number] = [], offset = 0): boolean =>
      parts.every((part, index) => keys[offset + index]?.some((key) => matches(part, key)) ?? true);
    const cells = table.cells
      .filter((_, row) => open(table.rows[row]))
      .flatMap((row) => row.filter((_, column) => open(table.columns[column], table.table.row_keys.length)));
    return merged(cells.map(({ node }) => this.of(node)));
  }
}
