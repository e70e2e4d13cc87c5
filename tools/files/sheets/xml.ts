// The XML of a workbook's parts, read as a stream of tags.
import { Parser } from "saxen";
import { unicodeOf } from "./decode.ts";
import { damaged } from "./grid.ts";

export interface Visitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  /** `text` is the text since the last opening tag. */
  close?(tag: string, text: string): void;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The parser's own decoder cuts a character beyond U+FFFF to 16 bits. No declared entity is ever expanded. */
const unescaped = (text: string): string =>
  text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (_, hex?: string, decimal?: string, name?: string) => {
    const point = hex ? Number.parseInt(hex, 16) : Number(decimal);
    if (point <= 0x10ffff) return String.fromCodePoint(point);
    if (name && Object.hasOwn(ENTITIES, name)) return ENTITIES[name] as string;
    throw damaged();
  });

/** Decodes a part's bytes to text, in the encoding that it declares, and without the optional spaces that the parser cannot take. */
export function xmlText(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 99)),
  );
  const text = new TextDecoder(declared?.[1] ?? unicodeOf(bytes), { fatal: true })
    .decode(bytes)
    .replace(/\r\n?/g, "\n");
  if (!/\s=\s*["']|=\s+["']|\s>/.test(text)) return text;
  return text.replace(/<[\w/][^<>]*>/g, (tag) =>
    tag.replace(/\s+/g, " ").replace(/ ?= ?("[^"]*"|'[^']*')| (?=>$)/g, (_, value) => (value ? `=${value}` : "")),
  );
}

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Walks through XML, with names stripped of their prefixes. */
export function walk(xml: string | undefined, { open, close }: Visitor): void {
  if (xml === undefined) return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (tag, attributes) => {
    text = "";
    open?.(local(tag), (name) => {
      const all = attributes();
      const value = all[name] ?? all[Object.keys(all).find((each) => local(each) === name) ?? name];
      return value === undefined ? undefined : unescaped(value);
    });
  });
  parser.on("text", (part) => {
    text += unescaped(part);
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
