import type { DiffReport } from "../../../comparison/index.ts";

/** The most checks, and the most values, to show. A large ship has more than a page can draw between keystrokes. */
const MOST_ROWS = 400;

export interface Abridged {
  report: DiffReport;
  /** Says what is left out. */
  cut?: string;
}

/** Returns a change report with only its first effects, and a sentence that says what is left out. */
export function abridge(report: DiffReport): Abridged {
  const checks = report.impact.filter(({ kind }) => kind === "check");
  const values = report.impact.filter(({ kind }) => kind !== "check");
  if (Math.max(checks.length, values.length) <= MOST_ROWS) return { report };
  const failing = checks.filter(({ after }) => after === "fail");
  const worstFirst = [...failing, ...checks.filter(({ after }) => after !== "fail")];
  return {
    report: { ...report, impact: [...worstFirst.slice(0, MOST_ROWS), ...values.slice(0, MOST_ROWS)] },
    cut:
      `In all, ${values.length} values differ and ${checks.length} checks change status, ${failing.length} of them to fail. ` +
      `At most ${MOST_ROWS} of each are listed and counted below. The downloaded report has them all.`,
  };
}
