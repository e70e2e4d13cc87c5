import { existsSync, rmSync, statSync } from "node:fs";
import { basename } from "node:path";
import type { Command } from "commander";
import { usageError } from "../../../../engine/common/index.ts";
import { checkTarget, writeWhole } from "../../../files/disk/write.ts";
import { SAMPLE } from "../../../files/sheets/ship.ts";
import { HULL_FIELDS, type HullOptions } from "../../../operations/hull-request.ts";
import { type Starter, starter } from "../../../operations/starter.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, splitGiven, withData, withExamples, withRules } from "../options.ts";

interface Options extends RulesOptions, HullOptions {
  hull?: string;
  class?: string;
  force?: boolean;
}

const PLAIN = ["rules", "asOf", "data", "force"];

/** Gives `command` the arguments, options and action of `icerules init`. */
export function register(command: Command): void {
  withData(withRules(command.argument("[ship]", "the ship file to write; the workbook takes its name", "ship.yaml")));
  command
    .argument("[inputs...]", "inputs of the ship or its members, as input=value")
    .option("--force", "replace the files if they exist")
    .option("--hull <file>", "write a first design on this hull form, with members in every strengthened area")
    .option("--class <class>", "with --hull, the ice class, such as PC5 or IA")
    .option("--draught <m>", "with --hull, the draught at the upper ice waterline");
  for (const { cli, description } of Object.values(HULL_FIELDS)) command.option(cli, description);
  withExamples(
    command,
    "init ship.yaml --rules bv",
    "init old-ship.yaml --rules classnk@2018-01-01",
    "init ship.yaml --rules bv --hull hull.stl --class PC5 --draught 7.5",
  );
  command.action(async (first: string, others: string[], options: Options) => {
    const { given, rest } = splitGiven([first, ...others]);
    const [file = "ship.yaml", stray] = rest;
    const unused =
      stray ??
      (options.hull === undefined
        ? command.options.find((each) => !PLAIN.includes(each.attributeName()) && each.attributeName() in options)?.long
        : undefined);
    if (unused !== undefined)
      throw usageError(
        "usage",
        stray ? `init takes one file name, and ${stray} is a second.` : `init takes ${unused} only with --hull FILE.`,
      );
    if (!/[^/\\]\.ya?ml$/i.test(file))
      throw usageError("usage", `A starter is YAML, so its name must end in .yaml, as in: icerules init ship.yaml`);
    const book = file.replace(/\w+$/, "xlsx");
    const design =
      options.hull === undefined
        ? undefined
        : await (await import("../first-design.ts")).designOnHull(dataFor(options), file, options.hull, given, options);
    const names = { ship: basename(file), workbook: basename(book) };
    const { text, workbook }: Starter = design ?? (await starter(dataFor(options), options, names, given));
    const targets = workbook ? [file, book] : [file];
    const existing = targets.filter((each) => existsSync(each));
    const folder = existing.find((each) => statSync(each).isDirectory());
    if (folder) throw usageError("file", `${folder} is a folder. Choose another name.`);
    if (existing.length > 0 && !options.force) {
      const found = `${existing.join(" and ")} already ${existing.length > 1 ? "exist" : "exists"}`;
      throw usageError("file", `${found}, so nothing was written. Choose another name, or add --force to replace.`);
    }
    for (const target of targets) checkTarget(target);
    if (workbook) writeWhole(book, workbook);
    try {
      writeWhole(file, text);
    } catch (error) {
      if (workbook && !existing.includes(book)) rmSync(book);
      throw error;
    }
    const named = /\s/.test(file) ? `"${file}"` : file;
    const made = design
      ? `These are marked ${SAMPLE}, and are not your ship's: ${design.samples.join(", ")}. Replace them`
      : `What is marked ${SAMPLE} is not your ship: replace it`;
    const next = design
      ? `size ${named} --rules ${options.rules} --write ${named}`
      : `check ${named} --rules ${options.rules}`;
    process.stderr.write(
      `Wrote ${targets.join(" and ")}. ${design?.samples.length === 0 ? "Look it over" : made}, then run\n  icerules ${next}\n`,
    );
  });
}
