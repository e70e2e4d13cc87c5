// From the cells of a survey to a result's coverage, with the areas that the ship declares absent.

import { NoValue } from "../../common/no-value.ts";
import { within } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { Definition } from "../../interpreter/4-compile/program.ts";
import { reasonOf } from "../../interpreter/5-evaluate/evaluate-check.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type Coverage, type CoveredArea, type CoveredPart, coverageOf, type Gap } from "../result/coverage.ts";
import type { Cell } from "./coverage-count.ts";
import { COVERAGE_FOLDER, type Layout, type Placed, type Plan } from "./coverage-data.ts";

export interface Findings {
  coverage: Coverage;
  /** The declared areas that are taken as absent. */
  absent: string[];
  /** Why each of the other declarations cannot be true. */
  refused: string[];
}

/** An area's `absent_if`, compiled as a clause so that it gets the same language and the same refusals. */
export function absenceRule(data: RuleData, layout: Placed<Layout>, area: string) {
  const id = "absent_if";
  const item = { id, clause: id, title: id, values: { [id]: { formula: layout.areas[area]?.absent_if ?? false } } };
  const manifest = { id: `coverage/${layout.class}/${area}`, title: "Coverage", publication: "", held_to: "" };
  const base = new Map([[id, { item, place: within(layout.place, "areas", area, id) }]]);
  return data.program(data.edition({ manifest, base, staged: new Map(), borrowed: new Map(), amendments: [] }, []));
}

function objection(data: RuleData, ship: Ship, cells: readonly Cell[]): string | undefined {
  const [{ area, layout, rule }] = cells as [Cell];
  if (cells.some(({ listed }) => listed > 0)) return "a listed member lies there";
  if (!layout || rule.absent_if === undefined) return "every such ship has one";
  const program = absenceRule(data, layout, area);
  const { outcome } = new Run(program, ship).root.read(program.root.values.get("absent_if") as Definition);
  if (outcome instanceof NoValue) return `to show that, it ${reasonOf(outcome)}`;
  return outcome ? undefined : `that can be so only where ${rule.absent_if}`;
}

function gapOf({ area, rule: { title }, layout, part, held, listed }: Cell): Gap {
  const name = layout && !title.toLowerCase().includes(area) ? `${title} (${area})` : title;
  const lack = !held
    ? `no ${part} can be checked by the clauses held`
    : `no ${part} ${listed > 0 ? "that is listed could be checked" : "is listed"}`;
  return { area, part, text: `${name}: ${lack}.` };
}

export function findGaps(data: RuleData, plan: Plan, ship: Ship, all: readonly Cell[]): Findings {
  const declared = [ship.inputs[plan.declaredAbsentBy ?? ""] ?? []].flat();
  const findings = { absent: [] as string[], refused: [] as string[] };
  const gaps: Gap[] = all.some(({ layout, required }) => layout && required)
    ? []
    : [{ text: `No area under ${COVERAGE_FOLDER}/ binds this ship, so what its members cover is unknown.` }];
  const areas: CoveredArea[] = [];
  for (const rule of new Set(all.map((cell) => cell.rule))) {
    const cells = all.filter((cell) => cell.rule === rule);
    const [{ area }] = cells as [Cell];
    const strengthened = cells.some(({ required }) => required);
    const claimed = strengthened && declared.includes(area) && cells.some(({ wanted }) => wanted);
    const doubt = claimed && objection(data, ship, cells);
    if (doubt) {
      const text = `${plan.declaredAbsentBy} says that the ship has no ${area}, but ${doubt}.`;
      findings.refused.push(text);
      gaps.push({ area, text });
    } else if (claimed) findings.absent.push(area);
    const parts = cells
      .filter(({ wanted }) => wanted)
      .map((cell): CoveredPart => {
        const { part, required, members } = cell;
        const status = !required ? "not-required" : members > 0 ? "covered" : claimed && !doubt ? "absent" : "gap";
        if (status === "gap") gaps.push(gapOf(cell));
        return { part, status, members };
      });
    areas.push({ area, title: rule.title, strengthened, parts });
  }
  return { ...findings, coverage: coverageOf(gaps, areas) };
}
