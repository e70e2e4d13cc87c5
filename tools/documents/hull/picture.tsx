// The profile and the plan of a hull form, to one scale.
import type { JSX } from "preact";
import type { Band, HullFigure, Pair, Zone } from "../../figures/hull.ts";
import { fillOf, SHADES, standingOf } from "../report/profile.tsx";

const [WIDTH, LEFT, DRAWN] = [1050, 14, 975];
const [INK, MUTED, SEA, STEEL, HATCH, RED] = ["#1b2430", "#56616f", "#17507e", "#eef1f4", "#c2660a", "#b3261e"];
const LETTER = 7.4;

/** From metres to the sheet. */
export type View = (x: number, across: number) => Pair;

const pointsOf = (pairs: Pair[]): string => pairs.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(" ");
const outlineOf = (band: Band, view: View): string =>
  pointsOf([...band.map(([x, from]) => view(x, from)), ...band.toReversed().map(([x, , to]) => view(x, to))]);
const sizeOf = (bands: Band[]): number =>
  bands.reduce(
    (sum, band) =>
      sum + band.reduce((area, [x, from, to], index) => area + (x - (band[index - 1]?.[0] ?? x)) * (to - from), 0),
    0,
  );
const shadeOf = (zone: Zone): string => (zone.strengthened ? fillOf(zone) : STEEL);

/** Draws some bands as one shape. The lines are drawn under the fills, so that none shows between the bands of one shape. */
export function Shape({
  bands,
  view,
  fill,
  stroke,
}: {
  bands: Band[];
  view: View;
  fill: string;
  stroke?: string;
}): JSX.Element {
  const outlines = bands.map((band) => <polygon key={String(band[0])} points={outlineOf(band, view)} />);
  return (
    <g stroke-linejoin="round">
      {stroke && (
        <g fill="none" stroke={stroke} stroke-width={stroke === INK ? 3.5 : 2.2}>
          {outlines}
        </g>
      )}
      <g fill={fill} stroke={stroke && fill} stroke-width="0.5">
        {outlines}
      </g>
    </g>
  );
}

/** Places a label in the zone's thickest part that is clear of the labels in `taken`, and adds it to them. */
function labelOf(zone: Zone, bands: Band[], view: View, taken: Pair[]): JSX.Element | null {
  const [band = []] = bands.toSorted((a, b) => sizeOf([b]) - sizeOf([a]));
  const spots = band.flatMap(([x, from, to]) => {
    const height = Math.abs(view(x, from)[1] - view(x, to)[1]);
    return [0.5, 0.25, 0.75].map((share) => ({
      at: view(x, from + share * (to - from)),
      room: height * Math.min(share, 1 - share),
    }));
  });
  const [start = 0, end = 0] = [spots[0]?.at[0], spots.at(-1)?.at[0]];
  const full = `${zone.name} ${zone.gaps.length > 0 && !zone.verdict ? "gap" : standingOf(zone)}`;
  const text = zone.strengthened && full.length * LETTER < end - start + 8 ? full : zone.name;
  const half = (text.length * LETTER) / 2;
  const merit = ({ at: [x, y], room }: (typeof spots)[number]): number => {
    const clashes = taken.some(([mx, my]) => Math.abs(mx - x) < half + 6 && Math.abs(my - y) < 12);
    return (
      Math.min(room, 12) +
      0.5 * Math.min(x - start, end - x, half) -
      0.01 * Math.abs(2 * x - start - end) -
      (clashes ? 12 : 0)
    );
  };
  const [x, y] = spots.map((spot) => ({ ...spot, merit: merit(spot) })).sort((a, b) => b.merit - a.merit)[0]?.at ?? [];
  if (x === undefined || y === undefined) return null;
  taken.push([x - half, y], [x, y], [x + half, y]);
  const ink = zone.verdict === "fail" ? "#fff" : zone.strengthened ? INK : MUTED;
  return (
    <text key={zone.name} x={x.toFixed(1)} y={(y + 4.5).toFixed(1)} fill={ink} stroke={shadeOf(zone)}>
      {text}
    </text>
  );
}

