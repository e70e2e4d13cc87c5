import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { today, usageError } from "../../../../engine/common/index.ts";
import { booksInLintTarget, type Finding, type LintTarget, lint, lintTargetOf } from "../../../authoring/lint/index.ts";
import { recorded } from "../../../authoring/lint/lock-text.ts";
import { readReasons } from "../../../authoring/lint/reasons.ts";
import { checkToolData } from "../../../authoring/tool-data.ts";
import { findingsDocument } from "../../../documents/editor/text.ts";
import { printable, some } from "../../../documents/text/words.ts";
import { readText } from "../../../files/disk/disk.ts";
import { folderToWrite, otherFiles, writeWithFolders } from "../../../files/disk/editor.ts";
import { preparsed } from "../../../files/disk/preparsed.ts";
import { readRuleFiles } from "../../../files/disk/rules.ts";
import { checkTarget } from "../../../files/disk/write.ts";
import { dataFor } from "../data.ts";
import { type CommonOptions, withExamples, withOutput } from "../options.ts";
import { asText, EXIT, emit, json } from "../output.ts";

interface Options extends CommonOptions {
  strict?: boolean;
  record?: string;
  reasons?: string;
}

const isAboutLock = ({ code }: Finding): boolean => code === "unrecorded" || code === "published-changed";

function findingsIn({ data }: Options, lintTarget: LintTarget): Promise<Finding[]> {
  const { files, paths, label } = readRuleFiles(data);
  const others = otherFiles(data);
  return lint(files, {
    ...lintTarget,
    ...preparsed(paths),
    label: (file) => (data !== undefined && others.includes(file) ? join(data, file) : label(file)),
    otherFiles: others,
    checkMore: checkToolData,
  });
}

/** Writes the locks, unless the data has other errors, and gives the findings that are left. */
function record(options: Options, lintTarget: LintTarget, reason: string, findings: Finding[]): Finding[] {
  const others = findings.filter((finding) => !isAboutLock(finding));
  if (others.some(({ severity, draft }) => severity === "error" && !draft)) {
    process.stderr.write("Nothing is recorded: correct the other errors first.\n");
    return findings;
  }
  const data = dataFor(options);
  const lines = options.reasons ? readReasons(options.reasons, readText(options.reasons), data.rulebookIds) : [];
  const locks = booksInLintTarget(data.rulebookIds, lintTarget).flatMap((book) => {
    const own = lines.filter((line) => line.books.includes(book));
    return recorded(data, book, today(), reason, own) ?? [];
  });
  // The files of a record belong together, so none is written if one of them, or the output, cannot be.
  const targets = locks.flatMap(({ files }) => files.map(({ file }) => join(folderToWrite(options.data), file)));
  for (const target of targets.filter((path) => existsSync(path))) checkTarget(target, { replace: true });
  if (options.output !== undefined) checkTarget(options.output);
  for (const { files, changes, remarks } of locks) {
    const paths = files.map(({ file, text }) => {
      const path = join(folderToWrite(options.data), file);
      writeWithFolders(path, text, { replace: true });
      return path;
    });
    const said = changes.length > 0 ? [`Recorded in ${paths.at(-1)}: ${some(changes, 8)}.`] : [];
    for (const line of [...said, ...remarks]) process.stderr.write(`${printable(line)}\n`);
  }
  if (locks.every(({ changes }) => changes.length === 0))
    process.stderr.write("Nothing to record: the published editions agree with their locks.\n");
  // Drafts are not recorded, so their errors do not make the command fail.
  return others.map((finding) => ({ ...finding, severity: "warning" }));
}

/** Gives `command` the arguments, options and action of `icerules lint`. */
export function register(command: Command): void {
  command
    .argument("[rules]", "one rulebook, or rulebook+draft (default: all)")
    .option("--strict", "let warnings fail too")
    .option("--record <reason>", "lock what is newly dated, and record corrections to published editions")
    .option("--reasons <file>", 'with --record: reasons for particular clauses, one "BOOK | ID, ID | reason" a line');
  withOutput(command, ["text", "json"]);
  withExamples(command, "lint", "lint bv+my-draft --data my-rules", 'lint bv --record "Misprint in Tab 8"');
  command.addHelpText("after", "\nExit status: 0 no errors, 1 errors, 2 bad usage.");
  command.action(async (rules: string | undefined, options: Options) => {
    const lintTarget = lintTargetOf(rules);
    const reason = options.record?.trim();
    if (reason === "" || reason?.startsWith("--"))
      throw usageError("usage", '--record needs the reason: --record "Misprint in Tab 8"');
    if (options.reasons !== undefined && !reason)
      throw usageError("usage", '--reasons goes with --record "REASON", which gives the reason for all other changes.');
    if (reason && lintTarget.draft)
      throw usageError(
        "usage",
        `A draft is not locked. Give it a date, then record ${lintTarget.rulebook} as a whole.`,
      );
    const found = await findingsIn(options, lintTarget);
    const findings = reason ? record(options, lintTarget, reason, found) : found;
    const errors = findings.filter(({ severity }) => severity === "error").length;
    const verdict = (options.strict ? findings.length : errors) > 0 ? "fail" : "pass";
    const summary = { verdict, errors, warnings: findings.length - errors, findings };
    emit(options, options.format === "json" ? json(summary) : asText(findingsDocument(findings), options));
    process.exitCode = EXIT[verdict];
  });
}
