// Contradictions join a result as failures, unless the ship file acknowledges them for the values that it has now.

import type { Value } from "../../common/model.ts";
import { formatValue, same } from "../../common/numbers.ts";
import { didYouMean, quoted } from "../../common/problems.ts";
import type { Acknowledgement } from "../../interpreter/2-validate/ship/acknowledged.ts";
import { shipError } from "../../interpreter/2-validate/ship/read.ts";
import { inputKey } from "../../interpreter/2-validate/ship/stale.ts";
import type { Annotation } from "../../interpreter/4-compile/program.ts";
import type { CheckResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Run } from "../../interpreter/5-evaluate/run.ts";
import { samplesInUse } from "./cautions.ts";
import { contradictions, DOUBT, type Narrowing } from "./contradictions.ts";
import type { ResultBuilder } from "./result.ts";
import { switchCheckName } from "./switches.ts";

/** A misspelt name would leave the user wondering why the contradiction is still there. */
function checkNames({ ship, program }: Run): void {
  const clauses = program.inputChecks?.edition.clauses ?? [];
  const switches = [...program.vocabulary.root.inputs.values()].filter((input) => input.switches_off);
  const known = [
    DOUBT.name,
    ...switches.map(switchCheckName),
    ...clauses.flatMap(({ checks = {} }) => Object.keys(checks)),
  ];
  for (const { check } of ship.acknowledged?.filter((each) => !known.includes(each.check)) ?? []) {
    const mend = didYouMean(check, known) || " Use the name that a check shows for the contradiction.";
    const message = `acknowledged: ${quoted(check)} is no input check.${mend}`;
    throw shipError(ship, ["acknowledged", check], "unknown-name", message);
  }
}

/** A contradiction replaces the rulebook's own row of the same name and subject, unless that fails. A referral stays one. */
function merge(rows: CheckResult[], found: readonly CheckResult[]): void {
  const key = ({ name, subject }: CheckResult): string => `${name} ${subject}`;
  const names = new Set(found.map(({ name }) => name));
  const positions = new Map(rows.flatMap((row, index) => (names.has(row.name) ? [[key(row), index] as const] : [])));
  for (const row of found) {
    const own = positions.get(key(row));
    const index = own === undefined || rows[own]?.status === "fail" ? rows.length : own;
    const isReferred = rows[index]?.status === "refer-to-society" && !row.acknowledged;
    rows[index] = isReferred ? { ...row, status: "refer-to-society" } : row;
  }
}

const agree = (a?: Value, b?: Value): boolean =>
  typeof a === "number" && typeof b === "number" ? same(a, b) : String(a) === String(b);

/** Says why an acknowledgement is not for this contradiction, or returns undefined if it is. */
function objectionTo(
  { values }: Acknowledgement,
  { compared = {}, fields = [] }: CheckResult,
  run: Run,
): string | undefined {
  if (values) {
    const changed = Object.keys({ ...values, ...compared }).filter((name) => !agree(values[name], compared[name]));
    const recorded = changed.map((name) => (name in values ? `${name} = ${formatValue(values[name])}` : `no ${name}`));
    return changed.length > 0
      ? `The acknowledgement in the ship file does not count, because it is for ${recorded.join(", ")}.`
      : undefined;
  }
  const { root, lists } = run.program.vocabulary;
  const overridden = fields.find(
    ({ name, path }) =>
      Object.keys(compared).some((key) => key.split(".").at(-1) === name) &&
      run.ship.overridden?.has(inputKey(lists.get(String(path[0])) ?? root, name)),
  );
  return overridden && `The acknowledgement in the ship file does not count, because ${overridden.name} is overridden.`;
}

/** Takes a contradiction, and returns the line of a ship file that acknowledges it, with REASON for the user to replace. */
export function acknowledgementLine({ name, subject, compared = {} }: CheckResult, root = "ship"): string {
  const plain = (value: Value): string =>
    typeof value === "string" && /^[A-Za-z][\w.-]*$/.test(value) && !/^(true|false|null)$/i.test(value)
      ? value
      : JSON.stringify(value);
  const values = Object.entries(compared).map(([key, value]) => `${plain(key)}: ${plain(value)}`);
  const entry = `{ reason: REASON, values: { ${values.join(", ")} } }`;
  return `acknowledged: { ${name}: ${subject === root ? entry : `{ ${plain(subject)}: ${entry} }`} }`;
}

/**
 * Adds to a result the contradictions that bear on it, and what the input checks assumed.
 * With `member`, the other members of that member's kind are left out.
 */
export function addContradictions(builder: ResultBuilder, run: Run, narrowing: Narrowing, member?: string): void {
  const { acknowledged, notes } = run.ship;
  if (acknowledged) checkNames(run);
  if (notes) builder.annotate(notes.map((text): Annotation => ({ kind: "note", text })));
  const samples = samplesInUse(run.ship, { program: run.program, reads: narrowing.reads });
  if (samples.length > 0)
    builder.annotate([
      { kind: "assumption", text: `These are still marked SAMPLE, and are not your ship's: ${samples.join(", ")}.` },
    ]);
  let annotations: Map<string, Annotation> | undefined;
  const remark = (text: string, subject: string, kind: Annotation["kind"] = "assumption"): void => {
    // A derivation that both a check and an input check use is listed once.
    const annotation = annotations?.get(text) ?? builder.annotationSaying(text) ?? { kind, text };
    annotations = (annotations ?? new Map()).set(text, annotation);
    builder.annotate([annotation], subject);
  };
  const rows = contradictions(run, narrowing, remark, member);
  if (rows.length === 0) return;
  const entries = new Map(acknowledged?.map((each) => [`${each.check} ${each.subject ?? ""}`, each]));
  const found = rows.map((row): CheckResult => {
    const entry = entries.get(`${row.name} ${row.subject}`) ?? entries.get(`${row.name} `);
    if (!entry) return row;
    const objection = objectionTo(entry, row, run);
    if (objection) return { ...row, reason: `${row.reason} ${objection}` };
    const who = entry.subject !== undefined || row.subject === run.root.id ? row.subject : "any member";
    remark(`The ship file acknowledges a contradiction for ${who} (${row.title}): "${entry.reason}"`, row.subject);
    if (!entry.values) {
      const text = `The acknowledgement of ${row.name} records no values, so it would still count if they changed.`;
      remark(`${text} To record them, write: ${acknowledgementLine(row, run.root.id)}`, row.subject, "note");
    }
    return { ...row, status: "pass", declared: true, acknowledged: entry.reason };
  });
  merge(builder.checks, found);
}
