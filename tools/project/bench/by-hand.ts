// The yardstick: NR527's non-bow load and transversely framed plating, written straight in code.

export type Plate = {
  polar_class: string;
  displacement: number;
  area: string;
  spacing: number;
  span: number;
  yield_stress: number;
  framing_angle: number;
  protected: boolean;
};

export interface Answer {
  nonbow_force: number;
  required_thickness: number;
}

const CLASSES: Record<string, number> = { PC1: 0, PC2: 1, PC3: 2, PC4: 3, PC5: 4, PC6: 5, PC7: 6 };
const C_C = [17.69, 9.89, 6.06, 4.5, 3.1, 2.4, 1.8];
const C_D = [2.01, 1.75, 1.53, 1.42, 1.31, 1.17, 1.11];
const C_DELTA = [250000, 210000, 180000, 130000, 70000, 40000, 22000];
const ICEBELT = { protected: [2.5, 2.5, 2.5, 2, 2, 2, 2], bare: [5, 5, 5, 4, 4, 3, 3] };
const LOWER = { protected: [2, 2, 2, 2, 2, 2, 2], bare: [4, 4, 4, 3, 3, 2.5, 2.5] };
const AREAS: Record<string, { factors: number[]; additions: typeof ICEBELT }> = {
  Mi: { factors: [0.7, 0.65, 0.55, 0.55, 0.5, 0.45, 0.45], additions: ICEBELT },
  Si: { factors: [0.75, 0.7, 0.65, 0.6, 0.5, 0.4, 0.35], additions: ICEBELT },
  Ml: { factors: [0.5, 0.45, 0.4, 0.35, 0.3, 0.25, 0.25], additions: LOWER },
};

export type Factors = Record<"cc" | "cd" | "limit" | "af" | "tc" | "mass" | "s" | "span" | "reh", number>;

/** The table look-ups. The other engines get them done here too, which favours them. */
export function factorsOf(plate: Plate): Factors {
  const rank = CLASSES[plate.polar_class] as number;
  const { factors, additions } = AREAS[plate.area] as (typeof AREAS)[string];
  return {
    cc: C_C[rank] as number,
    cd: C_D[rank] as number,
    limit: C_DELTA[rank] as number,
    af: factors[rank] as number,
    tc: (plate.protected ? additions.protected : additions.bare)[rank] as number,
    mass: plate.displacement,
    s: plate.spacing,
    span: plate.span,
    reh: plate.yield_stress,
  };
}

export function byHand(plate: Plate): Answer {
  const { cc, cd, limit, af, tc, mass, s, span, reh } = factorsOf(plate);
  const d = Math.max(mass, 10000);
  const force = d <= limit ? 4.33 * cc * d ** 0.64 : 0.36 * cc * (12.02 * limit ** 0.64 + 0.1 * (d - limit));
  const width = force / (9.451 * cd * force ** 0.61);
  const height = width / 3.6;
  const pressure = force / (width * height);
  const net =
    (15.8 * s * Math.sqrt((af * Math.max(1.8 - s, 1.2) * pressure) / reh)) /
    (1 + s / (2 * Math.min(height, span - s / 4)));
  return { nonbow_force: force, required_thickness: net + tc };
}

export function varyingPlates(count: number): Plate[] {
  return Array.from({ length: count }, (_, n) => ({
    polar_class: Object.keys(CLASSES)[n % 7] as string,
    displacement: 3000 + ((n * 7919) % 120000),
    area: Object.keys(AREAS)[n % 3] as string,
    spacing: 0.3 + (n % 11) * 0.05,
    span: 1.2 + (n % 13) * 0.15,
    yield_stress: [235, 315, 355, 390][n % 4] as number,
    framing_angle: 90,
    protected: n % 5 < 3,
  }));
}
