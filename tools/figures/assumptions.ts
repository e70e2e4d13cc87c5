// Which assumptions of a result could change its verdict.

import { type CheckOptions, check } from "../../engine/answers/check/index.ts";
import { governingChecks, type Remark, type Result, verdictOf } from "../../engine/answers/result/index.ts";
import type { Value } from "../../engine/common/index.ts";
import type { RuleData, Ship } from "../../engine/interpreter/index.ts";
import { withMembersAmong } from "../design/members.ts";

/** A member with a utilisation from here up has too little margin to absorb a wrong assumption. */
const CLOSE = 0.9;
/** A default with more other choices than this is not tried with each. */
const MOST_CHOICES = 3;

/** The checks that fail, and the verdict. A contradiction says only that the trial was not a possible ship. */
function outcomeOf({ checks }: Result): string {
  const own = checks.filter(({ fields }) => !fields);
  const failed = own.filter(({ status }) => status === "fail").map(({ subject, name }) => `${subject} ${name}`);
  return [verdictOf(own), ...failed].join();
}

/** The ship with an input given wherever it is left out. */
function withInput({ vocabulary }: RuleData, ship: Ship, name: string, value: Value): Ship {
  const lists = Object.entries(ship.lists).map(([list, members]) => [
    list,
    vocabulary.lists.get(list)?.inputs.has(name)
      ? members.map(({ id, inputs }) => ({ id, inputs: { [name]: value, ...inputs } }))
      : members,
  ]);
  if (vocabulary.root.inputs.has(name)) return { ...ship, inputs: { [name]: value, ...ship.inputs } };
  return { ...ship, lists: Object.fromEntries(lists) };
}

/** The other values that a default could have, if they are few enough to try. */
function alternativesTo(
  { vocabulary }: RuleData,
  { input: name, value }: NonNullable<Remark["default"]>,
): Value[] | undefined {
  if (typeof value === "boolean") return [!value];
  const input = [...vocabulary.kinds.values()].map(({ inputs }) => inputs.get(name)).find((each) => each);
  const others = input?.type === "choice" ? input.choices?.filter((choice) => choice !== value) : undefined;
  return others && others.length <= MOST_CHOICES ? others : undefined;
}

/**
 * Returns the assumptions of a result that could change its verdict. A default of yes or no, or of a few choices, is
 * tried the other way on the members in `ids`, and counts if a check then fails, stops failing or becomes undecided.
 * Any other assumption cannot be tried, and counts if a member that fails or has little margin depends on it.
 */
export async function decisiveAssumptions(
  data: RuleData,
  ship: Ship,
  result: Result,
  options: CheckOptions & { ids: ReadonlySet<string> },
): Promise<Remark[]> {
  const sample = withMembersAmong(ship, options.ids);
  const asAssumed = outcomeOf(await check(data, sample, options));
  const close = governingChecks(result.checks).filter(({ utilisation = 0 }) => utilisation >= CLOSE);
  const failing = result.checks.filter(({ status }) => status === "fail");
  const atRisk = new Set([...close, ...failing].map(({ subject }) => subject));
  atRisk.delete(data.vocabulary.root.id);
  const [tried, untried]: [Remark[], Remark[]] = [[], []];
  for (const remark of result.remarks.filter(({ kind }) => kind === "assumption")) {
    const others = remark.default && alternativesTo(data, remark.default);
    if (!others && remark.subjects.some((id) => atRisk.has(id))) untried.push(remark);
    for (const value of others ?? []) {
      if (tried.includes(remark)) break;
      const trial = await check(data, withInput(data, sample, remark.default?.input ?? "", value), options);
      if (outcomeOf(trial) !== asAssumed) tried.push(remark);
    }
  }
  return [...tried, ...untried];
}
