// Reads the design data, and refuses names that the vocabulary lacks.

import { attempt, didYouMean, Fault, type Path, type Place, type Report, within } from "../../engine/common/index.ts";
import type { Kind, RuleData, Vocabulary } from "../../engine/interpreter/index.ts";
import { leftOutAfter, readField, strictly } from "../../engine/interpreter/index.ts";
import { type HullDesign, namesInHullDesign } from "./hull/schema.ts";
import { DESIGN_SCHEMA, type DesignFile, type Ladder, type Link, type SizingRule } from "./schema.ts";

export const DESIGN_FOLDER = "rules/design";

export interface Sizing extends SizingRule {
  kind: Kind;
  place: Place;
}

export interface Design {
  sizings: Sizing[];
  links: (Link & { place: Place })[];
  ladders: Map<string, Ladder>;
  notes: string[];
  hull: HullDesign;
}

/** Gives functions that report an unknown kind, input or value at a path below one place in the data. */
function namesAt(vocabulary: Vocabulary, report: Report, place: Place) {
  const refuse = (path: Path, message: string, code = "bad-value"): void =>
    report(within(place, ...path), code, message);
  const kind = (id: string, ...path: Path): Kind | undefined => {
    const found = vocabulary.kinds.get(id);
    if (!found)
      refuse(path, `unknown kind of subject "${id}".${didYouMean(id, vocabulary.kinds.keys())}`, "unknown-name");
    return found;
  };
  const input = (kinds: readonly (Kind | undefined)[], name: string, ...path: Path): void => {
    const known = kinds.flatMap((each) => [...(each?.inputs.keys() ?? [])]);
    if (kinds.includes(undefined) || known.includes(name)) return;
    const mend = didYouMean(name, known) || " Use one that the vocabulary declares.";
    refuse(path, `unknown input "${name}".${mend}`, "unknown-name");
  };
  const inputs = (kinds: readonly (Kind | undefined)[], names: readonly string[] = [], ...path: Path): void => {
    for (const [index, name] of names.entries()) input(kinds, name, ...path, index);
  };
  const values = (of: Kind, name: string, written: readonly unknown[], ...path: Path): void => {
    const declared = of.inputs.get(name);
    if (!declared) input([of], name, ...path);
    for (const [index, value] of declared ? written.entries() : [])
      attempt(report, within(place, ...path, index), () => {
        const read = declared && readField(name, declared, value);
        if (read !== value) throw new Fault("bad-value", `write this value of ${name} as ${JSON.stringify(read)}.`);
      });
  };
  return { refuse, kind, input, inputs, values };
}

type Names = ReturnType<typeof namesAt>;

function checkSizing(names: Names, kind: Kind, rule: SizingRule): void {
  names.inputs([kind], rule.inputs, "inputs");
  names.inputs([kind], rule.clears, "clears");
  if (rule.settle) {
    const { within: group, alike, unless_given: typed, start } = rule.settle;
    for (const name of [group, ...alike, ...typed]) names.input([kind], name, "settle");
    for (const [name, value] of Object.entries(start)) names.values(kind, name, [value], "settle", "start", name);
  }
  if (rule.choose) names.values(kind, rule.choose.input, rule.choose.order, "choose", "order");
  for (const [index, name] of rule.needed_by.entries())
    if (!rule.checks.includes(name))
      names.refuse(["needed_by", index], `"${name}" is not under "checks". Add it there.`);
  for (const [id, inputs] of Object.entries(rule.review ?? {}))
    names.inputs([names.kind(id, "review", id)], inputs, "review", id);
}

function checkLink(names: Names, link: Link, sizings: readonly Sizing[]): void {
  const position = (id: string): number => sizings.findIndex(({ kind }) => kind.id === id);
  const source = sizings[position(link.from)];
  if (!source) names.refuse(["from"], `"${link.from}" is not under "sizing". Name a kind that is.`);
  else if (!source.inputs.includes(link.takes) || source.kind.inputs.get(link.takes)?.type !== undefined)
    names.refuse(["takes"], `"${link.takes}" is no number that sizing gives a ${link.from}. Name one of its "inputs".`);
  for (const [index, id] of link.for.entries()) {
    const kind = names.kind(id, "for", index);
    names.input([kind], link.input, "input");
    names.input([kind], link.named_by, "named_by");
    names.inputs([kind], link.clears, "clears");
    if (position(id) >= 0 && position(id) <= position(link.from))
      names.refuse(["for", index], `a ${id} follows a ${link.from}, so put it later under "sizing".`);
  }
}

