// The limits of the API's worker threads. No test measures time: each relies on the order in which replies come.
import { expect, onTestFinished, test } from "vitest";
import { POOL_LIMITS } from "../../tools/frontends/api/limits.ts";
import { Pool } from "../../tools/frontends/api/pool.ts";
import { serve } from "../../tools/frontends/serve/server.ts";
import { example } from "../support.ts";

const SIMPLE = "name=nonbow_force&rules=bv@2026-01-01&polar_class=PC5&displacement=13687&format=value";
const FORCE = expect.closeTo(4.33 * 3.1 * 13687 ** 0.64);

/** The example ship with this many different plates. */
function shipWith(count) {
  const ship = example("research-ship.yaml");
  const added = Array.from({ length: count }, (_, n) => ({ ...ship.plates[0], id: `X${n}`, span: 1.5 + n / 1e5 }));
  return { ...ship, plates: [...ship.plates, ...added] };
}

/** A comparison of a large fleet, which takes far longer than any query. No test waits for its end. */
const LONG = JSON.stringify({
  before: "classnk@2017-06-30",
  after: "bv@2026-01-01",
  ships: Array(400).fill(shipWith(0)),
});

const task = (name, search, body = "") => ({ name, search, body: Buffer.from(body) });
const textOf = ({ body }) => Buffer.concat(body).toString();
const never = () => new AbortController().signal;

function poolWith(limits) {
  const pool = new Pool({ ...POOL_LIMITS, threads: 1, ...limits });
  onTestFinished(() => pool.close());
  return pool;
}

test("a simple query is answered while a long request runs, and a full queue refuses the next", async () => {
  const pool = poolWith({ threads: 2, waiting: 0 });
  let isLongDone = false;
  pool.run(task("diff", "", LONG), never()).then(() => (isLongDone = true));
  const simple = pool.run(task("query", SIMPLE), never());
  expect(await pool.run(task("query", SIMPLE), never())).toMatchObject({
    status: 503,
    headers: { "Retry-After": "1" },
  });
  expect([Number(textOf(await simple)), isLongDone]).toEqual([FORCE, false]);
});

test("the bodies that wait are bounded too", async () => {
  expect((await poolWith({ bytes: 10 }).run(task("query", "", " ".repeat(11)), never())).status).toBe(503);
});

test("work stops when its client goes, and the only thread is free for the next request", async () => {
  const { url, server } = await serve(new Map(), undefined, { threads: 1, waiting: 0 }, 0);
  onTestFinished(() => void server.close());
  const simple = () => fetch(`${url}api/query?${SIMPLE}`);
  const client = new AbortController();
  const sendLong = async () => {
    const send = () => fetch(`${url}api/diff`, { method: "POST", body: LONG, signal: client.signal });
    let { status } = await send();
    while (status === 503) ({ status } = await send());
    return status;
  };
  const long = sendLong().catch(() => "abandoned");
  await expect.poll(async () => (await simple()).status, { timeout: 60_000, interval: 300 }).toBe(503);
  client.abort();
  expect(await long).toBe("abandoned");
  // The server may see a query before it sees that the client has gone.
  let reply = await simple();
  for (let tries = 0; reply.status === 503 && tries < 20; tries += 1) reply = await simple();
  const text = await reply.text();
  expect(Number(text), text).toEqual(FORCE);
});

test("a request past the time limit is stopped, with advice", async () => {
  const reply = await poolWith({ seconds: 0.05 }).run(task("diff", "", LONG), never());
  expect([reply.status, textOf(reply)]).toEqual([504, expect.stringContaining("--time-limit")]);
});

test("a thread that runs out of memory costs one request", async () => {
  const pool = poolWith({ megabytes: 64 });
  const large = JSON.stringify({ rules: "bv", ship: shipWith(30_000) });
  const [first, second] = await Promise.all([
    pool.run(task("check", "", large), never()),
    pool.run(task("query", SIMPLE), never()),
  ]);
  expect([first.status, textOf(first)]).toEqual([413, expect.stringContaining("more than 64 MB of memory")]);
  expect(Number(textOf(second))).toEqual(FORCE);
});
