// A ship with many members, which the last release reads too.
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { example, type Fields } from "./process.ts";

export const LISTS = ["plates", "frames"] as const;

/** A size, its step, and how many steps it takes. The counts share no factor, so that members seldom agree. */
const STEPS = [
  ["spacing", 0.01, 13],
  ["thickness", 0.5, 7],
  ["plate_thickness", 0.5, 7],
  ["web_thickness", 0.5, 9],
  ["web_height", 10, 5],
] as const;

/** The member with its sizes changed by the steps above. */
function resized(member: Fields, n: number): Fields {
  const sizes = STEPS.filter(([name]) => name in member).map(([name, step, count]) => [
    name,
    Number((Number(member[name]) + step * (n % count)).toFixed(2)),
  ]);
  return { ...member, ...Object.fromEntries(sizes) };
}

/**
 * Returns the research ship as it was released, with its plates and frames repeated at 97 spans up to `count` members.
 * With `isVaried`, their sizes differ too.
 */
export function longShip(count: number, isVaried: boolean): Fields {
  const ship = example("research-ship.yaml", join(PACKAGE_ROOT, "test/fixtures/released"));
  for (const list of LISTS) {
    const own = ship[list] as Fields[];
    // The ship's own members stay, because others name them.
    const added = Array.from({ length: Math.max(0, count / 2 - own.length) }, (_, n) => ({
      ...own[n % own.length],
      id: `${list}-${n}`,
      span: (150 + (n % 97)) / 100,
    }));
    ship[list] = [...own, ...(isVaried ? added.map(resized) : added)];
  }
  return ship;
}
