// Contradictions join a result as failures, unless the ship file acknowledges them.

import { didYouMean, quoted } from "../../common/problems.ts";
import { shipError } from "../../interpreter/2-validate/ship/read.ts";
import type { Mark } from "../../interpreter/4-compile/program.ts";
import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { contradictions, DOUBT, type Narrowing } from "./contradictions.ts";
import type { ResultBuilder } from "./result.ts";

/** A misspelt name would leave the user wondering why the contradiction still stands. */
function checkNames({ ship, program }: Run): void {
  const sheets = [...(program.inputChecks?.sheets.values() ?? [])];
  const known = [DOUBT.name, ...sheets.flatMap(({ checks }) => [...checks.keys()])];
  for (const { check } of ship.acknowledged?.filter((each) => !known.includes(each.check)) ?? []) {
    const mend = didYouMean(check, known) || " Use the name that a check shows for the contradiction.";
    const message = `acknowledged: ${quoted(check)} is no input check.${mend}`;
    throw shipError(ship, ["acknowledged", check], "unknown-name", message);
  }
}

/** A row of the rulebook's own, of the same name and subject, gives way unless it fails. A referral stays one. */
function merge(rows: CheckResult[], found: readonly CheckResult[]): void {
  const key = ({ name, subject }: CheckResult): string => `${name} ${subject}`;
  const positions = new Map(found.length > 0 ? rows.map((row, index) => [key(row), index]) : []);
  for (const row of found) {
    const own = positions.get(key(row));
    const index = own === undefined || rows[own]?.status === "fail" ? rows.length : own;
    const referred = rows[index]?.status === "refer-to-society" && !row.acknowledged;
    rows[index] = referred ? { ...row, status: "refer-to-society" } : row;
  }
}

export function addContradictions(builder: ResultBuilder, run: Run, narrowing: Narrowing): void {
  if (run.ship.acknowledged) checkNames(run);
  builder.rest(run.ship.notes?.map((text): Mark => ({ kind: "note", text })) ?? []);
  const marks = new Map<string, Mark>();
  const assume = (text: string, subject: string): void => {
    const mark = marks.get(text) ?? { kind: "assumption", text };
    marks.set(text, mark);
    builder.rest([mark], subject);
  };
  const reasons = new Map(
    run.ship.acknowledged?.map(({ check, subject, reason }) => [`${check} ${subject ?? ""}`, reason]),
  );
  const found = [...contradictions(run, narrowing, assume)].map((row): CheckResult => {
    const own = reasons.get(`${row.name} ${row.subject}`);
    const reason = own ?? reasons.get(`${row.name} `);
    if (reason === undefined) return row;
    const who = own !== undefined || row.subject === run.root.id ? row.subject : "any member";
    assume(`The ship file acknowledges a contradiction for ${who} (${row.title}): "${reason}"`, row.subject);
    return { ...row, status: "pass", declared: true, acknowledged: reason };
  });
  merge(builder.checks, found);
}
