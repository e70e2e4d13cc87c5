// A clause or a table line by line. The rules view prints these lines, and a redline compares them.
import type { Names } from "../../../engine/answers/show/index.ts";
import {
  type Body,
  type CheckRule,
  type Clause,
  type Conditions,
  type Formula,
  SENSES,
  sensesOf,
  type Table,
  type ValueRule,
} from "../../../engine/common/index.ts";
import { erratumAnnotation, parseFormula, printTree, type Tree } from "../../../engine/interpreter/index.ts";
import { joined, muted, spansOf, strong, symbol, type Text } from "../render/document.ts";
import { capital } from "../text/words.ts";
import { legendOf, namesWithin, type Rule } from "./legend.ts";
import { condition, inWords, isCondition, lowered, prose, symbolOf, term, titleOf, treeOf } from "./phrases.ts";

export interface Line {
  /** The field that it comes from, as an amendment's `at` starts: "text", "values/bow_force". */
  owner: string;
  /** A `heading` names a value or a check. A `remark` is the transcription's, and no part of the rule. */
  role: "heading" | "rule" | "remark";
  depth: number;
  text: Text;
  /** For a line under "where": the symbol or the words that it defines. */
  defines?: string;
  /** For the line that says what the symbols mean: its entries, by symbol. */
  legend?: ReadonlyMap<string, Text>;
}

export interface Reading {
  names: Names;
  /** For those who edit the data: each value's name beside its title, or formulas too as they are written. */
  written?: "names" | "formulas";
}

export interface Version {
  item: Clause | Table;
  names: Names;
}

type Part = Omit<Line, "owner">;

const rule = (depth: number, ...text: Text[]): Part => ({ role: "rule", depth, text });
const remark = (depth: number, ...text: Text[]): Part => ({ role: "remark", depth, text });
const when = <T>(content: T | undefined, part: (content: T) => Part): Part[] =>
  content === undefined ? [] : [part(content)];

const words = (text: string, { names, written }: Reading): Text => prose(text, written ? undefined : names);
const sentence = (text: string, reading: Reading): Text => words(text.trim().replace(/(?<![.?])$/, "."), reading);
const holds = (tree: Tree, { names, written }: Reading): Text =>
  written === "formulas" ? printTree(tree) : condition(tree, names);

function subjects(kinds: Clause["for"], { names }: Reading): string | undefined {
  const titles = [kinds ?? []].flat().map((kind) => lowered(titleOf(`for ${kind}`, names)));
  return titles.length > 0 ? `the ${titles.join(", ")}` : undefined;
}

function heading(name: string, { title, unit, for: kinds }: Rule, reading: Reading, lead = ""): Part {
  const shown = title ?? symbolOf(name, reading.names) ?? inWords(name);
  const whom = subjects(kinds, reading);
  const tail = muted([unit && `, in ${unit}`, whom && `, for ${whom}`]);
  const code = reading.written && [" ", { text: `(${name})`, style: "code" } as const];
  return { role: "heading", depth: 0, text: [strong([lead, prose(shown)]), tail, code] };
}

function statusText({ not_applicable = "", refer, fail, not_held }: Body, reading: Reading): Text {
  if (not_held) return ["as given in ", sentence(not_held, reading)];
  const lead = refer ? "left to the society" : fail ? "not met" : "does not apply";
  return [`${lead} – `, sentence(refer ?? fail ?? not_applicable, reading)];
}

function remarks({ note, assume, not_held, stand_in }: Body, depth: number, reading: Reading): Part[] {
  const instead =
    stand_in && ` The input “${titleOf(stand_in, reading.written ? {} : reading.names)}” takes its place.`;
  return [
    ...when(not_held, (source) => remark(depth, "Not held: ", sentence(source, reading), instead ?? "")),
    ...when(note, (text) => remark(depth, "Note: ", sentence(text, reading))),
    ...when(assume, (text) => remark(depth, "Assumed: ", sentence(text, reading))),
  ];
}

type Case = { gives?: Tree; body: Body; only?: Tree };

/** A choice between two formulas reads as two cases. The first case that holds is taken, so the second needs no denial. */
function spread(each: Case): Case[] {
  const { gives, body, only } = each;
  if (gives?.kind !== "operator" || gives.operator !== "if") return [each];
  const [test, yes, no] = gives.args as [Tree, Tree, Tree];
  const both: Tree = only ? { kind: "operator", operator: "and", args: [only, test] } : test;
  return [...spread({ gives: yes, body: {}, only: both }), ...spread({ gives: no, body, only })];
}

function caseText(name: string, { gives, body }: Case, isLocal: boolean, reading: Reading): Text {
  const { names, written } = reading;
  const own = symbolOf(name, names);
  const subject = written === "formulas" ? name : own ? symbol(own) : isLocal && term({ kind: "name", name }, names);
  if (!gives) return [isLocal && [subject, ": "], statusText(body, reading)];
  if (written === "formulas") return `${name} = ${printTree(gives)}`;
  if (isCondition(gives)) return [subject && [subject, ": "], "yes where ", condition(gives, names)];
  const [only, ...more] = spansOf(term(gives, names));
  const tree = more.length === 0 ? only?.math?.[0]?.tree : undefined;
  if (own && tree) return { math: [{ tree: { kind: "name", name: own } }, { tree, sign: "=" }] };
  return [subject && [subject, " = "], only, more];
}

/** With a capital, if it opens with words of ours. */
function opening(text: Text): Text {
  const [first, ...rest] = spansOf(text);
  return first?.text?.includes(" ") && !first.text.includes(" = ")
    ? [{ ...first, text: capital(first.text) }, rest]
    : text;
}

