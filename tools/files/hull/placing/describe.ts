// How a hull file was read, in words.
import { formatNumber } from "../../../../engine/common/index.ts";
import type { Placed } from "./place.ts";

function choicesOf({ placing: { units, forward, up, baseline, centreplane } }: Placed): Placed["evidence"] {
  const across = "xyz".replace(forward.charAt(1), "").replace(up.charAt(1), "");
  return {
    units,
    forward,
    up,
    baseline: `${up.charAt(1)} = ${formatNumber(Number(baseline.toFixed(4)) + 0)}`,
    centreplane: `${across} = ${formatNumber(Number(centreplane.toFixed(4)) + 0)}`,
  };
}

/** Describes the reading in one phrase, which can follow "read as". */
export function placingText(placed: Placed): string {
  const { units, forward, up, baseline, centreplane } = choicesOf(placed);
  const { scale, trim } = placed.placing;
  const hull = `${placed.isHalf ? "a half" : "a whole"} hull in ${units}${scale ? ` at the scale 1:${scale}` : ""}`;
  return `${hull}, with ${forward} forward, ${up} up, ${trim ? `a trim of ${trim}° taken out, ` : ""}the baseline at ${baseline} and the centreplane at ${centreplane}`;
}

/** Gives a sentence for each choice in the reading, with its evidence. */
export function placingReasons(placed: Placed): string[] {
  const [{ units, forward, up, baseline, centreplane }, { evidence }] = [choicesOf(placed), placed];
  return [
    `The unit is ${units}, because ${evidence.units}.`,
    `The bow is towards ${forward}, because ${evidence.forward}.`,
    `Up is ${up}, because ${evidence.up}.`,
    `The baseline is at ${baseline}, because ${evidence.baseline}.`,
    `The centreplane is at ${centreplane}, because ${evidence.centreplane}.`,
  ];
}
