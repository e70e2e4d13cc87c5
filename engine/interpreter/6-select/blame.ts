// A slip in a change often shows somewhere else, such as in a formula that reads a changed cell.
// This file moves each such problem to the line of the change that brought it in.

import type { Change } from "../../common/model.ts";
import { formatProblem, type Problem } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Source } from "../2-validate/rules/source.ts";
import { operationOf } from "../3-consolidate/change.ts";

/** Each trial compiles an edition. */
const MOST_TRIALS = 60;

const VERBS = { add: "adds", amend: "amends", delete: "deletes", renumber: "renumbers", rename: "renames in" };

const keyOf = ({ file, line, code, message }: Problem): string => JSON.stringify([file, line, code, message]);

/** The amendments with only their first `count` changes, counted through all of them. */
function upTo(amendments: readonly FiledAmendment[], count: number): FiledAmendment[] {
  let left = count;
  return amendments.flatMap((amendment) => {
    const kept = Math.min(left, amendment.changes.length);
    left -= kept;
    if (kept === 0) return [];
    return kept === amendment.changes.length ? amendment : { ...amendment, changes: amendment.changes.slice(0, kept) };
  });
}

function describe(change: Change): string {
  const { operation, id } = operationOf(change);
  const part = [id, change.at, change.row, change.column].filter((each) => each !== undefined).join(", ");
  return `${VERBS[operation]} ${part}`;
}

/** Advice for a number that was typed as text, as with a decimal comma or a unit. */
function adviceOn({ old, new: fresh }: Change): string {
  const text = [typeof fresh === "object" ? Object.values(fresh ?? {}) : fresh]
    .flat()
    .find((each) => typeof each === "string");
  if (typeof text !== "string") return "";
  if (/^\s*-?\d+,\d+\s*$/.test(text))
    return ` "${text}" is read as text. Write it with a point: ${text.replace(",", ".")}.`;
  return typeof old === "number" && !text.startsWith("=")
    ? ` "${text}" is read as text. Write a bare number, or start a formula in a cell with "=".`
    : "";
}

/**
 * Finds the change that brings in each problem of an edition, by trying the edition with fewer changes.
 *
 * @param problemsWith - finds the problems of the edition with other amendments
 * @returns the problems, each at the line of its change. One that the base has too, or that already stands in the
 *   amendment that causes it, stays as it is. One message about one change is given once.
 */
export function blameChanges(
  source: Source,
  amendments: readonly FiledAmendment[],
  problems: readonly Problem[],
  problemsWith: (amendments: readonly FiledAmendment[]) => readonly Problem[],
): Problem[] {
  const changes = amendments.flatMap((amendment) =>
    amendment.changes.map((change, index) => ({
      amendment,
      change,
      place: { file: amendment.file, path: ["changes", index] },
    })),
  );
  const trials = new Map([[changes.length, new Set(problems.map(keyOf))]]);
  const appears = (problem: Problem, count: number): boolean => {
    if (!trials.has(count)) trials.set(count, new Set(problemsWith(upTo(amendments, count)).map(keyOf)));
    return trials.get(count)?.has(keyOf(problem)) === true;
  };
  const causeOf = (problem: Problem): (typeof changes)[number] | undefined => {
    const own = amendments.find(({ file }) => source.locate({ file, path: [] }).file === problem.file);
    let without = changes.findLastIndex(({ amendment }) => amendment === own) + 1;
    let withIt = changes.length;
    if (trials.size > MOST_TRIALS || appears(problem, without)) return undefined;
    while (withIt - without > 1) {
      const middle = Math.floor((without + withIt) / 2);
      if (appears(problem, middle)) withIt = middle;
      else without = middle;
    }
    return changes[withIt - 1];
  };
  const blamed = new Map<string, Problem>();
  for (const problem of problems) {
    const cause = causeOf(problem);
    if (!cause) {
      blamed.set(keyOf(problem), problem);
      continue;
    }
    const { amendment, change, place } = cause;
    const moved = { ...problem, ...source.locate(place) };
    const effect = `amendment ${amendment.id} ${describe(change)}.${adviceOn(change)} The effect, at ${formatProblem(problem)}`;
    if (!blamed.has(keyOf(moved))) blamed.set(keyOf(moved), { ...moved, message: effect });
  }
  return [...blamed.values()];
}
