// A clause or a table line by line. The consolidated edition prints these lines, and a redline compares them.
import type { Clause, Table, ValueRule } from "../../../engine/common/index.ts";
import { erratumAnnotation } from "../../../engine/interpreter/index.ts";
import { type Printable, withDigits } from "../../publication/index.ts";
import { joined, strong } from "../render/document.ts";
import { namesWithin } from "./legend.ts";
import { type Line, lineFor, type Part, type Reading, remarkLine, ruleLine, words } from "./line.ts";
import { paragraphsOf } from "./paragraphs.ts";
import { treeOf } from "./phrases.ts";
import { checkLines, conditionText, printedCondition, subjectsText, valueLines } from "./rule-lines.ts";

/** The cases of a value that give a status in place of a number, as text to compare. */
const limitsOf = ({ cases = [] }: ValueRule): string =>
  JSON.stringify(cases.filter(({ formula }) => formula === undefined));

function clauseParts(clause: Omit<Clause, "treatment">, reading: Reading, other?: Printable): Record<string, Part[]> {
  const whom = clause.for === "ship" || reading.abridged ? undefined : subjectsText(clause.for, reading);
  const ruleParts = (field: "values" | "checks", lines: typeof valueLines): Record<string, Part[]> => {
    const entries = Object.entries(clause[field] ?? {}).map(([name, own]) => {
      const twin = (other?.item as Clause | undefined)?.[field]?.[name];
      const names = namesWithin(name, own, reading.names, other && twin && { rule: twin, names: other.names });
      // A redline need not repeat limits that the clause's text states and that the amendment leaves alone.
      const withoutLimits = reading.limits_in_text && twin !== undefined && limitsOf(twin) === limitsOf(own);
      return [`${field}/${name}`, lines(name, own, { ...reading, names, withoutLimits }, clause)];
    });
    return Object.fromEntries(entries);
  };
  const applies = printedCondition(clause.applies && treeOf(clause.applies), reading);
  return {
    text: paragraphsOf(clause.text ?? "").map(({ label, depth, text }) => ({
      ...ruleLine(depth, words(text, reading)),
      label,
    })),
    for: lineFor(whom, (text) => ruleLine(0, `This concerns ${text}.`)),
    applies: lineFor(applies, (tree) => ruleLine(0, "This applies if ", conditionText(tree, reading), ".")),
    refers_to: lineFor(clause.refers_to, (text) => ruleLine(0, `See ${text}.`)),
    reference: lineFor(clause.reference, (text) => ruleLine(0, `Source: ${text}.`)),
    ...ruleParts("values", valueLines),
    ...ruleParts("checks", checkLines),
    outline: (clause.outline ?? []).map(({ heading, level = 1, text, applies }) => {
      const only = printedCondition(applies && treeOf(applies), reading);
      const entry = joined([strong(heading), words(text ?? "", reading)], text ? ". " : "");
      return ruleLine(level, entry, only ? [" This applies if ", conditionText(only, reading), "."] : "");
    }),
  };
}

function tableParts({ interpolate, notes = [] }: Table, reading: Reading): Record<string, Part[]> {
  return {
    interpolate: interpolate ? [ruleLine(0, "Values between the rows are found by linear interpolation.")] : [],
    notes: notes.map(({ text }) => ruleLine(0, "Note: ", words(text, reading))),
  };
}

/**
 * The lines of a clause, or the lines under the grid of a table. `other` is the version that they will be compared
 * with, if there is one.
 */
export function linesOf(printable: Printable, options: Omit<Reading, "names"> = {}, other?: Printable): Line[] {
  const item = withDigits(printable.item, printable.digits);
  const reading: Reading = { ...printable, ...options };
  const errata = (item.errata ?? []).map((each) =>
    remarkLine(0, "Erratum. ", words(erratumAnnotation("", each).text, reading)),
  );
  const parts = { ...("rows" in item ? tableParts(item, reading) : clauseParts(item, reading, other)), errata };
  return Object.entries(parts).flatMap(([owner, own]) => own.map((part) => ({ ...part, owner })));
}
