// The inputs of a ship file that a hull form gives, under their own names.
import { Fault } from "../../../engine/common/index.ts";
import { boundariesOf } from "./geometry/boundaries.ts";
import { cos, degrees, tan } from "./geometry/direction.ts";
import { hydrostatics } from "./geometry/hydrostatics.ts";
import { bulbOf, buttockAngle, stemRake } from "./geometry/stem.ts";
import type { Waterline } from "./geometry/waterline.ts";
import { at, clamp, middles, rounded } from "./mesh.ts";
import type { Hull } from "./placed-hull.ts";

const SEA_WATER = 1.025;

/** What the user may state, because it cannot be measured on a surface. */
export interface Known {
  /** L_UI, which ends at the rudder stock. */
  length?: number;
  /** Aft of the stem. */
  rudderStock?: number;
  bowBoundary?: number;
  sternBoundary?: number;
  icebreaker?: boolean;
  density?: number;
  sternStations?: boolean;
}

export type Entry = Record<string, number | string>;

export interface Particulars {
  figures: Record<string, number | string | boolean>;
  lists: Record<string, Entry[]>;
  /** The moulded volume, in m³. */
  volume: number;
  /** Each with the figures and lists that depend on it. */
  assumptions: { text: string; on: string[] }[];
}

const metres = (value: number): number => rounded(value, 3);
const angle = (value: number, least = 0, most = 90): number => rounded(clamp(value, least, most), 2);
/** A boundary is a minimum distance, so it is rounded up. */
const metresUp = (value: number): number => Math.ceil(value * 1000 - 1e-6) / 1000;

/** y = (B/2)(s/L_B)^e through two points of the bow, as NR527 Sec 2, 5.2.1 fits it. A hollow bow counts as a wedge. */
function bowShape(upper: Waterline, span: number): { bow_exponent: number; bow_length: number } {
  const [near, far] = [span / 8, (7 * span) / 8];
  const fit = Math.log(upper.halfBreadth(far) / upper.halfBreadth(near)) / Math.log(far / near);
  const exponent = rounded(clamp(fit || 0, 0, 1), 3);
  const length = exponent > 0 ? far * ((2 * upper.halfBreadth(far)) / upper.breadth) ** (-1 / exponent) : span;
  return { bow_exponent: exponent, bow_length: metres(clamp(length, 0.5, Math.min(0.66 * upper.length, 250))) };
}

/** Gives a waterline's figures as in Figure 3-1 of the Finnish-Swedish regulations. `breadth` is always the upper waterline's. */
export function balticEntry(id: string, waterline: Waterline, breadth: number): Entry {
  const { entrance: fore, run: aft } = boundariesOf(waterline);
  const quarter = waterline.reaching(breadth / 4);
  return {
    id,
    draught: waterline.height,
    bow_length: metres(Math.max(fore, 0.5)),
    parallel_length: metres(aft - fore),
    bow_waterline_area: rounded(Math.max(waterline.areaTo(fore), 1), 2),
    waterline_angle: angle(waterline.angle(quarter), 1),
    stem_angle: angle(stemRake(waterline).rake, 1, 135),
    buttock_angle: angle(buttockAngle(waterline, quarter), 1),
  };
}

/** Gives the angles of a station `aft` of the stem. `sense` is −1 at the stern, where the waterline angle opens the other way. */
export function stationAngles(
  upper: Waterline,
  aft: number,
  sense: 1 | -1,
): { waterline_angle: number; normal_frame_angle: number; frame_angle: number } {
  const { waterline, frame } = upper.angles(aft);
  const alpha = Math.max(sense * waterline, 0);
  const normal = degrees(Math.atan(tan(frame) * cos(alpha)));
  return {
    waterline_angle: angle(alpha),
    normal_frame_angle: angle(normal, 0, 89.9),
    frame_angle: angle(frame, 0, 89.9),
  };
}

/** NR527 Sec 2, 4.1.5 and 4.1.6, which ClassNK shares. */
function bowForm(rake: number, normalFrames: number[]): string {
  if (rake < 80 && at(normalFrames, 0) > 10) return "icebreaking";
  return normalFrames.every((each) => each <= 10) ? "vertical" : "other";
}

