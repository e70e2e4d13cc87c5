import { Fault } from "../../../../engine/common/index.ts";
import { Coordinates, HULL_LIMITS, LineFault, type Mesh, tooManyFacets } from "../mesh.ts";
import { cornerIn, eachLine } from "./text.ts";

const HEADER = 84;
const RECORD = 50;
/** Zero, line ends, the end-of-file mark, a space, and all bits set. */
const FILLING = [0, 0x0a, 0x0d, 0x1a, 0x20, 0xff];

/** Whether the bytes after the last facet are only filling or text, and so cannot be facets that the count left out. */
const isPadding = (rest: Uint8Array): boolean =>
  rest.every((byte) => byte === rest[0] || FILLING.includes(byte)) ||
  /^\s*end ?solid/i.test(new TextDecoder().decode(rest.subarray(0, RECORD)));

/** Reads the bytes of a binary STL file into a mesh. */
export function readBinaryStl(bytes: Uint8Array): Mesh {
  if (bytes.length < HEADER) throw new Fault("cut-off", "is cut off within its header. Export or copy it again.");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const room = Math.floor((bytes.length - HEADER) / RECORD);
  const stated = view.getUint32(HEADER - 4, true);
  // Some programs leave the count at 0.
  const count = stated === 0 ? room : stated;
  const rest = bytes.subarray(HEADER + count * RECORD);
  if (count > room || !(isPadding(rest) || (stated > 0 && rest.length < RECORD))) {
    const cause = count > room ? "is cut off, or is not an STL file" : "is damaged, or is not an STL file";
    throw new Fault(
      "cut-off",
      `${cause}: it announces ${stated} facets and contains ${room}. Export or copy it again.`,
    );
  }
  if (count > HULL_LIMITS.facets) throw tooManyFacets();
  const mesh = new Float64Array(9 * count);
  for (let facet = 0; facet < count; facet += 1) {
    for (let index = 0; index < 9; index += 1) {
      const value = view.getFloat32(HEADER + facet * RECORD + 12 + 4 * index, true);
      if (!Number.isFinite(value))
        throw new Fault("bad-hull", `facet ${facet + 1} has a coordinate that is not a number. Export the hull again.`);
      mesh[9 * facet + index] = value;
    }
  }
  return mesh;
}

/** Reads the bytes of a text STL file into a mesh. */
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
