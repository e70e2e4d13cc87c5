import { didYouMean, type Problem, quoted, usageError } from "../../common/problems.ts";
import { type FiledAmendment, isValidatedAtBuild, rulebookIds } from "../2-validate/rules/amendments.ts";
import { checkCopiedUnits } from "../2-validate/rules/input-units.ts";
import { loadRulebook, loadShared, type Rulebook } from "../2-validate/rules/rulebook.ts";
import { openSource, type RuleFiles, type Source, type SourceOptions, strictly } from "../2-validate/rules/source.ts";
import { loadVocabulary, type Vocabulary } from "../2-validate/rules/vocabulary.ts";
import { consolidate, type Edition } from "../3-consolidate/consolidate.ts";
import { compile } from "../4-compile/compile.ts";
import type { Program } from "../4-compile/program.ts";
import { guardUnits } from "../units/guard.ts";
import { compileAmendmentCondition } from "./amendment-condition.ts";
import { blameChanges } from "./blame.ts";

/** All rule data. Each part is read, consolidated and compiled on first use, once, and refused if it is unsound. */
export interface RuleData {
  source: Source;
  vocabulary: Vocabulary;
  rulebookIds: readonly string[];
  /** True while the units agree in every program compiled so far. The build stores only data for which they do. */
  unitsAgree: boolean;
  rulebook(id: string): Rulebook;
  edition(rulebook: Rulebook, amendments: readonly FiledAmendment[]): Edition;
  program(edition: Edition): Program;
  /** A program that can answer for this name. For unchanged built-in data, only what the name needs is compiled. */
  programFor(edition: Edition, name: string): Program;
  /** The `applies` and `when` of an amendment, which read the edition before it. */
  conditionProgram(earlier: Edition, amendment: FiledAmendment): Program;
  /** The clauses that give the date of contract. */
  dating(): Program;
}

function once<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

function compileBlaming(source: Source, vocabulary: Vocabulary, edition: Edition, problems: Problem[]): Program {
  const own: Problem[] = [];
  const program = compile(source, vocabulary, edition, own);
  const problemsWith = (amendments: readonly FiledAmendment[]): Problem[] => {
    const found: Problem[] = [];
    compile(source, vocabulary, consolidate(source, edition.rulebook, amendments, found), found);
    return found;
  };
  problems.push(...blameChanges(source, edition.amendments, own, problemsWith));
  return program;
}

/**
 * Opens rule data. Only the vocabulary is read now, and each other part when it is first used.
 *
 * @param files - the text of each rule file, by its path
 */
export function loadRules(files: RuleFiles, options?: SourceOptions): RuleData {
  const source = openSource(files, options);
  const vocabulary = strictly((problems) => {
    checkCopiedUnits(source, problems);
    return loadVocabulary(source, problems);
  });
  const rulebooks = new Map<string, Rulebook>();
  const editions = new Map<string, Edition>();
  const programs = new Map<Edition, Program>();
  const conditionPrograms = new Map<Edition, Map<FiledAmendment, Program>>();
  const asked = new Set<Edition>();
  let dating: Rulebook | undefined;
  const data: RuleData = {
    source,
    vocabulary,
    rulebookIds: rulebookIds(source),
    unitsAgree: true,
    rulebook(id) {
      if (!data.rulebookIds.includes(id)) {
        const known = `${didYouMean(id, data.rulebookIds)} The rulebooks are: ${data.rulebookIds.join(", ")}.`;
        throw usageError("unknown-rulebook", `There is no rulebook ${quoted(id)}.${known}`);
      }
      return once(rulebooks, id, () => strictly((problems) => loadRulebook(source, id, problems)));
    },
    edition(rulebook, amendments) {
      const key = [rulebook.manifest.id, ...amendments.map(({ id }) => id)].join("+");
      return once(editions, key, () => strictly((problems) => consolidate(source, rulebook, amendments, problems)));
    },
    program: (edition) =>
      once(programs, edition, () => {
        const program = strictly((problems) => compileBlaming(source, vocabulary, edition, problems));
        if (!isValidatedAtBuild(source, edition.amendments) && !guardUnits(program)) data.unitsAgree = false;
        return program;
      }),
    programFor(edition, name) {
      // On the second query, compile and cache the whole edition.
      if (programs.has(edition) || asked.has(edition) || !isValidatedAtBuild(source, edition.amendments))
        return data.program(edition);
      asked.add(edition);
      const problems: Problem[] = [];
      const part = compile(source, vocabulary, edition, problems, name);
      // Compiling is the first step to read the input checks, so only now is it known whether they have changed.
      return problems.length === 0 && isValidatedAtBuild(source, edition.amendments) ? part : data.program(edition);
    },
    conditionProgram: (earlier, amendment) =>
      once(
        once(conditionPrograms, earlier, () => new Map()),
        amendment,
        () => strictly((problems) => compileAmendmentCondition(source, vocabulary, earlier, amendment, problems)),
      ),
    dating() {
      dating ??= strictly((problems) => loadShared(source, "dating", problems));
      return data.program(data.edition(dating, []));
    },
  };
  return data;
}
