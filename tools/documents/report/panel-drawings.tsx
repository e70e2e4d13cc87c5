// The drawings of the beam model: a panel with its patch, and the diagram of a force along one member.

import type { JSX } from "preact";
import { formatNumber } from "../../../engine/common/index.ts";
import type { Loading } from "../../figures/panels.ts";
import type { Section } from "../../grillage/forces.ts";
import { type Beam, cutToPanel, type Pair, type Panel } from "../../grillage/model.ts";

/** Three drawings stand side by side, and together are as wide as the other pictures of a report. */
const [WIDTH, HEIGHT] = [350, 250];
const [LEFT, RIGHT, TOP, BOTTOM] = [34, 14, 48, 42];
const [INK, MUTED, FRAME, MEMBER, PATCH, DIAGRAM] = ["#1b2430", "#56616f", "#d3d9e0", "#0b5cad", "#c2410c", "#8fbfe2"];
/** Each stretch of a moment diagram is a parabola, which is drawn with this many straight pieces. */
const PIECES = 8;
const MOST_FRAMES_DRAWN = 80;

const metres = (length: number): string => `${formatNumber(length, 3)} m`;

function Frame({ title, children }: { title: string; children: JSX.Element }): JSX.Element {
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={title} font-size="14">
      <text x={LEFT} y="18" font-weight="700" fill={INK}>
        {title}
      </text>
      {children}
    </svg>
  );
}

/** The panel from outside, with aft to the left, one member picked out, and that member's two worst patches. */
export function PanelDrawing(props: { panel: Panel; beam: Beam; shear: Loading; combined: Loading }): JSX.Element {
  const { panel, beam, shear, combined } = props;
  const { size, framesAlong, frameSpacing } = panel;
  const scale = Math.min((WIDTH - LEFT - RIGHT) / size[0], (HEIGHT - TOP - BOTTOM) / size[1]);
  const [width, height] = [scale * size[0], scale * size[1]];
  const line = (along: number, position: number): Record<string, number> =>
    along === 0
      ? { x1: 0, x2: width, y1: height - scale * position, y2: height - scale * position }
      : { x1: scale * position, x2: scale * position, y1: 0, y2: height };
  const box = ({ patch, centre }: Loading): Record<string, number> => {
    const [w, h] = cutToPanel(patch, panel);
    return {
      x: scale * (centre[0] - w / 2),
      y: height - scale * (centre[1] + h / 2),
      width: scale * w,
      height: scale * h,
    };
  };
  const frames = frameSpacing > 0 ? Math.ceil(size[framesAlong === 0 ? 1 : 0] / frameSpacing - 1.001) : 0;
  return (
    <Frame title="Panel and patch">
      <g transform={`translate(${LEFT} ${TOP})`}>
        {Array.from({ length: frames > MOST_FRAMES_DRAWN ? 0 : frames }, (_, index) => (
          <line key={index} {...line(framesAlong, (index + 1) * frameSpacing)} stroke={FRAME} />
        ))}
        <rect {...box(combined)} fill={PATCH} fill-opacity="0.35" />
        {panel.beams.map((each, index) => (
          <line
            key={index}
            {...line(each.along, each.position)}
            stroke={each === beam ? MEMBER : MUTED}
            stroke-width={each === beam ? 4 : 1.5}
          />
        ))}
        <rect width={width} height={height} fill="none" stroke={INK} stroke-width="1.5" />
        <rect {...box(shear)} fill="none" stroke={PATCH} stroke-width="1.5" stroke-dasharray="5 3" />
        <text x={width / 2} y={height + 20} text-anchor="middle" fill={MUTED}>
          {metres(size[0])}
        </text>
        <text transform={`translate(-10 ${height / 2}) rotate(-90)`} text-anchor="middle" fill={MUTED}>
          {metres(size[1])}
        </text>
      </g>
    </Frame>
  );
}

/** The points of a diagram. Between two sections the shear force is linear, and the moment is its integral. */
function pointsOf(sections: readonly Section[], force: "shear" | "moment"): Pair[] {
  if (force === "shear") return sections.map(({ x, shear }) => [x, shear]);
  return sections.flatMap(({ x, shear, moment }, index) => {
    const next = sections[index + 1];
    if (!next) return [[x, moment] as const];
    return Array.from({ length: PIECES }, (_, piece): Pair => {
      const share = piece / PIECES;
      const length = share * (next.x - x);
      return [x + length, moment + length * (shear + (share * (next.shear - shear)) / 2)];
    });
  });
}

/** The shear force or the bending moment along a member. `mark` is the section that governs. */
export function ForceDiagram(props: {
  title: string;
  sections: readonly Section[];
  force: "shear" | "moment";
  mark: number;
  ends: Pair<string>;
}): JSX.Element {
  const { title, sections, force, mark, ends } = props;
  const points = pointsOf(sections, force);
  const length = sections.at(-1)?.x ?? 1;
  const values = points.map(([, value]) => value);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const [width, height] = [WIDTH - LEFT - RIGHT, HEIGHT - TOP - BOTTOM];
  const xOf = (x: number): number => (width * x) / length;
  const yOf = (value: number): number => (height * (high - value)) / (high - low || 1);
  const outline = [[0, 0], ...points, [length, 0]].map(
    ([x = 0, value = 0]) => `${xOf(x).toFixed(1)},${yOf(value).toFixed(1)}`,
  );
  const label = (value: number, shift: number): JSX.Element | false => {
    const x = xOf(points.find((point) => point[1] === value)?.[0] ?? 0);
    const anchor = x < 25 ? "start" : x > width - 25 ? "end" : "middle";
    return (
      Math.abs(value) > (high - low) / 100 && (
        <text x={x} y={yOf(value) + shift} text-anchor={anchor} fill={INK}>
          {formatNumber(value, 4)}
        </text>
      )
    );
  };
  return (
    <Frame title={title}>
      <g transform={`translate(${LEFT} ${TOP})`}>
        <polygon points={outline.join(" ")} fill={DIAGRAM} stroke={MEMBER} />
        <line x2={width} y1={yOf(0)} y2={yOf(0)} stroke={INK} stroke-width="1.5" />
        <line x1={xOf(mark)} x2={xOf(mark)} y2={height} stroke={PATCH} stroke-dasharray="2 3" stroke-width="1.5" />
        {label(high, -6)}
        {label(low, 16)}
        <text y={height + 36} fill={MUTED}>
          {ends[0]}
        </text>
        <text x={width} y={height + 36} text-anchor="end" fill={MUTED}>
          {`${ends[1]}, ${metres(length)}`}
        </text>
      </g>
    </Frame>
  );
}
