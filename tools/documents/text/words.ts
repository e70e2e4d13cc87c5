// Small helpers for writing sentences.

/** The text without control characters, so that a user's text cannot move the cursor or recolour the terminal. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

/** The same for text of several lines: it keeps tabs and line breaks. */
export const printableLines = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n\r]|\r(?!\n)|[\u202a-\u202e\u2066-\u2069]/gu, " ");

/** The text with its first letter in upper case. */
export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A number with its noun: "1 plate", "2 plates". */
export const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

/** The first `most` items and the number of the others: "P1, P2 and 3 more". A single extra item is simply listed. */
export function some(items: readonly string[], most: number): string {
  return items.length <= most + 1
    ? items.join(", ")
    : `${items.slice(0, most).join(", ")} and ${items.length - most} more`;
}

/** The items without repeats, in their first order. */
export const unique = (items: readonly string[]): string[] => [...new Set(items)];
