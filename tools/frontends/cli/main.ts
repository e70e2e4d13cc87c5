#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { IceRulesError } from "../../../engine/common/index.ts";
import { printable } from "../../documents/text/words.ts";
import { protectInputs } from "../../files/disk/inputs.ts";
import { VERSION } from "../../files/disk/package.ts";
import type { Operation } from "../../operations/operation.ts";
import { registerOperation } from "./operation.ts";
import { EXIT } from "./output.ts";
import { onStreamError } from "./streams.ts";

/** An operation, or the module of a command that also writes files or keeps running. */
type Load = () => Promise<{ default: Operation } | { register(command: Command): void }>;

/** Only the command that is asked for is loaded, which keeps a query quick to start. */
const COMMANDS: readonly (readonly [name: string, summary: string, load: Load])[] = [
  ["check", "check a ship: every value and check, with the verdict", () => import("../../operations/check.ts")],
  ["query", "one value, from only the inputs that it needs", () => import("../../operations/query.ts")],
  ["size", "the lightest members that comply", () => import("./commands/size.ts")],
  ["highest", "the highest class that a ship meets as built", () => import("../../operations/highest.ts")],
  ["sweep", "a value over a range of an input, or over editions", () => import("../../operations/sweep.ts")],
  ["hull", "measure a hull form: particulars, stations and angles", () => import("../../operations/hull.ts")],
  ["init", "write a starter ship file and workbook", () => import("./commands/init.ts")],
  ["outline", "the outline of the ship's operational manual", () => import("../../operations/outline.ts")],
  [
    "editions",
    "the editions that are included, and the amendments that apply to a ship",
    () => import("../../operations/editions.ts"),
  ],
  ["show", "the consolidated rules of an edition", () => import("../../operations/show.ts")],
  ["diff", "what changed between editions, and its effect on ships", () => import("../../operations/diff.ts")],
  ["notice", "an amendment as its publisher issues it", () => import("../../operations/notice.ts")],
  ["history", "a clause or table through every edition", () => import("../../operations/history.ts")],
  ["amend", "start an amendment, or make one from an edited copy", () => import("./commands/amend.ts")],
  ["lint", "find faults in rule data", () => import("./commands/lint.ts")],
  ["test", "run the worked examples in rule data", () => import("../../operations/test.ts")],
  ["serve", "serve the workbench to a browser, and the HTTP API", () => import("./commands/serve.ts")],
];

const AFTER_HELP = `
Start with:
  icerules editions                       the rulebooks that are included
  icerules init ship.yaml --rules bv      a ship file to fill in
  icerules check ship.yaml --rules bv     the verdict

Exit status: 0 pass, 1 a check fails, 2 bad input or usage,
3 nothing fails, but the verdict is incomplete, because an input or a rule text is missing.

This is no society's product. The published rules prevail.`;

async function run(args: readonly string[]): Promise<void> {
  const program = new Command("icerules")
    .description("Ice-class rules for ships, as data, in every edition.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage.")
    .addHelpText("after", AFTER_HELP);
  const asked = args[0] === "help" ? args[1] : args[0];
  for (const [name, summary, load] of COMMANDS) {
    const command = program.command(name).description(summary);
    if (name !== asked) continue;
    const loaded = await load();
    if ("register" in loaded) loaded.register(command);
    else registerOperation(command, loaded.default);
  }
  await program.parseAsync(args, { from: "user" });
}

function fail(error: unknown): void {
  const lacksRules = !process.argv.some((word) => /^(-r|--rules)/.test(word));
  if (error instanceof CommanderError) {
    if (error.code === "commander.missingMandatoryOptionValue" && lacksRules)
      process.stderr.write('"icerules editions" lists the rulebooks.\n');
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
    return;
  }
  const known = error instanceof IceRulesError;
  const detail = process.env.ICERULES_DEBUG
    ? (error as Error).stack
    : `${error}\nSet ICERULES_DEBUG=1 for the details, and please report it.`;
  const message = known ? error.message : `icerules has a fault of its own, and gives no result: ${detail}`;
  process.stderr.write(`${message.split("\n").map(printable).join("\n")}\n`);
  process.exitCode = known && error.kind === "not-held" ? EXIT.incomplete : EXIT.usage;
}

// It is not an error when a reader such as "head" closes the pipe early.
onStreamError("stdout", (error) => {
  if (error.code !== "EPIPE")
    fail(new IceRulesError("usage", [{ code: "file", message: `Cannot write the output: ${error.message}` }]));
});
onStreamError("stderr", () => undefined);

// Exiting directly saves the time that Node would spend on freeing its memory.
process.once("beforeExit", () => process.exit());

protectInputs();
run(process.argv.slice(2)).catch(fail);
