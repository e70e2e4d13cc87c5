// The heat map and the curves of one result.

import type { JSX } from "preact";
import { groupBy } from "../../../engine/common/index.ts";
import type { Axis, Chart, Heat } from "../../comparison/index.ts";
import { scaleOf } from "../design/scale.ts";
import { type Block, paragraph, strong, type Text, table } from "../render/document.ts";
import { caseText, choicesText, nameOf, signed } from "./wording.ts";

/** Pale enough for black type. Orange and blue stay apart for readers who confuse red and green. */
const MORE = ["#fff1e0", "#fedfb8", "#fdc58a", "#f9a463"];
const LESS = ["#e9f2fa", "#d0e3f4", "#b0d0ec", "#8dbae1"];
const NEW = "#e6dcf3";
const STEPS = [5, 15, 30];
const LINES = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#8a6d00", "#56b4e9", "#222222", "#e69f00", "#777777"];

function heatCell(heat: Heat): Text {
  if (heat === null) return "–";
  if (heat === "new") return { text: "new", fill: NEW };
  const [least, greatest] = heat;
  if (least === 0 && greatest === 0) return { text: "0", style: "muted" };
  const farthest = -least > greatest ? least : greatest;
  const shade = STEPS.filter((step) => Math.abs(farthest) >= step).length;
  return { text: [...new Set(heat.map(signed))].join(" to "), fill: (farthest > 0 ? MORE : LESS)[shade] };
}

const axisNamed = (axes: readonly Axis[], name: string): Axis => axes.find(({ input }) => input === name) as Axis;

/** `among` says what else the cases that move have in common. */
export function heatMap(axes: readonly Axis[], chart: Chart, among: string): Block[] {
  const [rows, columns] = [axisNamed(axes, chart.map.rows), axisNamed(axes, chart.map.columns)];
  const heads = columns.choices.map((choice, index) =>
    typeof choice === "string" ? choice : (columns.labels[index] ?? ""),
  );
  const lines = chart.map.cells.map((cells, row) => [strong(rows.labels[row] ?? ""), ...cells.map(heatCell)]);
  return [
    paragraph([strong(nameOf(chart)), `: change in per cent, in the cases that move${among && ` (${among})`}`], "lead"),
    ...table(["", ...heads], lines, { look: "grid", widths: [8, ...heads.map(() => 92 / heads.length)] }),
  ];
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [1050, 330, 70, 860, 16, 280];

function drawing(along: Axis, lines: readonly { label: string; percents: (number | null)[] }[]): JSX.Element {
  const x = scaleOf(along.labels, LEFT, RIGHT);
  const y = scaleOf([0, ...lines.flatMap(({ percents }) => percents.filter((each) => each !== null))], BOTTOM, TOP);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} font-size="14" role="img">
      <title>Change against {along.title.toLowerCase()}</title>
      {y.ticks.map(({ label, at }) => (
        <g key={label}>
          <line x1={LEFT} x2={RIGHT} y1={at} y2={at} stroke={label === "0" ? "#555555" : "#dddddd"} />
          <text x={LEFT - 8} y={at + 5} text-anchor="end">{`${label}%`}</text>
        </g>
      ))}
      {x.ticks.map(({ label, at }) => (
        <text key={label} x={at} y={BOTTOM + 20} text-anchor="middle">
          {label}
        </text>
      ))}
      <text x={(LEFT + RIGHT) / 2} y={HEIGHT - 6} text-anchor="middle">
        {along.title}
      </text>
      {lines.map(({ label, percents }, index) => {
        const [colour, key] = [LINES[index % LINES.length], TOP + 10 + 24 * index];
        const points = percents.flatMap((each, step) =>
          each === null ? [] : [[x.at(along.labels[step]), y.at(each)]],
        );
        return (
          <g key={label}>
            <polyline points={points.join(" ")} fill="none" stroke={colour} stroke-width="2.5" />
            {points.map(([cx, cy]) => (
              <circle key={cx} cx={cx} cy={cy} r="4" fill={colour} />
            ))}
            <line x1={RIGHT + 20} x2={RIGHT + 46} y1={key} y2={key} stroke={colour} stroke-width="3" />
            <text x={RIGHT + 54} y={key + 5}>
              {label}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** A picture of how a result changes along the chart's axis, or no block if the chart has no curves. */
export function curves(axes: readonly Axis[], chart: Chart): Block[] {
  if (!chart.curves) return [];
  const [rows, along] = [axisNamed(axes, chart.map.rows), axisNamed(axes, chart.curves.along)];
  const each = chart.curves.percents.map((percents, row) => ({ percents, choice: rows.choices[row] ?? null }));
  const drawn = each.filter(({ percents }) => percents.some((percent) => percent !== null));
  // Curves that coincide would hide one another, so they share a line.
  const lines = [
    ...groupBy(drawn, ({ percents }) => percents.map((percent) => percent?.toFixed(2)).join()).values(),
  ].map((alike) => ({
    label: choicesText(
      rows,
      alike.map(({ choice }) => choice),
    ),
    percents: alike[0]?.percents ?? [],
  }));
  const at = caseText(axes, chart.curves.at);
  const cells = lines.map(({ label, percents }) => [
    label,
    ...percents.map((percent) => (percent === null ? "–" : `${signed(percent)}%`)),
  ]);
  return [
    {
      type: "picture",
      caption: `${nameOf(chart)}, where it moves most${at ? `: ${at}` : ""}`,
      drawings: [drawing(along, lines)],
      instead: table(["", ...along.labels], cells, { right: along.labels.map((_, index) => index + 1) }),
    },
  ];
}
