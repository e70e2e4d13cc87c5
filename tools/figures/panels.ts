// The panels of the beam model, with what a surveyor needs to follow each member's calculation.

import type { Result } from "../../engine/answers/result/index.ts";
import { groupBy, NoValue } from "../../engine/common/index.ts";
import {
  callOf,
  Evaluation,
  type Run,
  type Scope,
  type Subject,
  valueNamed,
  variableNamed,
} from "../../engine/interpreter/index.ts";
import { analyse } from "../grillage/calculations.ts";
import type { Panel, Patch } from "../grillage/model.ts";
import type { Found, Worst } from "../grillage/search.ts";
import { type Solution, solve } from "../grillage/solution.ts";

/** A member's worst loading by one measure. */
export interface Loading extends Worst {
  patch: Patch;
  /** The title of the load case, unless it is the ordinary one. */
  loadCase?: string;
  /** Solves the whole panel with the patch there. */
  solve(): Solution;
}

export interface PanelMember {
  id: string;
  /** The values of rules/conventions/beam-model.yaml, by name. */
  figure(name: string): number | undefined;
  /** Absent where the member's stresses do not come from the model. It still carries load for the others. */
  worst?: Record<keyof Found, Loading>;
  /** The higher utilisation of its two stress checks. */
  utilisation: number;
}

export interface PanelFigure {
  /** Absent for a member that names no panel, and is calculated alone. */
  id?: string;
  panel: Panel;
  /** In the order of the panel's beams. */
  members: PanelMember[];
}

const KIND = "primary_member";
const STRESS_CHECKS = ["direct_shear_stress", "direct_von_mises_stress"];
/** For each measure: the value that the checks use, and the same value in one load case. */
const FORCES = {
  shear: ["beam_shear_force", "case_shear_force"],
  combined: ["beam_moment", "case_moment"],
} as const;

function figureOf(subject: Subject, scope: Scope, name: string): number | undefined {
  const variable = variableNamed(scope, name);
  const outcome = variable && subject.read(variable).outcome;
  return typeof outcome === "number" ? outcome : undefined;
}

/** Repeats the call that gave a member's force, in the load case that governs. */
function loadingOf(subject: Subject, scope: Scope, measure: keyof Found): (Loading & { panel: Panel }) | undefined {
  const [governing, inOneCase] = FORCES[measure];
  const force = figureOf(subject, scope, governing);
  const definition = valueNamed(scope, inOneCase);
  const node = definition?.branches[0]?.body;
  if (force === undefined || !definition || node?.is !== "calculation") return undefined;
  for (const loadCase of [undefined, ...[...scope.values.values()].filter((value) => value.loadCase)]) {
    const inCase = loadCase ? subject.withOverride(loadCase, true) : subject;
    if (inCase.read(definition).outcome !== force) continue;
    const call = callOf(new Evaluation(inCase, definition), node);
    const found = call instanceof NoValue ? call : analyse(call);
    if (found instanceof NoValue) return undefined;
    const { structure, patch, [measure]: worst } = found;
    const { panel } = structure;
    return { ...worst, panel, patch, loadCase: loadCase?.title, solve: () => solve(structure, patch, worst.centre) };
  }
  return undefined;
}

/** Gives each panel in which the beam model has calculated a stress that the result checks. */
export function panelFigures(run: Run, { checks }: Result): PanelFigure[] {
  const scope = run.program.scopes.get(KIND);
  if (!scope) return [];
  const rows = groupBy(
    checks.filter(({ name }) => STRESS_CHECKS.includes(name)),
    ({ subject }) => subject,
  );
  const groups = groupBy([...run.subjects(scope.kind)], ({ id, inputs }) =>
    JSON.stringify(inputs.panel ?? [id]).normalize(),
  );
  return [...groups.values()].flatMap((subjects) => {
    let panel: Panel | undefined;
    const members = subjects.map((subject): PanelMember => {
      const own = rows.get(subject.id) ?? [];
      const shear = own.length > 0 ? loadingOf(subject, scope, "shear") : undefined;
      const combined = shear && loadingOf(subject, scope, "combined");
      panel ??= combined?.panel;
      return {
        id: subject.id,
        figure: (name) => figureOf(subject, scope, name),
        worst: shear && combined && { shear, combined },
        utilisation: Math.max(0, ...own.map(({ utilisation }) => utilisation ?? 0)),
      };
    });
    return panel ? { id: subjects[0]?.inputs.panel?.toString(), panel, members } : [];
  });
}
