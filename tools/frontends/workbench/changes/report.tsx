import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DiffReport } from "../../../comparison/index.ts";
import { changeDocument } from "../../../documents/diff/document.ts";
import { DocumentView } from "../../../documents/writers/html.tsx";
import { ErrorBoundary } from "../parts/error-boundary.tsx";
import { href } from "../state/route.ts";
import { type Abridged, abridge } from "./abridge.ts";
import { withClauseLinks } from "./clause-links.ts";

/** Says what a report on the screen leaves out, and keeps a fault in drawing it from stopping the page. */
export function ReportFrame({ report, cut, children }: Abridged & { children: ComponentChildren }): JSX.Element {
  return (
    <>
      {report.ships.length === 0 && (
        <p class="notice warning">
          The open ship has <a href={href("check", "results")}>bad entries</a>, so the effect on it is left out.
        </p>
      )}
      {cut && <p class="notice warning">{cut}</p>}
      <ErrorBoundary about={report}>{children}</ErrorBoundary>
    </>
  );
}

interface Props {
  report: DiffReport;
  /** Its two editions, as Rules names them. */
  editions: [string, string];
}

function Linked({ report, editions }: Props): JSX.Element {
  const document = changeDocument(report);
  return <DocumentView document={{ ...document, blocks: withClauseLinks(document.blocks, report, editions) }} />;
}

/** A change report with links to its clauses. Typesetting is slow, so each report is drawn once. */
export function ChangeReport({ report, editions }: Props): JSX.Element {
  return useMemo(() => {
    const abridged = abridge(report);
    return (
      <ReportFrame {...abridged}>
        <Linked report={abridged.report} editions={editions} />
      </ReportFrame>
    );
  }, [report]);
}
