// The consequence assessment, as a section of the change report.

import { formatPair, groupBy } from "../../../engine/common/index.ts";
import type { Assessment, Chart, Consequence, DiffReport, Group, Shift } from "../../comparison/index.ts";
import { type Block, list, muted, note, paragraph, section, strong, type Text, table } from "../render/document.ts";
import { count, some } from "../text/words.ts";
import { curves, heatMap } from "./pictures.tsx";
import {
  axesOf,
  caseText,
  changeText,
  choicesText,
  grouped,
  nameOf,
  overallText,
  overallWhere,
  stateText,
  whereText,
} from "./wording.ts";

type Rows = [Consequence, ...Consequence[]];

export const CONSEQUENCES_ANCHOR = "consequences";

const KEY =
  "In the maps, 0 is unchanged, a dash means that there is no number to compare, and “new” that only the second edition gives one.";

const keyOf = ({ space, kind, name }: Pick<Group, "space" | "kind" | "name">): string => `${space} ${kind} ${name}`;

/** The rows of each result. Kinds of member that share a result often share its rows too. */
function byResult(rows: readonly Consequence[]): Rows[] {
  const figures = (row: Consequence): string =>
    JSON.stringify([keyOf(row), row.where, row.least_percent.toFixed(6), row.greatest_percent.toFixed(6)]);
  const distinct = [...groupBy(rows, figures).values()].map(([first]) => first as Consequence);
  return [...groupBy(distinct, (row) => `${keyOf(row)} ${row.subject}`).values()] as Rows[];
}

const headingOf = (row: Consequence): Text => [strong(nameOf(row)), row.clause && muted(` ${row.clause}`)];

/** Unless `all` is asked for, a rare case that stays within the range of the usual ones gets no row. */
function resultBlocks(assessment: Assessment, rows: Rows, all: boolean): Block[] {
  const axes = axesOf(assessment, rows[0]);
  const isRare = ({ where }: Consequence): boolean =>
    axes.some(({ rare, input, choices }) => rare && where[input]?.includes(choices[0] as never) === false);
  const usual = rows.filter((row) => !isRare(row));
  const within = (row: Consequence): boolean =>
    usual.some((each) => each.least_percent <= row.least_percent) &&
    usual.some((each) => each.greatest_percent >= row.greatest_percent);
  const shown = rows.filter((row) => all || !isRare(row) || !within(row));
  const lines = shown.map(({ where, least, greatest, least_percent, greatest_percent, unit }) => {
    const ends = Math.abs(least_percent) > Math.abs(greatest_percent) ? [greatest, least] : [least, greatest];
    const cells = ends.map(({ before, after, at }): Text => {
      const [was, is] = formatPair(Number(before.toPrecision(4)), Number(after.toPrecision(4)));
      return [`${was} → ${is}${unit ? ` ${unit}` : ""}`, note(caseText(axes, at, where))];
    });
    return [whereText(axes, { where }), strong(changeText(least_percent, greatest_percent)), ...cells];
  });
  const hidden = rows.length - shown.length;
  return [
    paragraph(headingOf(rows[0]), "lead"),
    ...table(["Cases", "Change", "Least", "Greatest"], lines, { widths: [30, 16, 27, 27], look: "dense" }),
    ...(hidden > 0 ? [paragraph(muted(`Left out: ${count(hidden, "row")} of rarer cases within this range.`))] : []),
  ];
}

function overview(assessment: Assessment, results: readonly Rows[], head: string): Block[] {
  const lines = results.map((rows) => {
    const axes = axesOf(assessment, rows[0]);
    const where = whereText(axes, { where: overallWhere(axes, rows) });
    return [
      [nameOf(rows[0]), note(rows[0].clause)],
      strong(overallText(rows)),
      rows.length > 1 ? `Some of: ${where}` : where,
    ];
  });
  return table([head, "Change", "Cases"], lines, { widths: [34, 18, 48] });
}

const chartOf = ({ charts }: Assessment, [row]: Rows): Chart | undefined =>
  charts.find((each) => keyOf(each) === keyOf(row) && each.subject === row.subject);

/** Whether a result differs across the hull, and not only from ship to ship. */
function isMapped(assessment: Assessment, rows: Rows): boolean {
  const columns = chartOf(assessment, rows)?.map.columns;
  return axesOf(assessment, rows[0]).some(({ input, ordered }) => input === columns && !ordered);
}

function chartBlocks(assessment: Assessment, rows: Rows): Block[] {
  const [axes, chart] = [axesOf(assessment, rows[0]), chartOf(assessment, rows)];
  if (!chart) return [];
  const others = axes.filter(({ input }) => input !== chart.map.rows && input !== chart.map.columns);
  const among = Object.entries(overallWhere(others, rows)).flatMap(([name, chosen]) => {
    const axis = others.find(({ input }) => input === name);
    return axis && chosen.length < axis.choices.length ? choicesText(axis, chosen) : [];
  });
  return [...heatMap(axes, chart, among.join(", ")), ...curves(axes, chart)];
}

