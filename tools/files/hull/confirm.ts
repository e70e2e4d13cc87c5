// A surface cannot prove its own scale or direction. The figures that the ship file states can.

import { rounded } from "./mesh.ts";
import type { Measured } from "./particulars.ts";
import { type Direction, METRES, type Settings, type Unit } from "./settings.ts";

/**
 * Each main dimension, with the measured figure that it is compared with and the ratios within which they agree. The
 * limits are those of the input checks on a hull form.
 */
const DIMENSIONS = {
  waterline_length: ["waterline_length", 0.99, 1.01],
  breadth: ["breadth", 0.99, 1.01],
  length: ["waterline_length", 0.95, 1.01],
  length_pp: ["waterline_length", 0.85, 1.05],
  rule_length: ["waterline_length", 0.85, 1.05],
  moulded_breadth: ["breadth", 0.99, 1.1],
} as const;

type Dimension = keyof typeof DIMENSIONS;

/** The figures of a ship file that can confirm a hull, or show that it was misread. */
export type Stated = Partial<Record<Dimension | "displacement" | "stem_angle", number>>;

/** Picks those figures from the inputs that a ship file states. */
export const statedIn = (inputs: Readonly<Record<string, unknown>>): Stated =>
  Object.fromEntries(
    [...Object.keys(DIMENSIONS), "displacement", "stem_angle"].flatMap((name) =>
      typeof inputs[name] === "number" ? [[name, inputs[name]]] : [],
    ),
  );

/** For each stated figure, whether the measured hull agrees with it. */
function agreement({ figures }: Pick<Measured, "figures">, stated: Stated): Map<string, boolean> {
  const agrees = new Map<string, boolean>();
  for (const [name, [like, least, most]] of Object.entries({
    ...DIMENSIONS,
    displacement: ["displacement", 0.98, 1.02] as const,
  })) {
    const ratio = Number(stated[name as keyof Stated]) / Number(figures[like]);
    if (!Number.isNaN(ratio)) agrees.set(name, ratio >= least && ratio <= most);
  }
  if (stated.stem_angle !== undefined)
    agrees.set("stem_angle", Math.abs(stated.stem_angle - Number(figures.stem_angle)) <= 2);
  return agrees;
}

/** Gives the names of the stated figures that the measured hull does not agree with. */
export const differing = (measured: Pick<Measured, "figures">, stated: Stated): string[] =>
  [...agreement(measured, stated)].flatMap(([name, agrees]) => (agrees ? [] : name));

/** A hull is confirmed by a displacement and a main dimension that agree with it, if no other dimension differs. */
function isConfirmedBy(measured: Pick<Measured, "figures">, stated: Stated): boolean {
  const agrees = agreement(measured, stated);
  agrees.delete("stem_angle");
  return agrees.has("displacement") && agrees.size > 1 && [...agrees.values()].every(Boolean);
}

/** Gives the sentences that say that a measured hull is unconfirmed, and why. It is undefined if the hull is confirmed. */
export function unconfirmedText(measured: Measured, stated: Stated, source: string): string | undefined {
  const names = differing(measured, stated);
  // A hull that is read stern first has the right displacement and dimensions.
  if (isConfirmedBy(measured, stated) && !measured.betterReading) return undefined;
  const lead = "The particulars are measured and unconfirmed.";
  if (names.length === 0) return `${lead} To confirm ${source}, state the displacement, and the breadth or a length.`;
  const better = measured.betterReading ? ` They would agree with ${measured.betterReading}.` : "";
  return `${lead} On ${source} they differ from the stated ${names.join(", ")}.${better}`;
}

const reversed = (direction: Direction): Direction =>
  `${direction.startsWith("-") ? "+" : "-"}${direction.charAt(1)}` as Direction;

/** Lists other ways to read the file that might fit the stated figures, with the likeliest first. */
export function otherReadings({ hull, figures }: Measured, stated: Stated): Settings[] {
  const { units, forward, up, baseline, scale = 1 } = hull.placing;
  const exact =
    Number(stated.waterline_length) / Number(figures.waterline_length) ||
    Number(stated.breadth) / Number(figures.breadth);
  const isWrongSize = differing({ figures }, stated).some((name) => name !== "stem_angle");
  const sizes: Settings[] = (Object.keys(METRES) as Unit[])
    .filter((each) => each !== units)
    .map((each) => ({ units: each }));
  return [
    ...(isWrongSize ? sizes : []),
    { forward: reversed(forward) },
    { up: reversed(up), baseline: undefined },
    ...(baseline === 0 ? [] : [{ baseline: 0 }]),
    ...(Math.abs(exact - 1) > 0.01 ? [{ units, scale: rounded(scale * exact, 3) }] : []),
  ];
}
