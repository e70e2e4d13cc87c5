// The HTTP side of the API: routes, methods, and the limit on a body. The work itself is done by a pool of threads.
import type { IncomingMessage } from "node:http";
import { usageError } from "../../../engine/common/index.ts";
import { needsShip } from "./endpoint.ts";
import { ENDPOINTS } from "./endpoints.ts";
import { API_LIMITS, inMegabytes, POOL_LIMITS, type PoolLimits } from "./limits.ts";
import { openApi } from "./openapi.ts";
import { Pool } from "./pool.ts";
import { type Reply, refusal, reply } from "./reply.ts";

export const API_ROOT = "/api/";
const DESCRIPTION = "openapi.json";

export interface ApiOptions extends Partial<PoolLimits> {
  /** A folder with an editor's own rule data. */
  folder?: string;
}

export interface Api {
  /** Returns the reply to a request under `API_ROOT`. `abandoned` fires when the client has gone. */
  answer(request: IncomingMessage, abandoned: AbortSignal): Promise<Reply>;
  close(): Promise<void>;
}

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

/** The refusal of an unknown address or a wrong method; undefined if both are right. */
function wrongRoute(name: string, method = ""): Reply | undefined {
  const endpoint = ENDPOINTS.get(name);
  if (!endpoint && name !== DESCRIPTION) {
    const known = [...ENDPOINTS.keys(), DESCRIPTION].join(", ");
    return refusal(404, usageError("unknown-name", `There is no such operation. Under ${API_ROOT} are: ${known}.`));
  }
  const isPostOnly = endpoint !== undefined && needsShip(endpoint);
  const methods = [...(isPostOnly ? [] : ["GET", "HEAD"]), ...(endpoint ? ["POST"] : [])];
  if (methods.includes(method)) return undefined;
  const allowed = methods.join(", ");
  const advice = isPostOnly ? "Send the ship in the body of a POST." : `Use one of: ${allowed}.`;
  return refusal(405, usageError("usage", `${name} does not take ${method}. ${advice}`), { Allow: allowed });
}

/** Returns the API for the package's rule data, or for that of `folder`. Limits that are left out have their defaults. */
export function createApi({ folder, ...limits }: ApiOptions = {}): Api {
  const pool = new Pool({ ...POOL_LIMITS, ...limits });
  return {
    async answer(request, abandoned) {
      const [, name = "", search = ""] = /^([^?]*)\??(.*)$/s.exec(request.url?.slice(API_ROOT.length) ?? "") ?? [];
      const wrong = wrongRoute(name, request.method);
      if (wrong) return wrong;
      if (name === DESCRIPTION) return reply(200, openApi());
      const body = await bodyOf(request);
      if (body) return pool.run({ name, search, body, folder }, abandoned);
      const most = inMegabytes(API_LIMITS.bodyBytes);
      return refusal(413, usageError("too-large", `The body is over ${most}. Send the members or queries in parts.`));
    },
    close: () => pool.close(),
  };
}
