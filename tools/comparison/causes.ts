// Which changed clauses and tables moved a result. The search follows an operand only if putting the other
// edition's version in its place changes the outcome, and blames a formula only if its own change does.

import { inUnit, NoValue, type Outcome } from "../../engine/common/index.ts";
import type { Subject } from "../../engine/interpreter/index.ts";
import {
  type AggregateNode,
  type Check,
  type Condition,
  type Definition,
  decide,
  Evaluation,
  factsOf,
  type Node,
  termOf,
  type Variable,
} from "../../engine/interpreter/index.ts";
import {
  counterpart,
  type Operand,
  readsOf,
  replay,
  type Site,
  sameOutcome,
  unitGivenBy,
  variableIn,
} from "./replay.ts";

/** The first edition's, then the second's. */
export type Both<T> = readonly [T, T];

const SIDES = [0, 1] as const;
/** Calls `make` for the first edition and for the second, and returns the two results. */
export const both = <T>(make: (side: 0 | 1) => T): Both<T> => [make(0), make(1)];
const distinct = (ids: readonly string[]): string[] => [...new Set(ids)];

/** A part of a formula, as a definition of its own that is not cached. */
const excerpt = (within: Definition, body: Node): Definition => ({
  ...within,
  index: -1,
  unit: undefined,
  branches: [{ body, annotations: [] }],
});

function outcomeAt({ subject, definition }: Site): Outcome | undefined {
  if (!definition) return undefined;
  return (definition.index < 0 ? new Evaluation(subject, definition).reading() : subject.read(definition)).outcome;
}

/** Whether the keys of the second edition's lookup find something else in the first edition's table. */
function readsChangedCell([first, { subject, definition }]: Both<Site>, lookup: Operand): boolean {
  const evaluate = (node: Node): Outcome => new Evaluation(subject, definition as Definition).evaluate(node);
  const twin = counterpart(lookup, { subject, definition }, first) ?? lookup;
  return !sameOutcome(evaluate(lookup), inUnit(evaluate(twin), unitGivenBy(twin), unitGivenBy(lookup)));
}

/** What a value only passes on, through any number of such values. */
function passedOn(variable: Variable): Variable | undefined {
  const [only, other] = variable.is === "value" ? variable.branches : [];
  return only?.body.is === "variable" && !other ? (passedOn(only.body.variable) ?? only.body.variable) : undefined;
}

const clausesOf = (sites: readonly Site[]): string[] => sites.flatMap(({ definition }) => definition?.clause.id ?? []);

/** Traces the results of one ship. Every method gives ids of clauses and tables. */
export class Tracer {
  /** Answers so far, without and with `isNew`: every member asks about the ship's values. */
  private readonly known = both(() => new Map<Subject, Map<Definition | Node, string[]>>());

  /** Why a value differs. */
  value(subjects: Both<Subject>, variables: Both<Variable | undefined>, isNew = true): string[] {
    const kind = (variables[1] ?? variables[0])?.kind.id;
    const sites = both((side): Site => {
      const [subject, variable] = [subjects[side], variables[side]];
      const owner = (variable?.kind.id ?? kind) === subject.kind.id ? subject : subject.run.root;
      return { subject: owner, definition: variable?.is === "value" ? variable : undefined };
    });
    const { subject, definition } = sites[1].definition ? sites[1] : sites[0];
    return definition ? this.once(subject, definition, isNew, () => this.between(sites, isNew)) : [];
  }

  /** Why something applies to the ship under only one edition. Empty if it applies under both or neither. */
  binding(ships: Both<Subject>, conditions: Both<Condition | undefined>, ids: string[]): string[] {
    const noValues = both((side) => decide(ships[side], conditions[side]).noValue);
    if (sameOutcome(noValues[0], noValues[1])) return [];
    const [old, fresh] = both((side) => factsOf(conditions[side]));
    const moved = fresh.flatMap((fact) => this.value(ships, [variableIn(ships[0], fact), fact]));
    const written = both((side) =>
      JSON.stringify(conditions[side], (key, part) => (key === "fact" ? part.name : part)),
    );
    if (written[0] === written[1]) return moved;
    // The old condition on the new facts tells whether the condition's own change made the difference.
    const translate = (condition: Condition): Condition => {
      if ("fact" in condition) return { ...condition, fact: variableIn(ships[1], condition.fact) as Variable };
      return "all" in condition ? { all: condition.all.map(translate) } : { any: condition.any.map(translate) };
    };
    const comparable = old.every((fact) => variableIn(ships[1], fact)?.type.base === fact.type.base);
    const without = comparable && decide(ships[1], conditions[0] && translate(conditions[0]));
    return without && sameOutcome(without.noValue, noValues[1]) ? moved : [...ids, ...moved];
  }

