import type { AsWritten } from "./plain.ts";

const FIELD = /"([^"\\]*(?:\\.[^"\\]*)*)"(?:(\s*:)(?:(\s*)(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?))?)?/g;

/** JSON by the built-in parser; undefined if it is none, or if it repeats a field, which that parser would hide. */
export function quickJson(text: string, asWritten: AsWritten): unknown {
  if (!/^\s*\{/.test(text)) return undefined;
  let [written, read] = [0, 0];
  try {
    const spelt = text.replace(FIELD, (whole, name: string, colon?: string, gap?: string, number?: string) => {
      if (colon) written += 1;
      return number && asWritten(name, number) ? `"${name}"${colon}${gap}"${number}"` : whole;
    });
    const data: unknown = JSON.parse(spelt, function (this: unknown, _name, value) {
      if (!Array.isArray(this)) read += 1;
      return value;
    });
    return written === read - 1 ? data : undefined;
  } catch {
    return undefined;
  }
}
