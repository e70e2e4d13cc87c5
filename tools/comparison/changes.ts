// The clauses and tables in which two editions of a rulebook differ, matched by id.

import { treatmentOf } from "../../engine/answers/show/index.ts";
import { type Clause, isRecord, isTable, type Table } from "../../engine/common/index.ts";
import type { Program, Rename, Source } from "../../engine/interpreter/index.ts";
import { byNumber } from "../../engine/interpreter/index.ts";
import { type Printable, type Publication, positionOf, printableOf } from "../publication/index.ts";
import { isTranscribed, remarksOf, revisionsBetween } from "./attribution.ts";
import { differingParts, type Part, roleAt } from "./parts.ts";
import { redline } from "./redline.ts";
import type { ChangeEntry, Difference } from "./report.ts";

type Item = Clause | Table;

/** Fields of a clause or table that decide what is computed, and for whom. */
const DECIDING = ["for", "applies", "rows", "columns", "row_keys", "column_keys", "parameters", "interpolate"];
/** Fields of a value or check that decide it. */
const RULE_DECIDING = ["for", "applies", "stand_in", "unmet"];
/** Their wording is prose, but whether they are there decides the result. */
const STATUS_BODIES = ["not_applicable", "refer", "fail", "not_held", "manual"];

/** A check that a person confirms, or a value that no included text gives. */
const isProse = (rule: unknown): boolean =>
  isRecord(rule) && (rule.manual !== undefined || (rule.not_held !== undefined && rule.stand_in === undefined));

function computes(item: Item | undefined): boolean {
  if (!item || isTable(item)) return item !== undefined;
  return [...Object.values(item.values ?? {}), ...Object.values(item.checks ?? {})].some((rule) => !isProse(rule));
}

const isNotHeld = (item: Item | undefined): boolean =>
  item !== undefined && !isTable(item) && treatmentOf(item) === "not-held";

/** Whether a difference can alter a calculated result. `versions` are the old and the new clause or table. */
export function canMove({ operation, path }: Part, versions: readonly (Item | undefined)[]): boolean {
  const [field, name] = path;
  if (field !== "values" && field !== "checks") return DECIDING.includes(String(field)) && versions.some(computes);
  const rules = versions.flatMap((item) => Object.entries((item as Clause | undefined)?.[field] ?? {}));
  if (rules.every(([each, rule]) => (name !== undefined && each !== name) || isProse(rule))) return false;
  if (roleAt(path) !== "other") return true;
  const own = String(path.find((_, index) => roleAt(path.slice(0, index + 1)) === "other"));
  return RULE_DECIDING.includes(own) || (STATUS_BODIES.includes(own) && operation !== "amend");
}

/** The parts of a clause or table that only one edition has, without its heading, its grid and how it is filed. */
function wholeParts(item: Item, added: boolean): Part[] {
  const bare = isTable(item)
    ? { ...item, notes: undefined, errata: undefined }
    : {
        id: item.id,
        clause: item.clause,
        title: item.title,
        topic: item.topic,
        see: item.see,
        treatment: item.treatment === "definition" ? item.treatment : undefined,
      };
  return added ? differingParts(bare, item) : differingParts(item, bare);
}

/** Two editions to compare, with what is needed to print their texts. */
interface Editions {
  source: Source;
  publication: Publication;
  programs: readonly [Program, Program];
  renames: readonly Rename[];
}

function textOf({ source, publication }: Editions, program: Program, id: string): Printable | undefined {
  const item = [...program.edition.clauses, ...program.edition.tables].find((each) => each.id === id);
  return item && printableOf(source, program, publication, item);
}

function entryOf(id: string, editions: Editions): ChangeEntry[] {
  const {
    programs: [before, after],
    renames,
  } = editions;
  const versions = [before, after].map(({ edition }) => edition.entries.get(id)?.item);
  const [old, fresh] = versions;
  const item = (fresh ?? old) as Item;
  const whole = !old || !fresh;
  const parts = (whole ? wholeParts(item, !old) : differingParts(old, fresh)).filter(
    ({ path }) => path[0] !== "clause",
  );
  const renumbered = !whole && old.clause !== fresh.clause;
  const unamended = !whole && parts.length === 0;
  const renamed = renames.filter((each) => each.id === id).map((each) => ({ old: each.old, new: each.new }));
  if (unamended && !renumbered && renamed.length === 0) return [];
  const revisions = revisionsBetween(id, before.edition, after.edition);
  const drawn = redline(parts, { program: before, item: old }, { program: after, item: fresh }).map(
    (part): Difference => (isTranscribed(part, revisions) ? { ...part, transcription: true } : part),
  );
  const amended = renamed.length > 0 || drawn.some(({ transcription }) => !transcription);
  const grid = ({ unit, row_keys, column_keys, columns, rows }: Table): ChangeEntry["table"] =>
    structuredClone({ unit, row_keys, column_keys, columns, rows });
  return [
    {
      kind: !old ? "added" : !fresh ? "deleted" : renumbered ? "renumbered" : "amended",
      id,
      clause: item.clause,
      title: item.title,
      type: isTable(item) ? "table" : "clause",
      old_clause: renumbered ? old.clause : undefined,
      also_amended: (renumbered && amended) || undefined,
      renamed: renamed.length > 0 ? renamed : undefined,
      can_move_number: whole ? computes(item) : parts.some((part) => canMove(part, versions)),
      not_held: (!unamended && versions.some(isNotHeld)) || undefined,
      ...remarksOf(revisions),
      parts: drawn,
      table: whole && isTable(item) ? grid(item) : undefined,
      texts: unamended ? undefined : { old: textOf(editions, before, id), new: textOf(editions, after, id) },
    },
  ];
}

/** One entry for each clause or table that differs between two editions, in the order of the publication. */
export function changesBetween(editions: Editions): ChangeEntry[] {
  const ids = new Set(editions.programs.flatMap(({ edition }) => [...edition.entries.keys()]));
  return inOrder(
    [...ids].flatMap((id) => entryOf(id, editions)),
    editions.programs[1],
  );
}

/** Sorts changes by their `item` if one amendment numbers them all, and otherwise by their printed numbers. */
export function inOrder(changes: readonly ChangeEntry[], { edition }: Program): ChangeEntry[] {
  const compare = byNumber(edition.rulebook.manifest.order);
  const place = ({ clause }: ChangeEntry): { clause: string } => ({
    clause: clause.includes("Fig") ? clause : positionOf(clause),
  });
  const rank = ({ type, kind }: ChangeEntry): number => (type === "table" ? 2 : 0) + (kind === "deleted" ? 0 : 1);
  const reasons = changes.flatMap((change) => change.reasons);
  const counted = reasons.every(
    ({ amendment, item = "" }) => amendment === reasons[0]?.amendment && /^\d+$/.test(item),
  );
  const itemOf = (change: ChangeEntry): number => (counted ? Number(change.reasons[0]?.item ?? 0) : 0);
  return changes.toSorted((a, b) => itemOf(a) - itemOf(b) || compare(place(a), place(b)) || rank(a) - rank(b));
}
