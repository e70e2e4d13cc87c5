// A ship file is mostly plain words and numbers, alone or in lists of flat members, and the library takes twenty times
// as long over them as JSON does. They are read here. A list, or a remainder, that has anything else is left to the library.
import type { AsWritten } from "./plain.ts";

type Entry = Record<string, unknown>;

const LETTER = "\\w.+*/()%'\"=°²³\\u00c0-\\u2027\\u3041-\\ud7ff-";
const words = (more: string): string =>
  `(?:[A-Za-z\\d\\u00c0-\\u2027\\u3041-\\ud7ff]|[-+]\\d)(?: *[${more}${LETTER}])*`;
const quoted = (mark: string): string => `${mark}[^${mark}\\\\\\0-\\x1f\\x7f-\\x9f\\ufeff]*${mark}`;
const scalar = (more: string): string => `${words(more)}|${quoted('"')}|${quoted("'")}`;
const NAME = "([A-Za-z]\\w{0,99}):";
const field = (more: string): string => `${NAME} +(${scalar(more)})`;
/** The end of a line, with the blank lines and comments after it. */
const END = "(?: +#[^\\n]*| *)(?:\\n|$)(?: *(?:#[^\\n]*)?\\n)*";

const HEADER = new RegExp(`^([A-Za-z]\\w*):${END}(?=( *)- )`, "gm");
const ON_A_LINE = new RegExp(`${field(",")}${END}( *)`, "y");
const IN_BRACES = new RegExp(` *(?:\\n( +))?${field("")} *(?:,|(\\})${END}( *))`, "y");
const ITEM = scalar("");
const IN_BRACKETS = new RegExp(`${NAME} +\\[ *((?:${ITEM})(?: *, *(?:${ITEM}))*)? *\\]${END}(?! )`, "y");
const OPENING = new RegExp(`${NAME}${END}( +)`, "y");
const BLANK = /(?: *(?:#[^\n]*)?\n)*/y;
const DASH = /- +(\{)?/y;

const DECIMAL = /^[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?$/;
const KEYWORDS = new Map<string, boolean | null>([
  ...["true", "True", "TRUE"].map((word) => [word, true] as const),
  ...["false", "False", "FALSE"].map((word) => [word, false] as const),
  ...["null", "Null", "NULL"].map((word) => [word, null] as const),
]);

/** Undefined for what only the library reads. */
function scalarOf(source: string): unknown {
  if (source[0] === '"' || source[0] === "'") return source.slice(1, -1);
  if (DECIMAL.test(source)) return Number(source);
  if (source[0] === "0" && /^0[ox]/.test(source)) return undefined;
  return source.length < 6 && KEYWORDS.has(source) ? KEYWORDS.get(source) : source;
}

class Reader {
  at: number;
  private readonly text: string;
  private readonly indent: number;
  private readonly asWritten: AsWritten;

  constructor(text: string, start: number, indent: number, asWritten: AsWritten) {
    this.text = text;
    this.at = start + indent;
    this.indent = indent;
    this.asWritten = asWritten;
  }

  /** Its entries, up to a line that starts a top-level field. */
  entries(): Entry[] | undefined {
    const entries: Entry[] = [];
    for (let dash = this.take(DASH); dash; dash = this.take(DASH)) {
      const entry: Entry = {};
      const next = dash[1] ? this.inBraces(entry) : this.onLines(entry, this.indent + dash[0].length);
      entries.push(entry);
      if (next === undefined) return undefined;
      if (this.at === this.text.length || (next === 0 && /\w/.test(this.text.charAt(this.at)))) return entries;
      if (next !== this.indent) return undefined;
    }
    return undefined;
  }

  /** All the text as fields, each a scalar, a line of them in brackets, or a flat map. */
  fields(): Entry | undefined {
    const fields: Entry = {};
    this.take(BLANK);
    while (this.at < this.text.length) {
      const found = this.take(ON_A_LINE);
      if (!(found ? this.add(fields, found[1], found[2]) && !found[3] : this.addCollection(fields))) return undefined;
    }
    return fields;
  }

  private addCollection(fields: Entry): boolean {
    const list = this.take(IN_BRACKETS);
    const [, name, inside = ""] = list ?? this.take(OPENING) ?? [];
    if (name === undefined || fields[name] !== undefined) return false;
    if (list) {
      const items = (inside.match(new RegExp(ITEM, "g")) ?? []).map(scalarOf);
      fields[name] = items;
      return !items.includes(undefined);
    }
    const map: Entry = {};
    fields[name] = map;
    return this.onLines(map, inside.length) === 0;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Says whether the field could be read. */
  private add(entry: Entry, name = "", source = ""): boolean {
    const value = scalarOf(source);
    if (entry[name] !== undefined || value === undefined) return false;
    entry[name] = value !== null && typeof value !== "string" && this.asWritten(name, source) ? source : value;
    return true;
  }

  /** These two give the indentation of the line after the entry. */
  private onLines(entry: Entry, indent: number): number | undefined {
    for (let found = this.take(ON_A_LINE); found; found = this.take(ON_A_LINE)) {
      if (!this.add(entry, found[1], found[2])) return undefined;
      if (found[3]?.length !== indent) return found[3]?.length;
    }
    return undefined;
  }

  private inBraces(entry: Entry): number | undefined {
    for (let found = this.take(IN_BRACES); found; found = this.take(IN_BRACES)) {
      if ((found[1]?.length ?? Infinity) <= this.indent || !this.add(entry, found[2], found[3])) return undefined;
      if (found[4]) return found[5]?.length;
    }
    return undefined;
  }
}

/** The placeholder that replaces a list that was taken out of the text. */
export const TAKEN = "a list that is read apart";

/** Reads the top-level lists that are plain. Gives them by name, and the text without them. */
export function takeLists(text: string, asWritten: AsWritten): { lists: Map<string, Entry[]>; rest: string } {
  const lists = new Map<string, Entry[]>();
  let [rest, copied] = ["", 0];
  HEADER.lastIndex = 0;
  for (let header = HEADER.exec(text); header; header = HEADER.exec(text)) {
    const [, name = "", indent = ""] = header;
    const reader = new Reader(text, HEADER.lastIndex, indent.length, asWritten);
    const entries = reader.entries();
    if (!entries) continue;
    lists.set(name, entries);
    rest += `${text.slice(copied, header.index)}${name}: ${TAKEN}\n`;
    copied = reader.at;
    HEADER.lastIndex = copied;
  }
  return { lists, rest: rest + text.slice(copied) };
}

/** Reads a text whose lists were taken out. Gives its fields, or undefined if it needs the YAML library. */
export const plainFields = (text: string, asWritten: AsWritten): Entry | undefined =>
  new Reader(text, 0, 0, asWritten).fields();
