// Finds load cases that can govern nothing.

import { groupBy, type Report } from "../../../engine/common/index.ts";
import type { Program } from "../../../engine/interpreter/index.ts";
import type { Uses } from "./uses.ts";

/**
 * Reports each load case in which no formula is ever evaluated. It is an error, because a ship would pass without that
 * load. The usual cause is a case declared for the ship, while `worst` is applied to a member's value.
 */
export function checkLoadCases({ scopes }: Program, { sites }: Uses, report: Report): void {
  const used = new Set(sites.flatMap(({ node }) => (node.is === "with" ? node.overridden : [])));
  const declared = [...scopes.values()].flatMap(({ values }) => [...values.values()].filter((each) => each.loadCase));
  for (const [name, definitions] of groupBy(declared, (each) => each.name)) {
    const [first] = definitions;
    if (!first || definitions.some((each) => used.has(each))) continue;
    const kinds = definitions.map(({ kind }) => kind.id).join(" or ");
    const advice = `Apply "worst" to a value of a ${kinds}, or correct the "for" of the load case.`;
    report(first.place, "unused-load-case", `no formula is evaluated in the load case ${name}. ${advice}`);
  }
}
