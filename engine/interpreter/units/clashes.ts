// Finds every place in an edition where units must agree, and do not.

import { type LocalValue, sensesOf, type Where } from "../../common/model.ts";
import type { Path } from "../../common/problems.ts";
import type { Branch, Check, Definition, Program, Variable } from "../4-compile/program.ts";
import {
  declared,
  differ,
  type InferredUnit,
  type MismatchKind,
  type Term,
  termOf,
  UNITLESS,
  type UnitContext,
} from "./infer.ts";

export interface Clash {
  /** A `result` is a formula against the unit that its value or check declares. */
  meeting: MismatchKind | "result";
  terms: readonly [Required<Term>, Required<Term>];
  definition: Definition;
  /** The formula at fault, and its path in the clause. */
  branch: Branch;
  part: "when" | "body";
  path: Path;
  /** For a check that compares two numbers in different units. */
  sides?: { check: Check; actual?: InferredUnit; required?: InferredUnit };
}

/** The value or check that a formula belongs to. */
interface Owner {
  path: Path;
  rule: { where?: Where; empirical?: readonly string[] };
}

/** The path of each of a definition's branches. A body with a stand-in has two branches. */
export function branchPaths(written: unknown, path: Path): Path[] {
  if (typeof written !== "object") return [path];
  const { cases, stand_in } = written as LocalValue;
  if (cases) return cases.flatMap((each, index) => branchPaths(each, [...path, "cases", index]));
  return stand_in ? [[...path, "stand_in"], path] : [[...path, "formula"]];
}

class Inference {
  readonly clashes: Clash[] = [];
  private readonly program: Program;
  readonly measures = new Map<Definition, InferredUnit | undefined>();
  /** The first term passed for each key that has no unit of its own. */
  readonly keys = new Map<string, Term>();

  constructor(program: Program) {
    this.program = program;
  }

  value(definition: Definition, part: "values" | "derives" = "values"): InferredUnit | undefined {
    const rule = definition.clause[part]?.[definition.name] ?? {};
    const path = [part, definition.name];
    const { when, replacements = [] } = definition.loadCase ?? {};
    if (when) this.definition(when, { path, rule }, undefined, [...path, "load_case", "when"]);
    for (const each of replacements)
      this.definition(each, { path, rule }, undefined, [...path, "load_case", "overrides", each.name]);
    return this.definition(definition, { path, rule }, rule, path) ?? UNITLESS;
  }

  check(check: Check): void {
    const { name, rule } = check;
    const owner = { path: ["checks", name], rule };
    const fields = { when: "when", holds: "holds", actual: "actual", required: sensesOf(rule)[0] ?? "required" };
    const [, , actual, required] = Object.entries(fields).map(([role, field]) => {
      const definition = check[role as keyof typeof fields];
      const branch = definition?.branches[0];
      if (!definition || !branch) return undefined;
      const at = { definition, branch, part: "body", path: [...owner.path, field] } as const;
      return { at, term: termOf(this.context(owner, at), branch.body) };
    });
    const own = { name: `the check ${name}`, measure: declared(rule.unit) };
    const sides = check.sense && { check, actual: actual?.term.measure, required: required?.term.measure };
    const compared = [
      ["sides", actual, required?.term],
      ["result", actual, own],
      ["result", required, own],
    ] as const;
    const odd = compared.filter(([, a, b]) => differ(a?.term.measure, b?.measure));
    // Two units that are declared and clash matter more than one that is left out.
    const [meeting, side, other] = odd.find(([, a, b]) => a?.term.measure?.text && b?.measure?.text) ?? odd[0] ?? [];
    if (meeting && side) this.clashes.push({ ...side.at, meeting, terms: [side.term, other] as never, sides });
  }

  private definition(definition: Definition, owner: Owner, written: unknown, path: Path): InferredUnit | undefined {
    if (this.measures.has(definition)) return this.measures.get(definition);
    const paths = branchPaths(written, path);
    // A value that is listed with no unit is read as a pure number.
    const own = declared(definition.unit) ?? (definition.listed ? UNITLESS : undefined);
    let first: Term = { name: `the value ${definition.name}`, measure: own };
    let found: InferredUnit | undefined;
    definition.branches.forEach((branch, index) => {
      const at = { definition, branch, path: paths[index] ?? path };
      if (branch.when) termOf(this.context(owner, { ...at, part: "when" }), branch.when);
      const term = termOf(this.context(owner, { ...at, part: "body" }), branch.body);
      if (differ(term.measure, first.measure))
        this.clashes.push({ ...at, part: "body", meeting: own ? "result" : "terms", terms: [term, first] as never });
      if (!first.measure) first = term;
      found ??= term.measure;
    });
    this.measures.set(definition, declared(definition.unit) ?? found);
    return this.measures.get(definition);
  }

  private variable(variable: Variable, owner: Owner): InferredUnit | undefined {
    if (variable.is === "input") return declared(variable.input.unit) ?? UNITLESS;
    if (!variable.local) return this.value(variable);
    return this.definition(variable, owner, owner.rule.where?.[variable.name], [...owner.path, "where", variable.name]);
  }

  private context(owner: Owner, at: Omit<Clash, "meeting" | "terms">): UnitContext {
    const { root, scopes } = this.program;
    return {
      variable: (variable) => {
        const measure = this.variable(variable, owner);
        return owner.rule.empirical?.includes(variable.name) ? undefined : measure;
      },
      clash: (meeting, ...terms) => this.clashes.push({ ...at, meeting, terms }),
      key: ({ table: { table, keys } }, index, passed) => {
        const key = keys[index] as string;
        const name = `the key ${key} of ${table.id}`;
        const namesake = scopes.get(at.definition.kind.id)?.inputs.get(key) ?? root.inputs.get(key);
        const measure = declared(namesake?.input.unit) ?? passed.measure;
        // It is only a guess at the key's unit, as a product is at a result's.
        if (measure && !this.keys.has(name)) this.keys.set(name, { name, measure: { ...measure, product: true } });
        return this.keys.get(name) ?? { name };
      },
    };
  }
}

/**
 * Works out the unit of every formula of a program, which must have compiled without problems.
 *
 * @returns the mismatches, the unit of each definition, and the unit of each table key that declares none
 */
export function inferUnits(program: Program): Pick<Inference, "clashes" | "measures" | "keys"> {
  const inference = new Inference(program);
  for (const { inputs, values, checks } of [program, program.inputChecks ?? []]
    .flat()
    .flatMap(({ scopes }) => [...scopes.values()])) {
    for (const definition of values.values()) inference.value(definition);
    for (const { derivation } of inputs.values()) if (derivation) inference.value(derivation.definition, "derives");
    for (const check of checks.values()) inference.check(check);
  }
  return inference;
}

/** A mismatch in words, such as "height is in m, and gauge is in mm". */
export function clashText({ terms }: Clash): string {
  const said = terms.map(
    ({ name, measure: { text } }) => `${name} ${text && text !== "1" ? `is in ${text}` : "has no unit"}`,
  );
  return said.join(", and ");
}
