// A sweep as a line chart. Each series has a marker and a dash of its own, so colour is never the only sign.
import type { JSX } from "preact";
import { usageError } from "../../../engine/common/index.ts";
import type { Axis, Point, SweepResult } from "../../design/index.ts";
import { printable } from "../text/words.ts";
import { wrap } from "../writers/columns.ts";
import { type Scale, scaleOf } from "./scale.ts";
import { axisValue, fixedLine, pointText, type Series, seriesOf, titled } from "./series.ts";
import { editionLines } from "./shared-text.ts";

const COLOURS = ["#0b5fa5", "#c4500a", "#0a7d5a", "#9b3f86", "#1b2430", "#8a6a00"];
const DASHES = ["none", "8 4", "2 3", "10 3 2 3", "14 5"];
const MARKERS = [
  "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
  "m-3.7-3.7h7.4v7.4h-7.4z",
  "m0-5l4.7 8.5h-9.4z",
  "m0-5.2l5.2 5.2-5.2 5.2-5.2-5.2z",
  "m0 5l4.7-8.5h-9.4z",
  "m5 0l-8.5 4.7v-9.4z",
];
/** Each marker, filled and hollow. */
const MOST_SERIES = 2 * MARKERS.length;
const MOST_MARKERS = 30;
/** In characters. */
const TEXT_WIDTH = 115;
const [WIDTH, LEFT, RIGHT, PLOT_HEIGHT, LINE] = [900, 80, 660, 340, 16];
const [INK, MUTED, GRID] = ["#1b2430", "#56616f", "#dde3e9"];

const round = (value: number): number => Math.round(value * 10) / 10;
const hasValue = (point?: Point): point is Point => point !== undefined && point.value !== null;

function Stroke({ index, line, marks }: { index: number; line: string; marks: readonly string[] }): JSX.Element {
  const colour = COLOURS[index % COLOURS.length];
  return (
    <g stroke={colour} stroke-width="1.8">
      <path d={line} fill="none" stroke-dasharray={DASHES[index % DASHES.length]} />
      <path
        d={marks.map((at) => `M${at}${MARKERS[index % MARKERS.length]}`).join("")}
        fill={index < MARKERS.length ? colour : "#fff"}
      />
    </g>
  );
}

/** The line breaks wherever a point has no value. */
function Line({ series: { points }, index, x, y }: { series: Series; index: number; x: Scale; y: Scale }): JSX.Element {
  const placed = [...points].sort((a, b) => (x.numeric ? Number(a?.at[0]) - Number(b?.at[0]) : 0));
  const at = placed.map((point) =>
    hasValue(point) ? `${round(x.at(point.at[0]))} ${round(y.at(point.value))}` : undefined,
  );
  const every = Math.ceil(at.length / MOST_MARKERS);
  const line = at.map((place, position) => (place ? `${at[position - 1] ? "L" : "M"}${place}` : "")).join("");
  const marks = at.flatMap((place, position) =>
    place && (position % every === 0 || !at[position - 1] || !at[position + 1]) ? place : [],
  );
  return <Stroke index={index} line={line} marks={marks} />;
}

/** Each run of points that lack a value, by its status. */
function gapsOf({ label, points }: Series, { values, unit }: Axis): string[] {
  const runs: { status: string; from: unknown; to: unknown }[] = [];
  for (const [index, point] of points.entries()) {
    if (hasValue(point)) continue;
    const last = runs.at(-1);
    if (last?.status === pointText(point) && last.to === values[index - 1]) last.to = values[index];
    else runs.push({ status: pointText(point), from: values[index], to: values[index] });
  }
  const parts = runs.map(
    ({ status, from, to }) =>
      `${status} at ${axisValue(from)}${from === to ? "" : ` to ${axisValue(to)}`}${unit ? ` ${unit}` : ""}`,
  );
  return parts.length > 0 ? [`No value for ${label}: ${parts.join("; ")}.`] : [];
}

function Lines({
  lines,
  x,
  y,
  fill = MUTED,
}: {
  lines: readonly string[];
  x: number;
  y: number;
  fill?: string;
}): JSX.Element {
  return (
    <g fill={fill}>
      {lines.map((line, index) => (
        <text key={index} x={x} y={y + index * LINE}>
          {line}
        </text>
      ))}
    </g>
  );
}

