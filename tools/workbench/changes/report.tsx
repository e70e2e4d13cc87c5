import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DiffReport } from "../../../engine/diff/report.ts";
import { ChangeReport } from "../../diff/change-report.tsx";
import { diffHtml } from "../../diff/html.tsx";
import { download } from "../state/download.ts";
import { href } from "../state/route.ts";

export const downloadReport = (report: DiffReport): void => download("change-report.html", diffHtml(report));

/** Typesetting is slow, so a report is drawn once. */
export function ShownReport({ report }: { report: DiffReport }): JSX.Element {
  return useMemo(
    () => (
      <>
        {report.ships.length === 0 && (
          <p class="notice warning">
            The open ship has <a href={href("check", "results")}>bad entries</a>, so the effect on it is left out.
          </p>
        )}
        <ChangeReport report={report} />
      </>
    ),
    [report],
  );
}
