// Which inputs to ask for under an edition, and how to group them.

import { groupBy, IceRulesError } from "../../../../engine/common/index.ts";
import {
  ASSESSMENT_DATE,
  namesInConditions,
  type Program,
  type RuleData,
  topicOf,
} from "../../../../engine/interpreter/index.ts";
import { loadDesign } from "../../../design/index.ts";
import { byTopic, titleOfTopic } from "../../../documents/report/topics.ts";
import { loadFigures } from "../../../figures/schema.ts";
import { dependenciesOf } from "./dependencies.ts";

export interface Form {
  /** The inputs that decide the edition. */
  dating: string[];
  /** The other inputs of the ship itself. */
  groups: { title: string; names: string[]; topic?: string }[];
  /** The inputs that give the ship's class. */
  classes: string[];
  /** The main topics of the checks, such as "hull". A check can be narrowed to one. */
  topics: string[];
  /** The inputs that the edition reads, by the name of each list that it has rules for. */
  lists: Map<string, string[]>;
}

const MAIN = "Particulars";
/** The topic of clauses that concern no particular part of the ship. */
const GENERAL = "general";
const forms = new WeakMap<Program, Form>();

const usedNames = (program: Program, kind: string): string[] =>
  [...(program.scopes.get(kind)?.inputs.values() ?? [])]
    .filter((variable) => program.used.has(variable))
    .map(({ name }) => name);

/** Faults in the design data are for sizing to report. */
function designOf(data: RuleData): ReturnType<typeof loadDesign> | undefined {
  try {
    return loadDesign(data);
  } catch (error) {
    if (error instanceof IceRulesError) return undefined;
    throw error;
  }
}

function makeForm(data: RuleData, program: Program): Form {
  const { root, lists } = data.vocabulary;
  const reads = dependenciesOf(program);
  const design = designOf(data);
  const sizingNames = (kind: string): string[] =>
    design?.links.flatMap((link) => (link.for.includes(kind) && link.named_by) || []) ?? [];
  const dating = usedNames(data.dating(), root.id);
  const mainFile = root.inputs.get(dating[0] ?? "")?.place.file;
  // An input goes under the topic that reads it most; those declared beside the dates are the ship's particulars.
  const topicFor = (name: string): string => {
    const variable = program.root.inputs.get(name);
    const readers = program.edition.clauses.filter(({ id }) => variable && reads.get(id)?.inputs.has(variable));
    const [most] = [...groupBy(readers, topicOf)].sort(([, a], [, b]) => b.length - a.length);
    return !most || variable?.input.place.file === mainFile ? "" : most[0];
  };
  const deciding = namesInConditions(program.edition.rulebook.amendments).filter((name) => root.inputs.has(name));
  // The day of assessment has a box of its own.
  const names = [...new Set([...usedNames(program, root.id), ...deciding])]
    .filter((name) => name !== ASSESSMENT_DATE)
    .filter((name) => !dating.includes(name));
  const placed = names.map((name) => ({ name, topic: topicFor(name) }));
  const groups = byTopic(placed, Number.POSITIVE_INFINITY)
    .map(([topic, each]) => ({ topic, title: topic ? titleOfTopic(topic) : MAIN, names: each.map(({ name }) => name) }))
    .sort((a, b) => Number(b.title === MAIN) - Number(a.title === MAIN));
  const checking = program.edition.clauses.filter(({ checks }) => checks).map((each) => ({ topic: topicOf(each) }));
  // Faults in these files are for the report to name.
  const boxes = loadFigures(data.source, []).flatMap(({ title_block = [] }) => title_block);
  const unasked = boxes.filter((name) => !names.includes(name) && !dating.includes(name));
  return {
    dating,
    classes: names.filter((name) => design?.ladders.has(name)),
    topics: byTopic(checking, 1).flatMap(([topic]) => (topic === GENERAL ? [] : topic)),
    groups: [...groups, { title: "Title block of the report", names: unasked }],
    lists: new Map(
      [...lists]
        .filter(([, kind]) => usedNames(program, kind.id).length > 0)
        .map(([list, kind]) => [list, [...new Set([...usedNames(program, kind.id), ...sizingNames(kind.id)])]]),
    ),
  };
}

function formOf(data: RuleData, program: Program): Form {
  const form = forms.get(program) ?? makeForm(data, program);
  forms.set(program, form);
  return form;
}

const union = (lists: readonly (readonly string[])[]): string[] => [...new Set(lists.flat())];

/** Returns the inputs that the form should ask for under some editions, in their groups. Each input occurs once. */
export function formFor(data: RuleData, programs: readonly Program[]): Form {
  const each = programs.map((program) => formOf(data, program));
  const inputs = each.flatMap(({ groups }) => groups.flatMap((group) => group.names.map((name) => ({ name, group }))));
  const once = [...groupBy(inputs, ({ name }) => name).values()].flatMap((alike) => alike.slice(0, 1));
  const lists = groupBy(
    each.flatMap((form) => [...form.lists]),
    ([list]) => list,
  );
  return {
    dating: union(each.map(({ dating }) => dating)),
    classes: union(each.map(({ classes }) => classes)),
    topics: union(each.map(({ topics }) => topics)),
    groups: [...groupBy(once, ({ group }) => group.title)].map(([title, own]) => ({
      title,
      topic: own[0]?.group.topic,
      names: own.map(({ name }) => name),
    })),
    lists: new Map([...lists].map(([list, own]) => [list, union(own.map(([, names]) => names))])),
  };
}
