// Compares each lookup with its table, to find keys that no heading covers and headings that no key picks.

import type { Scalar } from "../../../engine/common/index.ts";
import { didYouMean, type Report } from "../../../engine/common/index.ts";
import type { Node, Program } from "../../../engine/interpreter/index.ts";
import { matches } from "../../../engine/interpreter/index.ts";
import { type Axis, axesOf, product, turningPoint } from "./headings.ts";
import type { AssumedChoices } from "./possible-values.ts";
import { isReached, type Site, type Uses } from "./uses.ts";

type Lookup = Extract<Node, { is: "lookup" }>;
/** A number that can be anything is undefined. A table need not cover it all, and headings.ts finds the gaps. */
type Keys = (Scalar | undefined)[];

const argumentsOf = ({ args }: Lookup, { offset, keys }: Axis): Node[] => args.slice(offset, offset + keys.length);

/** The keys that the lookup can be given, and that no heading covers. */
function uncovered(uses: Uses, site: Site, lookup: Lookup, axis: Axis): string[] {
  const args = argumentsOf(lookup, axis);
  const covered = (keys: Keys): boolean =>
    axis.headings.some((parts) =>
      parts.every((part, index) => keys[index] === undefined || matches(part, keys[index])),
    );
  const passes = (keys: Keys, supposed: AssumedChoices): boolean =>
    args.every((arg, index) => keys[index] === undefined || (supposed.of(arg)?.includes(keys[index]) ?? true)) &&
    lookup.args.every((arg) => supposed.of(arg)?.length !== 0);
  return product<Keys[number]>(args.map((arg) => uses.unsupposed.of(arg) ?? [undefined]))
    .filter((keys) => !covered(keys) && isReached(uses, site, args, (supposed) => passes(keys, supposed)))
    .map((keys) =>
      keys.flatMap((key, index) => (key === undefined ? [] : `${axis.keys[index]} = ${key}`)).join(" and "),
    );
}

/** Compares headings with the choices of the inputs that are passed as keys, to find one that is misspelt or misplaced. */
function checkChoices(axis: Axis, lookups: readonly Lookup[], report: Report): void {
  axis.keys.forEach((name, key) => {
    const args = lookups.map((lookup) => argumentsOf(lookup, axis)[key] as Node);
    const input = args.find((arg) => arg.is === "variable" && arg.variable.is === "input")?.type.choices;
    if (!input || args.some(({ type }) => !type.choices)) return;
    const known = args.flatMap(({ type }) => type.choices ?? []);
    const listed = axis.headings.map((parts) => (parts[key]?.is === "choices" ? parts[key].choices : []));
    listed.forEach((choices, index) => {
      for (const choice of choices.filter((each) => !known.includes(each))) {
        const mend = didYouMean(choice, known) || " Remove it, or add the choice to the input.";
        report(axis.place(index), "unused-heading", `no formula can pass "${choice}" as ${name}.${mend}`);
      }
    });
    if (axis.keys.length > 1 || !listed.every(([only = "", ...more]) => more.length === 0 && input.includes(only)))
      return;
    const odd = turningPoint(listed.map(([only = ""]) => input.indexOf(only)));
    const order = `The order of the choices is: ${input.join(", ")}.`;
    if (odd >= 0) report(axis.place(odd), "disorder", `${axis.name} ${axis.text(odd)} is out of order. ${order}`);
  });
}

/** Reports each key that a formula can pass and no heading covers, and each heading that no formula can pick. */
export function checkLookups(program: Program, uses: Uses, report: Report): void {
  const sites = uses.sites.flatMap((site) => (site.node.is === "lookup" ? [{ site, lookup: site.node }] : []));
  for (const [id, table] of program.tables) {
    const own = sites.filter(({ lookup }) => lookup.table === table);
    const lookups = own.map(({ lookup }) => lookup);
    for (const axis of axesOf(program, id)) {
      if (program.edition.entries.has(id)) checkChoices(axis, lookups, report);
      for (const { site, lookup } of own) {
        const missing = uncovered(uses, site, lookup, axis);
        if (missing.length === 0) continue;
        const keys = missing.slice(0, 6).join("; ") + (missing.length > 6 ? "; …" : "");
        const mend = `Add the ${axis.name}, or a case before this lookup that says what holds there.`;
        report(lookup.place, "missing-cell", `${id} has no ${axis.name} for ${keys}. ${mend}`);
      }
    }
  }
}
