// The members of a first design: a plate and a frame in every strengthened area, and the grids that carry the frames.

import { check } from "../../../engine/answers/check/index.ts";
import type { Coverage } from "../../../engine/answers/result/index.ts";
import {
  type EditionOptions,
  type Fields,
  type Inputs,
  inFull,
  type Kind,
  overlay,
  type RuleData,
  type Run,
  readShip,
  type Ship,
} from "../../../engine/interpreter/index.ts";
import { rounded } from "../../files/hull/mesh.ts";
import { loadDesign } from "../load.ts";
import { pick } from "../records.ts";
import type { Grids, Scheme } from "./schema.ts";
import { placeIn, runOf, shellIn, shellOf, strengthenedFor, type Zoning, zoningOf } from "./zones.ts";

/** The lists of a first design, and the areas that the rules strengthen but this hull does not have. */
export interface FirstMembers {
  lists: Record<string, Fields[]>;
  absent: string[];
}

/** The user's own inputs for the members, by the id of their kind. */
export type OwnInputs = Readonly<Record<string, Fields>>;

const idOf = (area: string, word: string): string => `${area.replaceAll(" ", "-")}-${word}`;
const kindNamed = ({ vocabulary }: RuleData, id: string): Kind => vocabulary.kinds.get(id) as Kind;

/**
 * Divides the `input=value` words of a command into the ship's and the members'. A plain name goes to every kind of the
 * shell that has it, and "frames.spacing" to that list alone. The grids follow the frames by themselves.
 */
export function splitWords(data: RuleData, written: Fields): { words: Fields; own: OwnInputs } {
  const { root, lists } = data.vocabulary;
  const words: Fields = {};
  const own: Record<string, Fields> = {};
  for (const [key, value] of Object.entries(written)) {
    const [name = "", list] = key.split(".").reverse();
    const shell = root.inputs.has(name) ? [] : shellOf(data).kinds.map((id) => kindNamed(data, id));
    const kinds = list === undefined ? shell.filter(({ inputs }) => inputs.has(name)) : [lists.get(list) ?? []].flat();
    if (kinds.length === 0) words[key] = value;
    for (const { id } of kinds) own[id] = { ...own[id], [name]: value };
  }
  return { words, own };
}

/** The names of the inputs of a kind that the rulebook reads. */
const readBy = ({ program }: Run, kind: string): string[] =>
  [...program.used].filter((input) => input.kind.id === kind).map(({ name }) => name);

function inputsOf({ vocabulary }: RuleData, kind: Kind, fields: Fields): Inputs {
  const { lists } = readShip(vocabulary, { [kind.list]: [{ ...fields, id: kind.id }] });
  return lists[kind.list]?.[0]?.inputs ?? {};
}

/** The scheme's fields with the user's laid over them. What stays is written as the scheme writes it. */
function withOwn(data: RuleData, kind: Kind, scheme: Fields, own: Fields = {}): Fields {
  const before = inputsOf(data, kind, scheme);
  const after = inFull(kind, overlay(kind, before, inputsOf(data, kind, own)));
  const stays = (name: string): boolean => name in scheme && inFull(kind, before)[name] === after[name];
  const names = [...Object.keys(scheme), ...Object.keys(after)].filter((name) => name in after);
  return Object.fromEntries(names.map((name) => [name, stays(name) ? scheme[name] : after[name]]));
}

/** On a ship with a bulb, say, a member of the bow proper must state that it does not lie on the bulb. */
function notInOtherParts({ layout }: Zoning, { areas }: Coverage, kind: Kind, area: string): Fields {
  const home = layout.areas[area]?.within ?? area;
  const flags = areas
    .flatMap((other) => (other.area === area ? [] : (layout.areas[other.area] ?? [])))
    .filter(({ within, only_if: condition }) => within === home && condition)
    .flatMap(({ where = {} }) => Object.keys(where).filter((name) => where[name] === true && kind.inputs.has(name)));
  return Object.fromEntries(flags.map((name) => [name, false]));
}

