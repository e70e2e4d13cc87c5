import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { serve } from "../../tools/frontends/serve/server.ts";
import { liveData, siteData } from "../../tools/frontends/serve/site.ts";
import { CLI, cli, scratch } from "../support.ts";

const PAGE = new Map([["index.html", Buffer.from("the page")]]);

async function started(data = () => siteData(undefined, false)) {
  const running = await serve(PAGE, data, {}, 0);
  onTestFinished(() => void running.server.close());
  return running;
}

/** Unlike fetch, it sends the path and the Host header as they are given. */
async function send(url, options = {}) {
  const [response] = await once(request(url, { agent: false, ...options }).end(), "response");
  return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join("") };
}

describe("the server", () => {
  test("listens on the loopback address, and sends its policy", async () => {
    const { url, server } = await started();
    expect(server.address().address).toBe("127.0.0.1");
    const { status, headers, body } = await send(url);
    expect([status, body]).toEqual([200, "the page"]);
    expect(headers["content-security-policy"]).toContain("default-src 'none'");
  });

  test.each(["/package.json", "/../package.json", "/%2e%2e/package.json", "/rules/", "//data.json", "/%"])(
    "has nothing at %s",
    async (path) => {
      expect((await send((await started()).url, { path })).status).toBe(404);
    },
  );

  test.each([
    ["localhost:9000", 200],
    ["ships.example", 403],
    ["localhost.ships.example", 403],
    ["127.0.0.1.ships.example:80", 403],
  ])("answers the Host %s with %i", async (host, status) => {
    expect((await send(`${(await started()).url}data.json`, { headers: { host } })).status).toBe(status);
  });

  test("takes no uploads", async () => {
    expect((await send((await started()).url, { method: "POST" })).status).toBe(405);
  });

  test("gives an editor's files as they are now, and outlives their folder", async () => {
    const folder = scratch({
      "rules/vocabulary/ship.yaml": "",
      "rules/mine/a.yaml": "first",
      "rules/mine/private.txt": "private",
      "ship.yaml": "private",
    });
    const url = `${(await started(() => liveData(folder))).url}data.json`;
    const first = await send(url);
    expect(Object.values(JSON.parse(first.body).files)).not.toContain("private");
    const again = () => send(url, { headers: { "if-none-match": first.headers.etag } });
    expect((await again()).status).toBe(304);
    writeFileSync(join(folder, "rules/mine/a.yaml"), "second");
    expect(JSON.parse((await again()).body).files["rules/mine/a.yaml"]).toBe("second");
    rmSync(join(folder, "rules"), { recursive: true });
    expect(JSON.parse((await again()).body).error).toContain("is not a folder that holds");
  });
});

describe("icerules serve", () => {
  test("prints the address of a free port, and serves the workbench there", async () => {
    const child = spawn(CLI[0], [...CLI.slice(1), "serve", "--port", "0"]);
    onTestFinished(() => void child.kill());
    const url = String(await once(child.stdout, "data")).trim();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect((await send(url)).body).toContain("<title>icerules workbench</title>");
  });

  test("says that a port is busy, or is no port", async () => {
    const { port } = (await started()).server.address();
    const busy = cli(["serve", "--port", String(port)]);
    expect([busy.status, busy.stderr]).toEqual([2, expect.stringContaining(`Port ${port} is in use`)]);
    expect(cli(["serve", "--port", "70000"]).stderr).toContain("from 0 to 65535");
  });

  test("exports a site with an editor's data and the examples", () => {
    const folder = scratch({ "rules/vocabulary/mine.yaml": "format: 1\n" });
    const site = join(folder, "new/site");
    expect(cli(["serve", "--export", site, "--data", folder]).status).toBe(0);
    expect(readdirSync(site).sort()).toEqual(["data.json", "index.html", "workbench.css", "workbench.js", "worker.js"]);
    const { files, examples, live } = JSON.parse(readFileSync(join(site, "data.json"), "utf8"));
    expect([files["rules/vocabulary/mine.yaml"], live]).toEqual(["format: 1\n", false]);
    expect(examples["research-ship.yaml"]).toContain("polar_class");
  });

  test("exports neither unsound data, nor over another site", () => {
    const folder = scratch({ "rules/bv/mine.yaml": "format: 1\nclauses: 7\n", "site/index.html": "ours" });
    const site = join(folder, "site");
    expect(cli(["serve", "--export", site, "--data", folder]).stderr).toContain("mine.yaml:2");
    expect(cli(["serve", "--export", site]).stderr).toContain("another site's index.html");
    expect([readdirSync(site), readFileSync(join(site, "index.html"), "utf8")]).toEqual([["index.html"], "ours"]);
  });
});
