import { Fault } from "../../../../engine/common/index.ts";
import { Coordinates, HULL_LIMITS, LineFault, type Mesh, tooManyFacets } from "../mesh.ts";
import { cornerIn, eachLine } from "./text.ts";

const HEADER = 84;
const RECORD = 50;

export function readBinaryStl(bytes: Uint8Array): Mesh {
  if (bytes.length < HEADER) throw new Fault("cut-off", "is cut off within its header. Export or copy it again.");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const held = Math.floor((bytes.length - HEADER) / RECORD);
  const stated = view.getUint32(HEADER - 4, true);
  // Some programs leave the count at 0, and some pad the end.
  const count = stated === 0 && (bytes.length - HEADER) % RECORD === 0 ? held : stated;
  if (count !== held) {
    const cause = count > held ? "is cut off, or is no STL" : "is damaged, or is no STL";
    throw new Fault("cut-off", `${cause}: it announces ${stated} facets and holds ${held}. Export or copy it again.`);
  }
  if (count > HULL_LIMITS.facets) throw tooManyFacets();
  const mesh = new Float64Array(9 * count);
  for (let facet = 0; facet < count; facet += 1) {
    for (let index = 0; index < 9; index += 1) {
      const value = view.getFloat32(HEADER + facet * RECORD + 12 + 4 * index, true);
      if (!Number.isFinite(value))
        throw new Fault("bad-hull", `facet ${facet + 1} has a coordinate that is no number. Export the hull again.`);
      mesh[9 * facet + index] = value;
    }
  }
  return mesh;
}

export function readTextStl(bytes: Uint8Array): Mesh {
  const corners = new Coordinates();
  let [closed, last, ended] = [0, 0, false];
  eachLine(bytes, (text, line) => {
    last = line;
    if (/^vertex/i.test(text)) {
      corners.add(...cornerIn(text, line));
      ended = false;
    } else if (/^end ?solid/i.test(text)) ended = true;
    else if (/^end ?loop/i.test(text)) {
      if (corners.length !== closed + 9)
        throw new LineFault("bad-hull", line, "this facet does not have three vertices. Export the hull again.");
      closed = corners.length;
    }
  });
  if (!ended || corners.length !== closed)
    throw new LineFault(
      "cut-off",
      last,
      'the file is cut off: it ends here without "endsolid". Export or copy it again.',
    );
  return corners.all();
}
