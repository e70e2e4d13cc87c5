import { Gunzip } from "fflate";
import { Fault } from "../../../../engine/common/index.ts";
import { HULL_LIMITS } from "../mesh.ts";

/** Deflate expands at most about a thousandfold, so one step passes the limit by 16 MB at most. */
const STEP = 16 * 1024;

/** Gives the content of a gzip file, up to the size limit for hulls. Any other file is returned as it is. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < bytes.length && size <= HULL_LIMITS.fileBytes; start += STEP)
      stream.push(bytes.subarray(start, start + STEP), start + STEP >= bytes.length);
  } catch {
    throw new Fault("cut-off", "is a gzip file that is cut off or damaged. Pack or copy it again.");
  }
  if (size > HULL_LIMITS.fileBytes)
    throw new Fault("too-large", `unpacks to over ${HULL_LIMITS.fileBytes / 2 ** 20} MB. Export a coarser mesh.`);
  const content = new Uint8Array(size);
  let end = 0;
  for (const chunk of chunks) {
    content.set(chunk, end);
    end += chunk.length;
  }
  return content;
}
