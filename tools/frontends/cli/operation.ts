// Makes a command from an operation: its fields become arguments and options, and its answer becomes the output.
import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { quoted, usageError } from "../../../engine/common/index.ts";
import { DISK } from "../../files/disk/files.ts";
import { VERSION } from "../../files/disk/package.ts";
import { checkTarget } from "../../files/disk/write.ts";
import type { Field } from "../../operations/fields.ts";
import { type Answer, type Context, type Operation, perform } from "../../operations/operation.ts";
import { dataFor } from "./data.ts";
import { contentOf } from "./document.ts";
import { type CommonOptions, splitGiven, withExamples, withOutput } from "./options.ts";
import { EXIT, emit, tell } from "./output.ts";

type NamedField = readonly [name: string, field: Field & { cli: string }];

/** A repeated --rules replaces the earlier one, which someone who wants both would not notice. */
function lastRules(rules: string, earlier?: string): string {
  const both = `To check or size to both, write --rules ${earlier},${rules}`;
  if (earlier !== undefined) tell(`Warning: --rules is given more than once, so only ${rules} is used. ${both}`);
  return rules;
}

function optionOf({ type, cli, description, required = false }: NamedField[1]): Option {
  const option = new Option(cli, description).makeOptionMandatory(required);
  if (option.long === "--rules") return option.argParser(lastRules);
  if (type !== "words" && type !== "texts") return option;
  return option.argParser((value: string, earlier: string[] = []) => [
    ...earlier,
    ...(type === "words" ? value.split(",").map((word) => word.trim()) : [value]),
  ]);
}

/** The fields that the arguments give. After the required ones, an input=value may stand anywhere. */
function readArguments(fields: readonly NamedField[], words: readonly string[]): Record<string, unknown> {
  const [inputs] = fields.find(([, { type }]) => type === "inputs") ?? [];
  const others = fields.filter(([name]) => name !== inputs);
  const required = others.filter(([, { cli }]) => cli.startsWith("<")).length;
  const { given, rest } = inputs ? splitGiven(words.slice(required)) : { given: {}, rest: words.slice(required) };
  // A value with a space in it and no quotes, as in spacing=400 mm, leaves a word that is not a file.
  const stray = rest[others.length - required] ?? rest.find((word) => !/[./]/.test(word) && !existsSync(word));
  if (inputs && stray !== undefined)
    throw usageError(
      "usage",
      `${quoted(stray)} is not of the form input=value. Quote a value that has a space: "spacing=400 mm".`,
    );
  const plain = [...words.slice(0, required), ...rest];
  const values = others.map(([name, { cli }], index) => [
    name,
    cli.includes("...") && index < plain.length ? plain.slice(index).join(" ") : plain[index],
  ]);
  return Object.fromEntries(inputs ? [...values, [inputs, given]] : values);
}

/** Shows a line on a terminal that the next one overwrites. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001b[K${text}`);
}

async function answerOf<Request, Result extends Answer>(
  operation: Operation<Request, Result | Promise<Result>>,
  request: Request,
  options: CommonOptions,
): Promise<Result> {
  let isShowing = false;
  const context: Context = {
    data: dataFor(options),
    version: VERSION,
    files: DISK,
    format: options.format,
    onNote: tell,
    onProgress({ text }) {
      if (text === undefined) return;
      isShowing = true;
      showProgress(text);
    },
  };
  try {
    return await perform(operation, request, context);
  } finally {
    if (isShowing) showProgress("");
  }
}

/**
 * Gives `command` the arguments, options, help and action of an operation.
 * `beforeOutput` is for a command that also writes something else from the answer.
 */
export function registerOperation<Request, Result extends Answer>(
  command: Command,
  operation: Operation<Request, Result | Promise<Result>>,
  beforeOutput?: (answer: Result) => void,
): void {
  const fields = Object.entries(operation.fields).filter((entry): entry is [string, NamedField[1]] => !!entry[1].cli);
  const positional = fields.filter(([, { cli }]) => !cli.startsWith("-"));
  const named = fields
    .filter(([, { cli }]) => cli.startsWith("-"))
    .map(([name, field]) => ({ name, type: field.type, option: optionOf(field) }));
  for (const [, { cli, description }] of positional) command.argument(cli, description);
  for (const { option } of named) command.addOption(option);
  withExamples(withOutput(command, operation.formats), ...operation.examples);
  if (operation.help) command.addHelpText("after", `\n${operation.help}`);
  command.action(async () => {
    const options = command.opts<CommonOptions>();
    const request = readArguments(positional, command.args);
    for (const { name, type, option } of named) {
      const value = command.getOptionValue(option.attributeName());
      request[name] =
        type === "ships" && value ? (await import("../../files/disk/fleet.ts")).shipFilesAt(value) : value;
    }
    const answer = await answerOf(operation, request as Request, options);
    if (options.output !== undefined) checkTarget(options.output);
    const content = await contentOf(answer, options);
    beforeOutput?.(answer);
    emit(options, content);
    if (answer.refusal) throw answer.refusal;
    process.exitCode = EXIT[answer.verdict ?? "pass"];
  });
}
