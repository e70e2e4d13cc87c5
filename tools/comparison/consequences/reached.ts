// Which changes have moved something in some case.

import type { Value } from "../../../engine/common/index.ts";
import { NoValue } from "../../../engine/common/index.ts";
import type { Definition, Subject } from "../../../engine/interpreter/index.ts";
import { findCells, sameHeading, traceOf } from "../../../engine/interpreter/index.ts";
import type { Both } from "../causes.ts";
import { sameOutcome, variableIn } from "../replay.ts";
import type { Spot } from "../touched.ts";
import type { Unreached } from "./report.ts";

const cellOf = ({ change, parts: [part] }: Spot): Spot["parts"][number] | undefined =>
  change.type === "table" && !change.table && part?.form === "cell" ? part : undefined;

/** Where a definition is worked out for a subject's results: on it, on its ship, or on the members of another list. */
function sitesOf(definition: Definition, subjects: Both<Subject>): Both<Subject>[] {
  const [old, fresh] = subjects;
  if (definition.kind === old.kind) return [subjects];
  const others = [...fresh.run.subjects(definition.kind)];
  return [...old.run.subjects(definition.kind)].map((subject, index) => [subject, others[index] as Subject]);
}

const sideOf = (definition: Definition, { 1: { run } }: Both<Subject>): 0 | 1 =>
  run.program.scopes.get(definition.kind.id)?.variables[definition.index] === definition ? 1 : 0;

function readsCell(spot: Spot, subjects: Both<Subject>): boolean {
  const cell = cellOf(spot);
  const reads = (definition: Definition, subject: Subject): boolean => {
    const { outcomes } = traceOf(subject, definition);
    return [...outcomes.keys()].some((node) => {
      if (node.is !== "lookup" || node.table.table.id !== spot.change.id) return false;
      const keys = node.args.map((arg) => outcomes.get(arg));
      if (keys.some((key) => key instanceof NoValue)) return false;
      const [{ rows, column }, { table }] = [findCells(node.table, keys as Value[]), node.table];
      return (
        sameHeading(table.columns[column], cell?.column) &&
        rows.some((row) => sameHeading(table.rows[row]?.[0], cell?.row))
      );
    });
  };
  return [...spot.definitions].some((definition) =>
    sitesOf(definition, subjects).some((site) => reads(definition, site[sideOf(definition, site)])),
  );
}

/** A quick test that spares most of the tracing: a value that comes out alike has moved nothing. */
function mayHaveMoved({ change, parts, definitions, checks }: Spot, subjects: Both<Subject>): boolean {
  if (change.type === "table" || checks.size > 0 || !parts[0]?.at.startsWith("values/")) return true;
  if ([...definitions].some(({ loadCase }) => loadCase)) return true;
  const differs = (definition: Definition, site: Both<Subject>): boolean => {
    const [old, fresh] = site.map((subject) => {
      const variable = variableIn(subject, definition);
      return variable && subject.read(variable).outcome;
    });
    return !sameOutcome(old, fresh);
  };
  const values = [...definitions].filter(({ local }) => !local);
  const own = values.filter(({ kind }) => kind === subjects[0].kind);
  return (own.length > 0 ? own : values).some((each) => sitesOf(each, subjects).some((site) => differs(each, site)));
}

export class Reached {
  private readonly spots: readonly Spot[];
  private readonly open: Set<Spot>;

  constructor(spots: readonly Spot[]) {
    this.spots = spots;
    this.open = new Set(this.spots);
  }

  wants(under: readonly Spot[]): boolean {
    return under.some((spot) => this.open.has(spot));
  }

  /** Notes that a result has moved. It can rest on the spots `under` it, and `causes` gives the ids that it does. */
  note(under: readonly Spot[], subjects: Both<Subject>, causes: () => readonly string[]): void {
    const live = under.filter((spot) => this.open.has(spot) && mayHaveMoved(spot, subjects));
    const ids = live.length > 0 ? causes() : [];
    // A cell that is deleted is no cause of anything, but the cases that read it are those that lose it.
    for (const spot of live)
      if (cellOf(spot) && cellOf(spot)?.new === undefined && readsCell(spot, subjects)) this.open.delete(spot);
    for (const spot of live.filter(({ change }) => ids.includes(change.id))) {
      const cells = cellOf(spot) ? under.filter(({ change }) => change === spot.change) : [];
      const read = cells.filter((each) => cellOf(each) && readsCell(each, subjects));
      // A cell that is read under `with` cannot be told from the table's other changed cells.
      if (read.length === 0 || read.includes(spot)) this.open.delete(spot);
    }
  }

  unreached(): Unreached[] {
    const open = [...this.open];
    const label = (spot: Spot): string => {
      const [cell, [part]] = [cellOf(spot), spot.parts];
      return cell ? `row ${cell.row}, column ${cell.column}` : (part?.title ?? spot.change.title);
    };
    return [...new Set(open.map(({ change }) => change))].map((change) => {
      const { id, clause, title } = change;
      const [left, all] = [open, this.spots].map((spots) => spots.filter((spot) => spot.change === change));
      return { id, clause, title, parts: left?.length === all?.length ? undefined : left?.map(label) };
    });
  }
}
