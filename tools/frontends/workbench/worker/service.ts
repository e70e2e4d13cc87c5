// All that the page can ask of the worker.

import type { Step } from "../../../../engine/answers/explain/index.ts";
import { type Problem, usageError } from "../../../../engine/common/index.ts";
import type { CheckResult, RuleData, Unresolved, ValueResult } from "../../../../engine/interpreter/index.ts";
import type { Document } from "../../../documents/render/document.ts";
import { type Png, portable } from "../../../documents/writers/pictures.ts";
import { type Context, documentOf, type Progress } from "../../../operations/operation.ts";
import type { SiteData } from "../site.ts";
import type { Fields } from "../state/ship.ts";
import { type Catalogue, catalogueOf, type Loaded, load } from "./catalogue.ts";
import { type Case, type Checked, type Current, checkCase } from "./checked.ts";
import { designService } from "./design-service.ts";
import { stepsOf, type Target } from "./explain.ts";
import { openFile } from "./files.ts";
import { type TriedHull, tryHull } from "./hull.ts";
import { type Imported, readLists, readPasted } from "./lists.ts";
import { rulesService } from "./rules-service.ts";
import { shipText } from "./ship-text.ts";
import { rowsAbout, type SubjectRows } from "./summary.ts";
import { type TrialRequest, type TrialResult, tryClause } from "./trial.ts";
import type { Upload } from "./upload.ts";

export interface Call {
  id: number;
  name: keyof Service;
  args: unknown[];
}

export interface Reply {
  id: number;
  value?: unknown;
  problems?: readonly Problem[];
  /** In place of an answer: how far a long task has come. */
  progress?: Progress;
}

let loaded: Loaded;
let version: string;
let current: Current | undefined;

const data = (): RuleData => loaded.data;
const onProgress = (progress: Progress): void => postMessage({ id: 0, progress } satisfies Reply);
const context = (): Context => ({ data: loaded.data, version, onProgress });

function have<Part extends keyof Current>(part: Part): NonNullable<Current[Part]> {
  const found = current?.[part];
  if (!found) throw usageError("usage", "The open ship has no result yet. First correct what the Check view shows.");
  return found;
}

export const service = {
  load(site: SiteData): Catalogue {
    if (site.error) throw usageError("file", site.error);
    [loaded, version, current] = [load(site.files, loaded), site.version, undefined];
    return catalogueOf(data());
  },
  async check(asked: Case): Promise<Checked> {
    current = undefined;
    const [checked, latest] = await checkCase(context(), asked);
    current = latest;
    return checked;
  },

  // These concern the ship that was checked last.
  subject: (id: string): SubjectRows => rowsAbout(have("answer").result, id, have("label")),
  explain(target: Target): { row?: CheckResult | ValueResult | Unresolved; steps: Step[] } {
    const { checks, values, unresolved } = rowsAbout(have("answer").result, target.subject, have("label"));
    const row = (target.is === "check" ? checks : [...values, ...unresolved]).find(
      ({ name, rulebook }) => name === target.name && rulebook === target.rulebook,
    );
    const idle = row && "status" in row && row.status === "not-applicable";
    const run = target.rulebook ? have("runs").get(target.rulebook) : [...have("runs").values()][0];
    return { row, steps: row && !idle && run ? stepsOf(run, target, "fields" in row) : [] };
  },
  ...designService(context, have),
  report: async (format: "docx" | "html"): Promise<Document> => portable(await documentOf(have("answer"), format)),
  workbook: async (): Promise<Uint8Array> => (await have("answer").exports?.xlsx?.()) as Uint8Array,
  tryClause: (attempt: TrialRequest, withShip: boolean): Promise<TrialResult> =>
    tryClause(data(), attempt, withShip ? have("ship") : undefined),

  ...rulesService(() => ({ loaded, context: context(), ship: current?.ship })),
  open: (ship: Upload, sheets: Upload[]): ReturnType<typeof openFile> => openFile(data().vocabulary, ship, sheets),
  lists: (sheets: Upload[], list?: string, ship?: Fields): Promise<Imported> =>
    readLists(data().vocabulary, sheets, list, ship),
  pasted: (list: string, text: string, ship?: Fields): ReturnType<typeof readPasted> =>
    readPasted(data().vocabulary, list, text, ship),
  tryHull: (upload: Upload, ship: Fields): Promise<TriedHull | undefined> => tryHull(data().vocabulary, upload, ship),
  word: async (document: Document, pictures: Png[]): Promise<Uint8Array> =>
    (await import("../../../documents/writers/word.ts")).writeWord(document, pictures),
  shipText,
};

export type Service = typeof service;
