import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { editorSchemas } from "../../tools/authoring/schemas.ts";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { data, example } from "../support.ts";

const schemas = JSON.parse(JSON.stringify(editorSchemas(data.vocabulary)));
const ajv = new Ajv({ strict: false });
const isShip = ajv.compile(schemas.ship);
const plate = (fields) => ({ plates: [{ id: "P1", ...fields }] });

test.each(Object.keys(schemas))("%s is a valid JSON Schema", (name) => {
  expect(ajv.validateSchema(schemas[name]), ajv.errorsText()).toBe(true);
});

test.each(readdirSync(join(PACKAGE_ROOT, "examples")).filter((name) => name.endsWith(".yaml")))(
  "the ship schema accepts %s",
  (name) => {
    expect(isShip(example(name)), ajv.errorsText(isShip.errors)).toBe(true);
  },
);

test.each([
  [plate({ spacing: "400 mm", framing_angle: "transverse", thickness: null }), true],
  [{ plates: "plates.csv", obligations: { ice_knife: "not met" } }, true],
  [plate({ spacing: 400 }), false],
  [plate({ spacng: 0.4 }), false],
  [{ polar_class: "PC8" }, false],
])("the ship schema judges %j as %s", (ship, valid) => {
  expect(isShip(ship)).toBe(valid);
});

test("hover text gives units and choices", () => {
  expect(schemas.ship.properties.displacement.description).toContain("in t");
  expect(schemas.ship.properties.polar_class.description).toContain("PC1, PC2");
});
