import type { Calculations } from "../../../common/calculation.ts";
import { groupBy } from "../../../common/groups.ts";
import { IceRulesError, type Location, type Place, type Problem, type Report } from "../../../common/problems.ts";
import { locator } from "../../1-read/yaml/locate.ts";
import { readYaml } from "../../1-read/yaml/read.ts";
import type { Schema } from "./schema-parts.ts";
import { type Violation, validate } from "./validate.ts";

/** The text of each rule file, by its path: "tables/book/factors.yaml". */
export type RuleFiles = Readonly<Record<string, string>>;

/**
 * Plain results of slow steps. An entry under `fileKey` holds only while its file is unchanged;
 * one under `formula …` or `item …` has its whole input in its key.
 */
export type Memo = Map<string, unknown>;

export const fileKey = (file: string): string => `file ${file}`;

export interface SourceOptions {
  memo?: Memo;
  /** The code of the calculations that the vocabulary declares. A value that needs an absent one is `not-held`. */
  calculations?: Calculations;
  /**
   * Called before a file is parsed, to put in the memo what is known of it. Says whether it is as it was in data that
   * was found sound, or was no part of that data.
   */
  recall?: (file: string, memo: Memo) => "same" | "changed" | "new";
  /** An entry that the memo lacks, if it is stored elsewhere. */
  stored?: (key: string) => unknown;
  /** A quicker way to learn that content fits a schema. Only ajv itself says why it does not. */
  fits?: (schema: Schema, content: unknown) => boolean;
  /** Nothing of the rule data leaves this process, so it need not be frozen against a caller. */
  unshared?: boolean;
  /** How a file is named in messages. */
  label?: (file: string) => string;
}

/** Rule files, parsed and validated on demand. */
export interface Source {
  files: RuleFiles;
  calculations: Calculations;
  /** The files read so far that the build did not validate in their present form. */
  changedSinceBuild: Map<string, "changed" | "new">;
  /** The files directly in a folder, in order of name. */
  list(folder: string): readonly string[];
  /** A file's content, frozen; undefined after reporting why not. */
  read<T>(file: string, schema: Schema, problems: Problem[]): T | undefined;
  /** A function that adds located problems to a list, each once. */
  reporter(problems: Problem[]): Report;
  locate(place: Place): Location;
  freeze<T>(value: T): T;
  validate(schema: Schema, content: unknown): Violation[];
  remember<T>(key: string, compute: () => T): T;
}

export function freeze<T>(value: T): T {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    for (const part of Object.values(Object.freeze(value))) freeze(part);
  }
  return value;
}

export function openSource(
  files: RuleFiles,
  { memo = new Map(), calculations = {}, recall, stored, fits, unshared, label = (file) => file }: SourceOptions = {},
): Source {
  const locators = new Map<string, ReturnType<typeof locator>>();
  const paths = Object.keys(files).filter((file) => /\/[^/]+\.ya?ml$/.test(file));
  const folders = groupBy(paths.sort(), (file) => file.slice(0, file.lastIndexOf("/")));
  const source: Source = {
    files,
    calculations,
    changedSinceBuild: new Map(),
    freeze: unshared ? (value) => value : freeze,
    list: (folder) => folders.get(folder) ?? [],
    locate({ file, path }) {
      const find = locators.get(file) ?? locator(label(file), files[file] ?? "");
      locators.set(file, find);
      return find(path);
    },
    validate: (schema, content) => (fits?.(schema, content) ? [] : validate(schema, content)),
    reporter: (problems) => (place, code, message, word) => {
      const at = source.locate(place);
      const known = problems.some((each) => each.message === message && each.file === at.file && each.line === at.line);
      if (!known) problems.push({ ...at, code, message, ...(word && { word }) });
    },
    remember<T>(key: string, compute: () => T): T {
      if (!memo.has(key)) memo.set(key, stored?.(key) ?? compute());
      return memo.get(key) as T;
    },
    read<T>(file: string, schema: Schema, problems: Problem[]): T | undefined {
      try {
        const standing = recall?.(file, memo) ?? "changed";
        if (standing !== "same") source.changedSinceBuild.set(file, standing);
        const content = source.remember(fileKey(file), () => {
          const parsed = readYaml(label(file), files[file] ?? "", "rules");
          const found = source.validate(schema, parsed).slice(0, 100);
          if (found.length === 0) return parsed;
          throw new IceRulesError(
            "rules",
            found.map(({ path, ...rest }) => ({ ...source.locate({ file, path }), ...rest })),
          );
        });
        return source.freeze(content as T);
      } catch (error) {
        if (!(error instanceof IceRulesError)) throw error;
        problems.push(...error.problems);
        return undefined;
      }
    },
  };
  return source;
}

/** The result of `work`, unless it found problems in the rule data. */
export function strictly<T>(work: (problems: Problem[]) => T | undefined): T {
  const problems: Problem[] = [];
  const result = work(problems);
  if (problems.length > 0 || result === undefined) throw new IceRulesError("rules", problems);
  return result;
}
