// Where the editor's commands read and write.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { IceRulesError, usageError } from "../../../engine/common/index.ts";
import { openSource, type Source } from "../../../engine/interpreter/index.ts";
import { COPY } from "../../authoring/amend/index.ts";
import { fileError, pathsIn, readText } from "./disk.ts";
import { PACKAGE_ROOT } from "./package.ts";
import { DATA_FOLDERS } from "./rules.ts";
import { type WriteOptions, withoutInterruption, writeWhole } from "./write.ts";

function isInPackage(path: string): boolean {
  const way = relative(PACKAGE_ROOT, resolve(path));
  return !way.startsWith("..") && !isAbsolute(way);
}

/**
 * Returns the folder that the editor's commands write to: that of --data, or else the checkout in which the command
 * runs. It throws otherwise, because an installed package is never written to.
 */
export function folderToWrite(data?: string): string {
  if (data !== undefined) return data;
  if (isInPackage(".") && !PACKAGE_ROOT.split(sep).includes("node_modules")) return relative(".", PACKAGE_ROOT);
  throw usageError("usage", "Name a folder for your own rule data, such as --data my-rules. It need not exist yet.");
}

/** Returns the editor's folder, or undefined if it contains no rule data yet. */
export const folderIfFilled = (data?: string): string | undefined =>
  data !== undefined && DATA_FOLDERS.some((each) => existsSync(join(data, each))) ? data : undefined;

/** Writes a file as `writeWhole` does, after making the folders of its path. */
export function writeWithFolders(file: string, text: string, options?: WriteOptions): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
  } catch (error) {
    throw fileError(file, "written", (error as NodeJS.ErrnoException).code === "EEXIST" ? { code: "ENOTDIR" } : error);
  }
  writeWhole(file, text, options);
}

/**
 * Returns the address by which `file` can name a schema. Inside the package that is a relative path, which is the same
 * in every checkout.
 */
export function schemaAddress(file: string, name: string): string {
  const schema = join(PACKAGE_ROOT, "schemas", `${name}.schema.json`);
  return isInPackage(file) ? relative(dirname(resolve(file)), schema).replaceAll(sep, "/") : pathToFileURL(schema).href;
}

function filesIn(root: string, folder: string): string[] {
  const paths = pathsIn(root, folder);
  try {
    return paths.filter(
      (path) => !/\/\.|~$|\.md$/.test(path) && statSync(join(root, path), { throwIfNoEntry: false })?.isFile(),
    );
  } catch (error) {
    throw fileError(join(root, folder), "read", error);
  }
}

/** Returns whether a path has the ending of a YAML file. */
export const isYaml = (path: string): boolean => /\.ya?ml$/.test(path);

/** Returns the files in the data folders that are not YAML, except hidden files, backups and Markdown notes. */
export const otherFiles = (root = PACKAGE_ROOT): string[] =>
  DATA_FOLDERS.flatMap((folder) => filesIn(root, folder)).filter((path) => !isYaml(path));

/** Returns the path of one file of a copy. That is the copy itself, unless the copy is `split` into a folder. */
export const pathInCopy = (copy: string, file: string, split: boolean): string =>
  split ? join(copy, file.replace(`/${COPY.book}/`, "/")) : copy;

/** Writes the texts of a copy, all or none of them. It throws if the copy exists already. */
export function writeCopy(copy: string, texts: ReadonlyMap<string, string>): void {
  const split = !isYaml(copy);
  if (existsSync(copy) && !(split && statSync(copy).isDirectory() && readdirSync(copy).length === 0))
    throw usageError("file", `${copy} exists already, and may contain your edits. Remove it, or choose another name.`);
  const draft = split && !existsSync(copy) ? `${resolve(copy)}.${process.pid}.part` : copy;
  withoutInterruption(() => {
    try {
      for (const [file, text] of texts) writeWithFolders(pathInCopy(draft, file, split), text);
      if (draft !== copy) renameSync(draft, copy);
    } catch (error) {
      if (draft !== copy && existsSync(draft)) rmSync(draft, { recursive: true });
      throw error instanceof IceRulesError ? error : fileError(copy, "written", error);
    }
  });
}

/** Opens an edited copy of the rules, which is one file or a folder, and returns its files. */
export function openCopy(copy: string): Source {
  const split = existsSync(copy) && statSync(copy).isDirectory();
  const parts = split ? ["rules", "tables"].flatMap((folder) => filesIn(copy, folder)) : [];
  // If a file were ignored, the draft would delete its clauses.
  const stray = parts.find((path) => !isYaml(path) || path.split("/").length > 2);
  if (stray)
    throw usageError("file", `${join(copy, stray)} is no YAML file directly in rules/ or tables/. Rename or move it.`);
  const label = (file: string): string => pathInCopy(copy, file, split);
  const names = [COPY.head, ...parts.map((path) => path.replace("/", `/${COPY.book}/`))];
  const files = Object.fromEntries(names.map((file) => [file, readText(label(file))]));
  if (!split && /^rulebook:/m.test(files[COPY.head] ?? "") && !/^(clauses|tables):/m.test(files[COPY.head] ?? ""))
    throw usageError("file", `${copy} contains no clauses. If the copy is a folder, name the folder.`);
  return openSource(files, { label });
}
