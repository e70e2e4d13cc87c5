// Reads what each input depends on, so that a change to a ship can find the inputs that it puts out of date.

import { type Consequence, consequencesOf, type DependencyGroup } from "../../../common/input-relations.ts";
import { attempt, didYouMean, Fault, type Report, within } from "../../../common/problems.ts";
import type { DeclaredInput, Kind } from "./kind.ts";

/** `later` and `earlier` are positions in an input's list of choices. */
const DIRECTIONS = ["higher", "lower", "later", "earlier"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** One input that another depends on. */
export interface Dependency {
  /** The input that goes out of date, and its kind of subject. */
  dependent: DeclaredInput;
  of: Kind;
  /** The input that changes, and its kind of subject. Without a name, any input of that kind counts. */
  name?: string;
  kind: Kind;
  /** Whose input it is: the subject's own, the ship's, that of the member named by `via`, or any member's of a list. */
  owner: "own" | "root" | "named" | "list";
  via?: string;
  /** A change in this direction can only help, so the value stays. */
  unless?: Direction;
  below?: Record<string, number>;
  /** The formula that has this dependency. It counts only for a subject that the formula is for. */
  rule?: Consequence;
  /** The formula merely repeats the input, so the two change in the same way. */
  repeats: boolean;
}

type Source = Pick<Dependency, "name" | "kind" | "owner" | "via">;
type Kinds = { root: Kind; kinds: ReadonlyMap<string, Kind>; lists: ReadonlyMap<string, Kind> };

function sourceOf({ root, kinds, lists }: Kinds, of: Kind, field: string): Source {
  const [first = "", second] = field.split(".");
  const list = lists.get(first);
  if (list && second === undefined) return { kind: list, owner: "list" };
  const name = second ?? first;
  const named = kinds.get(of.inputs.get(first)?.names ?? "");
  const places: Source[] =
    second === undefined
      ? [
          { kind: of, owner: "own" },
          { kind: root, owner: "root" },
        ]
      : list
        ? [{ kind: list, owner: "list" }]
        : named
          ? [{ kind: named, owner: "named", via: first }]
          : first === root.id
            ? [{ kind: root, owner: "root" }]
            : [];
  const found = places.find(({ kind }) => kind.inputs.has(name));
  if (found) return { ...found, name };
  const known = places.flatMap(({ kind }) => [...kind.inputs.keys()]);
  const mend = didYouMean(name, known) || " Name an input, a list, or one of the dependency_groups.";
  throw new Fault("unknown-name", `a ${of.id} cannot depend on "${field}", because there is no such input.${mend}`);
}

function directionOf(written: string, words: readonly string[]): Direction | undefined {
  const direction = DIRECTIONS.find((each) => words.join(" ") === `unless ${each}`);
  if (direction || words.length === 0) return direction;
  throw new Fault(
    "bad-value",
    `"${written}" is not clear. After the name, write "unless" and one of: ${DIRECTIONS.join(", ")}.`,
  );
}

/** The entries of a list of dependencies, with each group replaced by what it holds. */
function expand(
  groups: ReadonlyMap<string, DependencyGroup>,
  entries: readonly string[],
  below?: Dependency["below"],
  open: readonly string[] = [],
): { written: string; below: Dependency["below"] }[] {
  return entries.flatMap((written) => {
    const group = groups.get(written);
    if (!group) return { written, below };
    if (open.includes(written)) throw new Fault("cycle", `the group "${written}" contains itself. Break the loop.`);
    const [inputs, filter] = Array.isArray(group) ? [group, below] : [group.inputs, group.below];
    return expand(groups, inputs, filter, [...open, written]);
  });
}

/**
 * Takes the kinds of subject and the groups of dependencies, and returns every dependency of every input.
 * A name that the vocabulary lacks goes to `report`.
 */
export function loadDependencies(
  all: Kinds,
  groups: ReadonlyMap<string, DependencyGroup>,
  report: Report,
): Dependency[] {
  const read = (of: Kind, dependent: DeclaredInput, entries: readonly string[], rule?: Consequence): Dependency[] =>
    attempt(report, within(dependent.place, rule ? "follows" : "depends_on"), () =>
      expand(groups, entries).map(({ written, below }): Dependency => {
        const [field = "", ...words] = written.trim().split(/\s+/);
        const [unless, repeats] = [directionOf(written, words), rule?.formula === field];
        return { dependent, of, ...sourceOf(all, of, field), unless, below, rule, repeats };
      }),
    ) ?? [];
  return [...all.kinds.values()].flatMap((kind) =>
    [...kind.inputs.values()]
      .filter((input) => input.depends_on ?? input.follows)
      .flatMap((input) => [
        ...read(kind, input, input.depends_on ?? []),
        ...consequencesOf(input, kind.id).flatMap((rule) =>
          read(kind, input, rule.depends_on ?? [rule.from].flat(), rule),
        ),
      ]),
  );
}
