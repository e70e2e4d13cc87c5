import { type Document, isMap, isScalar, isSeq, type Node } from "yaml";
import { LIMITS } from "../../../common/limits.ts";
import type { Location, Path } from "../../../common/problems.ts";
import { tooCrowded } from "./bounds.ts";
import { inFile, lineAndColumn, type Piece, parsePiece, piecesOf } from "./pieces.ts";

/** How many steps of the path a piece has, and the offset of the last of them. */
function follow(
  document: Document,
  piece: Piece,
  path: Path,
  part: "key" | "value",
): { steps: number; offset: number } {
  let node: unknown = document.contents;
  const found = { steps: 0, offset: (node as Node | null)?.range?.[0] ?? 0 };
  for (const [depth, step] of path.entries()) {
    const skipped = depth === 1 && piece.header.startsWith(`${path[0]}:`) ? piece.skipped : 0;
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && key.source === String(step)) : undefined;
    node = pair ? pair.value : isSeq(node) ? node.items[Number(step) - skipped] : undefined;
    const range = ((pair && (part === "key" || !isScalar(node)) ? pair.key : node) as Node | undefined)?.range;
    if (!range) break;
    Object.assign(found, { steps: depth + 1, offset: range[0] });
  }
  return found;
}

/** Gives the line and column of a path in the text, or of its nearest ancestor. Nothing is parsed until it is asked. */
export function locator(file: string, text: string): (path: Path, part?: "key" | "value") => Location {
  let pieces: Piece[] | undefined;
  let last: { piece: Piece; document: Document } | undefined;
  return (path, part = "value") => {
    pieces ??= piecesOf(text).filter(
      ({ start, end }) => end - start <= LIMITS.unbrokenYaml && !tooCrowded(text.slice(start, end)),
    );
    const continuing = pieces.findLast(
      ({ header, skipped }) => header.startsWith(`${path[0]}:`) && skipped <= Number(path[1]),
    );
    const naming = ({ start, end }: Piece): boolean =>
      start === 0 || text.slice(start - 1, end).includes(`\n${path[0]}`);
    let best: { steps: number; offset: number } | undefined;
    for (const piece of continuing ? [continuing] : pieces.filter(naming).reverse()) {
      if (last?.piece !== piece) last = { piece, document: parsePiece(text, piece) };
      const { steps, offset } = follow(last.document, piece, path, part);
      if (!best || steps >= best.steps) best = { steps, offset: inFile(piece, offset) };
      if (steps > 0) break;
    }
    return best ? { file, ...lineAndColumn(text, best.offset) } : { file };
  };
}
