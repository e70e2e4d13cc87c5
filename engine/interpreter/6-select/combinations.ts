import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Rulebook } from "../2-validate/rules/rulebook.ts";

/** Every set of amendments that can bind a ship, for any dates and requests, then each draft on the latest edition. */
export function combinations({ amendments }: Rulebook): FiledAmendment[][] {
  const dated = amendments.filter(({ effective }) => effective);
  const days = ["", ...new Set(dated.map(({ effective }) => effective ?? ""))];
  const found = new Map<string, FiledAmendment[]>();
  const keep = (set: FiledAmendment[]): unknown => found.set(set.map(({ id }) => id).join("+"), set);
  for (const contract of days) {
    for (const asOf of days) {
      let sets: FiledAmendment[][] = [[]];
      for (const amendment of dated) {
        const day = amendment.effective ?? "";
        const withIt = sets.map((set) => [...set, amendment]);
        if (day <= (amendment.binds === "all-ships" ? asOf : contract)) sets = withIt;
        else if (amendment.early_adoption && day <= asOf) sets = [...sets, ...withIt];
      }
      sets.forEach(keep);
    }
  }
  for (const draft of amendments.filter(({ effective }) => !effective)) keep([...dated, draft]);
  return [...found.values()];
}
