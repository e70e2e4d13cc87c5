// The JSON Schemas that give a YAML editor completion and hover text.

import { COVERAGE_SCHEMA } from "../../engine/answers/check/index.ts";
import { formatValue, type Input } from "../../engine/common/index.ts";
import {
  type DeclaredInput,
  fields,
  file,
  type Kind,
  LOCK_SCHEMA,
  SCHEMAS,
  type Schema,
  type Vocabulary,
} from "../../engine/interpreter/index.ts";
import { SPACES_SCHEMA } from "../comparison/index.ts";
import { DESIGN_SCHEMA } from "../design/index.ts";
import { FIGURES_SCHEMA } from "../figures/schema.ts";
import { HULL_FORM, SETTINGS } from "../files/hull/settings.ts";
import { PUBLICATION_SCHEMA } from "../publication/index.ts";
import { COPY_SCHEMA } from "./amend/index.ts";

const WITH_UNIT = "^\\s*[-+]?[.,]?\\d";
/** A field that is left blank counts as not given. */
const BLANK = { type: "null" };
const REMARK = { description: "Free text, which nothing reads." };
const REMARKS = { remarks: REMARK, notes: REMARK };

function hover({ title, symbol, unit, range, choices, words, help, default: fallback }: Input): string {
  return [
    `${title}${symbol ? ` (${symbol})` : ""}${unit ? `, in ${unit} unless a unit follows the number` : ""}.`,
    help?.trim(),
    range && `From ${range[0]} to ${formatValue(range[1], unit)}.`,
    choices && `Choices: ${choices.join(", ")}.`,
    words && `Also: ${Object.keys(words).join(", ")}.`,
    fallback !== undefined && `Taken as ${formatValue(fallback, unit)} if left out.`,
  ]
    .filter((part) => part)
    .join(" ");
}

function forms({
  type = "number",
  range,
  choices = [],
  words = {},
  variants = {},
  prefixes,
  shorthand,
  scale,
}: DeclaredInput): Schema[] {
  // YAML reads the choice 2 as a number.
  const numeric = choices.filter((choice) => String(Number(choice)) === choice).map(Number);
  const listed = [...new Set([...choices, ...numeric, ...Object.values(variants).flat(), ...Object.keys(words)])];
  const named = listed.length > 0 ? [{ enum: listed }] : [];
  switch (type) {
    case "boolean":
      return [{ type: "boolean" }, { enum: [...new Set(["yes", "no", ...listed])] }];
    case "choice":
      if (prefixes) return [...named, { type: "string", pattern: `^(${prefixes.join("|")})` }];
      return shorthand ? [...named, { type: "string", pattern: "\\d" }] : named;
    case "choices":
      return [{ type: "array", items: named[0] }, ...named, { type: "string", pattern: "[,;/]" }];
    case "date":
      return [{ type: "string", pattern: "^\\d{4}-\\d{2}-\\d{2}$" }];
    case "text":
      return [{ type: ["string", "number"] }];
    default:
      return [
        { type, minimum: range?.[0], maximum: range?.[1] },
        { type: "string", pattern: scale ? "\\d" : WITH_UNIT },
        ...named,
      ];
  }
}

const inputsOf = ({ inputs }: Kind): Record<string, Schema> =>
  Object.fromEntries(
    [...inputs].map(([name, input]) => [name, { description: hover(input), anyOf: [...forms(input), BLANK] }]),
  );

function listOf(kind: Kind): Schema {
  const id = { description: "The member's name in the results.", type: ["string", "number"] };
  return {
    description: `${kind.title}: a list, or the path of a CSV or xlsx file.`,
    type: ["array", "string", "null"],
    items: fields(`One of the ${kind.list}.`, { id, ...REMARKS, ...inputsOf(kind) }, kind.unnamed ? [] : ["id"]),
  };
}

function shipSchema({ root, lists }: Vocabulary): Schema {
  const own = {
    name: { description: "The name in reports.", type: ["string", "number", "null"] },
    [HULL_FORM]: {
      description: "The path of a mesh or a table of offsets; or that under file, with how to read it.",
      type: ["string", "object", "null"],
      properties: {
        file: { type: "string" },
        ...Object.fromEntries(Object.entries(SETTINGS).map(([name, { title }]) => [name, { description: title }])),
      },
      additionalProperties: false,
    },
    rules: {
      description: "The rulebook or rulebooks to use when --rules is left out, written as for --rules.",
      type: ["string", "array", "null"],
      items: { type: "string" },
    },
    defaults: {
      description: "By list, the inputs that its members have unless they give their own.",
      type: ["object", "null"],
      additionalProperties: { type: ["object", "null"] },
    },
    ...REMARKS,
    encoding: { description: "The code page of this file and its CSV sheets, if not Unicode.", type: "string" },
    early_adoption: {
      description: "The ids of amendments that the ship adopts before they apply to it.",
      type: ["array", "string", "null"],
      items: { type: "string" },
    },
    acknowledged: {
      description:
        "Contradictions that are meant: for each input check, or each of its members, a reason and the values.",
      type: ["object", "null"],
      additionalProperties: { type: ["string", "object"], additionalProperties: { type: ["string", "object"] } },
    },
    obligations: {
      description: "The state of each manual check, by its name.",
      type: ["object", "null"],
      additionalProperties: { enum: ["met", "not met", "open", true, false, null] },
    },
  };
  const members = Object.fromEntries([...lists].map(([name, kind]) => [name, listOf(kind)]));
  return { ...file(root.title, { ...own, ...inputsOf(root), ...members }), required: [] };
}

/** By name: each is published as schemas/NAME.schema.json. */
export const editorSchemas = (vocabulary: Vocabulary): Record<string, Schema> => ({
  ...SCHEMAS,
  copy: COPY_SCHEMA,
  coverage: COVERAGE_SCHEMA,
  design: DESIGN_SCHEMA,
  figures: FIGURES_SCHEMA,
  publication: PUBLICATION_SCHEMA,
  published: LOCK_SCHEMA,
  ship: shipSchema(vocabulary),
  spaces: SPACES_SCHEMA,
});
