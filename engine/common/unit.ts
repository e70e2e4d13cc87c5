// The unit that rule data declares, as a size and the powers of a few dimensions.
// mathjs's own units would cost every start half a second, and lack kn and kNm; a test holds these sizes to theirs.

export interface Unit {
  size: number;
  powers: Readonly<Record<string, number>>;
}

export const ONE: Unit = { size: 1, powers: {} };

const powerOf = ({ powers }: Unit, base: string): number => (Object.hasOwn(powers, base) ? (powers[base] ?? 0) : 0);

/** `a` times `b` to a power. */
export function times(a: Unit, b: Unit, power = 1): Unit {
  const powers: Record<string, number> = {};
  for (const base of Object.keys(a.powers).concat(Object.keys(b.powers))) {
    const sum = powerOf(a, base) + powerOf(b, base) * power;
    if (sum !== 0) powers[base] = sum;
  }
  return { size: a.size * b.size ** power, powers };
}

/** Each is a size and the unit that it multiplies. A degree Celsius is no multiple of a kelvin. */
const BASES = ["m", "g", "s", "A", "K", "°C", "deg", "dB", "lx"];
const DERIVED: readonly (readonly [names: string, size: number, of: string])[] = [
  ["N", 1, "kg·m/s²"],
  ["Pa", 1, "N/m²"],
  ["J Nm", 1, "N·m"],
  ["W VA", 1, "J/s"],
  ["Wh", 3600, "J"],
  ["V", 1, "W/A"],
  ["Hz rps", 1, "1/s"],
  ["t tonne tonnes", 1000, "kg"],
  ["bar", 1e5, "Pa"],
  ["l L litre litres", 1e-3, "m³"],
  ["metre metres meter meters", 1, "m"],
  ["in", 0.0254, "m"],
  ["ft", 0.3048, "m"],
  ["nmi NM", 1852, "m"],
  ["lb", 0.45359237, "kg"],
  ["kgf", 9.80665, "N"],
  ["tf", 1000, "kgf"],
  ["lbf", 0.45359237, "kgf"],
  ["psi", 1, "lbf/in²"],
  ["ksi", 1000, "psi"],
  ["hp", 550, "lbf·ft/s"],
  ["min minutes", 60, "s"],
  ["h hour hours", 3600, "s"],
  ["d day days", 24, "h"],
  ["year years", 365.25, "d"],
  ["month months", 1 / 12, "year"],
  ["kn kts knot knots", 1, "nmi/h"],
  ["rpm", 1, "1/min"],
  ["° degree degrees", 1, "deg"],
  ["rad", 180 / Math.PI, "deg"],
  ["degC C", 1, "°C"],
  ["%", 0.01, "1"],
  ["- rev cycles persons", 1, "1"],
];
const DEFINED = new Map(DERIVED.flatMap(([names, ...rest]) => names.split(" ").map((name) => [name, rest] as const)));
const PREFIXES = new Map(Object.entries({ G: 1e9, M: 1e6, k: 1e3, d: 0.1, c: 0.01, m: 1e-3, μ: 1e-6 }));
const PREFIXED = "m g s A N Pa J Nm W VA Wh V Hz t bar l".split(" ");

export const UNIT_NAMES: readonly string[] = [...BASES, ...DEFINED.keys(), ..."mm cm kg kN MN kPa MPa kW".split(" ")];

function named(name: string): Unit | undefined {
  if (name === "1") return ONE;
  if (BASES.includes(name)) return { size: 1, powers: { [name]: 1 } };
  const rest = name.slice(1);
  const [size, of] = DEFINED.get(name) ?? (PREFIXED.includes(rest) ? [PREFIXES.get(name.charAt(0)), rest] : []);
  const unit = size && of ? parseUnit(of) : undefined;
  return unit && times({ size: size as number, powers: {} }, unit);
}

/** Reads "kN·m", "N/mm²", "N/mm^2" or "kg/(m·s)". All that follows a "/" divides. */
export function parseUnit(text: string): Unit | undefined {
  const plain = text.replace(/[º˚]/g, "°").normalize("NFKC").replaceAll("−", "-");
  let unit = ONE;
  for (const [index, side] of plain.split("/").entries()) {
    for (const factor of side.replace(/^\s*\((.*)\)\s*$|^\s+|\s+$/g, "$1").split(/[\s·⋅*.]+|(?<=[a-z])-(?=[a-z])/i)) {
      const [, name = factor, power = 1] = /^([^\d^]+?)\^?(-?\d+)$/.exec(factor) ?? [];
      const part = named(name);
      if (!part) return undefined;
      unit = times(unit, part, Number(power) * (index === 0 ? 1 : -1));
    }
  }
  return unit;
}

const units = new Map<string, Unit>();

/** A unit that is not known measures something of its own, and so equals only itself. */
export function unitOf(text: string): Unit {
  const unit = units.get(text) ?? parseUnit(text) ?? { size: 1, powers: { [text]: 1 } };
  units.set(text, unit);
  return unit;
}

/** How many of `to` make one `from`; undefined when they measure different things. */
export function ratio(from: Unit, to: Unit): number | undefined {
  if (from === to) return 1;
  const { size, powers } = times(from, to, -1);
  return Object.keys(powers).length === 0 ? Number(size.toPrecision(12)) : undefined;
}

/** A number of `from` as a number of `to`, where both are given and measure one thing. Anything else stays as it is. */
export function inUnit<T>(value: T, from: string | undefined, to: string | undefined): T {
  if (typeof value !== "number" || !from || !to || from === to) return value;
  return Number((value * (ratio(unitOf(from), unitOf(to)) ?? 1)).toPrecision(15)) as T;
}
