// Rewrites one formula so that it gives the same quantity after some of its names have changed unit.

import { same } from "../../../common/numbers.ts";
import { AGGREGATES } from "../../1-read/formula/functions.ts";
import type { Tree } from "../../1-read/formula/tree.ts";

type Name = Extract<Tree, { kind: "name" }>;
type Call = Extract<Tree, { kind: "call" }>;

/**
 * Says what each name of a formula has become. A factor is the old number divided by the new one: 1000 from kN to MN,
 * 1 where nothing changed, and NaN where no factor can turn one into the other.
 */
export interface Factors {
  name(tree: Name): number;
  /** For a table: the factor of the cells that a call can reach, and that of each key. */
  table(tree: Call): { result: number; keys: readonly number[] } | undefined;
  /** The factors as each member of a list sees them. */
  inside(list: string): Factors;
}

interface Converted {
  /** The formula that gives the old number. */
  tree: Tree;
  /** The factor of the formula as it stands; undefined if it has none, as in `force + 5`. */
  factor?: number;
}

/** A number without the noise that multiplying leaves in its last digits. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

function times(tree: Tree, factor: number): Tree {
  if (same(factor, 1)) return tree;
  if (tree.kind === "literal" && typeof tree.value === "number") return { ...tree, value: tidy(tree.value * factor) };
  const literal = (value: number): Tree => ({ kind: "literal", value: tidy(value) });
  return factor < 1
    ? { kind: "operator", operator: "/", args: [tree, literal(1 / factor)] }
    : { kind: "operator", operator: "*", args: [literal(factor), tree] };
}

/** The factor that all the parts share, if they do. */
function shared(parts: readonly Converted[]): number | undefined {
  const first = parts[0]?.factor;
  return first && parts.every(({ factor }) => factor && same(factor / first, 1)) ? first : undefined;
}

const unchanged = (parts: readonly Converted[]): 1 | undefined =>
  parts.every(({ factor }) => factor && same(factor, 1)) ? 1 : undefined;

function factorOf(tree: Exclude<Tree, { kind: "literal" | "name" }>, parts: readonly Converted[]): number | undefined {
  const [first, second] = parts.map(({ factor }) => factor);
  if (tree.kind === "compare") return shared(parts) && 1;
  const operation = tree.kind === "call" ? tree.name : tree.operator;
  if (["+", "-", "negate", "min", "max", "abs", "if_applicable"].includes(operation)) return shared(parts);
  if (operation === "*") return first && second && first * second;
  if (operation === "/") return first && second && first / second;
  if (operation === "sqrt") return first && Math.sqrt(first);
  if (operation === "if") return unchanged(parts.slice(0, 1)) && shared(parts.slice(1));
  const exponent = operation === "^" ? tree.args[1] : undefined;
  return exponent?.kind === "literal" ? first && first ** Number(exponent.value) : unchanged(parts);
}

class Converter {
  /** False once a name is met that no factor converts. */
  isPossible = true;

  convert(tree: Tree, factors: Factors): Converted {
    if (tree.kind === "literal") return { tree, factor: 1 };
    if (tree.kind === "name") return this.scaled(tree, factors.name(tree));
    if (tree.kind === "call") {
      const special = this.special(tree, factors);
      if (special) return special;
    }
    const parts = tree.args.map((arg) => this.convert(arg, factors));
    return { tree: { ...tree, args: parts.map((part) => part.tree) }, factor: factorOf(tree, parts) };
  }

  private scaled(tree: Tree, factor: number): Converted {
    if (Number.isNaN(factor)) this.isPossible = false;
    return { tree: times(tree, factor), factor };
  }

  /** An argument that is to be passed in a new unit. Its factor is 1 if it arrives in that unit already. */
  private passed(tree: Tree, factors: Factors, wanted: number): Converted {
    const part = this.convert(tree, factors);
    if (part.factor && same(part.factor / wanted, 1)) return { tree, factor: 1 };
    return { tree: this.scaled(part.tree, 1 / wanted).tree };
  }

  /** The calls whose arguments are names, lists or keys, and so are not simply numbers to convert. */
  private special(tree: Call, factors: Factors): Converted | undefined {
    const [first] = tree.args;
    const named = (arg?: Tree): number => (arg?.kind === "name" ? factors.name(arg) : 1);
    const called = (kept: number, parts: Converted[], result: number): Converted => {
      const call = { ...tree, args: [...tree.args.slice(0, kept), ...parts.map((part) => part.tree)] };
      return { tree: this.scaled(call, result).tree, factor: unchanged(parts) && result };
    };
    if (tree.name === "given" || tree.name === "known") return { tree, factor: 1 };
    if (tree.name === "worst" || tree.name === "at_worst") return called(tree.args.length, [], named(tree.args.at(-1)));
    if (tree.name === "with") {
      // After the target come pairs: a name, and what replaces it.
      const parts = tree.args.map((arg, index) =>
        index > 0 && index % 2 === 0
          ? this.passed(arg, factors, named(tree.args[index - 1]))
          : { tree: arg, factor: 1 },
      );
      return called(0, parts, named(first));
    }
    if (Object.hasOwn(AGGREGATES, tree.name) && first?.kind === "name") {
      const parts = tree.args.slice(1).map((arg) => this.convert(arg, factors.inside(first.name)));
      const isSum = ["max_of", "min_of", "sum_of"].includes(tree.name) && unchanged(parts.slice(1));
      return { ...called(1, parts, 1), factor: isSum ? parts[0]?.factor : unchanged(parts) };
    }
    const table = factors.table(tree);
    const keys = table && tree.args.map((arg, index) => this.passed(arg, factors, table.keys[index] ?? 1));
    return table && keys && called(0, keys, table.result);
  }
}

/**
 * Converts a formula that was written for the old units.
 *
 * @param result - the factor of the unit that the formula's own result must now have
 * @returns the new formula; `tree` itself if it is right as it stands; nothing if it cannot be converted
 */
export function convertFormula(tree: Tree, factors: Factors, result: number): Tree | undefined {
  const converter = new Converter();
  const converted = converter.convert(tree, factors);
  if (!converter.isPossible || Number.isNaN(result)) return undefined;
  return converted.factor && same(converted.factor / result, 1) ? tree : times(converted.tree, 1 / result);
}
