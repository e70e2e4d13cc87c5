// A reply as it is sent. Its body is bytes, so that a worker thread can hand it over without a copy.
import { type IceRulesError, usageError } from "../../../engine/common/index.ts";
import { API_LIMITS, inMegabytes } from "./limits.ts";

export interface Reply {
  status: number;
  type: "application/json" | "text/plain";
  body: Uint8Array<ArrayBuffer>[];
  headers?: Record<string, string>;
}

const PIECE_LENGTH = 2 ** 18;

/** The JSON of an object in small parts. One string for a large result could use up the thread's memory at once. */
function* jsonParts(value: object): Generator<string> {
  const fields = Object.entries(value).filter(([, content]) => content !== undefined);
  yield "{";
  for (const [index, [name, content]] of fields.entries()) {
    yield `${index > 0 ? "," : ""}${JSON.stringify(name)}:${Array.isArray(content) ? "[" : JSON.stringify(content)}`;
    if (!Array.isArray(content)) continue;
    for (const [position, row] of content.entries()) yield `${position > 0 ? "," : ""}${JSON.stringify(row ?? null)}`;
    yield "]";
  }
  yield "}";
}

function encoded(parts: Iterable<string>): Reply["body"] {
  const encoder = new TextEncoder();
  const body: Reply["body"] = [];
  let [pending, bytes] = ["", 0];
  for (const part of parts) {
    pending += part;
    if (pending.length < PIECE_LENGTH) continue;
    const piece = encoder.encode(pending);
    body.push(piece);
    [pending, bytes] = ["", bytes + piece.length];
    if (bytes > API_LIMITS.replyBytes) {
      const most = inMegabytes(API_LIMITS.replyBytes);
      throw usageError("too-large", `The reply would be over ${most}. Send the members, ships or queries in parts.`);
    }
  }
  return [...body, encoder.encode(pending)];
}

/** Returns a reply with this status. Text is sent as it is, and an object as JSON. It throws if that is too large. */
export const reply = (status: number, content: object | string, headers?: Reply["headers"]): Reply =>
  typeof content === "string"
    ? { status, headers, type: "text/plain", body: encoded([content]) }
    : { status, headers, type: "application/json", body: encoded(jsonParts(content)) };

/** Returns the reply that gives the problems of an error. */
export const refusal = (status: number, { message, problems }: IceRulesError, headers?: Reply["headers"]): Reply =>
  reply(status, { error: message, problems }, headers);

/** Returns the reply to an error that is a fault in the program. */
export const fault = (error: unknown): Reply =>
  refusal(500, usageError("fault", `icerules has a fault of its own, and gives no result: ${error}`));