function failureBlocks(assessment: Assessment): Block[] {
  const lines = assessment.failures.map((row) => [
    row.kind === "size" ? (row.steel ? row.subject_title : nameOf(row)) : [row.title, note(row.clause)],
    whereText(axesOf(assessment, row), row),
    row.partly ? grouped(row.failing) : `${grouped(row.failing)} of ${grouped(row.cases)}`,
  ]);
  return table(["What was built to the first edition", "Cases", "Failing"], lines, {
    widths: [30, 56, 14],
    right: [2],
  });
}

function shiftBlocks(assessment: Assessment): Block[] {
  const alike = groupBy(assessment.shifts, ({ space, where, partly, from, to }) =>
    JSON.stringify([space, where, partly, from, to]),
  );
  const lines = [...alike.values()].map((rows) => {
    const first = rows[0] as Shift;
    const checks = rows.filter(({ kind }) => kind === "check");
    const told = ({ range, unit, ...row }: Shift): string =>
      nameOf(row) + (range ? ` (${[...new Set(range.map(grouped))].join(" to ")}${unit ? ` ${unit}` : ""})` : "");
    const names = [...groupBy(checks.length > 0 ? checks : rows, ({ title }) => title).values()].map(([row]) =>
      told(row as Shift),
    );
    return [
      whereText(axesOf(assessment, first), first),
      [some(names, 5), note([...new Set(rows.map(({ subject_title }) => subject_title))].join("; "))],
      stateText(first.from),
      stateText(first.to),
    ];
  });
  return table(["Cases", "Results", "Was", "Is"], lines, { widths: [32, 42, 13, 13], look: "dense" });
}

function unreachedBlocks({ unreached }: Assessment): Block[] {
  if (unreached.length === 0) return [];
  return [
    paragraph(
      "These changes can alter a result, but altered none here: either no case reaches them, or they give what the old text gave. They may still affect other ships.",
      "lead",
    ),
    ...list(
      unreached.map(({ clause, title, parts }) => [
        strong(clause),
        ` ${title}${parts ? `, in part: ${parts.join("; ")}` : ""}`,
      ]),
    ),
  ];
}

function spaceBlocks(spaces: Assessment["spaces"]): Block[] {
  return spaces.flatMap(({ title, axes, notes }) => {
    const rare = axes.filter((axis) => axis.rare).map((axis) => choicesText(axis, axis.choices.slice(1)));
    const lines = axes.filter((axis) => !axis.rare).map((axis) => [axis.title, axis.labels.join("; ")]);
    return [
      paragraph(strong(title), "lead"),
      ...table(
        undefined,
        [...lines, ...(rare.length > 0 ? [["One at a time, on typical ships", rare.join("; ")]] : [])],
        { widths: [34, 66] },
      ),
      ...list(notes),
    ];
  });
}

/** Nothing, unless the assessment was asked for. */
export function consequenceBlocks({ consequences, assessment }: DiffReport, all = false): Block[] {
  if (!consequences || !assessment) return [];
  const hullFirst = (a: Rows, b: Rows): number => Number(isMapped(assessment, b)) - Number(isMapped(assessment, a));
  const results = byResult(consequences).sort(hullFirst);
  const [requirements, others] = [true, undefined].map((is) => results.filter(([row]) => row.requirement === is)) as [
    Rows[],
    Rows[],
  ];
  const sizes = byResult(assessment.sizes);
  const found = [...consequences, ...assessment.sizes, ...assessment.failures, ...assessment.shifts];
  const spaces = assessment.spaces.filter(({ id }) => found.length === 0 || found.some(({ space }) => space === id));
  const tried = spaces.map(
    ({ title, ships, members }) =>
      `${title}: ${grouped(ships)}${members > 0 ? `, with ${grouped(members)} members` : ""}`,
  );
  const drawn = [requirements[0] ?? others[0], sizes.findLast(([row]) => row.steel)];
  const charts = drawn.flatMap((rows) => (rows ? chartBlocks(assessment, rows) : []));
  return section(
    "Consequences",
    [
      paragraph(
        `Both editions were run over invented ships, built to just meet the first. ${tried.join(". ")}. ` +
          (found.length === 0
            ? "No result changes for any of them."
            : "The ranges hold for these cases, and a real ship may lie outside them."),
      ),
      ...overview(assessment, [...requirements, ...sizes], "Requirement"),
      ...section("Where it falls", charts.length > 0 ? [...charts, paragraph(muted(KEY))] : []),
      ...section(
        "Requirements that move",
        requirements.flatMap((rows) => resultBlocks(assessment, rows, all)),
      ),
      ...section(
        "Loads, factors and other values that move",
        all ? others.flatMap((rows) => resultBlocks(assessment, rows, all)) : overview(assessment, others, "Value"),
      ),
      ...section("What no longer passes", failureBlocks(assessment)),
      ...section(
        "Steel, once members are sized anew",
        sizes.flatMap((rows) => resultBlocks(assessment, rows, all)),
      ),
      ...section("Requirements that appear, vanish or change in kind", shiftBlocks(assessment)),
      ...section("Changes that no case reached", unreachedBlocks(assessment)),
      ...section("The ships that were tried", spaceBlocks(spaces)),
    ],
    { anchor: CONSEQUENCES_ANCHOR },
  );
}
