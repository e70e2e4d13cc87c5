// The worked calculation, line by line.

import type { Forms, Step } from "../../../engine/answers/explain/index.ts";
import type { Result } from "../../../engine/answers/result/index.ts";
import { formatUtilisation, SENSES } from "../../../engine/common/index.ts";
import { printTree, type Run, type Status, type Tree, type ValueResult } from "../../../engine/interpreter/index.ts";
import { memberCount } from "../../design/members.ts";
import {
  type Block,
  muted,
  paragraph,
  present,
  type Row,
  section,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import {
  cellText,
  type Equation,
  equationOf,
  equationText,
  formsOf,
  hasWorking,
  lookupOf,
  outcomeText,
} from "../render/equation.ts";
import { prose } from "../rules-view/phrases.ts";
import { requiredAndActual } from "../text/summary.ts";
import { type Group, groupsOf, isCheck, MOST_LISTED, MOST_WORKED, type WorkedCheck } from "./order.ts";

/** What stands in the place of a clause number for an input that follows from others, and for the steps behind it. */
const [DERIVED, INPUT_CHECK] = ["derived input", "Input check"];

/** One line of a calculation: a value worked out, or a check. */
interface Line {
  clause: string;
  title: string;
  equation: Equation;
  /** The number of its formula, which is given in symbols only where it first occurs. */
  number: number;
  repeats: boolean;
  /** Table cells that were read, and the labels of the remarks that it depends on. */
  notes: string[];
  status?: Status;
}

interface Context {
  /** The formulas shown so far. */
  numbers: Map<string, number>;
  /** The table cells and remarks cited so far, each with its formula. */
  noted: Set<string>;
  /** The label of each remark, by its line. */
  labels: ReadonlyMap<string, string>;
  /** The values of the results, by name and subject. */
  listed: ReadonlyMap<string, ValueResult>;
}

function notesOf(steps: readonly Step[], { labels }: Context): string[] {
  const lookups = steps.flatMap((step) =>
    step.uses.filter((each) => each.kind === "table" && (!each.formula || each === lookupOf(step))),
  );
  const alone = lookups.length === 1 && lookups[0]?.value === steps[0]?.value;
  const cells = lookups
    .filter(({ cell }) => cell)
    .map((step) => cellText(step) + (alone ? "" : `: ${outcomeText(step)}`));
  const remarks = [...steps, ...lookups]
    .flatMap((step) => step.remarks ?? [])
    .flatMap((text) => labels.get(text) ?? []);
  return present(...new Set(cells), remarks.length > 0 && `see ${[...new Set(remarks)].join(", ")}`);
}

/** A formula is known by its place and its case, so that plates and frames share a number. */
function numberOf(key: unknown[], { numbers }: Context): { number: number; repeats: boolean } {
  const text = JSON.stringify(key);
  const known = numbers.get(text);
  if (known === undefined) numbers.set(text, numbers.size + 1);
  return { number: known ?? numbers.size, repeats: known !== undefined };
}

const printed = (forms?: Forms): string | undefined => forms && printTree(forms.written);

/** Whether a step that the results do not list is worth a line. `isNew`: it cites a cell or a remark for the first time. */
function tells(step: Step, isNew: boolean, repeats: boolean): boolean {
  const { value, condition, uses, status } = step;
  const { formula } = lookupOf(step) ?? step;
  if (status) return condition !== undefined;
  if (isNew) return true;
  const works = formula !== undefined && hasWorking(formula);
  if (typeof value !== "number") return !repeats && (works || typeof value === "string");
  const passesOn = formula?.written.kind === "operator" && uses.some((each) => each.value === value);
  return !repeats || (works && !passesOn);
}

function stepLines(worked: Step, context: Context): Line[] {
  const step = { ...worked, ...worked.printed };
  const { kind, id, name, subject, formula, condition, status, uses } = step;
  if (kind === "input" || (kind === "table" && !formula) || status === "missing-input") return [];
  // How the input checks read the ship file is no part of the rules. Only the figures that they work out are shown.
  if ((step.clause === DERIVED || step.clause === INPUT_CHECK) && (step.local || typeof step.value !== "number"))
    return [];
  if (!formula && !status && !context.listed.has(`${name} ${subject}`) && typeof step.value !== "number") return [];
  // A status is shown where it arises, and not again at each value that it passes through.
  if (status && uses.some((each) => each.kind === "value" && each.reason === step.reason)) return [];
  const key = [id, name, printed(formula), printed(lookupOf(step)?.formula), printed(condition), status];
  const notes = present(kind === "table" && cellText(step), ...notesOf([step], context));
  const listed = step.local || step.variant ? undefined : context.listed.get(`${name} ${subject}`);
  const noted = JSON.stringify([key, notes, step.value]);
  const isNew = notes.length > 0 && !context.noted.has(noted);
  if (isNew) context.noted.add(noted);
  if (!listed && !tells(step, isNew, context.numbers.has(JSON.stringify(key)))) return [];
  const { number, repeats } = numberOf(key, context);
  // How the rules pick a word, such as the load that applies, is of less use to a reader than the word.
  const withSymbols = !repeats && (typeof step.value !== "string" || listed !== undefined);
  const title = present(step.title, step.variant && `with ${step.variant}`).join(", ");
  const clause = listed?.clause ?? step.clause ?? "";
  return [{ clause, title, equation: equationOf(step, withSymbols), number, repeats, notes }];
}

function comparison({ row, parts }: WorkedCheck): Forms | undefined {
  const [required, actual, holds] = ["required", "actual", "holds"].map(
    (role) => parts.find(({ name }) => name === role)?.printed?.formula,
  );
  const { sense } = row;
  if (!sense || !required || !actual) return holds;
  const form = (which: keyof Forms): Tree => ({
    kind: "compare",
    operators: [SENSES[sense]],
    args: [actual[which], required[which]],
  });
  // A text may use one symbol for what is required and what is fitted.
  const alike = printTree(actual.symbolic) === printTree(required.symbolic);
  return { written: form("written"), symbolic: form(alike ? "written" : "symbolic"), substituted: form("substituted") };
}

function checkLine(check: WorkedCheck, context: Context): Line {
  const { row, parts } = check;
  const formula = comparison(check);
  const { number, repeats } = numberOf([parts[0]?.id, row.name, printed(formula), "check"], context);
  const [required, actual] = requiredAndActual(row);
  // Where both sides are plain values, the result line already has their numbers.
  const worked = row.sense ? parts.some((part) => part.formula && hasWorking(part.formula)) : !required;
  const forms = formsOf(formula, !repeats).slice(0, worked ? undefined : Number(!repeats));
  const result = present(
    actual && (row.sense ? present(actual, required).join(row.status === "pass" ? " " : ", required ") : actual),
    required && !(actual && row.sense) && `required ${required}`,
    row.utilisation !== undefined && `utilisation ${formatUtilisation(row.utilisation)}`,
  ).join(", ");
  const signs = [...forms.map((_, index) => (index ? "⇒" : "")), forms.length > 0 && result ? "⇒" : ""];
  const equation: Equation = { forms, signs, result };
  const notes = present(row.reason, ...notesOf(forms.length > 0 ? parts : [], context));
  return { clause: row.clause, title: row.title ?? row.name, equation, number, repeats, notes, status: row.status };
}

function rowOf({ clause, title, equation, number, repeats, notes, status }: Line): Row {
  const anchor = `formula-${number}`;
  const working: Text = [
    equationText(equation),
    status && [" ", { status }],
    notes.length > 0 && muted([" · ", prose(notes.join("; "), {})]),
  ];
  const cited = muted(repeats ? { text: `as\u00a0(${number})`, link: anchor } : `(${number})`);
  return {
    cells: [muted(clause), status ? strong(prose(title)) : prose(title), working, cited],
    anchor: repeats ? undefined : anchor,
    shaded: status !== undefined,
  };
}

function headingOf({ subject, scope, after }: Group, run: Run): string {
  if (subject !== run.root.id) return `${scope.kind.title}: ${subject}`;
  return after ? `${scope.kind.title}, from its ${after.kind.title.toLowerCase()}` : scope.kind.title;
}

export function calculationBlocks(
  run: Run,
  result: Result,
  worked: ReadonlySet<string>,
  labels: ReadonlyMap<string, string>,
): Block[] {
  const listed = new Map(result.values.map((row) => [`${row.name} ${row.subject}`, row]));
  const context: Context = { numbers: new Map(), noted: new Set(), labels, listed };
  const blocks = Array.from(groupsOf(run, result, worked), (group): Block[] => {
    const folded = new Set(group.entries.map((entry) => (isCheck(entry) ? undefined : lookupOf(entry))));
    const lines = group.entries.flatMap((entry) => {
      if (isCheck(entry)) return [checkLine(entry, context)];
      const owner = entry.subject !== group.subject && `For ${entry.subject}`;
      const own = folded.has(entry) ? [] : stepLines(entry, context);
      return own.map((line) => ({ ...line, title: present(owner, line.title).join(": ") }));
    });
    return section(headingOf(group, run), table(undefined, lines.map(rowOf), { right: [3], widths: [12, 23, 57, 8] }));
  }).flat();
  if (blocks.length === 0) return [];
  const members = memberCount(run.ship);
  const choice =
    `Of ${members} members, ${worked.size - 1} are worked out here: in a list of more than ${MOST_WORKED}, those that ` +
    `govern a check and those closest to failing.${members > MOST_LISTED ? "" : " All have their results under Results by member, and --all works out every one."}`;
  return [
    paragraph(
      "Each line comes from the formula that was evaluated. Numbers are rounded for print only, and angles are in degrees. " +
        "A formula is numbered and given in symbols where it first occurs; later lines give its numbers and refer back.",
    ),
    ...(worked.size - 1 < members ? [paragraph(choice)] : []),
    ...blocks,
  ];
}
