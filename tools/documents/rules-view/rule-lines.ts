// The lines of one value or one check.
import {
  type Body,
  type CheckRule,
  type Clause,
  type Formula,
  type LocalValue,
  SENSES,
  sensesOf,
  type ValueRule,
} from "../../../engine/common/index.ts";
import { printTree, type Tree } from "../../../engine/interpreter/index.ts";
import { muted, spansOf, strong, symbol, type Text } from "../render/document.ts";
import { capital, unique } from "../text/words.ts";
import { casesWithinLimits, handlesInputs, isPrinted, isSymbolic, readablePart, withoutOverrides } from "./abridge.ts";
import { type Case, type Rule, RuleReader, treesOf } from "./cases.ts";
import { meaningOf } from "./legend.ts";
import { lineFor, type Part, type Reading, remarkLine, ruleLine, sentence, words } from "./line.ts";
import {
  condition,
  inWords,
  isCondition,
  isTable,
  lookupWords,
  lowered,
  prose,
  symbolOf,
  term,
  titleOf,
  treeOf,
} from "./phrases.ts";
import { argumentsOf, joinedBy, namesOf } from "./plain-trees.ts";

/** A reading of one rule, with the reader of its formulas. */
type Context = Reading & { reader: RuleReader };

function contextOf(rule: Rule, reading: Reading, clause: Pick<Clause, "values">): Context {
  const reader = new RuleReader(rule, reading.names, reading.written ? undefined : clause);
  return { ...reading, names: reader.names, reader };
}

const dropsLimits = ({ abridged, limits_in_text }: Reading): boolean => Boolean(abridged && limits_in_text);

function keptCases(cases: Case[], reading: Reading): Case[] {
  if (dropsLimits(reading)) return casesWithinLimits(withoutOverrides(cases), reading.names);
  return reading.withoutLimits ? casesWithinLimits(cases, reading.names) : cases;
}

/** The text with a capital, if it starts with a word. */
function opening(text: Text): Text {
  const [first, ...rest] = spansOf(text);
  return first?.text && !first.math ? [{ ...first, text: capital(first.text) }, rest] : text;
}

/** "the shell plates, frames" */
export function subjectsText(kinds: Clause["for"], { names }: Reading): string | undefined {
  const titles = [kinds ?? []].flat().map((kind) => lowered(titleOf(`for ${kind}`, names)));
  return titles.length > 0 ? `the ${titles.join(", ")}` : undefined;
}

/** The part of a condition that is printed. */
export const printedCondition = (tree: Tree | undefined, reading: Reading): Tree | undefined =>
  tree && dropsLimits(reading) ? readablePart(tree, reading.names) : tree;

/** A condition in words, or as a formula for those who edit the data. */
export const conditionText = (tree: Tree, { names, written }: Reading): Text =>
  written === "formulas" ? printTree(tree) : condition(tree, names);

function headingText(name: string, { title, unit, for: kinds }: Rule, reading: Reading): Text {
  const shown = prose(title ?? capital(symbolOf(name, reading.names) ?? inWords(name)));
  if (!reading.written) return [shown, unit && `, in ${unit}`];
  const whom = subjectsText(kinds, reading);
  return [
    strong(shown),
    muted([unit && `, in ${unit}`, whom && `, for ${whom}`]),
    " ",
    { text: `(${name})`, style: "code" },
  ];
}

function statusText({ not_applicable = "", refer, fail, not_held }: Body, reading: Reading): Text {
  const reason = (text: string): Text => words(text.trim().replace(/\.$/, ""), reading);
  if (not_held) return ["as given in ", reason(not_held)];
  const lead = refer ? "left to the society" : fail ? "the requirement cannot be met" : "not applicable";
  return [`${lead} (`, reason(lowered(refer ?? fail ?? not_applicable)), ")"];
}

function remarks({ note, assume, not_held, stand_in }: Body, depth: number, reading: Reading): Part[] {
  const instead =
    stand_in && ` The input “${titleOf(stand_in, reading.written ? {} : reading.names)}” takes its place.`;
  return [
    ...lineFor(not_held, (source) => remarkLine(depth, "Not included: ", sentence(source, reading), instead ?? "")),
    ...lineFor(note, (text) => remarkLine(depth, "Note: ", sentence(text, reading))),
    ...lineFor(assume, (text) => remarkLine(depth, "Assumed: ", sentence(text, reading))),
  ];
}

/** "max(x, 10)" is printed as x, "but not less than 10". */
function splitBound(tree: Tree): [Tree, string, Tree] | undefined {
  for (const [name, bound] of [
    ["max", "less"],
    ["min", "more"],
  ] as const) {
    const args = argumentsOf(tree, name)?.toSorted(
      (a, b) => Number(a.kind === "literal") - Number(b.kind === "literal"),
    );
    if (args?.length === 2) return [args[0] as Tree, `, but not ${bound} than `, args[1] as Tree];
  }
  return undefined;
}

