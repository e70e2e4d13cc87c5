import { type Command, Option } from "commander";
import { usageError } from "../../../engine/common/index.ts";
import { checkTarget } from "../../files/disk/write.ts";
import type { Format } from "../../operations/operation.ts";

export interface CommonOptions {
  data?: string;
  format: Format;
  output?: string;
  bom?: boolean;
}

export interface RulesOptions extends CommonOptions {
  rules: string;
  asOf?: string;
}

const BY_ENDING: Readonly<Record<string, string>> = { txt: "text", htm: "html", markdown: "md", yml: "yaml" };
/** Endings that name a format. A command without that format must not write another one under such a name. */
const FORMAT_ENDINGS = ["json", "csv", "md", "html", "xlsx", "svg", "pdf", "docx", "xls", "png"];
const BINARY: Partial<Record<Format, string>> = { xlsx: "A workbook", docx: "A Word document", pdf: "A PDF" };

/** Adds --data to a command, and returns it. */
export const withData = (command: Command): Command =>
  command.option("--data <dir>", "a folder with your own rules/, tables/ and editions/");

/**
 * Adds --data, --format and --output to a command, and returns it. Without --format, the ending of the output file
 * chooses the format. If it does not, the format is the first of `formats`.
 */
export function withOutput(command: Command, formats: readonly [Format, ...Format[]]): Command {
  if (formats.includes("csv"))
    command.option("--bom", "start a CSV with a byte-order mark, so that Excel reads ² and σ");
  return withData(command)
    .addOption(new Option("-f, --format <format>", "the form of the output").choices(formats).default(formats[0]))
    .option("-o, --output <file>", "write to this file; its ending picks the format")
    .hook("preAction", () => {
      const { output } = command.opts<CommonOptions>();
      const ending = output?.split(".").at(-1)?.toLowerCase() ?? "";
      const implied = formats.find((format) => format === ending || format === BY_ENDING[ending]);
      if (command.getOptionValueSource("format") === "default") {
        if (implied) command.setOptionValue("format", implied);
        else if (output?.includes(".") && FORMAT_ENDINGS.includes(BY_ENDING[ending] ?? ending)) {
          const print =
            ending === "pdf" && formats.includes("html") ? " For a PDF, print the .html from a browser." : "";
          throw usageError(
            "usage",
            `${command.name()} cannot write .${ending}. Its formats are: ${formats.join(", ")}.${print}`,
          );
        }
      }
      // A file that cannot be written is refused now, before a long calculation.
      if (output !== undefined) checkTarget(output);
      const { format } = command.opts<CommonOptions>();
      if (BINARY[format] && !output && process.stdout.isTTY)
        throw usageError("usage", `${BINARY[format]} cannot be shown in a terminal. Add --output FILE.${format}`);
    });
}

/** Adds example command lines to the --help of a command, and returns it. */
export const withExamples = (command: Command, ...lines: string[]): Command =>
  command.addHelpText("after", `\nExamples:\n${lines.map((line) => `  icerules ${line}`).join("\n")}`);

/** Takes the arguments of a command. Returns the `input=value` pairs as `given`, and the other words as `rest`. */
export function splitGiven(words: readonly string[]): { given: Record<string, string>; rest: string[] } {
  const pairs = words.flatMap((word) => {
    const [, name, value] = /^([\w.-]+)=(.*)$/s.exec(word) ?? [];
    // A shell variable that is not set gives an empty value. If that were ignored, the ship's own value or a default
    // would be used without the user knowing.
    if (value?.trim() === "") throw usageError("usage", `${name}= has no value. Give one, or leave it out.`);
    return name === undefined ? [] : [[name, value ?? ""] as const];
  });
  const twice = pairs.find(([name], index) => pairs.findIndex(([other]) => other === name) !== index);
  if (twice) throw usageError("usage", `${twice[0]} is given twice. Keep one.`);
  return { given: Object.fromEntries(pairs), rest: words.filter((word) => !/^[\w.-]+=/.test(word)) };
}
