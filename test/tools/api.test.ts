import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { Ajv2020 } from "ajv/dist/2020.js";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { serve } from "../../tools/frontends/serve/server.ts";
import { cli, example, scratch } from "../support.ts";

const { url, server } = await serve(new Map(), undefined, { threads: 1 }, 0);
afterAll(() => void server.close());

const description = await (await fetch(`${url}api/openapi.json`)).json();
const ajv = new Ajv2020({ strict: false }).addSchema(description, "api");

/** Every reply is held to what the description says of its operation, method and status. */
async function call(path, body, { base = url, headers = {} } = {}) {
  const method = body === undefined ? "get" : "post";
  const sent = request(`${base}api/${path}`, { method, headers, agent: false });
  const [response] = await once(sent.end(typeof body === "object" ? JSON.stringify(body) : body), "response");
  const text = Buffer.concat(await response.toArray()).toString();
  const [status, type] = [response.statusCode, response.headers["content-type"].split(";")[0]];
  const content = type === "application/json" ? JSON.parse(text) : text;
  const steps = ["paths", `/api/${path.split("?")[0]}`, method, "responses", status, "content", type, "schema"];
  const fits = ajv.getSchema(`api#/${steps.map((step) => String(step).replaceAll("/", "~1")).join("/")}`);
  expect(fits(content), JSON.stringify(fits.errors)).toBe(true);
  return { status, body: content };
}

const FORCE = "query?name=nonbow_force&rules=bv@2026-01-01&polar_class=PC5";
const force = (displacement) => 4.33 * 3.1 * displacement ** 0.64;
const baltic = example("baltic-ship.yaml");

test("a GET gives the JSON of the command", async () => {
  const words = ["query", "nonbow_force", "polar_class=PC5", "displacement=20 kt", "--rules", "bv@2026-01-01"];
  const { stdout } = cli([...words, "--explain", "--format", "json"]);
  expect((await call(`${FORCE}&displacement=20+kt&explain=true`)).body).toEqual(JSON.parse(stdout));
});

test("a bare value is the number alone, and a status is never one", async () => {
  expect(Number((await call(`${FORCE}&displacement=13687&format=value`)).body)).toBeCloseTo(force(13687), 9);
  expect((await call(`${FORCE}&format=value`)).body).toBe("missing-input: needs displacement");
  const old = await call("query?name=nonbow_force&rules=bv@2020-01-01&polar_class=PC5&displacement=13687&format=value");
  expect(old.body).toMatch(/^not-held: /);
  const thickness = { name: "required_thickness", rules: "fsicr", ship: baltic, format: "value" };
  expect((await call("query", thickness)).status).toBe(400);
  // Formulas 4.1 to 4.4 and 4.6 for the midbody of class IA, with longitudinals 0.4 m apart, give 17.054 mm.
  const k = Math.sqrt(15200 * 5400) / 1000;
  const pressure = ((8 * k + 214) / 1000) * 0.85 * Math.sqrt(0.6 / (1.7 * 0.4)) * 5.6;
  const required = 667 * 0.4 * Math.sqrt(pressure / ((0.6 + 0.4 / (0.3 / 0.4)) * 355)) + 2;
  expect(Number((await call("query", { ...thickness, subject: "P-mid" })).body)).toBeCloseTo(required, 9);
  expect((await call("query", { ...thickness, name: "shell_thickness", subject: "P-mid" })).body).toBe("pass");
});

test("a batch shares the fields beside it, and a bad query is named by its place", async () => {
  const shared = { name: "nonbow_force", rules: "bv@2026-01-01", given: { polar_class: "PC5" } };
  const queries = [12000, 20000].map((displacement) => ({ given: { displacement } }));
  const { results } = (await call("query", { ...shared, queries })).body;
  expect(results.map(({ values }) => values[0].value)).toEqual(
    [12000, 20000].map((each) => expect.closeTo(force(each))),
  );
  expect((await call("query", [shared])).body.results[0].verdict).toBe("incomplete");
  const bad = await call("query", { ...shared, queries: [...queries, { given: { displacement: -1 } }] });
  expect(bad).toMatchObject({ status: 400, body: { problems: [{ path: ["queries", 2, "displacement"] }] } });
});

