// A starter ship file and workbook, with the inputs that one edition reads.
import { stringify } from "yaml";
import { changeInputs, type Given } from "../../engine/answers/result/index.ts";
import { formatValue, type Value } from "../../engine/common/index.ts";
import {
  type DeclaredInput,
  type EditionOptions,
  formsOf,
  inFull,
  type Kind,
  type Member,
  type Program,
  type RuleData,
  readShip,
  selectEdition,
  selectedProgram,
} from "../../engine/interpreter/index.ts";
import { workbookOf } from "../documents/sheets/export.ts";
import type { OutSheet } from "../documents/sheets/out-sheet.ts";
import { SAMPLE } from "../files/sheets/ship.ts";

export interface Starter {
  text: string;
  /** Absent when the edition reads no list. */
  workbook?: Uint8Array;
}

const COMMENT_COLUMN = 40;

/** Returns the name of a file without its folders. */
export const nameOf = (path: string): string => path.replace(/^.*[/\\]/, "");

/** In the vocabulary's order, but with those that a typical ship gives first. */
function inputsOf(kind: Kind, program: Program): DeclaredInput[] {
  const used = new Set([...program.used].map(({ input }) => input));
  const inputs = [...kind.inputs.values()].filter((input) => used.has(input));
  const rank = (input: DeclaredInput): number => Number(input.sample === undefined);
  return inputs.sort((a, b) => rank(a) - rank(b));
}

const choicesOf = ({ type, choices, variants = {} }: DeclaredInput): string[] | undefined =>
  type === "boolean" ? ["yes", "no"] : choices && [...new Set([...choices, ...Object.values(variants).flat()])];

/** What may be written, apart from the unit. */
function accepted(input: DeclaredInput): string {
  const { type, range, words = {}, shorthand = {} } = input;
  const choices = choicesOf(input);
  if (type === "date") return "YYYY-MM-DD";
  if (!choices) return [range?.join(" to "), ...Object.keys(words)].filter((part) => part).join(", ");
  const forms = Object.keys(shorthand).flatMap((choice) =>
    formsOf(input, choice)
      .filter(({ when }) => !when)
      .slice(0, 1)
      .map(({ sizes }) => `${choice} ${sizes}`),
  );
  return (type === "choices" ? "any of " : "") + [...choices, ...forms].join(", ");
}

function fieldLines(input: DeclaredInput, value?: Value, isSample = true): string[] {
  const written = value === undefined ? "" : stringify(value, { collectionStyle: "flow", lineWidth: 0 }).trim();
  const hint = input.unit ? ` [${input.unit}]` : input.range || !accepted(input) ? "" : ` (${accepted(input)})`;
  const assumed = input.default === undefined ? "" : `; if blank, ${formatValue(input.default, input.unit)}`;
  const comment = `${value === undefined || !isSample ? "" : `${SAMPLE}: `}${input.title}${hint}${assumed}`;
  const help = input.help?.trim().match(/\S.{0,75}(?=\s|$)|\S+/g) ?? [];
  return [`${input.name}: ${written}`, ...help.map(() => "")].map(
    (start, line) => `${start.padEnd(COMMENT_COLUMN - 1)} # ${line === 0 ? comment : `  ${help[line - 1]}`}`,
  );
}

/** The made-up members of a list. */
const samplesOf = ({ id, samples = [{}] }: Kind, inputs: readonly DeclaredInput[]): Member[] =>
  samples.map((own, index) => ({
    id: `${SAMPLE}-${id}${index > 0 ? `-${index + 1}` : ""}`,
    inputs: Object.fromEntries(
      inputs.map(({ name, sample }) => [name, own[name] ?? sample]).filter(([, value]) => value !== undefined),
    ),
  }));

function listSheet(kind: Kind, read: readonly DeclaredInput[], members: readonly Member[]): OutSheet {
  const rows = members.map(({ id, inputs }) => ({ id, values: inFull(kind, inputs) }));
  const given = [...kind.inputs.values()].filter(({ name }) => rows.some(({ values }) => name in values));
  const inputs = [...new Set([...read, ...given])];
  const cell = (value?: Value): Value | undefined => (typeof value === "boolean" ? formatValue(value) : value);
  return {
    name: kind.list,
    above: [`${kind.title}. A ${SAMPLE} row is not your ship: replace it, or delete it if there are none.`],
    rows: [
      ["id", ...inputs.map(({ name, unit }) => (unit ? `${name} [${unit}]` : name))],
      ...rows.map(({ id, values }) => [id, ...inputs.map(({ name }) => cell(values[name]))]),
    ],
    choices: [undefined, ...inputs.map((input) => (input.type === "choices" ? undefined : choicesOf(input)))],
  };
}