function checkLadder(names: Names, { root, kinds }: Vocabulary, name: string, ladder: Ladder): void {
  names.values(root, name, ladder.order, "order");
  if (new Set(ladder.order).size < ladder.order.length) names.refuse(["order"], "a class is listed twice. Keep one.");
  for (const [tied, values] of Object.entries(ladder.tied ?? {})) {
    names.values(root, tied, values, "tied", tied);
    if (values.length !== ladder.order.length)
      names.refuse(
        ["tied", tied],
        `${tied} has ${values.length} values. Give one for each of the ${ladder.order.length} classes.`,
      );
  }
  names.inputs([root], ladder.limited_by, "limited_by");
  names.inputs([...kinds.values()], ladder.void_above, "void_above");
  names.inputs([...kinds.values()], ladder.review, "review");
}

/**
 * A rulebook may lack a check, so a misspelt one would be skipped unseen. The text of the other rule files is searched
 * for each name, which spares compiling every edition of every rulebook.
 */
function checkRuleNames({ source }: RuleData, { sizings, links }: Design, report: Report): void {
  const texts = Object.entries(source.files).flatMap(([file, text]) => (file.startsWith(DESIGN_FOLDER) ? [] : text));
  const test = (names: readonly string[] = [], place: Place): void => {
    for (const [index, name] of names.entries()) {
      const declared = /^\w+$/.test(name) && new RegExp(`\\b${name}"?:|/${name}\\b`);
      if (declared && texts.some((text) => declared.test(text))) continue;
      const known = new Set(texts.flatMap((text) => text.match(/\w+(?=:)/g) ?? []));
      const mend = didYouMean(name, known) || " Correct it, or remove it.";
      report(within(place, index), "unknown-name", `no rulebook has the name "${name}".${mend}`);
    }
  };
  for (const { checks, choose, settle, place } of sizings) {
    test(settle?.holds, within(place, "settle", "holds"));
    test(checks, within(place, "checks"));
    test(choose?.checks, within(place, "choose", "checks"));
  }
  for (const { match, place } of links)
    for (const [index, names] of match.entries()) test(names, within(place, "match", index));
}

const designs = new WeakMap<RuleData, Design>();

/** Gives the design data of all files in rules/design/, read once. It throws if they name something unknown. */
export function loadDesign(data: RuleData): Design {
  const { source, vocabulary } = data;
  const design =
    designs.get(data) ??
    strictly((problems) => {
      const at = (place: Place): Names => namesAt(vocabulary, source.reporter(problems), place);
      const all: Design = { sizings: [], links: [], ladders: new Map(), notes: [], hull: {} };
      for (const file of source.list(DESIGN_FOLDER)) {
        const {
          sizing = {},
          links = [],
          ladders = {},
          notes = [],
          ...hull
        } = source.read<DesignFile>(file, DESIGN_SCHEMA, problems) ?? {};
        for (const [id, rule] of Object.entries(sizing)) {
          const place = { file, path: ["sizing", id] };
          const kind = at(place).kind(id);
          if (!kind) continue;
          if (kind === vocabulary.root) at(place).refuse([], "only members are sized. Name a kind that has a list.");
          if (all.sizings.some((each) => each.kind === kind))
            at(place).refuse([], `a ${id} is also sized in another file. Keep one.`, "duplicate-name");
          checkSizing(at(place), kind, rule);
          // What was calculated for the old size goes with it.
          const dependents = leftOutAfter(vocabulary, kind, rule.inputs);
          all.sizings.push({ ...rule, clears: [...new Set([...(rule.clears ?? []), ...dependents])], kind, place });
        }
        for (const [name, ladder] of Object.entries(ladders)) {
          const names = at({ file, path: ["ladders", name] });
          if (all.ladders.has(name))
            names.refuse([], `${name} also has a ladder in another file. Keep one.`, "duplicate-name");
          checkLadder(names, vocabulary, name, ladder);
          all.ladders.set(name, ladder);
        }
        all.links.push(...links.map((link, index) => ({ ...link, place: { file, path: ["links", index] } })));
        all.notes.push(...notes);
        Object.assign(all.hull, hull);
        for (const [field, id, inputs] of namesInHullDesign(hull)) {
          const names = at({ file, path: [field] });
          const kind = names.kind(id);
          for (const name of inputs) names.input([kind], name);
        }
      }
      for (const link of all.links) checkLink(at(link.place), link, all.sizings);
      checkRuleNames(data, all, source.reporter(problems));
      return all;
    });
  designs.set(data, design);
  return design;
}
