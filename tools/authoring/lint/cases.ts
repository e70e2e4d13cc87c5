// Finds cases that no ship can reach, because the condition cannot hold, or because an earlier case always holds first.

import type { Comparison, Report } from "../../../engine/common/index.ts";
import {
  branchPaths,
  childrenOf,
  type Node,
  type Program,
  placeOf,
  printTree,
  type Variable,
} from "../../../engine/interpreter/index.ts";
import { writtenDefinitions } from "./example-coverage.ts";
import { product } from "./headings.ts";
import { contradictory, type Order } from "./inequalities.ts";
import { type AssumedChoices, allows } from "./possible-values.ts";
import { type Guard, someChoices, usesIn } from "./uses.ts";

/** After this many steps the search stops, and the case is assumed to be reachable. */
const MOST_STEPS = 2_000;

const OPPOSITE = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

/** The ways in which a comparison can hold. */
function ordersFor(a: Node, operator: Comparison, b: Node): Order[][] {
  if (operator === "==") return [[...ordersFor(a, "<=", b), ...ordersFor(a, ">=", b)].flat()];
  if (operator === "!=") return [...ordersFor(a, "<", b), ...ordersFor(a, ">", b)];
  const [high, low] = operator.startsWith(">") ? [a, b] : [b, a];
  return [[{ high, low, strict: !operator.endsWith("=") }]];
}

/** Splits a condition into alternatives, each a list of simpler conditions. Undefined if it cannot be split. */
function waysOf([node, wanted]: Guard, supposed: AssumedChoices): (Guard | Order)[][] | undefined {
  const formula = supposed.formulaOf(node);
  if (formula) return [[[formula, wanted]]];
  if (node.is === "operator" && node.operator === "not") return [[[node.args[0] as Node, !wanted]]];
  if (node.is === "operator" && (node.operator === "and" || node.operator === "or")) {
    const parts = node.args.map((arg): Guard => [arg, wanted]);
    return (node.operator === "and") === wanted ? [parts] : parts.map((part) => [part]);
  }
  if (node.is !== "compare" || node.args.some(({ type }) => type.base !== "number")) return undefined;
  const links = node.operators.map((operator, index) =>
    ordersFor(node.args[index] as Node, wanted ? operator : OPPOSITE[operator], node.args[index + 1] as Node),
  );
  return wanted ? product(links).map((each) => each.flat()) : links.flat();
}

function canHold(guards: readonly Guard[], replaced: ReadonlySet<Variable>): boolean {
  let steps = 0;
  const search = (
    supposed: AssumedChoices,
    [next, ...rest]: (Guard | Order)[],
    orders: Order[],
    facts: Map<string, boolean>,
  ): boolean => {
    if (++steps > MOST_STEPS) return true;
    if (!next) return !contradictory(orders, supposed);
    if ("high" in next) return search(supposed, rest, [...orders, next], facts);
    const [node, wanted] = next;
    const ways = waysOf(next, supposed);
    if (ways) return ways.some((way) => search(supposed, [...way, ...rest], orders, facts));
    const fact = printTree(node.tree);
    if (facts.get(fact) === !wanted || !allows(supposed.of(node), wanted)) return false;
    return search(supposed, rest, orders, new Map(facts).set(fact, wanted));
  };
  const holds = (supposed: AssumedChoices): boolean => search(supposed, [...guards], [], new Map());
  return someChoices(
    guards.map(([node]) => node),
    holds,
    replaced,
  );
}

/** Whether a condition reads a choice from another clause. A last case after it is there for choices that may be added. */
const asksOthers = (node: Node): boolean =>
  node.is === "variable"
    ? node.variable.is === "value" && !node.variable.local && node.type.base !== "number"
    : childrenOf(node).some(asksOthers);

type Cases = Map<string, { reached: boolean; complain(): void }>;

function gatherCases(program: Program, report: Report, cases: Cases): void {
  const pinned = usesIn(program).sites.flatMap(({ node }) => (node.is === "with" ? node.overridden : []));
  const replaced = new Set(
    pinned.flatMap((each) => [each, ...((each.is === "value" && each.loadCase?.overrides.keys()) || [])]),
  );
  const canBeMet = (guards: readonly Guard[]): boolean => canHold(guards, replaced);
  for (const { definition, written, path } of writtenDefinitions(program)) {
    const { branches, clause, name } = definition;
    for (const [index, at] of branchPaths(written, path).entries()) {
      const position = at.lastIndexOf("cases") + 1;
      const key = JSON.stringify([clause.id, at.slice(0, position + 1)]);
      if (position <= path.length || cases.get(key)?.reached) continue;
      const { when, body } = branches[index] ?? {};
      const own: Guard[] = when ? [[when, true]] : [];
      const earlier = branches.slice(0, index).map((branch): Guard => [branch.when as Node, false]);
      if (!when && body?.is === "noValue" && earlier.some(([node]) => asksOthers(node))) continue;
      const complain = (): void => {
        const first = earlier.find((guard) => !canBeMet([...own, guard]));
        const cause = first ? `"${printTree(first[0].tree)}" comes first` : "the cases before it cover it";
        const why = canBeMet(own)
          ? `${cause}. Move it up, or correct a condition`
          : "its condition cannot hold. Correct it";
        report(
          placeOf(program.edition, clause.id, at.slice(0, position + 1)),
          when ? "dead-case" : "dead-default",
          `case ${Number(at[position]) + 1} of ${name} is never reached: ${when ? why : `${cause}. Remove it, or correct a condition`}.`,
        );
      };
      cases.set(key, { reached: canBeMet([...own, ...earlier]), complain });
    }
  }
}

/**
 * Reports each case that no ship can reach.
 *
 * @param programs - programs with the same clauses, such as the input checks under each rulebook. A case is reachable
 *   if one of them reaches it.
 */
export function checkCases(programs: readonly Program[], report: Report): void {
  // One case is compiled for each kind of subject, and twice if it has a stand-in.
  const cases: Cases = new Map();
  for (const program of programs) gatherCases(program, report, cases);
  for (const { reached, complain } of cases.values()) if (!reached) complain();
}
