import { expect, test } from "vitest";
import { parse } from "yaml";
import { siteData } from "../../tools/frontends/serve/site.ts";
import {
  button,
  downloaded,
  eventually,
  follow,
  fromMenu,
  inBrowser,
  served,
  shown,
  upload,
  verdict,
  visit,
  wordText,
} from "./workbench-support.ts";

// 4.33 × C_C × 13687^0.64, for C_C of 3.10 and of 3.41; and 4.5 × 3.10 × 13687^0.64.
const [FORCE, BY_CELL, BY_FORMULA] = ["5957.8", "6553.6", "6191.7"];

const box = (page, name) => page.getByRole("textbox", { name, exact: true });
const effectOn = (page) => page.getByRole("region", { name: "Effect of the draft" });
const forceRow = (page) => shown(effectOn(page).getByRole("row", { name: /force outside the bow/ }));

const DRAFT = `format: 1
id: trials
title: New trials
changes:
  - { amend: class_factors, row: PC5, column: C_C, old: 3.1, new: 3.41, reason: Trials. }
`;

inBrowser("the workbench's draft amendment", () => {
  test("someone who knows no YAML takes a change from a clause page to a dated notice in Word", async () => {
    const page = await visit("#/rules/bv@2026-01-01/nonbow-force");
    await follow(page, /^Amend this formula/);
    const formula = box(page, "Case 1: Formula");
    await eventually(() => formula.evaluate((each) => each === document.activeElement)).toBe(true);
    await formula.fill("4,5 × CC");
    await shown(page.getByRole("alert")).toContain("Not saved. 4,5 has a comma");
    await formula.fill("4.5 × Δui^0.64 × ");
    await page.keyboard.type("crush");
    await page.getByRole("option", { name: /^C_C\b/ }).waitFor();
    await page.getByRole("option", { name: /^C_C\b/ }).click();
    await shown(page.getByLabel("Typeset: Case 1: Formula").locator("math")).toMatch(/4\.5.*Δ.*ui.*0\.64.*C/);
    await page.keyboard.press("Enter");
    await box(page, "Reason for Sec 2, 4.4.1").fill("Trials: see item #3.\nThe forces are higher.");
    await box(page, "Text of the clause").fill("Note: the force grows with displacement.");
    await box(page, "Title").fill("New trials: hull");
    await box(page, "Effective date").fill("2030-07-01");
    await page.getByLabel("Earlier on request").check();

    await shown(effectOn(page)).toMatch(/Ships contracted from 1\sJuly\s2030, earlier on request/);
    await shown(effectOn(page).locator("ins")).toMatch(/Note:.*4\.5/);
    await forceRow(page).toMatch(new RegExp(`${FORCE}.*${BY_FORMULA}`));
    await shown(effectOn(page).getByRole("heading", { level: 2 })).toMatch(/^Redline Effect/);
    const notice = await downloaded(page, () => fromMenu(page, "Download the amendment", "Notice (Word)"));
    expect(notice.name).toBe("notice-bv-New-trials-hull-2030-07-01.docx");
    expect(wordText(notice.content)).toMatch(/New trials: hull.*4\.4\.1.*Note:.*4\.5.*1\sJuly\s2030/s);
    expect(wordText(notice.content)).not.toContain("not yet in force");
    const report = await downloaded(page, () => fromMenu(page, "Download the amendment", "Change report (Word)"));
    expect(wordText(report.content)).toMatch(/1\sJuly\s2030.*Trials: see item #3\. The forces are higher\./s);

    await button(page, "Show the YAML").click();
    expect(parse(await box(page, "YAML of the draft").inputValue())).toMatchObject({
      effective: "2030-07-01",
      changes: [{ at: "text" }, { old: "4.33 * C_C * D^0.64", new: "4.5 * D^0.64 * C_C" }],
    });
  });

  test("a cell is amended in its table, undone, redone, kept over a reload and assessed", async () => {
    const page = await visit("#/rules/bv@2026-01-01/class_factors");
    await page.getByRole("link", { name: "3.10", exact: true }).waitFor();
    await page.getByRole("link", { name: "3.10", exact: true }).click();
    const cell = box(page, "PC5, C_C");
    await eventually(() => cell.evaluate((each) => each === document.activeElement)).toBe(true);
    await page.keyboard.type("3.41\n");
    await forceRow(page).toMatch(new RegExp(`${FORCE}.*${BY_CELL}`));
    await button(page, "Undo in the draft").click();
    await eventually(() => cell.inputValue()).toBe("3.10");
    await button(page, "Redo in the draft").click();
    await eventually(() => cell.inputValue()).toBe("3.41");

    await page.reload();
    await button(page, "Assess consequences").click();
    // The force outside the bow goes with C_C, which rises by a tenth.
    const force = page.locator("#consequences").getByRole("row", { name: /force outside the bow.*up by/ });
    await force.waitFor({ timeout: 300_000 });
    expect(await force.textContent()).toMatch(/up by 10%PC5$/);
    const { name, content } = await downloaded(page, () => fromMenu(page, "Download the amendment", "Draft (YAML)"));
    expect([name, parse(String(content)).changes]).toMatchObject(["my-draft.yaml", [{ old: 3.1, new: 3.41 }]]);
    await follow(page, "Check");
    await shown(page.getByRole("complementary")).toContain(`${FORCE} kN`);
  }, 400_000);

  test("a draft from the header's Open… opens as a draft, and an error in its YAML is shown at its line", async () => {
    const page = await visit();
    await upload(page, "Open…", { "trials.yaml": DRAFT });
    await eventually(() => box(page, "Title").inputValue()).toBe("New trials");
    expect(page.url()).toMatch(/#\/changes\/draft\/bv$/);
    await forceRow(page).toContain(BY_CELL);
    await button(page, "Show the YAML").click();
    await box(page, "YAML of the draft").fill(DRAFT.replace("old: 3.1", "old: 3.2"));
    await shown(page.getByRole("region", { name: "Findings" })).toMatch(/error line 5: .*the edition has 3\.1/);
    expect(await effectOn(page).textContent()).not.toContain(BY_CELL);
    await follow(page, "Check");
    await verdict(page).toMatch(/^✓ pass/);
  });

  test("a clause is added and deleted, and an edit that is refused leaves its box as the draft has it", async () => {
    const page = await visit("#/changes/draft/bv/class_factors");
    await box(page, "Heading of row 5").fill("PC4");
    await page.keyboard.press("Enter");
    await shown(page.getByRole("alert")).toContain("Nothing was changed");
    await eventually(() => box(page, "Heading of row 5").inputValue()).toBe("PC5");
    await button(page, "New clause").click();
    await box(page, "Text of the clause").fill("Ridges are to be avoided.");
    await box(page, "Number").fill("Sec 2, 4.4.9");
    await page.keyboard.press("Enter");
    await shown(effectOn(page).locator("ins")).toMatch(/4\.4\.9.*Ridges are to be avoided/);
    await button(page, "Delete").click();
    await shown(effectOn(page)).toContain("The draft changes no clause or table yet.");
  });

  test("a conflict shows its versions side by side, and the choice can be undone", async () => {
    const site = siteData(undefined, false);
    const theirs = DRAFT.replace("id: trials", 'id: theirs\neffective: "2027-01-01"').replace("3.41", "3.2");
    const files = { ...site.files, "editions/bv/theirs.yaml": theirs };
    const withTheirs = { ...site, files };
    const page = await visit("#/changes/draft", await served(() => withTheirs));
    await upload(page, "Open draft…", { "trials.yaml": DRAFT });
    const versions = ["When the draft was written", "The rules now", "My draft"].map((name) =>
      page.getByRole("region", { name, exact: true }),
    );
    for (const [index, number] of ["3.1", "3.2", "3.41"].entries()) await shown(versions[index]).toContain(number);
    const tops = await Promise.all(versions.map(async (each) => (await each.boundingBox()).y));
    expect(new Set(tops).size).toBe(1);
    await shown(versions[2].locator("mark")).toBe("3.41");
    await button(page, "Use my draft").click();
    await shown(effectOn(page).locator("del")).toContain("3.2");
    await forceRow(page).toContain(BY_CELL);
    await button(page, "Undo in the draft").click();
    await versions[0].waitFor();
  });
});
