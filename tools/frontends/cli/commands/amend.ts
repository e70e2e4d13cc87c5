import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import { quoted, today, usageError } from "../../../../engine/common/index.ts";
import {
  type Edition,
  ID,
  loadRules,
  manifestFile,
  originFor,
  type RuleData,
} from "../../../../engine/interpreter/index.ts";
import { mergeChoosing } from "../../../authoring/amend/choices.ts";
import { emptyDraft, withFields, withFollows } from "../../../authoring/amend/draft-text.ts";
import { copyTexts, draftFromCopy } from "../../../authoring/amend/files.ts";
import { editionToAmend, editionToUpdate } from "../../../authoring/amend/index.ts";
import type { Question } from "../../../authoring/amend/update.ts";
import { conflictBlocks, updateBlocks } from "../../../documents/editor/merge.ts";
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
import { type ChoiceOptions, chooserFor, withChoices } from "../conflicts.ts";
import { dataFor } from "../data.ts";
import { withData, withExamples } from "../options.ts";
import { asText, EXIT } from "../output.ts";

interface Options extends ChoiceOptions {
  data?: string;
  export?: string;
  from?: string;
  title?: string;
  reason?: string;
  replace?: boolean;
  retire?: boolean;
  update?: boolean;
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

/** The rule data with a text in the place of the draft's file, which is `path` on disk. */
function withDraft(options: Options, file: string, path: string): (text: string) => RuleData {
  const { files, paths, label } = readRuleFiles(folderIfFilled(options.data));
  // The draft on disk is not the one being made.
  const others = preparsed(new Map([...paths].filter(([each]) => each !== file)));
  const loaded = new Map<string, RuleData>();
  return (text) => {
    const labelled = { label: (each: string) => (each === file ? path : label(each)), ...others };
    if (!loaded.has(text))
      loaded.set(text, loadRules({ ...files, [file]: text }, { ...labelled, calculations: CALCULATIONS }));
    return loaded.get(text) as RuleData;
  };
}

function unsettled(data: RuleData, id: string, questions: readonly Question[], isInFile: boolean): Block[] {
  process.exitCode = EXIT.fail;
  return conflictBlocks(id, questions, isInFile ? ({ place }) => data.source.locate(place) : undefined);
}

async function updateDraft(data: RuleData, rules: string, id: string, options: Options): Promise<Block[]> {
  const { edition, draft } = editionToUpdate(data, rules, id);
  const book = edition.rulebook.manifest.id;
  const path = join(folderToWrite(options.data), draft.file);
  const text = data.source.files[draft.file] as string;
  const chooser = chooserFor(options);
  const merged = await mergeChoosing(
    { edition, id, text, dataWith: withDraft(options, draft.file, path) },
    chooser.choose,
  );
  chooser.expectAllUsed();
  if ("questions" in merged) return unsettled(data, id, merged.questions, true);
  if (merged.text === text) return [verbatim(`${path} is up to date.`)];
  writeWithFolders(path, merged.text, { replace: true });
  const tried = draft.effective ? book : `${book}+${id}`;
  return [
    verbatim(
      `Updated ${path}. It is now written for ${[book, ...edition.amendments.map((each) => each.id)].join(" + ")}.`,
    ),
    ...updateBlocks(merged),
    paragraph("Next:"),
    ...next(options, `lint ${tried}`, `test ${tried}`),
  ];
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
  const fresh = standing ?? emptyDraft(book, id, options.title ?? `Amendment ${id}`, schemaAddress(path, "amendment"));
  const text = withFollows(withFields(fresh, { title: options.title }), edition);
  const steps = next(options, `lint ${book}+${id}`, `test ${book}+${id}`, `diff ${rules} ${rules}+${id} --ship SHIP`);
  if (options.from === undefined) {
    writeWithFolders(path, withFields(text, { written_for: originFor(edition, [], today()) }));
    return [verbatim(`Wrote ${path}, a draft with no changes yet. Write them in, then run:`), ...steps];
  }
  const { choose, expectAllUsed } = chooserFor(options);
  const dataWith = withDraft(options, file, path);
  const drafted = await draftFromCopy(edition, openCopy(options.from), { ...options, id, text, dataWith, choose });
  expectAllUsed();
  if ("questions" in drafted) return unsettled(data, id, drafted.questions, false);
  const outcome = drafted.merged
    ? `${rules} has changed since the copy was made, and the draft keeps those changes.`
    : `Applied to ${rules}, the draft gives the copy.`;
  writeWithFolders(path, drafted.text, { replace: true });
  const outdated = `The changes outdate ${count(drafted.outdated.length, "worked example")}: ${some(drafted.outdated, 8)}.`;
  const advice = options.retire
    ? `${outdated} These are retired, and all others go on running. Give new ones, from separate arithmetic, under "examples" in the draft.`
    : `${outdated} "icerules test" lists them. Correct them in the copy and repeat this command with --replace, or retire them with --replace --retire.`;
  return [
    verbatim(`Wrote ${path}: ${count(drafted.changes.length, "change")}. ${outcome}`),
    ...changeBlocks(drafted.changes),
    ...(drafted.merged
      ? updateBlocks({ ...drafted.merged, updates: drafted.merged.updates.filter(({ is }) => is !== "kept") })
      : []),
    ...(drafted.outdated.length > 0 ? [paragraph(advice)] : []),
    paragraph("Next:"),
    ...steps,
  ];
}

/** Gives `command` the arguments, options and action of `icerules amend`. */
export function register(command: Command): void {
  const ofDraft = ["from", "title", "reason", "replace", "retire", "update"];
  withData(command)
    .argument("<rules>", "a rulebook, for its latest edition; or rulebook@YYYY-MM-DD; add +DRAFT to build on a draft")
    .argument("[id]", "the id of the amendment, such as 2027-1")
    .addOption(new Option("--export <copy>", "write the rules to edit: one .yaml file, or a folder").conflicts(ofDraft))
    .option("--from <copy>", "work out the changes from an edited copy")
    .option("--title <text>", "the title of the amendment")
    .option("--reason <text>", "with --from: the reason for the changes")
    .option("--replace", "with --from: replace the changes that the draft has")
    .option("--retire", "with --from: retire the worked examples that the changes outdate")
    .addOption(
      new Option("--update", "bring the draft up to date with what has changed since it was written").conflicts(
        ofDraft.slice(0, -1),
      ),
    );
  withChoices(command);
  withExamples(
    command,
    "amend bv 2027-1 --data my-rules",
    "amend bv+2027-1 2027-2 --data my-rules",
    "amend bv --export copy.yaml",
    'amend bv 2027-1 --from copy.yaml --reason "New trials" --data my-rules',
    "amend bv 2027-1 --update --data my-rules",
    "amend bv 2027-1 --update --take 3=merged --take 4=theirs --data my-rules",
  );
  command.addHelpText(
    "after",
    "\nExit status: 0 written or up to date, 1 conflicts are left and nothing is written, 2 bad usage.",
  );
  command.action(async (rules: string, id: string | undefined, options: Options) => {
    if ((id === undefined) === (options.export === undefined))
      throw usageError("usage", "Give either the new amendment's id, or --export COPY for rules to edit.");
    if (options.from === undefined && (options.reason !== undefined || options.replace || options.retire))
      throw usageError("usage", "--reason, --replace and --retire go with --from COPY.");
    if ([options.title, options.reason, options.export, options.from, options.data].some((each) => each?.trim() === ""))
      throw usageError("usage", "An option is given as empty text. Fill it in, or leave the option out.");
    if ((options.take ?? options.set) && !options.update && options.from === undefined)
      throw usageError("usage", "--take and --set settle conflicts, so they go with --update or --from COPY.");
    const data = dataFor({ data: folderIfFilled(options.data) });
    let blocks: Block[];
    if (id === undefined)
      blocks = exportCopy(data, editionToAmend(data, rules), rules, options.export as string, options);
    else if (options.update) blocks = await updateDraft(data, rules, id, options);
    else blocks = await writeDraft(data, editionToAmend(data, rules), rules, id, options);
    process.stdout.write(asText(briefDocument("Amendment", blocks), { format: "text" }));
  });
}
