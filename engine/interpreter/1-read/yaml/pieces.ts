// A syntax tree takes about 200 times the memory of its text, so a long file is parsed a piece at a time.
import { type Document, parseDocument } from "yaml";

export interface Piece {
  /** Where it starts and ends in the file. */
  start: number;
  end: number;
  /** For a piece that starts inside a top-level list: that list's line, and how many entries came before. */
  header: string;
  skipped: number;
}

const PIECE_LENGTH = 64 * 1024;

/** Splits a text into pieces that can be parsed apart. It cuts only between the entries of a top-level block list. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [{ start: 0, end: text.length, header: "", skipped: 0 }];
  if (text.length <= PIECE_LENGTH) return pieces;
  let list: { header: string; indent?: string; entries: number } | undefined;
  for (const { 0: line, 1: indent = "", index } of text.matchAll(/(?<=^|\n)( *)[^\s#][^\n]*/g)) {
    const isEntry = /^ *-(\s|$)/.test(line);
    if (list) list.indent ??= isEntry ? indent : "none";
    if (list && isEntry && indent === list.indent) {
      const last = pieces.at(-1) as Piece;
      if (index - last.start > PIECE_LENGTH && list.entries > 0) {
        last.end = index;
        pieces.push({ start: index, end: text.length, header: list.header, skipped: list.entries });
      }
      list.entries += 1;
    } else if (indent === "")
      list = /^\w+:\s*(\s#[^\n]*)?$/.test(line) ? { header: `${line}\n`, entries: 0 } : undefined;
  }
  return pieces;
}

/** Parses one piece of a text into a YAML syntax tree. */
export function parsePiece(text: string, { start, end, header }: Piece): Document {
  // The library's own test for repeated keys is quadratic, so they are found while converting.
  return parseDocument(header + text.slice(start, end), {
    schema: "core",
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: "error",
  });
}

/** Converts an offset in a parsed piece to an offset in the file. */
export const inFile = ({ start, header }: Piece, offset: number): number => start + Math.max(0, offset - header.length);

/** Gives the line and column of an offset in a text. */
export function lineAndColumn(text: string, offset: number): { line: number; column: number } {
  let [line, lineStart] = [1, 0];
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1))
    [line, lineStart] = [line + 1, at + 1];
  return { line, column: offset - lineStart + 1 };
}
