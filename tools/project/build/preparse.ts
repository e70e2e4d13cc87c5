import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadCoverageData } from "../../../engine/answers/check/index.ts";
import { groupBy, IceRulesError } from "../../../engine/common/index.ts";
import {
  combinations,
  fileKey,
  INPUT_CHECKS,
  loadRules,
  type Memo,
  type RuleData,
  type RuleFiles,
  readLock,
  readRecords,
} from "../../../engine/interpreter/index.ts";
import {
  type ByteRange,
  entryStart,
  groupOf,
  indexFile,
  PREPARSED_FOLDER,
  type Preparsed,
} from "../../files/disk/preparsed.ts";
import { loadPublication } from "../../publication/index.ts";
import { inAscii } from "./ascii.ts";

function loadGroup(data: RuleData, group: string): void {
  if (group === "coverage") loadCoverageData(data.source);
  if (group === "published") for (const id of data.rulebookIds) readLock(data.source, id, []);
  if (group.startsWith("published.")) readRecords(data.source, group.slice("published.".length), []);
  if (group === "publications") for (const id of data.rulebookIds) loadPublication(data.source, data.rulebook(id));
  if (group === "dating") data.dating();
  if (group === INPUT_CHECKS) loadGroup(data, data.rulebookIds[0] ?? "");
  if (!data.rulebookIds.includes(group)) return;
  const rulebook = data.rulebook(group);
  for (const amendments of combinations(rulebook)) data.program(data.edition(rulebook, amendments));
}

interface Parsed {
  files: [file: string, text: string, content: unknown][];
  entries: [string, unknown][];
}

function writeGroup(group: string, { files, entries }: Parsed): void {
  const texts: string[] = [];
  let end = 0;
  const range = (text: string): ByteRange => {
    const start = end;
    end += Buffer.byteLength(text);
    texts.push(text);
    return [start, end];
  };
  const kept: Preparsed = { files: {}, entries: {} };
  for (const [file, written, content] of files) kept.files[file] = { text: range(written), content };
  for (const [length, alike] of groupBy(entries, ([key]) => String(key.length)))
    kept.entries[length] = range(`${alike.map(([key, value]) => entryStart(key) + JSON.stringify(value)).join("")}\n`);
  writeFileSync(indexFile(group), inAscii(JSON.stringify(kept)));
  writeFileSync(join(PREPARSED_FOLDER, `${group}.txt`), texts.join(""));
}

/** Loads every edition, and keeps what was parsed on the way. */
export function writePreparsed(files: RuleFiles): void {
  mkdirSync(PREPARSED_FOLDER, { recursive: true });
  let memo: Memo = new Map();
  const groups = new Map<string, Parsed>();
  for (const group of new Set(Object.keys(files).map(groupOf))) {
    memo = new Map([...memo].filter(([key]) => key.startsWith(fileKey(""))));
    try {
      const data = loadRules(files, { memo });
      loadGroup(data, group);
      if (!data.unitsAgree) continue;
    } catch (error) {
      // Unsound data must not stop the build: an editor needs the program to find the fault.
      if (!(error instanceof IceRulesError)) throw error;
      continue;
    }
    groups.set(group, {
      files: Object.keys(files)
        .filter((file) => groupOf(file) === group && memo.has(fileKey(file)))
        .map((file) => [file, files[file] ?? "", memo.get(fileKey(file))]),
      entries: [...memo].filter(([key]) => key.startsWith("formula ")),
    });
  }
  // Every rulebook has compiled the input checks. What all of them parsed is kept once, with those.
  const books = [...groups].filter(([group]) => `editions/${group}/rulebook.yaml` in files);
  const keys = books.map(([, { entries }]) => new Set(entries.map(([key]) => key)));
  const isShared = (key: string): boolean => groups.has(INPUT_CHECKS) && keys.every((each) => each.has(key));
  for (const [group, parsed] of groups)
    writeGroup(group, {
      ...parsed,
      entries: parsed.entries.filter(([key]) => isShared(key) === (group === INPUT_CHECKS)),
    });
}
