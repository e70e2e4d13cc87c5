// What sizing could not keep in step, and what it had to guess.
import type { Kind } from "../../engine/interpreter/index.ts";
import type { Outcome, SizingJob } from "./size-kind.ts";
import { someOf } from "./some-of.ts";

const isChanged = ({ row }: Outcome, names: readonly string[]): boolean =>
  names.some((name) => row && name in row.changes);

/**
 * Takes a sizing job and its outcomes, and returns warnings and assumptions about the inputs that follow a sized
 * member.
 */
export function remarksOn(
  { design, run }: SizingJob,
  outcomes: ReadonlyMap<Kind, Outcome[]>,
): { warnings: string[]; assumptions: string[] } {
  const { kinds } = run.program.vocabulary;
  const [warnings, assumptions]: [string[], string[]] = [[], []];
  const say = (to: string[], ids: readonly string[], text: string): unknown =>
    ids.length > 0 && to.push(`${someOf(ids)}: ${text}`);
  const all = [...outcomes.values()].flat().filter(({ row }) => row?.status !== "not-needed");
  for (const link of design.links) {
    const { input, from, named_by: namedBy } = link;
    const where = (test: (to: Outcome["followed"][number]["to"]) => boolean): string[] =>
      all
        .filter(({ followed }) => followed.some((each) => each.link === link && test(each.to)))
        .map(({ member }) => member.id);
    const mend = `Name the ${from} with ${namedBy}.`;
    if (outcomes.get(kinds.get(from) as Kind)?.some((each) => isChanged(each, [link.takes])))
      say(
        warnings,
        where(({ sources }) => sources.length === 0),
        `no listed ${from} matches, so ${input} stays as given. The result holds only if that ${from} does not change. ${mend}`,
      );
    say(
      warnings,
      where(({ values }) => values.length > 1),
      `the ${from} is in doubt, so ${input} is the least that it may be. A new size also passes with the greatest. ${mend}`,
    );
    say(
      assumptions,
      where(({ values, named }) => values.length === 1 && !named),
      `${input} follows the ${from} that matches, since ${namedBy} is not given.`,
    );
  }
  for (const { kind, inputs, review = {} } of design.sizings) {
    if (!outcomes.get(kind)?.some((each) => isChanged(each, inputs))) continue;
    for (const [id, names] of Object.entries(review)) {
      const scope = run.program.scopes.get(id);
      const subjects = scope ? [...run.subjects(scope.kind)] : [];
      const used = names.filter((name) =>
        [...run.program.used].some((variable) => variable === scope?.inputs.get(name)),
      );
      const given = used.filter((name) => subjects.some((subject) => name in subject.inputs));
      const ids = subjects
        .filter((subject) => given.some((name) => name in subject.inputs))
        .map((subject) => subject.id);
      say(
        warnings,
        ids,
        `the ${kind.list} have changed, but not ${given.join(", ")}. Bring ${given.length > 1 ? "those" : "that"} up to date, and check the ship again.`,
      );
    }
  }
  return { warnings, assumptions };
}
