// The main flows in an ordinary Firefox. ICERULES_BROWSER=Firefox runs the other browser tests in it too.
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { csv, offsets, PLAIN } from "./hull-support.ts";
import {
  button,
  downloaded,
  follow,
  fromMenu,
  inBrowser,
  PLATES,
  paste,
  savedShip,
  shown,
  thickness,
  upload,
  verdict,
  visit,
} from "./workbench-support.ts";

function flows() {
  test("a plate is edited, explained, followed to its clause, kept over a reload and reported in Word", async () => {
    const page = await visit(PLATES);
    await verdict(page).toMatch(/^✓ pass/);
    await paste(thickness(page), "id\tthickness\nmid-icebelt-plate\t12\n");
    await verdict(page).toMatch(/^✗ fail 1 check fails/);
    await page
      .getByRole("row")
      .filter({ has: thickness(page) })
      .getByRole("button")
      .click();
    const derivation = page.getByRole("region", { name: "Derivation" });
    // 15.8 × 0.4 × √(0.5 × 1.4 × 3735.3 / 355) / (1 + 0.4 / (2 × 0.66563)), and 2 mm for corrosion.
    await shown(derivation).toMatch(/15\.189\smm/);
    await derivation.getByRole("link").first().click();
    await shown(page.getByRole("article")).toContain("6.1.1");
    await follow(page, "Check");
    await page.reload();
    await verdict(page).toMatch(/^✗ fail 1 check fails/);
    expect(await savedShip(page)).toContain("thickness: 12,");
    const word = await downloaded(page, () => fromMenu(page, "Download", "Calculation report (Word)"));
    expect(Object.keys(unzipSync(word.content)).some((name) => name.endsWith(".png"))).toBe(true);
  });

  test("a ship is opened with its hull, and still has it after a reload", async () => {
    const page = await visit("#/check/ship");
    const ship = "rules: bv\ncontract_date: 2026-03-01\npolar_class: PC5\ndraught: 7.5\nhull_form: hull.csv\n";
    await upload(page, "Open…", { "ship.yaml": ship, "hull.csv": csv(offsets(PLAIN, 21, 5)) });
    await shown(page.locator("main")).toContain("Measured from the hull form: 22 m.");
    await page.reload();
    await shown(page.locator("main")).toContain("Measured from the hull form: 22 m.");
    expect(await button(page, "Undo").isDisabled()).toBe(true);
  });
}

inBrowser("the workbench in Firefox", flows, "Firefox");
