// A real browser on a workbench that is built afresh.
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { serve } from "../../tools/frontends/serve/server.ts";
import { type Page, readPage, siteData } from "../../tools/frontends/serve/site.ts";
import { buildWorkbench } from "../../tools/project/build/workbench.ts";

/** The first of these programs that is on PATH. */
export const onPath = (...names) =>
  names
    .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const BROWSER = onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe");

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** It only catches a hang. */
export const PATIENCE = 60_000;

let browser: Browser;
let built: Page;
let shipped: ReturnType<typeof siteData>;

export const builtPage = () => built;

/** Builds the page, once for all the tests of a worker. */
export async function buildPage() {
  if (built) return;
  const folder = mkdtempSync(join(tmpdir(), "icerules-"));
  await buildWorkbench(folder);
  built = readPage(folder);
  rmSync(folder, { recursive: true });
}

/** A group of tests that share one Chromium. */
export function inBrowser(title, tests) {
  if (!BROWSER) {
    const message = `The tests of ${title} need Chromium, and there is none on PATH`;
    if (process.env.ICERULES_REQUIRE_BROWSER === "1") throw new Error(`${message}.`);
    process.stderr.write(`${message}, so they are skipped.\n`);
  }
  describe.skipIf(!BROWSER)(title, () => {
    beforeAll(async () => {
      await buildPage();
      browser = await chromium.launch({ executablePath: BROWSER, args: QUIET });
    });
    afterAll(() => browser?.close());
    tests();
  });
}

export async function served(data) {
  shipped ??= siteData(undefined, false);
  const { url, server } = await serve(built, data ?? (() => shipped), {}, 0);
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return url;
}

/** A new visitor. The test fails if the page throws, breaks its policy, or asks for more than its own files. */
export async function visit(hash = "", url = undefined) {
  const base = url ?? (await served());
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  context.setDefaultTimeout(PATIENCE);
  const [requests, errors] = [[], []];
  context.on("request", (request) => requests.push(`${request.method()} ${request.url().split("#")[0]}`));
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  const own = ["", "workbench.css", "workbench.js", "worker.js", "data.json"].map((name) => `GET ${base}${name}`);
  onTestFinished(async () => {
    await context.close();
    expect(requests.filter((request) => !own.includes(request) && !request.startsWith(`GET blob:${base}`))).toEqual([]);
    expect(errors).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(base + hash);
  await page.getByRole("navigation", { name: "Views" }).waitFor();
  return Object.assign(page, { requests });
}

/** Goes to an address within the page, as a link would. */
export const goTo = (page, hash) => page.evaluate((address) => location.assign(address), hash);

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE });

/** The text of a part of the page, once it is as expected. */
export const shown = (locator) => eventually(async () => (await locator.allTextContents()).join(" "));

export const verdict = (page) => shown(page.getByRole("status", { name: "Verdict" }));

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const follow = (page, name) => page.getByRole("link", { name }).first().click();

export async function fromMenu(page, menu, item) {
  await button(page, menu).click();
  await button(page, item).click();
}

export async function upload(page, label, files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, label).click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) })),
  );
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
}

/** The text of a Word file, with its formulas. */
export const wordText = (bytes) => strFromU8(unzipSync(bytes)["word/document.xml"]).replace(/<[^>]+>/g, "");

export const paste = (locator, text) =>
  locator.evaluate((element, content) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", content);
    const event = new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true });
    element.focus();
    // The page learns of the focus before the paste, as it would from a person.
    setTimeout(() => element.dispatchEvent(event));
  }, text);

export const PLATES = "#/check/members/plates";

/** The box of one input of one member, in the table. */
export const cell = (page, title, id) => page.getByLabel(`${title} of ${id}`, { exact: true });

export const thickness = (page, id = "mid-icebelt-plate") => cell(page, "Thickness as built", id);

/** The text of the ship file, as it is downloaded now. */
export const savedShip = async (page) =>
  String((await downloaded(page, () => fromMenu(page, "Download", "Ship file"))).content);
