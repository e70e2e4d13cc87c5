import { quoted } from "../../../../engine/common/index.ts";
import { at, Coordinates, LineFault, type Mesh } from "../mesh.ts";
import { cornerIn, eachLine } from "./text.ts";

/** Reads the bytes of an OBJ file into a mesh. Polygons are split into triangles. */
export function readObj(bytes: Uint8Array): Mesh {
  const [vertices, corners] = [new Coordinates(), new Coordinates()];
  let begun = "";
  eachLine(bytes, (part, line) => {
    const text = begun + part;
    begun = text.endsWith("\\") && !text.startsWith("#") ? `${text.slice(0, -1)} ` : "";
    if (begun) return;
    if (/^v(\s|$)/.test(text)) vertices.add(...cornerIn(text, line));
    else if (/^surf\s/.test(text))
      throw new LineFault("bad-hull", line, "this is a NURBS surface. Export the hull as a polygon mesh.");
    else if (/^f(\s|$)/.test(text)) {
      const known = vertices.all();
      const [, ...words] = text.replace(/\s*#.*/, "").split(/\s+/);
      const face = words
        .map((word) => Number.parseInt(word, 10))
        .map((n) => (n < 0 ? known.length + 3 * n : 3 * n - 3));
      if (face.length < 3 || !face.every((offset) => offset >= 0 && offset < known.length)) {
        const cause = `a face needs three or more of the ${known.length / 3} vertices above it, not ${quoted(text)}`;
        throw new LineFault("bad-hull", line, `${cause}. The file is cut off or damaged. Export it again.`);
      }
      for (let next = 2; next < face.length; next += 1)
        for (const offset of [at(face, 0), at(face, next - 1), at(face, next)])
          corners.add(at(known, offset), at(known, offset + 1), at(known, offset + 2));
    }
  });
  return corners.all();
}
