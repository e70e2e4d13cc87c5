// Two versions of a text or a list, lined up.
import { diffArrays } from "diff";
import { marked, type Span, spansOf, type Text } from "../render/document.ts";
import { plainText } from "../writers/text.ts";

export type Pair<T> = [old: T | undefined, fresh: T | undefined];

/** Items with one key pair up. Between them, others do while `alike` allows. What goes comes before what comes. */
export function aligned<T>(old: T[], fresh: T[], key: (item: T) => string, alike: (a: T, b: T) => boolean): Pair<T>[] {
  const pairs: Pair<T>[] = [];
  let [i, j, oldEnd, newEnd] = [0, 0, 0, 0];
  const fill = (): void => {
    for (; i < oldEnd; i++) {
      const skipped = fresh.slice(j, newEnd).findIndex((each) => alike(old[i] as T, each));
      for (const each of fresh.slice(j, j + Math.max(skipped, 0))) pairs.push([undefined, each]);
      j += skipped + 1;
      pairs.push([old[i], skipped < 0 ? undefined : fresh[j - 1]]);
    }
    while (j < newEnd) pairs.push([undefined, fresh[j++]]);
  };
  for (const { added, removed, count } of diffArrays(old.map(key), fresh.map(key))) {
    if (!added && !removed) fill();
    if (!added) oldEnd += count;
    if (!removed) newEnd += count;
    while (!added && !removed && i < oldEnd) pairs.push([old[i++], fresh[j++]]);
  }
  fill();
  return pairs;
}

/** A word ends only at a space or a stop, so that a number is never cut at its point. A formula is one word. */
const wordsOf = (text: Text): Span[] =>
  spansOf(text).flatMap((span) =>
    span.math
      ? span
      : (span.text?.match(/\s+|[.,;:](?=\s|$)|\S+?(?=[.,;:]?(?:\s|$))/g) ?? []).map((word) => ({
          ...span,
          text: word,
        })),
  );

/** Neighbours of one style are one span again, and so one tracked change. */
const rejoined = (words: readonly Span[]): Span[] =>
  words.reduce<Span[]>((spans, word) => {
    const last = spans.at(-1);
    if (last && !last.math && !word.math && last.style === word.style) last.text = `${last.text}${word.text}`;
    else spans.push({ ...word });
    return spans;
  }, []);

/** Between two changed runs, this many words and spaces that happen to match are folded into the change. */
const STRAY = 5;

/** One text with both versions in it, and the share of the shorter that the other keeps. */
export function merged(old: Text, fresh: Text): { text: Text; kept: number } {
  const [before, after] = [wordsOf(old), wordsOf(fresh)];
  const runs = diffArrays(before, after, { comparator: (a, b) => plainText(a) === plainText(b) });
  const text: Text[] = [];
  let [gone, come, kept]: [Span[], Span[], number] = [[], [], 0];
  const flush = (): void => {
    text.push(marked(rejoined(gone), "old"), marked(rejoined(come), "new"));
    [gone, come] = [[], []];
  };
  for (const [index, { value, added, removed }] of runs.entries()) {
    if (added || removed || (index > 0 && index < runs.length - 1 && value.length <= STRAY)) {
      if (!added) gone.push(...value);
      if (!removed) come.push(...value);
      continue;
    }
    flush();
    text.push(rejoined(value));
    kept += plainText(value).length;
  }
  flush();
  return { text, kept: kept / Math.max(Math.min(plainText(old).length, plainText(fresh).length), 1) };
}
