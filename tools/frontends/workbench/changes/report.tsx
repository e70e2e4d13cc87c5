import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { changeDocument } from "../../../documents/diff/document.ts";
import { DocumentView } from "../../../documents/writers/html.tsx";
import { ErrorBoundary } from "../parts/error-boundary.tsx";
import { download } from "../state/download.ts";
import { href } from "../state/route.ts";
import { ask } from "../state/workers.ts";
import type { Abridged } from "../worker/abridge.ts";

/** The whole of the report that was made last. */
export const downloadReport = async (): Promise<undefined> => download("change-report.html", await ask("changeReport"));

const ChangeReport = ({ report }: Abridged): JSX.Element => <DocumentView document={changeDocument(report)} />;

/** Typesetting is slow, so a report is drawn once. */
export function ShownReport({ report, cut }: Abridged): JSX.Element {
  return useMemo(
    () => (
      <>
        {report.ships.length === 0 && (
          <p class="notice warning">
            The open ship has <a href={href("check", "results")}>bad entries</a>, so the effect on it is left out.
          </p>
        )}
        {cut && <p class="notice warning">{cut}</p>}
        <ErrorBoundary about={report}>
          <ChangeReport report={report} />
        </ErrorBoundary>
      </>
    ),
    [report],
  );
}
