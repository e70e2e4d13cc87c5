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

/** The editor's own folder, or else the checkout that they stand in. An installed package is never written to. */
export function folderToWrite(data?: string): string {
  if (data !== undefined) return data;
  if (isInPackage(".") && !PACKAGE_ROOT.split(sep).includes("node_modules")) return relative(".", PACKAGE_ROOT);
  throw usageError("usage", "Name a folder for your own rule data, such as --data my-rules. It need not exist yet.");
}

/** The folder to read, which is none while it holds no rule data yet. */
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

/** How a file points to a schema: by a relative path within the package, which holds in every checkout. */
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

export const isYaml = (path: string): boolean => /\.ya?ml$/.test(path);

/** Files in the data folders that are not YAML. Hidden files, backups and Markdown notes are welcome there. */
export const otherFiles = (root = PACKAGE_ROOT): string[] =>
  DATA_FOLDERS.flatMap((folder) => filesIn(root, folder)).filter((path) => !isYaml(path));

/** Where a file of a copy lies: the copy itself if that is one file, else in its folder. */
export const pathInCopy = (copy: string, file: string, split: boolean): string =>
  split ? join(copy, file.replace(`/${COPY.book}/`, "/")) : copy;

/** Writes the whole copy or none of it, and over nothing. */
export function writeCopy(copy: string, texts: ReadonlyMap<string, string>): void {
  const split = !isYaml(copy);
  if (existsSync(copy) && !(split && statSync(copy).isDirectory() && readdirSync(copy).length === 0))
    throw usageError("file", `${copy} exists already, and may hold your edits. Remove it, or choose another name.`);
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

export function openCopy(copy: string): Source {
  const split = existsSync(copy) && statSync(copy).isDirectory();
  const parts = split ? ["rules", "tables"].flatMap((folder) => filesIn(copy, folder)) : [];
  // A file that is passed over would turn into the deletion of its clauses.
  const stray = parts.find((path) => !isYaml(path) || path.split("/").length > 2);
  if (stray)
    throw usageError("file", `${join(copy, stray)} is no YAML file directly in rules/ or tables/. Rename or move it.`);
  const label = (file: string): string => pathInCopy(copy, file, split);
  const names = [COPY.head, ...parts.map((path) => path.replace("/", `/${COPY.book}/`))];
  const files = Object.fromEntries(names.map((file) => [file, readText(label(file))]));
  if (!split && /^rulebook:/m.test(files[COPY.head] ?? "") && !/^(clauses|tables):/m.test(files[COPY.head] ?? ""))
    throw usageError("file", `${copy} holds no clauses. If the copy is a folder, name the folder.`);
  return openSource(files, { label });
}
