// The effect of a change on the ships that were given.

import { formatNumber, formatPair, formatValue, groupBy } from "../../../engine/common/index.ts";
import type { Status } from "../../../engine/interpreter/index.ts";
import type { ChangeEntry, DiffReport, Effect, ShipSummary } from "../../comparison/index.ts";
import { STATUS_LABELS } from "../render/badge.tsx";
import { type Block, joined, list, paragraph, section, strong, type Text, table } from "../render/document.ts";
import { inWords, prose } from "../rules-view/phrases.ts";
import { count } from "../text/words.ts";
import { anchorOf, editionName, isAcross } from "./wording.ts";

/** The longest list of a fleet, unless all is asked for. */
export const MOST_ROWS = 100;

const NOTHING_MOVES = "No value differs, and no check has another status.";
const NOTHING_SHARED = "The two rulebooks give this ship no value of the same name, so there is none to compare.";

function figure({ kind, before, after, unit, before_status, after_status }: Effect, side: 0 | 1): Text {
  const [value, status] = side === 0 ? [before, before_status] : [after, after_status];
  if (kind === "check") return value === null ? "no such check" : { status: value as Status };
  if (value === null) return status ? STATUS_LABELS[status].words : "none";
  return before !== null && after !== null ? formatPair(before, after, unit)[side] : formatValue(value, unit);
}

const signed = (value: number, digits: number): string =>
  (value > 0 ? "+" : "") + formatNumber(value, digits).replace("-", "−");
/** A change in per cent, with its sign. */
export const percentText = (percent: number | undefined): string =>
  percent === undefined
    ? ""
    : Math.abs(percent) < 0.001
      ? "<0.001%"
      : `${signed(percent, Math.abs(percent) < 1 ? 2 : 3)}%`;
const stepText = ({ before, after }: Effect): string =>
  typeof before === "number" && typeof after === "number" ? signed(after - before, 3) : "";

/** Whether an effect is on something that a ship must be built to. */
export const isRequirement = ({ kind, name }: Effect): boolean => kind === "required" || name.startsWith("required_");

/** The title of the value or check that an effect is on. */
export const effectTitle = ({ kind, name, title = inWords(name) }: Effect): Text =>
  prose(kind === "required" || kind === "actual" ? `${title} (${kind})` : title);

const PASS_COVERS = "A pass is for the members that the ship lists. Its calculation report says how much they cover.";

const unheld = ({ before, after }: ShipSummary): string | undefined => before.not_held ?? after.not_held;
const shipName = ({ name, ship }: ShipSummary): string => (name && name !== ship ? `${name} (${ship})` : ship);

function shipBlocks(report: DiffReport, ship: ShipSummary): Block[] {
  if (unheld(ship)) return [];
  const under = (side: "before" | "after"): Text => [
    { status: ship[side].verdict },
    ` under ${editionName(report, side)}`,
  ];
  const { values, checks, new_failures } = ship.moved;
  const tally = isAcross(report)
    ? `${count(values, "value differs", "values differ")}, and ${count(checks, "check")}.`
    : `${count(values, "value moves", "values move")}, and ${count(checks, "check changes", "checks change")} status` +
      (new_failures > 0 ? `; ${count(new_failures, "now fails", "now fail")}.` : ".");
  return [
    paragraph([strong(shipName(ship)), ": the verdict is ", under("before"), ", and ", under("after"), "."]),
    paragraph(values + checks > 0 ? tally : report.agreed?.length === 0 ? NOTHING_SHARED : NOTHING_MOVES),
  ];
}

/** The blocks of the first few items, and how many more there are. `omitted` were left out before. */
type Limit = <T>(items: readonly T[], blocks: (shown: readonly T[]) => Block[], omitted?: number) => Block[];

