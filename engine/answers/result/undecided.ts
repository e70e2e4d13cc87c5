// A result for a ship that does not say whether an amendment applies to it. It keeps what is true either way.

import type { NoValue } from "../../common/no-value.ts";
import { IceRulesError } from "../../common/problems.ts";
import type { CheckResult, Unresolved, ValueResult } from "../../interpreter/5-evaluate/rows.ts";
import type { Applicability } from "../../interpreter/6-select/applicable.ts";
import type { Request, Selection } from "../../interpreter/6-select/select.ts";
import { type Result, ResultBuilder } from "./result.ts";

type Row = ValueResult | Unresolved | CheckResult;

/** Each undecided amendment doubles the work. */
const MOST_UNDECIDED = 4;

const keyOf = ({ name, subject }: Row): string => `${name} ${subject}`;
const byKey = <T extends Row>(rows: readonly T[]): Map<string, T> => new Map(rows.map((row) => [keyOf(row), row]));

/** A row that an edition lacks counts as one that does not apply. */
function gist(row: Row | undefined): string {
  const { status, value, required, actual, unit, requirement } = { status: "not-applicable", ...row } as Partial<
    ValueResult & CheckResult
  >;
  return JSON.stringify([value === undefined && status, value, required, actual, unit, requirement]);
}

/** The row of a result that names an undecided amendment. */
function editionRow({ rulebook }: Selection, { amendment, why, noValue }: Applicability, subject: string): CheckResult {
  const { status, missing } = noValue as NoValue;
  return {
    name: "edition",
    subject,
    clause: rulebook.manifest.title,
    title: "Edition",
    topic: "general",
    status: status === "fail" ? "refer-to-society" : status,
    reason: `${missing.length > 0 ? `needs ${missing.join(", ")} to tell` : "it is undecided"} whether amendment ${amendment.id} applies: ${why}`,
    missing: missing.length > 0 ? missing : undefined,
  };
}

function common<R extends Result>(without: R | undefined, within: R | undefined, open: CheckResult): R {
  const { status, reason, missing } = open;
  const doubted = ({ name, subject, clause, title }: Row): Unresolved =>
    ({ name, subject, clause, title, status, reason, missing }) as Unresolved;
  const pairs = <T extends Row>(rowsOf: (result: R) => T[]): [T, T | undefined, boolean][] => {
    const [first, second] = [byKey(without ? rowsOf(without) : []), byKey(within ? rowsOf(within) : [])];
    return [...new Map([...second, ...first])].map(([key, row]) => {
      const other = first.has(key) ? second.get(key) : undefined;
      return [row, other, gist(row) === gist(other)];
    });
  };
  const values = pairs<ValueResult | Unresolved>((each) => [...each.values, ...each.unresolved]).map(([row, , same]) =>
    same ? row : doubted(row),
  );
  const checks = pairs((each) => each.checks).map(([row, other, same]): CheckResult => {
    // What fails either way fails, by at least the lesser margin.
    if (row.status === "fail" && other?.status === "fail")
      return (other.utilisation ?? 0) < (row.utilisation ?? 0) ? other : row;
    return same ? row : { ...doubted(row), topic: row.topic };
  });
  const either = (without ?? within) as R;
  const settled = [...values, ...checks].every((row) => !("reason" in row) || row.reason !== reason);
  if (settled && without?.verdict === within?.verdict) return either;
  const fails = checks.some((row) => row.status === "fail");
  return {
    ...either,
    amendments: without?.amendments ?? [],
    verdict: fails ? "fail" : "incomplete",
    values: values.filter((row) => "value" in row),
    unresolved: values.filter((row) => "status" in row),
    checks,
    ...("explanations" in either && { explanations: [] }),
  };
}

/**
 * Answers with the first undecided amendment and without it, and keeps what the two share.
 * With `whole`, the result is of the whole ship, and names the amendment even where it changes nothing.
 */
export async function eitherWay<R extends Result>(
  selection: Selection,
  request: Request,
  ship: { id: string; name?: string; whole: boolean },
  answer: (request: Request) => Promise<R>,
): Promise<R | Result> {
  const rows = selection.undecided.map((each) => editionRow(selection, each, ship.id));
  const [first, open] = [selection.undecided[0]?.amendment, rows[0] as CheckResult];
  if (rows.length > MOST_UNDECIDED)
    return { ...new ResultBuilder(selection).finish("incomplete", ship.name), checks: rows };
  const refusals: IceRulesError[] = [];
  // One of the two may lack the name that is asked for, or be an edition that no real ship can have.
  const supposing = (binds: boolean): Promise<R | undefined> =>
    answer({ ...request, suppose: (each) => (each === first ? binds : request.suppose?.(each)) }).catch((error) => {
      if (!(error instanceof IceRulesError)) throw error;
      refusals.push(error);
      return undefined;
    });
  const [without, within] = [await supposing(false), await supposing(true)];
  if (!without && !within) throw refusals[0];
  const result = common(without, within, open);
  if (!ship.whole) return result;
  const checks = [open, ...result.checks];
  return { ...result, checks, reason: undefined, verdict: result.verdict === "fail" ? "fail" : "incomplete" };
}
