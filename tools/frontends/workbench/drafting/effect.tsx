// What a draft does: first its redline, then its effect on the open ship, and then its consequences if they are assessed.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DiffReport } from "../../../comparison/index.ts";
import { consequenceBlocks } from "../../../documents/consequences/blocks.ts";
import { EFFECT_ANCHOR } from "../../../documents/diff/document.ts";
import { effectBlocks } from "../../../documents/diff/effects.ts";
import { amendedText, editorialTable, renumberingTable } from "../../../documents/diff/revisions.ts";
import { scopeText } from "../../../documents/diff/terms.ts";
import { type Block, paragraph, section, strong } from "../../../documents/render/document.ts";
import { Blocks } from "../../../documents/writers/html.tsx";
import { abridge } from "../changes/abridge.ts";
import { withClauseLinks } from "../changes/clause-links.ts";
import { ReportFrame } from "../changes/report.tsx";

function blocksOf(report: DiffReport): Block[] {
  const redline = [...amendedText(report).slice(1), ...editorialTable(report), ...renumberingTable(report)];
  return [
    ...report.amendments.map((each) => paragraph([strong(`${each.title}. `), scopeText(each), "."])),
    ...section("Redline", redline.length > 0 ? redline : [paragraph("The draft changes no clause or table yet.")]),
    ...section("Effect on the open ship, if the draft applies to it", effectBlocks(report), { anchor: EFFECT_ANCHOR }),
    ...consequenceBlocks(report),
  ];
}

/** The report on a draft, in the order in which its editor needs it. `base` is the edition that it amends. */
export function Effect({ report, base }: { report: DiffReport; base: string }): JSX.Element {
  // Typesetting is slow, so a report is drawn once.
  return useMemo(() => {
    const abridged = abridge(report);
    return (
      <ReportFrame {...abridged}>
        <Blocks level={2} blocks={withClauseLinks(blocksOf(abridged.report), report, [base])} />
      </ReportFrame>
    );
  }, [report]);
}
