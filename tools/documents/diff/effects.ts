// The effect on ships as headings, sentences and tables of text, which each format then lays out.
import type { ChangeEntry, DiffReport, Effect, ShipStanding, ShipSummary } from "../../../engine/answers/diff/index.ts";
import { formatNumber, formatPair, formatValue } from "../../../engine/common/index.ts";
import { count, groupBy } from "../text/layout.ts";
import { isAcross } from "./wording.ts";

export interface Block {
  heading?: string;
  sentences?: string[];
  /** The changes behind every row of the table. */
  causes?: ChangeEntry[];
  /** The first row is the header. */
  rows?: string[][];
  /** Positions of the columns of numbers. */
  right?: number[];
}

/** The longest list of a fleet, unless all is asked for. */
const MOST_ROWS = 100;

const NOTHING_MOVES = "No value differs, and no check has another status.";
const NOTHING_SHARED = "The two rulebooks give this ship no value of the same name, so there is none to compare.";

function figures({ kind, before, after, unit, before_status, after_status }: Effect): [string, string] {
  if (before !== null && after !== null) return formatPair(before, after, unit);
  const absent = kind === "check" ? "no such check" : "none";
  const one = (value: Effect["before"], status: string = absent): string =>
    value === null ? status : formatValue(value, unit);
  return [one(before, before_status), one(after, after_status)];
}

const signed = (value: number, digits: number): string => (value > 0 ? "+" : "") + formatNumber(value, digits);
const percentText = ({ percent }: Effect): string =>
  percent === undefined
    ? ""
    : Math.abs(percent) < 0.001
      ? "<0.001%"
      : `${signed(percent, Math.abs(percent) < 1 ? 2 : 3)}%`;
const stepText = ({ before, after }: Effect): string =>
  typeof before === "number" && typeof after === "number" ? signed(after - before, 3) : "";
const nameOf = ({ kind, name }: Effect): string =>
  kind === "required" || kind === "actual" ? `${name} (${kind})` : name;

const unheld = ({ before, after }: ShipSummary): string | undefined => before.not_held ?? after.not_held;
const failsAnew = ({ kind, after }: Effect): boolean => kind === "check" && after === "fail";

function shipSentences(report: DiffReport, ship: ShipSummary): string[] {
  const named = ship.name && ship.name !== ship.ship ? `${ship.name} (${ship.ship})` : ship.ship;
  const notHeld = unheld(ship);
  if (notHeld) return [`${named} is not compared. ${notHeld}`];
  const under = (rules: string, { verdict, amendments }: ShipStanding): string =>
    `${verdict} under ${rules}` +
    (rules.includes("@")
      ? ""
      : ` (${amendments.length > 0 ? `amendments ${amendments.join(", ")}` : "no amendments"})`);
  const checks = report.impact.filter(({ kind }) => kind === "check").length;
  const values = report.impact.length - checks;
  const failing = report.impact.filter(failsAnew).length;
  const tally = isAcross(report)
    ? `${count(values, "value differs", "values differ")}, and ${count(checks, "check")}.`
    : `${count(values, "value moves", "values move")}, and ${count(checks, "check changes", "checks change")} status` +
      (failing > 0 ? `; ${failing} now ${failing === 1 ? "fails" : "fail"}.` : ".");
  return [
    `${named}: the verdict is ${under(report.before.rules, ship.before)}, and ${under(report.after.rules, ship.after)}.`,
    report.impact.length > 0 ? tally : report.agreed?.length === 0 ? NOTHING_SHARED : NOTHING_MOVES,
  ];
}

type Limit = <T>(items: readonly T[]) => { shown: readonly T[]; rest: Block[] };

function fleetBlocks(report: DiffReport, limit: Limit): Block[] {
  const byShip = groupBy(report.impact, ({ ship }) => ship);
  const rank = new Map([...byShip.keys()].map((ship, index) => [ship, index]));
  const failing = new Set(report.impact.filter(failsAnew).map(({ ship }) => ship));
  const order = ({ ship }: ShipSummary): number => (rank.get(ship) ?? rank.size) - (failing.has(ship) ? rank.size : 0);
  const left = report.ships.filter(unheld);
  const compared = report.ships.filter((ship) => !unheld(ship)).sort((a, b) => order(a) - order(b));
  const [listed, refused] = [limit(compared), limit(left)];
  const rows = listed.shown.map(({ ship, before, after }) => {
    const effects = byShip.get(ship) ?? [];
    const checks = effects.filter(({ kind }) => kind === "check").length;
    const counts = [effects.length - checks, checks, effects.filter(failsAnew).length].map(String);
    return [ship, `${before.verdict} → ${after.verdict}`, ...counts, effects[0] ? percentText(effects[0]) : ""];
  });
  const sentence =
    `Of ${report.ships.length} ships, results differ for ${byShip.size}, and ${failing.size} ` +
    `${failing.size === 1 ? "fails" : "fail"} a check only under ${report.after.rules}.` +
    (left.length > 0 ? ` ${count(left.length, "is", "are")} not compared, for want of an edition.` : "");
  const header = ["Ship", "Verdict", "Values", "Checks", "New failures", "Largest"];
  return [
    { sentences: [sentence], rows: rows.length > 0 ? [header, ...rows] : undefined, right: [2, 3, 4, 5] },
    ...listed.rest,
    ...(left.length > 0
      ? [{ heading: "Not compared", sentences: refused.shown.flatMap((ship) => shipSentences(report, ship)) }]
      : []),
    ...refused.rest,
  ];
}

