// Contradictions join a result as failures, unless the ship file acknowledges them.

import { didYouMean, quoted } from "../../common/problems.ts";
import { shipError } from "../../interpreter/2-validate/ship/read.ts";
import type { Annotation } from "../../interpreter/4-compile/program.ts";
import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { contradictions, DOUBT, type Narrowing } from "./contradictions.ts";
import type { ResultBuilder } from "./result.ts";

/** A misspelt name would leave the user wondering why the contradiction still stands. */
function checkNames({ ship, program }: Run): void {
  const clauses = program.inputChecks?.edition.clauses ?? [];
  const known = [DOUBT.name, ...clauses.flatMap(({ checks = {} }) => Object.keys(checks))];
  for (const { check } of ship.acknowledged?.filter((each) => !known.includes(each.check)) ?? []) {
    const mend = didYouMean(check, known) || " Use the name that a check shows for the contradiction.";
    const message = `acknowledged: ${quoted(check)} is no input check.${mend}`;
    throw shipError(ship, ["acknowledged", check], "unknown-name", message);
  }
}

/** A row of the rulebook's own, of the same name and subject, gives way unless it fails. A referral stays one. */
function merge(rows: CheckResult[], found: readonly CheckResult[]): void {
  const key = ({ name, subject }: CheckResult): string => `${name} ${subject}`;
  const names = new Set(found.map(({ name }) => name));
  const positions = new Map(rows.flatMap((row, index) => (names.has(row.name) ? [[key(row), index] as const] : [])));
  for (const row of found) {
    const own = positions.get(key(row));
    const index = own === undefined || rows[own]?.status === "fail" ? rows.length : own;
    const referred = rows[index]?.status === "refer-to-society" && !row.acknowledged;
    rows[index] = referred ? { ...row, status: "refer-to-society" } : row;
  }
}

export function addContradictions(builder: ResultBuilder, run: Run, narrowing: Narrowing, member?: string): void {
  const { acknowledged, notes } = run.ship;
  if (acknowledged) checkNames(run);
  if (notes) builder.annotate(notes.map((text): Annotation => ({ kind: "note", text })));
  let annotations: Map<string, Annotation> | undefined;
  const assume = (text: string, subject: string): void => {
    const annotation = annotations?.get(text) ?? { kind: "assumption", text };
    annotations = (annotations ?? new Map()).set(text, annotation);
    builder.annotate([annotation], subject);
  };
  const rows = contradictions(run, narrowing, assume, member);
  if (rows.length === 0) return;
  const reasons = new Map(acknowledged?.map(({ check, subject, reason }) => [`${check} ${subject ?? ""}`, reason]));
  const found = rows.map((row): CheckResult => {
    const own = reasons.get(`${row.name} ${row.subject}`);
    const reason = own ?? reasons.get(`${row.name} `);
    if (reason === undefined) return row;
    const who = own !== undefined || row.subject === run.root.id ? row.subject : "any member";
    assume(`The ship file acknowledges a contradiction for ${who} (${row.title}): "${reason}"`, row.subject);
    return { ...row, status: "pass", declared: true, acknowledged: reason };
  });
  merge(builder.checks, found);
}
