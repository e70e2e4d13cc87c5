// Inputs that repeat a sized input of another member, and must follow it.

import { didYouMean, NoValue, quoted, same } from "../../engine/common/index.ts";
import type { Kind, Run } from "../../engine/interpreter/index.ts";
import { type Member, type Ship, shipError, variableNamed } from "../../engine/interpreter/index.ts";
import type { Link } from "./schema.ts";

export interface Followed {
  /** The least and the greatest value that the input may now have; one if they agree, and none without a source. */
  values: number[];
  /** The ids of the members that it follows. */
  sources: readonly string[];
  /** They were named, not matched. */
  named: boolean;
  /** Sizing changed one of them. */
  moved: boolean;
}

interface Source {
  id: string;
  before?: number;
  after?: number;
}

function follow(sources: readonly Source[], named: boolean, own?: number): Followed {
  const values = sources.flatMap(({ after }) => after ?? []);
  // A match that disagreed with the member as built may be the wrong one, so the member's own value still counts.
  const doubted =
    !named && own !== undefined && sources.some(({ before }) => before !== undefined && !same(before, own));
  if (doubted) values.push(own);
  values.sort((a, b) => a - b);
  return {
    values: [...new Set([...values.slice(0, 1), ...values.slice(-1)])],
    sources: sources.map(({ id }) => id),
    named,
    moved: sources.some(({ before, after }) => before !== after),
  };
}

/**
 * Takes the ship as built (`run`) and as sized so far, and returns a function that says which values a linked input of
 * a member may now have.
 */
export function follower(run: Run, sized: Ship, link: Link, kind: Kind): (member: Member, index: number) => Followed {
  const from = run.program.vocabulary.kinds.get(link.from) as Kind;
  const built = run.members(from);
  const sources = built.map(
    ({ id, inputs }, index) =>
      ({ id, before: inputs[link.takes], after: sized.lists[from.list]?.[index]?.inputs[link.takes] }) as Source,
  );
  const byId = new Map(sources.map((source) => [source.id, source]));
  const keysOf = (of: Kind, member: Member): (string | undefined)[] => {
    const [scope, subject] = [run.program.scopes.get(of.id), run.subject(of, member)];
    return link.match.map((names, tier) => {
      const parts = names.map((written) => {
        const name = of === from && written === link.input ? link.takes : written;
        const variable = variableNamed(scope, name);
        return variable && subject.read(variable).outcome;
      });
      return parts.some((part) => part === undefined || part instanceof NoValue)
        ? undefined
        : JSON.stringify([tier, parts]);
    });
  };
  const groups = new Map<string | undefined, Source[]>();
  for (const [index, member] of built.entries()) {
    for (const key of keysOf(from, member)) {
      if (key !== undefined && !groups.has(key)) groups.set(key, []);
      groups.get(key)?.push(sources[index] as Source);
    }
  }
  const answers = new Map<string, Followed>();
  return (member, index) => {
    const [id, own] = [member.inputs[link.named_by], member.inputs[link.input] as number | undefined];
    if (id === undefined) {
      const key = keysOf(kind, member).find((each) => groups.has(each));
      const answer = answers.get(`${key} ${own}`) ?? follow(groups.get(key) ?? [], false, own);
      answers.set(`${key} ${own}`, answer);
      return answer;
    }
    const source = byId.get(String(id).trim().normalize());
    if (source) return follow([source], true);
    const mend = didYouMean(String(id), byId.keys()) || ` Give the id of one of the ${from.list}.`;
    const message = `${kind.id} ${member.id}: ${link.named_by} ${quoted(id)} is no ${from.id} of this ship.${mend}`;
    throw shipError(run.ship, [kind.list, index, link.named_by], "unknown-name", message);
  };
}
