import { expect, test } from "vitest";
import { binaryStl, halfHull } from "../../tools/project/bench/exact-hull.ts";
import { csv, offsets, PLAIN } from "./hull-support.ts";
import {
  button,
  eventually,
  follow,
  goTo,
  inBrowser,
  savedShip,
  shown,
  upload,
  verdict,
  visit,
} from "./workbench-support.ts";

const SHIP = `rules: bv
contract_date: 2026-03-01
polar_class: PC5
draught: 7.5
lower_ice_draught: 6
length: 116
plates:
  - { id: P, x_from_aft: 50, height_above_base: 7, framing_angle: 90, spacing: 0.4, span: 2, yield_stress: 355, thickness: 9 }
`;
const WITH_HULL = `${SHIP}hull_form: hull.csv\n`;
const hullOf = (breadth) => csv(offsets({ ...PLAIN, breadth }, 21, 5));
const breadth = (page) => shown(page.locator(".field").filter({ has: page.locator('[data-at="breadth"]') }));

inBrowser("the workbench with a hull form", () => {
  test("a hull is measured and drawn, its stations are listed, and it is still there after a reload", async () => {
    const page = await visit();
    await upload(page, "Open…", { "ship.yaml": SHIP });
    await shown(page.locator(".file")).toContain("ship.yaml");
    await upload(page, "Open…", { "form.csv": hullOf(22) });
    await shown(page.locator("figure")).toMatch(/From form\.csv.*Si gap/s);
    await goTo(page, "#/check/members/stations");
    await eventually(() => page.getByRole("table", { name: "Measured stations" }).getByRole("rowheader").count()).toBe(
      4,
    );
    await page.reload();
    await follow(page, /^Ship/);
    await breadth(page).toContain("Measured from the hull form: 22 m.");
    await upload(page, "Open…", {
      "ship.yaml": `${SHIP}hull_form: lines/a.stl`,
      "a.stl": binaryStl(halfHull(PLAIN, 20, 2)),
    });
    await button(page, "Open without saving").click();
    await shown(page.locator("figure")).toContain("From a.stl");
  });

  test("a second ship is never measured on the first one's hull of the same name", async () => {
    const page = await visit("#/check/ship");
    await upload(page, "Open…", { "a.yaml": WITH_HULL, "hull.csv": hullOf(22) });
    await breadth(page).toContain("22 m.");
    await upload(page, "Open…", { "b.yaml": WITH_HULL });
    await verdict(page).toMatch(/no result.*needs its hull file, "hull\.csv"/);
    await upload(page, "Open the hull file…", { "hull.csv": hullOf(20) });
    await breadth(page).toContain("20 m.");
    await button(page, "Undo").click();
    await button(page, "Undo").click();
    await shown(page.locator(".file")).toBe("a.yaml");
    await breadth(page).toContain("22 m.");
  });

  test("a file that is no hull is refused, and the ship is untouched", async () => {
    const page = await visit();
    const corners = [
      [0, 0, 0],
      [100, 0, 0],
      [0, 20, 0],
    ];
    for (const [name, content] of Object.entries({ "junk.stl": "not a mesh", "flat.stl": binaryStl([corners]) })) {
      await upload(page, "Open…", { [name]: content });
      await shown(page.getByRole("alert")).toMatch(new RegExp(`${name}.*The open ship is unchanged`));
    }
    await verdict(page).toMatch(/^✓ pass/);
    expect(await button(page, "Undo").isDisabled()).toBe(true);
  });

  test("a question about a hull is asked before the ship changes, and is answered with a button", async () => {
    const page = await visit();
    await upload(page, "Open…", { "ship.yaml": SHIP });
    await shown(page.locator(".file")).toBe("ship.yaml");
    // The keel rises by 2 degrees towards the bow.
    const [cos, sin] = [Math.cos(Math.PI / 90), Math.sin(Math.PI / 90)];
    const trimmed = halfHull(PLAIN, 20, 2).map((facet) =>
      facet.map(([x, y, z]) => [x * cos - z * sin, y, x * sin + z * cos]),
    );
    await upload(page, "Open…", { "trimmed.stl": binaryStl(trimmed) });
    await shown(page.getByRole("dialog")).toContain("keel that slopes by 2°");
    expect(await page.locator(".file").textContent()).toBe("ship.yaml");
    await button(page, "Use it, and go to the settings").click();
    await button(page, "Use trim: 2").click();
    await breadth(page).toContain("22 m.");
    expect(await savedShip(page)).toMatch(/file: trimmed\.stl\s+trim: 2/);
  });
});
