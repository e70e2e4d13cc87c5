// Says which ships get an edition, so that an editor can see whom a finding concerns.

import { memoize } from "../../../engine/common/index.ts";
import {
  amendmentConditionText,
  type FiledAmendment,
  isTransitional,
  type Rulebook,
  type Situation,
  situations,
} from "../../../engine/interpreter/index.ts";
import type { Combination, Finding } from "./finding.ts";

const situationsOf = memoize(({ amendments }: Rulebook) => situations(amendments));

/** The ids of the amendments that apply in a situation. */
export const combinationIn = ({ timeline }: Situation): Combination =>
  timeline.flatMap(({ amendment, binds }) => (binds ? amendment.id : []));

/** Such as "contracted from 2020-01-01 and before 2021-01-01". `days` are all the days on which something changes. */
function period(verb: string, met: readonly string[], days: readonly string[]): string[] {
  const sorted = met.toSorted();
  const [from, before] = [sorted[0], days.find((day) => day > (sorted.at(-1) ?? ""))];
  const bounds = [from && `from ${from}`, before && `before ${before}`].filter((bound) => bound);
  return bounds.length > 0 ? [`${verb} ${bounds.join(" and ")}`] : [];
}

/**
 * Describes the ships in some situations. Where there are several ways to get there, it gives the plainest.
 *
 * @param amendments - all the amendments of the rulebook
 * @returns a phrase such as "ships contracted before 2026-03-01, that adopt B early"
 */
export function shipsIn(amendments: readonly FiledAmendment[], all: readonly Situation[]): string {
  const [first] = all.toSorted((a, b) => a.adopted.length - b.adopted.length);
  if (!first) return "no ship";
  const alike = all.filter(({ adopted }) => adopted.join() === first.adopted.join());
  // The contracts are those of the latest assessment, so that the two periods are true together.
  const asOf = alike.map((each) => each.asOf).sort();
  const contracts = alike.filter((each) => each.asOf === asOf.at(-1)).map(({ contractDate }) => contractDate);
  const assessments = asOf.filter((day) =>
    contracts.every((contract) => alike.some((each) => each.asOf === day && each.contractDate === contract)),
  );
  const days = amendments.flatMap(({ effective }) => effective ?? []).sort();
  const conditions = amendments.filter(isTransitional).flatMap((amendment) => {
    const count = alike.filter(({ met }) => met.includes(amendment)).length;
    if (count > 0 && count < alike.length) return [];
    return count > 0
      ? `where ${amendmentConditionText(amendment)}`
      : `except where ${amendmentConditionText(amendment)}`;
  });
  const parts = [
    ...period("contracted", contracts, days),
    ...period("assessed", assessments, days),
    ...(first.adopted.length > 0 ? [`that adopt ${first.adopted.join(" and ")} early`] : []),
    ...conditions,
  ];
  return parts.length > 0 ? `ships ${parts.join(", ")}` : "all ships";
}

/**
 * Whom a finding concerns.
 *
 * @param editions - the editions that have the finding
 * @param only - set when other editions do not have it
 * @returns the draft that all those editions have, or else the ships that get them
 */
export function whoGets(
  rulebook: Rulebook,
  editions: readonly Combination[],
  only?: string,
): Pick<Finding, "ships" | "draft"> {
  const drafts = rulebook.amendments.filter(({ effective }) => !effective).map(({ id }) => id);
  const published = editions.filter((edition) => !edition.some((id) => drafts.includes(id)));
  if (published.length === 0) return { draft: editions[0]?.find((id) => drafts.includes(id)) };
  if (!only) return {};
  const names = published.map((edition) => edition.join("+"));
  const matching = situationsOf(rulebook).filter((each) => names.includes(combinationIn(each).join("+")));
  return { ships: shipsIn(rulebook.amendments, matching) };
}
