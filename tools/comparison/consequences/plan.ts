// What there is to compare in a space: only the results that a change can reach.

import type { Check, Definition, Kind, Program, RuleData, Scope, Variable } from "../../../engine/interpreter/index.ts";
import { loadDesign } from "../../design/load.ts";
import type { Link } from "../../design/schema.ts";
import { type Both, both } from "../causes.ts";
import { type ChangedPart, changedPartsUnder, variablesUnder } from "../changed-parts.ts";
import type { ShipCase } from "./cases.ts";
import type { Named } from "./report.ts";
import { type Ladder, laddersOf } from "./sizing.ts";
import type { Space, SubjectSpace } from "./space.ts";
import { Tally } from "./tally.ts";

interface Pair<T> {
  rules: Both<T | undefined>;
  under: ChangedPart[];
}

export interface ValuePlan extends Pair<Definition> {
  tally: Tally;
}

export interface CheckPlan extends Pair<Check> {
  name: string;
  tallies: Record<"check" | "required" | "actual", Tally>;
}

export interface KindPlan {
  subject: SubjectSpace;
  /** The names that its results can read. */
  inputs: ReadonlySet<string>;
  values: ValuePlan[];
  checks: CheckPlan[];
  ladders: { ladder: Ladder; tally: Tally }[];
  /** The kind whose size its members repeat, and how. */
  follows?: { link: Link; plan: KindPlan };
}

/** Whether a ship's rare choice can affect a kind. If not, its cases would repeat those of a usual ship. */
export const canAffect = ({ trying }: ShipCase, { inputs }: KindPlan): boolean => !trying || inputs.has(trying.input);

export interface Plan {
  /** The root first, then the kinds that the results can read. */
  kinds: [KindPlan, ...KindPlan[]];
  /** What the results can read. */
  variables: Set<Variable>;
}

/** Finds the values and checks that the changes can reach. With `only`, those of that one clause. */
export function planOf(
  data: RuleData,
  space: Space,
  programs: Both<Program>,
  changedParts: readonly ChangedPart[],
  only?: string,
): Plan {
  const variables = new Set<Variable>();
  const read = new Set<Kind>([data.vocabulary.root]);
  let inputs = new Set<string>();
  function pairs<T extends Definition | Check>(
    maps: Both<Map<string, T>>,
    wanted: (rule: T) => boolean,
  ): (Pair<T> & { rule: T })[] {
    return [...new Set([...maps[1].keys(), ...maps[0].keys()])].flatMap((name) => {
      const rules = both((side) => maps[side].get(name));
      if (!rules.some((rule) => rule && wanted(rule) && (only === undefined || rule.clause.id === only))) return [];
      const under = [
        ...new Set(
          rules.flatMap((rule, side) => (rule ? changedPartsUnder(changedParts, programs[side] as Program, rule) : [])),
        ),
      ];
      if (under.length === 0) return [];
      for (const [side, rule] of rules.entries())
        for (const variable of rule ? variablesUnder(programs[side] as Program, rule) : []) {
          variables.add(variable);
          inputs.add(variable.name);
          read.add(variable.kind).add(rule?.kind ?? variable.kind);
        }
      return { rules, under, rule: (rules[1] ?? rules[0]) as T };
    });
  }

  const kinds: KindPlan[] = [];
  for (const subject of space.subjects) {
    inputs = new Set();
    const scopes = both((side) => programs[side].scopes.get(subject.kind.id) as Scope);
    const tallyOf = (
      kind: Named["kind"],
      { name, title = name, unit, clause, steel }: Partial<Named> & { name: string },
    ): Tally =>
      new Tally({
        space: space.id,
        kind,
        name,
        title,
        unit: unit || undefined,
        clause,
        steel,
        subject: subject.kind.id,
        subject_title: subject.kind.title,
      });
    const values = pairs(
      both((side) => scopes[side].values),
      ({ listed, clause }) =>
        listed || (only !== undefined && Object.values(clause.values ?? {}).every(({ internal }) => internal)),
    ).map(({ rule, ...pair }) => ({
      ...pair,
      tally: tallyOf("value", { name: rule.name, title: rule.title, unit: rule.unit, clause: rule.clause.clause }),
    }));
    const checks = pairs(
      both((side) => scopes[side].checks),
      ({ rule }) => rule.manual === undefined,
    ).map(({ rule, ...pair }) => {
      const named = { name: rule.name, title: rule.title, unit: rule.rule.unit, clause: rule.clause.clause };
      const tallies = {
        check: tallyOf("check", named),
        required: tallyOf("required", named),
        actual: tallyOf("actual", named),
      };
      return { ...pair, name: rule.name, tallies };
    });
    const link = loadDesign(data).links.find((each) => each.for.includes(subject.kind.id));
    const source = kinds.find((each) => each.subject.kind.id === link?.from);
    const ladders = laddersOf(data, space, subject).map((ladder) => {
      const joint = ladder.steel && source ? `, with their ${source.subject.kind.title.toLowerCase()}` : "";
      return { ladder, tally: tallyOf("size", { ...ladder, title: ladder.title + joint }) };
    });
    for (const name of source?.inputs ?? []) inputs.add(name);
    kinds.push({ subject, inputs, values, checks, ladders, follows: link && source && { link, plan: source } });
  }
  // A member may need another size only because the one that it follows does, and cannot be sized without that one.
  const wanted = ({ subject }: KindPlan): boolean => read.has(subject.kind);
  for (const { subject, follows } of kinds) if (follows && follows.plan.checks.length > 0) read.add(subject.kind);
  for (const plan of kinds.toReversed()) if (plan.follows && wanted(plan)) read.add(plan.follows.plan.subject.kind);
  return { kinds: kinds.filter(wanted) as Plan["kinds"], variables };
}
