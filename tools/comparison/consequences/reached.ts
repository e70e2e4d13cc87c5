// Which changes have moved something in some case.

import type { Value } from "../../../engine/common/index.ts";
import { NoValue } from "../../../engine/common/index.ts";
import type { Definition, Subject } from "../../../engine/interpreter/index.ts";
import { findCells, sameHeading, traceOf } from "../../../engine/interpreter/index.ts";
import type { Both } from "../causes.ts";
import type { ChangedPart } from "../changed-parts.ts";
import { sameOutcome, variableIn } from "../replay.ts";
import type { Unreached } from "./report.ts";

const cellOf = ({ change, parts: [part] }: ChangedPart): ChangedPart["parts"][number] | undefined =>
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

function readsCell(changed: ChangedPart, subjects: Both<Subject>): boolean {
  const cell = cellOf(changed);
  const reads = (definition: Definition, subject: Subject): boolean => {
    const { outcomes } = traceOf(subject, definition);
    return [...outcomes.keys()].some((node) => {
      if (node.is !== "lookup" || node.table.table.id !== changed.change.id) return false;
      const keys = node.args.map((arg) => outcomes.get(arg));
      if (keys.some((key) => key instanceof NoValue)) return false;
      const [{ rows, column }, { table }] = [findCells(node.table, keys as Value[]), node.table];
      return (
        sameHeading(table.columns[column], cell?.column) &&
        rows.some((row) => sameHeading(table.rows[row]?.[0], cell?.row))
      );
    });
  };
  return [...changed.definitions].some((definition) =>
    sitesOf(definition, subjects).some((site) => reads(definition, site[sideOf(definition, site)])),
  );
}

/** A quick test that spares most of the tracing: a value that comes out alike has moved nothing. */
function mayHaveMoved({ change, parts, definitions, checks }: ChangedPart, subjects: Both<Subject>): boolean {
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

/** Keeps track of the changed parts that have not yet moved a result in any case. */
export class ReachedChanges {
  private readonly changedParts: readonly ChangedPart[];
  private readonly open: Set<ChangedPart>;

  constructor(changedParts: readonly ChangedPart[]) {
    this.changedParts = changedParts;
    this.open = new Set(this.changedParts);
  }

  wants(under: readonly ChangedPart[]): boolean {
    return under.some((changed) => this.open.has(changed));
  }

  /** Notes a move of a result that may depend on the parts `under` it. `causes` gives the ids of those that moved it. */
  note(under: readonly ChangedPart[], subjects: Both<Subject>, causes: () => readonly string[]): void {
    const live = under.filter((changed) => this.open.has(changed) && mayHaveMoved(changed, subjects));
    const ids = live.length > 0 ? causes() : [];
    // A cell that is deleted is no cause of anything, but the cases that read it are those that lose it.
    for (const changed of live)
      if (cellOf(changed) && cellOf(changed)?.new === undefined && readsCell(changed, subjects))
        this.open.delete(changed);
    for (const changed of live.filter(({ change }) => ids.includes(change.id))) {
      const cells = cellOf(changed) ? under.filter(({ change }) => change === changed.change) : [];
      const read = cells.filter((each) => cellOf(each) && readsCell(each, subjects));
      // A cell that is read under `with` cannot be told from the table's other changed cells.
      if (read.length === 0 || read.includes(changed)) this.open.delete(changed);
    }
  }

  unreached(): Unreached[] {
    const open = [...this.open];
    const label = (changed: ChangedPart): string => {
      const [cell, [part]] = [cellOf(changed), changed.parts];
      return cell ? `row ${cell.row}, column ${cell.column}` : (part?.title ?? changed.change.title);
    };
    return [...new Set(open.map(({ change }) => change))].map((change) => {
      const { id, clause, title } = change;
      const [left, all] = [open, this.changedParts].map((changedParts) =>
        changedParts.filter((changed) => changed.change === change),
      );
      return { id, clause, title, parts: left?.length === all?.length ? undefined : left?.map(label) };
    });
  }
}
