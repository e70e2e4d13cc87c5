import { quoted } from "../../../../engine/common/index.ts";
import { LineFault } from "../mesh.ts";

const PIECE = 2 ** 20;

/** Visits each line that is not blank. A mesh can be too long for one string, so it is decoded a piece at a time. */
export function eachLine(bytes: Uint8Array, visit: (text: string, line: number) => void): void {
  const decoder = new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8");
  let [rest, line] = ["", 0];
  for (let start = 0; start < bytes.length; start += PIECE) {
    const more = start + PIECE < bytes.length;
    const piece = rest + decoder.decode(bytes.subarray(start, start + PIECE), { stream: more });
    const lines = piece.split(piece.includes("\n") ? "\n" : "\r");
    rest = more ? (lines.pop() ?? "") : "";
    if (rest.length > PIECE)
      throw new LineFault("bad-hull", line + 1, "this line does not end. Export the hull again.");
    for (const each of lines) {
      line += 1;
      const text = each.trim();
      if (text !== "") visit(text, line);
    }
  }
}

/** Reads the three coordinates that follow a line's first word. `line` is its number, for the message if they are missing. */
export function cornerIn(text: string, line: number): [number, number, number] {
  const [, first, second, third] = /^\S+\s+(\S+)\s+(\S+)\s+(\S+)/.exec(text) ?? [];
  const corner: [number, number, number] = [Number(first), Number(second), Number(third)];
  if (Number.isFinite(corner[0] + corner[1] + corner[2])) return corner;
  const mend = "The file is cut off or damaged, or has decimal commas. Export it again.";
  throw new LineFault("bad-hull", line, `a vertex needs three numbers, not ${quoted(text)}. ${mend}`);
}
