// The inputs of a question without a ship file. Most are written just as the vocabulary has them.
import type { Kind, Vocabulary } from "../rules/vocabulary.ts";
import { type Reader, readInput, type SubjectBeingRead } from "./inputs.ts";
import type { Ship } from "./read.ts";
import { type Fields, isSpeltOut } from "./respell.ts";

const NO_OBLIGATIONS: Ship["obligations"] = new Map();

/**
 * Takes the mixed inputs of a ship and of one member, and returns that ship. It returns undefined if an input is
 * invalid, is a shorthand or needs a remark. The caller must then read them as a ship file is read.
 */
export function readLoose(vocabulary: Vocabulary, kind: Kind | undefined, given: Readonly<Fields>): Ship | undefined {
  const { root, conventions } = vocabulary;
  let isPlain = !kind?.unnamed;
  const refuse = (): void => {
    isPlain = false;
  };
  const reader: Reader = { vocabulary, fields: {}, refuse, doubts: [], assumed: [] };
  const ship: SubjectBeingRead = { id: root.id, inputs: {} };
  const member: SubjectBeingRead = { id: kind?.id ?? "", inputs: {} };
  for (const name of Object.keys(given)) {
    const raw = given[name];
    const own = kind?.inputs.get(name);
    const input = own ?? root.inputs.get(name);
    if (!input || !isSpeltOut(input, raw) || (!own && conventions.includes(name))) return undefined;
    readInput(reader, own && kind ? kind : root, own ? member : ship, name, raw, []);
  }
  if (!isPlain || reader.doubts.length + reader.assumed.length > 0) return undefined;
  const lists: Record<string, SubjectBeingRead[]> = {};
  if (kind) lists[kind.list] = [member];
  return { inputs: ship.inputs, lists, obligations: NO_OBLIGATIONS, earlyAdoption: [] };
}
