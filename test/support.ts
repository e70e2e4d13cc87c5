import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { check } from "../engine/answers/check/check.ts";
import { query } from "../engine/answers/query/query.ts";
import { parseShip } from "../engine/interpreter/2-validate/ship/parse.ts";
import { readShip } from "../engine/interpreter/2-validate/ship/read.ts";
import { DISK } from "../tools/files/disk/files.ts";
import { PACKAGE_ROOT } from "../tools/files/disk/package.ts";
import { openRuleData } from "../tools/files/disk/rules.ts";
import { openShip } from "../tools/files/sheets/ship.ts";

/** The rule data of the package. */
export const data = openRuleData();

export const shipOf = (raw) => readShip(data.vocabulary, raw);

/** A ship file on disk, with its sheets and its hull: the ship, its plain data, and the notes for the user. */
export const openShipFile = (vocabulary, file) => openShip(vocabulary, file, DISK.read(file), DISK.beside(file));

export const readShipFile = async (vocabulary, file) => (await openShipFile(vocabulary, file)).ship;

/** An example ship as plain data. */
export const shortExample = (name) => parseShip(name, readFileSync(join(PACKAGE_ROOT, "examples", name), "utf8")).raw;

/** An example ship for a test to change. Where a release wrote every input out, it is that form, whose members stand alone. */
export function example(name) {
  const released = join(PACKAGE_ROOT, "test/fixtures/released/examples", name);
  return existsSync(released) ? parseShip(name, readFileSync(released, "utf8")).raw : shortExample(name);
}

export const checkShip = (raw, rules, options = {}) => check(data, shipOf(raw), { rules, ...options });

export const ask = (name, rules, given, options = {}) => query(data, name, { rules, given, ...options });

export const valueIn = (result, name, subject = "ship") =>
  result.values.find((row) => row.name === name && row.subject === subject)?.value;

export const checkIn = (result, name, subject = "ship") =>
  result.checks.find((row) => row.name === name && row.subject === subject);

/** A folder with these files in it, removed when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "icerules-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

// Outside the checkout, tsx would not find the settings for JSX.
process.env.TSX_TSCONFIG_PATH = join(PACKAGE_ROOT, "tsconfig.json");

/** The program and arguments that start the command line: the build if it is fresh, else the source. */
export const CLI = process.env.ICERULES_BUILD_IS_FRESH
  ? [process.execPath, join(PACKAGE_ROOT, "dist/cli.cjs")]
  : [
      process.execPath,
      "--import",
      join(PACKAGE_ROOT, "node_modules/tsx/dist/loader.mjs"),
      join(PACKAGE_ROOT, "tools/frontends/cli/main.ts"),
    ];

export function cli(args, options = {}) {
  const [program, ...start] = CLI;
  const { status, stdout, stderr } = spawnSync(program, [...start, ...args], {
    cwd: PACKAGE_ROOT,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Makes a script of the manual fail where a command does not give the status that its `# exit N` states. */
export const withStatuses = (code) => code.replace(/ +# exit (\d)$/gm, " && exit 9 || [ $? = $1 ]");
