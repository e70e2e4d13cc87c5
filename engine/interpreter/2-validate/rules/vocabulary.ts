import type { DependencyGroup } from "../../../common/input-relations.ts";
import type { CalculationRule } from "../../../common/model.ts";
import { fullName, type Input, isRecord, type SharedResult, type VocabularyFile } from "../../../common/model.ts";
import { attempt, didYouMean, type Problem } from "../../../common/problems.ts";
import { readField } from "../../1-read/fields/field.ts";
import { formsOf } from "../../1-read/fields/shorthand.ts";
import { loadChoices } from "./choices.ts";
import { loadConventions } from "./conventions.ts";
import type { DeclaredInput, Kind } from "./kind.ts";
import { SCHEMAS } from "./schemas.ts";
import type { Source } from "./source.ts";
import { type Dependency, loadDependencies } from "./vocabulary-dependencies.ts";

export type { DeclaredInput, Kind } from "./kind.ts";

export interface Vocabulary {
  root: Kind;
  /** By id, the root included. */
  kinds: Map<string, Kind>;
  /** By the name of their list. */
  lists: Map<string, Kind>;
  results: Map<string, SharedResult>;
  calculations: Map<string, CalculationRule>;
  /** The fields of a ship file that say how others are read. No clause sees them. */
  conventions: string[];
  /** The inputs that worked examples start from, by name. */
  exampleShips: Map<string, Record<string, unknown>>;
  /** What puts each consequence, and each result from elsewhere, out of date. */
  dependencies: Dependency[];
}

type Written = VocabularyFile & { dependency_groups?: Record<string, DependencyGroup> };

/**
 * Takes a kind of subject, and returns what formulas can read of it: its inputs, and the full name of each that has
 * variants.
 */
export const declaredInputs = ({ inputs }: Kind): DeclaredInput[] =>
  [...inputs.values()].flatMap((input): DeclaredInput[] => {
    const { name, title, place, variants } = input;
    if (!variants) return [input];
    return [input, { name: fullName(name), title, place, type: "choice", choices: Object.values(variants).flat() }];
  });

const FOLDER = "rules/vocabulary";
const BENEATH = ".beneath.yaml";

/**
 * The path under which a vocabulary file of the package stays when an editor's copy replaces it. The copy may be older
 * than the package's clauses, so what it lacks is still declared. Undefined for any other file.
 */
export const keptBeneath = (file: string): string | undefined =>
  file.startsWith(`${FOLDER}/`) ? file + BENEATH : undefined;

const isPackagedCopy = (file: string): boolean => file.endsWith(BENEATH);

/** An editor's folder may declare an input that the package has gained since. Where they mean the same, they are one. */
function agree(a: DeclaredInput, b: DeclaredInput): boolean {
  const meaning = ({ type = "number", unit, choices }: Input, fallback: unknown): string =>
    JSON.stringify([type, unit, choices, fallback]);
  return meaning(a, a.default ?? b.default) === meaning(b, b.default ?? a.default);
}

/** The editor's declaration, with what it lacks from the package's. Its shorthand counts only where it is a new one. */
function over(packaged: DeclaredInput, own: DeclaredInput): DeclaredInput {
  const forms = Object.entries(own.shorthand ?? {}).filter(
    ([choice, form]) => !isRecord(form) && !formsOf(packaged, choice).some(({ sizes }) => sizes === form),
  );
  const shorthand = packaged.shorthand ? { ...packaged.shorthand, ...Object.fromEntries(forms) } : own.shorthand;
  return { ...packaged, ...own, shorthand, words: packaged.words ? { ...packaged.words, ...own.words } : own.words };
}

/**
 * Reads every vocabulary file, and returns the vocabulary. What is wrong goes to `problems`; without a root it returns
 * undefined.
 */