function caseParts(name: string, value: ValueRule, depth: number, reading: Reading): Part[] {
  const parse = (text: Formula | undefined): Tree | undefined => (text === undefined ? undefined : parseFormula(text));
  const cases = (value.cases ?? [{ ...value, note: undefined, assume: undefined, when: undefined }])
    .map((body): Case => ({ gives: parse(body.formula), body, only: parse(body.when) }))
    .flatMap((each) => (reading.written === "formulas" ? each : spread(each)));
  const isLocal = depth > 1;
  return [
    ...cases.flatMap((each) => {
      const text = caseText(name, each, isLocal, reading);
      const lead = each.only ? ["If ", holds(each.only, reading), ": "] : cases.length > 1 ? "Otherwise: " : "";
      return [rule(depth, lead, lead || isLocal ? text : opening(text)), ...remarks(each.body, depth + 1, reading)];
    }),
    ...remarks({ note: value.note, assume: value.assume }, depth, reading),
  ];
}

export const legendText = (entries: readonly Text[]): Text => muted([joined(entries, "; "), "."]);

function whereParts(owner: Rule, reading: Reading): Part[] {
  const legend = legendOf(owner, reading.names, reading.written === "formulas");
  const parts = Object.entries(owner.where ?? {}).flatMap(([name, value]) =>
    caseParts(name, typeof value === "object" ? value : { formula: value }, 2, reading).map((part) => ({
      ...part,
      defines: symbolOf(name, reading.names) ?? titleOf(name, reading.names),
    })),
  );
  return [
    ...(parts.length > 0 ? [rule(1, muted("where")), ...parts] : []),
    ...(legend.size > 0 ? [{ ...rule(1, legendText([...legend.values()])), legend }] : []),
  ];
}

function valueParts(name: string, value: ValueRule, reading: Reading): Part[] {
  return [heading(name, value, reading), ...caseParts(name, value, 1, reading), ...whereParts(value, reading)];
}

const appliesPart = (applies: Conditions | undefined, depth: number, reading: Reading): Part[] =>
  when(applies, (each) => rule(depth, "Applies if ", holds(treeOf(each), reading), "."));

const UNMET = {
  manual: "If it is not met, a person decides.",
  "refer-to-society": "If it is not met, the society decides.",
};

function checkParts(name: string, check: CheckRule, reading: Reading): Part[] {
  const [sense] = sensesOf(check);
  const demand = sense ? `(${check.actual}) ${SENSES[sense]} (${check[sense]})` : check.holds;
  const verdict = [check.unmet && UNMET[check.unmet], check.reason && `If not met: ${check.reason}`];
  return [
    heading(name, check, reading, check.manual ? "To confirm: " : "Requirement: "),
    ...appliesPart(check.applies, 1, reading),
    ...when(check.when, (each) => rule(1, "Applies if ", holds(parseFormula(each), reading), ".")),
    ...when(check.manual, (text) => rule(1, words(text, reading))),
    ...when(demand, (each) => rule(1, holds(parseFormula(each), reading))),
    ...when(check.required, (each) => rule(1, "Required: ", holds(parseFormula(each), reading))),
    ...whereParts(check, reading),
    ...verdict.flatMap((text) => when(text, (each) => rule(1, muted(sentence(each, reading))))),
    ...when(check.reference, (text) => rule(1, muted(`Source: ${text}.`))),
  ];
}

function clauseParts(clause: Omit<Clause, "treatment">, reading: Reading, other?: Version): Record<string, Part[]> {
  const whom = clause.for === "ship" ? undefined : subjects(clause.for, reading);
  const each = (field: "values" | "checks", parts: (name: string, rule: Rule, reading: Reading) => Part[]) => {
    const entries = Object.entries(clause[field] ?? {}).map(([name, own]) => {
      const twin = (other?.item as Clause | undefined)?.[field]?.[name];
      const names = namesWithin(name, own, reading.names, other && twin && { rule: twin, names: other.names });
      return [`${field}/${name}`, parts(name, own, { ...reading, names })];
    });
    return Object.fromEntries(entries);
  };
  return {
    text: when(clause.text, (text) => rule(0, words(text, reading))),
    for: when(whom, (text) => rule(0, `For ${text}.`)),
    applies: appliesPart(clause.applies, 0, reading),
    refers_to: when(clause.refers_to, (text) => rule(0, `Refers to ${text}.`)),
    reference: when(clause.reference, (text) => rule(0, `Source: ${text}.`)),
    ...each("values", valueParts),
    ...each("checks", checkParts),
    outline: (clause.outline ?? []).map(({ heading, level = 1, text, applies }) =>
      rule(
        level,
        joined([strong(heading), words(text ?? "", reading)], text ? ". " : ""),
        applies ? [" If ", holds(treeOf(applies), reading), "."] : "",
      ),
    ),
  };
}

/** Of a table, the lines under its grid. `other` is what the lines will be compared with. */
export function linesOf(item: Omit<Clause, "treatment"> | Table, reading: Reading, other?: Version): Line[] {
  const notes = (table: Table): Part[] =>
    (table.notes ?? []).map(({ text }) => rule(0, "Note: ", words(text, reading)));
  const errata = (item.errata ?? []).map((each) =>
    remark(0, "Erratum. ", words(erratumAnnotation("", each).text, reading)),
  );
  const parts = {
    ...("rows" in item
      ? {
          interpolate: when(item.interpolate || undefined, () =>
            rule(0, "Between its rows the table is interpolated."),
          ),
          notes: notes(item),
        }
      : clauseParts(item, reading, other)),
    errata,
  };
  return Object.entries(parts).flatMap(([owner, own]) => own.map((part) => ({ ...part, owner })));
}
