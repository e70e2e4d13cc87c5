/** In tonnes. */
const POUND = 0.45359237e-3;
/** In N/mm². */
const PSI = (1000 * POUND * 9.80665) / 25.4 ** 2;

/** Each line is one dimension: its units, and their sizes. The field's dimension decides whether kt is knots or kilotonnes. */
const DIMENSIONS: readonly Readonly<Record<string, number>>[] = [
  { m: 1, mm: 1e-3, cm: 1e-2, km: 1e3, ft: 0.3048, in: 0.0254 },
  { m2: 1, cm2: 1e-4, mm2: 1e-6, ft2: 0.3048 ** 2, in2: 0.0254 ** 2 },
  { m3: 1, cm3: 1e-6, mm3: 1e-9, l: 1e-3, in3: 0.0254 ** 3, ft3: 0.3048 ** 3 },
  { t: 1, kg: 1e-3, kt: 1e3, tonne: 1, tonnes: 1, LT: 2240 * POUND, ST: 2000 * POUND },
  { kN: 1, N: 1e-3, MN: 1e3 },
  { "kN/m": 1, "N/mm": 1, "MN/m": 1e3 },
  { kNm: 1, Nm: 1e-3, MNm: 1e3 },
  { "N/mm2": 1, MPa: 1, "kN/m2": 1e-3, kPa: 1e-3, GPa: 1e3, bar: 0.1, Pa: 1e-6, psi: PSI, ksi: 1000 * PSI },
  { kW: 1, W: 1e-3, MW: 1e3 },
  {
    "m/s": 1,
    kn: 1852 / 3600,
    kt: 1852 / 3600,
    kts: 1852 / 3600,
    knot: 1852 / 3600,
    knots: 1852 / 3600,
    "km/h": 1 / 3.6,
  },
  { deg: 1, "°": 1, degree: 1, degrees: 1, rad: 180 / Math.PI },
  { "deg/s": 1, "°/s": 1 },
  { "°C": 1, C: 1, degC: 1 },
  { h: 1, s: 1 / 3600, min: 1 / 60, hours: 1, d: 24, day: 24, days: 24 },
  { J: 1, kJ: 1e3 },
  { "rev/s": 1, rpm: 1 / 60, rps: 1, "rev/min": 1 / 60, "r/min": 1 / 60 },
  { kgm2: 1, tm2: 1e3 },
];

/** Other spellings, which messages do not list. */
const SPELLINGS = new Map(
  Object.entries({
    metre: "m",
    metres: "m",
    meter: "m",
    meters: "m",
    millimetres: "mm",
    millimeters: "mm",
    inch: "in",
    inches: "in",
    '"': "in",
    "”": "in",
    "''": "in",
    "′′": "in",
    foot: "ft",
    feet: "ft",
    "'": "ft",
    "′": "ft",
    "’": "ft",
    longton: "LT",
    longtons: "LT",
    lton: "LT",
    ltons: "LT",
    shortton: "ST",
    shorttons: "ST",
    м: "m",
    мм: "mm",
    мпа: "MPa",
    mpa: "MPa",
    "kn-m": "kNm",
  }),
);

function plain(unit: string): string {
  const bare = unit
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/[\s_^·⋅.*]/g, "");
  return SPELLINGS.get(bare.toLowerCase()) ?? bare;
}

const sizesByUnit = new Map<string, ReadonlyMap<string, number>>();

/** Gives the sizes of the units that a field in `unit` accepts, relative to that unit. */
export function unitsLike(unit: string): ReadonlyMap<string, number> {
  let sizes = sizesByUnit.get(unit);
  if (!sizes) {
    const own = plain(unit);
    const dimension = DIMENSIONS.find((each) => Object.hasOwn(each, own)) ?? { [own]: 1 };
    sizes = new Map(Object.entries(dimension).map(([name, size]) => [name, size / (dimension[own] ?? 1)]));
    sizesByUnit.set(unit, sizes);
  }
  return sizes;
}

/** Converts an amount between two units. Gives undefined if they measure different things. */
export function convert(amount: number, from: string, to: string): number | undefined {
  const sizes = unitsLike(to);
  const written = plain(from);
  // Case is ignored, except for a first letter that could be milli or mega.
  const isLike = ([name]: [string, number]): boolean =>
    name.toLowerCase() === written.toLowerCase() && !/^M[NWP]/.test(name);
  const size = sizes.get(written) ?? [...sizes].find(isLike)?.[1];
  return size === undefined ? undefined : Number((amount * size).toPrecision(15));
}
