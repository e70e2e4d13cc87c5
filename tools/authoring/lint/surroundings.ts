// Compares what surrounds one change in the edition that its author saw, and in the edition to which it is applied.

import {
  type Clause,
  isRecord,
  isTable,
  type Path,
  quoted,
  type Table,
  unlessFault,
} from "../../../engine/common/index.ts";
import {
  type Edition,
  type Move,
  nameAfter,
  partAt,
  pathAt,
  type Revision,
  renamed,
  rowHeadings,
  sameContent,
  type Vocabulary,
  type WrittenFor,
  wordsIn,
} from "../../../engine/interpreter/index.ts";

type Item = Clause | Table;
/** A change as it was applied, with the id of its clause or table. */
export type ChangeTo = Revision & { id: string };

/** Something that has changed, in words that follow "amendment A has", and the moves that changed it. */
export interface Difference {
  what: string;
  causes: Move[];
}

/** A part of one version of a clause or table. */
interface Spot {
  item: Item | undefined;
  path: Path;
}

/** Fields that change no number and no verdict. */
const WORDING = new Set("title symbol note assume internal cites reason otherwise reference empirical".split(" "));

/** A value, check or case without its wording. A bare formula under `where` is the same as one in a map. */
function logicOf(rule: unknown): unknown {
  if (Array.isArray(rule)) return rule.map(logicOf);
  if (!isRecord(rule)) return rule === undefined ? rule : { formula: rule };
  const fields = Object.entries(rule).flatMap(([field, part]) => {
    if (field === "where")
      return [
        [
          field,
          Object.entries(part ?? {})
            .sort()
            .map(([name, each]) => [name, logicOf(each)]),
        ],
      ];
    return WORDING.has(field) ? [] : [[field, field === "cases" ? logicOf(part) : part]];
  });
  return Object.fromEntries(fields);
}

const shapeOf = (item: Item | undefined): unknown =>
  item && isTable(item)
    ? [item.unit, item.units, item.row_keys, item.column_keys, item.parameters, item.interpolate]
    : [];

const casesAt = ({ item, path }: Spot, depth: number): unknown[] =>
  [partAt(item, path.slice(0, depth + 1)) ?? []].flat();

/** The headings that decide who gets a cell. A heading with `any` gets what the headings before it leave. */
function headingsOf(table: Table, [field, row, cell]: Path): string[] {
  const deciding = (headings: readonly unknown[], index: number): string[] =>
    headings.slice(/\bany\b/.test(String(headings[index])) ? 0 : index, index + 1).map(String);
  if (field !== "rows" || !cell) return [];
  return [...deciding(rowHeadings(table), Number(row)), ...deciding(table.columns, Number(cell) - 1)];
}

/** The conditions that decide which subjects get a part: those of its clause and check, its case, and the cases before. */
function conditionsOf(spot: Spot): unknown[] {
  const { item, path } = spot;
  if (item && isTable(item)) return headingsOf(item, path);
  const owner = path.slice(0, 2);
  if (path[0] !== "values" && path[0] !== "checks") return [];
  const ofCases = path.flatMap((step, depth) => {
    // A case that is inserted or deleted as a whole depends only on those before it.
    const count = Number(path[depth + 1]) + Number(path.length > depth + 2);
    return step === "cases"
      ? casesAt(spot, depth)
          .slice(0, count)
          .map((each) => partAt(each, ["when"]) ?? "otherwise")
      : [];
  });
  const ofCheck = path[0] === "checks" ? [["applies"], [...owner, "applies"], [...owner, "when"]] : [];
  const kinds = partAt(item, [...owner, "for"]) ?? partAt(item, ["for"]);
  return [...ofCheck.map((at) => partAt(item, at)), ...ofCases, kinds && { for: [kinds].flat().sort() }].filter(
    (each) => each,
  );
}

/** If the part is a condition or a whole case: the formulas between which it chooses. */
function governedBy(spot: Spot): unknown {
  const { item, path } = spot;
  const depth = path.lastIndexOf("cases");
  if (depth >= 0 && (path.length === depth + 2 || path[depth + 2] === "when"))
    return logicOf(casesAt(spot, depth).slice(Number(path[depth + 1])));
  if (["when", "applies", "for"].includes(String(path[2]))) return logicOf(partAt(item, path.slice(0, 2)));
  if (path[0] !== "applies" && path[0] !== "for") return undefined;
  return Object.entries(partAt(item, ["checks"]) ?? {}).map(([name, check]) => [name, logicOf(check)]);
}

/** The unit in which a part is written. */
const unitAt = ({ item, path }: Spot): unknown =>
  item && isTable(item)
    ? ["rows", "columns"].includes(String(path[0])) && shapeOf(item)
    : partAt(item, [...path.slice(0, 2), "unit"]);

/** A table with only the units that an earlier version of it declared. To declare a unit is not to change it. */
function withUnitsOf(now: Item, then: Item): Item {
  if (!isTable(now) || !isTable(then)) return now;
  const units = Object.entries(now.units ?? {}).filter(([name]) => then.units?.[name] !== undefined);
  return { ...now, unit: then.unit && now.unit, units: then.units && Object.fromEntries(units) };
}

/** An item of an earlier edition, with the names that its values have now. */
const underNewNames = (item: Item | undefined, { seen, current }: WrittenFor): Item | undefined =>
  item && !isTable(item) ? unlessFault(() => current.renames.slice(seen.renames.length).reduce(renamed, item)) : item;

