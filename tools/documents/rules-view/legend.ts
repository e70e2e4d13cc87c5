// The symbols of one value or check: what each stands for, and which cannot be told apart.
import type { Names } from "../../../engine/answers/show/index.ts";
import { type CheckRule, type Formula, SENSES, type ValueRule } from "../../../engine/common/index.ts";
import { parseFormula, type Tree } from "../../../engine/interpreter/index.ts";
import { symbol, type Text } from "../render/document.ts";
import { isSymbol, lowered, prose, symbolOf } from "./phrases.ts";

export type Rule = ValueRule | CheckRule;

const FORMULAS = ["formula", "when", "actual", "holds", ...Object.keys(SENSES)];

export const namesOf = (tree: Tree): string[] =>
  tree.kind === "name" ? [tree.name] : "args" in tree ? tree.args.flatMap(namesOf) : [];

function namesUsed(rule: Rule | Formula): string[] {
  if (typeof rule !== "object") return namesOf(parseFormula(rule));
  const own = FORMULAS.flatMap((field) => Reflect.get(rule, field) ?? []);
  return [
    ...new Set([...own, ...((rule as ValueRule).cases ?? []), ...Object.values(rule.where ?? {})].flatMap(namesUsed)),
  ];
}

/** Entries under `where` hide names further out. */
function withLocals({ where = {} }: Rule, names: Names): Names {
  const locals = Object.entries(where).map(([name, value]) => [name, typeof value === "object" ? value : {}]);
  return { ...names, ...Object.fromEntries(locals) };
}

/**
 * The names as one rule sees them. Those that would look alike go by their titles: the required and the fitted t, say.
 * `other` is the same rule in another edition, where a change from one L to another must not vanish.
 */
export function namesWithin(own: string, rule: Rule, outer: Names, other?: { rule: Rule; names: Names }): Names {
  const names = withLocals(rule, outer);
  const versions = [{ rule, names }, ...(other ? [{ ...other, names: withLocals(other.rule, other.names) }] : [])];
  const all = versions.flatMap((version) =>
    [...("actual" in rule ? [] : [own]), ...namesUsed(version.rule)].map((name) => ({
      name,
      shown: symbolOf(name, version.names),
      title: version.names[name]?.title ?? name,
    })),
  );
  const alike = all.filter(
    (a) =>
      a.name !== own && all.some((b) => a.shown && a.shown === b.shown && a.name !== b.name && a.title !== b.title),
  );
  const apart = (name: string): Names[string] => ({
    ...names[name],
    symbol: !names[name]?.title && isSymbol(name) ? name : "",
  });
  return { ...names, ...Object.fromEntries(alike.map(({ name }) => [name, apart(name)])) };
}

/** By symbol: "Δ: displacement, in t". */
export function legendOf(rule: Rule, names: Names, asWritten: boolean): Map<string, Text> {
  const entries = (asWritten ? Object.keys(rule.where ?? {}) : namesUsed(rule)).flatMap((name): [string, Text][] => {
    const [shown, { title, unit } = {}] = [asWritten ? name : symbolOf(name, names), names[name]];
    const meaning = [title && [": ", prose(lowered(title))], unit && `, in ${unit}`];
    return shown && (title || unit) ? [[shown, [asWritten ? shown : symbol(shown), meaning]]] : [];
  });
  return new Map(entries);
}
