import { IceRulesError } from "../../engine/common/index.ts";
import { type DiffReport, diff, type UnreadShip } from "../comparison/index.ts";
import { AS_OF, allField, RULES } from "./fields.ts";
import { type Answer, type Context, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";
import { type ShipSource, shipFrom } from "./ship.ts";

interface Request {
  before: string;
  after: string;
  ship?: ShipSource;
  ships?: Iterable<ShipSource>;
  consequences?: boolean;
  asOf?: string;
  all?: boolean;
}

/** Each ship of a fleet is read when its turn comes, so that a bad one does not stop the others. */
async function* fleetOf({ ship, ships = [] }: Request, context: Context): AsyncGenerator<UnreadShip> {
  if (ship !== undefined) {
    const single = await shipFrom(ship, context);
    yield { read: async () => single };
  }
  for (const source of ships)
    yield { label: typeof source === "string" ? source : undefined, read: () => shipFrom(source, context) };
}

function refusalOf({ refused, ships }: DiffReport): IceRulesError | undefined {
  if (refused.length === 0) return undefined;
  const message = `The report leaves out ${refused.length} of ${refused.length + ships.length} ships:`;
  return new IceRulesError("ship", [{ code: "refused", message }, ...refused.flatMap(({ problems }) => problems)]);
}

export default defineOperation({
  summary: "What changed between two editions, and what that does to ships.",
  fields: {
    before: { ...RULES, cli: "<before>" },
    after: { ...RULES, description: "another edition, or another rulebook", cli: "<after>" },
    ship: { type: "ship", description: "one ship to show the effect on" },
    ships: {
      type: "ships",
      description: "ship files, or folders of them, to show the effect on",
      cli: "-s, --ship <path...>",
    },
    consequences: {
      type: "flag",
      description: "assess which ships the changes affect, and by how much; needs no ship",
      cli: "--consequences",
    },
    all: allField("list every effect on a fleet and every consequence, and not only the largest"),
    asOf: AS_OF,
  },
  formats: ["text", ...DOCUMENT_FORMATS, "json"],
  examples: [
    "diff rs@2019-07-23 rs@2019-07-24 --output changes.docx",
    "diff classnk@2017-06-30 classnk@2017-07-01 --ship ship.yaml",
    "diff classnk@2017-06-30 classnk@2017-07-01 --consequences --output assessment.html",
    "diff classnk classnk@2021-07-01 --ship fleet/",
    "diff classnk bv@2026-01-01 --ship ship.yaml",
  ],
  async run(request: Request, context): Promise<Answer<DiffReport>> {
    const { before, after, ships, consequences, asOf, all } = request;
    const { data, format = "json", onProgress } = context;
    const count = Array.isArray(ships) ? ships.length : 0;
    // A document lists only the largest effects on a fleet, so the others need not be kept.
    const isSummary = format !== "json" && !all && count > 1;
    const result = await diff(data, before, after, {
      ships: fleetOf(request, context),
      most: isSummary ? (await import("../documents/diff/effects.ts")).MOST_ROWS : undefined,
      asOf,
      consequences,
      onProgress(done, total) {
        const ofFleet = count > 1 ? `Compared ${done} of ${count} ships` : undefined;
        onProgress?.({ done, all: total, text: total ? `Tried ${done} of ${total} invented ships` : ofFleet });
      },
    });
    return {
      result,
      verdict: result.ships.some((ship) => ship.before.not_held || ship.after.not_held) ? "incomplete" : undefined,
      refusal: refusalOf(result),
      document: async () => (await import("../documents/diff/document.ts")).changeDocument(result, { all }),
    };
  },
});
