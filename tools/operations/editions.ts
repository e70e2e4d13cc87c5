import { editions, type Timeline } from "../../engine/answers/show/index.ts";
import type { EditionOptions } from "../../engine/interpreter/index.ts";
import { AS_OF, OPTIONAL_SHIP, RULES } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { type ShipSource, shipFrom } from "./ship.ts";

interface Request extends Partial<EditionOptions> {
  ship?: ShipSource;
}

export default defineOperation({
  summary: "The rulebooks and editions that are included, and which amendments apply to a ship.",
  fields: {
    ship: { ...OPTIONAL_SHIP, description: "a ship file, to see why each amendment applies to it or not" },
    rules: { ...RULES, description: "one rulebook alone", required: false },
    asOf: AS_OF,
  },
  formats: ["text", "json"],
  examples: ["editions", "editions ship.yaml --rules classnk --as-of 2022-01-01"],
  async run({ ship: source, rules, asOf }: Request, context): Promise<Answer<{ rulebooks: Timeline[] }>> {
    const { data } = context;
    // People type "icerules editions bv", where the name of a rulebook stands in the place of the ship file.
    const isRulebook = typeof source === "string" && data.rulebookIds.includes(source.replace(/[@+][^.]*$/, ""));
    const ship = source === undefined || isRulebook ? undefined : await shipFrom(source, context);
    const rulebooks = editions(data, { rules: isRulebook ? source : rules, asOf, ship });
    return {
      result: { rulebooks },
      document: async () => (await import("../documents/rules-view/timelines.ts")).timelinesDocument(rulebooks),
    };
  },
});
