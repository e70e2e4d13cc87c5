// Finds where each name is used and under which conditions, and whether some ship meets those conditions.

import type { Scalar } from "../../../engine/common/index.ts";
import {
  type Condition,
  childrenOf,
  type Definition,
  factsOf,
  type Node,
  type Program,
  type Variable,
} from "../../../engine/interpreter/index.ts";
import { AssumedChoices, allows, choicesOf } from "./possible-values.ts";

/** A condition, and whether it must be true or false. */
export type Guard = readonly [Node, boolean];

/** A node, and the conditions under which its definition evaluates it. */
export interface Site {
  node: Node;
  definition: Definition;
  guards: readonly Guard[];
}

export interface Uses {
  sites: Site[];
  users: Map<Variable, Site[]>;
  /** The definitions that a run starts from, and what must hold for it to do so. */
  starts: Map<Variable, { applies?: Condition; when?: Definition }[]>;
  /** What is possible before any choice is assumed. */
  unsupposed: AssumedChoices;
}

function guardsOn(node: Node, child: number): Guard[] {
  if (node.is === "aggregate") return node.filter && child < node.args.length ? [[node.filter, true]] : [];
  if (node.is !== "operator" || child === 0) return [];
  const first = node.args[0] as Node;
  if (node.operator === "if") return [[first, child === 1]];
  return node.operator === "and" || node.operator === "or" ? [[first, node.operator === "and"]] : [];
}

/** Lists every node of a program's formulas, each with its definition and the conditions under which it is evaluated. */
export function usesIn({ scopes, conditions }: Program): Uses {
  const uses: Uses = { sites: [], users: new Map(), starts: new Map(), unsupposed: new AssumedChoices(new Map()) };
  const add = <T>(map: Map<Variable, T[]>, variable: Variable, entry: T): unknown =>
    map.get(variable)?.push(entry) ?? map.set(variable, [entry]);
  const visit = (site: Site): void => {
    const { node, guards } = site;
    uses.sites.push(site);
    if (node.is === "variable") add(uses.users, node.variable, site);
    for (const [index, child] of childrenOf(node).entries())
      visit({ ...site, node: child, guards: [...guards, ...guardsOn(node, index)] });
  };
  for (const { variables, checks } of scopes.values()) {
    for (const definition of variables.filter((variable) => variable.is === "value")) {
      let guards: Guard[] = [];
      for (const { when, body } of definition.branches) {
        if (when) visit({ node: when, definition, guards });
        visit({ node: body, definition, guards: when ? [...guards, [when, true]] : guards });
        if (when) guards = [...guards, [when, false]];
      }
      if (definition.listed) add(uses.starts, definition, { applies: conditions.get(definition.clause) });
    }
    for (const { applies, when, actual, required, holds } of checks.values()) {
      if (when) add(uses.starts, when, { applies });
      for (const part of [actual, required, holds]) if (part) add(uses.starts, part, { applies, when });
      for (const fact of applies ? factsOf(applies) : []) add(uses.starts, fact, {});
    }
  }
  return uses;
}

/** Adds the inputs and values with a few choices on which a node depends, each after those that it depends on. */
function addChoices(node: Node, variables: Set<Variable>): void {
  for (const child of childrenOf(node)) addChoices(child, variables);
  if (node.is !== "variable" || variables.has(node.variable) || !choicesOf(node.type)) return;
  const parts =
    node.variable.is === "value" ? node.variable.branches.flatMap(({ when, body }) => [when ?? [], body].flat()) : [];
  for (const part of parts) addChoices(part, variables);
  variables.add(node.variable);
}

/** Whether `holds` is true for some choices of all that the nodes depend on. It is also called while choices are still open. */
export function someChoices(
  nodes: readonly Node[],
  holds: (supposed: AssumedChoices) => boolean,
  replaced?: ReadonlySet<Variable>,
): boolean {
  const variables = new Set<Variable>();
  for (const node of nodes) addChoices(node, variables);
  const search = (overrides: ReadonlyMap<Variable, Scalar>): boolean => {
    const supposed = new AssumedChoices(overrides, replaced);
    if (!holds(supposed)) return false;
    // There is nothing to try for a name that has one choice left, or only a status.
    const variable = [...variables].find((each) => (supposed.read(each)?.length ?? 0) > 1);
    return (
      !variable || (supposed.read(variable) ?? []).some((choice) => search(new Map([...overrides, [variable, choice]])))
    );
  };
  return search(new Map());
}

/** After this many trials the search stops, and the rules are assumed to be right. */
const MOST_STEPS = 3_000;

/**
 * Whether some choices make a run evaluate the site while `wanted` holds, which depends on the nodes in `watched`.
 * It goes from the site up to the definitions that use it, and drops each path whose conditions contradict each other.
 */
export function isReached(
  uses: Uses,
  site: Site,
  watched: readonly Node[],
  wanted: (supposed: AssumedChoices) => boolean,
): boolean {
  let steps = 0;
  const canHold = (guards: readonly Guard[], also: (supposed: AssumedChoices) => boolean = () => true): boolean =>
    someChoices(
      [...watched, ...guards.map(([condition]) => condition)],
      (supposed) =>
        ++steps <= MOST_STEPS &&
        wanted(supposed) &&
        also(supposed) &&
        guards.every(([node, outcome]) => allows(supposed.of(node), outcome)),
    );
  // Shortest paths first: they have the fewest conditions, and are the quickest to settle.
  const ways = [{ site, below: [] as readonly Guard[] }];
  for (const {
    site: { definition, guards: own },
    below,
  } of ways) {
    const guards = [...own, ...below];
    if (++steps > MOST_STEPS) return false;
    if (own.length > 0 && !canHold(guards)) continue;
    const starts = uses.starts.get(definition) ?? [];
    const started = (supposed: AssumedChoices): boolean =>
      starts.some(({ applies, when }) => supposed.binds(applies) && (!when || allows(supposed.read(when), true)));
    if (starts.length > 0 && canHold(guards, started)) return true;
    ways.push(...(uses.users.get(definition) ?? []).map((user) => ({ site: user, below: guards })));
  }
  return false;
}
