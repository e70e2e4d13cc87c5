// All that the page can ask of the worker.
import type { RuleData } from "../../../engine/data/rule-data.ts";
import { size } from "../../../engine/design/size.ts";
import type { SizeResult } from "../../../engine/design/sized.ts";
import { diff } from "../../../engine/diff/diff.ts";
import type { DiffReport } from "../../../engine/diff/report.ts";
import type { Step } from "../../../engine/explain.ts";
import { type Problem, usageError } from "../../../engine/problems.ts";
import type { CheckResult, Unresolved, ValueResult } from "../../../engine/result.ts";
import { buildReport } from "../../report/build.ts";
import { reportHtml } from "../../report/html.tsx";
import { resultXlsx } from "../../sheets/export.ts";
import type { SiteData } from "../site.ts";
import { type Browsed, browse } from "./browse.ts";
import { type Catalogue, catalogueOf, type Loaded, load } from "./catalogue.ts";
import { type Case, type Checked, type Current, checkCase } from "./checked.ts";
import { type Draft, type Reviewed, review } from "./draft.ts";
import { stepsOf, type Target } from "./explain.ts";
import { type Lists, openFile, readLists, readPasted, type Upload } from "./files.ts";
import { shipText } from "./ship-text.ts";
import { rowsAbout, type SubjectRows } from "./summary.ts";
import { type Attempt, attemptClause, type Tried } from "./trial.ts";

export interface Call {
  id: number;
  name: keyof Service;
  args: unknown[];
}

export interface Reply {
  id: number;
  value?: unknown;
  problems?: readonly Problem[];
}

let loaded: Loaded;
let version: string;
let current: Current | undefined;

const data = (): RuleData => loaded.data;

function have<Part extends keyof Current>(part: Part): NonNullable<Current[Part]> {
  const held = current?.[part];
  if (!held) throw usageError("usage", "The open ship has no result yet. Mend what the Check view shows first.");
  return held;
}

/** The open ship, if it is sound. */
const openShips = (): NonNullable<Current["ship"]>[] => (current?.ship ? [current.ship] : []);

export const service = {
  load(site: SiteData): Catalogue {
    if (site.error) throw usageError("file", site.error);
    [loaded, version, current] = [load(site.files, loaded), site.version, undefined];
    return catalogueOf(data());
  },
  async check(asked: Case): Promise<Checked> {
    current = undefined;
    const [checked, kept] = await checkCase(data(), asked);
    current = kept;
    return checked;
  },

  // These concern the ship that was checked last.
  subject: (id: string): SubjectRows => rowsAbout(have("result"), id),
  explain(target: Target): { row?: CheckResult | ValueResult | Unresolved; steps: Step[] } {
    const { checks, values, unresolved } = rowsAbout(have("result"), target.subject);
    const row = (target.is === "check" ? checks : [...values, ...unresolved]).find(({ name }) => name === target.name);
    const idle = row && "status" in row && row.status === "not-applicable";
    return { row, steps: row && !idle && current?.run ? stepsOf(current.run, target) : [] };
  },
  size: (): Promise<SizeResult> => size(data(), have("ship"), have("options")),
  report: async (): Promise<string> =>
    reportHtml(await buildReport(data(), have("ship"), { ...have("options"), version })),
  workbook: (): Promise<Uint8Array> => resultXlsx(have("result")),
  diff: (from: string, to: string, asOf?: string): Promise<DiffReport> =>
    diff(data(), from, to, { ships: openShips(), asOf }),
  review: (draft: Draft): Promise<Reviewed> => review(loaded, draft, current?.ship),
  attempt: (attempt: Attempt, withShip: boolean): Promise<Tried> =>
    attemptClause(data(), attempt, withShip ? have("ship") : undefined),

  browse: (rules: string): Browsed => browse(data(), rules),
  open: (ship: Upload, sheets: Upload[]): ReturnType<typeof openFile> => openFile(data().vocabulary, ship, sheets),
  lists: (sheets: Upload[], list?: string): Promise<Lists> => readLists(data().vocabulary, sheets, list),
  pasted: (list: string, text: string): ReturnType<typeof readPasted> => readPasted(data().vocabulary, list, text),
  shipText,
};

export type Service = typeof service;
