// Errors in what the user gave us: where they are, and how they are reported.

import { distance } from "fastest-levenshtein";

export type Path = readonly (string | number)[];

/** A place in a data file. It is kept as a path, and its line is looked up only when a message needs it. */
export interface Place {
  file: string;
  path: Path;
}

export interface Location {
  file?: string;
  line?: number;
  column?: number;
  /** A spreadsheet cell, such as "Plates!C7". */
  cell?: string;
}

export interface Problem extends Location {
  code: string;
  message: string;
  /** For input given as plain data: the path of the field at fault. */
  path?: Path;
  /** The name or id that was looked for and not found. */
  word?: string;
}

export type ErrorKind = "usage" | "ship" | "rules" | "not-held";

const MOST_SHOWN = 20;

/** Prints a problem as one line: the file, the line and column or the cell, and the message. */
export function formatProblem({ file, line, column, cell, message }: Problem): string {
  const place = [file, cell ?? line, cell ? undefined : column].filter((part) => part !== undefined).join(":");
  return place ? `${place} ${message}` : message;
}

/** The error that is thrown for any bad input. Any other kind of error is a fault in the program. */
export class IceRulesError extends Error {
  readonly kind: ErrorKind;
  readonly problems: readonly Problem[];

  constructor(kind: ErrorKind, problems: readonly Problem[]) {
    const lines = problems.slice(0, MOST_SHOWN).map(formatProblem);
    if (problems.length > MOST_SHOWN) lines.push(`… and ${problems.length - MOST_SHOWN} more.`);
    super(lines.join("\n"));
    this.name = "IceRulesError";
    this.kind = kind;
    this.problems = problems;
  }
}

/** Takes a code and a message, and returns the error for a request that is wrongly made. */
export function usageError(code: string, message: string): IceRulesError {
  return new IceRulesError("usage", [{ code, message }]);
}

/** Thrown by code that knows what is wrong but not where; its caller adds the place. */
export class Fault extends Error {
  readonly code: string;
  readonly word?: string;

  constructor(code: string, message: string, word?: string) {
    super(message);
    this.code = code;
    this.word = word;
  }
}

export type Report = (place: Place, code: string, message: string, word?: string) => void;

/** Calls `work` and returns its result. If it throws a `Fault`, reports that at `place`, and returns undefined. */
export function attempt<T>(report: Report, place: Place, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    report(place, error.code, error.message, error.word);
    return undefined;
  }
}

/** Runs `work`, and gives undefined in place of its fault, if it has one. */
export const unlessFault = <T>(work: () => T): T | undefined => attempt(() => {}, { file: "", path: [] }, work);

/** Returns the place of a part, given the place of the whole and the path from there. */
export function within(place: Place, ...path: Path): Place {
  return { file: place.file, path: [...place.path, ...path] };
}

/**
 * Takes an unknown word and the known words. Returns a sentence that suggests the nearest, with a space before it, or
 * an empty text if none is near.
 */
export function didYouMean(word: string, known: Iterable<string>): string {
  if (word.length > 100) return "";
  let best: string | undefined;
  let least = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    const apart = distance(word.toLowerCase(), candidate.toLowerCase());
    if (apart < least && apart < Math.max(word.length, 2)) [best, least] = [candidate, apart];
  }
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}

/** Prints a user's value for a message: in quotes, at most `most` characters long, with control characters escaped. */
export function quoted(value: unknown, most = 60): string {
  const text = typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "nothing");
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
