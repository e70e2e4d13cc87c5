// What each worker thread of the API does: it reads one request, runs the operation, and encodes the reply.
import { move, transferableSymbol, valueSymbol } from "piscina";
import { IceRulesError } from "../../../engine/common/index.ts";
import type { RuleData } from "../../../engine/interpreter/index.ts";
import { VERSION } from "../../files/disk/package.ts";
import { openRuleData, readRuleFiles } from "../../files/disk/rules.ts";
import type { Endpoint } from "./endpoint.ts";
import { ENDPOINTS } from "./endpoints.ts";
import { readRequest } from "./read.ts";
import { fault, type Reply, refusal, reply } from "./reply.ts";

export interface Task {
  /** The name of an endpoint that exists. */
  name: string;
  /** The part of the address after the question mark. */
  search: string;
  body: Uint8Array;
  /** The editor's own rule data, as given to `serve --data`. */
  folder?: string;
}

const STATUSES = { usage: 400, ship: 400, "not-held": 422, rules: 500 } as const;

let latest: { texts: string; data: RuleData } | undefined;

/** An editor's folder is compiled again once one of its files has changed. */
function currentRules(folder?: string): RuleData {
  const texts = folder === undefined ? "" : JSON.stringify(readRuleFiles(folder).files);
  if (latest?.texts !== texts) latest = { texts, data: openRuleData(folder, { unshared: true }) };
  return latest.data;
}

async function replyTo({ name, search, body, folder }: Task): Promise<Reply> {
  try {
    const endpoint = ENDPOINTS.get(name) as Endpoint;
    const { request, locate } = readRequest(endpoint, new URLSearchParams(search), body);
    return reply(200, await endpoint.answer(request, { data: currentRules(folder), version: VERSION }, locate));
  } catch (error) {
    return error instanceof IceRulesError ? refusal(STATUSES[error.kind], error) : fault(error);
  }
}

/** Takes a request, and returns its reply in the form that lets the pool move the bytes to the main thread. */
export async function work(task: Task): Promise<unknown> {
  const answer = await replyTo(task);
  return move({ [valueSymbol]: answer, [transferableSymbol]: answer.body.map(({ buffer }) => buffer) });
}