function Zones({ zones, part, view }: { zones: Zone[]; part: "profile" | "plan"; view: View }): JSX.Element {
  return (
    <g>
      {zones.map((zone) => (
        <g key={zone.name}>
          <title>{zone.title}</title>
          <Shape bands={zone[part]} view={view} fill={shadeOf(zone)} stroke={MUTED} />
          {zone.gaps.length > 0 && <Shape bands={zone[part]} view={view} fill="url(#gap)" />}
        </g>
      ))}
    </g>
  );
}

function Mark({ kind, at: [x, y], fails }: { kind: string; at: Pair; fails?: boolean }): JSX.Element {
  const paint = { fill: fails ? RED : kind === "plate" ? "#fff" : INK, stroke: fails ? "#fff" : INK };
  return kind === "plate" ? (
    <circle cx={x.toFixed(1)} cy={y.toFixed(1)} r="4.5" {...paint} />
  ) : (
    <rect x={(x - 1.5).toFixed(1)} y={(y - 7).toFixed(1)} width="3" height="14" {...paint} stroke-width="0.8" />
  );
}

function Legend({ top }: { top: number }): JSX.Element {
  const swatch = (fill: string): JSX.Element => <rect width="20" height="14" fill={fill} stroke={MUTED} />;
  const rows: [JSX.Element, string][][] = [
    [...SHADES.map(({ fill, words }): [JSX.Element, string] => [swatch(fill), words])],
    [
      [swatch("url(#gap)"), "gap in coverage"],
      [swatch(STEEL), "not strengthened"],
      [<Mark key="plate" kind="plate" at={[10, 7]} />, "plate"],
      [<Mark key="frame" kind="frame" at={[10, 7]} />, "frame"],
      [<path key="station" d="M10 0V14" stroke={SEA} stroke-width="1.5" />, "station, α / β′"],
    ],
  ];
  return (
    <g font-size="14" fill={INK}>
      {rows.flatMap((row, line) =>
        row.map(([sign, words], index) => (
          <g key={words} transform={`translate(${LEFT + 165 * index} ${top + 24 * line})`}>
            {sign}
            <text x="27" y="12">
              {words}
            </text>
          </g>
        )),
      )}
    </g>
  );
}

