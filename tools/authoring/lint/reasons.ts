// The file that gives different reasons to the corrections of different clauses.

import { didYouMean, IceRulesError, type Problem, quoted } from "../../../engine/common/index.ts";

/** The reason for the corrections to some clauses and tables. */
export interface Reason {
  books: string[];
  ids: string[];
  reason: string;
}

/** Ids have no spaces, so spaces part them as well as commas do. Only the name of a default has spaces. */
const listed = (text: string): string[] => text.match(/default of [^\s,]+|[^\s,]+/g) ?? [];

/**
 * Reads lines of the form "BOOK | ID, ID | reason". Blank lines, and lines that start with "#", are skipped.
 *
 * @param file the name of the file, for messages
 * @param rulebooks the ids of the rulebooks that a line may name
 */
export function readReasons(file: string, text: string, rulebooks: readonly string[]): Reason[] {
  const problems: Problem[] = [];
  const reasons = text.split(/\r?\n/).flatMap((written, index) => {
    if (/^\s*(#|$)/.test(written)) return [];
    const [books = "", ids = "", ...rest] = written.split("|");
    const line = { books: listed(books), ids: listed(ids), reason: rest.join("|").trim() };
    const stray = line.books.find((book) => !rulebooks.includes(book));
    const complain = (message: string): number => problems.push({ file, line: index + 1, code: "bad-value", message });
    if (line.books.length === 0 || line.ids.length === 0 || !line.reason)
      complain('this line needs three parts. Write it as "BOOK | ID, ID | reason".');
    else if (stray)
      complain(
        `there is no rulebook ${quoted(stray)}.${didYouMean(stray, rulebooks) || ` Name one of: ${rulebooks.join(", ")}.`}`,
      );
    return line;
  });
  if (problems.length > 0) throw new IceRulesError("usage", problems);
  return reasons;
}
