// A number as its cell's format shows it. A format can add a unit, a percentage or leading zeros to what is stored.
import { format, getFormatFromId, getFormatInfo, tokenize } from "numfmt";
import { type Cell, type NumberFormat, textCell } from "./grid.ts";
import { walk } from "./xml.ts";

export interface Style {
  dated?: boolean;
  /** Absent for the general format, which shows what is stored. */
  show?: NumberFormat;
  /** Set where the format may show another quantity than the stored one: what it multiplies by. */
  scale?: number;
  unreadable?: string;
}

/** Built-in formats of dates and times, those of East Asia included. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const MEANINGFUL = /^(string|escaped|char|percent|scale|break)$/i;
const SHOWN = /^(.*?)(\d[\d,]*\.?\d*(?:E[-+]\d+)?(?: +\d+\/\d+|\/\d+)?|\.\d+)(.*)$/s;
/** Padding, money signs, and a label such as "t =", none of which alters the quantity. */
const ORNAMENT = /^.*=|[\s()+\p{Sc}]/gu;

function styleOf(code?: string): Style {
  if (!code || /^(general|@)$/i.test(code)) return {};
  try {
    const { isDate, scale } = getFormatInfo(code);
    if (isDate) return { dated: true };
    const alters = tokenize(code).some(({ type }) => MEANINGFUL.test(type)) || code.includes("[$");
    return { show: (value) => format(code, value, { nbsp: false }), scale: alters ? scale : undefined };
  } catch {
    return /\p{L}|%/u.test(code) ? { unreadable: code } : {};
  }
}

/** Reads the styles of a workbook's cells, by their index. */
export function stylesOf(xml?: string): Style[] {
  const codes = new Map<string, string>();
  const byId = new Map<string, Style>();
  const styles: Style[] = [];
  let within = "";
  walk(xml, {
    open(tag, attribute) {
      const id = attribute("numFmtId") ?? "0";
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(tag)) within = tag;
      else if (tag === "numFmt" && within === "numFmts") codes.set(id, (attribute("formatCode") ?? "").slice(0, 255));
      else if (tag === "xf" && within === "cellXfs") {
        const dated = !codes.has(id) && DATE_FORMATS.test(id);
        if (!byId.has(id)) byId.set(id, dated ? { dated } : styleOf(codes.get(id) ?? getFormatFromId(Number(id))));
        styles.push(byId.get(id) as Style);
      }
    },
  });
  return styles;
}

/** Gives a stored number as its style shows it, with any unit or percentage, but without the style's rounding. */
export function seenNumber(value: number, { show, scale, unreadable }: Style): Cell {
  const fault = (cause: string): Cell => ({ fault: `contains ${value}, ${cause}. Give the cell the General format.` });
  if (unreadable) return fault(`in the unknown number format ${unreadable}`);
  if (!show || scale === undefined) return value;
  const shown = show(value).trim();
  const [, before = "", figures, after = ""] = SHOWN.exec(shown) ?? [];
  if (figures === undefined) {
    if (/\p{L}/u.test(shown)) return textCell(shown);
    return value === 0 ? undefined : fault("which its format hides");
  }
  const label = before.replace(ORNAMENT, "");
  const unit = after.replace(/[()\p{Sc}]/gu, "").trim();
  const amount = Number((value * scale).toPrecision(15));
  const isRounding = figures.includes("/") || Math.abs(Number(figures.replace(/,/g, "")) - Math.abs(amount)) <= 0.5;
  if ((label !== "" && !(label === "-" && value < 0)) || !(isRounding || figures.includes("E"))) return textCell(shown);
  if (unit) return { amount, unit };
  return scale === 1 ? value : fault(`but shows ${shown}`);
}
