import type { Given } from "../../engine/answers/result/index.ts";
import type { EditionOptions } from "../../engine/interpreter/index.ts";
import { sizeShip } from "../design/hull/answers.ts";
import type { Weighed } from "../design/hull/steel.ts";
import { applySizes } from "../design/index.ts";
import type { MemberSelection } from "../design/selection.ts";
import { type CatalogueSource, readCatalogue } from "./catalogue.ts";
import { AS_OF, allField, GIVEN, SEVERAL_RULES, SHIP } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { openShip, rulesFor, type ShipFile, type ShipSource, type WithShipRules } from "./ship.ts";
import { type Edit, marked, withLaterChanges } from "./what-if.ts";

interface Request extends WithShipRules<EditionOptions>, MemberSelection {
  ship: ShipSource;
  given?: Given;
  catalogue?: CatalogueSource;
  all?: boolean;
}

export interface SizeAnswer extends Answer<Weighed> {
  /** All that must change in the ship for the result to hold, as `applySizes` takes it. */
  edits: Edit[];
  /** For a ship that came from a file: that file, with the new sizes in `raw`. Its `text` is still the old one. */
  sizedFile?(): ShipFile;
}

export default defineOperation({
  summary: "The lightest members that comply.",
  fields: {
    ship: SHIP,
    given: GIVEN,
    rules: SEVERAL_RULES,
    asOf: AS_OF,
    catalogue: {
      type: "rows",
      description: "the profiles to choose from, as in a CSV or xlsx sheet; or bulb-flats, for the standard HP series",
      cli: "--catalogue <file>",
    },
    members: {
      type: "words",
      description: "size only these members, by their ids or the name of their list",
      cli: "--members <ids>",
    },
    failing: { type: "flag", description: "size only the members that fail a check of their size", cli: "--failing" },
    all: allField("list every member and note"),
  },
  formats: ["text", "json", "csv", "xlsx"],
  examples: [
    "size ship.yaml --rules bv",
    "size ship.yaml --rules bv,fsicr",
    "size ship.yaml --rules bv --failing --write ship.yaml",
    'size ship.yaml "spacing=350 mm" grade=AH32 --rules bv',
    "size ship.yaml --rules bv --catalogue profiles.csv --write sized.yaml",
  ],
  async run({ ship: source, given, catalogue, all, ...options }: Request, context): Promise<SizeAnswer> {
    const { data, onNote } = context;
    const opened = await openShip(source, context, given);
    const file = opened.file?.();
    const { notes = [], ...profiles } =
      catalogue === undefined ? {} : await readCatalogue(catalogue, context, file?.encoding);
    const ship = onNote ? opened.ship : { ...opened.ship, notes: [...(opened.ship.notes ?? []), ...notes] };
    for (const note of notes) onNote?.(note);
    const sized = await sizeShip(data, ship, {
      ...options,
      ...profiles,
      rules: rulesFor(options.rules, ship, context),
    });
    const result = marked(sized, opened);
    // The sizes hold only with the overrides, so a file that is written has those too.
    const edits = withLaterChanges(opened.edits, [...result.members, ...result.updates]);
    const shown = async (): Promise<Weighed> =>
      (await import("../documents/text/rulebooks.ts")).withRulebooksNamed(result);
    return {
      result,
      edits,
      sizedFile: file && (() => ({ ...file, raw: applySizes(data.vocabulary, file.raw, edits) })),
      verdict: result.verdict,
      document: async () => (await import("../documents/design/size-text.ts")).sizeDocument(await shown(), { all }),
      exports: {
        xlsx: async () => (await import("../documents/design/size-sheets.ts")).sizeXlsx(await shown()),
        async csv() {
          const { sizeTally } = await import("../documents/design/size-text.ts");
          // A CSV file has no place for the verdict and the warnings.
          for (const line of [`${result.verdict.toUpperCase()}: ${sizeTally(result)}.`, ...result.warnings])
            onNote?.(line);
          return (await import("../documents/design/size-sheets.ts")).sizeCsv(await shown());
        },
      },
    };
  },
});
