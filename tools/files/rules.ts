import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { loadRules, type RuleData } from "../../engine/data/rule-data.ts";
import type { RuleFiles } from "../../engine/data/source.ts";
import { usageError } from "../../engine/problems.ts";
import { fileError, readBytes } from "./disk.ts";
import { PACKAGE_ROOT } from "./package.ts";
import { preparsed } from "./preparsed.ts";

export const DATA_FOLDERS = ["rules", "tables", "editions"] as const;
const OWN_VOCABULARY = "rules/vocabulary/ship.yaml";

function filesUnder(root: string): Record<string, string> {
  const files: Record<string, string> = {};
  for (const folder of DATA_FOLDERS.filter((each) => existsSync(join(root, each)))) {
    let names: string[];
    try {
      names = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
    } catch (error) {
      throw fileError(join(root, folder), "read", error);
    }
    for (const name of names
      .map((each) => each.replaceAll("\\", "/"))
      .filter((each) => /(^|\/)[^./][^/]*\.ya?ml$/.test(each))
      .sort()) {
      files[`${folder}/${name}`] = new TextDecoder().decode(readBytes(join(root, folder, name)));
    }
  }
  return files;
}

/** An editor's folder stands alone if it has its own vocabulary. Otherwise its files are laid over those of the package. */
export function readRuleFiles(folder?: string): { files: RuleFiles; label: (file: string) => string } {
  const own = folder === undefined ? {} : filesUnder(folder);
  if (folder !== undefined && !DATA_FOLDERS.some((each) => existsSync(join(folder, each)))) {
    throw usageError(
      "file",
      `${folder} is not a folder that holds ${DATA_FOLDERS.join("/, ")}/. Name the folder above them.`,
    );
  }
  const alone = OWN_VOCABULARY in own;
  const label = (file: string): string => {
    const path = resolve(folder !== undefined && file in own ? folder : PACKAGE_ROOT, file);
    return relative(".", path).startsWith("..") ? path : relative(".", path);
  };
  return { files: alone ? own : { ...filesUnder(PACKAGE_ROOT), ...own }, label };
}

export function openRuleData(folder?: string): RuleData {
  const { files, label } = readRuleFiles(folder);
  return loadRules(files, { label, memo: preparsed(files) });
}
