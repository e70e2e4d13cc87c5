// The XML parts of a workbook, unpacked under a limit.
import { strFromU8, Unzip, UnzipInflate, unzipSync, ZipPassThrough } from "fflate";
import { Fault } from "../../../engine/common/index.ts";
import { damaged, SHEET_LIMITS } from "./grid.ts";
import { xmlText } from "./xml.ts";

/** Deflate expands at most about a thousandfold, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;

function counter(): (bytes: number) => void {
  let total = 0;
  return (bytes) => {
    total += bytes;
    if (total > SHEET_LIMITS.unpackedBytes) {
      const limit = `${SHEET_LIMITS.unpackedBytes / 2 ** 20} MB`;
      throw new Fault("too-large", `unpacks to more than ${limit}. Copy the lists to a workbook of their own.`);
    }
  };
}

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** Counts the bytes that the parts really unpack to, without keeping them. The sizes that a zip states may be false. */
function measure(bytes: Uint8Array): void {
  const count = counter();
  const stream = new Unzip((part) => {
    part.ondata = (error, chunk) => {
      if (error instanceof Fault) throw error;
      count(chunk?.length ?? 0);
    };
    if (isXml(part.name)) part.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP) stream.push(bytes.subarray(at, at + STEP));
}

/** The checksum that the zip's directory states for each name. The library neither gives nor checks them. */
function statedChecksums(bytes: Uint8Array): Map<string, number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const stated = new Map<string, number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 46 < bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    if (view.getUint32(at) !== 0x504b0102) continue;
    const name = bytes.subarray(at + 46, at + 46 + Math.min(view.getUint16(at + 28, true), 500));
    const isUtf8 = view.getUint16(at + 8, true) & 0x800;
    stated.set(strFromU8(name, !isUtf8), view.getInt32(at + 16, true));
  }
  return stated;
}

function checksumOf(content: Uint8Array): number {
  const part = new ZipPassThrough("");
  part.ondata = () => undefined;
  part.push(content, true);
  return part.crc | 0;
}

/** Names in a package are compared without regard to case or percent-encoding. */
const partName = (path: string): string =>
  path
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replace(/\\/g, "/")
    .replace(/^\//, "")
    .toLowerCase();

/** Opens the bytes of a workbook, and gives a function that reads the text of a part by its path. */
export function openArchive(bytes: Uint8Array): (path: string) => string | undefined {
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw error instanceof Fault ? error : damaged();
    }
  };
  guarded(() => {
    const count = counter();
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (isXml(name)) count(originalSize);
      return false;
    };
    unzipSync(bytes, { filter });
    measure(bytes);
  });
  const stated = guarded(() => statedChecksums(bytes));
  return (path) =>
    guarded(() => {
      let found = 0;
      const filter = ({ name }: { name: string }): boolean =>
        isXml(name) && partName(name) === partName(path) && ++found === 1;
      const [[name, part] = []] = Object.entries(unzipSync(bytes, { filter }));
      if (part && stated.get(name ?? "") !== checksumOf(part))
        throw new Fault("bad-workbook", `is damaged: ${name} fails its checksum. Get a fresh copy of the file.`);
      return part && xmlText(part);
    });
}
