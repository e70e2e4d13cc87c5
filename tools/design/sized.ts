// The result of sizing, as the library returns it and `--format json` prints it.

import type { Coverage, Verdict } from "../../engine/answers/result/index.ts";
import type { Form, Input, Value } from "../../engine/common/index.ts";
import { formatValue } from "../../engine/common/index.ts";
import type { CheckResult, Inputs, Kind } from "../../engine/interpreter/index.ts";
import { formsOf, namesIn } from "../../engine/interpreter/index.ts";
import type { Edition, Remarks } from "./basis.ts";

/**
 * sized: passes with its new size. partly-sized: has a size, but a check of it cannot be decided.
 * blocked: no size passes. undecided: no size can be judged. not-needed: the rules ask for none.
 * follows: is not sized itself, but repeats an input of a member that is.
 */
export type SizeStatus = "sized" | "partly-sized" | "blocked" | "undecided" | "not-needed" | "follows";

export interface Size {
  inputs: Inputs;
  /** The same in a few characters. */
  label: string;
  /** The measure that is reported, where it can be worked out. */
  measure?: number;
}

export interface SizedMember {
  id: string;
  kind: string;
  status: SizeStatus;
  /** The inputs to write to the member; null removes one. */
  changes: Record<string, Value | null>;
  before?: Size;
  after?: Size;
  /** What `measure` is. */
  measure?: { title?: string; unit?: string };
  /** The id of the size in the user's catalogue. */
  catalogue_id?: string;
  /** The sizing check with the highest utilisation. */
  governing?: CheckResult;
  /** The checks that stand in the way. */
  unmet: CheckResult[];
  /** When no size passes: the one that `unmet` was found with. */
  nearest?: string;
  reason?: string;
}

export interface SizeResult extends Edition, Remarks {
  ship?: string;
  /** Of the sizes, and of the checks that depend on the members. */
  verdict: Verdict;
  /** Of every check of the sized ship. */
  ship_verdict: Verdict;
  /** Of the sized ship. */
  coverage: Coverage;
  members: SizedMember[];
  /** What the new sizes put out of date in subjects that are not among the members. Write it together with the sizes. */
  updates: Update[];
  /** The other checks that depend on the members, made again on the sized ship. */
  checks: CheckResult[];
  /** Every check that the sized ship fails, also those that no member's size can change. */
  still_failing: CheckResult[];
  warnings: string[];
}

/** Some inputs of a member, in the vocabulary's shorthand where one fits. */
export function labelOf(kind: Kind, names: readonly string[], inputs: Inputs): string {
  const given = names.filter((name) => inputs[name] !== undefined);
  const written = new Set<string>();
  const parts = given.map((name) => {
    const input = kind.inputs.get(name) as Input;
    const all = Object.keys(input.shorthand ?? {}).flatMap((choice) => formsOf(input, choice));
    const fitting = (forms: Form[]): Form[] =>
      forms.filter(({ sizes }) => !/=| [A-Z]/.test(sizes) && namesIn(sizes).every((each) => each in inputs));
    // A choice that no form of its own fits is shown in the fullest one.
    const [form] = [
      ...fitting(formsOf(input, String(inputs[name]))),
      ...fitting(all).sort((a, b) => b.sizes.length - a.sizes.length),
    ];
    if (!form) return { name, text: formatValue(inputs[name], input.unit) };
    for (const each of all.flatMap(({ sizes }) => namesIn(sizes))) written.add(each);
    return {
      name,
      text: `${inputs[name]} ${form.sizes
        .split(" ")
        .map((word) => inputs[word] ?? word)
        .join("")}`,
    };
  });
  return parts.flatMap(({ name, text }) => (written.has(name) ? [] : text)).join(" ");
}

/** The same as `labelOf`, with each choice under the capitals that a yard writes for it: "HP 280x12" for "bulb 280x12". */
export function designationOf(kind: Kind, names: readonly string[], inputs: Inputs): string {
  return names.reduce(
    (label, name) => {
      const { words = {}, shorthand } = kind.inputs.get(name) ?? {};
      const short = Object.keys(words).find((word) => words[word] === inputs[name] && word === word.toUpperCase());
      return shorthand && short ? label.replace(`${inputs[name]} `, `${short} `) : label;
    },
    labelOf(kind, names, inputs),
  );
}

/** Inputs of one subject that sizing does not choose, but that follow from what it has chosen or depend on it. */
export interface Update {
  id: string;
  kind: string;
  /** The inputs to write to the subject; null removes one. */
  changes: Record<string, Value | null>;
}
