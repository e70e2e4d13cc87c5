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
    // Without `stream`, some releases of Node take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

const SIGNS = "\\u00a0°±²³µ·×–—‘’“”«»…§€№";
const only = (letters: string, text: string): boolean => !new RegExp(`[^\\0-\\x7f${SIGNS}${letters}]`, "u").test(text);

/**
 * A code page is not marked in a file, and each reads the others' bytes as nonsense. These tests tell sense from
 * nonsense on a word or two, which is all that a schedule has, and too little for a statistical detector.
 */
const WESTERN = (text: string): boolean =>
  only("À-ÿŒœŠšŽžº", text) && !/[^\0-\x7f]{4}|(?<![a-z])[À-ÖØ-ÿ]{3}(?![a-z])/i.test(text);
const OTHERS: Readonly<Record<string, (text: string) => boolean>> = {
  "windows-1251": (text) => only("А-яЁё", text) && /[А-я]{3}/.test(text) && !/[а-яё][А-ЯЁ]|[А-ЯЁ]{2}[а-яё]/.test(text),
  shift_jis: (text) => only("\\u3000-\\u30ff\\u4e00-\\u9fff\\uff01-\\uff5e", text) && /[\u3040-\u30ff]/.test(text),
  "euc-kr": (text) => only("\\uac00-\\ud7a3", text),
  gbk: (text) => only("\\u3000-\\u303f\\u4e00-\\u9fff\\uff01-\\uff5e", text) && !/[\u3040-\u30ff]/.test(text),
};

function codePageOf(bytes: Uint8Array): string | undefined {
  const fits = (encoding: string, test: (text: string) => boolean): boolean => {
    const text = strictly(encoding, bytes);
    return text !== undefined && test(text);
  };
  if (fits("windows-1252", WESTERN)) return "windows-1252";
  const found = Object.entries(OTHERS).flatMap(([encoding, test]) => (fits(encoding, test) ? [encoding] : []));
  // Nearly any pair of bytes is a Chinese character, so a stricter reading that fits is the better one.
  const stricter = found.filter((encoding) => encoding !== "gbk");
  return stricter.length > 1 ? undefined : (stricter[0] ?? found[0]);
}

function unicodeOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

export function decode(file: string, bytes: Uint8Array): Decoded {
  const unicode = unicodeOf(bytes);
  const text = strictly(unicode, bytes);
  if (text !== undefined) return { text };
  const damaged = new TextDecoder(unicode).decode(bytes);
  const line = damaged.slice(0, damaged.indexOf("\ufffd")).split(/\r\n?|\n/).length;
  const [lost, kept] = [/[^\ufffd]+/g, /[\0-\x7f\ufffd]+/g].map((others) => damaged.replace(others, "").length);
  const isUnicode = unicode !== "utf-8" || bytes[0] === 0xef || (kept ?? 0) > (lost ?? 0);
  const page = isUnicode ? undefined : codePageOf(bytes);
  const mend = 'save the file as UTF-8 ("CSV UTF-8" in Excel).';
  if (!page)
    throw sheetError({ file, line }, "encoding", `a character here is in an unknown encoding. Retype it, or ${mend}`);
  const note = `${file}:${line} is not UTF-8, and was read as ${page}. If a name looks wrong, ${mend}`;
  return { text: strictly(page, bytes) ?? "", note };
}
