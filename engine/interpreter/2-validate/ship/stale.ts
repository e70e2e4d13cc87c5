// After a change to a ship, finds the typed values that belonged to the ship as it was before.

import { groupBy } from "../../../common/groups.ts";
import { ifStale, staleName } from "../../../common/input-relations.ts";
import { memoize } from "../../../common/memoize.ts";
import { fullName, type Value } from "../../../common/model.ts";
import { same } from "../../../common/numbers.ts";
import type { DeclaredInput, Kind, Vocabulary } from "../rules/vocabulary.ts";
import type { Dependency } from "../rules/vocabulary-dependencies.ts";
import type { Inputs, Member, Ship, StaleValue } from "./ship.ts";

/** One input of one subject that has another value now. */
interface Change {
  kind: Kind;
  member: Member;
  name: string;
  /** Both are absent when the value is only known to have changed. */
  before?: Value;
  after?: Value;
  /** The change that the caller made, of which this one may be an effect. */
  cause: string;
  isEffect: boolean;
}

/** The key by which a change, or a set of changed inputs, names an input of one kind of subject. */
export const inputKey = (kind: Kind, name = ""): string => `${kind.id} ${name}`;

const dependenciesOn = memoize(({ dependencies }: Vocabulary) =>
  groupBy(dependencies, ({ kind, name }) => inputKey(kind, name)),
);

const subjectsOf = (ship: Ship, kind: Kind): readonly Member[] =>
  kind.list ? (ship.lists[kind.list] ?? []) : [{ id: kind.id, inputs: ship.inputs }];

const isSame = (a?: Value, b?: Value): boolean =>
  typeof a === "number" && typeof b === "number" ? same(a, b) : String(a) === String(b);

/** `valueBefore` gives what an input came to where the subject did not state it. */
function changesOf(
  kind: Kind,
  member: Member,
  old: Inputs,
  now: Inputs,
  valueBefore?: (name: string) => Value | undefined,
): Change[] {
  if (old === now) return [];
  return Object.keys({ ...old, ...now }).flatMap((name): Change[] => {
    const input = kind.inputs.get(name);
    if (!input) return [];
    const before = old[fullName(name)] ?? old[name] ?? valueBefore?.(name) ?? input.default;
    const after = now[fullName(name)] ?? now[name] ?? input.default;
    // A fact that the ship file lacked completes its description, and changes nothing.
    if (isSame(before, after) || (before === undefined && !kind.list && !input.follows)) return [];
    return [
      { kind, member, name, before, after, cause: kind.list ? `${name} of the ${kind.list}` : name, isEffect: false },
    ];
  });
}

function differences(vocabulary: Vocabulary, before: Ship, after: Ship): Change[] {
  const earlier = new Members(vocabulary, before);
  return [...vocabulary.kinds.values()].flatMap((kind) => {
    const [old, now] = [subjectsOf(before, kind), subjectsOf(after, kind)];
    if (old === now) return [];
    const left = new Map(old.map((member) => [member.id, member]));
    const changes = now.flatMap((member) => {
      const inputs = left.get(member.id)?.inputs ?? {};
      left.delete(member.id);
      return changesOf(kind, member, inputs, member.inputs, (name) => earlier.repeated(kind, inputs, name));
    });
    return changes.concat([...left.values()].flatMap((member) => changesOf(kind, member, member.inputs, {})));
  });
}

function onlyHelps({ unless }: Dependency, { kind, name, before, after }: Change): boolean {
  if (!unless || before === undefined || after === undefined) return false;
  const choices = kind.inputs.get(name)?.choices;
  const [from, to] = [before, after].map((value) => (choices ? choices.indexOf(String(value)) : Number(value)));
  return unless === "higher" || unless === "later" ? Number(to) > Number(from) : Number(to) < Number(from);
}

/** The members of one ship, and how they relate to each other. */
class Members {
  private readonly vocabulary: Vocabulary;
  private readonly ship: Ship;
  private readonly byId = memoize((kind: Kind) => new Map(subjectsOf(this.ship, kind).map((each) => [each.id, each])));
  private readonly pointers = memoize((kind: Kind) => [...kind.inputs.values()].filter(({ names }) => names));
  private readonly locators = memoize((kind: Kind) => [...kind.inputs.values()].filter(({ locates }) => locates));