/** The fields that put a member in an area, or undefined if the hull has no such area. */
function placeFields(run: Run, zoning: Zoning, kind: string, area: string): Fields | undefined {
  const { layout, patches } = zoning;
  const { within = area, where, only_if: isApart, absent_if: mayLack } = layout.areas[area] ?? {};
  const position = placeIn(run, zoning, kind, area)?.typed;
  // A bulb or a rudder is no zone of the shell, and a sliver has no room for a position. Their members name them.
  const exists = isApart || !mayLack || shellIn(patches, area) > 0;
  return position ?? (exists ? { [layout.named_by ?? ""]: within, ...where } : undefined);
}

/** The grid of one area, and its members. `carried` is that area's frame, and `place` the fields that locate it. */
function gridIn(data: RuleData, grids: Grids, area: string, carried: Fields, place: Fields): [Fields, Fields[]] {
  const { named_by: namedBy, position, shares, inputs, rows } = grids.members;
  const grid: Fields = { id: idOf(area, grids.kind) };
  const pitches = inputsOf(data, kindNamed(data, grids.carries), carried);
  const members = Object.entries(rows).flatMap(([word, row]) => {
    const at = (bays: number): number => rounded(bays * Number(pitches[row.pitch]), 3);
    grid[row.fills] = at(row.bays);
    return Array.from({ length: row.bays - 1 }, (_, index) => ({
      id: idOf(area, row.bays > 2 ? `${word}-${index + 1}` : word),
      ...row.inputs,
      [namedBy]: grid.id,
      [position]: at(index + 1),
      ...place,
      ...pick(carried, shares),
      ...inputs,
    }));
  });
  return [{ ...grid, ...pick(carried, grids.shares), ...grids.inputs }, members];
}

/** Takes a ship that has a hull form and a class, and returns its members. It is undefined if the areas cannot be placed. */
export async function firstMembers(
  data: RuleData,
  scheme: Scheme,
  ship: Ship,
  own: OwnInputs,
  options: EditionOptions,
): Promise<FirstMembers | undefined> {
  const { links, hull } = loadDesign(data);
  const { coverage } = await check(data, ship, options);
  const run = runOf(data, ship, options);
  const grids = hull.grids && readBy(run, hull.grids.kind).length > 0 ? hull.grids : undefined;
  const lists: FirstMembers["lists"] = {};
  const absent = new Set<string>();
  const add = (kind: string, ...members: Fields[]): void => {
    const { list } = kindNamed(data, kind);
    lists[list] = [...(lists[list] ?? []), ...members];
  };
  for (const id of shellOf(data).kinds) {
    const kind = kindNamed(data, id);
    const zoning = zoningOf(data, run, coverage, id);
    if (!zoning?.isWhole) return undefined;
    add(id);
    for (const { area } of strengthenedFor(coverage, id)) {
      const position = placeFields(run, zoning, id, area);
      if (!position) {
        absent.add(area);
        continue;
      }
      const place = { ...notInOtherParts(zoning, coverage, kind, area), ...position };
      const plain = pick({ ...scheme.members[id], ...scheme.in_area?.[area]?.[id] }, readBy(run, id));
      const inputs = withOwn(data, kind, plain, own[id]);
      const attached = Object.fromEntries(
        links.filter((link) => link.for.includes(id)).map((link) => [link.named_by, idOf(area, link.from)]),
      );
      add(id, { id: idOf(area, id), ...position, ...place, ...inputs, ...attached });
      if (grids?.carries !== id || !grids.areas.includes(area)) continue;
      const [grid, members] = gridIn(data, grids, area, inputs, { ...position, ...place, ...attached });
      const changed = (of: string, { id: name, ...fields }: Fields): Fields => ({
        id: name,
        ...withOwn(data, kindNamed(data, of), fields, own[of]),
      });
      add(grids.kind, changed(grids.kind, grid));
      add(grids.members.kind, ...members.map((member) => changed(grids.members.kind, member)));
    }
  }
  return { lists, absent: [...absent] };
}
