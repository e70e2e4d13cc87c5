// The data that belongs to no rulebook: what `size` may change, what a pass must cover, and the report's pictures.

import { checkCoverageNames } from "../../engine/answers/check/index.ts";
import { didYouMean, IceRulesError, type Path, type Problem } from "../../engine/common/index.ts";
import { loadRules, type Program, type Source, type Vocabulary } from "../../engine/interpreter/index.ts";
import { loadSpaces } from "../comparison/index.ts";
import { checkDesign } from "../design/index.ts";
import { FIGURES_SCHEMA, type FiguresFile } from "../figures/schema.ts";
import { readPublication } from "../publication/index.ts";

/** A picture whose name no edition knows would be left out of every report without a word. */
function checkFigures(source: Source, vocabulary: Vocabulary, programs: readonly Program[], problems: Problem[]): void {
  const scopes = programs.flatMap((program) => [...program.scopes.values()]);
  const names = new Set(scopes.flatMap(({ values, inputs }) => [...values.keys(), ...inputs.keys()]));
  const kinds = new Set(vocabulary.kinds.keys());
  for (const file of source.list("rules/figures")) {
    const {
      profiles = [],
      charts = [],
      sketches = [],
      title_block = [],
      footer = [],
    } = source.read<FiguresFile>(file, FIGURES_SCHEMA, problems) ?? {};
    const expect = (path: Path, written: readonly string[], known: ReadonlySet<string>): void => {
      for (const name of written.filter((each) => known.size > 0 && !known.has(each)))
        source.reporter(problems)({ file, path }, "unknown-name", `unknown name "${name}".${didYouMean(name, known)}`);
    };
    profiles.forEach((profile, index) => {
      expect(["profiles", index, "for"], profile.for, kinds);
      expect(["profiles", index, "value"], [profile.value], names);
    });
    expect(["title_block"], [...title_block, ...footer], new Set(vocabulary.root.inputs.keys()));
    sketches.forEach(({ title, for: kind, ...parts }, index) => {
      expect(["sketches", index, "for"], [kind], kinds);
      expect(["sketches", index], Object.values(parts).flat(), names);
    });
    charts.forEach((chart, index) => {
      expect(["charts", index, "for"], [chart.for], kinds);
      expect(["charts", index], [chart.along, ...(chart.curve_to ?? []), ...chart.panels.flat()], names);
    });
  }
}

export function checkToolData(
  source: Source,
  vocabulary: Vocabulary,
  programs: readonly Program[],
  problems: Problem[],
): void {
  checkFigures(source, vocabulary, programs, problems);
  for (const rulebook of new Set(programs.map(({ edition }) => edition.rulebook)))
    readPublication(source, rulebook, problems);
  try {
    const label = (file: string): string => source.locate({ file, path: [] }).file ?? file;
    const data = loadRules(source.files, { label, calculations: source.calculations });
    checkDesign(data);
    loadSpaces(data);
    checkCoverageNames(data, programs, problems);
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    problems.push(...error.problems);
  }
}
