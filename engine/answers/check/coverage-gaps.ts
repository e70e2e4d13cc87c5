// Turns the counts of members into a result's coverage, allowing for the areas that the ship declares absent.

import { NoValue } from "../../common/no-value.ts";
import { within } from "../../common/problems.ts";
import type { Ship } from "../../interpreter/2-validate/ship/read.ts";
import type { Definition, Program } from "../../interpreter/4-compile/program.ts";
import { reasonOf } from "../../interpreter/5-evaluate/evaluate-check.ts";
import { Run } from "../../interpreter/5-evaluate/run.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { type Coverage, type CoveredArea, type CoveredPart, coverageOf, type Gap } from "../result/coverage.ts";
import type { AreaPart } from "./coverage-count.ts";
import { COVERAGE_FOLDER, type CoverageData, type Layout, type Placed } from "./coverage-data.ts";

export interface Findings {
  coverage: Coverage;
  /** The declared areas that are taken as absent. */
  absent: string[];
  /** Why each of the other declarations cannot be true. */
  refused: string[];
}

/** Returns a program for an area's `absent_if`. It is compiled as a clause, so it has the same language and errors. */
export function absenceRule(data: RuleData, layout: Placed<Layout>, area: string): Program {
  const id = "absent_if";
  const item = { id, clause: id, title: id, values: { [id]: { formula: layout.areas[area]?.absent_if ?? false } } };
  const manifest = { id: `coverage/${layout.class}/${area}`, title: "Coverage", publication: "", held_to: "" };
  const base = new Map([[id, { item, place: within(layout.place, "areas", area, id) }]]);
  return data.program(data.edition({ manifest, base, staged: new Map(), borrowed: new Map(), amendments: [] }, []));
}

/** Returns why an area cannot be absent as the ship declares, or undefined if it can be. */
function objection(data: RuleData, ship: Ship, areaParts: readonly AreaPart[]): string | undefined {
  const [{ area, layout, rule }] = areaParts as [AreaPart];
  if (areaParts.some(({ listed }) => listed > 0)) return "a listed member lies there";
  if (!layout || rule.absent_if === undefined) return "every such ship has one";
  const program = absenceRule(data, layout, area);
  const { outcome } = new Run(program, ship).root.read(program.root.values.get("absent_if") as Definition);
  if (outcome instanceof NoValue) return `to show that, it ${reasonOf(outcome)}`;
  return outcome ? undefined : `that can be so only where ${rule.absent_if}`;
}

function gapOf({ area, rule: { title }, layout, part, checkable, listed }: AreaPart): Gap {
  const name = layout && !title.toLowerCase().includes(area) ? `${title} (${area})` : title;
  const lack = !checkable
    ? `no ${part} can be checked by the clauses that are included`
    : `no ${part} ${listed > 0 ? "that is listed could be checked" : "is listed"}`;
  return { area, part, text: `${name}: ${lack}.` };
}

/**
 * Takes the counted area parts of a ship. Returns its coverage, and which declared absences are accepted or refused.
 */
export function findGaps(data: RuleData, coverageData: CoverageData, ship: Ship, all: readonly AreaPart[]): Findings {
  const declared = [ship.inputs[coverageData.declaredAbsentBy ?? ""] ?? []].flat();
  const findings = { absent: [] as string[], refused: [] as string[] };
  const gaps: Gap[] = all.some(({ layout, required }) => layout && required)
    ? []
    : [{ text: `No area under ${COVERAGE_FOLDER}/ applies to this ship, so what its members cover is unknown.` }];
  const areas: CoveredArea[] = [];
  for (const rule of new Set(all.map((areaPart) => areaPart.rule))) {
    const areaParts = all.filter((areaPart) => areaPart.rule === rule);
    const [{ area }] = areaParts as [AreaPart];
    const strengthened = areaParts.some(({ required }) => required);
    const claimed = strengthened && declared.includes(area) && areaParts.some(({ wanted }) => wanted);
    const doubt = claimed && objection(data, ship, areaParts);
    if (doubt) {
      const text = `${coverageData.declaredAbsentBy} says that the ship has no ${area}, but ${doubt}.`;
      findings.refused.push(text);
      gaps.push({ area, text });
    } else if (claimed) findings.absent.push(area);
    const parts = areaParts
      .filter(({ wanted }) => wanted)
      .map((areaPart): CoveredPart => {
        const { part, required, members } = areaPart;
        const status = !required ? "not-required" : members > 0 ? "covered" : claimed && !doubt ? "absent" : "gap";
        if (status === "gap") gaps.push(gapOf(areaPart));
        return { part, status, members };
      });
    areas.push({ area, title: rule.title, strengthened, parts });
  }
  return { ...findings, coverage: coverageOf(gaps, areas) };
}