/** The part that a change is about, as its author saw it and as it is now. */
function spotsOf({ id, change, path, before, written }: ChangeTo, history: WrittenFor): [Spot, Spot] {
  const named = (at: Path): Path =>
    at[0] === "values" ? at.with(1, nameAfter(history.current.renames, String(at[1]))) : at;
  const spotIn = ({ entries }: Edition): Spot => {
    const item = entries.get(id)?.item;
    const found = unlessFault(() => pathAt(item, change.at ?? ""));
    return { item, path: found?.length === path.length ? found : path };
  };
  const [then, now] = written ? [written, { item: before, path }] : [spotIn(history.seen), spotIn(history.current)];
  return [{ item: underNewNames(then.item, history), path: path.length > 1 ? named(then.path) : path }, now];
}

/** What a clause or table contains, without its number and its worked examples. */
const contentOf = (item: Item | undefined): unknown => ({ ...item, clause: "", examples: [] });

/** The names of the parts that are new or different in a later version of a clause or table. */
function partsChanged(then: Item, now: Item): string[] {
  return Object.entries(contentOf(now) as object).flatMap(([field, part]) => {
    const names = field === "values" || field === "checks" ? Object.keys(part).map((name) => [field, name]) : [[field]];
    return names.flatMap((path) =>
      sameContent(partAt(contentOf(then), path), partAt(contentOf(now), path)) ? [] : path.join("/"),
    );
  });
}

/** What has changed in the clause or table of a change, and bears on it. */
export function changesAround(revision: ChangeTo, history: WrittenFor): Difference[] {
  const { id, operation, path } = revision;
  const [then, now] = spotsOf(revision, history);
  if (!then.item || !now.item || WORDING.has(String(path.at(-1)))) return [];
  const causesOf = (aspect: (item: Item | undefined) => unknown): Move[] =>
    history.moves.filter((move) => move.id === id && !sameContent(aspect(move.before), aspect(move.after)));
  if (path.length === 0) {
    const parts = operation === "delete" ? partsChanged(then.item, now.item) : [];
    const what = `added to or changed ${id}, which this change deletes: ${parts.join(", ")}.`;
    return parts.length > 0 ? [{ what, causes: causesOf(contentOf) }] : [];
  }
  const differs = (aspect: (spot: Spot) => unknown): boolean => !sameContent(aspect(then), aspect(now));
  const causes = causesOf((item) => [
    [shapeOf(item), partAt(item, ["applies"]), partAt(item, ["for"])],
    item && isTable(item)
      ? [rowHeadings(item), item.columns]
      : path.length > 1
        ? logicOf(partAt(item, path.slice(0, 2)))
        : governedBy({ item, path }),
  ]);
  const listed = (spot: Spot): string =>
    conditionsOf(spot)
      .map((each) => (typeof each === "string" ? each.trim() : quoted(each, 200)))
      .join("; ") || "none";
  const found = [
    differs(conditionsOf) &&
      `changed the conditions under which this part of ${id} is used. They were: ${listed(then)}. They are now: ${listed(now)}.`,
    differs(governedBy) && `changed a formula or case of ${id} that this change makes apply to other ships.`,
    !sameContent(unitAt(then), unitAt({ ...now, item: withUnitsOf(now.item, then.item) })) &&
      `changed the unit${isTable(now.item) ? " or the keys" : ""} of the part of ${id} that this change writes.`,
  ];
  return found.flatMap((what) => (what ? { what, causes } : []));
}

/** The values and tables that a change reads, and whose definition has changed. A cell with a new number does not count. */
export function newMeanings(revision: ChangeTo, history: WrittenFor, { kinds }: Vocabulary): Difference[] {
  const { id, change, path } = revision;
  const { seen, current, moves } = history;
  if (revision.operation !== "add" && revision.operation !== "amend") return [];
  const written = path.reduceRight<unknown>((part, step) => ({ [step]: part }), change.new);
  const read = new Set([...wordsIn(written), ...wordsIn(conditionsOf({ item: revision.before, path }))]);
  return [...read].flatMap((word) => {
    const name = nameAfter(current.renames, word);
    const local = [...path.slice(0, 2), "where", word];
    const isLocal = partAt(seen.entries.get(id)?.item, local) !== undefined;
    const meaningIn = (item: Item | undefined): unknown[] => {
      if (item && isTable(item)) return item.id === word && !isLocal ? [shapeOf(item)] : [];
      const rule = isLocal ? item?.id === id && partAt(item, local) : (item?.values?.[name] ?? item?.values?.[word]);
      return rule ? [logicOf(rule)] : [];
    };
    const causes = moves.filter(
      ({ before, after }) =>
        !sameContent(meaningIn(underNewNames(before, history)), meaningIn(underNewNames(after, history))),
    );
    if (causes.length === 0) return [];
    const then = [...seen.entries.values()].flatMap(({ item }) => meaningIn(underNewNames(item, history)));
    const now = [...current.entries.values()].flatMap(({ item }) => meaningIn(item));
    const meantSomething = then.length > 0 || [...kinds.values()].some(({ inputs }) => inputs.has(word));
    if (!meantSomething || sameContent(then, now)) return [];
    const [from, to] = [then, now].map((meanings) => partAt(meanings, [0, "unit"]));
    const how = from && to && from !== to ? `moved ${word} from ${from} to ${to}` : `changed how ${word} is defined`;
    return { what: `${how}, and this change reads it.`, causes };
  });
}
