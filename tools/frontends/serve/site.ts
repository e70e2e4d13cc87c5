// The files of the workbench's site: the built page, and the data that it runs on.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { IceRulesError, usageError } from "../../../engine/common/index.ts";
import type { RuleData } from "../../../engine/interpreter/index.ts";
import { fileError, readBytes, readText } from "../../files/disk/disk.ts";
import { PACKAGE_ROOT, VERSION } from "../../files/disk/package.ts";
import { openRuleData, readRuleFiles } from "../../files/disk/rules.ts";
import { checkTarget, writeWhole } from "../../files/disk/write.ts";
import { DATA_FILE, PAGE_FILES, type SiteData } from "../workbench/site.ts";

export type Page = ReadonlyMap<string, Uint8Array>;

export function readPage(folder: string): Page {
  return new Map(PAGE_FILES.map((name) => [name, readBytes(join(folder, name))]));
}

/** The page of the build; or, when this runs from source, one bundled now, so that it is never out of date. */
export async function currentPage(): Promise<Page> {
  if (!import.meta.filename.endsWith(".ts")) return readPage(join(PACKAGE_ROOT, "dist/workbench"));
  // The address is computed to keep the bundler out of the built program.
  const builder: typeof import("../../project/build/workbench.ts") = await import(
    pathToFileURL(join(PACKAGE_ROOT, "tools/project/build/workbench.ts")).href
  );
  const folder = mkdtempSync(join(tmpdir(), "icerules-"));
  try {
    await builder.buildWorkbench(folder);
    return readPage(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function readExamples(): SiteData["examples"] {
  const folder = join(PACKAGE_ROOT, "examples");
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".yaml")) : [];
  return Object.fromEntries(names.sort().map((name) => [name, readText(join(folder, name))]));
}

export function siteData(folder: string | undefined, live: boolean): SiteData {
  return { version: VERSION, files: readRuleFiles(folder).files, examples: readExamples(), live };
}

/** An editor's folder as it is now. A file that cannot be read is news for the page, not the end of the server. */
export function liveData(folder: string): SiteData {
  try {
    return siteData(folder, true);
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    return { version: VERSION, files: {}, examples: {}, live: true, error: error.message };
  }
}

/** The rules for the API. An editor's folder is compiled again once one of its files has changed. */
export function currentRules(folder?: string): () => RuleData {
  let held: { texts: string; data: RuleData } | undefined;
  return () => {
    const texts = folder === undefined ? "" : JSON.stringify(readRuleFiles(folder).files);
    if (held?.texts !== texts) held = { texts, data: openRuleData(folder) };
    return held.data;
  };
}

export function exportSite(target: string, page: Page, data: SiteData): void {
  if (existsSync(join(target, "index.html")) && !existsSync(join(target, "workbench.js")))
    throw usageError("file", `${target} holds another site's index.html. Name an empty or a new folder.`);
  try {
    mkdirSync(target, { recursive: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST")
      throw usageError("file", `${target} is a file. Name a folder.`);
    throw fileError(target, "made", error);
  }
  for (const name of [DATA_FILE, ...page.keys()]) checkTarget(join(target, name));
  writeWhole(join(target, DATA_FILE), JSON.stringify(data));
  // The entry comes last, so that a site is never seen before its parts.
  for (const [name, content] of [...page].reverse()) writeWhole(join(target, name), content);
}
