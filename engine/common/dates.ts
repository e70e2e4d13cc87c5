const DAY = 86_400_000;

/** Whether the text is YYYY-MM-DD and that day exists. */
export function isDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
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
