import { type QueryOptions, type QueryResult, query } from "../../engine/answers/query/index.ts";
import { AS_OF, GIVEN, OPTIONAL_SHIP, SHIP_RULES, SUBJECT } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { rulesFor, type ShipSource, shipFrom, type WithShipRules } from "./ship.ts";

interface Request extends WithShipRules<Omit<QueryOptions, "ship">> {
  name: string;
  ship?: ShipSource;
}

export default defineOperation({
  summary: "One value or check, from only the inputs that it needs.",
  fields: {
    name: { type: "text", description: "the name of a value or a check", required: true, cli: "<name>" },
    ship: OPTIONAL_SHIP,
    given: GIVEN,
    rules: SHIP_RULES,
    asOf: AS_OF,
    explain: { type: "flag", description: "derive the result, down to the inputs", cli: "--explain" },
    subject: SUBJECT,
  },
  formats: ["text", "json"],
  examples: [
    "query nonbow_force polar_class=PC5 displacement=13687 --rules bv --explain",
    'query required_thickness ship.yaml "spacing=350 mm" --rules bv --subject P1',
  ],
  async run(request: Request, context): Promise<Answer<QueryResult>> {
    const ship = request.ship === undefined ? undefined : await shipFrom(request.ship, context);
    const rules = rulesFor(request.rules, ship, context);
    // Object.assign is several times as quick as a spread here, which matters in a design loop.
    const result = await query(context.data, request.name, Object.assign({}, request, { ship, rules }));
    return {
      result,
      verdict: result.verdict,
      document: async () => (await import("../documents/text/query.ts")).queryDocument(result),
    };
  },
});
