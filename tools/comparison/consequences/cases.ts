// The ships and members of a design space, before they are sized.

import type { Scalar, Value } from "../../../engine/common/index.ts";
import type { DeclaredInput, Inputs, InputVariable } from "../../../engine/interpreter/index.ts";
import type { Axis } from "./report.ts";
import { axisOf, choicesOf, type Recipe, type Space, type SubjectSpace } from "./space.ts";

/** A ship or a member. */
export interface Case {
  id: string;
  inputs: Record<string, Value>;
  /** For each axis, the position of its choice; -1 if the axis is another kind's. */
  at: number[];
}

export interface ShipCase extends Case {
  /** The rare choice that it tries. */
  trying?: { input: string; value: Scalar };
}

/** Values to try for an input that the space does not know, since only the second edition reads it. */
function trialsOf(input: DeclaredInput): Scalar[] {
  const some = choicesOf(input) ?? [input.sample, ...(input.range ?? [])];
  return [...new Set(some)].filter((value): value is Scalar => typeof value !== "object" && value !== undefined);
}

/** The inputs that a space varies, with those that only the second edition reads. */
export function axesOf(space: Space, newInputs: readonly InputVariable[]): Axis[] {
  const axes = new Map<string, Axis>();
  for (const { kind, vary } of space.subjects)
    for (const [name, values] of vary) {
      const choices = [...new Set([...(axes.get(name)?.choices ?? []), ...values])];
      axes.set(name, axisOf(space, name, kind.inputs.get(name) as DeclaredInput, choices));
    }
  const steps = space.subjects.flatMap(({ given, each }) => [...given, ...each.flat()]);
  const unknown = newInputs.filter(({ name }) => !axes.has(name) && !steps.some(({ input }) => input === name));
  const rare = new Map([...unknown.map(({ name, input }) => [name, trialsOf(input)] as const), ...space.also]);
  for (const [name, values] of rare) {
    const owner = space.subjects.find(({ kind }) => kind.inputs.has(name));
    const input = owner?.kind.inputs.get(name);
    const usual = (owner?.given.find((step) => step.input === name)?.value ?? input?.default ?? null) as Scalar | null;
    if (input) axes.set(name, { ...axisOf(space, name, input, [...new Set([usual, ...values])]), rare: true });
  }
  return [...axes.values()];
}

/** Fills in the `inputs` that a recipe gives and that are not yet set. */
export function follow(
  space: Space,
  { kind }: SubjectSpace,
  recipe: Recipe,
  inputs: Case["inputs"],
  ship: Inputs,
): void {
  for (const { input, value, formula } of recipe)
    inputs[input] ??= formula ? space.formulas.value(formula, kind, inputs, ship) : (value as Scalar);
}

function casesOf(space: Space, axes: readonly Axis[], subject: SubjectSpace, seed: Case, ship?: Inputs): Case[] {
  let cases = [seed];
  for (const [name, values] of subject.vary) {
    const axis = axes.findIndex(({ input }) => input === name);
    const open = name in seed.inputs ? [seed.inputs[name] as Scalar] : values;
    cases = cases.flatMap(({ id, inputs, at }) =>
      open.map((value) => ({
        id: `${id} ${value}`,
        inputs: { ...inputs, [name]: value },
        at: at.with(axis, axes[axis]?.choices.indexOf(value) ?? -1),
      })),
    );
  }
  const { when, kind, each, given } = subject;
  return cases
    .filter(({ inputs }) => !when || space.formulas.value(when, kind, inputs, ship ?? inputs))
    .flatMap(({ id, inputs: varied, at }) =>
      each.map((row, index) => {
        const inputs = { ...varied };
        follow(space, subject, [...row, ...given], inputs, ship ?? inputs);
        return { id: each.length > 1 ? `${id} ${index + 1}` : id, inputs, at };
      }),
    );
}

/** Every ship of a space: all combinations of the usual choices, and then each rare choice on the typical ships. */
export function shipCases(space: Space, axes: readonly Axis[]): ShipCase[] {
  const [root] = space.subjects;
  const usual = axes.map(({ rare }): number => (rare ? 0 : -1));
  const rare = axes.flatMap(({ input, choices, rare }, axis) =>
    choices.flatMap((value, choice) => {
      if (!rare || choice === 0 || value === null) return [];
      const inputs = { ...space.typical, ...(root.kind.inputs.has(input) && { [input]: value }) };
      const ships = casesOf(space, axes, root, { id: root.kind.id, inputs, at: usual.with(axis, choice) });
      return ships.map((ship) => ({ ...ship, trying: { input, value } }));
    }),
  );
  return [...casesOf(space, axes, root, { id: root.kind.id, inputs: {}, at: usual }), ...rare];
}

/** The members of one kind that a ship of the space has, before they are sized. */
export function memberCases(space: Space, axes: readonly Axis[], subject: SubjectSpace, ship: ShipCase): Case[] {
  const { trying, at } = ship;
  const own = trying && !(trying.input in ship.inputs) && subject.kind.inputs.has(trying.input);
  const inputs = own ? { [trying.input]: trying.value } : {};
  return casesOf(space, axes, subject, { id: subject.kind.id, inputs, at }, ship.inputs);
}
