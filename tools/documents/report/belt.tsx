// A dimensioned drawing of the ice belt: the areas that the upper waterline runs through, on the hull's profile.

import type { JSX } from "preact";
import type { Band, HullFigure, Zone } from "../../figures/hull.ts";
import { Shape, type View } from "../hull/picture.tsx";
import { type Block, muted, strong, table } from "../render/document.ts";

const [WIDTH, LEFT, DRAWN, TOP, TALLEST] = [1050, 14, 930, 10, 150];
const [INK, MUTED, SEA, STEEL] = ["#1b2430", "#56616f", "#17507e", "#eef1f4"];
const FILLS = ["#c9dcf0", "#e0ebf7"];
/** An area that is drawn narrower than this has no room for its dimensions. */
const NARROWEST = 44;

interface AreaOnWaterline {
  zone: Zone;
  /** Its ends on the upper waterline, in m. */
  from: number;
  to: number;
  /** Its lower and upper edge half-way between them. */
  edges: [number, number];
}

function stretchesOf({ zones, waterlines }: HullFigure): AreaOnWaterline[] {
  const height = waterlines[0]?.height ?? 0;
  const stretches = zones.flatMap((zone): AreaOnWaterline[] => {
    const afloat: Band = zone.profile.flat().filter(([, low, high]) => low <= height && height <= high);
    const [first, middle, last] = [0, afloat.length >> 1, -1].map((index) =>
      afloat.toSorted(([a], [b]) => a - b).at(index),
    );
    if (!zone.strengthened || !first || !middle || !last) return [];
    return [{ zone, from: first[0], to: last[0], edges: [middle[1], middle[2]] }];
  });
  return stretches.sort((a, b) => a.from - b.from);
}

/** A dimension line with a slanted tick at each end. */
function Dimension({ from, to }: { from: [number, number]; to: [number, number] }): JSX.Element {
  const [start, end] = [from, to].map((point) => point.map((each) => each.toFixed(1)).join(" "));
  return <path d={`M${start}L${end}M${start}m-3 3l6 -6M${end}m-3 3l6 -6`} stroke={INK} fill="none" />;
}

function BeltPicture({
  figure,
  stretches,
}: {
  figure: HullFigure;
  stretches: readonly AreaOnWaterline[];
}): JSX.Element {
  const slices = figure.profile.flat();
  const [aft, fore] = [Math.min(...slices.map(([x]) => x)), Math.max(...slices.map(([x]) => x))];
  const [bottom, top] = [Math.min(0, ...slices.map(([, z]) => z)), Math.max(...slices.map(([, , z]) => z))];
  const view: View = (x, z) => [
    LEFT + (DRAWN * (x - aft)) / (fore - aft),
    TOP + (TALLEST * (top - z)) / (top - bottom),
  ];
  const chain = TOP + TALLEST + 26;
  const roomy = stretches.filter(({ from, to }) => view(to, 0)[0] - view(from, 0)[0] >= NARROWEST);
  const levels = [...figure.waterlines, { name: "Base", height: 0 }];
  return (
    <svg
      viewBox={`0 0 ${WIDTH} ${chain + 42}`}
      role="img"
      aria-label="The ice belt, with its dimensions"
      font-size="13"
    >
      <Shape bands={figure.profile} view={view} fill={STEEL} stroke={INK} />
      {stretches.map(({ zone }, index) => (
        <Shape key={zone.name} bands={zone.profile} view={view} fill={FILLS[index % 2] as string} stroke={MUTED} />
      ))}
      {levels.map(({ name, height }, index) => {
        const y = view(0, height)[1];
        return (
          <g key={name} fill={SEA}>
            <path d={`M4 ${y.toFixed(1)}H${LEFT + DRAWN + 8}`} stroke={SEA} stroke-dasharray="7 4" stroke-width="0.8" />
            <text x={LEFT + DRAWN + 12} y={(y + (index === 1 ? 9 : 2)).toFixed(1)}>
              {`${name} ${height.toFixed(2)}`}
            </text>
          </g>
        );
      })}
      {roomy.map(({ zone, from, to, edges }) => {
        const [left, right] = [view(from, 0)[0], view(to, 0)[0]];
        const [low, high] = edges.map((z) => view((from + to) / 2, z)) as [[number, number], [number, number]];
        return (
          <g key={zone.name} fill={INK} text-anchor="middle">
            <Dimension from={low} to={high} />
            <text x={high[0].toFixed(1)} y={(high[1] - 6).toFixed(1)}>
              {edges[1].toFixed(2)}
            </text>
            <text x={low[0].toFixed(1)} y={(low[1] + 15).toFixed(1)}>
              {edges[0].toFixed(2)}
            </text>
            <path
              d={`M${left.toFixed(1)} ${low[1].toFixed(1)}V${chain + 6}M${right.toFixed(1)} ${low[1].toFixed(1)}V${chain + 6}`}
              stroke={MUTED}
              stroke-width="0.6"
            />
            <Dimension from={[left, chain]} to={[right, chain]} />
            <text x={low[0].toFixed(1)} y={chain + 17} font-weight="700">
              {zone.name}
            </text>
            <text x={low[0].toFixed(1)} y={chain + 33}>
              {(to - from).toFixed(1)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}

/** Returns the drawing of the ice belt, with the same dimensions as a table for text. It is empty if no area is placed. */
export function beltBlocks(figure: HullFigure): Block[] {
  const stretches = stretchesOf(figure);
  if (stretches.length === 0) return [];
  const rows = stretches.map(({ zone, from, to, edges }) => [
    zone.title,
    ...[from, to, to - from].map((each) => each.toFixed(1)),
    ...edges.map((each) => each.toFixed(2)),
  ]);
  const legend =
    "Lengths on the upper waterline, and heights above the baseline at the middle of each area, in m. Heights are drawn to a scale of their own.";
  return [
    {
      type: "picture",
      caption: [strong("The ice belt."), " ", muted(legend)],
      drawings: [<BeltPicture key="belt" figure={figure} stretches={stretches} />],
      instead: table(["Area", "From", "To", "Length", "Lower edge", "Upper edge"], rows, { right: [1, 2, 3, 4, 5] }),
    },
  ];
}
