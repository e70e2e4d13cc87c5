// How a result under several rulebooks is shown: each clause is cited with its rulebook.

import type { Coverage } from "../../../engine/answers/result/index.ts";

interface Cited {
  rulebook?: string;
  clause: string;
}

/** Returns the row with its rulebook before its clause, as in "fsicr 4.3.2". A row without a rulebook stays as it is. */
const citedInFull = <Row extends Cited>(row: Row): Row =>
  row.rulebook === undefined ? row : { ...row, clause: `${row.rulebook} ${row.clause}` };

const coverageInFull = ({ complete, gaps, areas }: Coverage): Coverage => ({
  complete,
  gaps: gaps.map((gap) => ({ ...gap, area: `${gap.area} (${gap.rulebook})`, text: `${gap.rulebook}: ${gap.text}` })),
  areas: areas.map((area) => ({ ...area, title: `${area.rulebook}: ${area.title}` })),
});

interface Shown {
  rulebooks?: unknown;
  coverage?: Coverage;
  checks: Cited[];
  still_failing?: Cited[];
  values?: Cited[];
  unresolved?: Cited[];
  members?: { governing?: Cited; unmet: Cited[] }[];
}

/** Returns a check or a sizing with the rulebook written into each citation, ready for a document or a sheet. */
export function withRulebooksNamed<Result extends Shown>(result: Result): Result {
  if (!result.rulebooks) return result;
  const { coverage, checks, values, unresolved, members, still_failing: failing } = result;
  return {
    ...result,
    coverage: coverage && coverageInFull(coverage),
    checks: checks.map(citedInFull),
    still_failing: failing?.map(citedInFull),
    values: values?.map(citedInFull),
    unresolved: unresolved?.map(citedInFull),
    members: members?.map(({ governing, unmet, ...member }) => ({
      ...member,
      governing: governing && citedInFull(governing),
      unmet: unmet.map(citedInFull),
    })),
  };
}
