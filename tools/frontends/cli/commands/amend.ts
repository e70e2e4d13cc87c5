import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { quoted, usageError } from "../../../../engine/common/index.ts";
import { type Edition, ID, loadRules, manifestFile, type RuleData } from "../../../../engine/interpreter/index.ts";
import { emptyDraft, withFields } from "../../../authoring/amend/draft-text.ts";
import { copyTexts, draftFromCopy } from "../../../authoring/amend/files.ts";
import { editionToAmend } from "../../../authoring/amend/index.ts";
import { changeBlocks, verbatim } from "../../../documents/editor/text.ts";
import { type Block, briefDocument, paragraph } from "../../../documents/render/document.ts";
import { count, printable, some } from "../../../documents/text/words.ts";
import {
  folderIfFilled,
  folderToWrite,
  isYaml,
  openCopy,
  pathInCopy,
  schemaAddress,
  writeCopy,
  writeWithFolders,
} from "../../../files/disk/editor.ts";
import { preparsed } from "../../../files/disk/preparsed.ts";
import { readRuleFiles } from "../../../files/disk/rules.ts";
import { CALCULATIONS } from "../../../grillage/calculations.ts";
import { dataFor } from "../data.ts";
import { withData, withExamples } from "../options.ts";
import { asText } from "../output.ts";

interface Options {
  data?: string;
  export?: string;
  from?: string;
  title?: string;
  reason?: string;
  replace?: boolean;
  retire?: boolean;
}

const inShell = (word: string): string => printable(/^[\w./@+:\\-]+$/.test(word) ? word : JSON.stringify(word));

const next = ({ data }: Options, ...commands: string[]): Block[] =>
  commands.map((command) => verbatim(`icerules ${command}${data === undefined ? "" : ` --data ${inShell(data)}`}`, 1));

function exportCopy(data: RuleData, edition: Edition, rules: string, copy: string, options: Options): Block[] {
  const split = !isYaml(copy);
  writeCopy(
    copy,
    copyTexts(data, edition, split, (file, name) => schemaAddress(pathInCopy(copy, file, split), name)),
  );
  const [, under, draft] = /^(.*)\+(.*)$/.exec(rules) ?? [];
  const from = `--from ${inShell(copy)}`;
  return [
    verbatim(
      `Wrote ${copy}: ${count(edition.clauses.length, "clause")} and ${count(edition.tables.length, "table")}. Edit it, then run:`,
    ),
    ...next(options, `amend ${rules} ID --reason "Why" ${from}`),
    ...(draft
      ? [verbatim(`or, to revise ${draft} itself:`), ...next(options, `amend ${under} ${draft} --replace ${from}`)]
      : []),
  ];
}

/** The draft's path among the rule files, and its text if it may be filled in. */
function draftFile(
  data: RuleData,
  { rulebook, amendments }: Edition,
  id: string,
  options: Options,
): { file: string; text?: string } {
  const book = rulebook.manifest.id;
  const earlier = rulebook.amendments.find((each) => each.id.toLowerCase() === id.toLowerCase());
  const file = earlier?.file ?? `editions/${book}/${id}.yaml`;
  const refuse = (message: string): never => {
    throw usageError("usage", message);
  };
  if (!new RegExp(ID).test(id) || id.length > 100 || file.toLowerCase() === manifestFile(book))
    refuse(`${quoted(id)} cannot be an amendment's id. Use letters, digits and hyphens, such as 2027-1.`);
  if (!earlier && !(file in data.source.files) && !existsSync(join(folderToWrite(options.data), file))) return { file };
  const named = data.source.locate({ file, path: [] }).file;
  if (earlier?.effective) refuse(`${named} has a date, so it is published. Choose a new id for a further amendment.`);
  if (earlier && amendments.includes(earlier)) refuse(`${id} cannot be stacked on itself. Leave out "+${id}".`);
  const lacking = [earlier?.follows ?? []].flat().find((each) => !amendments.some((other) => other.id === each));
  if (lacking) refuse(`${id} follows ${lacking}. Name an edition that has it, such as ${book}+${lacking}.`);
  if (earlier?.id !== id || !options.from) refuse(`${named} exists already. Edit it, or choose another id.`);
  if (earlier?.changes.length && !options.replace)
    refuse(
      `${named} has changes already. Add --replace to put those of the copy in their place, or choose another id.`,
    );
  return { file, text: data.source.files[file] };
}

