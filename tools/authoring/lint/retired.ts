// Which worked examples an amendment's `retires` takes out: "clause/2" is one, and "clause" all of that clause's.

import type { Edition } from "../../../engine/interpreter/index.ts";

/** How `retires` names the example at an index of a clause or an amendment. */
export const exampleName = (owner: string, index: number): string => `${owner}/${index + 1}`;

/** Reads "clause/2" as its owner and an index from 0. "clause" alone has no index. */
export function readExampleName(name: string): { owner: string; index?: number } {
  const [, owner = name, position] = /^(.+)\/(\d+)$/.exec(name) ?? [];
  return { owner, index: position === undefined ? undefined : Number(position) - 1 };
}

/** Where an example stands once the later amendments are applied; undefined if one deletes or corrects it. */
function follow({ history, amendments }: Edition, owner: string, index: number, from: number): number | undefined {
  let now = index;
  for (const { amendment, operation, path } of history.get(owner) ?? []) {
    if (amendments.indexOf(amendment) <= from || (path.length > 0 && path[0] !== "examples")) continue;
    const at = Number(path[1] ?? now);
    const inserted = operation === "add" && path.length === 2;
    if (at === now && !inserted) return undefined;
    if (at <= now && path.length === 2 && operation !== "amend") now += inserted ? 1 : -1;
  }
  return now;
}

/** The examples that an edition's amendments retire, under the names that they have in that edition. */
export function retiredExamples(edition: Edition): Set<string> {
  const names = edition.amendments.flatMap(({ retires = [] }, from) =>
    retires.flatMap((name) => {
      const { owner, index } = readExampleName(name);
      if (index === undefined) return owner;
      const now = follow(edition, owner, index, from);
      return now === undefined ? [] : exampleName(owner, now);
    }),
  );
  return new Set(names);
}
