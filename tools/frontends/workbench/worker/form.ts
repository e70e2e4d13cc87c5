// Which inputs to ask for under an edition, and how to group them.

import { groupBy, IceRulesError } from "../../../../engine/common/index.ts";
import {
  ASSESSMENT_DATE,
  type Program,
  provisoWords,
  type RuleData,
  topicOf,
} from "../../../../engine/interpreter/index.ts";
import { loadDesign } from "../../../design/index.ts";
import { titleOfTopic } from "../../../documents/report/topics.ts";
import { loadFigures } from "../../../figures/schema.ts";
import { dependenciesOf } from "./dependencies.ts";

export interface Form {
  /** The inputs that decide the edition. */
  dating: string[];
  /** The other inputs of the ship itself. */
  groups: { title: string; names: string[] }[];
  /** The inputs that the edition reads, by the name of each list that it has rules for. */
  lists: Map<string, string[]>;
  /** The id of each clause, by its printed number. */
  clauseIds: Map<string, string>;
}

const MAIN = "Particulars";
const forms = new WeakMap<Program, Form>();

const usedNames = (program: Program, kind: string): string[] =>
  [...(program.scopes.get(kind)?.inputs.values() ?? [])]
    .filter((variable) => program.used.has(variable))
    .map(({ name }) => name);

/** The inputs that only sizing reads. Faults in its data are for sizing to report. */
function sizingNames(data: RuleData, kind: string): string[] {
  try {
    return loadDesign(data).links.flatMap((link) => (link.for.includes(kind) && link.named_by) || []);
  } catch (error) {
    if (error instanceof IceRulesError) return [];
    throw error;
  }
}

function makeForm(data: RuleData, program: Program): Form {
  const { root, lists } = data.vocabulary;
  const reads = dependenciesOf(program);
  const dating = usedNames(data.dating(), root.id);
  const mainFile = root.inputs.get(dating[0] ?? "")?.place.file;
  // An input goes under the topic that reads it most; those declared beside the dates are the ship's particulars.
  const groupOf = (name: string): string => {
    const variable = program.root.inputs.get(name);
    const readers = program.edition.clauses.filter(({ id }) => variable && reads.get(id)?.inputs.has(variable));
    const [most] = [...groupBy(readers, topicOf)].sort(([, a], [, b]) => b.length - a.length);
    return !most || variable?.input.place.file === mainFile ? MAIN : titleOfTopic(most[0]);
  };
  const deciding = provisoWords(program.edition.rulebook.amendments).filter((name) => root.inputs.has(name));
  // The day of assessment has a box of its own.
  const names = [...new Set([...usedNames(program, root.id), ...deciding])]
    .filter((name) => name !== ASSESSMENT_DATE)
    .filter((name) => !dating.includes(name));
  const groups = [...groupBy(names, groupOf)].map(([title, each]) => ({ title, names: each }));
  groups.sort((a, b) => Number(b.title === MAIN) - Number(a.title === MAIN) || a.title.localeCompare(b.title));
  // Faults in these files are for the report to name.
  const boxes = loadFigures(data.source, []).flatMap(({ title_block = [] }) => title_block);
  const unasked = boxes.filter((name) => !names.includes(name) && !dating.includes(name));
  return {
    dating,
    groups: [...groups, { title: "Title block of the report", names: unasked }],
    lists: new Map(
      [...lists]
        .filter(([, kind]) => usedNames(program, kind.id).length > 0)
        .map(([list, kind]) => [list, [...new Set([...usedNames(program, kind.id), ...sizingNames(data, kind.id)])]]),
    ),
    clauseIds: new Map(program.edition.clauses.toReversed().map(({ id, clause }) => [clause, id])),
  };
}

/** Returns the inputs that the form should ask for under an edition, in their groups. */
export function formOf(data: RuleData, program: Program): Form {
  const form = forms.get(program) ?? makeForm(data, program);
  forms.set(program, form);
  return form;
}
