// The main flows in an ordinary Firefox. Playwright needs a build of its own, so Puppeteer drives it by WebDriver BiDi.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { type Browser, launch } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { csv, offsets, PLAIN } from "./hull-support.ts";
import { buildPage, eventually, onPath, PATIENCE, PLATES, served, wordText } from "./workbench-support.ts";

/** These tests run only on request, with ICERULES_FIREFOX=1. */
const FIREFOX = process.env.ICERULES_FIREFOX === "1" ? onPath("firefox-esr", "firefox") : undefined;
const THICKNESS = 'input[aria-label="Thickness as built of mid-icebelt-plate"]';

let browser: Browser;
let folder: string;

/** Each server has its own port, so each test starts with empty storage. */
async function visit(hash) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(String(error)));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  page.setDefaultTimeout(PATIENCE);
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto((await served()) + hash);
  await page.waitForSelector("header");
  return page;
}

const shown = (page, selector) =>
  eventually(() => page.$$eval(selector, (all) => all.map((each) => each.textContent).join(" ")));

const press = (page, text) =>
  page.locator(`xpath///*[self::button or self::a][starts-with(normalize-space(), "${text}")]`).click();

async function download(page, item, name) {
  await press(page, "Download");
  await press(page, item);
  const path = join(folder, name);
  // Firefox makes an empty file first, and writes to a ".part" file beside it.
  const isWriting = () => readdirSync(folder).some((each) => each.endsWith(".part"));
  await eventually(() => existsSync(path) && readFileSync(path).length > 0 && !isWriting()).toBe(true);
  return readFileSync(path);
}

describe.skipIf(!FIREFOX)("the workbench in Firefox", () => {
  beforeAll(async () => {
    await buildPage();
    folder = mkdtempSync(join(tmpdir(), "icerules-"));
    const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": folder };
    browser = await launch({ browser: "firefox", executablePath: FIREFOX, extraPrefsFirefox, timeout: 2 * PATIENCE });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  test("a plate is edited, explained, followed to its clause, kept over a reload and reported in Word", async () => {
    const page = await visit(PLATES);
    await shown(page, "output").toMatch(/^✓ pass/);
    await page.locator(THICKNESS).click({ count: 3 });
    await page.keyboard.type("12");
    await shown(page, "output").toMatch(/^✗ fail 1 check fails/);
    await page.locator(`tr:has(${THICKNESS}) button`).click();
    // 15.8 × 0.4 × √(0.5 × 1.4 × 3735.3 / 355) / (1 + 0.4 / (2 × 0.66563)), and 2 mm for corrosion.
    await shown(page, ".sheet").toMatch(/15\.189\smm/);
    await page.locator(".sheet a").click();
    await shown(page, "article").toContain("6.1.1");
    await page.evaluate(() => history.back());
    await shown(page, ".sheet").toMatch(/15\.189\smm/);
    await page.reload();
    await shown(page, "output").toMatch(/^✗ fail 1 check fails/);
    expect(String(await download(page, "Ship file", "research-ship.yaml"))).toContain("thickness: 12,");
    const word = await download(page, "Calculation report (Word)", "calculation-report-research-ship-bv.docx");
    expect(wordText(word)).toContain("mid-icebelt-plate");
    expect(Object.keys(unzipSync(word)).some((name) => name.endsWith(".png"))).toBe(true);
  });

  test("a ship is opened with its hull, and still has it after a reload", async () => {
    const page = await visit("#/check/ship");
    const files = {
      "ship.yaml": "rules: bv\ncontract_date: 2026-03-01\npolar_class: PC5\ndraught: 7.5\nhull_form: hull.csv\n",
      "hull.csv": csv(offsets(PLAIN, 21, 5)),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    await (await page.$("header input[type=file]")).uploadFile(...Object.keys(files).map((name) => join(folder, name)));
    await shown(page, "main").toContain("Measured from the hull form: 22 m.");
    await page.reload();
    await shown(page, "main").toContain("Measured from the hull form: 22 m.");
  });

  test("two editions are compared", async () => {
    const page = await visit("#/changes/classnk@2017-06-30/classnk@2017-07-01");
    await shown(page, "main ins").toMatch(/icebreaker/i);
  });
});
