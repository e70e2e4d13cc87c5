// The state of one compilation, and how a name in a formula is found: under `where`, in the subject, then in the ship.

import type { Calculations } from "../../common/calculation.ts";
import { LIMITS } from "../../common/limits.ts";
import { memoize } from "../../common/memoize.ts";
import type { Formula } from "../../common/model.ts";
import { NoValue } from "../../common/no-value.ts";
import { didYouMean, Fault, type Place, type Report } from "../../common/problems.ts";
import type { Tree } from "../1-read/formula/tree.ts";
import type { Kind } from "../2-validate/rules/vocabulary.ts";
import type { Edition } from "../3-consolidate/consolidate.ts";
import { nameAfter } from "../3-consolidate/rename.ts";
import { type Extent, expectExtent, extentOf } from "./extent.ts";
import type { Names } from "./names.ts";
import {
  type Definition,
  type Node,
  type Program,
  type Scope,
  type Variable,
  valueNamed,
  variableNamed,
} from "./program.ts";
import { ANY } from "./types.ts";

/** The state of one compilation. */
export interface Context {
  program: Program;
  /** While the input checks are compiled: the compilation of the edition that they join. */
  host?: Context;
  report: Report;
  calculations: Calculations;
  parse(formula: Formula): Tree;
  /** Where only a part is compiled: by name, the work that declares each value and table that no formula has named yet. */
  waiting?: Map<string, (() => unknown)[]>;
  /** The work that fills in each definition that is declared but not yet resolved. */
  pending: Map<Definition, () => void>;
  /** The definitions being resolved, outermost first. */
  open: Definition[];
  /** The longest chain of definitions under each one. */
  heights: Map<Definition, number>;
  extents: Map<Variable, Extent>;
  /** The depths of the formulas being resolved, added up. */
  levels: number;
}

/** Calls `declare` at once. When the edition is compiled on demand, keeps it until a formula uses the name. */
export function declareWhenUsed({ waiting }: Context, name: string, declare: () => unknown): void {
  if (waiting) waiting.set(name, [...(waiting.get(name) ?? []), declare]);
  else declare();
}

/** Declares the values and tables that were waiting for this name to be used. */
export function declareWaiting({ waiting }: Context, name: string): void {
  const due = waiting?.get(name);
  if (due && waiting?.delete(name)) for (const declare of due) declare();
}

/** Declares everything that is waiting, so that the error for an unknown name can suggest the nearest of all names. */
function declareAllWaiting(context: Context): void {
  for (const name of context.waiting?.keys() ?? []) declareWaiting(context, name);
}

function declareWaitingValue(context: Context, name: string): void {
  declareWaiting(context, name);
  declareWaiting(context, nameAfter(context.program.edition.renames, name));
}

/**
 * Resolves the formulas of a definition if that is still to be done, so that its type is known to whatever uses it.
 * Throws a `Fault` if it depends on itself, or the chain of values is too long.
 */
export function finish(context: Context, definition: Definition): void {
  const { pending, open, heights } = context;
  if (open.includes(definition)) {
    const loop = [...open.slice(open.indexOf(definition)), definition].map(({ name }) => name).join(" → ");
    throw new Fault("cycle", `these values need each other: ${loop}. Break the loop.`);
  }
  const work = pending.get(definition);
  if (work && open.length < LIMITS.chainLength) {
    pending.delete(definition);
    open.push(definition);
    work();
    open.pop();
    const extent = extentOf(definition, context.extents);
    expectExtent(extent);
    context.extents.set(definition, extent);
  }
  const height = (heights.get(definition) ?? 0) + 1;
  if (pending.has(definition) || height > LIMITS.chainLength) {
    throw new Fault(
      "too-deep",
      `more than ${LIMITS.chainLength} values depend on each other in a row. Shorten the chain.`,
    );
  }
  const user = open.at(-1);
  if (user) heights.set(user, Math.max(heights.get(user) ?? 0, height));
}

const scopeOf = (program: Program, kind: Kind): Scope => program.scopes.get(kind.id) as Scope;