  constructor(vocabulary: Vocabulary, ship: Ship) {
    this.vocabulary = vocabulary;
    this.ship = ship;
  }

  /** The value of a named member that an input repeats when it is left out. */
  repeated(kind: Kind, inputs: Inputs, name: string): Value | undefined {
    const source = this.vocabulary.dependencies.find(
      (each) => each.repeats && each.of === kind && each.dependent.name === name,
    );
    return source?.via ? this.byId(source.kind).get(String(inputs[source.via]))?.inputs[source.name ?? ""] : undefined;
  }

  /** The member's own value, or else that of a member which it names. */
  private valueOf(kind: Kind, { inputs }: Member, name: string): Value | undefined {
    const named = (pointer: DeclaredInput): Value | undefined =>
      this.byId(this.vocabulary.kinds.get(pointer.names ?? "") ?? kind).get(String(inputs[pointer.name]))?.inputs[name];
    return inputs[name] ?? this.pointers(kind).map(named)[0];
  }

  private placeOf(kind: Kind, member: Member): [string, Value | undefined][] {
    return this.locators(kind).map(({ name }) => [name, this.valueOf(kind, member, name)]);
  }

  /** Gives, for a subject that has the dependency, one of the changes that concerns it. */
  concerning(dependency: Dependency, changes: readonly Change[]): (member: Member) => Change | undefined {
    const { owner, via = "", of, kind, below = {} } = dependency;
    if (owner === "root") return () => changes[0];
    if (owner !== "list") {
      const byId = new Map(changes.map((change) => [change.member.id, change]));
      return ({ id, inputs }) => byId.get(owner === "own" ? id : String(inputs[via]));
    }
    const counts = ({ member }: Change): boolean =>
      Object.entries(below).every(([name, limit]) => !(Number(this.valueOf(kind, member, name)) >= limit));
    const byPlace = new Map(changes.filter(counts).map((each) => [String(this.placeOf(kind, each.member)), each]));
    const places = [...byPlace.values()].map((change) => ({
      change,
      place: new Map(this.placeOf(kind, change.member)),
    }));
    return (member) => {
      const own = this.placeOf(of, member).filter(([, value]) => value !== undefined);
      return places.find(({ place }) => own.every(([name, value]) => (place.get(name) ?? value) === value))?.change;
    };
  }

  /** A formula is for a subject that gives one of the inputs which it starts from. */
  follows({ rule, of }: Dependency, { inputs }: Member): boolean {
    const isGiven = (field: string): boolean => {
      const [name = "", inShip = ""] = field.split(".");
      if (name === this.vocabulary.root.id) return inShip in this.ship.inputs;
      if (this.vocabulary.lists.has(name)) return true;
      const value = of.inputs.has(name) || name in inputs ? inputs[name] : this.ship.inputs[name];
      return value !== undefined && (value !== false || rule?.bound !== true);
    };
    return !rule || [rule.from].flat().some(isGiven);
  }
}

/** Of two inputs that follow from each other, the one that is worked out again leaves the other as it is. */
const isMutual = (vocabulary: Vocabulary, { of, dependent }: Dependency, { kind, name }: Change): boolean =>
  dependenciesOn(vocabulary)
    .get(inputKey(of, dependent.name))
    ?.some((back) => back.of === kind && back.dependent.name === name) === true;

/**
 * Takes a ship before and after a change, and returns the typed values of the changed ship that are out of date.
 * The inputs in `stated` were given anew for every subject, so they are up to date even where they have not changed.
 */
