// The operations layer: one definition serves every front end.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { expect, onTestFinished, test, vi } from "vitest";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { endpoint } from "../../tools/frontends/api/endpoint.ts";
import { readRequest } from "../../tools/frontends/api/read.ts";
import { registerOperation } from "../../tools/frontends/cli/operation.ts";
import { openRules } from "../../tools/frontends/library.ts";
import check from "../../tools/operations/check.ts";
import { perform } from "../../tools/operations/operation.ts";
import { data, example, scratch } from "../support.ts";

const context = { data, version: "1" };
const rules = openRules();

test("the manual's example of an operation works as a command and as an endpoint", async () => {
  const page = readFileSync(join(PACKAGE_ROOT, "docs/architecture.md"), "utf8");
  const [, code] = /## Adding an operation.*?```ts\n(.*?)```/s.exec(page);
  const moved = code.replace(/"(\.[^"]+\.ts)"/g, (_, path) =>
    JSON.stringify(join(PACKAGE_ROOT, "tools/operations", path)),
  );
  const ship = example("baltic-ship.yaml");
  // The rules ask for about 17 mm here.
  ship.plates.find(({ id }) => id === "P-mid").thickness = 12;
  const folder = scratch({ "failures.ts": moved, "ship.json": JSON.stringify(ship) });
  const { default: failures } = await import(join(folder, "failures.ts"));

  const served = endpoint(failures);
  const { request } = readRequest(served, new URLSearchParams("rules=fsicr"), Buffer.from(JSON.stringify(ship)));
  expect((await served.answer(request, context)).failures).toContainEqual(
    expect.objectContaining({ subject: "P-mid", name: "shell_thickness" }),
  );

  const messages = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => {
    messages.mockRestore();
    process.exitCode = undefined;
  });
  const command = new Command("failures");
  registerOperation(command, failures);
  await command.parseAsync([join(folder, "ship.json"), "-r", "fsicr", "-o", join(folder, "out.txt")], { from: "user" });
  expect(readFileSync(join(folder, "out.txt"), "utf8")).toMatch(/P-mid +shell_thickness/);
  expect(process.exitCode).toBe(1);
});

test("without files in its context, an operation reads none", async () => {
  await expect(perform(check, { ship: "examples/baltic-ship.yaml", rules: "fsicr" }, context)).rejects.toThrow(
    "No file can be read here",
  );
});

test("a field of the wrong type is named, and one word serves for a list of words", async () => {
  const ship = example("baltic-ship.yaml");
  await expect(rules.check(ship, { rules: "fsicr", only: [7] })).rejects.toMatchObject({
    kind: "usage",
    problems: [{ code: "bad-value", path: ["only"] }],
  });
  expect((await rules.check(ship, { rules: "fsicr", only: "plating", asOf: null })).only).toEqual(["plating"]);
});

test("the library takes a catalogue as rows or as a sheet", async () => {
  const sheet = join(scratch({ "profiles.csv": "id,profile\nonly,FB 400x40\n" }), "profiles.csv");
  for (const catalogue of [sheet, [{ id: "only", profile: "FB 400x40" }]]) {
    const { members } = await rules.size(example("baltic-ship.yaml"), { rules: "fsicr", catalogue });
    expect(new Set(members.flatMap((member) => member.catalogue_id ?? []))).toEqual(new Set(["only"]));
  }
});