/**
 * Returns the value or input that a name means, looking in `locals` and then in each scope. A value is resolved before
 * it is returned. Throws a `Fault`, with advice, if there is none.
 */
export function findVariable(
  context: Context,
  scopes: readonly Scope[],
  name: string,
  locals?: ReadonlyMap<string, Definition>,
): Variable {
  if (context.waiting) declareWaitingValue(context, name);
  const inScope = (scope: Scope): Variable | undefined => variableNamed(scope, name);
  const variable = locals?.get(name) ?? scopes.map(inScope).find((each) => each);
  if (!variable) {
    declareAllWaiting(context);
    const known = [
      ...(locals?.keys() ?? []),
      ...scopes.flatMap((scope) => [...scope.values.keys(), ...scope.inputs.keys()]),
    ];
    const home = [...context.program.scopes.values()].find(inScope)?.kind;
    const mend = home
      ? ` It belongs to each ${home.id}: add "for: ${home.id}", or use a function over ${home.list}.`
      : didYouMean(name, known) || ' Define it under "where", or as a value or an input.';
    throw new Fault("unknown-name", `unknown name "${name}".${mend}`, name);
  }
  if (variable.is === "input") context.program.used.add(variable);
  else finish(context, variable);
  return variable;
}

/**
 * The node for a value of the edition that the input checks have joined. It is not applicable if there is no such
 * value.
 */
function hostValue(host: Context, { kind }: Scope, tree: Extract<Tree, { kind: "name" }>): Node {
  declareWaitingValue(host, tree.name);
  const variable = valueNamed(scopeOf(host.program, kind), tree.name) ?? valueNamed(host.program.root, tree.name);
  if (!variable)
    return { is: "noValue", noValue: new NoValue("not-applicable", `the rules have no ${tree.name}`), tree, type: ANY };
  finish(host, variable);
  // Each rulebook may give it another type, and that must not be an error in the input checks.
  return { is: "variable", variable, tree, type: ANY };
}

const loadCaseNames = memoize(({ clauses }: Edition): string[] => [
  ...new Set(clauses.flatMap(({ values = {} }) => Object.keys(values).filter((name) => values[name]?.load_case))),
]);

function loadCasesOf(context: Context, kind: Kind): Definition[] {
  return loadCaseNames(context.program.edition).flatMap((name) => {
    declareWaiting(context, name);
    const definition = scopeOf(context.program, kind).values.get(name);
    if (!definition?.loadCase) return [];
    finish(context, definition);
    return definition;
  });
}

/** Takes the scope and the place of a formula, and returns what the names in that formula can mean. */
export function namesFor(
  context: Context,
  scope: Scope,
  place: Place,
  locals?: ReadonlyMap<string, Definition>,
): Names {
  const { program } = context;
  return {
    vocabulary: program.vocabulary,
    caller: { kind: scope.kind, calculations: context.calculations },
    table(name) {
      declareWaiting(context, name);
      return program.tables.get(name);
    },
    tableNames: () => [...program.edition.rulebook.borrowed.keys(), ...program.edition.tables.map(({ id }) => id)],
    place,
    stated: context.host !== undefined,
    loadCases: (kind) => loadCasesOf(context, kind),
    finish: (definition) => finish(context, definition),
    inside: (kind) => namesFor(context, scopeOf(program, kind), place),
    find(tree) {
      if (context.host && tree.owner === "rulebook") return hostValue(context.host, scope, tree);
      const via = scope.inputs.get(tree.owner ?? "");
      const named = program.scopes.get(via?.input.names ?? "");
      if (via && named) {
        program.used.add(via);
        const variable = findVariable(context, [named], tree.name);
        return { is: "variable", variable, via, tree, type: variable.type };
      }
      if (tree.owner && tree.owner !== program.root.kind.id) {
        throw new Fault(
          "forbidden-construct",
          `only "${program.root.kind.id}", or an input that names a member, can stand before a dot. Remove "${tree.owner}.".`,
        );
      }
      const variable = tree.owner
        ? findVariable(context, [program.root], tree.name)
        : findVariable(context, [scope, program.root], tree.name, locals);
      return { is: "variable", variable, tree, type: variable.type };
    },
  };
}
