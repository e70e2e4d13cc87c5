// Dates as people write them.
import { isDate } from "../../../common/dates.ts";
import { Fault, quoted } from "../../../common/problems.ts";

const MONTHS = "january february march april may june july august september october november december".split(" ");

const YEAR_FIRST = /^(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)[.日]?(?:[t ]\d\d?:\d\d(?::\d\d(?:\.\d+)?)?z?)?$/;
const YEAR_LAST = /^(\d\d?) ?[-/.] ?(\d\d?) ?[-/.] ?(\d{4})$/;
const DAY_MONTH = /^(?<day>\d\d?)(?:st|nd|rd|th)?[-/. ]*(?:of )?(?<month>[a-z]{3,9})[-/., ]*(?<year>\d{4})$/;
const MONTH_DAY = /^(?<month>[a-z]{3,9})[-/. ]*(?<day>\d\d?)(?:st|nd|rd|th)?[-/., ]+(?<year>\d{4})$/;

const iso = (...parts: unknown[]): string => parts.map((part) => String(part).padStart(2, "0")).join("-");

/** Every day that the text could mean, real or not. */
function readings(text: string): string[] {
  const first = YEAR_FIRST.exec(text);
  if (first) return [iso(first[1], first[2], first[3])];
  const last = YEAR_LAST.exec(text);
  if (last) return [iso(last[3], last[2], last[1]), iso(last[3], last[1], last[2])];
  const { day, month = "", year } = (DAY_MONTH.exec(text) ?? MONTH_DAY.exec(text))?.groups ?? {};
  const index = month ? MONTHS.findIndex((each) => each.startsWith(month)) : -1;
  return index < 0 ? [] : [iso(year, index + 1, day)];
}

/** Reads the date in the field `name`, and gives it as YYYY-MM-DD. Throws if it is not a date, or is ambiguous. */
export function readDate(name: string, raw: unknown): string {
  if (raw instanceof Date) {
    // Other YAML readers give midnight in UTC. Any other moment falls on different days in different places.
    if (raw.getTime() % 86_400_000 === 0) return readDate(name, raw.toISOString());
    throw new Fault("bad-date", `${name} is a Date with a time of day. Give it as text: "YYYY-MM-DD".`);
  }
  const text = typeof raw === "string" && raw.length < 50 ? raw.normalize("NFKC").toLowerCase() : "";
  const forms = readings(
    text
      .replace(/[\u2212\u2010-\u2013]/g, "-")
      .replace(/\s+/g, " ")
      .trim(),
  );
  const [day, other] = new Set(forms.filter(isDate));
  if (day && !other) return day;
  const written = `${name} ${quoted(raw)}`;
  if (other)
    throw new Fault("ambiguous", `${written} is ambiguous: it could be ${day} or ${other}. Write one of those.`);
  const cause =
    forms.length > 0 ? "a day of the calendar. Write a real one" : "a date with day, month and full year. Write it";
  throw new Fault("bad-date", `${written} is not ${cause} as YYYY-MM-DD.`);
}