function guideSheet(lists: readonly (readonly [Kind, DeclaredInput[]])[]): OutSheet {
  const rows = lists.flatMap(([kind, inputs]) =>
    inputs.map((input) => {
      const assumed = input.default === undefined ? "" : formatValue(input.default);
      return [kind.list, input.name, input.title, input.unit, accepted(input), assumed, input.help];
    }),
  );
  return {
    name: "guide",
    above: ["What each column means. Fill in what you know: a check names every input that it still needs."],
    rows: [["sheet", "column", "meaning", "unit", "accepts", "if blank", "help"], ...rows],
  };
}

/**
 * Returns the text of a starter ship file, and its workbook. `names` are those of the two files, which lie in one
 * folder. The inputs in `given` take the place of the samples.
 */
export async function starter(
  data: RuleData,
  options: EditionOptions,
  names: { ship: string; workbook: string },
  { name: shipName, ...given }: Given = {},
): Promise<Starter> {
  const { root } = data.vocabulary;
  const ofShip = Object.entries(given).filter(([name]) => root.inputs.has(name));
  const stated = readShip(data.vocabulary, Object.fromEntries(ofShip));
  const selection = selectEdition(data, options, stated, true);
  const program = selectedProgram(data, selection);
  const linesOf = (input: DeclaredInput, sample?: Value): string[] =>
    fieldLines(input, stated.inputs[input.name] ?? sample, !(input.name in stated.inputs));
  const dates = inputsOf(root, data.dating());
  // The main particulars are declared beside the dates, and come first.
  const isMain = ({ place }: DeclaredInput): number => Number(place.file === dates[0]?.place.file);
  const own = inputsOf(root, program)
    .filter((input) => !dates.includes(input))
    .sort((a, b) => isMain(b) - isMain(a));
  const lists = [...data.vocabulary.lists.values()]
    .map((kind) => [kind, inputsOf(kind, program)] as const)
    .filter(([, inputs]) => inputs.length > 0)
    .sort(([a, some], [b, others]) => Number(b.needed) - Number(a.needed) || others.length - some.length);
  const unread = [...root.inputs.values()].filter(
    (input) => input.name in stated.inputs && ![...dates, ...own].includes(input),
  );
  const samples = Object.fromEntries(lists.map(([kind, inputs]) => [kind.list, samplesOf(kind, inputs)]));
  const members = changeInputs(
    data.vocabulary,
    { ...stated, lists: samples },
    Object.fromEntries(Object.entries(given).filter(([name]) => !root.inputs.has(name))),
  ).lists;
  const manual = [...program.root.checks.values()].find(({ rule }) => rule.manual);
  const section = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? ["", `# ${heading}`, ...lines] : [];
  const fields = (inputs: DeclaredInput[]): string[] =>
    inputs.flatMap((input, index) => [
      ...(index > 0 && inputs[index - 1]?.place.file !== input.place.file ? [""] : []),
      ...linesOf(input, input.sample),
    ]);
  const quote = (text: string): string => stringify(text, { lineWidth: 0 }).trim();
  const lines = [
    `# A starter for ${selection.rulebook.manifest.title}. Check it with:`,
    `#   icerules check ${quote(names.ship)} --rules ${options.rules}`,
    "#",
    `# Each value marked ${SAMPLE} is made up, and is NOT your ship's. Replace it or blank it, and delete the mark.`,
    "# A check names every input that it still needs. A bare number is in the unit shown; 400 mm also works.",
    `name: ${shipName === undefined ? `${SAMPLE} SHIP, not a real design` : quote(String(shipName))}`,
    `rules: ${quote(options.rules)}`,
    // The sample date is the one that gave this edition, so that a check comes to the same.
    ...section(
      "Dates, which pick the edition",
      dates.flatMap((input) => linesOf(input, input.sample && selection.contractDate)),
    ),
    ...section("What most ships give", fields(own.filter(({ sample }) => sample !== undefined))),
    ...section("What only some ships need", fields(own.filter(({ sample }) => sample === undefined))),
    ...section(
      "What was given, and this rulebook does not read",
      unread.flatMap((input) => linesOf(input)),
    ),
    ...section(
      "Lists, each on the workbook's sheet of the same name",
      lists.map(([kind]) => `${`${kind.list}: ${quote(names.workbook)}`.padEnd(COMMENT_COLUMN - 1)} # ${kind.title}`),
    ),
    ...section(
      'Manual items, by the names that "check --all" shows: met, not met or open',
      manual ? ["obligations:", `  ${manual.name}: open`] : [],
    ),
  ];
  const sheets = [
    ...lists.map(([kind, inputs]) => listSheet(kind, inputs, members[kind.list] ?? [])),
    guideSheet(lists),
  ];
  return { text: `${lines.join("\n")}\n`, workbook: lists.length > 0 ? await workbookOf(sheets) : undefined };
}