test("each operation answers", async () => {
  expect((await call("check", { rules: "fsicr", ship: baltic, whole_ship: true })).body.verdict).toBe("pass");
  expect((await call("size", { rules: "fsicr", ship: baltic })).body.members.length).toBeGreaterThan(5);
  const ships = [example("icebreaker.yaml"), { polar_class: "PC9" }];
  const { body } = await call("diff", { before: "classnk@2017-06-30", after: "classnk@2017-07-01", ships });
  expect(body.impact).toContainEqual(expect.objectContaining({ name: "area_factor", before: 0.6, after: 0.8 }));
  expect(body.refused).toHaveLength(1);
  expect((await call("show?rules=bv&clause=nonbow_force")).body.clauses[0].clause).toBe("Sec 2, 4.4.1");
  expect((await call("editions")).body.rulebooks.map(({ rulebook }) => rulebook)).toContain("rs");
  expect((await call("show?rules=bv@2020-01-01")).status).toBe(422);
});

test("highest and sweep answer, by POST and by GET", async () => {
  expect((await call("highest", { rules: "fsicr", ship: baltic })).body.highest).toBe("IA");
  const sweep = "sweep?name=nonbow_force&rules=bv@2026-01-01&over=displacement=12000,20000";
  const forces = [12000, 20000].map((each) => expect.closeTo(force(each)));
  expect((await call(`${sweep}&polar_class=PC5`)).body.points.map(({ value }) => value)).toEqual(forces);
  const { over, points } = (await call(`${sweep}&over=polar_class=PC5,PC6`)).body;
  expect([over.map(({ name }) => name), points.length]).toEqual([["displacement", "polar_class"], 4]);
});

test("size takes a catalogue as rows or as a standard series, and never as a file", async () => {
  const sized = async (catalogue) => call("size", { rules: "fsicr", ship: baltic, catalogue });
  const chosen = ({ body }) => [...new Set(body.members.flatMap((member) => member.catalogue_id ?? []))];
  expect(chosen(await sized([{ id: "only", profile: "FB 400x40" }]))).toEqual(["only"]);
  expect(chosen(await sized("bulb-flats"))[0]).toMatch(/^HP/);
  expect(await sized("examples/sheets/plates.csv")).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining("no file can be read here") },
  });
});

test("a request that would explain too many results is refused, and one member is still explained", async () => {
  const plate = baltic.plates.find(({ id }) => id === "P-mid");
  const plates = Array.from({ length: 700 }, (_, n) => ({ ...plate, id: `P${n}` }));
  const ship = { ...Object.fromEntries(Object.entries(baltic).filter(([, each]) => !Array.isArray(each))), plates };
  const shared = { name: "required_thickness", rules: "fsicr", ship, explain: true };
  expect(await call("query", { ...shared, queries: [{}, {}, {}, {}] })).toMatchObject({
    status: 400,
    body: { problems: [{ code: "too-large", path: ["queries", 2], message: expect.stringContaining("2100 results") }] },
  });
  const { body } = await call("query", { ...shared, queries: [{ subject: "P7" }, { explain: false }] });
  expect(body.results.map(({ values, explanations }) => [values.length, explanations?.length])).toEqual([
    [1, 1],
    [700, undefined],
  ]);
});

test.each([
  ["openapi.json", "POST", "GET, HEAD"],
  ["openapi.json", "DELETE", "GET, HEAD"],
  ["query", "PUT", "GET, HEAD, POST"],
  ["highest", "GET", "POST"],
])("%s refuses %s, and names the methods that it takes", async (name, method, allowed) => {
  const { status, headers } = await fetch(`${url}api/${name}`, { method });
  expect([status, headers.get("allow")]).toEqual([405, allowed]);
});

test("a ship file may be the body, and its faults have lines", async () => {
  const { status, body } = await call("check?rules=bv", "polar_class: PC5\ndisplacement: -4\n");
  expect([status, body.problems[0]]).toMatchObject([400, { line: 2, path: ["ship", "displacement"] }]);
});

