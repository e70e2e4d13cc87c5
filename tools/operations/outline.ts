import { type Outline, outlines } from "../../engine/answers/check/index.ts";
import type { EditionOptions } from "../../engine/interpreter/index.ts";
import { AS_OF, RULES, SHIP } from "./fields.ts";
import { type Answer, defineOperation } from "./operation.ts";
import { type ShipSource, shipFrom } from "./ship.ts";

interface Request extends EditionOptions {
  ship: ShipSource;
}

export default defineOperation({
  summary: "The outline of the ship's operational manual.",
  fields: { ship: SHIP, rules: RULES, asOf: AS_OF },
  formats: ["md", "json"],
  examples: ["outline ship.yaml --rules bv --output manual.md"],
  async run({ ship: source, ...edition }: Request, context): Promise<Answer<{ outlines: Outline[] }>> {
    const ship = await shipFrom(source, context);
    const found = await outlines(context.data, ship, edition);
    return {
      result: { outlines: found },
      exports: {
        md: async () => (await import("../documents/rules-view/outline.ts")).outlinesMarkdown(found, ship.name),
      },
    };
  },
});
