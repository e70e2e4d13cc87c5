// Shorthand for writing JSON Schemas. Each description is also an editor's hover text.
import { FORMAT } from "../../../common/model.ts";

export type Schema = Record<string, unknown>;

export const NAME = "^[A-Za-z][A-Za-z0-9_]*$";
export const ID = "^[A-Za-z0-9][A-Za-z0-9_.-]*$";

export const text = (description: string, pattern?: string): Schema => ({
  description,
  type: "string",
  minLength: 1,
  ...(pattern && { pattern }),
});
export const flag = (description: string): Schema => ({ description, type: "boolean" });
export const number = (description: string): Schema => ({ description, type: "number" });
export const scalar = (description: string): Schema => ({ description, type: ["string", "number", "boolean"] });
export const oneOf = (description: string, values: readonly string[]): Schema => ({ description, enum: values });
export const list = (description: string, items: Schema, minItems = 0): Schema => ({
  description,
  type: "array",
  items,
  minItems,
});
export const named = (description: string, values: Schema, pattern = NAME): Schema => ({
  description,
  type: "object",
  propertyNames: { pattern },
  additionalProperties: values,
});
export const fields = (description: string, properties: Record<string, Schema>, required: string[] = []): Schema => ({
  description,
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

/** A whole file, which states its format version. */
export const file = (title: string, properties: Record<string, Schema>, required: string[] = []): Schema => ({
  $schema: "http://json-schema.org/draft-07/schema#",
  title,
  ...fields(title, { format: { description: "The version of the file format.", const: FORMAT }, ...properties }, [
    "format",
    ...required,
  ]),
});

export const texts = (description: string): Schema => list(description, text(description));
export const labels = {
  title: text("What this is, in a few words."),
  symbol: text("The printed symbol. What follows the first _ is its subscript."),
  unit: text("The unit of the number."),
};
