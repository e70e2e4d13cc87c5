import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { Command } from "commander";
import { isRecord, usageError } from "../../../../engine/common/index.ts";
import type { Fields, RuleData } from "../../../../engine/interpreter/index.ts";
import { sizeShip } from "../../../design/hull/answers.ts";
import {
  applySizes,
  catalogueSizing,
  loadDesign,
  type SizeOptions,
  type SizeResult,
  seriesCatalogue,
} from "../../../design/index.ts";
import { editedShipText, freshShipText } from "../../../documents/design/ship-text.ts";
import { sizeDocument, sizeTally } from "../../../documents/design/size-text.ts";
import { printable } from "../../../documents/text/words.ts";
import { readBytes, writeWhole } from "../../../files/disk/disk.ts";
import { besideFile } from "../../../files/disk/ship.ts";
import { hullKeyIn, readShipWithHull } from "../../../files/hull/open.ts";
import { decodeShip } from "../../../files/sheets/decode.ts";
import { hullBeside, inlineSheets } from "../../../files/sheets/ship.ts";
import { dataFor } from "../data.ts";
import { type RulesOptions, withExamples, withOutput, withRules } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

interface Options extends RulesOptions {
  catalogue?: string;
  write?: string;
  all?: boolean;
}

const tell = (line: string): unknown => process.stderr.write(`${printable(line)}\n`);
const realPath = (file: string): string => (existsSync(file) ? realpathSync(file) : resolve(file));

function checkTargets(file: string, { write, output }: Options): void {
  if (write !== undefined && !/\.(ya?ml|json)$/i.test(write))
    throw usageError(
      "usage",
      `--write makes a ship file, so end its name in .yaml or .json. For a table of the sizes, use --output.`,
    );
  if (output !== undefined && [file, write ?? file].some((other) => realPath(other) === realPath(output)))
    throw usageError(
      "usage",
      `--output would replace the ship file ${output} with the table of sizes. Name another file.`,
    );
}

async function catalogueIn(data: RuleData, reference?: string, encoding?: string): Promise<Partial<SizeOptions>> {
  if (reference === undefined) return {};
  const sizing = catalogueSizing(loadDesign(data));
  const series = existsSync(reference) ? undefined : seriesCatalogue(sizing, reference);
  if (series) return { catalogue: series };
  const { kind, inputs, clears = [] } = sizing;
  const [, file = reference, sheet] = /^(.+\.xlsx)#(.+)$/i.exec(reference) ?? [];
  const { listIn } = await import("../../../files/sheets/list.ts");
  const source = { file, bytes: readBytes(file), encoding };
  const { members, locate, notes } = await listIn(data.vocabulary, kind, source, {
    sheet,
    catalogue: [...inputs, ...clears],
  });
  notes.forEach(tell);
  return { catalogue: members, locateInCatalogue: locate };
}

/** The hull's path starts from the ship file's folder, and the sized ship may go to another. */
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
    tell(`${target}: the layout of the ship file could not be kept, so it is written afresh, without comments.`);
  return kept ?? freshShipText(sized);
}

async function render(result: SizeResult, options: Options): Promise<Parameters<typeof emit>[1]> {
  if (options.format === "text") return asText(sizeDocument(result, options), options);
  if (options.format === "json") return json(result);
  const sheets = await import("../../../documents/design/size-sheets.ts");
  if (options.format === "xlsx") return sheets.sizeXlsx(result);
  // A CSV has no place for these.
  for (const line of [`${result.verdict.toUpperCase()}: ${sizeTally(result)}.`, ...result.warnings]) tell(line);
  return sheets.sizeCsv(result);
}

export function register(command: Command): void {
  withRules(command.argument("<ship>", "a ship file, YAML or JSON"))
    .option(
      "--catalogue <file>",
      "a CSV or xlsx sheet of the profiles to choose from; or bulb-flats, for the standard HP series",
    )
    .option("--write <file>", "write the sized ship to this YAML or JSON file")
    .option("--all", "list every member and note");
  withOutput(command, ["text", "json", "csv", "xlsx"]);
  withExamples(
    command,
    "size ship.yaml --rules bv",
    "size ship.yaml --rules bv --catalogue profiles.csv --write sized.yaml",
  );
  command.action(async (file: string, options: Options) => {
    checkTargets(file, options);
    const data = dataFor(options);
    const bytes = readBytes(file);
    const { raw, locate, notes } = await inlineSheets(data.vocabulary, file, bytes, besideFile(file));
    notes.forEach(tell);
    const { rules, asOf, write } = options;
    const { text, encoding } = decodeShip(file, bytes);
    const { ship } = await readShipWithHull(data.vocabulary, raw, hullBeside(file, besideFile(file)), locate);
    const result = await sizeShip(data, ship, {
      rules,
      asOf,
      ...(await catalogueIn(data, options.catalogue, encoding)),
    });
    const content = await render(result, options);
    if (write !== undefined) {
      const sized = applySizes(data.vocabulary, withHullFrom(raw as Fields, file, write), result.members);
      writeWhole(write, shipText(text, write, sized));
      tell(`Wrote ${write}${result.verdict === "pass" ? "" : ", but it does not yet pass these checks."}`);
    }
    emit(options, content);
    process.exitCode = EXIT[result.verdict];
  });
}
