// Builds the editions that authors may have seen, each once.

import { memoize } from "../../common/memoize.ts";
import type { Report } from "../../common/problems.ts";
import type { FiledAmendment } from "../2-validate/rules/amendments.ts";
import type { Rulebook } from "../2-validate/rules/rulebook.ts";
import type { Source } from "../2-validate/rules/source.ts";
import { applyAmendment } from "./amendment.ts";
import type { EditionBuilder, Past, View } from "./builder.ts";
import { versionsOf } from "./versions.ts";

/** Applies amendments to the base of a rulebook, in order. */
export function buildEdition(
  start: Pick<EditionBuilder, "source" | "rulebook" | "amendments" | "past" | "resolutions">,
  report: Report,
): EditionBuilder {
  const empty = {
    history: new Map(),
    renames: [],
    landings: [],
    undecided: [],
    units: { restatements: [], carried: [] },
  };
  const builder: EditionBuilder = { ...start, entries: new Map(start.rulebook.base), ...empty };
  for (const amendment of start.amendments) applyAmendment(builder, amendment, report);
  return builder;
}

function newPast(source: Source, present: Rulebook): Past {
  const built = new Map<string, EditionBuilder>();
  const build = ({ age, amendments: wanted }: View): EditionBuilder => {
    const key = [age, ...wanted.map(({ id }) => id)].join("+");
    if (!built.has(key)) {
      const rulebook = age === 0 ? present : (versionsOf(source, present)[age]?.rulebook as Rulebook);
      const amendments = wanted.flatMap(({ id }): FiledAmendment[] =>
        rulebook.amendments.filter((each) => each.id === id),
      );
      // Its amendments know only of each other, so that building one edition never leads back to itself.
      const past = { present, known: amendments, build };
      built.set(
        key,
        buildEdition({ source, rulebook, amendments, past }, () => {}),
      );
    }
    return built.get(key) as EditionBuilder;
  };
  return { present, known: present.amendments, build };
}

const pasts = memoize((source: Source) => memoize((rulebook: Rulebook) => newPast(source, rulebook)));

/** The past of a rulebook. */
export const pastOf = (source: Source, rulebook: Rulebook): Past => pasts(source)(rulebook);
