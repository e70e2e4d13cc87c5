// From an address and a body to a request that fits its schema.
import { IceRulesError, isRecord, quoted, usageError } from "../../../engine/common/index.ts";
import { type Locate, parseShip, validate } from "../../../engine/interpreter/index.ts";
import { decode } from "../../files/sheets/decode.ts";
import { type ApiRequest, type Endpoint, parametersOf, takesInputs } from "./endpoint.ts";
import { API_LIMITS } from "./limits.ts";

const BODY = "body";
/** In an address, + stands for a space. These fields never contain a space, so it is turned back into +. */
const EDITIONS = ["rules", "before", "after"];
const TRUTHS = new Map(Object.entries({ true: true, 1: true, false: false, 0: false }));

function fromAddress(endpoint: Endpoint, parameters: URLSearchParams): Record<string, unknown> {
  const schemas = parametersOf(endpoint);
  const own: [string, unknown][] = [];
  const given: [string, string][] = [];
  for (const [name, value] of parameters) {
    const refuse = (message: string): IceRulesError =>
      new IceRulesError("usage", [{ code: "usage", path: [name], message }]);
    const { type, repeats } = schemas.get(name) ?? { repeats: false };
    if (!repeats && parameters.getAll(name).length > 1) throw refuse(`${quoted(name)} is given twice. Keep one.`);
    // An empty cell in a spreadsheet gives an empty value. If that were ignored, a default would be used without the
    // user knowing.
    if (value.trim() === "") throw refuse(`${quoted(name)} has no value. Give one, or leave it out.`);
    if (takesInputs(endpoint) && !schemas.has(name)) given.push([name, value]);
    else if (repeats) own.push([name, parameters.getAll(name)]);
    else if (type === "boolean") own.push([name, TRUTHS.get(value.toLowerCase()) ?? value]);
    else if (type === "array") own.push([name, value.split(",")]);
    else own.push([name, EDITIONS.includes(name) ? value.trim().replaceAll(" ", "+") : value]);
  }
  return Object.fromEntries(given.length > 0 ? [...own, ["given", Object.fromEntries(given)]] : own);
}

function fromJson(text: string): unknown {
  try {
    JSON.parse(text);
  } catch (error) {
    const advice = "Correct it. To send a ship file as it is, put the other fields in the address.";
    throw usageError("json", `The body is not JSON: ${(error as Error).message}. ${advice}`);
  }
  // The reader of ship files refuses a repeated field, where JSON.parse would silently keep the last.
  return parseShip(BODY, /^\s*\[/.test(text) ? `{"queries":${text}}` : text).raw;
}

/**
 * Takes the parameters of an address and the body, and returns the valid request. The body is the whole request as
 * JSON, or a ship file if the address has the other fields. `locate` then finds the lines of that ship file.
 */
export function readRequest(
  endpoint: Endpoint,
  parameters: URLSearchParams,
  body: Uint8Array,
): { request: ApiRequest; locate?: Locate } {
  const text = body.length > 0 ? decode(BODY, body).text : undefined;
  const ship = text !== undefined && parameters.size > 0 ? parseShip(BODY, text) : undefined;
  const request =
    text === undefined || ship
      ? { ...fromAddress(endpoint, parameters), ...(ship && { ship: ship.raw }) }
      : fromJson(text);
  if (!isRecord(request)) throw usageError("bad-value", "The body must be a JSON object. See /api/openapi.json.");
  for (const name of ["queries", "ships"]) {
    const batch = request[name];
    if (!Array.isArray(batch) || batch.length <= API_LIMITS.batch) continue;
    const message = `${name} has ${batch.length} entries, and the limit is ${API_LIMITS.batch}. Send them in parts.`;
    throw new IceRulesError("usage", [{ code: "too-large", path: [name], message }]);
  }
  const violations = validate(endpoint.request, request, "the request");
  if (violations.length > 0) throw new IceRulesError("usage", violations.slice(0, 100));
  return { request, locate: ship?.locate };
}
