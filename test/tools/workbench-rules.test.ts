import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { exportSite, liveData, siteData } from "../../tools/frontends/serve/site.ts";
import { data, scratch } from "../support.ts";
import {
  builtPage,
  button,
  downloaded,
  eventually,
  follow,
  inBrowser,
  served,
  shown,
  verdict,
  visit,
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

  test("a draft amendment shows its findings and its effect, and is kept and downloaded", async () => {
    const page = await visit("#/changes/draft");
    const [editor, effect, findings] = ["Draft amendment", "Effect of the draft", "Lint findings"].map((name) =>
      page.getByLabel(name),
    );
    await page.getByLabel("Clause or table to amend").selectOption("class_factors");
    await page.getByLabel("Part to amend").selectOption("PC5, C_C: 3.1");
    await button(page, "Add change").click();
    await page.keyboard.type("3.41");
    await shown(effect.getByRole("row", { name: /nonbow_force|force outside the bow/ })).toMatch(
      new RegExp(`${FORCE}.*${RAISED}`),
    );

    await button(page, "Assess consequences").click();
    // The force outside the bow goes with C_C, which rises by a tenth.
    const force = effect.locator("#consequences").getByRole("row", { name: /force outside the bow.*up by/ });
    await force.waitFor({ timeout: 60_000 });
    expect(await force.textContent()).toMatch(/up by 10%PC5$/);

    const sound = await editor.inputValue();
    await editor.fill(sound.replace("old: 3.1", "old: 3.2"));
    await shown(findings).toMatch(/error line \d+: .*the edition has 3\.1/);
    expect(await effect.textContent()).not.toContain(RAISED);

    // A date does not hide the effect from a ship that was contracted before it.
    await editor.fill(sound.replace("changes:", 'effective: "2030-01-01"\nchanges:'));
    await page.reload();
    await shown(effect).toContain(RAISED);
    const { name, content } = await downloaded(page, () => button(page, "Download draft").click());
    expect(name).toBe("my-draft.yaml");
    expect(parse(String(content))).toMatchObject({ effective: "2030-01-01", changes: [{ old: 3.1, new: 3.41 }] });
    await follow(page, "Check");
    await shown(page.getByRole("complementary")).toContain(`${FORCE} kN`);
  });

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

    const second = await page.context().newPage();
    await second.goto(`${page.url().split("#")[0]}#/check/ship`);
    await second.getByLabel("Continuous propulsion output").fill("9123");
    await follow(page, "Ship");
    await eventually(() => page.getByLabel("Continuous propulsion output").inputValue()).toBe("9123");
  });
});
