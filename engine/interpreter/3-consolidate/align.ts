// Which entries of a list are still there in a later version of it.

/** For each entry of the earlier list, its index in the later one, or undefined if it has gone. */
export type Pairs = (number | undefined)[];

/** The part of the later list, from `start` up to `end`, that lies where the earlier list has the index `at`. */
export function gapAt(pairs: Pairs, at: number, length: number): { start: number; end: number } {
  const start = (pairs.slice(0, at).findLast((index) => index !== undefined) ?? -1) + 1;
  return { start, end: pairs.slice(at).find((index) => index !== undefined) ?? length };
}

/**
 * Pairs the entries of two versions of a list. An entry is the same one if it has the same name. One with a new name
 * is the same only if it stands between the same neighbours, and no other entry there has the same content.
 */
export function pairEntries<T>(
  earlier: readonly T[],
  later: readonly T[],
  sameName: (a: T, b: T) => boolean,
  sameRest: (a: T, b: T) => boolean,
): Pairs {
  const named: Pairs = [];
  for (const entry of earlier) {
    const index = later.findIndex((other, at) => !named.includes(at) && sameName(entry, other));
    named.push(index < 0 ? undefined : index);
  }
  const guesses = earlier.map((entry, at) => {
    if (named[at] !== undefined) return [];
    const { start, end } = gapAt(named, at, later.length);
    return [...later.keys()]
      .slice(start, end)
      .filter((each) => !named.includes(each) && sameRest(entry, later[each] as T));
  });
  return named.map((index, at) => {
    const [guess, ...others] = guesses[at] ?? [];
    const isCertain = others.length === 0 && guesses.filter((each) => each.includes(guess ?? -1)).length === 1;
    return index ?? (isCertain ? guess : undefined);
  });
}

/**
 * Where a new entry goes among those that others have put in the same gap, in a list whose order changes no result.
 * Going by name gives the same list whichever amendment comes first.
 */
export function placeByName(
  names: readonly string[],
  { start, end }: { start: number; end: number },
  name: string,
): number {
  const index = names.findIndex((each, at) => at >= start && at < end && each > name);
  return index < 0 ? Math.max(start, end) : index;
}