function fleetBlocks(report: DiffReport, limit: Limit): Block[] {
  const size = ({ moved }: ShipSummary): number => Math.abs(moved.largest_percent ?? 0);
  const fails = ({ moved }: ShipSummary): number => Math.sign(moved.new_failures);
  const compared = report.ships
    .filter((ship) => !unheld(ship))
    .sort((a, b) => fails(b) - fails(a) || size(b) - size(a));
  const [moving, left] = [
    compared.filter(({ moved }) => moved.values + moved.checks > 0),
    report.ships.length - compared.length + report.refused.length,
  ];
  const sentence =
    `Of ${count(compared.length + left, "ship")}, results differ for ${moving.length}, and ` +
    `${count(compared.filter(fails).length, "ship fails", "ships fail")} a check only under ${editionName(report, "after")}.` +
    (left > 0 ? ` ${count(left, "is", "are")} not compared.` : "");
  const rowOf = ({ ship, before, after, moved }: ShipSummary): Text[] => [
    ship,
    { status: before.verdict },
    { status: after.verdict },
    ...[moved.values, moved.checks, moved.new_failures].map(String),
    percentText(moved.largest_percent),
  ];
  const header = ["Ship", "Before", "After", "Values", "Checks", "New failures", "Largest"];
  return [paragraph(sentence), ...limit(compared, (shown) => table(header, shown.map(rowOf), { right: [3, 4, 5, 6] }))];
}

function notCompared({ ships, refused }: DiffReport): string[] {
  return [
    ...ships.filter(unheld).map((ship) => `${shipName(ship)} is not compared. ${unheld(ship)}`),
    ...refused.map(({ ship, problems: [first, ...more] }) => {
      const place = first?.line ? `, line ${first.line}` : "";
      return `${ship}${place}: ${first?.message}${more.length > 0 ? ` (and ${count(more.length, "more fault")})` : ""}`;
    }),
  ];
}

type Column = readonly [header: string, width: number, cell: (effect: Effect) => Text, right?: boolean];

function tabulate(report: DiffReport, effects: readonly Effect[], own: readonly Column[]): Block[] {
  const columns: Column[] = [
    ...(report.ships.length > 1 ? [["Ship", 20, ({ ship }) => ship] satisfies Column] : []),
    ...own,
  ];
  const whole = columns.reduce((sum, [, width]) => sum + width, 0);
  return table(
    columns.map(([header]) => header),
    effects.map((effect) => columns.map(([, , cell]) => cell(effect))),
    {
      right: columns.flatMap(([, , , right], index) => (right ? [index] : [])),
      widths: columns.map(([, width]) => Math.round((100 * width) / whole)),
    },
  );
}

const SUBJECT: Column = ["Subject", 21, ({ subject }) => subject];
const sides = ([first, second]: readonly [string, string], right?: boolean): Column[] => [
  [first, 15, (effect) => figure(effect, 0), right],
  [second, 15, (effect) => figure(effect, 1), right],
];

const causesOf = ({ changes }: DiffReport, { cause_ids }: Effect): ChangeEntry[] =>
  changes.filter(({ id }) => cause_ids.includes(id));

/** Another clause may have taken the number of a deleted one. */
const causeText = (change: ChangeEntry): Text => ({
  text: change.kind === "deleted" ? `${change.clause} (deleted)` : change.clause,
  link: anchorOf(change),
});

function withCauses(report: DiffReport, effects: readonly Effect[]): Block[] {
  const causes: Column = ["Caused by", 26, (effect) => joined(causesOf(report, effect).map(causeText), "; ")];
  return tabulate(report, effects, [
    [effects[0]?.kind === "check" ? "Check" : "Value", 28, effectTitle],
    SUBJECT,
    ...sides(["Before", "After"]),
    causes,
  ]);
}

