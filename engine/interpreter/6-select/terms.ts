// Says in words which ships an amendment applies to.

import { type Amendment, type Conditions, isRecord } from "../../common/model.ts";
import { BASE } from "../2-validate/rules/order.ts";

const TESTS: Readonly<Record<string, string>> = {
  not: "is not",
  has: "includes",
  at_least: "≥",
  at_most: "≤",
  above: ">",
  below: "<",
};

/** The conditions under `any` or `all`. Lint reads them before it has refused those that are unsound. */
const groupOf = (wanted: unknown): Conditions[] => [wanted].flat().filter(isRecord) as Conditions[];

function conditionsText(conditions: Conditions): string {
  const either = (value: unknown): string => [value].flat().join(" or ");
  const parts = Object.entries(conditions).flatMap(([fact, wanted]) => {
    if (fact === "all") return groupOf(wanted).map(conditionsText);
    if (fact === "any") return `(${groupOf(wanted).map(conditionsText).join(", or ")})`;
    if (isRecord(wanted))
      return Object.entries(wanted).map(([test, value]) => `${fact} ${TESTS[test]} ${either(value)}`);
    return typeof wanted === "boolean" ? `${wanted ? "" : "not "}${fact}` : `${fact} is ${either(wanted)}`;
  });
  return parts.join(" and ");
}

type Terms = Pick<Amendment, "effective" | "binds" | "applies" | "when" | "corrects" | "early_adoption">;

/** Whether more than the dates of contract and assessment decide which ships an amendment applies to. */
export const isTransitional = ({ applies, when }: Terms): boolean => applies !== undefined || when !== undefined;

/** An amendment's `applies` and `when` as one phrase, such as "length > 100 and icebreaker". */
export const amendmentConditionText = ({ applies, when }: Terms): string =>
  [applies && conditionsText(applies), when && applies ? `(${when.trim()})` : when?.trim()]
    .filter((part) => part)
    .join(" and ");

/** The ships that an amendment applies to, as a phrase such as "ships contracted from 2021-01-01". */
export function termsOf(terms: Terms): string {
  const { effective, binds, corrects, early_adoption } = terms;
  const from = effective ? ` from ${effective}` : "";
  if (corrects === BASE) return `a corrigendum to the base edition: every ship${from && `, assessed${from}`}`;
  if (corrects)
    return `a corrigendum to ${corrects}: the ships that ${corrects} applies to${from && `, assessed${from}`}`;
  const ships =
    binds === "all-ships" ? `every ship${from}` : effective ? `ships contracted${from}` : "by contract date";
  return `${ships}${isTransitional(terms) ? `, where ${amendmentConditionText(terms)}` : ""}${early_adoption ? ", earlier on request" : ""}`;
}

/** The words in the conditions of some amendments, among them every input and value that those name. */
export const namesInConditions = (amendments: readonly Terms[]): string[] =>
  amendments.flatMap((each) => amendmentConditionText(each).match(/\w+/g) ?? []);
