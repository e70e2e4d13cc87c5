import { Ajv, type ErrorObject, type ValidateFunction } from "ajv";
import { FORMAT } from "../../../common/model.ts";
import { didYouMean, type Path, quoted } from "../../../common/problems.ts";
import type { Schema } from "./schema-parts.ts";

export interface Violation {
  path: Path;
  code: string;
  message: string;
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a map of fields",
};

let ajv: Ajv | undefined;
const validators = new WeakMap<Schema, ValidateFunction>();

function describe(error: ErrorObject, whole: string): Violation {
  const path = error.instancePath
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const field = path.findLast((step) => !/^\d+$/.test(step)) ?? whole;
  const { params, data, parentSchema } = error;
  const at = (code: string, message: string, ...more: string[]): Violation => ({
    path: [...path, ...more],
    code,
    message,
  });
  switch (error.keyword) {
    case "additionalProperties": {
      const name = String(params.additionalProperty);
      const known = Object.keys(parentSchema?.properties ?? {});
      const cutAtComma = (data as Record<string, unknown>)[name] === null;
      const mend = cutAtComma
        ? ` Inside { }, ${/^\d+$/.test(name) ? "a comma ends a number. Use a decimal point" : "put text that has a comma in quotes"}.`
        : ` The fields here are: ${known.join(", ")}.`;
      return at("unknown-field", `unknown field ${quoted(name)}.${didYouMean(name, known) || mend}`, name);
    }
    case "required":
      return at("missing-field", `${field} needs the field "${params.missingProperty}". Add it.`);
    case "const":
      return at(
        "format",
        `format ${quoted(data)} is not one that this release reads. Write "format: ${FORMAT}", or upgrade icerules.`,
      );
    case "enum":
      return at("bad-value", `${field} cannot be ${quoted(data)}. Use one of: ${params.allowedValues.join(", ")}.`);
    case "type": {
      const wanted = [params.type].flat().map((type: string) => TYPE_NAMES[type]);
      const mend =
        params.type === "string" && typeof data === "number" ? " Put it in quotes: YAML reads 3.10 as 3.1." : "";
      return at("bad-value", `${field} must be ${wanted.join(", or ")}, not ${quoted(data)}.${mend}`);
    }
    default:
      return at(
        "bad-value",
        `${field} ${quoted(error.propertyName ?? data)} ${error.message}. ${parentSchema?.description ?? "Correct it."}`,
      );
  }
}

export function validate(schema: Schema, content: unknown, whole = "the file"): Violation[] {
  ajv ??= new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    strictNumbers: true,
    validateSchema: false,
    meta: false,
    code: { optimize: false },
  });
  const validator = validators.get(schema) ?? ajv.compile(schema);
  validators.set(schema, validator);
  if (validator(content)) return [];
  return (validator.errors ?? [])
    .filter(({ keyword }) => keyword !== "propertyNames" && keyword !== "if")
    .map((error) => describe(error, whole));
}
