// What the changes between two editions can reach, found from the formulas alone.

import { reach } from "../../engine/answers/result/index.ts";
import {
  type Check,
  childrenOf,
  type Definition,
  factsOf,
  type Node,
  type Program,
  type Variable,
} from "../../engine/interpreter/index.ts";
import { canMove } from "./changes.ts";
import type { ChangeEntry, Difference } from "./report.ts";

/** One value, check or cell that differs; or else a whole clause or table. */
export interface ChangedPart {
  change: ChangeEntry;
  parts: Difference[];
  /** What computes it in either edition. For a table, what looks it up. */
  definitions: Set<Definition>;
  checks: Set<Check>;
}

/** Whether a changed part can alter a calculated result in either of the programs. */
export function canMoveNumber({ change, parts }: ChangedPart, programs: readonly Program[]): boolean {
  const versions = programs.map(({ edition }) => edition.entries.get(change.id)?.item);
  const moves = ({ at, old, new: fresh }: Difference): boolean =>
    canMove(
      { operation: old === undefined ? "add" : fresh === undefined ? "delete" : "amend", path: at.split("/") },
      versions,
    );
  return change.can_move_number && (change.table !== undefined || parts.some(moves));
}

const descend = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(descend)];

const nodesOf = ({ branches }: Definition): Node[] =>
  branches.flatMap(({ when, body }) => (when ? [when, body] : [body])).flatMap(descend);

const withLocals = (definition: Definition): Definition[] => [
  definition,
  ...nodesOf(definition).flatMap((node) =>
    node.is === "variable" && node.variable.is === "value" && node.variable.local ? withLocals(node.variable) : [],
  ),
];

const partsOfCheck = ({ when, actual, required, holds }: Check): Definition[] =>
  [when, actual, required, holds].filter((part) => part !== undefined);

function changedPartOf(
  change: ChangeEntry,
  parts: Difference[],
  owner: string,
  programs: readonly Program[],
): ChangedPart {
  const scopes = programs.flatMap((program) => [...program.scopes.values()]);
  if (change.type === "table") {
    const looksUp = (variable: Variable): variable is Definition =>
      variable.is === "value" &&
      nodesOf(variable).some((node) => node.is === "lookup" && node.table.table.id === change.id);
    return {
      change,
      parts,
      definitions: new Set(scopes.flatMap(({ variables }) => variables.filter(looksUp))),
      checks: new Set(),
    };
  }
  const own = (field: string) => (rule: Definition | Check) =>
    rule.clause.id === change.id && (owner === "" || owner === `${field}/${rule.name}`);
  const values = scopes.flatMap((scope) => [...scope.values.values()].filter(own("values")));
  const checks = scopes.flatMap((scope) => [...scope.checks.values()].filter(own("checks")));
  const definitions = new Set([...values, ...checks.flatMap(partsOfCheck)].flatMap(withLocals));
  return { change, parts, definitions, checks: new Set(checks) };
}

/** Undefined for a part on which nothing computed can depend. */
function ownerOf({ type, kind }: ChangeEntry, { at, form, row, column }: Difference): string | undefined {
  if (kind === "added" || kind === "deleted") return "";
  if (type === "table") return form === "cell" ? JSON.stringify([row, column]) : "";
  return /^(values|checks)\/[^/]+/.exec(at)?.[0] ?? (/^(applies|for|binds)\b/.test(at) ? "" : undefined);
}

/** Splits changes into their values, checks and cells, each with what computes it in the programs. */
export function changedPartsOf(changes: readonly ChangeEntry[], programs: readonly Program[]): ChangedPart[] {
  return changes.flatMap((change) => {
    const owners = new Set([...(change.table ? [""] : []), ...change.parts.map((part) => ownerOf(change, part))]);
    return [...owners].flatMap((owner) => {
      const parts = change.parts.filter((part) => ownerOf(change, part) === owner);
      return owner === undefined ? [] : changedPartOf(change, parts, owner, programs);
    });
  });
}

/** All that a value or check can read, the conditions under which it applies included. */
export function variablesUnder(program: Program, rule: Definition | Check): Set<Variable> {
  const heads =
    "branches" in rule
      ? [rule, ...factsOf(program.conditions.get(rule.clause))]
      : [...partsOfCheck(rule), ...factsOf(rule.applies)];
  return new Set(heads.flatMap((variable) => [...reach(variable)]));
}

/** The changed parts on which a value or check can depend. If there are none in either edition, it cannot move. */
export function changedPartsUnder(
  changedParts: readonly ChangedPart[],
  program: Program,
  rule: Definition | Check,
): ChangedPart[] {
  const variables = variablesUnder(program, rule);
  return changedParts.filter(
    ({ definitions, checks }) => checks.has(rule as Check) || [...definitions].some((each) => variables.has(each)),
  );
}
