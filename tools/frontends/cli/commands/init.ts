import { existsSync, rmSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Command } from "commander";
import { usageError } from "../../../../engine/common/index.ts";
import { starter } from "../../../documents/sheets/starter.ts";
import { writeWhole } from "../../../files/disk/disk.ts";
import { SAMPLE } from "../../../files/sheets/ship.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, withData, withExamples, withRules } from "../options.ts";

interface Options extends RulesOptions {
  force?: boolean;
}

export function register(command: Command): void {
  withData(withRules(command.argument("[ship]", "the ship file to write; the workbook takes its name", "ship.yaml")));
  command.option("--force", "replace the files if they exist");
  withExamples(command, "init ship.yaml --rules bv", "init old-ship.yaml --rules classnk@2018-01-01");
  command.action(async (file: string, options: Options) => {
    if (!/[^/\\]\.ya?ml$/i.test(file))
      throw usageError("usage", `A starter is YAML, so its name must end in .yaml, as in: icerules init ship.yaml`);
    const book = file.replace(/\w+$/, "xlsx");
    const { text, workbook } = await starter(dataFor(options), options, {
      ship: basename(file),
      workbook: basename(book),
    });
    const targets = workbook ? [file, book] : [file];
    const existing = targets.filter((each) => existsSync(each));
    const folder = existing.find((each) => statSync(each).isDirectory());
    if (folder) throw usageError("file", `${folder} is a folder. Choose another name.`);
    if (existing.length > 0 && !options.force) {
      const found = `${existing.join(" and ")} already ${existing.length > 1 ? "exist" : "exists"}`;
      throw usageError("file", `${found}, so nothing was written. Choose another name, or add --force to replace.`);
    }
    if (workbook) writeWhole(book, workbook);
    try {
      writeWhole(file, text);
    } catch (error) {
      if (workbook && !existing.includes(book)) rmSync(book);
      throw error;
    }
    process.stderr.write(
      `Wrote ${targets.join(" and ")}. What is marked ${SAMPLE} is not your ship: replace it, then run\n` +
        `  icerules check ${/\s/.test(file) ? `"${file}"` : file} --rules ${options.rules}\n`,
    );
  });
}
