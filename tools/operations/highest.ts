import { type HighestOptions, type HighestResult, highest } from "../design/index.ts";
import { AS_OF, allField, ONLY, RULES, SHIP, WHOLE_SHIP } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { type ShipSource, shipFrom } from "./ship.ts";

interface Request extends HighestOptions {
  ship: ShipSource;
  all?: boolean;
}

export default defineOperation({
  summary: "The highest class that a ship meets as built.",
  fields: {
    ship: SHIP,
    rules: RULES,
    asOf: AS_OF,
    only: ONLY,
    ladder: { type: "text", description: "the kind of class, where a rulebook has several", cli: "--ladder <input>" },
    wholeShip: WHOLE_SHIP,
    all: allField("list every blocking check and note"),
  },
  formats: ["text", "json"],
  examples: ["highest ship.yaml --rules bv", "highest ship.yaml --rules classnk --only plating,frames"],
  async run({ ship, ...options }: Request, context): Promise<Answer<HighestResult>> {
    const result = await highest(context.data, await shipFrom(ship, context), options);
    return {
      result,
      verdict: result.verdict,
      document: async () => (await import("../documents/design/highest-text.ts")).highestDocument(result, options),
    };
  },
});
