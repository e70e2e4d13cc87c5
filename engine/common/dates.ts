const DAY = 86_400_000;
const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Returns whether a text has the form YYYY-MM-DD, and that day exists in the calendar. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (MONTHS[month - 1] ?? 0) + Number(month === 2 && isLeap);
}

/** Returns the local date of today, as YYYY-MM-DD. */
export function today(): string {
  const now = new Date();
  const padded = (figure: number): string => (figure < 10 ? `0${figure}` : `${figure}`);
  return `${now.getFullYear()}-${padded(now.getMonth() + 1)}-${padded(now.getDate())}`;
}

/** Takes two dates, and returns the number of days from the first to the second. */
export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

/** Takes a date, and returns the date one day earlier. */
export function dayBefore(date: string): string {
  return new Date(Date.parse(date) - DAY).toISOString().slice(0, 10);
}

/** Returns the same day of the same month, some years later. 29 February becomes the 28th in a year that lacks it. */
export function addYears(date: string, years: number): string {
  const moved = String(Number(date.slice(0, 4)) + Math.trunc(years)).padStart(4, "0") + date.slice(4);
  return isDate(moved) ? moved : moved.replace(/29$/, "28");
}
