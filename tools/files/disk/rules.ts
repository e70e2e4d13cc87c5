import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { usageError } from "../../../engine/common/index.ts";
import { keptBeneath, loadRules, type RuleData, type RuleFiles } from "../../../engine/interpreter/index.ts";
import { CALCULATIONS } from "../../grillage/calculations.ts";
import { pathsIn, readText } from "./disk.ts";
import { PACKAGE_ROOT } from "./package.ts";
import { precompiled } from "./precompiled.ts";
import { preparsed } from "./preparsed.ts";

export const DATA_FOLDERS = ["rules", "tables", "editions"] as const;
const OWN_VOCABULARY = "rules/vocabulary/ship.yaml";
/** An earlier release had this data in its code, so a whole copy of its rules, with hull forms, borrows it. */
const HULL_DESIGN = "rules/design/hull.yaml";
const HULL_VOCABULARY = "rules/vocabulary/hull-form.yaml";

interface OnDisk {
  files: RuleFiles;
  paths: ReadonlyMap<string, string>;
  label(file: string): string;
}

/** The path on disk of each rule file under a folder. */
function filesUnder(root: string): Map<string, string> {
  const files = DATA_FOLDERS.flatMap((folder) => pathsIn(root, folder).sort());
  return new Map(files.filter((file) => /\/[^./][^/]*\.ya?ml$/.test(file)).map((file) => [file, `${root}/${file}`]));
}

/** An editor's folder stands alone if it has its own vocabulary. Otherwise its files are laid over those of the package. */
export function readRuleFiles(folder?: string): OnDisk {
  const own = folder === undefined ? new Map<string, string>() : filesUnder(folder);
  if (folder !== undefined && !DATA_FOLDERS.some((each) => existsSync(join(folder, each)))) {
    throw usageError(
      "file",
      `${folder} is not a folder that holds ${DATA_FOLDERS.join("/, ")}/. Name the folder above them.`,
    );
  }
  const isNeeded = (file: string): boolean =>
    !own.has(OWN_VOCABULARY) || (file === HULL_DESIGN && own.has(HULL_VOCABULARY));
  const packaged = [...filesUnder(PACKAGE_ROOT)].filter(([file]) => isNeeded(file));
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
  return { files, paths, label };
}

/** Opens the package's rule data, with the files of an editor's `folder` laid over it. */
export function openRuleData(folder?: string, { unshared = false } = {}): RuleData {
  const { files, paths, label } = readRuleFiles(folder);
  return loadRules(files, { label, ...preparsed(paths), fits: precompiled, unshared, calculations: CALCULATIONS });
}
