// Finds faults in the order of amendments, and in the conditions that say which ships they apply to.

import type { Problem, Report } from "../../../engine/common/index.ts";
import type { Program, Source } from "../../../engine/interpreter/index.ts";
import {
  compileAmendmentCondition,
  consolidate,
  declaredBefore,
  type FiledAmendment,
  issuerOf,
  isTransitional,
  isWhole,
  overlap,
  targetOf,
} from "../../../engine/interpreter/index.ts";

function comesAfter(later: FiledAmendment, earlier: FiledAmendment, all: readonly FiledAmendment[]): boolean {
  const before = all.slice(0, all.indexOf(later)).filter(({ id }) => declaredBefore(later).includes(id));
  return before.some((each) => each === earlier || comesAfter(each, earlier, all));
}

function checkOrder(
  later: FiledAmendment,
  earlier: FiledAmendment,
  all: readonly FiledAmendment[],
  report: Report,
): void {
  const { effective, changes, file } = later;
  if (!effective || effective !== earlier.effective || comesAfter(later, earlier, all)) return;
  const shared = changes.find((change) => earlier.changes.some((each) => overlap(each, change)));
  if (!shared) return;
  report(
    { file, path: ["effective"] },
    "undeclared-order",
    `${earlier.id} changes the same part of ${targetOf(shared)} on the same day, and is applied first. ` +
      `Declare it: follows: "${earlier.id}", or for a corrigendum, corrects: "${earlier.id}".`,
  );
}

/** Any other collision leaves a change that no longer fits, and is met when that is applied. */
function checkDeletions(own: FiledAmendment, parents: FiledAmendment, report: Report): void {
  if (parents.effective && (!own.effective || parents.effective <= own.effective)) return;
  own.changes.forEach((change, index) => {
    if (change.delete === undefined || !isWhole(change) || change.since === parents.id) return;
    if (
      parents.changes.some((each) => each.delete === undefined && each.renumber === undefined && overlap(each, change))
    )
      report(
        { file: own.file, path: ["changes", index] },
        "hidden-amendment",
        `amendment ${parents.id} of ${issuerOf(parents)} collides with this departure: it changes ${change.delete}, which this deletes. ` +
          `Give it until: "${parents.id}", and if it is to stand, add another with since: "${parents.id}".`,
      );
  });
}

/** Reports faults in the conditions of an edition's amendments, and amendments that meet without a declared order. */
export function checkAmendments(source: Source, { edition, vocabulary }: Program, problems: Problem[]): void {
  const { rulebook, amendments } = edition;
  const report = source.reporter(problems);
  amendments.forEach((amendment, index) => {
    const before = amendments.slice(0, index);
    if (isTransitional(amendment))
      compileAmendmentCondition(source, vocabulary, consolidate(source, rulebook, before, []), amendment, problems);
    for (const earlier of before) {
      if (issuerOf(earlier) === issuerOf(amendment)) checkOrder(amendment, earlier, amendments, report);
      else checkDeletions(amendment, earlier, report);
    }
  });
}