/** Measures a hull's particulars, stations and waterlines, under the names of a ship file's inputs, with the assumptions made. */
export function particularsOf({ body, upper, lower }: Hull, known: Known): Particulars {
  const { volume, area } = hydrostatics(body, upper.height, upper.line);
  const { rake, isRagged } = stemRake(upper);
  const bulb = bulbOf(body, upper);
  const whole = metres(upper.length);
  const length = known.length ?? metresUp(clamp(known.rudderStock ?? whole, 0.96 * whole, 0.97 * whole));
  const { tenDegrees, entrance, run } = boundariesOf(upper);
  const points = {
    stem_foot: metres(Math.max(upper.height / tan(rake), 0)),
    ten_degree_point: metres(tenDegrees),
    zero_degree_point: metres(entrance),
    greatest_breadth_point: metres(Math.max(length - run, 0)),
  };
  // ClassNK Part I, Annex 1, 1.2.3. Its editions differ in the length, and the longer one satisfies both.
  const defined = Math.max(points.stem_foot, Math.min(points.ten_degree_point, metres(0.45 * length)));
  // The input checks want a bow of at least 0.05 L, over which the waterline gains an eighth of the breadth.
  const shortest = metresUp(0.05 * Math.max(whole, length));
  const isFine = defined < shortest || upper.halfBreadth(defined) < 0.13 * upper.breadth;
  const bow =
    known.bowBoundary ?? (isFine ? Math.max(defined, shortest, metres(Math.min(entrance, 0.45 * length))) : defined);
  const widest = points.greatest_breadth_point;
  const stern =
    known.sternBoundary ?? metresUp(Math.max(0.7 * widest, 0.15 * whole, known.icebreaker ? widest + 0.04 * whole : 0));
  if (!(bow > 0 && bow < whole))
    throw new Fault(
      "bow-boundary",
      `has a waterline ${whole} m long, so its bow cannot end ${bow} m aft of the stem. Give the bow's boundary as a distance from the stem.`,
    );
  const station = (id: string, place: Entry, aft: number, sense: 1 | -1): Entry => {
    const { waterline_angle, normal_frame_angle } = stationAngles(upper, aft, sense);
    return { id, ...place, waterline_angle, normal_frame_angle };
  };
  const stations = middles(0, bow, 4).map((aft, index) =>
    station(`bow-${index + 1}`, { x_from_stem: metres(aft) }, aft, 1),
  );
  const sternStations = middles(0, stern, 4).map((x, index) =>
    station(`stern-${index + 1}`, { x_from_aft: metres(x) }, length - x, -1),
  );
  // The rounding of the stem itself is no part of the entrance.
  const [atStem, clear] = [upper.angle(0), upper.angle(0.01 * whole)];
  const nose = Math.abs(atStem - clear) > 5 ? clear : atStem;
  // Nor is a stem bar, or a nose so thin that the angle trebles by the first station.
  const entering = Number(stations[0]?.waterline_angle);
  const isThinNosed = nose < entering / 2.9;
  const density = known.density ?? SEA_WATER;
  const block = volume / (length * upper.breadth * upper.height);
  const byClassNk = "is taken by ClassNK's definition";
  const leans = middles(0, bow, 4).some((aft) => upper.angles(aft).frame < -0.5);
  const assumptions: [holds: boolean, on: string, text: string][] = [
    [true, "displacement", `The displacement is moulded, in water of ${density} t/m³, on an even keel.`],
    [
      known.bowBoundary === undefined,
      "bow_boundary stations",
      isFine
        ? "ClassNK's definition leaves almost no bow on this waterline, so the whole entrance is taken, between 0.05 L and 0.45 L."
        : `The bow's boundary ${byClassNk}: where the waterline angle falls to 10°, within 0.45 L, and not forward of the stem's foot.`,
    ],
    [
      true,
      "bow_intermediate_boundary",
      `The bow intermediate boundary ${byClassNk}: 0.04 L aft of where the waterline angle falls to 0°.`,
    ],
    [
      known.sternBoundary === undefined,
      "stern_boundary stern_stations",
      `The stern's boundary ${byClassNk}, from the aft end of the greatest breadth.`,
    ],
    [
      known.length === undefined && known.rudderStock === undefined,
      "stern_boundary stern_stations greatest_breadth_point parallel_side_aft_end",
      "What is measured from the aft end takes the length L_UI as 97% of the waterline.",
    ],
    [
      isRagged,
      "stem_angle stem_foot",
      "The stem is ragged in this mesh, so its angle is that of the buttock just beside it.",
    ],
    [
      block < 0.25 || block > 1.05 || area < 0.5 * length * upper.breadth,
      "displacement waterplane_area",
      `The block coefficient is ${block.toFixed(2)} and the waterplane coefficient ${(area / length / upper.breadth).toFixed(2)}, which are not a ship's proportions. Check the draught and the baseline.`,
    ],
    [
      true,
      "bow_waterline_angle",
      "The waterline angle at the bow is taken a quarter of the breadth from the centreline.",
    ],
    [
      isThinNosed,
      "stem_waterline_angle",
      "The waterline ends in a thin nose, so its angle at the stem is taken at the first station.",
    ],
    [
      bulb === "cut",
      "bulb stem_angle stem_foot",
      "The bulb reaches above the waterline, so the stem's angle and position are those of the bulb.",
    ],
    [
      bulb === "appendage",
      "bulb",
      "What stands out under the stem is taken as an ice knife or other appendage. If it is a bulb, state bulb: true.",
    ],
    [leans, "stations", "Where the side leans inboard, the frame angle is taken as 0°."],
  ];
  return {
    figures: {
      ...(known.rudderStock !== undefined && { length }),
      waterline_length: whole,
      breadth: metres(upper.breadth),
      displacement: rounded(density * volume, 2),
      waterplane_area: rounded(area, 2),
      stem_angle: angle(rake, 0, 180),
      stem_waterline_angle: angle(isThinNosed ? entering : nose, 1),
      bow_waterline_angle: angle(upper.angle(upper.reaching(upper.breadth / 4)), 1),
      bow_form: bowForm(
        rake,
        stations.map((each) => Number(each.normal_frame_angle)),
      ),
      bulb: bulb === "submerged" || bulb === "cut",
      ...bowShape(upper, Math.min(bow, entrance)),
      ...points,
      parallel_side_aft_end: widest,
      bow_boundary: bow,
      bow_intermediate_boundary: metresUp(Math.max(points.zero_degree_point + 0.04 * whole, bow)),
      stern_boundary: stern,
    },
    lists: {
      stations,
      ...(known.sternStations && { stern_stations: sternStations }),
      waterlines: [
        balticEntry("UIWL", upper, upper.breadth),
        ...(lower ? [balticEntry("LIWL", lower, upper.breadth)] : []),
      ],
    },
    volume: rounded(volume, 2),
    assumptions: assumptions.flatMap(([holds, on, text]) => (holds ? { on: on.split(" "), text } : [])),
  };
}

export interface Measured extends Particulars {
  hull: Hull;
  /** If the stated figures differ from these, the settings under which they would agree, as the user would write them. */
  betterReading?: string;
}
