// The ship as it was read: every input that the edition uses.

import { formatValue, type Input, type Value } from "../../../engine/common/index.ts";
import type { InputVariable, Member, Program, Scope, Ship, Vocabulary } from "../../../engine/interpreter/index.ts";
import { inFull } from "../../../engine/interpreter/index.ts";
import { type Block, note, paragraph, section, symbol, type Text } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { memberTables } from "./member-tables.ts";

/** Enough figures to give back what was typed. */
const DIGITS = 10;

const shown = (value: Value | undefined, unit?: string): string =>
  value === undefined ? "" : formatValue(value, unit, DIGITS);

export const labelOf = ({ title, symbol: own }: { title?: string; symbol?: string }): Text => [
  prose(title),
  own && [" ", symbol(own)],
];

function listBlocks(scope: Scope, listed: readonly Member[], used: ReadonlySet<InputVariable>): Block[] {
  const members = listed.map(({ id, inputs }) => ({ id, inputs: inFull(scope.kind, inputs) }));
  const sources = [...used].flatMap(({ derivation }) => derivation?.from ?? []);
  // An input that has variants shares its place in the vocabulary with the one written.
  const places = new Set(
    [...used, ...sources].filter(({ kind }) => kind === scope.kind).map(({ input }) => input.place),
  );
  const columns = [...scope.kind.inputs.values()]
    .filter(({ place }) => places.has(place))
    .map((input) => ({ name: input.name, input, cells: members.map(({ inputs }) => shown(inputs[input.name])) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  const common = columns.filter(({ cells }) => members.length > 2 && cells.every((cell) => cell === cells[0]));
  const facts = common.map(({ name, input }): [Text, string] => [
    labelOf(input),
    shown(members[0]?.inputs[name], input.unit),
  ]);
  const varying = columns
    .filter((column) => !common.includes(column))
    .map(({ input, cells }) => ({ header: [labelOf(input), note(input.unit)], cells }));
  const tables = memberTables(
    members.map(({ id }) => id),
    varying,
  );
  if (facts.length === 0) return tables;
  return [...tables, paragraph(`The same for all ${members.length}:`, "lead"), { type: "facts", facts }];
}

/** The sheets of the lists that have members, in the order of the ship file. */
export function listedScopes(program: Program, ship: Ship): Scope[] {
  return Object.entries(ship.lists).flatMap(([list, members]) =>
    [...program.scopes.values()].filter(({ kind }) => kind.list === list && members.length > 0),
  );
}

/** Without a program, all of the ship's own inputs and none of its lists. */
export function inputBlocks(vocabulary: Vocabulary, ship: Ship, program?: Program): Block[] {
  const names = Object.keys(ship.inputs);
  const isUsed = (name: string): boolean =>
    !program || program.used.has(program.root.inputs.get(name) as InputVariable);
  const facts = names.filter(isUsed).map((name): [Text, string] => {
    const input = vocabulary.root.inputs.get(name) as Input;
    const isMeasured = ship.measured?.basisOf(vocabulary.root.id, name, ship.inputs[name]);
    return [labelOf(input), `${shown(ship.inputs[name], input.unit)}${isMeasured ? ", measured" : ""}`];
  });
  const own: Block[] = facts.length > 0 ? [{ type: "facts", facts }] : [];
  if (!program) return own;
  return [
    paragraph(
      `The inputs that this edition can use, as the ship file gives them${ship.measured ? `, or as measured from ${ship.measured.source}` : ""}. Defaults are under Assumptions.`,
      "lead",
    ),
    ...own,
    ...listedScopes(program, ship).flatMap((scope) =>
      section(scope.kind.title, listBlocks(scope, ship.lists[scope.kind.list] ?? [], program.used)),
    ),
  ];
}
