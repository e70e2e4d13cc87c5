// What a sweep runs over: "spacing=0.3..0.8:0.05", "grade=A,B", "grade" or "edition".

import type { Scalar } from "../../engine/common/index.ts";
import { didYouMean, Fault, isDate, quoted, usageError } from "../../engine/common/index.ts";
import type { DeclaredInput, Kind, RuleData } from "../../engine/interpreter/index.ts";
import {
  doubtAbout,
  editionDays,
  inInputUnit,
  isNumeric,
  parseAmount,
  readField,
  variantFor,
} from "../../engine/interpreter/index.ts";
import { stepCount, stepValues } from "./steps.ts";

export const MOST_POINTS = 10_000;
/** The name of the axis that runs over editions. */
export const EDITION = "edition";
const DEFAULT_STEPS = 10;

export interface Axis {
  name: string;
  title: string;
  unit?: string;
  values: Scalar[];
}

/** Returns the error for a sweep with too many points. `mend` says how to have fewer. */
export const tooManyPoints = (count: number, mend: string, limit = MOST_POINTS): Error =>
  usageError(
    "too-large",
    `The sweep has ${count < 1e15 ? count : "countless"} points, and the limit is ${limit}. ${mend}`,
  );

/** Names each edition that is included by a day on which it was in force. `listed` may hold days, or any value of --rules. */
function editionsOf(data: RuleData, rules: string, listed?: string[]): string[] {
  const id = rules.trim().split(/[@+]/)[0]?.toLowerCase() ?? "";
  if (listed) return listed.map((each) => (isDate(each) ? `${id}@${each}` : each));
  return editionDays(data.rulebook(id)).map(({ day }) => `${id}@${day}`);
}

function refuseDoubt(input: DeclaredInput, raw: unknown, read: Scalar): void {
  const doubt = doubtAbout(input, raw, read);
  if (doubt) throw new Fault("ambiguous", doubt);
}

function rangeOf(input: DeclaredInput, text: string): number[] {
  const { name } = input;
  const form = new Fault("usage", "a range is FROM..TO:STEP, such as 0.3..0.8:0.05 or 300..800:50 mm.");
  const written = /^([^:]+?)\.\.(?!\.)([^:]+)(?::([^:]+))?$/
    .exec(text)
    ?.slice(1)
    .filter((part) => part !== undefined);
  const parts = written?.map((part) => parseAmount(name, part));
  if (!parts || parts.includes(undefined)) throw form;
  // A unit written once serves the whole range.
  const units = [...new Set(parts.flatMap((part) => part?.unit ?? []))];
  if (units.length > 1 && parts.some((part) => part?.unit === undefined))
    throw new Fault("bad-unit", "the range mixes units. Give one unit, or one for each number.");
  const [from = 0, to = 0, given] = parts.map((part) => {
    const unit = part?.unit ?? units[0];
    return unit === undefined ? part?.amount : inInputUnit(name, input, part?.amount ?? 0, unit);
  });
  for (const end of [from, to]) readField(name, input, end);
  for (const [index, part] of parts.entries())
    refuseDoubt(
      input,
      `${written?.[index]} ${part?.unit ? "" : (units[0] ?? "")}`.trim(),
      [from, to, given][index] ?? 0,
    );
  if (given !== undefined && given <= 0) throw new Fault("bad-number", "the step must be above 0.");
  const steps = { from, to, step: given ?? (input.type === "integer" ? 1 : Math.abs(to - from) / DEFAULT_STEPS || 1) };
  if (stepCount(steps) > MOST_POINTS) throw tooManyPoints(stepCount(steps), "Use a longer step.");
  if (from !== to && stepCount(steps) === 1)
    throw new Fault("bad-number", "the step is longer than the range. Check its unit.");
  return stepValues(steps);
}

function valuesOf(input: DeclaredInput, text?: string): unknown[] {
  if (input.type === "choices")
    throw new Fault("usage", `${input.name} holds several choices at once, and cannot be swept.`);
  if (text !== undefined)
    return isNumeric(input) && text.includes("..") ? rangeOf(input, text) : text.split(",").map((each) => each.trim());
  const all = input.type === "boolean" ? [false, true] : input.choices;
  if (!all)
    throw new Fault("usage", `give its values: ${input.name}=${isNumeric(input) ? "FROM..TO:STEP, or " : ""}A,B,C.`);
  return all;
}

/**
 * Takes a text such as "spacing=0.3..0.8:0.05", and returns its axis. The input is looked for in each of `kinds` in
 * turn.
 */
export function readAxis(data: RuleData, kinds: readonly Kind[], rules: string, written: string): Axis {
  const [head = "", ...rest] = written.split("=");
  const [name, text] = [head.trim(), rest.length > 0 ? rest.join("=").trim() : undefined];
  if ([EDITION, "editions", "rules"].includes(name)) {
    const values = editionsOf(
      data,
      rules,
      text?.split(",").map((each) => each.trim()),
    );
    return { name: EDITION, title: "Edition", values: [...new Set(values)] };
  }
  const { root } = data.vocabulary;
  const input = name.startsWith(`${root.id}.`)
    ? root.inputs.get(name.slice(root.id.length + 1))
    : kinds.find(({ inputs }) => inputs.has(name))?.inputs.get(name);
  try {
    if (!input) {
      const home = [...data.vocabulary.lists.values()].find(({ inputs }) => inputs.has(name));
      const near = didYouMean(name, [EDITION, ...kinds.flatMap(({ inputs }) => [...inputs.keys()])]);
      const mend = home
        ? ` It belongs to each of the ${home.list}, which this does not ask about.`
        : near || ` Name an input, or "${EDITION}".`;
      throw new Fault("unknown-field", `unknown input ${quoted(name)}.${mend}`);
    }
    const values = valuesOf(input, text).map((each) => {
      const value = readField(input.name, input, each) as Scalar;
      refuseDoubt(input, each, value);
      return variantFor(input, each) ?? value;
    });
    return { name, title: input.title, unit: input.unit, values: [...new Set(values)] };
  } catch (error) {
    throw error instanceof Fault
      ? usageError(error.code, `Cannot sweep over ${quoted(written)}: ${error.message}`)
      : error;
  }
}