/** Draws a hull's profile and plan as SVG, with its areas, stations and members. */
export function HullPicture({ figure }: { figure: HullFigure }): JSX.Element {
  const { profile, waterlines, zones, stations, members } = figure;
  const slices = profile.flat();
  const [aft, fore] = [Math.min(...slices.map(([x]) => x)), Math.max(...slices.map(([x]) => x))];
  const [bottom, top] = [Math.min(0, ...slices.map(([, z]) => z)), Math.max(...slices.map(([, , z]) => z))];
  const half = Math.max(...waterlines.flatMap(({ points }) => points.map(([, y]) => y)));
  const below = Math.max(half, ...zones.flatMap(({ plan }) => plan.flat().map(([, , y]) => y)));
  const scale = DRAWN / (fore - aft);
  const along = (x: number): number => LEFT + scale * (x - aft);
  const side: View = (x, z) => [along(x), 8 + scale * (top - z)];
  const axis = side(0, bottom)[1] + 16;
  const centre = axis + (stations.length > 0 ? 74 : 40) + scale * half;
  const [port, starboard] = [-1, 1].map(
    (sense): View =>
      (x, y) => [along(x), centre + sense * scale * y],
  ) as [View, View];
  const step = [1, 2, 5, 10, 20, 50].find((each) => each * scale > 70) ?? 100;
  const ticks = Array.from({ length: Math.floor(fore / step) + 1 }, (_, index) => index * step);
  const marks = members.map(({ at }) => side(...at));
  const taken = [...marks];
  const isInPlan = (zone: Zone): boolean => sizeOf(zone.plan) > 3 * sizeOf(zone.profile);
  const upper = pointsOf((waterlines[0]?.points ?? []).map((point) => starboard(...point)));
  const legend = centre + scale * below + 16;
  const inWords = zones
    .map((zone) => `${zone.name} ${standingOf(zone)}${zone.gaps.length > 0 ? " gap" : ""}`)
    .join(", ");
  return (
    <svg viewBox={`0 0 ${WIDTH} ${Math.ceil(legend + 44)}`} role="img" aria-label={`${figure.title}: ${inWords}`}>
      <defs>
        <pattern id="gap" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width="2" height="7" fill={HATCH} />
        </pattern>
      </defs>
      <Shape bands={profile} view={side} fill={STEEL} stroke={INK} />
      <Zones zones={zones} part="profile" view={side} />
      <polygon points={upper} fill={STEEL} />
      <Zones zones={zones} part="plan" view={starboard} />
      <g fill="none" stroke={SEA}>
        {waterlines.map(({ name, height, points }, index) => (
          <g key={name}>
            <path
              d={`M4 ${side(0, height)[1].toFixed(1)}H${LEFT + DRAWN + 10}`}
              stroke-dasharray="7 4"
              stroke-width="0.8"
            />
            <polyline
              points={pointsOf(points.map((point) => port(...point)))}
              stroke-width={index ? 1 : 2}
              stroke-dasharray={index ? "5 3" : undefined}
            />
            <text
              x={LEFT + DRAWN + 14}
              y={(side(0, height)[1] + (index ? 11 : 1)).toFixed(1)}
              font-size="13"
              fill={SEA}
              stroke="none"
            >
              {name}
            </text>
          </g>
        ))}
        <polyline points={upper} />
        <path d={`M4 ${centre.toFixed(1)}H${LEFT + DRAWN + 10}`} stroke={MUTED} stroke-dasharray="14 3 2 3" />
      </g>
      {stations.map(({ id, at: [x, y], angles }, index) => {
        const height = centre - scale * half - (index % 2 ? 26 : 9);
        const text = angles.map((angle) => (typeof angle === "number" ? `${angle.toFixed(0)}°` : "?")).join("/");
        return (
          <g key={id} fill={SEA}>
            <title>{id}</title>
            <path d={`M${pointsOf([port(x, 0)])}V${(height + 3).toFixed(1)}`} stroke={SEA} stroke-width="0.8" />
            <circle cx={along(x).toFixed(1)} cy={port(x, y)[1].toFixed(1)} r="3" />
            {stations.length <= 12 && (
              <text x={Math.max(along(x), 28).toFixed(1)} y={height.toFixed(1)} font-size="13" text-anchor="middle">
                {text}
              </text>
            )}
          </g>
        );
      })}
      <g font-size="13" fill={MUTED} text-anchor="middle">
        <path
          d={`M${along(0).toFixed(1)} ${axis.toFixed(1)}H${LEFT + DRAWN}${ticks.map((x) => `M${along(x).toFixed(1)} ${axis.toFixed(1)}v5`).join("")}`}
          stroke={MUTED}
        />
        {ticks.map((x) => (
          <text key={x} x={along(x).toFixed(1)} y={(axis + 19).toFixed(1)}>
            {x}
          </text>
        ))}
        <text x={LEFT + DRAWN + 28} y={(axis + 5).toFixed(1)}>
          x, m
        </text>
      </g>
      <g text-anchor="middle" font-size="13" font-weight="700" stroke-width="3" paint-order="stroke">
        {zones.map((zone) =>
          isInPlan(zone) ? labelOf(zone, zone.plan, starboard, taken) : labelOf(zone, zone.profile, side, taken),
        )}
      </g>
      {members.map(({ id, kind, verdict }, index) => (
        <g key={id}>
          <title>{id}</title>
          <Mark kind={kind} at={marks[index] as Pair} fails={verdict === "fail"} />
        </g>
      ))}
      <Legend top={legend} />
    </svg>
  );
}
