// Text from the bytes of a file, in whatever encoding it was saved.
import { sheetError } from "./grid.ts";

export interface Decoded {
  text: string;
  /** Set when the encoding had to be told from the letters. */
  note?: string;
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    if (encoding === "utf-8") return decoder.decode(bytes);
    // Without `stream`, some releases of Node take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const SIGNS = "\\u00a0°±²³µ·×–—‘’“”«»…§€№";
const only = (letters: string, text: string): boolean => !new RegExp(`[^\\0-\\x7f${SIGNS}${letters}]`, "u").test(text);

/** Signs of a wrong code page: four special characters in a row, a word of accented letters only, or text joined to a closing quote. */
const UNLIKE_WESTERN = /[^\p{ASCII}–\u00a0]{4}|(?<![A-Za-z])[À-ÖØ-ÿ]{3}(?![A-Za-z])|”\p{L}/u;
const HAN = "\\u3000-\\u30ff\\u4e00-\\u9fff\\uff01-\\uff5e";

/**
 * A file does not state its code page, and the wrong one turns its text into nonsense. These tests tell sense from
 * nonsense on a word or two, which is all that a schedule has, and too little for a statistical detector.
 */
function codePageOf(bytes: Uint8Array): string | undefined {
  const as = (encoding: string, letters: string): string | undefined => {
    const text = strictly(encoding, bytes);
    return text !== undefined && only(letters, text) ? text : undefined;
  };
  const western = as("windows-1252", "À-ÿŒœŠšŽžº");
  if (western && !UNLIKE_WESTERN.test(western)) return "windows-1252";
  const cyrillic = as("windows-1251", "А-яЁё");
  if (cyrillic && /[А-я]{3}/.test(cyrillic) && !/[а-яё][А-ЯЁ]|[А-ЯЁ]{2}[а-яё]/.test(cyrillic)) return "windows-1251";
  // Everyday Chinese and Korean use no byte in this range, and Japanese little else.
  if (bytes.some((byte) => byte >= 0x80 && byte < 0xa0)) return as("shift_jis", HAN) && "shift_jis";
  const korean = as("euc-kr", "가-힣");
  if (!korean) return as("gbk", HAN) && "gbk";
  // Korean always reads as Chinese too, but only a few Chinese characters in a row read as Korean.
  return new Set(korean.match(/[가-힣]/g)).size >= 10 ? "euc-kr" : undefined;
}

/** Tells from the first two bytes of a file whether it is UTF-16 or UTF-8, and gives the encoding's label. */
export function unicodeOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

const NUMBERED: Readonly<Record<string, string>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

/** The standard label of a code page, which Windows knows by its number; undefined if there is no such page. */
function encodingNamed(name: string): string | undefined {
  const number = /^(?:cp|windows)?[- ]?(\d+)$/i.exec(name.trim())?.[1];
  const label = number ? (NUMBERED[number] ?? `windows-${number}`) : name;
  return strictly(label, new Uint8Array()) === undefined ? undefined : label;
}

/** Decodes the bytes of a file to text. `named` is the code page to use if the file is not Unicode, if the user gave one. */
export function decode(file: string, bytes: Uint8Array, named?: string): Decoded {
  const unicode = unicodeOf(bytes);
  const text = strictly(unicode, bytes);
  if (text !== undefined) return { text };
  const damaged = new TextDecoder(unicode).decode(bytes);
  const line = damaged.slice(0, damaged.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  const [lost, kept] = [/[^\ufffd]+/g, /[\0-\x7f\ufffd]+/g].map((others) => damaged.replace(others, "").length);
  const isUnicode = unicode !== "utf-8" || bytes[0] === 0xef || (kept ?? 0) > (lost ?? 0);
  const asNamed = named && unicode === "utf-8" ? strictly(named, bytes) : undefined;
  if (asNamed !== undefined) return { text: asNamed };
  const page = isUnicode || named ? undefined : codePageOf(bytes);
  const mend =
    'save the file as UTF-8 ("CSV UTF-8" in Excel), or name its code page in the ship file: "encoding: windows-1250".';
  const cause = `a character here is ${named ? `not in ${named}` : "in an unknown encoding"}`;
  if (!page) throw sheetError({ file, line }, "encoding", `${cause}. Retype it, ${mend}`);
  const note = `${file}:${line} is not UTF-8, and was read as ${page}. If a name looks wrong, ${mend}`;
  return { text: strictly(page, bytes) ?? "", note };
}

/** Decodes a ship file. Gives its text, and the code page that it names for itself and its sheets. */
export function decodeShip(file: string, bytes: Uint8Array): Decoded & { encoding?: string } {
  const rough = new TextDecoder(unicodeOf(bytes)).decode(bytes);
  const [, name] = /(?:^encoding|"encoding") *: *["']?([\w-]+(?: \d+)?)/im.exec(rough) ?? [];
  const encoding = name && encodingNamed(name);
  if (name && !encoding) {
    const mend = "Give a code page such as windows-1250, cp932 or koi8-r.";
    throw sheetError({ file }, "encoding", `encoding "${name}" is not known. ${mend}`);
  }
  return { ...decode(file, bytes, encoding), encoding };
}
