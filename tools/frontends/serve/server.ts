// Serves a fixed set of names from memory. No path of a request ever reaches the file system.
import { createHash } from "node:crypto";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { usageError } from "../../../engine/common/index.ts";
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

/** A site elsewhere can point its own name at this address, but the browser then sends that name. */
const isOwnHost = (host = ""): boolean => /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host);

function answer(request: IncomingMessage, response: ServerResponse, page: Page, data: () => SiteData): void {
  const refuse = (status: number, message: string, more = {}): void => {
    response.writeHead(status, { ...HEADERS, ...more, "Content-Type": "text/plain; charset=utf-8" });
    response.end(`${message}\n`);
  };
  const name = (request.url ?? "").replace(/^\/|\?.*/g, "") || "index.html";
  if (!isOwnHost(request.headers.host)) refuse(403, `The workbench answers only to ${ADDRESS} and localhost.`);
  else if (request.method !== "GET" && request.method !== "HEAD")
    refuse(405, "The workbench takes no uploads.", { Allow: "GET, HEAD" });
  else if (name !== DATA_FILE && !page.has(name)) refuse(404, "There is no such page. The workbench is at /.");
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

/** Starts the server. `data` is asked afresh for each request of the rule data. */
export function serve(page: Page, data: () => SiteData, port: number): Promise<{ url: string; server: Server }> {
  const server = createServer((request, response) => answer(request, response, page, data));
  return new Promise((resolve, reject) => {
    server.once("error", (error) => reject(listenError(error, port)));
    server.listen(port, ADDRESS, () =>
      resolve({ url: `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`, server }),
    );
  });
}
