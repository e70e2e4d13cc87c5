import { type Dirent, existsSync, readdirSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { usageError } from "../../../engine/common/index.ts";
import { keptBeneath, loadRules, type RuleData, type RuleFiles } from "../../../engine/interpreter/index.ts";
import { fileError, readText } from "./disk.ts";
import { PACKAGE_ROOT } from "./package.ts";
import { precompiled } from "./precompiled.ts";
import { preparsed } from "./preparsed.ts";

export const DATA_FOLDERS = ["rules", "tables", "editions"] as const;
const OWN_VOCABULARY = "rules/vocabulary/ship.yaml";

const isFolder = (entry: Dirent, path: string): boolean =>
  entry.isDirectory() || (entry.isSymbolicLink() && existsSync(path) && statSync(path).isDirectory());

/** Node's own recursive listing takes several times as long. */
function yamlUnder(root: string, folder: string): string[] {
  return readdirSync(`${root}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    const file = `${folder}/${entry.name}`;
    if (isFolder(entry, `${root}/${file}`)) return yamlUnder(root, file);
    return /^[^.].*\.ya?ml$/s.test(entry.name) ? file : [];
  });
}

/** The path on disk of each rule file under a folder. */
function filesUnder(root: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const folder of DATA_FOLDERS.filter((each) => existsSync(join(root, each)))) {
    try {
      for (const file of yamlUnder(root, folder).sort()) files.set(file, `${root}/${file}`);
    } catch (error) {
      throw fileError(join(root, folder), "read", error);
    }
  }
  return files;
}

/** An editor's folder stands alone if it has its own vocabulary. Otherwise its files are laid over those of the package. */
export function readRuleFiles(folder?: string): { files: RuleFiles; label: (file: string) => string } {
  const own = folder === undefined ? new Map<string, string>() : filesUnder(folder);
  if (folder !== undefined && !DATA_FOLDERS.some((each) => existsSync(join(folder, each)))) {
    throw usageError(
      "file",
      `${folder} is not a folder that holds ${DATA_FOLDERS.join("/, ")}/. Name the folder above them.`,
    );
  }
  const packaged = own.has(OWN_VOCABULARY) ? [] : [...filesUnder(PACKAGE_ROOT)];
  const paths = new Map([
    ...packaged.map(([file, path]) => [(own.has(file) && keptBeneath(file)) || file, path] as const),
    ...own,
  ]);
  const label = (file: string): string => {
    const path = resolve(paths.get(file) ?? file);
    return relative(".", path).startsWith("..") ? path : relative(".", path);
  };
  const files = {};
  for (const [file, path] of paths) {
    // Read on first use, since most commands need one rulebook.
    let text: string | undefined;
    Object.defineProperty(files, file, { enumerable: true, get: () => (text ??= readText(path)) });
  }
  return { files, label };
}

export function openRuleData(folder?: string, unshared = false): RuleData {
  const { files, label } = readRuleFiles(folder);
  return loadRules(files, { label, recall: preparsed(files), fits: precompiled, unshared });
}
