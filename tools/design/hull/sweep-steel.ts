// A sweep of the tonnes: the ship is sized and weighed at each point.

import { check } from "../../../engine/answers/check/index.ts";
import { type Given, withGiven } from "../../../engine/answers/result/index.ts";
import { usageError } from "../../../engine/common/index.ts";
import type { Kind, Member, RuleData, Ship } from "../../../engine/interpreter/index.ts";
import { remark } from "../basis.ts";
import { loadDesign } from "../load.ts";
import { memberCount } from "../members.ts";
import { pick, without } from "../records.ts";
import type { SizeOptions } from "../size.ts";
import type { Point, SweepOptions, SweepResult } from "../sweep.ts";
import { sweepTotal, type Total } from "../sweep-total.ts";
import { sizeAndWeigh, type Weighed } from "./steel.ts";
import { hullOf, placeIn, runOf, shellOf, zoningOf } from "./zones.ts";

/** Each point sizes the whole ship, so these limits keep a sweep to a few minutes. */
const MOST_POINTS = 500;
const MOST_MEMBERS_SIZED = 50_000;

/** A higher class strengthens more areas. Each that has no member gets one like the last of its kind that is listed. */
async function withEveryArea(
  data: RuleData,
  ship: Ship,
  options: SizeOptions,
): Promise<{ whole: Ship; added: string[] }> {
  const { coverage } = await check(data, ship, options);
  const run = runOf(data, ship, options);
  const { kinds, of_one_place: ofOnePlace = [] } = shellOf(data);
  const listOf = (kind: string): string => data.vocabulary.kinds.get(kind)?.list ?? "";
  const [lists, added] = [{ ...ship.lists }, new Set<string>()];
  for (const kind of kinds) {
    const model = ship.lists[listOf(kind)]?.at(-1);
    const gaps = coverage.areas.filter(({ parts }) =>
      parts.some(({ part, status }) => part === kind && status === "gap"),
    );
    const zoning = model && gaps.length > 0 ? zoningOf(data, run, coverage, kind) : undefined;
    if (!zoning || !model) continue;
    const measured = Object.keys(model.inputs).filter((name) => name.startsWith("measured_"));
    const common = without(model.inputs, [...ofOnePlace, ...measured]);
    const links = loadDesign(data).links.filter((link) => link.for.includes(kind));
    const members = gaps.flatMap(({ area }): Member[] => {
      const place = placeIn(run, zoning, kind, area);
      if (!place) return [];
      added.add(area);
      const attached = links.flatMap(({ from, named_by: namedBy }) => {
        const others = lists[listOf(from)];
        const other = others?.find(({ id }) => id === `added ${area} ${from}`) ?? others?.at(-1);
        return other ? [[namedBy, other.id]] : [];
      });
      return [{ id: `added ${area} ${kind}`, inputs: { ...common, ...place.all, ...Object.fromEntries(attached) } }];
    });
    lists[listOf(kind)] = [...(lists[listOf(kind)] ?? []), ...members];
  }
  return { whole: { ...ship, lists }, added: [...added] };
}

/** What is given for the frames also goes to the grids that carry them, where the two have that input in common. */
function withGridsInStep(data: RuleData, ship: Ship, given: Given): Ship {
  const { grids } = loadDesign(data).hull;
  let changed = ship;
  for (const { kind: id, shares } of grids ? [grids, grids.members] : []) {
    const kind = data.vocabulary.kinds.get(id) as Kind;
    const shared = pick(given, shares);
    if (ship.lists[kind.list]?.length && Object.keys(shared).length > 0)
      changed = withGiven(data.vocabulary, changed, [kind], shared);
  }
  return changed;
}

/** The tonnes, or why this point has none that could be compared with the others. */
function pointOf({ steel, members, checks, warnings }: Weighed): Pick<Point, "value" | "status" | "reason"> {
  const contradiction = checks.find(({ fields, status }) => fields && status !== "pass");
  if (contradiction) return { value: null, status: "fail", reason: contradiction.reason };
  if (steel?.complete) return { value: steel.tonnes, status: "computed" };
  const stuck =
    members.find(({ status }) => status === "blocked") ?? members.find(({ status }) => status === "undecided");
  if (!stuck) {
    const reason = warnings.at(-1) ?? 'not every area can be weighed. Run "icerules size" to see which';
    return { value: null, status: "missing-input", reason };
  }
  const [first] = stuck.unmet;
  const undecided =
    first?.status === "refer-to-society" || first?.status === "not-held" ? first.status : "missing-input";
  const reason = `${stuck.id} cannot be sized: ${stuck.reason ?? first?.reason ?? first?.title}`;
  return { value: null, status: stuck.status === "blocked" ? "fail" : undecided, reason };
}

/** Takes the name of the total and the options of a sweep, and returns the tonnes at each point. */
export function sweepSteel(data: RuleData, name: string, options: SweepOptions): Promise<SweepResult> {
  if (!options.ship || !hullOf(options.ship))
    throw usageError(
      "usage",
      `${name} is weighed on the shell, so it needs a ship file with a hull_form. "icerules init --hull" writes one.`,
    );
  const members = memberCount(options.ship);
  const total: Total = {
    name,
    title: "Steel of the strengthened structure",
    unit: "t",
    kinds: shellOf(data).kinds,
    limit: {
      points: Math.max(1, Math.min(MOST_POINTS, Math.floor(MOST_MEMBERS_SIZED / members))),
      why: `The whole ship, with its ${members} members, is sized again at each point.`,
    },
    async at(ship, rules, given) {
      const edition = { rules, asOf: options.asOf };
      const { whole, added } = await withEveryArea(data, withGridsInStep(data, ship, given), edition);
      const result = await sizeAndWeigh(data, whole, edition);
      const point = pointOf(result);
      const remarks = [
        ...result.remarks,
        ...added.map((area) =>
          remark(
            "assumption",
            `Where ${area} is strengthened and has no member, it is given one like the last that is listed.`,
          ),
        ),
        ...(point.value === null
          ? []
          : [remark("note", `The tonnes leave out: ${result.steel?.left_out.join("; ")}.`)]),
      ];
      return { basis: { ...result, remarks }, ...point };
    },
  };
  return sweepTotal(data, total, options);
}
