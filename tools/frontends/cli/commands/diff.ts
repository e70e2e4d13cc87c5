import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import { IceRulesError, usageError } from "../../../../engine/common/index.ts";
import { type DiffReport, diff } from "../../../comparison/index.ts";
import { changeDocument } from "../../../documents/diff/document.ts";
import { MOST_ROWS } from "../../../documents/diff/effects.ts";
import { fileError } from "../../../files/disk/disk.ts";
import { readShipFile } from "../../../files/disk/ship.ts";
import { dataFor } from "../data.ts";
import { DOCUMENT_FORMATS, written } from "../document.ts";
import { type CommonOptions, RULES_HELP, withAsOf, withExamples, withOutput } from "../options.ts";
import { EXIT, emit, json } from "../output.ts";

interface Options extends CommonOptions {
  ship?: string[];
  asOf?: string;
  all?: boolean;
  consequences?: boolean;
}

/** A file itself, or the ship files directly in a folder. */
function shipFilesAt(path: string): string[] {
  let names: string[];
  try {
    if (!statSync(path).isDirectory()) return [path];
    names = readdirSync(path).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name));
  } catch (error) {
    throw fileError(path, "read", error);
  }
  if (names.length === 0)
    throw usageError("file", `The folder ${path} holds no ship file. Their names end in .yaml, .yml or .json.`);
  return names.sort().map((name) => join(path, name));
}

async function compare(a: string, b: string, options: Options): Promise<DiffReport> {
  const data = dataFor(options);
  const files = [...new Map((options.ship ?? []).flatMap(shipFilesAt).map((file) => [resolve(file), file])).values()];
  const ships = files.map((file) => ({ label: file, read: () => readShipFile(data.vocabulary, file) }));
  const progress = (text: string): void => {
    if ((files.length > 1 || options.consequences) && process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text}`);
  };
  try {
    const onProgress = (done: number, all?: number): void =>
      progress(all ? `Tried ${done} of ${all} invented ships` : `Compared ${done} of ${files.length} ships`);
    const most = options.all || options.format === "json" || files.length < 2 ? undefined : MOST_ROWS;
    return await diff(data, a, b, { ships, most, asOf: options.asOf, consequences: options.consequences, onProgress });
  } finally {
    progress("");
  }
}

export function register(command: Command): void {
  command
    .argument("<before>", `${RULES_HELP}; add +DRAFT to try a draft`)
    .argument("<after>", "another edition, or another rulebook")
    .option("-s, --ship <path...>", "ship files, or folders of them, to show the effect on")
    .option("--consequences", "assess which ships the changes touch, and by how much; needs no ship")
    .option("--all", "list every effect on a fleet and every consequence, and not only the largest");
  withOutput(withAsOf(command), ["text", ...DOCUMENT_FORMATS, "json"]);
  withExamples(
    command,
    "diff rs@2019-07-23 rs@2019-07-24 --output changes.docx",
    "diff classnk@2017-06-30 classnk@2017-07-01 --ship ship.yaml",
    "diff classnk@2017-06-30 classnk@2017-07-01 --consequences --output assessment.html",
    "diff classnk classnk@2021-07-01 --ship fleet/",
    "diff classnk bv@2026-01-01 --ship ship.yaml",
  );
  command.action(async (a: string, b: string, options: Options) => {
    const report = await compare(a, b, options);
    emit(options, options.format === "json" ? json(report) : await written(changeDocument(report, options), options));
    if (report.ships.some(({ before, after }) => before.not_held || after.not_held)) process.exitCode = EXIT.incomplete;
    if (report.refused.length === 0) return;
    const problems = report.refused.flatMap((refusal) => refusal.problems);
    const left = `The report leaves out ${report.refused.length} of ${report.refused.length + report.ships.length} ships:`;
    throw new IceRulesError("ship", [{ code: "refused", message: left }, ...problems]);
  });
}
