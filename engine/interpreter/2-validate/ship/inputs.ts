// The fields of the ship or of one member, each in its declared type and unit.
import { fullName, type Value } from "../../../common/model.ts";
import { formatValue } from "../../../common/numbers.ts";
import { Fault, type Path, quoted } from "../../../common/problems.ts";
import { isBlank, readField, thousandsOf, variantFor } from "../../1-read/fields/field.ts";
import type { DeclaredInput, Kind, Vocabulary } from "../rules/vocabulary.ts";
import { findInput, isRemark, nearestInput } from "./names.ts";
import type { Doubt } from "./respell.ts";
import { type Fields, labelOf, OWN_FIELDS, type Refuse } from "./respell.ts";
import { placeMark } from "./scale.ts";

/** The state of reading one ship. */
export interface Reader {
  vocabulary: Vocabulary;
  /** Its data, under the vocabulary's names. */
  fields: Fields;
  refuse: Refuse;
  doubts: Doubt[];
  assumed: Doubt[];
}

/** A subject while its fields are read. */
export interface SubjectBeingRead {
  id: string;
  inputs: Record<string, Value>;
}

const labelIn = ({ root }: Vocabulary, kind: Kind, id: string): string => (kind === root ? "" : labelOf(kind, id));

function unknownField(vocabulary: Vocabulary, kind: Kind, name: string, raw: unknown): string {
  if (raw === null && /^\d/.test(name))
    return `a comma has split a number before ${quoted(name)}. Use a decimal point and no separators.`;
  const own = kind === vocabulary.root ? [...OWN_FIELDS, ...vocabulary.lists.keys()] : ["id"];
  const home = [...vocabulary.kinds.values()].find((each) => findInput(each, name));
  const mend = home
    ? ` It belongs ${home.list ? `to each of the ${home.list}` : "at the top of the file"}.`
    : nearestInput(kind, name, own) || ' Remove it, or move it under "remarks".';
  return `unknown field ${quoted(name)}.${mend}`;
}

/**
 * Takes a figure as it was written and as it was read, and returns why it is ambiguous, as 52.500 is, or undefined.
 */
export function doubtAbout(input: DeclaredInput, raw: unknown, read: Value): string | undefined {
  const whole = thousandsOf(input, raw);
  if (whole === undefined) return undefined;
  const [large, small] = [whole, read].map((each) => formatValue(each, input.unit, 12));
  const decimal = /\.\d{3}$/.test(String(read)) ? `${read}0` : read;
  return `${quoted(raw)} could be ${large} or ${small}. Write ${whole} or ${decimal}.`;
}

/** Reads one field and adds it to the `inputs` of a subject. `path` leads to the subject in the file. */
export function readInput(
  reader: Reader,
  kind: Kind,
  { id, inputs }: SubjectBeingRead,
  name: string,
  raw: unknown,
  path: Path,
): void {
  const { vocabulary, refuse } = reader;
  const input = kind.inputs.get(name);
  if (!input && !isRemark(name)) {
    const message = labelIn(vocabulary, kind, id) + unknownField(vocabulary, kind, name, raw);
    refuse([...path, name], "unknown-field", message, "key");
  }
  if (!input || isBlank(raw)) return;
  try {
    if (typeof raw !== "string") {
      inputs[name] = readField(name, input, raw);
      return;
    }
    const mark = input.scale && placeMark(vocabulary, reader.fields, input, raw);
    const value = readField(name, input, mark?.distance ?? raw);
    inputs[name] = value;
    const variant = input.variants && variantFor(input, raw);
    const doubt = doubtAbout(input, raw, value);
    if (variant) inputs[fullName(name)] = variant;
    if (doubt) reader.doubts.push({ kind: kind.id, subject: id, input: name, reason: doubt });
    if (mark) reader.assumed.push({ kind: kind.id, subject: id, input: name, reason: mark.assumed });
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    refuse([...path, name], error.code, labelIn(vocabulary, kind, id) + error.message);
  }
}

/** Takes a subject's fields, and returns its inputs. The fields for which `isOwn` is true are read elsewhere. */
export function readInputs(
  reader: Reader,
  kind: Kind,
  id: string,
  fields: Fields,
  path: Path,
  isOwn = (name: string): boolean => name === "id",
): Record<string, Value> {
  const subject: SubjectBeingRead = { id, inputs: {} };
  for (const name of Object.keys(fields)) if (!isOwn(name)) readInput(reader, kind, subject, name, fields[name], path);
  return subject.inputs;
}