/** What one case gives. `subject` stands before it where it has no symbol of its own. */
function resultText(name: string, { gives, body }: Case, subject: Text | undefined, context: Context): Text {
  const { names, reference } = context;
  const own = symbolOf(name, names);
  const before = (sign: string): Text => (own ? [symbol(own), sign] : subject ? [subject, sign] : "");
  if (!gives) return [before(": "), statusText(body, context)];
  if (isCondition(gives)) return [before(": "), "yes where ", condition(gives, names)];
  if (isTable(gives, names))
    return [before(": "), "as given in ", lookupWords(gives, names, reference?.(gives.name), own)];
  if (own && gives.kind === "name" && symbolOf(gives.name, names) === own) return [symbol(own), " as given"];
  const bound = splitBound(gives);
  if (bound) return [resultText(name, { gives: bound[0], body }, subject, context), bound[1], term(bound[2], names)];
  const [first, ...more] = spansOf(term(gives, names));
  const tree = more.length === 0 ? first?.math?.[0]?.tree : undefined;
  if (own && tree) return { math: [{ tree: { kind: "name", name: own } }, { tree, sign: "=" }] };
  return [before(" = "), first, more];
}

function caseLines(
  name: string,
  cases: readonly Case[],
  depth: number,
  subject: Text | undefined,
  context: Context,
): Part[] {
  // An undecided value keeps its formulas behind a case that always holds. They do not apply, so they are not printed.
  const always = cases.findIndex(({ body }) => body.when === true);
  return cases.slice(0, always < 0 ? undefined : always + 1).flatMap((each, index) => {
    const last = index > 0 && ", otherwise";
    const text = [
      resultText(name, each, subject, context),
      each.only && index !== always ? [", if ", condition(each.only, context.names)] : last,
    ];
    return [ruleLine(depth, text), ...remarks(each.body, depth + 1, context)];
  });
}

/** The cases as the data has them, so that an editor can quote them in an amendment. */
function writtenLines(name: string, value: LocalValue, depth: number, context: Context): Part[] {
  const bodies: Case["body"][] = value.cases ?? [{ ...value, note: undefined, assume: undefined }];
  return bodies.flatMap((body) => {
    const lead = body.when !== undefined ? `If ${body.when}: ` : bodies.length > 1 ? "Otherwise: " : "";
    const result = body.formula === undefined ? [`${name}: `, statusText(body, context)] : `${name} = ${body.formula}`;
    return [ruleLine(depth, lead, result), ...remarks(body, depth + 1, context)];
  });
}

function definitionLines(
  name: string,
  value: LocalValue,
  cases: readonly Case[],
  isLocal: boolean,
  context: Context,
): Part[] {
  const [depth, subject] = isLocal ? [2, term({ kind: "name", name }, context.names)] : [1, undefined];
  return [
    ...(context.written === "formulas"
      ? writtenLines(name, value, depth, context)
      : caseLines(name, cases, depth, subject, context)),
    ...remarks({ note: value.note, assume: value.assume }, depth, context),
  ];
}

/** The intermediate results that the trees need, and then the meaning of each symbol. */
function whereLines(trees: readonly Tree[], context: Context): Part[] {
  const { reader, names, reference, written } = context;
  const definitions = reader.definitions(trees).map(([name, value, cases]) => ({
    name,
    value,
    cases: keptCases(cases, context),
  }));
  // "L = L" would say nothing. The meaning of the symbol is given below.
  const onlyRenames = (name: string, [first]: readonly Case[]): boolean =>
    !first?.only && first?.gives?.kind === "name" && symbolOf(first.gives.name, names) === symbolOf(name, names);
  const isNeedless = (name: string, cases: readonly Case[]): boolean =>
    !written &&
    symbolOf(name, names) !== undefined &&
    (onlyRenames(name, cases) || (dropsLimits(context) && handlesInputs(cases)));
  const defined = definitions
    .filter(({ name, cases }) => !isNeedless(name, cases))
    .flatMap(({ name, value, cases }) =>
      definitionLines(name, value, cases, true, context).map((part) => ({
        ...part,
        defines: symbolOf(name, names) ?? titleOf(name, names),
      })),
    );
  const used = unique([...trees, ...definitions.flatMap(({ cases }) => treesOf(cases))].flatMap(namesOf));
  const symbols = (written === "formulas" ? [] : used).flatMap((name) => {
    const see = reference?.(name);
    const defines = symbolOf(name, names);
    return lineFor(meaningOf(name, names), (text) => ({
      role: "symbol",
      depth: 2,
      defines,
      text: [text, see && ["; see ", see]],
    }));
  });
  return [...defined, ...new Map(symbols.map((line) => [line.defines, line])).values()];
}

