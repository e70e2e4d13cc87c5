// The types of formulas, and the errors for types that do not fit.

import { isDate } from "../../common/dates.ts";
import type { Input, Scalar } from "../../common/model.ts";
import { didYouMean, Fault } from "../../common/problems.ts";
import type { BaseType } from "../1-read/formula/functions.ts";
import { printTree } from "../1-read/formula/tree.ts";
import type { Node, Type } from "./program.ts";

export const ANY: Type = { base: "any" };
export const NUMBER: Type = { base: "number" };
export const BOOLEAN: Type = { base: "boolean" };

const NAMES = {
  number: "a number",
  boolean: "true or false",
  text: "text",
  date: "a date",
  list: "a list of choices",
  any: "",
};

/** Returns the type that formulas see for a declared input. */
export function typeOfInput({ type = "number", choices }: Input): Type {
  if (type === "choice" || type === "choices") return { base: type === "choice" ? "text" : "list", choices };
  return { base: type === "integer" ? "number" : type };
}

/** Returns the type of a constant. A text has itself as its only choice. */
export function typeOfScalar(value: Scalar): Type {
  return typeof value === "string" ? { base: "text", choices: [value] } : typeof value === "number" ? NUMBER : BOOLEAN;
}

/** Returns whether a type is a date. Dates are written as text, so text that can only be a calendar day counts too. */
export const isDated = ({ base, choices }: Type): boolean => base === "date" || (choices?.every(isDate) ?? false);

/** Returns the node if it has the wanted type, and otherwise throws a `Fault`. */
export function expectType(node: Node, wanted: BaseType | "any"): Node {
  if (wanted === "date" && isDated(node.type)) return node;
  if (wanted === "any" || node.type.base === "any" || node.type.base === wanted) return node;
  throw new Fault(
    "wrong-type",
    `${printTree(node.tree)} is ${NAMES[node.type.base]}, where ${NAMES[wanted]} is needed.`,
  );
}

/**
 * Returns the type of a result that may come from any of these types. Throws a `Fault` if they are of different kinds.
 */
export function unite(types: readonly Type[]): Type {
  const known = types.filter(({ base }) => base !== "any");
  if (known.some(({ base }) => base === "date") && known.every(isDated)) return { base: "date" };
  const [first = ANY] = known;
  const odd = known.find(({ base }) => base !== first.base);
  if (odd)
    throw new Fault("wrong-type", `this mixes ${NAMES[first.base]} with ${NAMES[odd.base]}. Make them one type.`);
  if (known.length === 0 || known.some(({ choices }) => !choices)) return { base: first.base };
  return { base: first.base, choices: [...new Set(known.flatMap(({ choices }) => choices ?? []))] };
}

/**
 * Throws a `Fault` if a text is not among the choices of a type. A misspelt choice would make a condition always
 * false.
 */
export function expectChoice(value: Scalar, { choices }: Type, what: string): void {
  if (typeof value !== "string" || !choices || choices.includes(value)) return;
  throw new Fault(
    "unknown-choice",
    `${what} is never "${value}".${didYouMean(value, choices)} Its choices are: ${choices.join(", ")}.`,
  );
}
