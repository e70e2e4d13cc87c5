import type { RuleData } from "../../engine/data/rule-data.ts";
import { openRuleData } from "../files/rules.ts";

/** The rule data for one run of a command. */
export function dataFor({ data }: { data?: string }): RuleData {
  return openRuleData(data);
}