test.each([
  ["check", { rules: "bv", ship: "examples/research-ship.yaml" }],
  ["check", { rules: "bv@2026-01-01", ship: { plates: "examples/sheets/plates.csv" } }],
  ["check", { rules: "bv@2026-01-01", ship: { hull_form: "package.json" } }],
  ["check", { rules: "bv@2026-01-01", ship: {}, data: "." }],
  ["check", '{ "rules": "bv", "rules": "rs", "ship": {} }'],
  ["check", "{ not json"],
  ["check", "7"],
  ["check", ""],
  ["diff", { before: "bv", after: "bv", ships: ["examples/icebreaker.yaml"] }],
  ["query", { rules: "bv" }],
  ["query", { name: "nonbow_force", rules: "bv", queries: Array(1001).fill({}) }],
  [`${FORCE}&ship=examples/research-ship.yaml`, undefined],
  [`${FORCE}&displacement=`, undefined],
  [`${FORCE}&polar_class=PC6`, undefined],
  [`${FORCE}&__proto__=1`, undefined],
  [`${FORCE}&displacement=%`, undefined],
  ["show?rules=../bv", undefined],
])("%s with %j is refused, and the server carries on", async (path, body) => {
  expect((await call(path, body)).status).toBe(400);
  expect((await call(FORCE)).status).toBe(200);
});

test("a foreign Host or Origin, a large body and a wrong method are refused", async () => {
  for (const headers of [{ host: "ships.example" }, { origin: "https://ships.example" }, { origin: "null" }])
    expect((await call(FORCE, undefined, { headers })).status).toBe(403);
  expect((await call(FORCE, undefined, { headers: { origin: url.slice(0, -1) } })).status).toBe(200);
  expect((await call("check", " ".repeat(2 ** 24 + 1))).status).toBe(413);
  expect([(await fetch(`${url}api/check`)).status, (await fetch(`${url}api/constructor`)).status]).toEqual([405, 404]);
});

test("it follows an editor's draft as it is saved", async () => {
  const draft = (value) =>
    `{ format: 1, id: A, title: A, changes: [{ amend: class_factors, row: PC5, column: C_C, old: 3.1, new: ${value}, reason: Why. }] }`;
  const folder = scratch({ "editions/bv/A.yaml": draft(6.2) });
  const own = await serve(new Map(), undefined, { folder, threads: 1 }, 0);
  onTestFinished(() => void own.server.close());
  const path = "query?name=nonbow_force&rules=bv+A&polar_class=PC5&displacement=13687&format=value";
  const ask = () => call(path, undefined, { base: own.url });
  expect(Number((await ask()).body)).toBeCloseTo(2 * force(13687));
  writeFileSync(join(folder, "editions/bv/A.yaml"), draft(9.3));
  expect(Number((await ask()).body)).toBeCloseTo(3 * force(13687));
  writeFileSync(join(folder, "editions/bv/A.yaml"), "format: 1");
  expect((await ask()).status).toBe(500);
});

test.for([
  ["python", "python3", /^\[5958, 4613\]\s*$/],
  ["bash", "bash", /^5957\.8\d*\{.*"verdict":"pass"/s],
])("the manual's %s lines", async ([language, program, printed], { skip }) => {
  const page = readFileSync(join(PACKAGE_ROOT, "docs/api.md"), "utf8").replaceAll("http://127.0.0.1:8527/", url);
  const [, code] = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "ms").exec(page);
  const options = { cwd: PACKAGE_ROOT, env: { ...process.env, no_proxy: "127.0.0.1" } };
  const { stdout } = await promisify(execFile)(program, ["-c", code], options).catch((error) => {
    // CI installs both; a newcomer's machine may lack one.
    if (["ENOENT", 127].includes(error.code) && !process.env.CI) skip();
    throw error;
  });
  expect(stdout).toMatch(printed);
});

test("a notice and a history are given as data", async () => {
  const { body: notice } = await call("notice?rules=classnk&id=2021-1-1&form=circular");
  expect([notice.form, notice.amendment.cover.number]).toEqual(["circular", "Rule No.29"]);
  const { body: history } = await call("history", { rules: "rs", clause: "3.10.4.10.2" });
  expect(history.items[0].steps.map(({ change }) => change.kind)).toEqual(["deleted"]);
  expect((await call("notice?rules=classnk&id=none")).status).toBe(400);
});
