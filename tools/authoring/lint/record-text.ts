// The text of a record: what a publication or a correction changed, with the old and the new content.

import { type Amendment, type Change, type Clause, FORMAT, type Path } from "../../../engine/common/index.ts";
import {
  afterRecord,
  LAYERS,
  NOTHING_PUBLISHED,
  type Published,
  partAt,
  type RecordFile,
  targetOf,
} from "../../../engine/interpreter/index.ts";
import { atOf, differingParts } from "../../comparison/parts.ts";
import { changesWithin, type Item } from "../amend/changes.ts";
import { withoutExamples } from "../amend/copy.ts";
import { yamlFile } from "../yaml.ts";

type Content = Published["base"];

/** The paths at which two pieces of data of the same shape are spelt differently. */
function respellings(before: unknown, after: unknown, path: Path = []): Path[] {
  if (typeof after !== "object" || after === null) return before === after ? [] : [path];
  return Object.entries(after).flatMap(([key, part]) =>
    respellings(partAt(before, [key]), part, [...path, Array.isArray(after) ? Number(key) : key]),
  );
}

/** The changes that give exactly `after`, down to its spacing and printed digits, since fingerprints depend on those. */
function exactChanges(before: Item, after: Item, isAmendment: boolean): Change[] {
  const { id } = before;
  const changes: Change[] = isAmendment
    ? differingParts(before, after, { examples: true }).map(({ operation, path, old, new: fresh }) => ({
        ...{ [operation]: id, at: atOf(path), old, new: fresh },
      }))
    : changesWithin(before, after).map(({ renumber, ...rest }) =>
        renumber ? { amend: id, at: "clause", ...rest } : rest,
      );
  const made = afterRecord({ ...NOTHING_PUBLISHED, base: new Map([[id, before]]) }, { base: changes }).base.get(id);
  const rest = respellings(made, after).map((path) => ({
    amend: id,
    at: atOf(path),
    old: partAt(made, path),
    new: partAt(after, path),
  }));
  return [...changes, ...rest];
}

function layerChanges(before: Content, after: Content, isAmendment: boolean): Change[] {
  const changes = [...new Set([...before.keys(), ...after.keys()])].flatMap((id): Change[] => {
    const [old, fresh] = [before.get(id), after.get(id)] as (Item | undefined)[];
    if (old && fresh && "rows" in old === "rows" in fresh) {
      const [was, is] = [old, fresh].map((item) => (isAmendment ? item : withoutExamples(item))) as [Item, Item];
      return JSON.stringify(was) === JSON.stringify(is) ? [] : exactChanges(was, is, isAmendment);
    }
    return [
      ...(old ? [{ delete: id, old: { ...old, id: undefined } }] : []),
      ...(fresh ? [{ add: id, new: { ...fresh, id: undefined } }] : []),
    ];
  });
  return JSON.parse(JSON.stringify(changes));
}

/** The record that turns one published content into another. */
export function recordBetween(before: Published, after: Published, date: string, reason: string): RecordFile {
  const layers = LAYERS.map(
    (layer) => [layer, layerChanges(before[layer], after[layer], layer === "amendments")] as const,
  );
  const examples = (["base", "staged"] as const).flatMap((layer) =>
    [...after[layer]].flatMap(([id, item]) => {
      const [old = [], fresh = []] = [before[layer].get(id) ?? item, item].map((each) => (each as Clause).examples);
      return JSON.stringify(old) === JSON.stringify(fresh) ? [] : [[id, fresh] as const];
    }),
  );
  return {
    date,
    reason,
    ...Object.fromEntries(layers.filter(([, changes]) => changes.length > 0)),
    ...(examples.length > 0 && { examples: Object.fromEntries(examples) }),
  };
}

/** An amendment with its present changes to some clauses and tables, and its recorded changes to the others. */
function partlyCorrected(recorded: Amendment, present: Amendment, ids: readonly string[]): Amendment {
  const isMeant = (change: Change): boolean => ids.includes(targetOf(change) ?? "");
  const waiting = present.changes.filter(isMeant);
  const changes = recorded.changes.flatMap((change) => {
    const next = waiting.findIndex((each) => targetOf(each) === targetOf(change));
    return isMeant(change) ? waiting.splice(Math.max(next, 0), next < 0 ? 0 : 1) : change;
  });
  return { ...recorded, changes: [...changes, ...waiting] };
}

/** The published content with only some clauses and tables, by id, brought up to the present. */
export function withPresent(recorded: Published, present: Published, ids: readonly string[]): Published {
  const items = (layer: "base" | "staged"): Content =>
    new Map([
      ...[...recorded[layer]].filter(([id]) => !ids.includes(id)),
      ...[...present[layer]].filter(([id]) => ids.includes(id)),
    ]);
  const amendments = [...recorded.amendments].map(([id, old]) => {
    const now = present.amendments.get(id) ?? old;
    return [id, partlyCorrected(old as Amendment, now as Amendment, ids)] as const;
  });
  return { base: items("base"), staged: items("staged"), amendments: new Map(amendments) };
}

/** A record as the text of its file. The first one has the whole rulebook, and is written as JSON, which is quicker to read. */
export function recordText(book: string, record: RecordFile, isFirst: boolean): string {
  if (!isFirst) {
    const { examples = {}, ...rest } = record;
    const comment = `# A publication or correction of ${book}. Only "icerules lint --record" writes this file.`;
    const lines = Object.entries(examples).map(([id, list]) => `  "${id}": ${JSON.stringify(list)}\n`);
    return yamlFile([comment], rest) + (lines.length > 0 ? `examples:\n${lines.join("")}` : "");
  }
  const fields = Object.entries({ format: FORMAT, ...record }).map(([name, content]) => {
    const text = Array.isArray(content)
      ? `[\n${content.map((each) => JSON.stringify(each)).join(",\n")}\n]`
      : JSON.stringify(content);
    return `"${name}": ${text}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