/** Draws the result of a sweep as an SVG line chart, with a legend and notes. */
export function Chart({ result }: { result: SweepResult }): JSX.Element {
  const [axis, second] = result.over as [Axis, Axis?];
  const series = seriesOf(result);
  if (series.length > MOST_SERIES)
    throw usageError(
      "too-large",
      `A chart can tell ${MOST_SERIES} series apart, and this has ${series.length}. Pick one member with --subject, or use --format csv.`,
    );
  const title = printable(`${result.title} over ${axis.name}`);
  const subtitle = wrap(
    [result.ship && `${result.ship}.`, fixedLine(result)].filter((part) => part).join(" "),
    TEXT_WIDTH,
  );
  const top = 44 + subtitle.length * LINE + 6;
  const bottom = top + PLOT_HEIGHT;
  const rank = (value: unknown): number => result.order?.indexOf(String(value)) ?? 0;
  const values = result.points
    .filter(hasValue)
    .map(({ value }) => value)
    .sort((a, b) => rank(a) - rank(b));
  const x = scaleOf(axis.values, LEFT, RIGHT);
  const y = scaleOf(result.is_check && values.length > 0 ? [1, ...values] : values, bottom, top);
  const longest = Math.max(...x.ticks.map(({ label }) => label.length));
  const slanted = longest * 7 > (RIGHT - LEFT) / x.ticks.length;
  const foot = bottom + 46 + (slanted ? longest * 3 : 0);
  const gaps = series.flatMap((each) => gapsOf(each, axis));
  const notes = [...result.warnings, ...gaps, ...editionLines(result.editions)].flatMap((line) =>
    wrap(line, TEXT_WIDTH),
  );
  const legend = series.map(({ label }) =>
    wrap(label, 26)
      .slice(0, 2)
      .map((line) => line.slice(0, 30)),
  );
  const legendTitle = second ? wrap(second.title, 32).slice(0, 2) : [];
  const legendTop = (index: number): number =>
    top +
    10 +
    legendTitle.length * (LINE + 4) +
    legend.slice(0, index).reduce((sum, lines) => sum + lines.length * LINE + 6, 0);
  const height = Math.max(foot + 26 + notes.length * LINE, legendTop(series.length));
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${WIDTH} ${height}`}
      width={WIDTH}
      height={height}
      role="img"
      font-family="system-ui, Helvetica, Arial, sans-serif"
      font-size="12"
      fill={INK}
    >
      <title>{title}</title>
      <rect width={WIDTH} height={height} fill="#fff" />
      <text x={LEFT} y="26" font-size="16" font-weight="600">
        {title}
      </text>
      <Lines lines={subtitle} x={LEFT} y={46} />
      <path
        stroke={GRID}
        d={[
          ...y.ticks.map(({ at }) => `M${LEFT} ${round(at)}H${RIGHT}`),
          ...x.ticks.map(({ at }) => `M${round(at)} ${top}V${bottom}`),
        ].join("")}
      />
      <path stroke={INK} fill="none" d={`M${LEFT} ${top}V${bottom}H${RIGHT}`} />
      {result.is_check && y.numeric && <path stroke="#b3261e" d={`M${LEFT} ${round(y.at(1))}H${RIGHT}`} />}
      {y.ticks.map(({ label, at }) => (
        <text key={label} x={LEFT - 8} y={round(at) + 4} text-anchor="end">
          {printable(label)}
        </text>
      ))}
      {x.ticks.map(({ label, at }) => (
        <text
          key={label}
          transform={`translate(${round(at)} ${bottom + 18}) rotate(${slanted ? -30 : 0})`}
          text-anchor={slanted ? "end" : "middle"}
        >
          {printable(label)}
        </text>
      ))}
      <g text-anchor="middle" font-size="13">
        <text x={(LEFT + RIGHT) / 2} y={foot - 4}>
          {titled(axis)}
        </text>
        <text transform={`translate(18 ${top + PLOT_HEIGHT / 2}) rotate(-90)`}>
          {result.is_check ? "Utilisation (above 1 fails)" : titled(result)}
        </text>
        {values.length === 0 && (
          <text x={(LEFT + RIGHT) / 2} y={top + PLOT_HEIGHT / 2}>
            No point has a value.
          </text>
        )}
      </g>
      <Lines lines={legendTitle} x={RIGHT + 18} y={top + 12} />
      {series.map((each, index) => (
        <g key={each.label}>
          <Line series={each} index={index} x={x} y={y} />
          <Stroke
            index={index}
            line={`M${RIGHT + 18} ${legendTop(index)}h40`}
            marks={[`${RIGHT + 38} ${legendTop(index)}`]}
          />
          <Lines lines={legend[index] ?? []} x={RIGHT + 66} y={legendTop(index) + 4} fill={INK} />
        </g>
      ))}
      <Lines lines={notes} x={LEFT} y={foot + 24} />
    </svg>
  );
}