  /** Why a check's status differs. */
  check(subjects: Both<Subject>, checks: Both<Check | undefined>): string[] {
    const [old, fresh] = checks;
    const ids = checks.flatMap((check) => check?.clause.id ?? []);
    if (!old || !fresh) return ids;
    const ships = both((side) => subjects[side].run.root);
    const part = (name: "when" | "required" | "actual" | "holds"): string[] =>
      this.value(subjects, [old[name], fresh[name]]);
    const applicableChecks = both(
      (side) => outcomeAt({ subject: subjects[side], definition: checks[side]?.when }) ?? true,
    );
    const gated = [
      ...this.binding(ships, [old.applies, fresh.applies], ids),
      ...(sameOutcome(...applicableChecks) ? [] : part("when")),
    ];
    if (gated.length > 0) return gated;
    const form = ({ sense, rule }: Check): string => [sense, rule.unmet, rule.manual === undefined].join();
    const moved = fresh.sense ? [...part("required"), ...part("actual")] : part("holds");
    return form(old) === form(fresh) ? moved : [...ids, ...moved];
  }

  private once(subject: Subject, key: Definition | Node, isNew: boolean, work: () => string[]): string[] {
    const known = this.known[isNew ? 1 : 0];
    const answers = known.get(subject) ?? new Map<Definition | Node, string[]>();
    known.set(subject, answers);
    if (!answers.has(key)) answers.set(key, work());
    return answers.get(key) as string[];
  }

  /** With `isNew` false, what only one edition has is merely a way to the values behind it. */
  private between(sites: Both<Site>, isNew = true): string[] {
    const alike = <T>(side: 0 | 1, outcome: T): T =>
      inUnit(outcome, sites[side].definition?.unit, sites[1].definition?.unit);
    const outcomes = both((side) => alike(side, outcomeAt(sites[side])));
    const pinned = sites.some(({ subject, definition }) => definition && subject.overrides.has(definition));
    if (pinned || sameOutcome(...outcomes)) return [];
    const reads = both((side) => readsOf(sites[side]));
    const paired = sites.every(({ definition }) => definition);
    const swapped = (side: 0 | 1, only?: string): Outcome =>
      alike(side, replay(sites[side] as Required<Site>, sites[1 - side] as Site, only));
    // A status can have two causes that each suffice, and then undoing one of them alone changes nothing.
    const suffices = (outcome: Outcome): boolean => outcome instanceof NoValue && sameOutcome(outcome, outcomes[1]);
    const own = paired ? !sameOutcome(swapped(0), outcomes[1]) || suffices(swapped(1)) : isNew;

    const [decisive, differing]: Both<string[]> = [own ? clausesOf(sites) : [], []];
    for (const side of SIDES) {
      for (const [key, node] of reads[side].all) {
        const twin = counterpart(node, sites[side], sites[1 - side] as Site);
        const nodes: Both<Operand | undefined> = side ? [twin, node] : [node, twin];
        if (!twin) {
          if (reads[side].governing.has(key))
            decisive.push(...this.operand(sites, nodes, own || reads[1 - side]?.all.has(key) === true));
          continue;
        }
        const outcome = swapped(side, key);
        if (sameOutcome(outcome, outcomes[side])) continue;
        // Two terms of a "max" that rise alike each suffice too, so a change is also tried alone on the first edition.
        const alone =
          reads.every(({ governing }) => governing.has(key)) &&
          (suffices(outcome) || !(outcomes[1] instanceof NoValue)) &&
          (node.is !== "lookup" || readsChangedCell(sites, reads[1].all.get(key) as Operand));
        (side === 1 || alone ? decisive : differing).push(...this.operand(sites, nodes, true));
      }
    }
    if (decisive.length + differing.length > 0 || !paired) return distinct(decisive.length > 0 ? decisive : differing);
    // No one operand makes a difference on either side, so they did it together.
    return distinct(
      [...reads[1].all.values()].flatMap((node) =>
        node.is === "lookup" ? [] : this.operand(sites, [counterpart(node, sites[1], sites[0]), node], true),
      ),
    );
  }

