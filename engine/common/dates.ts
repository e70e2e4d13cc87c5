const DAY = 86_400_000;
const MONTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether the text is YYYY-MM-DD and that day exists. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const [year, month, day] = [Number(text.slice(0, 4)), Number(text.slice(5, 7)), Number(text.slice(8))];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= (MONTHS[month - 1] ?? 0) + Number(month === 2 && isLeap);
}

export function today(): string {
  const now = new Date();
  const padded = (figure: number): string => (figure < 10 ? `0${figure}` : `${figure}`);
  return `${now.getFullYear()}-${padded(now.getMonth() + 1)}-${padded(now.getDate())}`;
}

export function daysBetween(from: string, to: string): number {
  return (Date.parse(to) - Date.parse(from)) / DAY;
}

export function dayBefore(date: string): string {
  return new Date(Date.parse(date) - DAY).toISOString().slice(0, 10);
}

/** The same day of the month, years later; 29 February becomes the 28th where it must. */
export function addYears(date: string, years: number): string {
  const moved = String(Number(date.slice(0, 4)) + Math.trunc(years)).padStart(4, "0") + date.slice(4);
  return isDate(moved) ? moved : moved.replace(/29$/, "28");
}
