// The operation `size`, with the option to write the sized ship to a file.
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { Command } from "commander";
import { isRecord, usageError } from "../../../../engine/common/index.ts";
import type { Fields } from "../../../../engine/interpreter/index.ts";
import { sameFileAmong } from "../../../files/disk/inputs.ts";
import { checkTarget, writeWhole } from "../../../files/disk/write.ts";
import { hullKeyIn } from "../../../files/hull/open.ts";
import { editedShipText, freshShipText } from "../../../files/ship/edit-text.ts";
import size, { type SizeAnswer } from "../../../operations/size.ts";
import { registerOperation } from "../operation.ts";
import { json, tell } from "../output.ts";

interface Options {
  write?: string;
  output?: string;
}

const realPath = (file: string): string => (existsSync(file) ? realpathSync(file) : resolve(file));

function checkTargets({ write, output }: Options): void {
  if (write === undefined) return;
  if (!/\.(ya?ml|json)$/i.test(write))
    throw usageError(
      "usage",
      "--write makes a ship file, so end its name in .yaml or .json. For a table of the sizes, use --output.",
    );
  if (output !== undefined && realPath(write) === realPath(output))
    throw usageError(
      "usage",
      `--output would replace the ship file ${output} with the table of sizes. Name another file.`,
    );
  checkTarget(write);
}

/** The hull's path starts from the ship file's folder, and the sized ship may go to another folder. */
function withHullFrom(raw: Fields, file: string, target: string): Fields {
  const key = hullKeyIn(raw) ?? "";
  const written = raw[key];
  const path = isRecord(written) ? written.file : written;
  if (typeof path !== "string" || isAbsolute(path) || resolve(dirname(file)) === resolve(dirname(target))) return raw;
  const moved = relative(dirname(target), resolve(dirname(file), path)).replaceAll("\\", "/");
  return { ...raw, [key]: isRecord(written) ? { ...written, file: moved } : moved };
}

function shipText(source: string, target: string, sized: Fields): string {
  if (/\.json$/i.test(target)) return [...json(sized)].join("");
  if (/^\s*\{/.test(source)) return freshShipText(sized);
  const kept = editedShipText(source, sized);
  if (kept === undefined)
    tell(`${target}: the layout of the ship file could not be kept, so it is written again without its comments.`);
  return kept ?? freshShipText(sized);
}

function writeSizedShip({ sizedFile, verdict }: SizeAnswer, target?: string): void {
  if (target === undefined || !sizedFile) return;
  const { path, text, raw } = sizedFile();
  writeWhole(target, shipText(text, target, withHullFrom(raw, path, target)), {
    replace: sameFileAmong(target, [path]) !== undefined,
  });
  tell(`Wrote ${target}${verdict === "pass" ? "" : ", but it does not yet pass these checks."}`);
}

/** Gives `command` the arguments, options and action of `icerules size`. */
export function register(command: Command): void {
  command
    .option("--write <file>", "write the sized ship to this YAML or JSON file")
    .hook("preAction", () => checkTargets(command.opts()));
  registerOperation(command, size, (answer) => writeSizedShip(answer, command.opts<Options>().write));
}
