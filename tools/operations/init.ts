import type { Given } from "../../engine/answers/result/index.ts";
import { usageError } from "../../engine/common/index.ts";
import type { EditionOptions } from "../../engine/interpreter/index.ts";
import { AS_OF, type Field, RULES } from "./fields.ts";
import { HULL_FIELDS, type HullOptions } from "./hull-request.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { nameOf, type Starter, starter } from "./starter.ts";

export interface InitRequest extends EditionOptions, Omit<HullOptions, "sternStations"> {
  /** The path of the new ship file. The operation writes no file. */
  file?: string;
  given?: Given;
  hull?: string;
  class?: string;
}

/** The contents of a new ship's files, with the paths that they name each other by. */
export interface NewShip extends Starter {
  file: string;
  workbookFile: string;
  /** For a first design: the names of the ship's inputs that are made up. */
  samples?: string[];
}

/** The fields that only a first design takes. */
const DESIGN_FIELDS = {
  class: { type: "text", description: "with --hull, the ice class, such as PC5 or IA", cli: "--class <class>" },
  draught: { type: "text", description: "with --hull, the draught at the upper ice waterline", cli: "--draught <m>" },
  ...HULL_FIELDS,
} as const satisfies Record<string, Field>;

export default defineOperation({
  summary: "A starter ship file and its workbook, or a first design on a hull form.",
  fields: {
    file: { type: "text", description: "the ship file to write; the workbook takes its name", cli: "[ship]" },
    given: { type: "inputs", description: "inputs of the ship or its members, as input=value", cli: "[inputs...]" },
    rules: RULES,
    asOf: AS_OF,
    hull: {
      type: "text",
      description: "write a first design on this hull form, with members in every strengthened area",
      cli: "--hull <file>",
    },
    ...DESIGN_FIELDS,
  },
  formats: ["yaml"],
  examples: [
    "init ship.yaml --rules bv",
    "init old-ship.yaml --rules classnk@2018-01-01",
    "init ship.yaml --rules bv --hull hull.stl --class PC5 --draught 7.5",
  ],
  async run({ file = "ship.yaml", given = {}, hull, ...options }: InitRequest, context): Promise<Answer<NewShip>> {
    const [, unused] =
      Object.entries(DESIGN_FIELDS).find(([name]) => options[name as keyof typeof options] !== undefined) ?? [];
    if (unused && hull === undefined)
      throw usageError("usage", `init takes ${unused.cli.split(" ")[0]} only with --hull FILE.`);
    if (!/[^/\\]\.ya?ml$/i.test(file))
      throw usageError("usage", "A starter is YAML, so its name must end in .yaml, as in: icerules init ship.yaml");
    const workbookFile = file.replace(/\w+$/, "xlsx");
    const contents =
      hull === undefined
        ? await starter(context.data, options, { ship: nameOf(file), workbook: nameOf(workbookFile) }, given)
        : await (await import("./first-design.ts")).designOnHull(context, file, hull, given, options);
    return { result: { ...contents, file, workbookFile } };
  },
});
