// Which ships an amendment applies to, in words.
import { parseFormula } from "../../../engine/interpreter/index.ts";
import type { AmendmentHead } from "../../comparison/index.ts";
import type { Text } from "../render/document.ts";
import { condition, treeOf } from "../rules-view/phrases.ts";
import { joinedBy, withoutInputHandling } from "../rules-view/plain-trees.ts";
import { withDays } from "../rules-view/wording.ts";

/** The conditions of an amendment besides its date, or undefined if it has none. */
export function conditionsOf({ applies, when, names = {} }: AmendmentHead): Text | undefined {
  const tree = joinedBy("and", [...(applies ? [treeOf(applies)] : []), ...(when ? [parseFormula(when)] : [])]);
  return tree && condition(withoutInputHandling(tree), names);
}

/** "Ships contracted from 1 July 2017, earlier on request". `corrected` is the title of what a corrigendum corrects. */
export function scopeText(amendment: AmendmentHead, corrected = amendment.corrects): Text {
  const { effective, binds, corrects, early_adoption } = amendment;
  const from = withDays(` from ${effective ?? "its effective date"}`);
  if (corrects)
    return `The same ships as ${corrects === "base" ? "the first edition" : corrected}, which it corrects${from}`;
  const conditions = conditionsOf(amendment);
  return [
    binds === "all-ships" ? `Every ship${from}` : `Ships contracted${from}`,
    conditions && [", if ", conditions],
    early_adoption && ", earlier on request",
  ];
}
