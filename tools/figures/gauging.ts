// The gauging sheet as plain data: what each member was built with, and what the rules need of it.

import type { OneCheck } from "../../engine/answers/check/index.ts";
import type { Result } from "../../engine/answers/result/index.ts";
import {
  decide,
  evaluateCheck,
  type Inputs,
  type RuleData,
  Run,
  type Scope,
  type Ship,
  type Subject,
  selectEdition,
  selectedProgram,
} from "../../engine/interpreter/index.ts";
import { firstNumber } from "./numbers.ts";
import { summaryRules } from "./schema.ts";
import type { GaugedKind } from "./summary-schema.ts";

/** All thicknesses are in mm. */
export interface GaugedMember {
  id: string;
  part: string;
  asBuilt: number;
  addition: number;
  /** Absent where the rules give no single thickness, or where it cannot be worked out. */
  requiredNet?: number;
  /** The required net thickness plus the user's margin. Absent without either. */
  renewal?: number;
}

export interface Gauging {
  rulebook: string;
  /** The user's own margin for renewal. The rules give none. */
  margin?: number;
  members: GaugedMember[];
}

/** The search for a least thickness goes in these steps, in mm. */
const STEP = 0.1;

const roundedUp = (thickness: number): number => Math.ceil(thickness * 100 - 1e-6) / 100;

/** Makes a function that gives how much a member can lose of its thickness and still pass. It is undefined for one that does not pass as built. */
function spareFinder(
  run: Run,
  scope: Scope,
  rule: GaugedKind,
): (member: Subject, asBuilt: number) => number | undefined {
  const { thickness, thins_with: thinned = [], keeps = [] } = rule;
  const checks = (rule.checks ?? []).flatMap((name) => scope.checks.get(name) ?? []);
  const valuesOf = (member: Subject, names: readonly string[], less = 0): Inputs =>
    Object.fromEntries(
      names.flatMap((name) => {
        const value = firstNumber(member, [name]);
        return value === undefined ? [] : [[name, Math.max(0, value - less)]];
      }),
    );
  const passes = (member: Subject, less: number): boolean => {
    const inputs = { ...member.inputs, ...valuesOf(member, keeps), ...valuesOf(member, [thickness, ...thinned], less) };
    const trial = run.subject(scope.kind, { id: member.id, inputs });
    return checks.every((check) =>
      ["pass", "not-applicable"].includes(evaluateCheck(trial, check, decide(run.root, check.applies)).row.status),
    );
  };
  return (member, asBuilt) => {
    // A typed modulus or area would stay the same while the member thins.
    const isTypedResult = Object.keys(member.inputs).some((name) => scope.kind.inputs.get(name)?.depends_on);
    if (checks.length === 0 || isTypedResult || !passes(member, 0)) return undefined;
    let [enough, tooThin] = [0, Math.ceil(asBuilt / STEP)];
    while (tooThin - enough > 1) {
      const middle = Math.floor((enough + tooThin) / 2);
      if (passes(member, middle * STEP)) enough = middle;
      else tooThin = middle;
    }
    return enough * STEP;
  };
}

/**
 * Takes a ship under one edition, and the result of checking it. Returns a row for each member that a check was made
 * on, or only for those among `ids`.
 */
export function gaugingOf(data: RuleData, run: Run, { checks, rulebook }: Result, ids?: ReadonlySet<string>): Gauging {
  const { margin: marginName, members: kinds = {} } = summaryRules(data).gauging ?? {};
  const margin = firstNumber(run.root, marginName ? [marginName] : []);
  const checked = new Set(
    checks.flatMap(({ subject, utilisation, fields }) => (utilisation === undefined || fields ? [] : subject)),
  );
  const members = Object.entries(kinds).flatMap(([kind, rule]) => {
    const scope = run.program.scopes.get(kind);
    if (!scope) return [];
    const spareOf = spareFinder(run, scope, rule);
    const listed = run.members(scope.kind).filter(({ id }) => checked.has(id) && (!ids || ids.has(id)));
    return listed.flatMap((each): GaugedMember[] => {
      const member = run.subject(scope.kind, each);
      const asBuilt = firstNumber(member, [rule.thickness]);
      if (asBuilt === undefined) return [];
      const addition = firstNumber(member, rule.addition) ?? asBuilt - (firstNumber(member, rule.net) ?? asBuilt);
      const spare = spareOf(member, asBuilt);
      const required =
        spare === undefined ? firstNumber(member, rule.required ? [rule.required] : []) : asBuilt - spare;
      const requiredNet = required === undefined ? undefined : roundedUp(required - addition);
      const renewal = requiredNet === undefined || margin === undefined ? undefined : roundedUp(requiredNet + margin);
      return [{ id: member.id, part: rule.part, asBuilt, addition: Number(addition.toFixed(3)), requiredNet, renewal }];
    });
  });
  return { rulebook, margin, members };
}

/** Returns the gauging sheet of every member of a checked ship. It is undefined if there is none, or no edition to go by. */
export function gaugingUnder(data: RuleData, ship: Ship, { options, result }: OneCheck): Gauging | undefined {
  const selection = selectEdition(data, options, ship);
  if (selection.notIncluded || selection.undecided.length > 0) return undefined;
  const gauging = gaugingOf(data, new Run(selectedProgram(data, selection), ship), result);
  return gauging.members.length > 0 ? gauging : undefined;
}
