// Takes the numbers out of the parts of an edition that are in conflict, so that nothing is worked out from them.

import { type Clause, isRecord, isTable } from "../../common/model.ts";
import { type Path, unlessFault } from "../../common/problems.ts";
import { partAt, pathAt, stepsOf } from "../2-validate/rules/address.ts";
import { freeze } from "../2-validate/rules/source.ts";
import type { EditionBuilder, Undecided } from "./builder.ts";
import { withPart } from "./change.ts";
import { BODY_FIELDS, fieldsOf } from "./rebase-part.ts";
import { nameAfter } from "./rename.ts";

/** Fields of a clause or table, and fields of a value, case or check, on which no result depends. */
const ITEM_WORDING = "clause title text topic see errata notes examples outline reference refers_to treatment".split(
  " ",
);
const RULE_WORDING = "title symbol note assume internal cites reason otherwise reference manual".split(" ");

const GROUPS = ["values", "checks"] as const;

/** The name of the local value that stands in for what a check compares. */
const IN_CONFLICT = "in_conflict";

/** Whether a value or case has one body, and its cases end with one that has no condition. */
function isComplete(rule: unknown): boolean {
  const bodies = Object.keys(fieldsOf(rule, (name) => BODY_FIELDS.includes(name)));
  const cases = partAt(rule, ["cases"]);
  if (!Array.isArray(cases)) return bodies.length === 1;
  return (
    bodies.length === 1 &&
    cases.every((each, index) => isComplete(each) && !("when" in each) === (index === cases.length - 1))
  );
}

/**
 * A value that has no number. Its body stays, behind a first case that always holds, because other formulas are
 * checked against the choices that it can give.
 */
function undecidedValue(written: unknown, reason: string): object {
  const rule = isRecord(written) ? written : { formula: written };
  const isBody = (name: string): boolean => [...BODY_FIELDS, "stand_in"].includes(name);
  const [labels, body] = [fieldsOf(rule, (name) => !isBody(name)), fieldsOf(rule, isBody)];
  if (!isComplete(rule)) return { ...labels, not_held: reason };
  return { ...labels, cases: [{ when: true, not_held: reason }, ...((body.cases as object[] | undefined) ?? [body])] };
}

/** `keepsScope` is false if it is also undecided to which subjects the check applies. */
function undecidedCheck(rule: unknown, reason: string, keepsScope: boolean): object {
  const kept = ["title", "for", ...(keepsScope ? ["applies", "when", "otherwise"] : [])];
  const where = { ...(partAt(rule, ["where"]) as object), [IN_CONFLICT]: { not_held: reason } };
  return { ...fieldsOf(rule, (name) => kept.includes(name)), where, holds: IN_CONFLICT };
}

/** The clause without a number for the value or check at the start of `path`, or for just the case or local in it. */
export function undecidedRule(clause: Clause, path: Path, reason: string): Clause {
  const owner = path.slice(0, 2);
  if (partAt(clause, owner) === undefined) return clause;
  let scope = owner;
  for (let depth = 2; depth < path.length; depth += 2) {
    const inner = path.slice(0, depth + 2);
    const isLocal = path[depth] === "where" && inner.length > depth + 1;
    const isCaseBody = path[depth] === "cases" && path.length > depth + 2 && path[depth + 2] !== "when";
    if (!(isLocal || isCaseBody) || partAt(clause, inner) === undefined) break;
    scope = inner;
  }
  const field = String(path[scope.length]);
  if (RULE_WORDING.includes(field)) return clause;
  if (scope.at(-2) === "cases" && !isComplete(partAt(clause, scope.slice(0, -2)))) scope = scope.slice(0, -2);
  const rule = partAt(clause, scope);
  if (scope.at(-2) === "cases")
    return withPart(clause, scope, { when: partAt(rule, ["when"]) ?? true, not_held: reason }, true);
  if (scope !== owner || owner[0] === "values") return withPart(clause, scope, undecidedValue(rule, reason));
  const keepsScope = path.length > 2 && !["applies", "when", "where"].includes(field);
  return withPart(clause, scope, undecidedCheck(rule, reason, keepsScope));
}

function markUndecided({ entries, renames }: EditionBuilder, part: Undecided): void {
  const { id, reason, intended } = part;
  const steps = part.at ? stepsOf(part.at) : [];
  const [field, name] = steps;
  const entry = entries.get(id);
  // The cells of a table are left as they are, and lose their numbers when the table is compiled.
  if (entry && isTable(entry.item)) return;
  const meant = intended && !isTable(intended) ? intended : undefined;
  const start =
    entry?.item ?? (meant && fieldsOf(meant, (each) => ["id", "clause", "title", "topic", "for"].includes(each)));
  if (!start) return;
  let clause = start as Clause;
  const isRule = name !== undefined && GROUPS.some((group) => group === field);
  if (field === undefined || field === "applies") clause = withPart(clause, ["applies"], undefined);
  for (const group of GROUPS.filter((each) => each === field || !GROUPS.some((one) => one === field))) {
    const names = isRule ? [name] : [...new Set([clause, meant].flatMap((each) => Object.keys(each?.[group] ?? {})))];
    for (const written of names) {
      const own = [group, group === "values" ? nameAfter(renames, written) : written];
      const other = [...entries.values()].find(({ item }) => item.id !== id && partAt(item, own) !== undefined);
      if (!partAt(clause, own) && other) {
        entries.set(other.item.id, { ...other, item: freeze(undecidedRule(other.item as Clause, own, reason)) });
        continue;
      }
      // A value or check that the amendment would have added must not drop out unseen.
      const added = partAt(clause, own) ? undefined : partAt(meant, [group, written]);
      if (added)
        clause = withPart(
          clause,
          own,
          fieldsOf(added, (each) => ["title", "symbol", "unit", "for"].includes(each)),
        );
      const at = [...own, ...steps.slice(2)].join("/");
      const path = isRule && !added ? unlessFault(() => pathAt(clause, at)) : undefined;
      clause = undecidedRule(clause, path ?? own, reason);
    }
  }
  entries.set(id, { item: freeze(clause), place: entry?.place ?? { file: "", path: [] } });
}

/** A value whose formula is only the name of another has been moved there, and is read there by everything else. */
function movedTo({ entries }: EditionBuilder, part: Undecided): Undecided[] {
  const [group, name, field] = stepsOf(part.at);
  const formula = partAt(entries.get(part.id)?.item, [group ?? "", name ?? "", "formula"]);
  if (group !== "values" || typeof formula !== "string" || RULE_WORDING.includes(field ?? "")) return [];
  const path = ["values", formula.trim()];
  const homes = [...entries.values()].filter(({ item }) => partAt(item, path) !== undefined);
  return homes.map(({ item }) => ({ id: item.id, at: path.join("/"), reason: part.reason }));
}

/** Rewrites the builder's entries, so that each value or check that depends on an undecided part has the status not-held. */
export function leaveUndecided(builder: EditionBuilder): void {
  builder.undecided = builder.undecided.filter(({ at }) => !ITEM_WORDING.includes(stepsOf(at)[0] ?? ""));
  for (const part of builder.undecided.flatMap((each) => [each, ...movedTo(builder, each)]))
    markUndecided(builder, part);
}
