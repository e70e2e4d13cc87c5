// Holds each lookup against its table: keys that no heading covers, and headings that no key picks.
import { matches } from "../compile/headings.ts";
import { childrenOf, type Node, type Program, type Slot } from "../compile/program.ts";
import type { Scalar } from "../model.ts";
import { didYouMean, type Report } from "../problems.ts";
import { type Axis, axesOf, product, turningPoint } from "./headings.ts";
import { choicesOf, type Site, Supposition, type Uses } from "./possible.ts";

type Lookup = Extract<Node, { is: "lookup" }>;
/** An open number is undefined: a table may stop short of it, and the gaps within are found elsewhere. */
type Keys = (Scalar | undefined)[];

/** A search that has found no case after this many wrong turns gives the lookup the benefit of the doubt. */
const SPARE_STEPS = 200;

const argumentsOf = ({ args }: Lookup, { offset, keys }: Axis): Node[] => args.slice(offset, offset + keys.length);

/** The inputs and values with a few choices on which the nodes depend, nearest first. */
function choicesUnder(nodes: readonly Node[]): Slot[] {
  const queue = [...nodes];
  const slots = new Set<Slot>();
  for (const node of queue) {
    queue.push(...childrenOf(node));
    if (node.is !== "slot" || slots.has(node.slot) || !choicesOf(node.type)) continue;
    slots.add(node.slot);
    if (node.slot.is === "value")
      queue.push(...node.slot.branches.flatMap(({ when, body }) => (when ? [when, body] : body)));
  }
  return [...slots];
}

/** The conditions on every way that leads to a site, nearest first. */
function guardsAbove({ users }: Uses, site: Site): Node[] {
  const sites = new Set([site]);
  for (const { definition } of sites) for (const user of users.get(definition) ?? []) sites.add(user);
  return [...new Set([...sites].flatMap(({ guards }) => guards.map(([node]) => node)))];
}

/** The keys that the lookup can be given, and that no heading covers. */
function uncovered(uses: Uses, site: Site, lookup: Lookup, axis: Axis): string[] {
  const args = argumentsOf(lookup, axis);
  const covered = (keys: Keys): boolean =>
    axis.headings.some((parts) =>
      parts.every((part, index) => keys[index] === undefined || matches(part, keys[index])),
    );
  const anything = new Supposition(uses, new Map());
  const suspects = product<Keys[number]>(args.map((arg) => anything.of(arg) ?? [undefined])).filter(
    (keys) => !covered(keys),
  );
  if (suspects.length === 0) return [];
  const slots = [...new Set([...choicesUnder(args), ...choicesUnder(guardsAbove(uses, site))])];

  // Supposes choice after choice, until it has a case in which the lookup is reached with these keys.
  const occurs = (keys: Keys): boolean => {
    let steps = SPARE_STEPS + 3 * slots.length;
    const search = (pins: ReadonlyMap<Slot, Scalar>): boolean => {
      if (--steps < 0) return false;
      const supposed = new Supposition(uses, pins);
      const passed =
        args.every((arg, index) => keys[index] === undefined || (supposed.of(arg)?.includes(keys[index]) ?? true)) &&
        lookup.args.every((arg) => supposed.of(arg)?.length !== 0);
      if (!passed || !supposed.consistent() || !supposed.reaches(site)) return false;
      // What has one choice left, or only a status, needs no supposing.
      const slot = slots.find((each) => (supposed.read(each)?.length ?? 0) > 1);
      return !slot || (supposed.read(slot) ?? []).some((choice) => search(new Map([...pins, [slot, choice]])));
    };
    return search(new Map());
  };
  return suspects
    .filter(occurs)
    .map((keys) =>
      keys.flatMap((key, index) => (key === undefined ? [] : `${axis.keys[index]} = ${key}`)).join(" and "),
    );
}

/** Headings against the choices of the inputs that are passed as a key, which catches a misspelt or misplaced one. */
function checkChoices(axis: Axis, lookups: readonly Lookup[], report: Report): void {
  axis.keys.forEach((name, key) => {
    const args = lookups.map((lookup) => argumentsOf(lookup, axis)[key] as Node);
    const input = args.find((arg) => arg.is === "slot" && arg.slot.is === "input")?.type.choices;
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