export function loadVocabulary(source: Source, problems: Problem[]): Vocabulary | undefined {
  const report = source.reporter(problems);
  const files = source
    .list(FOLDER)
    .toSorted((a, b) => Number(isPackagedCopy(a)) - Number(isPackagedCopy(b)))
    .map((file) => ({ file, ...source.read<Written>(file, SCHEMAS.vocabulary, problems) }));
  const kinds = new Map<string, Kind>();
  const lists = new Map<string, Kind>();
  let root: Kind | undefined;
  for (const { file, subjects = {} } of files) {
    for (const [id, { title, list = "", needed = false, root: isRoot, samples }] of Object.entries(subjects)) {
      const place = { file, path: ["subjects", id] };
      if (kinds.has(id) && isPackagedCopy(file)) continue;
      if (kinds.has(id) || lists.has(list))
        report(place, "duplicate-name", `the kind "${id}" or its list is declared twice. Keep one.`);
      else if (!isRoot && !list) report(place, "missing-field", `the kind "${id}" needs a "list". Add it.`);
      else {
        const kind: Kind = { id, title, list, needed, samples, inputs: new Map() };
        kinds.set(id, kind);
        if (isRoot) root = kind;
        else lists.set(list, kind);
      }
    }
  }
  for (const { file, inputs = {} } of files) {
    for (const [group, declared] of Object.entries(inputs)) {
      for (const id of group.split(",").map((part) => part.trim())) {
        const kind = kinds.get(id);
        if (!kind) {
          report(
            { file, path: ["inputs", group] },
            "unknown-name",
            `unknown kind of subject "${id}".${didYouMean(id, kinds.keys())}`,
          );
          continue;
        }
        for (const [name, input] of Object.entries(declared)) {
          const place = { file, path: ["inputs", group, name] };
          if (input.type?.startsWith("choice") !== true && input.choices)
            report(place, "bad-value", `"${name}" has choices. Add "type: choice".`);
          const fallback =
            input.default === undefined
              ? undefined
              : attempt(report, place, () => readField(name, input, input.default));
          const [earlier, own] = [kind.inputs.get(name), { ...input, default: fallback, name, place }];
          if (earlier && !isPackagedCopy(file) && !agree(earlier, own)) {
            const mend = input.choices ? ' An amendment adds a choice under "choices".' : "";
            report(
              place,
              "duplicate-name",
              `${id} input "${name}" is also declared, otherwise, in ${earlier.place.file}. Keep one.${mend}`,
            );
          }
          const joined = earlier ? { ...own, ...earlier, default: earlier.default ?? fallback } : own;
          kind.inputs.set(name, earlier && isPackagedCopy(file) ? over(own, earlier) : joined);
        }
      }
    }
  }
  loadChoices(source, kinds, problems);
  if (!root) {
    if (problems.length === 0)
      problems.push({ code: "missing-field", message: `${FOLDER}/ declares no subject with "root: true". Add one.` });
    return undefined;
  }
  const exampleShips: Vocabulary["exampleShips"] = new Map();
  for (const { file, example_ships = {} } of files) {
    for (const [name, inputs] of Object.entries(example_ships)) {
      const place = { file, path: ["example_ships", name] };
      if (exampleShips.has(name) && isPackagedCopy(file)) continue;
      if (exampleShips.has(name))
        report(place, "duplicate-name", `the example ship "${name}" is declared twice. Rename one.`);
      else exampleShips.set(name, inputs);
    }
  }
  const results = new Map(
    files.flatMap(({ file, results: shared = {} }) => (isPackagedCopy(file) ? [] : Object.entries(shared))),
  );
  const scales = files.flatMap(({ file, scales: own = [] }) =>
    (isPackagedCopy(file) ? [] : own).map((scale, index) => ({ scale, place: { file, path: ["scales", index] } })),
  );
  const conventions = loadConventions(root, [...kinds.values()], scales, report);
  // An editor's declaration replaces the package's, whose file comes last.
  const calculations = new Map(files.toReversed().flatMap((each) => Object.entries(each.calculations ?? {})));
  const groups = new Map(files.toReversed().flatMap(({ dependency_groups: own = {} }) => Object.entries(own)));
  const dependencies = loadDependencies({ root, kinds, lists }, groups, report);
  return { calculations, dependencies, conventions, root, kinds, lists, results, exampleShips };
}
