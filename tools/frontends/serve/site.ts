// The files of the workbench's site: the built page, and the data that it runs on.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { IceRulesError, usageError } from "../../../engine/common/index.ts";
import { fileError, readBytes, readText } from "../../files/disk/disk.ts";
import { PACKAGE_ROOT, VERSION } from "../../files/disk/package.ts";
import { readRuleFiles } from "../../files/disk/rules.ts";
import { checkTarget, writeWhole } from "../../files/disk/write.ts";
import { DATA_FILE, PAGE_FILES, type SiteData } from "../workbench/site.ts";

export type Page = ReadonlyMap<string, Uint8Array>;

/** Returns the files of the built page in a folder, by their names. */
export function readPage(folder: string): Page {
  return new Map(PAGE_FILES.map((name) => [name, readBytes(join(folder, name))]));
}

/** Returns the built page. When icerules runs from source, it bundles the page now, so that it is up to date. */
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

/** Returns the rule data and the examples for the page. `live` tells the page to watch for changes to them. */
export function siteData(folder: string | undefined, live: boolean): SiteData {
  return { version: VERSION, files: readRuleFiles(folder).files, examples: readExamples(), live };
}

/** Returns an editor's folder as it is now. If a file cannot be read, the page shows that, and the server goes on. */
export function liveData(folder: string): SiteData {
  try {
    return siteData(folder, true);
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    return { version: VERSION, files: {}, examples: {}, live: true, error: error.message };
  }
}

/** Writes the page and its data to the folder `target`, as a site that any web server can host. */
export function exportSite(target: string, page: Page, data: SiteData): void {
  if (existsSync(join(target, "index.html")) && !existsSync(join(target, "workbench.js")))
    throw usageError("file", `${target} contains another site's index.html. Name an empty or a new folder.`);
  try {
    mkdirSync(target, { recursive: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST")
      throw usageError("file", `${target} is a file. Name a folder.`);
    throw fileError(target, "made", error);
  }
  for (const name of [DATA_FILE, ...page.keys()]) checkTarget(join(target, name));
  writeWhole(join(target, DATA_FILE), JSON.stringify(data));
  // index.html is written last, so that nobody can open the site before its other files exist.
  for (const [name, content] of [...page].reverse()) writeWhole(join(target, name), content);
}
