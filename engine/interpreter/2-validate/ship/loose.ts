// The inputs of a question without a ship file. Most are written just as the vocabulary has them.
import type { Kind, Vocabulary } from "../rules/vocabulary.ts";
import { type Filling, type Reader, readInput } from "./inputs.ts";
import type { Ship } from "./read.ts";
import { type Fields, isSpeltOut } from "./respell.ts";

const NO_OBLIGATIONS: Ship["obligations"] = new Map();

/**
 * A ship with one member of the kind, from the inputs of both, mixed. Undefined where one of them is refused, is
 * read by way of another, or leaves something to be said: then they must be read as a ship file is.
 */
export function readLoose(vocabulary: Vocabulary, kind: Kind | undefined, given: Readonly<Fields>): Ship | undefined {
  const { root, conventions } = vocabulary;
  let isPlain = !kind?.unnamed;
  const refuse = (): void => {
    isPlain = false;
  };
  const reader: Reader = { vocabulary, fields: {}, refuse, doubts: [], assumed: [] };
  const ship: Filling = { id: root.id, inputs: {} };
  const member: Filling = { id: kind?.id ?? "", inputs: {} };
  for (const name of Object.keys(given)) {
    const raw = given[name];
    const own = kind?.inputs.get(name);
    const input = own ?? root.inputs.get(name);
    if (!input || !isSpeltOut(input, raw) || (!own && conventions.includes(name))) return undefined;
    readInput(reader, own && kind ? kind : root, own ? member : ship, name, raw, []);
  }
  if (!isPlain || reader.doubts.length + reader.assumed.length > 0) return undefined;
  const lists: Record<string, Filling[]> = {};
  if (kind) lists[kind.list] = [member];
  return { inputs: ship.inputs, lists, obligations: NO_OBLIGATIONS, earlyAdoption: [] };
}
