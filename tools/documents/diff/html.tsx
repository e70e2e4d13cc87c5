import type { DiffReport } from "../../../engine/answers/diff/index.ts";
import { renderPage } from "../render/page.tsx";
import { ChangeReport } from "./change-report.tsx";
import { DIFF_CSS } from "./style.ts";
import { titleOf } from "./wording.ts";

export const diffHtml = (report: DiffReport, { all }: { all?: boolean } = {}): string =>
  renderPage(titleOf(report), DIFF_CSS, <ChangeReport report={report} all={all} />);
