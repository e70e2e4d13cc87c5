// The fields of a request: their types, their validation, and the fields that several operations share.
import { IceRulesError, isRecord, quoted } from "../../engine/common/index.ts";

const isText = (value: unknown): boolean => typeof value === "string";
const anything = (): boolean => true;

/** What each type of field accepts. The reader of ships has its own, more exact, messages. */
const FIELD_TYPES = {
  text: { accepts: isText, wanted: "text" },
  flag: { accepts: anything, wanted: "true or false" },
  /** Words. A command line or an address may separate them with commas. */
  words: { accepts: (value: unknown) => Array.isArray(value) && value.every(isText), wanted: "a list of text" },
  /** Texts that may contain commas. A command line or an address repeats the field for each. */
  texts: { accepts: (value: unknown) => Array.isArray(value) && value.every(isText), wanted: "a list of text" },
  /** Values by the names of inputs. A command line gives them as input=value. */
  inputs: { accepts: isRecord, wanted: "a map from inputs to values" },
  ship: { accepts: anything, wanted: "a ship" },
  ships: { accepts: (value: unknown) => Symbol.iterator in Object(value) && !isText(value), wanted: "a list of ships" },
  /** A name or a path, or else the rows themselves. */
  rows: { accepts: (value: unknown) => isText(value) || Array.isArray(value), wanted: "a name, or a list of rows" },
} as const;

export type FieldType = keyof typeof FIELD_TYPES;

export interface Field {
  type: FieldType;
  /** A phrase in lower case, for --help and for the description of the HTTP API. */
  description: string;
  required?: boolean;
  /** How the command line takes it: "<ship>" or "[ship]" for an argument, or "--ladder <input>" for an option. */
  cli?: string;
  /** It only changes the document. The HTTP API gives JSON, so it does not take this field. */
  documentOnly?: boolean;
}

/**
 * Checks the type of each field that a request gives, and throws a usage error for the first that is wrong.
 * Returns the request, with null read as absent and a single text read as a list of one where a list is wanted.
 */
export function checkedRequest<Request>(fields: Readonly<Record<string, Field>>, request: Request): Request {
  let checked = request as Record<string, unknown>;
  for (const name in fields) {
    const value = checked[name];
    if (value === undefined) continue;
    const { type } = fields[name] as Field;
    if (value === null && type !== "ship") checked = { ...checked, [name]: undefined };
    else if (isText(value) && (type === "words" || type === "texts")) checked = { ...checked, [name]: [value] };
    else if (!FIELD_TYPES[type].accepts(value)) {
      const message = `${name} must be ${FIELD_TYPES[type].wanted}, not ${quoted(value)}.`;
      throw new IceRulesError("usage", [{ code: "bad-value", path: [name], message }]);
    }
  }
  return checked as Request;
}

export const RULES = {
  type: "text",
  description: "a rulebook, whose edition follows from the ship; or rulebook@YYYY-MM-DD; add +DRAFT to try a draft",
  required: true,
  cli: "-r, --rules <rules>",
} as const satisfies Field;

/** For an operation on a ship, whose file may name the rules itself. */
export const SHIP_RULES: Field = {
  ...RULES,
  description: `${RULES.description} (default: the ship's "rules")`,
  required: false,
};

/** For an operation that also takes several rulebooks at once. */
export const SEVERAL_RULES: Field = {
  ...SHIP_RULES,
  description: `${SHIP_RULES.description}; separate several with commas`,
};

export const AS_OF = {
  type: "text",
  description: "the day of the assessment, YYYY-MM-DD (default: today)",
  cli: "--as-of <date>",
} as const satisfies Field;

export const SHIP: Field = { type: "ship", description: "a ship file, YAML or JSON", required: true, cli: "<ship>" };

export const OPTIONAL_SHIP: Field = { ...SHIP, required: false, cli: "[ship]" };

/** It must be the last argument among an operation's fields. */
export const GIVEN: Field = {
  type: "inputs",
  description: "inputs by name, which override those of the ship",
  cli: "[input=value...]",
};

export const SUBJECT: Field = {
  type: "text",
  description: "the id of one member to ask about, or one kind of member",
  cli: "--subject <id>",
};

export const ONLY: Field = {
  type: "words",
  description: "check only these topics: hull, plating, machinery and so on",
  cli: "--only <topic>",
};

export const WHOLE_SHIP: Field = {
  type: "flag",
  description: "count a gap in coverage, such as an unchecked area, as incomplete",
  cli: "--whole-ship",
};

/** Returns the field `all`, which lengthens a document in the way that `description` says. */
export const allField = (description: string): Field => ({
  type: "flag",
  description,
  cli: "--all",
  documentOnly: true,
});
