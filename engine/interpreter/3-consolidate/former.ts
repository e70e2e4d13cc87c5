// An amendment may have been written for the cases of a value that has since become one formula.

import { type Change, type Clause, isTable } from "../../common/model.ts";
import type { Entry, Rulebook } from "../2-validate/rules/rulebook.ts";
import { freeze } from "../2-validate/rules/source.ts";

/** The clause with those cases again, if the change addresses them and nothing has amended the formula. */
export function formerEntry({ manifest, base }: Rulebook, entry: Entry, change: Change): Entry {
  const { item } = entry;
  const [group, name = "", part] = change.at?.split("/") ?? [];
  const cases = manifest.former_cases?.[`${item.id}/${name}`];
  if (!cases || isTable(item) || group !== "values" || part !== "cases") return entry;
  const { formula, ...rest } = item.values?.[name] ?? {};
  if (formula !== (base.get(item.id)?.item as Clause | undefined)?.values?.[name]?.formula) return entry;
  return { ...entry, item: freeze({ ...item, values: { ...item.values, [name]: { ...rest, cases } } }) };
}
