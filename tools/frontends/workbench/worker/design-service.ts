// What the design pages ask of the worker. Each calculation is one of the shared operations.

import type { Given } from "../../../../engine/answers/result/index.ts";
import type { EditionOptions, Ship } from "../../../../engine/interpreter/index.ts";
import type { Weighed } from "../../../design/hull/steel.ts";
import { type HighestResult, loadDesign, type SweepResult } from "../../../design/index.ts";
import { type MemberSelection, type SizableMember, sizableMembers } from "../../../design/selection.ts";
import type { Document } from "../../../documents/render/document.ts";
import { withRulebooksNamed } from "../../../documents/text/rulebooks.ts";
import { portable } from "../../../documents/writers/pictures.ts";
import { standardSeries } from "../../../operations/catalogue.ts";
import check from "../../../operations/check.ts";
import highest from "../../../operations/highest.ts";
import init, { type InitRequest, type NewShip } from "../../../operations/init.ts";
import { type Context, documentOf, perform } from "../../../operations/operation.ts";
import size, { type SizeAnswer } from "../../../operations/size.ts";
import sweep from "../../../operations/sweep.ts";
import type { Current } from "./checked.ts";
import {
  classesOf,
  type DesignChoices,
  designChoices,
  type InputName,
  programOf,
  shellInputs,
  sweepInputs,
} from "./design-choices.ts";
import { oneFile } from "./files.ts";
import type { Upload } from "./upload.ts";

export interface SizingRequest extends MemberSelection {
  /** The name of a standard series, or a sheet of profiles that the user chose. */
  catalogue?: string | Upload;
  given?: Given;
}

export interface Sizes {
  result: Weighed;
  /** What Apply writes into the ship. */
  edits: SizeAnswer["edits"];
}

interface HighestRequest {
  rules: string;
  ladder?: string;
  only?: string[];
  wholeShip?: boolean;
  given?: Given;
}

interface SweepRequest {
  rules: string;
  name: string;
  over: string[];
  subject?: string;
  given: Given;
  /** Without it, the sweep has only the inputs in `given`. */
  withShip: boolean;
}

export interface Swept {
  result: SweepResult;
  document: Document;
  csv: string | Uint8Array;
  svg: string | Uint8Array;
}

interface DesignService {
  sizingChoices(): Promise<{ series: string[]; members: SizableMember[] }>;
  size(request: SizingRequest): Promise<Sizes>;
  sizesWorkbook(result: Weighed): Promise<Uint8Array>;
  designChoices(rules: string): DesignChoices;
  highest(request: HighestRequest): Promise<HighestResult>;
  sweepInputs(rules: string, name: string): InputName[];
  sweep(request: SweepRequest): Promise<Swept>;
  firstDesignChoices(rules: string): { classes: string[]; inputs: InputName[] };
  init(request: InitRequest, hull?: Upload): Promise<NewShip>;
}

/** Takes the worker's context, and a function that gives a part of its last check. Returns the design calls. */
export function designService(
  context: () => Context,
  have: <Part extends keyof Current>(part: Part) => NonNullable<Current[Part]>,
): DesignService {
  const ship = (): Ship => have("ship");
  const under = (rules: string): EditionOptions => ({ rules, asOf: have("options").asOf });
  return {
    async sizingChoices() {
      const { data } = context();
      // The page may check only one part of the ship, but sizing looks at all of it.
      const { result } = have("answer").result.only
        ? await perform(check, { ...have("options"), ship }, context())
        : have("answer");
      const members = sizableMembers(loadDesign(data), ship(), result.checks);
      return { series: standardSeries(data), members };
    },
    async size({ catalogue, ...request }) {
      const isSheet = typeof catalogue === "object";
      const { result, edits } = await perform(
        size,
        { ...have("options"), ...request, ship, catalogue: isSheet ? catalogue.name : catalogue },
        { ...context(), files: isSheet ? oneFile(catalogue) : undefined },
      );
      const label = have("label");
      const members = result.members.map((member) => ({ ...member, unmet: member.unmet.map(label) }));
      return {
        result: {
          ...result,
          members,
          checks: result.checks.map(label),
          still_failing: result.still_failing.map(label),
        },
        edits,
      };
    },
    sizesWorkbook: async (result) =>
      (await import("../../../documents/design/size-sheets.ts")).sizeXlsx(withRulebooksNamed(result)),
    designChoices(rules) {
      const { data } = context();
      return designChoices(data, programOf(data, under(rules), ship()), ship());
    },
    async highest(request) {
      const { result } = await perform(highest, { ...request, ...under(request.rules), ship }, context());
      const label = have("label");
      return { ...result, blocking: result.blocking.map(label), undecided: result.undecided.map(label) };
    },
    sweepInputs(rules, name) {
      const { data } = context();
      return sweepInputs(data, programOf(data, under(rules), ship()), name);
    },
    async sweep({ withShip, ...request }) {
      const answer = await perform(
        sweep,
        { ...request, ...under(request.rules), ship: withShip ? ship : undefined },
        context(),
      );
      const [csv = "", svg = ""] = await Promise.all([answer.exports?.csv?.(), answer.exports?.svg?.()]);
      return { result: answer.result, document: portable(await documentOf(answer, "html")), csv, svg };
    },
    firstDesignChoices(rules) {
      const { data } = context();
      const program = programOf(data, { rules });
      return { classes: classesOf(data, program), inputs: shellInputs(data, program) };
    },
    init: async (request, hull) =>
      (await perform(init, request, { ...context(), files: hull && oneFile(hull) })).result,
  };
}
