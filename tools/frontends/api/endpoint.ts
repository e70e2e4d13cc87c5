// An operation as the HTTP API offers it. The same schema validates each request and describes it in OpenAPI.
import { IceRulesError, type Path, type Problem } from "../../../engine/common/index.ts";
import {
  fields,
  flag,
  type Locate,
  list,
  readShip,
  type Schema,
  type Ship,
  text,
} from "../../../engine/interpreter/index.ts";
import type { Field, FieldType } from "../../operations/fields.ts";
import { type Context, type Operation, perform } from "../../operations/operation.ts";
import { API_LIMITS } from "./limits.ts";

/** A request as the API takes it, with names such as as_of. */
export type ApiRequest = Readonly<Record<string, unknown>>;

export interface Endpoint {
  operation: Operation;
  request: Schema;
  reply: Schema;
  /** `locate` finds the line of a field in a ship file that was sent as the body. Text is sent as it is. */
  answer(request: ApiRequest, context: Context, locate?: Locate): Promise<object | string>;
}

const SHIP: Schema = { description: "The fields of a ship file, with every list written out.", type: "object" };

/** Returns the schema of a list that may be as long as a batch. */
export const batchOf = (description: string, items: Schema): Schema => ({
  ...list(description, items),
  maxItems: API_LIMITS.batch,
});

/** No schema lets a ship be text, and the API passes no files to an operation. So no request can reach a file. */
const SCHEMA_OF: Readonly<Record<FieldType, (description: string) => Schema>> = {
  text,
  flag,
  words: (description) => list(description, text("A word.")),
  texts: (description) => list(description, text("An entry.")),
  inputs: (description) => ({ description, type: "object" }),
  ship: () => SHIP,
  ships: () => batchOf("A fleet.", SHIP),
  rows: (description) => ({ description, type: ["string", "array"], items: { type: "object" } }),
};

const apiName = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Returns the fields of an operation that the API takes: each with its own name, and its name in the API. */
export const apiFields = (operation: Operation): (Field & { name: string; apiName: string })[] =>
  Object.entries(operation.fields)
    .filter(([, { documentOnly }]) => !documentOnly)
    .map(([name, field]) => ({ ...field, name, apiName: apiName(name) }));

/** Returns the schema of each field of an operation, by its name in the API. */
export const fieldSchemas = (operation: Operation): Record<string, Schema> =>
  Object.fromEntries(
    apiFields(operation).map(({ apiName: name, type, description }) => [
      name,
      SCHEMA_OF[type](`${description.charAt(0).toUpperCase()}${description.slice(1)}.`),
    ]),
  );

/** Returns the problems with `path` put before the path of each. */
export const under = (path: Path, problems: readonly Problem[]): Problem[] =>
  problems.map((problem) => ({ ...problem, path: [...path, ...(problem.path ?? [])] }));

/** Reads the ship of a request, if it has one. The path of each problem starts with "ship". */
export function shipIn({ ship }: ApiRequest, { data }: Context, locate?: Locate): Ship | undefined {
  try {
    return ship === undefined ? undefined : readShip(data.vocabulary, ship, locate);
  } catch (error) {
    throw error instanceof IceRulesError ? new IceRulesError(error.kind, under(["ship"], error.problems)) : error;
  }
}

/** Runs an operation on a request that fits its schema, with its ship already read. Returns the result. */
export async function resultOf(
  operation: Operation,
  request: ApiRequest,
  context: Context,
  ship?: Ship,
): Promise<object> {
  const own = Object.fromEntries(apiFields(operation).map((field) => [field.name, request[field.apiName]]));
  return (await perform(operation, { ...own, ship: ship && (() => ship) } as never, context)).result;
}

/** Takes an operation and the schema of its result, and returns the endpoint that answers with that result. */
export function endpoint(operation: Operation, reply: Schema = { type: "object" }): Endpoint {
  const required = apiFields(operation).flatMap((field) => (field.required ? field.apiName : []));
  return {
    operation,
    request: fields(operation.summary, fieldSchemas(operation), required),
    reply,
    answer: async (request, context, locate) => resultOf(operation, request, context, shipIn(request, context, locate)),
  };
}

/** Whether an endpoint needs a ship, which only the body of a POST can bring. */
export const needsShip = ({ request }: Endpoint): boolean => (request.required as string[]).includes("ship");

/** Returns the fields that an address can give, with their schemas. */
export function parametersOf({ operation, request }: Endpoint): Map<string, Schema & { repeats: boolean }> {
  const types = new Map(apiFields(operation).map((field) => [field.apiName, field.type]));
  const schemas = Object.entries(request.properties as Record<string, Schema>).map(
    ([name, schema]) =>
      [name, types.get(name) === "rows" ? text(String(schema.description)) : schema] as [string, Schema],
  );
  return new Map(
    schemas
      .filter(([, { type, items }]) => ((items ?? { type }) as Schema).type !== "object")
      .map(([name, schema]) => [name, { ...schema, repeats: types.get(name) === "texts" }]),
  );
}

/** Whether the other parameters of an address are inputs of the ship, such as spacing=0.4. */
export const takesInputs = ({ operation }: Endpoint): boolean => operation.fields.given?.type === "inputs";
