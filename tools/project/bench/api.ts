// How long a simple query waits while the same server sizes a large ship.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import { atMost, faster, inTurns, type Measure, pair } from "./measure.ts";
import { resized } from "./members.ts";
import { CLI, example, type Fields } from "./process.ts";
import { buildRelease } from "./release.ts";

const RELEASE = "dc60063";
const QUERY = "api/query?name=nonbow_force&rules=bv@2026-01-01&polar_class=PC5&displacement=13687&format=value";
const MEMBERS = 2000;
/** Long enough for the server to have the whole request for sizing, and short beside the sizing itself. */
const HEAD_START_MS = 100;

/** The body of a request to size the example ship, with its plates and frames repeated at different sizes and spans. */
function sizeRequest(root: string): string {
  const ship = example("research-ship.yaml", root);
  for (const list of ["plates", "frames"]) {
    const own = ship[list] as Fields[];
    const added = Array.from({ length: MEMBERS / 2 - own.length }, (_, n) =>
      resized({ ...own[n % own.length], id: `${list}-${n}`, span: (150 + (n % 97)) / 100 }, n),
    );
    ship[list] = [...own, ...added];
  }
  return JSON.stringify({ rules: "bv", ship });
}

/** Each request has a new connection, because a server that is busy for long drops the idle ones. */
async function timeOf(address: string, body?: string): Promise<number> {
  const start = performance.now();
  const sent = request(address, { method: body === undefined ? "GET" : "POST", agent: false }).end(body);
  const [response] = (await once(sent, "response")) as [IncomingMessage];
  const reply = Buffer.concat(await response.toArray());
  if (response.statusCode !== 200) throw new Error(`${address} gave ${response.statusCode}: ${reply.subarray(0, 500)}`);
  return performance.now() - start;
}

/** Starts a new server, and returns the milliseconds that a sizing takes and that a query waits meanwhile. */
async function timesWith(cli: string, body: string): Promise<{ size: number; query: number }> {
  const server = spawn(process.execPath, [cli, "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "ignore"],
    env: {},
  });
  try {
    const url = String(await once(server.stdout, "data")).trim();
    await timeOf(url + QUERY);
    const [size, query] = await Promise.all([
      timeOf(`${url}api/size`, body),
      setTimeout(HEAD_START_MS).then(() => timeOf(url + QUERY)),
    ]);
    return { size, query };
  } finally {
    server.kill();
  }
}

/** Measures the wait against the sizing, and against the wait in the last release, which is built in `folder`. */
export async function measureApi(folder: string): Promise<Measure[]> {
  const release = join(folder, `api-${RELEASE}`);
  const isBuilt = buildRelease(RELEASE, "tools/project/build/build.ts", release);
  const body = sizeRequest(isBuilt ? release : PACKAGE_ROOT);
  let latestSize = 0;
  const { query, size, before } = await inTurns(3, {
    async query() {
      const times = await timesWith(CLI, body);
      latestSize = times.size;
      return times.query;
    },
    size: () => latestSize,
    before: async () => (isBuilt ? (await timesWith(join(release, "dist/cli.cjs"), body)).query : Number.NaN),
  });
  return [
    atMost(
      "A simple API query during a 2,000-member size, against that size",
      pair(query, size, "ms"),
      query / size,
      0.25,
    ),
    {
      ...faster(`The same query against commit ${RELEASE}`, pair(query, before, "ms"), before / query, 4),
      ...(!isBuilt && { figures: `git's history lacks ${RELEASE}`, result: "", met: undefined }),
    },
  ];
}
