// Ships and expected values from outside this project: the regulator's own samples, and a separate,
// model-written implementation of the same texts.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkShip, valueIn } from "../support.ts";

const folder = new URL("../fixtures/reference/", import.meta.url);

describe.each(readdirSync(folder))("%s", (file) => {
  const tolerance = file.startsWith("fsicr-engine") ? 1e-3 : 1e-6;
  const cases = JSON.parse(readFileSync(new URL(file, folder), "utf8"));

  test.each(cases)("ship %$ under $rules", async ({ rules, ship, expect: expected }) => {
    const result = await checkShip(ship, rules);
    const wrong = Object.entries(expected).flatMap(([subject, values]) =>
      Object.entries(values).flatMap(([name, want]) => {
        const got = valueIn(result, name, subject);
        const agrees =
          typeof want === "number" ? Math.abs(got - want) <= tolerance * Math.abs(want) + 1e-9 : got === want;
        return agrees ? [] : [`${subject} ${name}: expected ${want}, got ${got}`];
      }),
    );
    expect(wrong).toEqual([]);
  });
});
