import type { JSX } from "preact";
import { formatNumber } from "../../../engine/common/index.ts";
import type { Point, Series } from "../../figures/figures.ts";

const [HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [250, 68, 14, 46, 46];
const [INK, MUTED, GRID, STRONG, LIGHT] = ["#1b2430", "#56616f", "#dfe4ea", "#17507e", "#8fbfe2"];
/** More members than this are drawn without their numbers. */
const MOST_LABELS = 6;

/** Round numbers that span the values and zero. */
function ticksFor(values: readonly number[]): number[] {
  const [low, high] = [values.reduce((a, b) => Math.min(a, b), 0), values.reduce((a, b) => Math.max(a, b), 0)];
  if (low === high) return [0, 1];
  const power = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = power * ([1, 2, 5].find((factor) => (high - low) / (factor * power) <= 6) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, index) => (first + index) * step);
}

function scale(ticks: readonly number[], from: number, to: number): (value: number) => number {
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  return (value) => Math.round(10 * (from + ((to - from) * (value - low)) / (high - low))) / 10;
}

const tickText = (value: number, digits?: number): string => formatNumber(value, digits).replace("-", "−");

interface Props {
  panel: Series[];
  axis: string;
  width: number;
}

function Bars({ panel, width, toY }: Props & { toY: (y: number) => number }): JSX.Element {
  const bars = panel.flatMap(({ members }) => members);
  const pitch = (width - LEFT - RIGHT) / bars.length;
  const largest = bars.reduce((most, { y }) => Math.max(most, Math.abs(y)), 0);
  return (
    <g text-anchor="middle">
      {bars.map(({ id, x, y }, index) => (
        <g key={index} transform={`translate(${(LEFT + pitch * (index + 0.5)).toFixed(1)} 0)`}>
          <title>{`${id}: ${formatNumber(y)}`}</title>
          <path
            d={`M0 ${toY(0)}V${toY(y)}`}
            stroke={Math.abs(y) === largest ? STRONG : LIGHT}
            stroke-width={0.6 * pitch}
          />
          {bars.length <= MOST_LABELS && (
            <text y={toY(Math.max(y, 0)) - 5} fill={INK}>
              {tickText(y, Math.abs(y) < 1000 ? 3 : 4)}
            </text>
          )}
          {index % Math.ceil(bars.length / MOST_LABELS) === 0 && <text y={HEIGHT - BOTTOM + 17}>{tickText(x, 4)}</text>}
        </g>
      ))}
    </g>
  );
}

function Curves({ panel, width, toY }: Props & { toY: (y: number) => number }): JSX.Element {
  const positions = panel.flatMap(({ curve, members }) => [...curve, ...members].map(({ x }) => x));
  const end = positions.reduce((a, b) => Math.max(a, b), 0);
  const ticks = ticksFor(positions).filter((tick) => tick <= end);
  const toX = scale([...ticks, end], LEFT, width - RIGHT);
  const line = (curve: Point[]): string => curve.map(({ x, y }) => `${toX(x)},${toY(y)}`).join(" ");
  return (
    <g>
      {ticks.map((tick) => (
        <text key={tick} x={toX(tick)} y={HEIGHT - BOTTOM + 17} text-anchor="middle">
          {tickText(tick)}
        </text>
      ))}
      {panel.map(({ title, curve, members }, index) => (
        <g key={title} stroke={STRONG} stroke-width="2">
          <polyline points={line(curve)} fill="none" stroke-dasharray={index % 2 ? "7 4" : undefined} />
          {members.map(({ id, x, y }) => (
            <circle key={id} cx={toX(x)} cy={toY(y)} r="4" fill="#fff">
              <title>{`${id}: ${formatNumber(y)}`}</title>
            </circle>
          ))}
        </g>
      ))}
    </g>
  );
}

/** One panel of a chart: curves where it has them, with a ring at each member; else a bar for each member. */
export function Plot(props: Props): JSX.Element {
  const { panel, axis, width } = props;
  const ticks = ticksFor(panel.flatMap(({ curve, members }) => [...curve, ...members].map(({ y }) => y)));
  const toY = scale(ticks, HEIGHT - BOTTOM, TOP);
  const Marks = panel.some(({ curve }) => curve.length > 1) ? Curves : Bars;
  const headings = panel.map(
    ({ title, unit }, index) => `${title}${unit ? `, ${unit}` : ""}${index % 2 ? " (dashed)" : ""}`,
  );
  return (
    <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={headings.join("; ")} font-size="14" fill={MUTED}>
      {headings.map((heading, index) => (
        <text key={heading} x={LEFT} y={15 + 17 * index} fill={INK} font-weight="700">
          {heading}
        </text>
      ))}
      {ticks.map((tick) => (
        <g key={tick}>
          <path d={`M${LEFT} ${toY(tick)}H${width - RIGHT}`} stroke={tick === 0 ? MUTED : GRID} />
          <text x={LEFT - 6} y={toY(tick) + 5} text-anchor="end">
            {tickText(tick)}
          </text>
        </g>
      ))}
      <Marks {...props} toY={toY} />
      <text x={(LEFT + width - RIGHT) / 2} y={HEIGHT - 8} text-anchor="middle">
        {axis}
      </text>
    </svg>
  );
}