async function writeDraft(
  data: RuleData,
  edition: Edition,
  rules: string,
  id: string,
  options: Options,
): Promise<Block[]> {
  const book = edition.rulebook.manifest.id;
  const { file, text: standing } = draftFile(data, edition, id, options);
  const path = join(folderToWrite(options.data), file);
  const below = edition.amendments.flatMap((each) => (each.effective ? [] : each.id));
  const fresh = standing ?? emptyDraft(book, id, options.title ?? `Amendment ${id}`, schemaAddress(path, "amendment"));
  const declared = [edition.rulebook.amendments.find((each) => each.id === id)?.follows ?? []].flat();
  const follows = below.length > 0 ? [...new Set([...declared, ...below])] : undefined;
  const text = standing === undefined && !follows ? fresh : withFields(fresh, { title: options.title, follows });
  const steps = next(options, `lint ${book}+${id}`, `test ${book}+${id}`, `diff ${rules} ${rules}+${id} --ship SHIP`);
  if (options.from === undefined) {
    writeWithFolders(path, text);
    return [verbatim(`Wrote ${path}, a draft with no changes yet. Write them in, then run:`), ...steps];
  }
  const { files, paths, label } = readRuleFiles(folderIfFilled(options.data));
  // The draft on disk is not the one being made.
  const others = new Map([...paths].filter(([each]) => each !== file));
  const dataWith = (draft: string): RuleData =>
    loadRules(
      { ...files, [file]: draft },
      { label: (each) => (each === file ? path : label(each)), ...preparsed(others), calculations: CALCULATIONS },
    );
  const drafted = await draftFromCopy(edition, openCopy(options.from), { ...options, id, text, dataWith });
  writeWithFolders(path, drafted.text, { replace: true });
  const outdated = `The changes outdate ${count(drafted.outdated.length, "worked example")}: ${some(drafted.outdated, 8)}.`;
  const advice = options.retire
    ? `${outdated} These are retired, and all others go on running. Give new ones, from separate arithmetic, under "examples" in the draft.`
    : `${outdated} "icerules test" lists them. Correct them in the copy and repeat this command with --replace, or retire them with --replace --retire.`;
  return [
    verbatim(
      `Wrote ${path}: ${count(drafted.changes.length, "change")}. Applied to ${rules}, the draft gives the copy.`,
    ),
    ...changeBlocks(drafted.changes),
    ...(drafted.outdated.length > 0 ? [paragraph(advice)] : []),
    paragraph("Next:"),
    ...steps,
  ];
}

export function register(command: Command): void {
  const ofDraft = ["from", "title", "reason", "replace", "retire"];
  withData(command)
    .argument("<rules>", "a rulebook, for its latest edition; or rulebook@YYYY-MM-DD; add +DRAFT to build on a draft")
    .argument("[id]", "the id of the amendment, such as 2027-1")
    .addOption(new Option("--export <copy>", "write the rules to edit: one .yaml file, or a folder").conflicts(ofDraft))
    .option("--from <copy>", "work out the changes from an edited copy")
    .option("--title <text>", "the title of the amendment")
    .option("--reason <text>", "with --from: the reason for the changes")
    .option("--replace", "with --from: replace the changes that the draft has")
    .option("--retire", "with --from: retire the worked examples that the changes outdate");
  withExamples(
    command,
    "amend bv 2027-1 --data my-rules",
    "amend bv+2027-1 2027-2 --data my-rules",
    "amend bv --export copy.yaml",
    'amend bv 2027-1 --from copy.yaml --reason "New trials" --data my-rules',
  );
  command.action(async (rules: string, id: string | undefined, options: Options) => {
    if ((id === undefined) === (options.export === undefined))
      throw usageError("usage", "Give either the new amendment's id, or --export COPY for rules to edit.");
    if (options.from === undefined && (options.reason !== undefined || options.replace || options.retire))
      throw usageError("usage", "--reason, --replace and --retire go with --from COPY.");
    if ([options.title, options.reason, options.export, options.from, options.data].some((each) => each?.trim() === ""))
      throw usageError("usage", "An option is given as empty text. Fill it in, or leave the option out.");
    const data = dataFor({ data: folderIfFilled(options.data) });
    const edition = editionToAmend(data, rules);
    const blocks =
      id === undefined
        ? exportCopy(data, edition, rules, options.export as string, options)
        : await writeDraft(data, edition, rules, id, options);
    process.stdout.write(asText(briefDocument("Amendment", blocks), { format: "text" }));
  });
}
