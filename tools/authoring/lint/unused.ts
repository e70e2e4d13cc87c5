// Finds tables, clauses, inputs and files that nothing reads.

import type { Manifest } from "../../../engine/common/index.ts";
import { didYouMean, type Report } from "../../../engine/common/index.ts";
import type { Program, Rulebook, Source, Vocabulary } from "../../../engine/interpreter/index.ts";
import {
  INPUT_CHECKS,
  lockFile,
  manifestFile,
  namesInConditions,
  rulebookIds,
  SCHEMAS,
} from "../../../engine/interpreter/index.ts";
import type { Uses } from "./uses.ts";

/** Folders under rules/ that belong to no rulebook, and whose formulas the tools compile. */
const TOOL_FOLDERS = ["rules/coverage", "rules/design", "rules/figures", "rules/spaces"];

/** The ids of the tables that a formula reads, or that a clause points its reader to. */
export const tablesUsed = ({ edition }: Program, { sites }: Uses): string[] => [
  ...sites.flatMap(({ node }) => (node.is === "lookup" ? node.table.table.id : [])),
  ...edition.clauses.flatMap(({ see = [] }) => see),
];

/** Warns of each table that no edition reads and no other rulebook borrows. */
export function checkUnusedTables(
  source: Source,
  programs: readonly Program[],
  used: ReadonlySet<string>,
  report: Report,
): void {
  const lent = rulebookIds(source).flatMap((id) =>
    Object.values(source.read<Manifest>(manifestFile(id), SCHEMAS.rulebook, [])?.borrows ?? {}),
  );
  for (const { edition, tables } of programs) {
    const book = edition.rulebook.manifest.id;
    for (const id of [...tables.keys()].filter((each) => !used.has(each))) {
      const place = edition.entries.get(id)?.place ?? { file: manifestFile(book), path: ["borrows", id] };
      if (lent.includes(`${place.file.split("/")[1]}/${id}`)) continue;
      const mend = 'Use it, name it under a clause\'s "see", or remove it.';
      report(place, "unused-table", `no formula reads the table ${id}. ${mend}`);
    }
  }
}

/** Warns of each clause or table in a `base: false` file that no amendment adds. */
export function checkUnusedItems({ staged, amendments }: Rulebook, report: Report): void {
  const brought = amendments.flatMap(({ changes }) =>
    changes.flatMap((change) => (change.new === undefined ? change.add : [])),
  );
  for (const [id, { place }] of staged) {
    const message = `"${id}" is in no edition: its file says "base: false". Bring it in with "add: ${id}", or remove it.`;
    if (!brought.includes(id)) report(place, "unused-item", message);
  }
}

/** Warns of each input that nothing reads. One that is declared for several kinds counts as read if one kind reads it. */
export function checkUnusedInputs(
  source: Source,
  { kinds, conventions }: Vocabulary,
  programs: readonly Program[],
  report: Report,
): void {
  const used = new Set(
    programs.flatMap((program) => [...program.used].map(({ input }) => JSON.stringify(input.place))),
  );
  const deciding = [...conventions, ...programs.flatMap(({ edition }) => namesInConditions(edition.amendments))];
  const inTools = new Set(TOOL_FOLDERS.flatMap(source.list).flatMap((file) => source.files[file]?.match(/\w+/g) ?? []));
  for (const { name, place } of [...kinds.values()].flatMap(({ inputs, list }) =>
    conventions.includes(list) ? [] : [...inputs.values()],
  )) {
    if (used.has(JSON.stringify(place)) || inTools.has(name) || deciding.includes(name)) continue;
    report(place, "unused-input", `no rulebook reads the input ${name}. Use it, or remove it.`);
  }
}

/** Warns of files in the data folders that are not read, such as those with a wrong name or in a wrong folder. */
export function checkStrayFiles(source: Source, others: readonly string[], report: Report): void {
  const books = rulebookIds(source);
  const folders = [
    "rules/vocabulary",
    "rules/dating",
    "rules/conventions",
    "rules/publications",
    `rules/${INPUT_CHECKS}`,
    `tables/${INPUT_CHECKS}`,
    ...TOOL_FOLDERS,
    ...books.flatMap((id) => [`rules/${id}`, `tables/${id}`, `editions/${id}`, `editions/published/${id}`]),
  ];
  const read = new Set([...folders.flatMap(source.list), ...books.map(lockFile)]);
  for (const file of [...Object.keys(source.files), ...others].filter((each) => !read.has(each))) {
    const folder = file.slice(0, file.lastIndexOf("/"));
    const mend = folders.includes(folder)
      ? ' End its name in ".yaml", or move it out.'
      : didYouMean(folder, folders) || " Put it directly in the folder of a rulebook that has a rulebook.yaml.";
    report({ file, path: [] }, "stray-file", `nothing reads this file.${mend}`);
  }
}
