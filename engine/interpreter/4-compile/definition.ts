// Declares one value, and turns its body into branches: one for a formula, and one for each of its cases.

import type { Body, Clause, Formula, LocalValue, Where } from "../../common/model.ts";
import { NoValue } from "../../common/no-value.ts";
import { attempt, Fault, type Path, type Place } from "../../common/problems.ts";
import type { BaseType } from "../1-read/formula/functions.ts";
import { placeOf } from "../3-consolidate/consolidate.ts";
import { type Context, namesFor } from "./context.ts";
import { depthOf, expectLevels } from "./extent.ts";
import type { Annotation, Branch, Definition, Node, Scope } from "./program.ts";
import { resolve } from "./resolve.ts";
import { ANY, expectType, unite } from "./types.ts";

/** The clause and the scope in which a definition is declared. */
export interface Setting {
  context: Context;
  clause: Clause;
  scope: Scope;
  /** The entries under `where` that it can see. */
  locals: Map<string, Definition>;
}

const STATUS_BODIES = {
  not_applicable: "not-applicable",
  refer: "refer-to-society",
  fail: "fail",
  not_held: "not-held",
} as const;
const BODIES = ["formula", "cases", ...Object.keys(STATUS_BODIES)];

const noValueNode = (noValue: NoValue): Node => ({
  is: "noValue",
  noValue,
  type: ANY,
  tree: { kind: "literal", value: noValue.status },
});
const BROKEN = noValueNode(new NoValue("refer-to-society", "the rule data has errors"));

const placeIn = ({ context, clause }: Setting, path: Path): Place => placeOf(context.program.edition, clause.id, path);

function formulaAt(setting: Setting, formula: Formula, path: Path, wanted: BaseType | "any"): Node {
  const { context, scope, locals } = setting;
  const place = placeIn(setting, path);
  const names = namesFor(context, scope, place, locals);
  const { levels } = context;
  const node = attempt(context.report, place, () => {
    const tree = context.parse(formula);
    context.levels += depthOf(tree);
    expectLevels(context.levels);
    return expectType(resolve(tree, names), wanted);
  });
  context.levels = levels;
  return node ?? BROKEN;
}

/** Takes the body of a value and its clause, and returns its note and its assumption as annotations. */
export function annotationsOf({ note, assume }: Body, { clause }: Clause): Annotation[] {
  return [
    ...(note ? [{ kind: "note", clause, text: note } as const] : []),
    ...(assume ? [{ kind: "assumption", clause, text: assume } as const] : []),
  ];
}

function branchesOf(setting: Setting, body: LocalValue, path: Path, wanted: BaseType | "any", when?: Node): Branch[] {
  const { clause, context } = setting;
  const complain = (at: Path, message: string): Branch[] => {
    context.report(placeIn(setting, at), "bad-body", message);
    return [{ when, body: BROKEN, annotations: [] }];
  };
  const present = BODIES.filter((key) => key in body);
  if (present.length !== 1) return complain(path, `give exactly one of: ${BODIES.join(", ")}.`);
  if (body.stand_in && !body.not_held)
    return complain(path, '"stand_in" goes with "not_held". Name the text that is not included.');
  const annotations = annotationsOf(body, clause);
  if (body.formula !== undefined)
    return [{ when, body: formulaAt(setting, body.formula, [...path, "formula"], wanted), annotations }];
  if (body.cases) {
    const { cases } = body;
    return cases.flatMap((each, index) => {
      const at = [...path, "cases", index];
      if ((each.when === undefined) !== (index === cases.length - 1)) {
        return complain(at, 'each case but the last needs a "when"; the last has none, and says what holds otherwise.');
      }
      const condition = each.when === undefined ? undefined : formulaAt(setting, each.when, [...at, "when"], "boolean");
      return branchesOf(setting, each, at, wanted, condition).map((branch) => ({
        ...branch,
        annotations: [...annotations, ...branch.annotations],
      }));
    });
  }
  const key = present[0] as keyof typeof STATUS_BODIES;
  const reason = String(body[key]).trim();
  const noValue = noValueNode(
    new NoValue(STATUS_BODIES[key], reason, body.stand_in ? [body.stand_in] : [], clause.clause),
  );
  if (!body.stand_in) return [{ when, body: noValue, annotations }];
  const given = formulaAt(setting, `given(${body.stand_in})`, [...path, "stand_in"], "boolean");
  // The text that is not included may give another figure for a ship that has been changed.
  if (given.is === "given") given.current = true;
  const both: Node = when
    ? {
        ...given,
        is: "operator",
        operator: "and",
        args: [when, given],
        tree: { kind: "operator", operator: "and", args: [when.tree, given.tree] },
      }
    : given;
  const stoodIn: Annotation = {
    kind: "note",
    clause: clause.clause,
    text: `${body.stand_in} stands in for a text that is not included: ${reason.replace(/\.?$/, ".")}`,
  };
  return [
    {
      when: both,
      body: formulaAt(setting, body.stand_in, [...path, "stand_in"], wanted),
      annotations: [...annotations, stoodIn],
    },
    { when, body: noValue, annotations: [] },
  ];
}

/**
 * Adds a definition to its scope, and returns it. Its formulas are resolved later, when every name is declared.
 * `wanted` is the type that they must have.
 */
export function declare(
  setting: Setting,
  name: string,
  written: Formula | LocalValue,
  path: Path,
  wanted: BaseType | "any" = "any",
): Definition {
  const { context, clause, scope } = setting;
  const rule = typeof written === "object" ? written : { formula: written };
  const definition: Definition = {
    is: "value",
    name,
    kind: scope.kind,
    index: scope.variables.length,
    cacheIndex: -1,
    type: ANY,
    clause,
    title: rule.title,
    symbol: rule.symbol,
    unit: rule.unit,
    listed: false,
    local: true,
    branches: [],
    annotations: [],
    place: placeIn(setting, path),
    // Every definition has the same fields from the start, which makes them quicker to read.
    cites: undefined,
    loadCase: undefined,
  };
  scope.variables.push(definition);
  context.pending.set(definition, () => {
    definition.branches = branchesOf(setting, rule, path, wanted);
    definition.type =
      attempt(context.report, definition.place, () => unite(definition.branches.map(({ body }) => body.type))) ?? ANY;
  });
  return definition;
}

/** Declares the entries under the `where` of a value or a check, and returns the setting in which they are visible. */
export function settingWith(
  context: Context,
  clause: Clause,
  scope: Scope,
  where: Where | undefined,
  path: Path,
): Setting {
  const setting = { context, clause, scope, locals: new Map<string, Definition>() };
  for (const [name, written] of Object.entries(where ?? {})) {
    const definition = declare(setting, name, written, [...path, "where", name]);
    attempt(context.report, definition.place, () => refuseReserved(name));
    setting.locals.set(name, definition);
  }
  return setting;
}

/** Throws a `Fault` if a name is a word that formulas use for something else. */
export function refuseReserved(name: string): void {
  if (["pi", "true", "false", "and", "or", "not", "null", "in", "to", "mod", "xor"].includes(name)) {
    throw new Fault("duplicate-name", `"${name}" has a meaning of its own in formulas. Choose another name.`);
  }
}
