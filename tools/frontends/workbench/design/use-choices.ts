import type { App } from "../state/app.ts";
import { type Answer, useAnswer } from "../state/use-answer.ts";
import { ask } from "../state/workers.ts";
import type { DesignChoices } from "../worker/design-choices.ts";

/**
 * For a calculation that takes one rulebook. Returns all the rules that the ship is checked to, the one among them to
 * use, and what it offers. That one is `wanted` if it is among them, and otherwise the first.
 */
export function useDesignChoices(
  { work, checked }: App,
  wanted?: string,
): { all: string[]; rules: string; choices: Answer<DesignChoices> } {
  const all = work.rules.split(",");
  const rules = all.find((each) => each === wanted) ?? (all[0] as string);
  const choices = useAnswer(checked.pending ? undefined : () => ask("designChoices", rules), [checked, rules]);
  return { all, rules, choices };
}
