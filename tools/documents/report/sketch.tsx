// The cross-section of a frame on its plate.
import type { JSX } from "preact";
import { formatNumber } from "../../../engine/common/index.ts";
import type { Sketch } from "../../figures/figures.ts";
import { present } from "../render/document.ts";

export const SKETCHES_ABREAST = 3;

/** The foot of the web stands at BASE. DEPTH is the room above it, and REACH the plate drawn on each side. */
const [HEIGHT, BASE, DEPTH, REACH] = [226, 196, 140, 85];
const [INK, MUTED, STEEL, PLATE] = ["#1b2430", "#56616f", "#8fbfe2", "#dfe4ea"];

const by = (a: number, b: number): string => `${formatNumber(a, 4)} × ${formatNumber(b, 4)}`;
const cut = (text: string, most: number): string =>
  text.length > most ? `${[...text].slice(0, most - 1).join("")}…` : text;

export const scantlingsOf = ({ shape, web, flange, plate }: Sketch): string =>
  present(shape, by(...web), flange && `+ ${by(...flange)}`, plate !== undefined && `on ${formatNumber(plate)}`).join(
    " ",
  );

function Section({ sketch, scale }: { sketch: Sketch; scale: number }): JSX.Element {
  const { id, shape, web, flange, plate, angle = 90, governing, fails } = sketch;
  const [height = 0, thickness = 0, width = 0, top = 0] = [...web, ...(flange ?? [])].map((each) =>
    Math.max(each * scale, 1),
  );
  // An angle's flange, and a bulb, stand to one side of the web.
  const left = shape === "angle" || shape === "bulb" ? -thickness / 2 : -width / 2;
  const under = Math.min((plate ?? 0) * scale, 28);
  const labels = [
    flange && { y: BASE - height - top / 2, text: `${shape === "bulb" ? "bulb as" : "flange"} ${by(...flange)}` },
    { y: BASE - height / 2 + 4, text: `web ${by(...web)}${angle === 90 ? "" : ` at ${formatNumber(angle)}°`}` },
    plate !== undefined && { y: BASE + under / 2 + 4, text: `plate ${formatNumber(plate)}` },
  ];
  return (
    <>
      <text x={-REACH} y="18" font-weight="700" fill={INK}>
        {cut(id, 36)}
      </text>
      <text x={-REACH} y="37" fill={fails ? "#b3261e" : MUTED}>
        {cut(governing, 46)}
      </text>
      <g transform={`translate(0 ${BASE})`} stroke={INK}>
        <g transform={`rotate(${angle - 90})`} fill={STEEL}>
          <rect x={-thickness / 2} y={-height} width={thickness} height={height} />
          {flange && <rect x={left} y={-height - top} width={width} height={top} rx={shape === "bulb" ? top / 2 : 0} />}
        </g>
        <rect x={-REACH} width={2 * REACH} height={Math.max(under, 0.5)} fill={PLATE} />
      </g>
      {labels
        .flatMap((label) => label || [])
        .map(({ y, text }, index, { length }) => (
          // A shallow section must not pile its labels on one another.
          <text key={text} x={REACH + 10} y={Math.min(y + 4, BASE + 18 - 18 * (length - 1 - index))} fill={INK}>
            {text}
          </text>
        ))}
    </>
  );
}

export function SketchRow({ all, row, width }: { all: Sketch[]; row: number; width: number }): JSX.Element {
  const scale = Math.min(
    ...all.map(({ web, flange = [0, 0] }) => Math.min(DEPTH / (web[0] + flange[1]), REACH / flange[0])),
  );
  const own = all.slice(row * SKETCHES_ABREAST, (row + 1) * SKETCHES_ABREAST);
  const inWords = own.map((each) => `${each.id}: ${scantlingsOf(each)}`).join("; ");
  return (
    <svg viewBox={`0 0 ${width} ${HEIGHT}`} role="img" aria-label={inWords} font-size="14">
      {own.map((sketch, index) => (
        <g key={sketch.id} transform={`translate(${REACH + 6 + (index * width) / SKETCHES_ABREAST} 0)`}>
          <Section sketch={sketch} scale={scale} />
        </g>
      ))}
    </svg>
  );
}
