// A draft is tried on the latest edition only. Once it has a date, it can also meet older editions.

import type { Problem, Report } from "../../../engine/common/index.ts";
import {
  editionsIn,
  type FiledAmendment,
  type Rulebook,
  type Situation,
  type Source,
  situations,
  withDrafts,
} from "../../../engine/interpreter/index.ts";
import { findingOf, nameOf } from "./finding.ts";
import { combinationIn, shipsIn } from "./ships.ts";

/** The date that a draft is assumed to get. It sorts after every real one, and reads well in a message. */
const SOME_DAY = "that date";

/** The amendments as they will be once this one, and the drafts under it, have a date. */
function onceDated(rulebook: Rulebook, amendment: FiledAmendment): FiledAmendment[] {
  const stack = amendment.effective ? [] : withDrafts(rulebook, [amendment.id]).flat();
  return rulebook.amendments.flatMap((each) => {
    if (each.effective) return each;
    return stack.includes(each) ? { ...each, effective: SOME_DAY } : [];
  });
}

const keyOf = ({ file, line, code }: Problem): string => JSON.stringify([file, line, code]);

/**
 * Warns of the errors that a draft does not have now, and will have once it is dated.
 *
 * @param problemsIn - finds the problems of the edition with these amendments, failing examples included
 * @returns one warning for each such error, at the line that it will have
 */
export function problemsOnceDated(
  source: Source,
  rulebook: Rulebook,
  draft: FiledAmendment,
  problemsIn: (amendments: readonly FiledAmendment[]) => Problem[],
): Problem[] {
  const dated = onceDated(rulebook, draft);
  const all = situations(dated).filter((each) => combinationIn(each).includes(draft.id));
  const idsOf = (set: readonly FiledAmendment[]): string[] => set.map(({ id }) => id);
  const tried = withDrafts(rulebook, [draft.id]);
  const others = editionsIn(all)
    .map(idsOf)
    .filter((ids) => !tried.some((set) => idsOf(set).join() === ids.join()));
  if (others.length === 0) return [];
  const known = new Set(tried.flatMap(problemsIn).map(keyOf));
  const warnings: Problem[] = [];
  // The fullest edition comes first, so that the advice names as few amendments as it can.
  for (const ids of others.toSorted((a, b) => b.length - a.length)) {
    const problems = problemsIn(rulebook.amendments.filter(({ id }) => ids.includes(id)));
    const ships = shipsIn(
      dated,
      all.filter((each) => combinationIn(each).join() === ids.join()),
    );
    const lacking = [...new Set(idsOf(tried.flat()))].filter((id) => !ids.includes(id));
    const advice =
      lacking.length > 0
        ? ` If ${draft.id} needs what that edition lacks, add follows: ${JSON.stringify(lacking)}.`
        : "";
    for (const problem of problems.filter((each) => findingOf(each).severity === "error")) {
      if (known.has(keyOf(problem))) continue;
      known.add(keyOf(problem));
      const isOwn = problem.file === source.locate({ file: draft.file, path: [] }).file;
      warnings.push({
        ...(isOwn ? problem : source.locate({ file: draft.file, path: ["id"] })),
        code: "fails-when-dated",
        message: `once ${draft.id} has a date, ${ships} get the edition ${nameOf(ids)}, where it fails.${advice} The fault there: ${problem.message}`,
      });
    }
  }
  return warnings;
}

/** Warns where `follows` brings an earlier amendment to ships that it was not written for, and that did not ask for it. */
export function checkScope(rulebook: Rulebook, amendment: FiledAmendment, report: Report): void {
  const { id, file, follows } = amendment;
  if (!follows) return;
  const dated = onceDated(rulebook, amendment);
  const all = situations(dated);
  const unasked = all.filter(({ asOf, adopted }) => asOf === all.at(-1)?.asOf && adopted.length === 0);
  for (const earlier of [follows].flat()) {
    const isBrought = ({ timeline }: Situation): boolean =>
      timeline.some(({ amendment: each, requiredBy }) => each.id === earlier && requiredBy?.id === id);
    const brought = unasked.filter(isBrought);
    if (brought.length === 0) continue;
    report(
      { file, path: ["follows"] },
      "wider-scope",
      `${id} follows ${earlier}, so all of ${earlier} also applies to ${shipsIn(dated, brought)}. ${earlier} alone does not. ` +
        `If that is not meant, give ${id} the same "binds" and "applies" as ${earlier}, or do not follow it.`,
    );
  }
}
