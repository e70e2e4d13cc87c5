import { VERSION } from "../../files/disk/package.ts";
import { apiFields, type Endpoint, needsShip, parametersOf, takesInputs } from "./endpoint.ts";
import { ENDPOINTS } from "./endpoints.ts";
import { API_LIMITS } from "./limits.ts";
import { refer, SCHEMAS } from "./reply-schemas.ts";

const REFUSALS = {
  400: "Bad input.",
  403: "A foreign Host or Origin.",
  405: "The operation does not take this method.",
  413: `The body is over ${API_LIMITS.bodyBytes} bytes, or the work needed more memory than the limit.`,
  422: "The edition is not included.",
  500: "The rule data has an error.",
  503: "Too many requests are waiting. Try again soon.",
  504: "The work took longer than the limit, and was stopped.",
};

const INPUTS = {
  name: "inputs",
  in: "query",
  description: "Every other parameter is an input, such as spacing=400 mm.",
  style: "form",
  explode: true,
  schema: { type: "object", additionalProperties: { type: "string" } },
};

function pathOf(operation: string, endpoint: Endpoint): object {
  const parameters = parametersOf(endpoint);
  const required = apiFields(endpoint.operation).flatMap((field) => (field.required ? field.apiName : []));
  const answer = {
    description: "The answer. A failing or incomplete ship is one too.",
    content: {
      "application/json": { schema: endpoint.reply },
      ...(parameters.has("format") && { "text/plain": { schema: { type: "string" } } }),
    },
  };
  const refusals = Object.entries(REFUSALS).map(([status, description]) => [
    status,
    { description, content: { "application/json": { schema: refer("Refusal") } } },
  ]);
  const method = (name: string, needed: readonly string[]): object => ({
    operationId: `${name}_${operation}`,
    summary: endpoint.request.description,
    parameters: [
      ...[...parameters].map(([field, { repeats, ...schema }]) => ({
        name: field,
        in: "query",
        required: needed.includes(field),
        explode: repeats,
        schema,
      })),
      ...(takesInputs(endpoint) ? [INPUTS] : []),
    ],
    responses: { 200: answer, ...Object.fromEntries(refusals) },
  });
  const requestBody = {
    description: "The whole request as JSON; or a ship file, where the address has the other fields.",
    content: {
      "application/json": { schema: endpoint.request },
      "application/yaml": { schema: { type: "object" } },
    },
  };
  return {
    ...(!needsShip(endpoint) && { get: method("get", required) }),
    post: { ...method("post", []), requestBody },
  };
}

/** Returns the OpenAPI description of every endpoint. */
export const openApi = (): object => ({
  openapi: "3.1.0",
  info: { title: "icerules", version: VERSION, description: "No society's product. The published rules prevail." },
  paths: Object.fromEntries([...ENDPOINTS].map(([name, endpoint]) => [`/api/${name}`, pathOf(name, endpoint)])),
  components: { schemas: SCHEMAS },
});
