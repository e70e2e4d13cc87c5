// All that the page can ask of the worker.

import type { Step } from "../../../../engine/answers/explain/index.ts";
import { type Problem, usageError } from "../../../../engine/common/index.ts";
import type { CheckResult, RuleData, Unresolved, ValueResult } from "../../../../engine/interpreter/index.ts";
import { type DiffReport, diff } from "../../../comparison/index.ts";
import { sizeShip } from "../../../design/hull/answers.ts";
import type { Weighed } from "../../../design/hull/steel.ts";
import { changeDocument } from "../../../documents/diff/document.ts";
import { buildReport } from "../../../documents/report/build.ts";
import { resultXlsx } from "../../../documents/sheets/export.ts";
import { writeHtml } from "../../../documents/writers/html.tsx";
import type { SiteData } from "../site.ts";
import type { Fields } from "../state/ship.ts";
import { type Abridged, abridge } from "./abridge.ts";
import { type Catalogue, catalogueOf, type Loaded, load } from "./catalogue.ts";
import { type Case, type Checked, type Current, checkCase } from "./checked.ts";
import { type Draft, type Reviewed, review } from "./draft.ts";
import { type EditionView, viewEdition } from "./edition.ts";
import { stepsOf, type Target } from "./explain.ts";
import { type Lists, openFile, readLists, readPasted, type Upload } from "./files.ts";
import { keepHull } from "./hull.ts";
import { shipText } from "./ship-text.ts";
import { rowsAbout, type SubjectRows } from "./summary.ts";
import { type TrialRequest, type TrialResult, tryClause } from "./trial.ts";

export interface Call {
  id: number;
  name: keyof Service;
  args: unknown[];
}

export interface Reply {
  id: number;
  value?: unknown;
  problems?: readonly Problem[];
  /** In place of an answer: the share of a long task that is done. */
  progress?: number;
}

let loaded: Loaded;
let version: string;
let current: Current | undefined;
let changes: DiffReport;

const data = (): RuleData => loaded.data;

function have<Part extends keyof Current>(part: Part): NonNullable<Current[Part]> {
  const held = current?.[part];
  if (!held) throw usageError("usage", "The open ship has no result yet. Mend what the Check view shows first.");
  return held;
}

function kept(report: DiffReport): Abridged {
  changes = report;
  return abridge(report);
}

export const service = {
  load(site: SiteData): Catalogue {
    if (site.error) throw usageError("file", site.error);
    [loaded, version, current] = [load(site.files, loaded), site.version, undefined];
    return catalogueOf(data());
  },
  async check(asked: Case): Promise<Checked> {
    current = undefined;
    const [checked, latest] = await checkCase(data(), asked);
    current = latest;
    return checked;
  },

  // These concern the ship that was checked last.
  subject: (id: string): SubjectRows => rowsAbout(have("result"), id),
  explain(target: Target): { row?: CheckResult | ValueResult | Unresolved; steps: Step[] } {
    const { checks, values, unresolved } = rowsAbout(have("result"), target.subject);
    const row = (target.is === "check" ? checks : [...values, ...unresolved]).find(({ name }) => name === target.name);
    const idle = row && "status" in row && row.status === "not-applicable";
    return { row, steps: row && !idle && current?.run ? stepsOf(current.run, target, "fields" in row) : [] };
  },
  size: (): Promise<Weighed> => sizeShip(data(), have("ship"), have("options")),
  report: async (): Promise<string> =>
    writeHtml(await buildReport(data(), have("ship"), { ...have("options"), version })),
  workbook: (): Promise<Uint8Array> => resultXlsx(have("result")),
  async diff(from: string, to: string, asOf?: string): Promise<Abridged> {
    // Two rulebooks can be compared only through a ship.
    const ship = from.split(/[@+]/)[0] === to.split(/[@+]/)[0] ? current?.ship : have("ship");
    return kept(await diff(data(), from, to, { ships: ship ? [ship] : [], asOf }));
  },
  async review(draft: Draft): Promise<Omit<Reviewed, "report"> & { shown?: Abridged }> {
    const { report, ...rest } = await review(loaded, draft, current?.ship, (done, all) => {
      if (all) postMessage({ id: 0, progress: done / all } satisfies Reply);
    });
    return { ...rest, shown: report && kept(report) };
  },
  changeReport: (): string => writeHtml(changeDocument(changes)),
  tryClause: (attempt: TrialRequest, withShip: boolean): Promise<TrialResult> =>
    tryClause(data(), attempt, withShip ? have("ship") : undefined),

  edition: (rules: string): EditionView => viewEdition(data(), rules),
  open: (ship: Upload, sheets: Upload[]): ReturnType<typeof openFile> => openFile(data().vocabulary, ship, sheets),
  lists: (sheets: Upload[], list?: string, ship?: Fields): Promise<Lists> =>
    readLists(data().vocabulary, sheets, list, ship),
  pasted: (list: string, text: string, ship?: Fields): ReturnType<typeof readPasted> =>
    readPasted(data().vocabulary, list, text, ship),
  keepHull,
  shipText,
};

export type Service = typeof service;
