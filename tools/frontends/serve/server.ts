// Serves the API, and a fixed set of names from memory. No path of a request ever reaches the file system.
import { createHash } from "node:crypto";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { usageError } from "../../../engine/common/index.ts";
import { API_ROOT, type ApiOptions, createApi } from "../api/api.ts";
import { type Reply, refusal, reply } from "../api/reply.ts";
import { DATA_FILE, POLICY, type SiteData } from "../workbench/site.ts";
import type { Page } from "./site.ts";

const ADDRESS = "127.0.0.1";

const TYPES: Readonly<Record<string, string>> = {
  html: "text/html",
  css: "text/css",
  js: "text/javascript",
  json: "application/json",
};

const HEADERS = {
  "Content-Security-Policy": `${POLICY}; frame-ancestors 'none'`,
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Referrer-Policy": "no-referrer",
  "Cache-Control": "no-cache",
};

/**
 * Another web site can point its own name at this address, or send requests here. The browser then gives that site's
 * name in the Host or Origin header, so such requests can be refused.
 */
const isOwn = ({ headers: { host = "", origin } }: IncomingMessage): boolean =>
  /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host) && (origin === undefined || origin === `http://${host}`);

function send(response: ServerResponse, { status, type, body, headers }: Reply): void {
  const length = body.reduce((sum, piece) => sum + piece.length, 0);
  response.writeHead(status, {
    ...HEADERS,
    ...headers,
    "Content-Type": `${type}; charset=utf-8`,
    "Content-Length": length,
  });
  for (const piece of body) response.write(piece);
  response.end();
}

/** A signal that fires if the client goes away before it has its reply. */
function whenAbandoned(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  response.once("close", () => {
    if (!response.writableEnded) controller.abort();
  });
  return controller.signal;
}

function answerPage(request: IncomingMessage, response: ServerResponse, page: Page, data: () => SiteData): void {
  const refuse = (status: number, message: string, headers = {}): void =>
    send(response, reply(status, `${message}\n`, headers));
  const name = (request.url ?? "").replace(/^\/|\?.*/g, "") || "index.html";
  if (request.method !== "GET" && request.method !== "HEAD")
    refuse(405, "The workbench takes no uploads.", { Allow: "GET, HEAD" });
  else if (name !== DATA_FILE && !page.has(name))
    refuse(404, "There is no such page. The workbench is at /, and the API under /api/.");
  else {
    const body = page.get(name) ?? JSON.stringify(data());
    const tag = `"${createHash("sha256").update(body).digest("base64url")}"`;
    const known = request.headers["if-none-match"] === tag;
    const type = `${TYPES[name.split(".").at(-1) ?? ""]}; charset=utf-8`;
    response.writeHead(known ? 304 : 200, { ...HEADERS, ETag: tag, "Content-Type": type });
    response.end(known ? undefined : body);
  }
}

function listenError({ code, message }: NodeJS.ErrnoException, port: number): Error {
  const causes: Record<string, string> = { EADDRINUSE: "is in use", EACCES: "is not open to this user" };
  const cause = causes[code ?? ""] ?? `cannot be opened (${message})`;
  return usageError("port", `Port ${port} ${cause}. Name another with --port, or take any free one with --port 0.`);
}

/**
 * Starts the server on a port of this computer, and returns its address.
 * `data` is called again for each request of the page's data, so that the page can follow an editor's files.
 */
export function serve(
  page: Page,
  data: () => SiteData,
  apiOptions: ApiOptions,
  port: number,
): Promise<{ url: string; server: Server }> {
  const api = createApi(apiOptions);
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    if (!isOwn(request))
      send(
        response,
        refusal(
          403,
          usageError("foreign", `This answers only to ${ADDRESS} and localhost, and to no other site's page.`),
        ),
      );
    else if (request.url?.startsWith(API_ROOT)) send(response, await api.answer(request, whenAbandoned(response)));
    else answerPage(request, response, page, data);
  };
  // Whatever goes wrong with one request, the server carries on.
  const server = createServer((request, response) => answer(request, response).catch(() => response.destroy()));
  server.once("close", () => void api.close());
  return new Promise((resolve, reject) => {
    server.once("error", (error) => reject(listenError(error, port)));
    server.listen(port, ADDRESS, () =>
      resolve({ url: `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`, server }),
    );
  });
}
