import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { exportSite, liveData, siteData } from "../../tools/frontends/serve/site.ts";
import { data, scratch } from "../support.ts";
import {
  builtPage,
  button,
  downloaded,
  eventually,
  follow,
  fromMenu,
  inBrowser,
  served,
  shown,
  verdict,
  visit,
  wordText,
} from "./workbench-support.ts";

// 4.33 × C_C × 13687^0.64, for C_C of 3.10 and of 3.41.
const [FORCE, RAISED] = ["5957.8", "6553.6"];

inBrowser("the workbench's Rules and Changes views", () => {
  test("a clause is found, linked to, and tried with one's own numbers", async () => {
    const page = await visit("#/rules");
    await page.getByLabel("Search the edition").fill("nonbow_force");
    await follow(page, /^Sec 2, 4\.4\.1/);
    await shown(page.getByRole("region", { name: "Uses" })).toContain("Class factors");
    await shown(page.getByRole("region", { name: "Used by" })).toContain("Line load outside the bow");
    expect(page.url()).toMatch(/#\/rules\/bv@2026-01-01\/[\w-]+$/);
    await page.reload();
    const trial = page.getByRole("region", { name: "Try this clause" });
    await trial.getByLabel("Polar class").selectOption("PC5");
    await trial.getByLabel("Displacement").fill("13687");
    await shown(trial).toContain(`${FORCE} kN`);
    await trial.getByLabel("Displacement").fill("-1");
    await shown(trial).toContain("is not plausible");
    expect(await trial.textContent()).not.toContain(FORCE);
    await trial.getByLabel("Displacement").fill("");
    await trial.getByLabel("Take blank inputs").check();
    await shown(trial).toContain(`${FORCE} kN`);
  });

  test("a table has its history, and a bad link says what is wrong", async () => {
    const page = await visit("#/rules/classnk@2017-07-01");
    await follow(page, /Table 3\.3\.5-2/);
    await shown(page.getByRole("article")).toMatch(/History\. 2017-07-01.*added/);
    await page.getByLabel("Edition", { exact: false }).first().selectOption("classnk@2017-06-30");
    await shown(page.getByRole("alert")).toContain("This edition has no clause or table");
    await page.evaluate(() => location.assign("#/rules/clasnk"));
    await shown(page.getByRole("alert")).toContain('Did you mean "classnk"?');
  });

  test("two editions give a redline, and two societies their effect on the open ship", async () => {
    const page = await visit("#/changes/classnk@2017-06-30/classnk@2017-07-01");
    const report = page.getByRole("region", { name: "Change report" });
    await shown(report).toContain("PC5 research ship");
    expect(await report.locator("ins").count()).toBeGreaterThan(5);
    await report.getByRole("link").first().click();
    expect(page.url()).toContain("#/changes/classnk@2017-06-30/");
    await page.getByLabel("From").selectOption("bv");
    await shown(report.getByRole("heading", { level: 1 })).toMatch(/Bureau Veritas|bv/);
  });

  test("a search puts the obvious answer first, and it and the trial are kept over a link and Back", async () => {
    const page = await visit("#/rules/bv@2026-01-01");
    const search = page.getByLabel("Search the edition");
    const first = page.getByRole("navigation", { name: "Clauses and tables" }).getByRole("link").first();
    const answers = { σy: "2.1.1", tnet: "6.1.1", Pavg: "4.5.1", "Table 8": "Tab 8", "shell thickness": "6.1.1" };
    for (const [wanted, number] of Object.entries({ ...answers, "[4.4.1]": "4.4.1", "non-bow": "4.4.1" })) {
      await search.fill(wanted);
      await shown(first).toContain(`Sec 2, ${number} `);
    }
    await search.press("Enter");
    const trial = page.getByRole("region", { name: "Try this clause" });
    await trial.getByLabel("Polar class").selectOption("PC5");
    await trial.getByLabel("Displacement").fill("13687");
    await shown(trial).toContain(FORCE);
    await page.getByRole("region", { name: "Uses" }).getByRole("link").first().click();
    await follow(page, /^Changes/);
    await page.goBack();
    await page.goBack();
    await shown(trial).toContain(FORCE);
    expect([await search.inputValue(), await trial.getByLabel("Displacement").inputValue()]).toEqual([
      "non-bow",
      "13687",
    ]);
  });

  test("a contract date picks the edition, and a clause leads to its redline, its history and back", async () => {
    const page = await visit("#/rules/classnk@2017-07-01/Annex 1, 3.4.1");
    const [date, edition] = [page.getByLabel("Contract date"), page.getByLabel(/^Edition/)];
    await date.fill("2017-02-30");
    await page.getByText("Write a day as YYYY-MM-DD.").waitFor();
    await date.fill("2019-03-01");
    await eventually(() => page.url()).toContain("classnk@2019-03-01/");
    expect(await edition.inputValue()).toBe("classnk@2017-07-01");

    await follow(page, /Table 3\.3\.5-2/);
    await page.getByRole("region", { name: "Redlines" }).getByRole("link").first().click();
    const redline = page.locator("[id^=change-]", { has: page.getByRole("heading", { name: /Table 3\.3\.5-2/ }) });
    await eventually(async () => (await redline.boundingBox()).y).toBeLessThan(400);
    expect(page.url()).toContain("#/changes/classnk@2017-06-30/classnk@2017-07-01");
    await redline.getByRole("link", { name: "Read it after the change" }).click();
    await follow(page, "History through every edition");
    await shown(page.getByRole("region", { name: "History" })).toMatch(/1\sJuly\s2017/);
    const history = await downloaded(page, () => fromMenu(page, "Download the history", "History (Word)"));
    expect(history.name).toBe("history-classnk-Annex-1-Table-3.3.5-2.docx");
    expect(wordText(history.content)).toContain("Table 3.3.5-2");
  });

  test("the compared pair, the notice and the draft's rulebook are kept, and Back undoes a link in a report", async () => {
    const page = await visit("#/changes/rs@2019-07-23/rs@2019-07-24");
    const report = page.getByRole("region", { name: "Change report" });
    const scrolled = () => report.evaluate(({ scrollTop }) => scrollTop);
    await report.getByRole("link", { name: /Amended text/ }).click();
    await eventually(scrolled).toBeGreaterThan(500);
    await page.goBack();
    await eventually(scrolled).toBeLessThan(500);

    await follow(page, "Notices");
    await page.getByLabel(/^Amendment/).selectOption("classnk/2020-2");
    await eventually(() => page.getByRole("region", { name: "Notice" }).getAttribute("aria-busy")).toBe("false");
    const notice = await downloaded(page, () => fromMenu(page, "Download the notice", "Notice (Word)"));
    expect(notice.name).toBe("notice-classnk-2020-2.docx");
    await follow(page, "Draft an amendment");
    await page.getByLabel(/^Amends/).selectOption("fsicr");
    await follow(page, "Compare editions");
    await eventually(() => page.getByLabel(/^From/).inputValue()).toBe("rs@2019-07-23");
    await follow(page, "Draft an amendment");
    await eventually(() => page.getByLabel(/^Amends/).inputValue()).toBe("fsicr");
    await follow(page, "Notices");
    await eventually(() => page.getByLabel(/^Amendment/).inputValue()).toBe("classnk/2020-2");
  });

  test("Compare assesses the consequences, and the report in Word has them with their pictures", async () => {
    const page = await visit("#/changes/classnk@2020-12-31/classnk@2021-01-01");
    await button(page, "Assess consequences").click();
    await page.locator("#consequences").waitFor({ timeout: 300_000 });
    const drawings = await page.locator(".picture svg").count();
    const { name, content } = await downloaded(page, () =>
      fromMenu(page, "Download the report", "Change report (Word)"),
    );
    expect(name).toBe("change-report-classnk-2020-12-31-to-classnk-2021-01-01.docx");
    expect(wordText(content)).toContain("Consequences");
    expect(Object.keys(unzipSync(content)).filter((file) => file.endsWith(".png")).length).toBe(drawings);
    expect(drawings).toBeGreaterThan(0);
  }, 400_000);

  test("the open page follows an editor's files, through their faults", async () => {
    const folder = scratch({ "tables/bv/.keep": "" });
    const [file, text] = Object.entries(data.source.files).find(
      ([name, each]) => name.startsWith("tables/bv/") && /^id: class_factors$/m.test(each),
    );
    const page = await visit("", await served(() => liveData(folder)));
    await verdict(page).toMatch(/^✓ pass/);
    writeFileSync(join(folder, file), `${text}\nrows: [`);
    await verdict(page).toContain(`no result ${file}:`);
    mkdirSync(join(folder, "rules/vocabulary"), { recursive: true });
    writeFileSync(join(folder, "rules/vocabulary/mine.yaml"), "format: 1\ninputs: 7\n");
    await shown(page.getByRole("alert")).toContain("rules/vocabulary/mine.yaml:2");
    writeFileSync(join(folder, "rules/vocabulary/mine.yaml"), "format: 1\n");
    writeFileSync(join(folder, file), text.replace(/(PC5, +)3\.10?/, "$13.41"));
    await shown(page.getByRole("complementary")).toContain(`${RAISED} kN`);
  });

  test("the exported site works under any path of a plain web server", async () => {
    const folder = scratch();
    exportSite(folder, builtPage(), siteData(undefined, false));
    const types = { html: "text/html", css: "text/css", js: "text/javascript" };
    const server = createServer(({ url }, response) => {
      const name = url.replace("/office/ice/", "") || "index.html";
      response.writeHead(200, { "Content-Type": types[name.split(".").at(-1)] ?? "text/plain" });
      response.end(readFileSync(join(folder, name)));
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => void server.close());
    const page = await visit("", `http://127.0.0.1:${server.address().port}/office/ice/`);
    await verdict(page).toMatch(/^✓ pass/);
    expect(await page.locator("meta[http-equiv]").getAttribute("content")).toContain("default-src 'none'");
    await page.goto(`${page.url().split("#")[0]}#/changes/notice/rs/314-47-1249c`);
    await shown(page.getByRole("region", { name: "Notice" })).toContain("3.10");
    const notice = await downloaded(page, () => fromMenu(page, "Download the notice", "Notice (Word)"));
    expect(wordText(notice.content)).toContain("3.10");
  });
});
