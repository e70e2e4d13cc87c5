// A rulebook may lack a name that the coverage data uses. So a misspelt name would silently leave an area out, unless
// lint looks for it in every rulebook.

import { didYouMean, type Problem } from "../../common/problems.ts";
import type { Program } from "../../interpreter/4-compile/program.ts";
import type { RuleData } from "../../interpreter/6-select/rule-data.ts";
import { loadCoverageData } from "./coverage-data.ts";
import { absenceRule } from "./coverage-gaps.ts";

/**
 * Adds to `problems` each name in the coverage data that none of the programs has. Throws if the data has other
 * errors.
 */
export function checkCoverageNames(data: RuleData, programs: readonly Program[], problems: Problem[]): void {
  const { parts, layouts, peaks } = loadCoverageData(data.source);
  const scopes = programs.flatMap((program) => [...program.scopes.values()]);
  const known = new Set(
    scopes.flatMap(({ kind, inputs, values, checks }) => [
      kind.id,
      ...inputs.keys(),
      ...values.keys(),
      ...checks.keys(),
    ]),
  );
  const written = [
    ...[...parts.values()].map(({ place, ...part }) => ({
      place,
      names: [
        part.for,
        ...[part.strengthened_by ?? [], part.checks].flat(),
        ...Object.keys({ ...part.where, ...part.trial }),
      ],
    })),
    ...[...peaks.values()].map(({ place, ...peak }) => ({
      place,
      names: [peak.for, peak.check, peak.value, peak.along, ...peak.over],
    })),
    ...layouts.map(({ place, areas, ...layout }) => ({
      place,
      names: [
        ...[layout.class, layout.named_by, layout.located_by, layout.also_in].flatMap((each) => each ?? []),
        ...Object.values(areas).flatMap(({ where, unless, only_if }) =>
          Object.keys({ ...where, ...unless, ...only_if }),
        ),
      ],
    })),
  ];
  for (const { place, names } of known.size > 0 ? written : [])
    for (const name of names.filter((each) => !known.has(each)))
      data.source.reporter(problems)(place, "unknown-name", `unknown name "${name}".${didYouMean(name, known)}`);
  for (const layout of layouts) for (const area of Object.keys(layout.areas)) absenceRule(data, layout, area);
}