  private operand(sites: Both<Site>, nodes: Both<Operand | undefined>, isNew: boolean): string[] {
    const node = (nodes[1] ?? nodes[0]) as Operand;
    const subjects = both((side) => sites[side].subject);
    const twins = <K extends Operand["is"]>(_: K): Both<Extract<Operand, { is: K }> | undefined> => nodes as never;
    if (node.is === "lookup") return isNew ? [node.table.table.id] : [];
    if (node.is === "variable") {
      const variables = twins("variable");
      const behind = variables.every((each) => each) ? undefined : passedOn(node.variable);
      if (behind)
        return this.value(
          subjects,
          both((side) => (variables[side] ? behind : variableIn(subjects[side], behind))),
          isNew,
        );
      return this.value(subjects, [variables[0]?.variable, variables[1]?.variable], isNew);
    }
    const within = (sites[1].definition ?? sites[0].definition) as Definition;
    if (node.is === "aggregate")
      return this.once(subjects[1].run.root, node, isNew, () =>
        this.members(subjects, twins("aggregate"), within, isNew),
      );

    const withs = twins("with");
    const replacements = both((side): Site => {
      const argument = withs[side]?.args[2];
      return { subject: subjects[side], definition: argument && excerpt(within, argument) };
    });
    const copies = both((side) => {
      const value = outcomeAt(replacements[side]) ?? outcomeAt(replacements[1 - side] as Site);
      const variable = withs[side]?.overridden ?? variableIn(subjects[side], node.overridden);
      return variable && value !== undefined && !(value instanceof NoValue)
        ? subjects[side].withOverride(variable, value)
        : subjects[side];
    });
    const targets = both((side) => withs[side]?.target ?? variableIn(subjects[side], node.target));
    const loadCases = both((side) => {
      const variable = variableIn(subjects[side], node.overridden);
      return variable?.is === "value" && variable.loadCase ? variable : undefined;
    });
    const [old, fresh] = copies.map(({ overrides }) =>
      [...overrides].map(([{ name }, { outcome }]) => [name, outcome]),
    );
    const overridden = JSON.stringify(old) === JSON.stringify(fresh) ? [] : this.overrides(subjects, loadCases);
    return [...this.between(replacements, false), ...overridden, ...this.value(copies, targets, isNew)];
  }

  /** Why a load case overrides differently. One that only one edition has is itself the cause. */
  private overrides(subjects: Both<Subject>, loadCases: Both<Definition | undefined>): string[] {
    const formulas = both((side) => loadCases[side]?.loadCase?.replacements ?? []);
    return distinct(formulas.flat().map(({ name }) => name)).flatMap((name) => {
      const pair = both((side) => formulas[side].find((each) => each.name === name));
      return pair.every((each) => each)
        ? this.value(subjects, pair, false)
        : pair.flatMap((each) => each?.clause.id ?? []);
    });
  }

  /** A function over a list. For a largest or least, only the members that gave it count. */
  private members(
    subjects: Both<Subject>,
    nodes: Both<AggregateNode | undefined>,
    within: Definition,
    isNew: boolean,
  ): string[] {
    const { kind, name } = (nodes[1] ?? nodes[0]) as AggregateNode;
    const lists = both((side) => [...subjects[side].run.subjects(kind)]);
    const terms = both((side) => {
      const node = nodes[side];
      return lists[side].map((member) => node && termOf(new Evaluation(member, within), node));
    });
    const extreme = /max|min/.test(name);
    const winners = both((side) => {
      const numbers = terms[side].filter((term) => typeof term === "number");
      const best = numbers.reduce((a, b) => (name.includes("max") ? Math.max(a, b) : Math.min(a, b)), numbers[0] ?? 0);
      const stopped = terms[side].some((term) => term instanceof NoValue);
      return terms[side].map((term) => (stopped ? term instanceof NoValue : sameOutcome(term, best)));
    });
    const found = lists[1].flatMap((_, index) => {
      const part = (pick: (node: AggregateNode) => Node | undefined): string[] => {
        const sites = both((side): Site => {
          const body = nodes[side] && pick(nodes[side]);
          return { subject: lists[side][index] as Subject, definition: body && excerpt(within, body) };
        });
        return this.between(sites, isNew).filter((id) => nodes.every((node) => node) || id !== within.clause.id);
      };
      const [won, wins] = both((side) => winners[side][index]);
      const counted = terms.some((each) => each[index] !== undefined);
      if (!counted || (extreme && !won && !wins)) return [];
      const keyOnly = name.startsWith("at_") && won && wins;
      return [
        ...part(({ filter }) => filter),
        ...(keyOnly ? [] : part(({ args }) => args[0])),
        ...(wins || !nodes[1] ? part(({ args }) => args[1]) : []),
      ];
    });
    return distinct(found);
  }
}
