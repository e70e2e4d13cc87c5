// What the pages for sizing, the highest class, sweeps and a first design offer to choose from.

import { readsValue } from "../../../../engine/answers/check/index.ts";
import { reach, reachOfCheck } from "../../../../engine/answers/result/index.ts";
import {
  type EditionOptions,
  type Program,
  type RuleData,
  type Ship,
  selectEdition,
  topicOf,
  type Variable,
} from "../../../../engine/interpreter/index.ts";
import { STEEL_MASS } from "../../../design/hull/answers.ts";
import { shellOf } from "../../../design/hull/zones.ts";
import { loadDesign } from "../../../design/index.ts";
import { classInputs } from "../../../operations/first-design.ts";

/** An input of the vocabulary, by the id of its kind and its own name. */
export interface InputName {
  kind: string;
  name: string;
}

/** Something that can be swept: a value, a check, or the tonnes of steel. */
export interface Quantity {
  name: string;
  title: string;
  /** The kinds of subject that have it. */
  kinds: string[];
  /** The heading under which it is offered. */
  group: string;
}

export interface DesignChoices {
  /** The inputs that give a class, for which the highest class can be found. */
  ladders: string[];
  topics: string[];
  quantities: Quantity[];
}

/** Returns the edition that these options select, compiled. */
export function programOf(data: RuleData, options: EditionOptions, ship?: Ship): Program {
  const { rulebook, amendments } = selectEdition(data, options, ship, true);
  return data.program(data.edition(rulebook, amendments));
}

const inputsAmong = (variables: Iterable<Variable>): InputName[] =>
  [...new Set(variables)].filter(({ is }) => is === "input").map(({ kind, name }) => ({ kind: kind.id, name }));

function quantitiesOf({ scopes }: Program): Quantity[] {
  const all = [...scopes.values()];
  const values = all.flatMap((scope) => [...scope.values.values()].filter(({ title, local }) => title && !local));
  const checks = all.flatMap((scope) => [...scope.checks.values()].filter(({ actual }) => actual));
  // A sweep takes a name for a value if there is one, and only otherwise for a check.
  const byName = new Map<string, Quantity>();
  for (const [what, definitions] of [["values", values] as const, ["utilisations", checks] as const]) {
    const taken = new Set(byName.keys());
    for (const { name, title = name, kind } of definitions.filter((each) => !taken.has(each.name))) {
      const known = byName.get(name) ?? { name, title, kinds: [], group: `${kind.title}: ${what}` };
      byName.set(name, { ...known, kinds: [...known.kinds, kind.id] });
    }
  }
  return [...byName.values()];
}

/** Takes an edition and the open ship. Returns the kinds of class, the topics, and all that can be swept. */
export function designChoices(data: RuleData, program: Program, ship?: Ship): DesignChoices {
  const { root } = data.vocabulary;
  const steel = { name: STEEL_MASS, title: "Steel of the strengthened structure", kinds: [root.id], group: "Weight" };
  const topics = program.edition.clauses.filter(({ checks }) => checks).map(topicOf);
  return {
    ladders: [...loadDesign(data).ladders.keys()].filter((name) => readsValue(program, name)),
    topics: [...new Set(topics.flatMap((topic) => [topic.split("/")[0] as string, topic]))].sort(),
    quantities: [...(ship?.measured ? [steel] : []), ...quantitiesOf(program)],
  };
}

/** Returns the inputs that an edition reads of the ship itself and of the members of its shell. */
export function shellInputs(data: RuleData, program: Program): InputName[] {
  const kinds = [data.vocabulary.root.id, ...shellOf(data).kinds];
  return inputsAmong(program.used).filter(({ kind }) => kinds.includes(kind));
}

/** Returns the inputs that can change the quantity with this name, and that a sweep of it can set. */
export function sweepInputs(data: RuleData, program: Program, name: string): InputName[] {
  if (name === STEEL_MASS) return shellInputs(data, program);
  const scopes = [...program.scopes.values()];
  const values = scopes.flatMap((scope) => scope.values.get(name) ?? []);
  const checks = values.length > 0 ? [] : scopes.flatMap((scope) => scope.checks.get(name) ?? []);
  const kinds = [data.vocabulary.root, ...[...values, ...checks].map(({ kind }) => kind)];
  const read = [...values.flatMap((value) => [...reach(value)]), ...checks.flatMap(reachOfCheck)];
  return inputsAmong(read.filter(({ kind }) => kinds.includes(kind)));
}

/** Returns the classes for which an edition can lay out a first design. */
export const classesOf = (data: RuleData, program: Program): string[] =>
  classInputs(data)
    .filter(({ name }) => readsValue(program, name))
    .flatMap(({ choices = [] }) => choices.map(String));
