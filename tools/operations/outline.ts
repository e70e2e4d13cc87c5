import { type Outline, outlines } from "../../engine/answers/check/index.ts";
import type { EditionOptions } from "../../engine/interpreter/index.ts";
import { AS_OF, SHIP, SHIP_RULES } from "./fields.ts";
import { type Answer, DOCUMENT_FORMATS, defineOperation } from "./operation.ts";
import { rulesFor, type ShipSource, shipFrom, type WithShipRules } from "./ship.ts";

interface Request extends WithShipRules<EditionOptions> {
  ship: ShipSource;
}

export default defineOperation({
  summary: "The outline of the ship's operational manual.",
  fields: { ship: SHIP, rules: SHIP_RULES, asOf: AS_OF },
  formats: [...DOCUMENT_FORMATS, "json"],
  examples: ["outline ship.yaml --rules bv --output manual.md"],
  async run({ ship: source, rules, asOf }: Request, context): Promise<Answer<{ outlines: Outline[] }>> {
    const ship = await shipFrom(source, context);
    const found = await outlines(context.data, ship, { rules: rulesFor(rules, ship, context), asOf });
    return {
      result: { outlines: found },
      document: async () => (await import("../documents/rules-view/outline.ts")).outlineDocument(found, ship.name),
    };
  },
});