/** A load case: when it applies, and what it changes. The text of a clause says this in words, if the publication does. */
function loadCaseLines(name: string, value: ValueRule, context: Context): Part[] {
  const { when, overrides = {} } = value.load_case ?? {};
  const { reader, names, written } = context;
  if (dropsLimits(context)) return [];
  const replacement = ([target, formula]: [string, Formula]): Text =>
    written === "formulas"
      ? `${target} = ${formula}`
      : [term({ kind: "name", name: target }, names), " is taken as ", term(reader.tree(formula), names)];
  return [
    { role: "heading", depth: 0, text: ["Load case: ", headingText(name, value, context)] },
    ...lineFor(when, (each) => ruleLine(1, "This applies if ", conditionText(reader.tree(each), context), ".")),
    ...Object.entries(overrides).map((each) => ruleLine(1, "In it, ", replacement(each), ".")),
    ...remarks(value, 1, context),
  ];
}

/** The lines of a value. In an abridged reading, a value that is only logic has none. */
export function valueLines(name: string, value: ValueRule, reading: Reading, clause: Pick<Clause, "values">): Part[] {
  const context = contextOf(value, reading, clause);
  if (value.load_case) return loadCaseLines(name, value, context);
  const cases = keptCases(context.reader.cases(value), context);
  if (dropsLimits(context) && (value.internal || !value.symbol) && handlesInputs(cases)) return [];
  if (reading.abridged && !isPrinted(name, value, cases, context.names)) return [];
  return [
    { role: "heading", depth: 0, text: [headingText(name, value, context), ":"] },
    ...definitionLines(name, value, cases, false, context),
    ...whereLines(treesOf(cases), context),
  ];
}

const UNMET = {
  manual: "This is a recommendation.",
  "refer-to-society": "If this is not met, the society decides.",
};

const DEMANDS = { at_least: "at least", at_most: "at most", above: "more than", below: "less than" };

function demandOf(check: CheckRule, context: Context): { trees: Tree[]; text: Text } | undefined {
  const { reader, names, written } = context;
  const [sense] = sensesOf(check);
  if (sense) {
    const trees = [check.actual, check[sense]].map((side) => reader.withLookupSymbols(reader.tree(side ?? 0))) as [
      Tree,
      Tree,
    ];
    if (written === "formulas") return { trees, text: `${check.actual} ${SENSES[sense]} ${check[sense]}` };
    return {
      trees,
      text: [opening(term(trees[0], names)), ` is to be ${DEMANDS[sense]} `, term(trees[1], names), "."],
    };
  }
  if (check.holds === undefined) return undefined;
  const tree = reader.tree(check.holds);
  return {
    trees: [tree],
    text: written === "formulas" ? String(check.holds) : ["It is required that ", condition(tree, names), "."],
  };
}

/** The lines of a check. In an abridged reading, a check that only repeats the text in the program's terms has none. */
export function checkLines(name: string, check: CheckRule, reading: Reading, clause: Pick<Clause, "values">): Part[] {
  const context = contextOf(check, reading, clause);
  const { reader, names, written, abridged } = context;
  const demand = demandOf(check, context);
  if (abridged && names[name]?.logic_only) return [];
  if (dropsLimits(context) && demand && !demand.trees.every((tree) => isSymbolic(tree, names))) return [];
  const gates = [
    check.applies && reader.simplified(treeOf(check.applies)),
    check.when !== undefined && reader.tree(check.when),
  ];
  const gate = printedCondition(
    joinedBy(
      "and",
      gates.filter((each) => typeof each === "object"),
    ),
    context,
  );
  const trees = [...(demand?.trees ?? []), ...(gate ? [gate] : [])];
  const logic = [
    ...lineFor(check.required, (each) => ruleLine(1, "Required: ", conditionText(reader.tree(each), context))),
    ...lineFor(check.reason, (text) => ruleLine(1, muted(["If not met: ", sentence(text, context)]))),
  ];
  return [
    {
      role: "heading",
      depth: 0,
      text: [written && (check.manual ? "To confirm: " : "Requirement: "), headingText(name, check, context), ":"],
    },
    ...lineFor(check.manual, (text) => ruleLine(1, words(text, context))),
    ...lineFor(demand, ({ text }) => ruleLine(1, text)),
    ...lineFor(gate, (tree) => ruleLine(1, "This applies if ", conditionText(tree, context), ".")),
    ...lineFor(check.unmet, (status) => ruleLine(1, UNMET[status])),
    ...(written ? logic : []),
    ...lineFor(check.reference, (text) => ruleLine(1, muted(`Source: ${text}.`))),
    ...whereLines(trees, context),
  ];
}
