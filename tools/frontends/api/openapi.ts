import { VERSION } from "../../files/disk/package.ts";
import { REPLIES, refer, SCHEMAS } from "./replies.ts";
import { API_LIMITS, fieldsOf, isParameter, needsShip, type Operation, REQUESTS } from "./requests.ts";

const REFUSALS = {
  400: "Bad input.",
  403: "A foreign Host or Origin.",
  413: `The body is over ${API_LIMITS.bodyBytes} bytes.`,
  422: "The edition is not held.",
  500: "The rule data is unsound.",
};

const INPUTS = {
  name: "inputs",
  in: "query",
  description: "Every other parameter is an input, such as spacing=400 mm.",
  style: "form",
  explode: true,
  schema: { type: "object", additionalProperties: { type: "string" } },
};

function pathOf(operation: Operation): object {
  const { description: summary, required } = REQUESTS[operation];
  const isQuery = operation === "query";
  const answer = {
    description: "The answer. A failing or incomplete ship is one too.",
    content: {
      "application/json": { schema: REPLIES[operation] },
      ...(isQuery && { "text/plain": { schema: { type: "string" } } }),
    },
  };
  const refusals = Object.entries(REFUSALS).map(([status, description]) => [
    status,
    { description, content: { "application/json": { schema: refer("Refusal") } } },
  ]);
  const method = (name: string, needed: readonly string[]): object => ({
    operationId: `${name}_${operation}`,
    summary,
    parameters: [
      ...Object.entries(fieldsOf(operation))
        .filter(([, schema]) => isParameter(schema))
        .map(([field, schema]) => ({
          name: field,
          in: "query",
          required: needed.includes(field),
          explode: false,
          schema,
        })),
      ...(isQuery ? [INPUTS] : []),
    ],
    responses: { 200: answer, ...Object.fromEntries(refusals) },
  });
  const requestBody = {
    description: "The whole request as JSON; or a ship file, where the address has the other fields.",
    content: {
      "application/json": { schema: REQUESTS[operation] },
      "application/yaml": { schema: { type: "object" } },
    },
  };
  return {
    ...(!needsShip(operation) && { get: method("get", isQuery ? ["name", "rules"] : (required as string[])) }),
    post: { ...method("post", []), requestBody },
  };
}

export const openApi = (): object => ({
  openapi: "3.1.0",
  info: { title: "icerules", version: VERSION, description: "No society's product. The published rules prevail." },
  paths: Object.fromEntries((Object.keys(REQUESTS) as Operation[]).map((each) => [`/api/${each}`, pathOf(each)])),
  components: { schemas: SCHEMAS },
});
