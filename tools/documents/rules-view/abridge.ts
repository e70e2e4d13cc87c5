// Decides which values, cases and conditions belong to the printed rule, and which are only the program's logic.
import type { ValueRule } from "../../../engine/common/index.ts";
import type { Tree } from "../../../engine/interpreter/index.ts";
import type { PrintedNames } from "../../publication/index.ts";
import { type Case, treesOf } from "./cases.ts";
import { isCondition, symbolOf } from "./phrases.ts";
import { argumentsOf, joinedBy, namesOf, nodesOf, partsOf } from "./plain-trees.ts";

/** A name that the printed rule has no word for. */
function isLogicName(name: string, names: PrintedNames): boolean {
  const { internal, symbol, condition, logic_only } = names[name] ?? {};
  return Boolean(logic_only || (internal && !symbol && !condition));
}

const calls = (tree: Tree, ...functions: string[]): boolean =>
  nodesOf(tree).some((node) => functions.some((name) => argumentsOf(node, name)));

/** Whether a condition speaks of the program's own values, or of which inputs are given. */
const isLogic = (tree: Tree, names: PrintedNames): boolean =>
  calls(tree, "given", "known", "with") || namesOf(tree).some((name) => isLogicName(name, names));

/** Whether a formula is all symbols and numbers, as a printed one is. */
export const isSymbolic = (tree: Tree, names: PrintedNames): boolean =>
  !isLogic(tree, names) &&
  !calls(tree, "if", "any_of", "all_of", "count_of", "at_min", "at_max") &&
  namesOf(tree).every((name) => symbolOf(name, names));

/** The parts of a condition that a reader can follow. Undefined if there are none. */
export const readablePart = (tree: Tree, names: PrintedNames): Tree | undefined =>
  joinedBy(
    "and",
    partsOf(tree, "and").filter((part) => !isLogic(part, names)),
  );

/** Whether some cases only choose between inputs, by which of them are given. */
export const handlesInputs = (cases: readonly Case[]): boolean => treesOf(cases).some((tree) => calls(tree, "given"));

/** The cases of a value whose clause states its limits in words: those that give a number or refer to another text. */
export function casesWithinLimits(cases: readonly Case[], names: PrintedNames): Case[] {
  const kept = cases.filter(({ gives, body }) => gives || body.not_held);
  const [only, other] = kept;
  return only?.only && !other ? [{ ...only, only: isSymbolic(only.only, names) ? only.only : undefined }] : kept;
}

/** The cases without those in which a figure that the user has typed takes the place of the rule's formula. */
export function withoutOverrides(cases: readonly Case[]): Case[] {
  const isOverride = ({ gives, only }: Case): boolean =>
    gives?.kind === "name" &&
    only !== undefined &&
    nodesOf(only).some((node) => argumentsOf(node, "given")?.[0].kind === "name" && namesOf(node)[0] === gives.name);
  const rest = cases.filter((each) => !isOverride(each));
  // If what remains is another input or an assumption, the typed figure is the rule's own, and the rest is a fallback.
  return rest.some(({ gives, body }) => gives?.kind === "name" || body.assume) ? [...cases] : rest;
}

/** Whether a value with these cases is part of the printed rule. */
export function isPrinted(name: string, value: ValueRule, cases: readonly Case[], names: PrintedNames): boolean {
  if (names[name]?.logic_only || treesOf(cases).some((tree) => calls(tree, "with", "known"))) return false;
  const passesOn = ({ gives }: Case): boolean =>
    gives?.kind === "name" &&
    Boolean(value.internal || names[gives.name]?.internal || symbolOf(gives.name, names) === value.symbol);
  const isDecision = ({ gives }: Case): boolean => gives !== undefined && isCondition(gives);
  if (cases.every((each) => passesOn(each) || (value.internal && isDecision(each)))) return false;
  return !value.internal || value.symbol !== undefined;
}
