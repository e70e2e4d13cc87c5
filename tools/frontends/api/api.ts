// The HTTP side of the API: routes, the limit on a body, and the status of each refusal.
import type { IncomingMessage } from "node:http";
import { IceRulesError, usageError } from "../../../engine/common/index.ts";
import type { RuleData } from "../../../engine/interpreter/index.ts";
import { VERSION } from "../../files/disk/package.ts";
import { needsShip } from "./endpoint.ts";
import { ENDPOINTS } from "./endpoints.ts";
import { API_LIMITS } from "./limits.ts";
import { openApi } from "./openapi.ts";
import { readRequest } from "./read.ts";

export const API_ROOT = "/api/";

export interface Reply {
  status: number;
  /** Text is sent as it is, and anything else as JSON. */
  body: object | string;
  headers?: Record<string, string>;
}

const STATUSES = { usage: 400, ship: 400, "not-held": 422, rules: 500 } as const;

export const refusal = (status: number, { message, problems }: IceRulesError): Reply => ({
  status,
  body: { error: message, problems },
});

/** The body, unless it is too large. The excess is read and dropped, so that the sender gets to see the refusal. */
async function bodyOf(request: IncomingMessage): Promise<Uint8Array | undefined> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length <= API_LIMITS.bodyBytes) chunks.push(chunk);
  }
  return length <= API_LIMITS.bodyBytes ? Buffer.concat(chunks) : undefined;
}

export async function answerApi(request: IncomingMessage, rules: () => RuleData): Promise<Reply> {
  const [, name = "", search] = /^([^?]*)\??(.*)$/s.exec(request.url?.slice(API_ROOT.length) ?? "") ?? [];
  if (name === "openapi.json") return { status: 200, body: openApi() };
  const endpoint = ENDPOINTS.get(name);
  if (!endpoint) {
    const known = [...ENDPOINTS.keys(), "openapi.json"].join(", ");
    return refusal(404, usageError("unknown-name", `There is no such operation. Under ${API_ROOT} are: ${known}.`));
  }
  const methods = needsShip(endpoint) ? ["POST"] : ["GET", "HEAD", "POST"];
  if (!methods.includes(request.method ?? "")) {
    const error = usageError("usage", `${name} takes ${methods.join(", ")}. A ship comes in the body of a POST.`);
    return { ...refusal(405, error), headers: { Allow: methods.join(", ") } };
  }
  try {
    const body = await bodyOf(request);
    if (!body) {
      const most = `${API_LIMITS.bodyBytes / 2 ** 20} MB`;
      return refusal(413, usageError("too-large", `The body is over ${most}. Send the members or queries in parts.`));
    }
    const { request: asked, locate } = readRequest(endpoint, new URLSearchParams(search), body);
    return { status: 200, body: await endpoint.answer(asked, { data: rules(), version: VERSION }, locate) };
  } catch (error) {
    if (error instanceof IceRulesError) return refusal(STATUSES[error.kind], error);
    return refusal(500, usageError("fault", `icerules has a fault of its own, and gives no result: ${error}`));
  }
}