function findStale(vocabulary: Vocabulary, before: Ship, after: Ship, stated?: ReadonlySet<string>): StaleValue[] {
  const members = new Members(vocabulary, after);
  const keyOf = (kind: Kind, member: Member, name: string): string => `${inputKey(kind, name)} ${member.id}`;
  const found: StaleValue[] = [];
  let changes = differences(vocabulary, before, after);
  const seen = new Set(changes.map(({ kind, member, name }) => keyOf(kind, member, name)));
  const effectsOf = (dependency: Dependency, all: readonly Change[]): Change[] => {
    const { of: kind, dependent: input, repeats } = dependency;
    const { name } = input;
    const harmful = all.filter(
      (each) => !onlyHelps(dependency, each) && !(each.isEffect && isMutual(vocabulary, dependency, each)),
    );
    if (harmful.length === 0 || stated?.has(inputKey(kind, name))) return [];
    const changeFor = members.concerning(dependency, harmful);
    return subjectsOf(after, kind).flatMap((member): Change[] => {
      const [change, isTyped] = [changeFor(member), Object.hasOwn(member.inputs, name)];
      if (!change || !(isTyped || input.follows) || !members.follows(dependency, member)) return [];
      if (seen.has(keyOf(kind, member, name))) return [];
      seen.add(keyOf(kind, member, name));
      if (isTyped) found.push({ kind, subject: member.id, input, cause: change.cause });
      const values = repeats ? { before: member.inputs[name] ?? change.before, after: change.after } : {};
      return [{ kind, member, name, ...values, cause: change.cause, isEffect: true }];
    });
  };
  while (changes.length > 0)
    changes = [...groupBy(changes, ({ kind, name }) => inputKey(kind, name))].flatMap(([key, all]) =>
      [key, inputKey((all[0] as Change).kind)]
        .flatMap((each) => dependenciesOn(vocabulary).get(each) ?? [])
        .flatMap((dependency) => effectsOf(dependency, all)),
    );
  return found;
}

function marked(old: Inputs, stale: readonly StaleValue[]): Inputs {
  const inputs = { ...old };
  for (const { input, cause } of stale) {
    if (ifStale(input) === "left out") delete inputs[input.name];
    else inputs[staleName(input.name)] = cause;
  }
  return inputs;
}

function withMarks(ship: Ship, stale: readonly StaleValue[]): Ship {
  const result = { ...ship, lists: { ...ship.lists } };
  for (const values of groupBy(stale, ({ kind }) => kind.id).values()) {
    const { kind } = values[0] as StaleValue;
    const bySubject = groupBy(values, ({ subject }) => subject);
    const subjects = subjectsOf(ship, kind).map((member) => {
      const own = bySubject.get(member.id);
      return own ? { id: member.id, inputs: marked(member.inputs, own) } : member;
    });
    if (kind.list) result.lists[kind.list] = subjects;
    else result.inputs = (subjects[0] as Member).inputs;
  }
  return result;
}

/** Takes a value that is out of date, and returns the sentence that says what becomes of it. */
function staleText({ input, cause }: Pick<StaleValue, "input" | "cause">): string {
  const isWorkedOut = [input.follows ?? []].flat().some(({ bound }) => !bound);
  const unused = ifStale(input) === "left out" ? "is left out" : "is not used. Give a new value";
  const outcome = isWorkedOut ? "is worked out again where that is possible" : unused;
  return `${input.name} was given before ${cause} changed, so it ${outcome}.`;
}

/**
 * Takes a ship before and after a change, and returns the changed ship with nothing stale in use: each value that is out
 * of date is left out, or is marked so that the evaluator works it out again or gives no result that depends on it.
 * `stated` is as for `findStale`.
 */
export function withoutStale(vocabulary: Vocabulary, before: Ship, after: Ship, stated?: ReadonlySet<string>): Ship {
  const stale = findStale(vocabulary, before, after, stated);
  if (stale.length === 0) return after;
  const notes = stale
    .filter(({ input }) => ifStale(input) !== "kept" || input.follows)
    .map((each) => ({ kind: each.kind.id, subject: each.subject, input: each.input.name, reason: staleText(each) }));
  return {
    ...withMarks(after, stale),
    stale: [...(after.stale ?? []), ...stale],
    assumed: [...(after.assumed ?? []), ...notes],
  };
}

/**
 * Takes a kind of member and the names of some of its inputs, and returns the names of the member's own inputs that are
 * left out once one of those changes. With the inputs before and after, only real changes that may do harm count.
 */
export function leftOutAfter(
  vocabulary: Vocabulary,
  kind: Kind,
  names: readonly string[],
  change?: { old: Inputs; now: Inputs },
): string[] {
  const changes = change && changesOf(kind, { id: "", inputs: change.now }, change.old, change.now);
  const dependents = names
    .flatMap((name) => dependenciesOn(vocabulary).get(inputKey(kind, name)) ?? [])
    .filter((each) => each.owner === "own" && ifStale(each.dependent) === "left out")
    .filter((each) => changes?.some((made) => made.name === each.name && !onlyHelps(each, made)) ?? true);
  return [...new Set(dependents.map(({ dependent }) => dependent.name))];
}