type Column = readonly [header: string, cell: (effect: Effect) => string, right?: boolean];

function tabulate(report: DiffReport, effects: readonly Effect[], own: readonly Column[]): Block {
  const columns: Column[] = [
    ...(report.ships.length > 1 ? [["Ship", ({ ship }) => ship] satisfies Column] : []),
    ...own,
  ];
  return {
    rows: [columns.map(([header]) => header), ...effects.map((effect) => columns.map(([, cell]) => cell(effect)))],
    right: columns.flatMap(([, , right], index) => (right ? [index] : [])),
  };
}

const SUBJECT: Column = ["Subject", ({ subject }) => subject];

function editionBlocks(report: DiffReport, checks: readonly Effect[], values: readonly Effect[]): Block[][] {
  const causesOf = ({ cause_ids }: Effect): ChangeEntry[] => report.changes.filter(({ id }) => cause_ids.includes(id));
  // Another clause may have taken the number of a deleted one.
  const numberOf = ({ clause, kind }: ChangeEntry): string => (kind === "deleted" ? `${clause} (deleted)` : clause);
  const statuses = tabulate(report, checks, [
    ["Check", nameOf],
    SUBJECT,
    ["Before", (effect) => figures(effect)[0]],
    ["After", (effect) => figures(effect)[1].replace(/^fail$/, "FAIL")],
    ["Caused by", (effect) => causesOf(effect).map(numberOf).join("; ")],
  ]);
  const groups = [...groupBy(values, ({ cause_ids }) => cause_ids.join()).values()].map((effects, index) => ({
    heading: index === 0 ? "Values that move, by cause and with the largest first" : undefined,
    causes: causesOf(effects[0] as Effect),
    ...tabulate(report, effects, [
      ["Value", nameOf],
      SUBJECT,
      ["Before", (effect) => figures(effect)[0], true],
      ["After", (effect) => figures(effect)[1], true],
      ["Change", stepText, true],
      ["%", percentText, true],
    ]),
  }));
  return [checks.length > 0 ? [{ heading: "Checks that change status", ...statuses }] : [], groups];
}

/** The rulebooks' results side by side. Each pair of clauses is named once, above its rows. */
function sideBySide(report: DiffReport, heading: string, effects: readonly Effect[], extra: Column[]): Block[] {
  const [first, second] = [report.before.rulebook, report.after.rulebook];
  const numeric = effects[0]?.kind !== "check";
  const groups = groupBy(effects, ({ name, old_clause, clause }) => JSON.stringify([name, old_clause, clause]));
  return [...groups.values()].map((group, index) => {
    const { name, title, old_clause, clause } = group[0] as Effect;
    return {
      heading: index === 0 ? heading : undefined,
      sentences: [`${title ? `${title} (${name})` : name}: ${first} ${old_clause}; ${second} ${clause}`],
      ...tabulate(report, group, [
        SUBJECT,
        [first, (effect) => figures(effect)[0], numeric],
        [second, (effect) => figures(effect)[1], numeric],
        ...extra,
      ]),
    };
  });
}

function agreedBlocks(report: DiffReport, effects: readonly Effect[]): Block[] {
  const groups = [...groupBy(effects, ({ name, old_clause, clause }) => JSON.stringify([name, old_clause, clause]))];
  const rows = groups.map(([, group]) => {
    const { name, old_clause = "", clause, after, unit } = group[0] as Effect;
    return [name, group.length === 1 ? formatValue(after, unit) : `${group.length} subjects`, old_clause, clause];
  });
  const header = ["Value", "Both give", report.before.rulebook, report.after.rulebook];
  return rows.length > 0 ? [{ heading: "Values that agree", rows: [header, ...rows] }] : [];
}

/** A fleet's lists are cut short, unless `all` is set. */
export function effectBlocks(report: DiffReport, all = false): Block[] {
  const { ships, impact } = report;
  const [only] = ships;
  if (!only) return [];
  const limit: Limit = (items) => {
    const hidden = all || ships.length === 1 ? 0 : items.length - MOST_ROWS;
    if (hidden <= 0) return { shown: items, rest: [] };
    return {
      shown: items.slice(0, MOST_ROWS),
      rest: [{ sentences: [`… and ${hidden} more. Add --all to list them.`] }],
    };
  };
  const checks = limit(impact.filter(({ kind }) => kind === "check"));
  const values = limit(impact.filter(({ kind }) => kind !== "check"));
  const head = ships.length === 1 ? [{ sentences: shipSentences(report, only) }] : fleetBlocks(report, limit);
  if (!isAcross(report)) {
    const [statuses = [], moves = []] = editionBlocks(report, checks.shown, values.shown);
    return [...head, ...statuses, ...checks.rest, ...moves, ...values.rest];
  }
  return [
    ...head,
    ...sideBySide(report, "Checks whose status differs", checks.shown, []),
    ...checks.rest,
    ...sideBySide(report, "Values that differ, the largest first", values.shown, [
      ["Difference", percentText, true],
      ["Stricter", ({ stricter }) => (stricter ? report[stricter].rulebook : "")],
    ]),
    ...values.rest,
    ...agreedBlocks(report, report.agreed ?? []),
  ];
}

export const causeText = ({ clause, title, kind }: ChangeEntry): string =>
  `${clause}, ${title} (${kind === "renumbered" ? "amended" : kind})`;
