// The XML parts of a workbook, unpacked under a limit.
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { Parser } from "saxen";
import { Fault } from "../../../engine/common/index.ts";
import { SHEET_LIMITS } from "./grid.ts";

/** Deflate expands at most about a thousandfold, so one step overshoots the limit by 16 MB at most. */
const STEP = 16 * 1024;

export const damaged = (): Fault =>
  new Fault("bad-workbook", "is damaged, or is no xlsx workbook. Open it in a spreadsheet, and save it as .xlsx.");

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

/** Counts what the parts really unpack to, keeping none of it, since the sizes that a zip states may be false. */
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

/** Gives the function that reads a part's text by its path. */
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
  return (path) =>
    guarded(() => {
      let found = 0;
      const filter = ({ name }: { name: string }): boolean =>
        isXml(name) && name.replace(/\\/g, "/").toLowerCase() === path.toLowerCase() && ++found === 1;
      const [part] = Object.values(unzipSync(bytes, { filter }));
      return part && new TextDecoder("utf-8", { fatal: true }).decode(part);
    });
}

export type Attribute = (name: string) => string | undefined;

export interface Visitor {
  open?(tag: string, attribute: Attribute): void;
  /** `text` is what stood since the last opening tag. */
  close?(tag: string, text: string): void;
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Walks through XML, with names stripped of their prefixes. No declared entity is ever expanded. */
export function walk(xml: string | undefined, { open, close }: Visitor): void {
  if (xml === undefined) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (tag, attributes, decode) => {
    text = "";
    open?.(local(tag), (name) => {
      const all = attributes();
      const value = all[name] ?? all[Object.keys(all).find((each) => local(each) === name) ?? name];
      return value === undefined ? undefined : decode(value);
    });
  });
  parser.on("text", (part, decode) => {
    text += decode(part);
  });
  parser.on("cdata", (part) => {
    text += part;
  });
  parser.on("closeTag", (tag) => close?.(local(tag), text));
  parser.on("error", () => {
    throw damaged();
  });
  parser.parse(xml);
}
