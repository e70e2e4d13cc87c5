import type { Given } from "../../engine/answers/result/index.ts";
import { type HighestOptions, type HighestResult, highest } from "../design/index.ts";
import { AS_OF, allField, GIVEN, ONLY, SHIP, SHIP_RULES, WHOLE_SHIP } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { openShip, rulesFor, type ShipSource, type WithShipRules } from "./ship.ts";
import { marked } from "./what-if.ts";

interface Request extends WithShipRules<HighestOptions> {
  ship: ShipSource;
  given?: Given;
  all?: boolean;
}

export default defineOperation({
  summary: "The highest class that a ship meets as built.",
  fields: {
    ship: SHIP,
    given: GIVEN,
    rules: SHIP_RULES,
    asOf: AS_OF,
    only: ONLY,
    ladder: { type: "text", description: "the kind of class, where a rulebook has several", cli: "--ladder <input>" },
    wholeShip: WHOLE_SHIP,
    all: allField("list every blocking check and note"),
  },
  formats: ["text", "json"],
  examples: ["highest ship.yaml --rules bv", "highest ship.yaml --rules classnk --only plating,frames"],
  async run({ ship: source, given, ...options }: Request, context): Promise<Answer<HighestResult>> {
    const opened = await openShip(source, context, given);
    const { ship } = opened;
    const rules = rulesFor(options.rules, ship, context);
    const result = marked(await highest(context.data, ship, { ...options, rules }), opened);
    return {
      result,
      verdict: result.verdict,
      document: async () => (await import("../documents/design/highest-text.ts")).highestDocument(result, options),
    };
  },
});
