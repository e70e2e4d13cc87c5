import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import check from "../../tools/operations/check.ts";
import { data, example, shipOf } from "../support.ts";
import { BROWSER } from "./workbench-support.ts";

/** A4 less the page's margins, in CSS pixels. */
const WIDTH = Math.floor(((210 - 30) / 25.4) * 96);

function sticksOut() {
  const right = (element) => element.getBoundingClientRect().right;
  return [...document.querySelectorAll("math, table, svg, .badge, dd")]
    .filter((element) => right(element) > right(element.parentElement.closest("td, th, dl, body")) + 1)
    .map(({ textContent }) => textContent.slice(0, 80));
}

describe.skipIf(!BROWSER)("printed on A4 by Chromium", () => {
  let browser = null;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: BROWSER });
  });
  afterAll(() => browser?.close());

  test.each([
    ["research-ship.yaml", "bv"],
    ["icebreaker.yaml", "classnk"],
    ["baltic-ship.yaml", "fsicr"],
    ["rs-arc5.yaml", "rs"],
  ])("no formula or table of %s under %s is clipped, even with a long id", async (file, rules) => {
    const ship = example(file);
    ship.plates[1] = { ...ship.plates[1], id: "W".repeat(120), thickness: 8 };
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 1000 } });
    await page.emulateMedia({ media: "print" });
    const answer = await check.run({ ship: () => shipOf(ship), rules }, { data, version: "1" });
    await page.setContent(writeHtml(await answer.document("html")));
    expect(await page.locator("math").count()).toBeGreaterThan(100);
    expect(await page.evaluate(sticksOut)).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(WIDTH);
  });
});
