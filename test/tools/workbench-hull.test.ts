import { test } from "vitest";
import { binaryStl, halfHull } from "../../tools/project/app/exact-hull.ts";
import { csv, offsets, PLAIN } from "./hull-support.ts";
import { follow, inBrowser, shown, upload, visit } from "./workbench-support.ts";

const SHIP = `contract_date: 2026-03-01
polar_class: PC5
draught: 7.5
lower_ice_draught: 6
length: 116
plates:
  - { id: P, x_from_aft: 50, height_above_base: 7, framing_angle: 90, spacing: 0.4, span: 2, yield_stress: 355, thickness: 9 }
`;

inBrowser("the workbench with a hull form", () => {
  test("a hull file is measured and drawn, and is asked for again after a reload", async () => {
    const page = await visit();
    await upload(page, "Open…", { "ship.yaml": SHIP });
    await shown(page.locator(".file")).toContain("ship.yaml");
    await upload(page, "Open…", { "form.csv": csv(offsets(PLAIN, 21, 5)) });
    await shown(page.locator("figure")).toMatch(/From form\.csv.*Si gap/s);
    await follow(page, /^Ship/);
    await shown(page.locator("main")).toContain("Measured from the hull form: 22 m.");
    await page.reload();
    await shown(page.locator("main")).toContain('"form.csv" is not open here');
    await upload(page, "Open…", {
      "ship.yaml": `${SHIP}hull_form: lines/a.stl`,
      "a.stl": binaryStl(halfHull(PLAIN, 20, 2)),
    });
    await page.getByRole("button", { name: "Open without saving" }).click();
    await shown(page.locator("figure")).toContain("From a.stl");
  });
});
