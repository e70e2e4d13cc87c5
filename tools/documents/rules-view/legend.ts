// The symbols of one value or check: what each stands for, and which of them cannot be told apart.
import { type Formula, SENSES, type ValueRule } from "../../../engine/common/index.ts";
import { parseFormula } from "../../../engine/interpreter/index.ts";
import type { PrintedNames } from "../../publication/index.ts";
import { symbol, type Text } from "../render/document.ts";
import type { Rule } from "./cases.ts";
import { isSymbol, lowered, prose, symbolOf } from "./phrases.ts";
import { namesOf } from "./plain-trees.ts";

const FORMULAS = ["formula", "when", "actual", "holds", ...Object.keys(SENSES)];

function namesUsed(rule: Rule | Formula): string[] {
  if (typeof rule !== "object") return namesOf(parseFormula(rule));
  const own = FORMULAS.flatMap((field) => Reflect.get(rule, field) ?? []);
  return [
    ...new Set([...own, ...((rule as ValueRule).cases ?? []), ...Object.values(rule.where ?? {})].flatMap(namesUsed)),
  ];
}

/** Entries under `where` hide the names further out. */
function withLocals({ where = {} }: Rule, names: PrintedNames): PrintedNames {
  const locals = Object.entries(where).map(([name, value]) => {
    const { title, symbol, unit } = typeof value === "object" ? value : ({} as ValueRule);
    return [name, { title, symbol, unit }];
  });
  return { ...names, ...Object.fromEntries(locals) };
}

/**
 * The names as one rule sees them. Names that share a symbol are printed by their titles, such as the required and the
 * fitted t. `other` is the same rule in another edition, so that a change from one L to another L stays visible.
 */
export function namesWithin(
  own: string,
  rule: Rule,
  outer: PrintedNames,
  other?: { rule: Rule; names: PrintedNames },
): PrintedNames {
  const names = withLocals(rule, outer);
  const versions = [{ rule, names }, ...(other ? [{ ...other, names: withLocals(other.rule, other.names) }] : [])];
  const all = versions.flatMap((version) =>
    [...("actual" in rule ? [] : [own]), ...namesUsed(version.rule)].map((name) => ({
      name,
      shown: symbolOf(name, version.names),
      title: version.names[name]?.title ?? name,
    })),
  );
  const keepsSymbol = (name: string): boolean => name === own || Object.hasOwn(rule.where ?? {}, name);
  const alike = all.filter((a) =>
    all.some(
      (b) =>
        a.shown &&
        a.shown === b.shown &&
        a.name !== b.name &&
        a.title !== b.title &&
        a.name !== own &&
        (!keepsSymbol(a.name) || keepsSymbol(b.name)),
    ),
  );
  const apart = (name: string): PrintedNames[string] => ({
    ...names[name],
    symbol: !names[name]?.title && isSymbol(name) ? name : "",
  });
  return { ...names, ...Object.fromEntries(alike.map(({ name }) => [name, apart(name)])) };
}

/** "Δ: displacement, in t". Undefined if the name has no symbol, or no title. */
export function meaningOf(name: string, names: PrintedNames): Text | undefined {
  const [shown, { title, unit } = {}] = [symbolOf(name, names), names[name]];
  if (!shown || !title) return undefined;
  return [symbol(shown), ": ", prose(lowered(title)), unit && `, in ${unit}`];
}