function valueBlocks(report: DiffReport, values: readonly Effect[]): Block[] {
  const isOneSided = ({ before, after }: Effect): boolean => before === null || after === null;
  const [moving, oneSided] = [values.filter((each) => !isOneSided(each)), values.filter(isOneSided)];
  const moves = [...groupBy(moving, ({ cause_ids }) => cause_ids.join()).values()].flatMap((effects) => {
    const causes = causesOf(report, effects[0] as Effect).map((each) => [causeText(each), ", ", prose(each.title)]);
    return [
      ...(causes.length > 0 ? [paragraph([strong("Caused by "), joined(causes, "; ")], "lead")] : []),
      ...tabulate(report, effects, [
        ["Value", 30, effectTitle],
        SUBJECT,
        ...sides(["Before", "After"], true),
        ["Change", 10, stepText, true],
        ["%", 9, ({ percent }) => percentText(percent), true],
      ]),
    ];
  });
  const lead = paragraph(strong("Values that only one edition gives"), "lead");
  return oneSided.length > 0 ? [...moves, lead, ...withCauses(report, oneSided)] : moves;
}

const byClauses = (effects: readonly Effect[]): Effect[][] => [
  ...groupBy(effects, ({ name, old_clause, clause }) => JSON.stringify([name, old_clause, clause])).values(),
];

/** The rulebooks' results side by side. Each pair of clauses is named once, above its rows. */
function sideBySide(report: DiffReport, effects: readonly Effect[]): Block[] {
  const books = [report.before.title, report.after.title] as const;
  return byClauses(effects).flatMap((group) => {
    const first = group[0] as Effect;
    const numbers: Column[] = [
      ["Difference", 9, ({ percent }) => percentText(percent), true],
      ["Stricter", 18, ({ stricter }) => (stricter ? report[stricter].title : "")],
    ];
    const isValue = first.kind !== "check";
    return [
      paragraph([strong(effectTitle(first)), `: ${first.old_clause ?? first.clause} against ${first.clause}`], "lead"),
      ...tabulate(report, group, [SUBJECT, ...sides(books, isValue), ...(isValue ? numbers : [])]),
    ];
  });
}

function agreedTable({ agreed = [], before, after }: DiffReport): Block[] {
  const rows = byClauses(agreed).map((group) => {
    const first = group[0] as Effect;
    const both = group.length === 1 ? formatValue(first.after, first.unit) : `${group.length} subjects`;
    return [effectTitle(first), both, first.old_clause ?? "", first.clause];
  });
  return table(["Value", "Both give", before.title, after.title], rows);
}

/** A fleet's lists are cut short, unless `all` is set. */
export function effectBlocks(report: DiffReport, all = false): Block[] {
  const { ships, refused, impact, omitted } = report;
  const [only] = ships;
  if (!only) return [];
  const isFleet = ships.length + refused.length > 1;
  const limit: Limit = (items, blocks, before = 0) => {
    const shown = all || ships.length === 1 ? items : items.slice(0, MOST_ROWS);
    const hidden = items.length - shown.length + before;
    return [...blocks(shown), ...(hidden > 0 ? [paragraph(`… and ${hidden} more. Add --all to list them.`)] : [])];
  };
  const across = isAcross(report);
  const checks = impact.filter(({ kind }) => kind === "check");
  const values = impact.filter(({ kind }) => kind !== "check");
  return [
    ...(isFleet ? fleetBlocks(report, limit) : shipBlocks(report, only)),
    ...(ships.some(({ before, after }) => before.verdict === "pass" || after.verdict === "pass")
      ? [paragraph(PASS_COVERS)]
      : []),
    ...section(
      "Not compared",
      limit(notCompared(report), (shown) => list([...shown])),
    ),
    ...section(
      across ? "Checks whose status differs" : "Checks that change status",
      limit(checks, (shown) => (across ? sideBySide : withCauses)(report, shown), omitted?.checks),
    ),
    ...section(
      across ? "Values that differ, the largest first" : "Values that move, by cause and with the largest first",
      limit(values, (shown) => (across ? sideBySide : valueBlocks)(report, shown), omitted?.values),
    ),
    ...section("Values that agree", agreedTable(report)),
  ];
}
