// The operation `init`, and the writing of its files.
import { existsSync, rmSync, statSync } from "node:fs";
import type { Command } from "commander";
import { usageError } from "../../../../engine/common/index.ts";
import { DISK } from "../../../files/disk/files.ts";
import { VERSION } from "../../../files/disk/package.ts";
import { checkTarget, writeWhole } from "../../../files/disk/write.ts";
import { SAMPLE } from "../../../files/sheets/ship.ts";
import init, { type NewShip } from "../../../operations/init.ts";
import { perform } from "../../../operations/operation.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, splitGiven, withData, withExamples } from "../options.ts";

interface Options extends RulesOptions {
  force?: boolean;
}

/** Writes both files or neither, and returns their paths. */
function writeFiles({ file, text, workbookFile, workbook }: NewShip, force = false): string[] {
  const targets = workbook ? [file, workbookFile] : [file];
  const existing = targets.filter((each) => existsSync(each));
  const folder = existing.find((each) => statSync(each).isDirectory());
  if (folder) throw usageError("file", `${folder} is a folder. Choose another name.`);
  if (existing.length > 0 && !force) {
    const found = `${existing.join(" and ")} already ${existing.length > 1 ? "exist" : "exists"}`;
    throw usageError("file", `${found}, so nothing was written. Choose another name, or add --force to replace.`);
  }
  for (const target of targets) checkTarget(target);
  if (workbook) writeWhole(workbookFile, workbook);
  try {
    writeWhole(file, text);
  } catch (error) {
    if (workbook && !existing.includes(workbookFile)) rmSync(workbookFile);
    throw error;
  }
  return targets;
}

/** Says what to replace in the new ship, and which command comes next. */
function nextStep({ file, samples }: NewShip, rules: string): string {
  const named = /\s/.test(file) ? `"${file}"` : file;
  if (!samples)
    return `What is marked ${SAMPLE} is not your ship: replace it, then run\n  icerules check ${named} --rules ${rules}`;
  const madeUp = `These are marked ${SAMPLE}, and are not your ship's: ${samples.join(", ")}. Replace them`;
  return `${samples.length > 0 ? madeUp : "Look it over"}, then run\n  icerules size ${named} --rules ${rules} --write ${named}`;
}

/** Gives `command` the arguments, options and action of `icerules init`. */
export function register(command: Command): void {
  for (const { cli = "", description, required } of Object.values(init.fields)) {
    if (!cli.startsWith("-")) command.argument(cli, description);
    else if (required) command.requiredOption(cli, description);
    else command.option(cli, description);
  }
  withExamples(withData(command).option("--force", "replace the files if they exist"), ...init.examples);
  command.action(async () => {
    const options = command.opts<Options>();
    const { given, rest } = splitGiven(command.args);
    const [file, second] = rest;
    if (second !== undefined) throw usageError("usage", `init takes one file name, and ${second} is a second.`);
    const context = { data: dataFor(options), version: VERSION, files: DISK };
    const { result } = await perform(init, { ...options, file, given }, context);
    const written = writeFiles(result, options.force);
    process.stderr.write(`Wrote ${written.join(" and ")}. ${nextStep(result, options.rules)}\n`);
  });
}
