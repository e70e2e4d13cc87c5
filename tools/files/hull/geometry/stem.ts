// The stem: its rake at a waterline, and whether a bulb stands out from it.
import { Fault } from "../../../../engine/common/index.ts";
import { at, middles } from "../mesh.ts";
import { type Body, partAt } from "./body.ts";
import { degrees, isStepped, tan } from "./direction.ts";
import { endOf, type Outline, outlineAt, startOf, widestOf } from "./outline.ts";
import type { Waterline } from "./waterline.ts";

/** An ice knife is narrower than this share of the ship's breadth. */
const KNIFE_WIDTH = 0.08;

/** Gives the angle of the buttock from the horizontal, in degrees, at a distance aft of the stem. */
export function buttockAngle(waterline: Waterline, aft: number): number {
  const angles = waterline.angles(aft);
  return degrees(Math.atan2(tan(angles.waterline), tan(angles.frame)));
}

function profileAt(body: Body, height: number): Outline {
  const profile = partAt(body.profile(), height);
  if (!profile) throw new Fault("hull-unclear", "has no stem on its centreplane. Only a single hull can be measured.");
  return body.withoutFittings(profile);
}

/** Gives the stem's angle from the horizontal at a waterline. Where the mesh is ragged there, it is that of a buttock beside it. */
export function stemRake(waterline: Waterline): { rake: number; isRagged: boolean } {
  const { body, height } = waterline;
  const profile = profileAt(body, height);
  const isRagged = isStepped(profile, height, height / 2);
  const rake = isRagged ? buttockAngle(waterline, 0.025 * body.length) : 90 - body.direction(profile)(height);
  return { rake, isRagged };
}

/** A point of the profile, with the aftmost point of the profile above it. */
interface Prominence {
  x: number;
  z: number;
  notch: number;
}

/** The points of the profile below the waterline that lie more than `least` forward of a point above them. */
function prominences(profile: Outline, height: number, least: number): Prominence[] {
  let notch = outlineAt(profile, height);
  return middles(height, at(profile.t, 0), 100).flatMap((z) => {
    const x = outlineAt(profile, z);
    notch = Math.min(notch, x);
    return x > notch + least ? { x, z, notch } : [];
  });
}

/** Whether the stem turns aft near the waterline and then stops receding, so that the waterline passes through a bulb. */
function cutsBulb({ body, height, stem, length, breadth }: Waterline): boolean {
  const profile = profileAt(body, height);
  const points = middles(height, Math.min(endOf(profile), 3 * height), 60).map((z) => ({
    z,
    x: outlineAt(profile, z),
  }));
  const turn = points.findIndex(({ x }, index) => x < (points[index - 1]?.x ?? stem) - body.crack / 10);
  const tip = points[turn - 1] ?? { x: stem, z: height };
  if (turn < 0 || tip.z > 1.3 * height) return false;
  // A stem that leans aft all the way to the deck has no notch.
  const notch = points
    .slice(turn)
    .find(
      ({ x, z }) =>
        x < tip.x - 0.005 * length && z + 0.1 * height < endOf(profile) && outlineAt(profile, z + 0.1 * height) >= x,
    );
  // Above the deck the profile steps back too, to a deckhouse, but that is further aft or narrower than the hull.
  const line = notch && notch.x > tip.x - 0.08 * length ? body.waterline(notch.z) : undefined;
  return line !== undefined && endOf(line) - startOf(line) > 0.4 * length && 2 * widestOf(line) > 0.9 * breadth;
}

/**
 * Tells what stands out from the stem below the deck, on the hull with all its appendages (`whole`): a bulb or dome
 * under water, a bulb that the waterline cuts, or only an ice knife or gondola, which lies aft of the stem.
 */
export function bulbOf(whole: Body, waterline: Waterline): "submerged" | "cut" | "appendage" | undefined {
  const { height, stem, breadth } = waterline;
  const found = prominences(profileAt(whole, height), height, 0.003 * whole.length);
  const isBulb = ({ x, z, notch }: Prominence): boolean => {
    if (x > stem) return true;
    // Below the baseline, a dome reaches almost to the stem, and a gondola does not.
    if (z <= 0 && x < stem - 0.03 * whole.length) return false;
    const part = partAt(whole.section(notch + whole.crack), z);
    return part !== undefined && 2 * outlineAt(part, z) > KNIFE_WIDTH * breadth;
  };
  if (found.some(isBulb)) return "submerged";
  if (cutsBulb(waterline)) return "cut";
  return found.length > 0 ? "appendage" : undefined;
}
