// How long a client of the API waits: for a simple query beside a long request, and for the refusal of too much work.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { finished } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { longShip } from "./long-ship.ts";
import { atMost, faster, IS_TRIAL, lacking, type Measure, pair, scaled } from "./measure.ts";
import { CLI } from "./process.ts";
import { buildRelease, LAST_RELEASE } from "./release.ts";

const QUERY = "api/query?name=nonbow_force&rules=bv@2026-01-01&polar_class=PC5&displacement=13687&format=value";
const MEMBERS = 2000;
/** Long enough for the server to have the whole request for sizing, and short beside the sizing itself. */
const HEAD_START_MS = 100;

/** Returns the milliseconds to the end of the reply, which must have this status. */
async function timeOf(address: string, body?: object, status = 200): Promise<number> {
  const text = body && JSON.stringify(body);
  const start = performance.now();
  // Each request has a new connection, because a server that is busy for long drops the idle ones.
  const sent = request(address, { method: body ? "POST" : "GET", agent: false }).end(text);
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  // A connection that is reset from here on fails this request, and must not end the whole benchmark.
  sent.on("error", (error) => response.destroy(error));
  if (response.statusCode !== status) {
    const reply = Buffer.concat(await response.toArray());
    throw new Error(`${address} gave ${response.statusCode}: ${reply.subarray(0, 500)}`);
  }
  await finished(response.resume());
  return performance.now() - start;
}

/** Starts a new server, and returns the milliseconds of each request. It must answer the explanations with `explainStatus`. */
async function timesWith(cli: string, explainStatus: number): Promise<Record<"size" | "query" | "explain", number>> {
  const ship = longShip(scaled(MEMBERS), true);
  const server = spawn(process.execPath, [cli, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "ignore"],
    env: {},
  });
  try {
    const url = String(await once(server.stdout, "data")).trim();
    await timeOf(url + QUERY);
    const [size, query] = await Promise.all([
      timeOf(`${url}api/size`, { rules: "bv", ship }),
      setTimeout(HEAD_START_MS).then(() => timeOf(url + QUERY)),
    ]);
    const batch = { name: "required_thickness", rules: "bv", ship, explain: true, queries: Array(5).fill({}) };
    return { size, query, explain: await timeOf(`${url}api/query`, batch, explainStatus) };
  } finally {
    server.kill();
  }
}

/** Measures the waits here and in the last release, which is built in `folder`. */
export async function measureApi(folder: string): Promise<Measure[]> {
  const { cli } = buildRelease(LAST_RELEASE, folder);
  // The ship of a trial is too small to be refused.
  const now = await timesWith(CLI, IS_TRIAL ? 200 : 400);
  const before = cli ? await timesWith(cli, 200) : undefined;
  const against = (work: string, key: keyof typeof now, least: number): Measure =>
    before
      ? faster(work, pair(now[key], before[key], "ms"), before[key] / now[key], least)
      : lacking(work, LAST_RELEASE);
  return [
    atMost(
      "A simple API query during a 2,000-member size, against that size",
      pair(now.query, now.size, "ms"),
      now.query / now.size,
      0.25,
    ),
    against(`The same query against commit ${LAST_RELEASE}`, "query", 4),
    against(
      `Refusal of five explain queries on 2,000 members, against the reply of commit ${LAST_RELEASE}`,
      "explain",
      1,
    ),
  ];
}
