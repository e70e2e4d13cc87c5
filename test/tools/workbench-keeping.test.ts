// The workbench loses nothing that the user has put in, and mixes nothing up. Hulls have a file of their own.
import { expect, test } from "vitest";
import { parse } from "yaml";
import { shortExample } from "../support.ts";
import {
  button,
  cell,
  eventually,
  follow,
  fromMenu,
  goTo,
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

const HEADER = ["id", "area", "spacing", "span", "thickness", "grade", "exposure"];
const plate = (id, t = 30) => [id, "Mi", 0.4, 2, t, "EH36", "weather"];
const sheet = (rows, separator) => rows.map((row) => row.join(separator)).join("\n");
const choice = async (page) => [
  await page.getByLabel(/^Rulebook/).inputValue(),
  await page.getByLabel(/^Edition/).inputValue(),
  await page.getByRole("combobox", { name: "Part", exact: true }).inputValue(),
  await page.getByLabel("As of").inputValue(),
];

inBrowser("the workbench's care for the user's work", () => {
  test("the choice of rules goes into the download, and comes back with it and with an undo", async () => {
    const page = await visit();
    await page.getByLabel(/^Rulebook/).selectOption("classnk");
    await page.getByLabel(/^Edition/).selectOption("@2021-01-01");
    await page.getByRole("combobox", { name: "Part", exact: true }).selectOption("hull");
    await page.getByLabel("As of").fill("2026-06-01");
    const chosen = ["classnk", "@2021-01-01", "hull", "2026-06-01"];
    await verdict(page).toContain("Hull only");
    const result = await page.getByRole("status", { name: "Verdict" }).textContent();
    const text = await savedShip(page);
    expect(parse(text)).toMatchObject({ rules: "classnk@2021-01-01", assessment_date: "2026-06-01" });

    await fromMenu(page, "New", "Example: baltic-ship.yaml");
    await eventually(() => choice(page)).toEqual(["fsicr", "", "", ""]);
    await button(page, "Undo").click();
    await eventually(() => choice(page)).toEqual(chosen);
    await button(page, "Redo").click();
    await upload(page, "Open…", { "mine.yaml": text });
    await eventually(() => choice(page)).toEqual(chosen);
    await verdict(page).toBe(result);
  });

  test("remarks are kept, from an imported sheet and from a sheet that a ship names", async () => {
    const page = await visit(PLATES);
    const rows = sheet(
      [
        [...HEADER, "Remarks"],
        [...plate("N1"), "renewed in 2019"],
      ],
      ",",
    );
    await upload(page, "Import sheet…", { "yard.csv": rows });
    await button(page, "Add and update").click();
    await eventually(() => cell(page, "remarks", "N1").inputValue()).toBe("renewed in 2019");
    await verdict(page).toMatch(/^✓ pass/);
    expect(parse(await savedShip(page)).plates.at(-1)).toMatchObject({ id: "N1", remarks: "renewed in 2019" });
    await upload(page, "Open…", { "b.yaml": "plates: yard.csv", "yard.csv": rows });
    await shown(page.locator(".file")).toBe("b.yaml");
    expect(parse(await savedShip(page)).plates).toMatchObject([{ remarks: "renewed in 2019" }]);
  });

  test("all of 300 pasted rows come in, with a bad cell and an unknown column marked", async () => {
    const page = await visit(PLATES);
    const rows = Array.from({ length: 300 }, (_, index) => [
      ...plate(`P${index + 1}`, index === 249 ? "TBD" : 30),
      index,
    ]);
    await paste(thickness(page), sheet([[...HEADER, "Weight"], ...rows], "\t"));
    await shown(page.locator(".notice")).toContain("Pasted 300 rows");
    await eventually(() => cell(page, "Weight", "P1").getAttribute("aria-invalid")).toBe("true");
    await button(page, "Move it to the remarks").click();
    await follow(page, /P250.*"TBD" is not a number/);
    await eventually(() => thickness(page, "P250").getAttribute("aria-invalid")).toBe("true");
    await thickness(page, "P250").fill("30");
    await verdict(page).toMatch(/^✓ pass/);
    const { plates } = parse(await savedShip(page));
    expect(plates.length).toBe(shortExample("research-ship.yaml").plates.length + 300);
    expect(plates.at(-1)).toMatchObject({ id: "P300", remarks: "Weight: 299" });
  });

  test("the form of a member shows and stores the full grade", async () => {
    const page = await visit(PLATES);
    await thickness(page).focus();
    await page.getByText("Edit mid-icebelt-plate as a form").click();
    const grade = page.getByRole("combobox", { name: "Steel grade as fitted" });
    expect(await grade.inputValue()).toBe("DH36");
    await grade.selectOption("EH40");
    expect(await cell(page, "Steel grade as fitted", "mid-icebelt-plate").inputValue()).toBe("EH40");
  });

  test("defaults show in the rows that take them, and stay defaults in the download", async () => {
    const page = await visit(PLATES);
    const ship =
      "rules: bv\ncontract_date: 2026-03-01\ndefaults:\n  plates, frames: { spacing: 0.4, grade: DH36 }\nplates:\n  - { id: A }\n  - { id: B, spacing: 0.5, yield_stress: 315 }\n";
    await upload(page, "Open…", { "a.yaml": ship });
    const inherited = (title, id) => eventually(() => cell(page, title, id).getAttribute("placeholder"));
    await inherited("Frame spacing", "A").toBe("(0.4)");
    await inherited("Frame spacing", "B").toBe(null);
    await inherited("Steel grade as fitted", "B").toBe("(DH32)");
    await page.getByText("Defaults for every row").click();
    await page.getByLabel("Frame spacing", { exact: true }).fill("0.35");
    await inherited("Frame spacing", "A").toBe("(0.35)");
    expect(await savedShip(page)).toBe(ship.replace("0.4", "0.35"));
  });

  test("each tab keeps its own ship, and a closed tab's ship can be opened again", async () => {
    const first = await visit(PLATES);
    await thickness(first).fill("12");
    await verdict(first).toMatch(/^✗ fail/);
    await first.reload();
    await verdict(first).toMatch(/^✗ fail/);
    const second = await first.context().newPage();
    await second.goto(first.url());
    await eventually(() => thickness(second).inputValue()).toBe("12");
    await fromMenu(second, "New", "Example: baltic-ship.yaml");
    await button(second, "Open without saving").click();
    await verdict(second).toMatch(/^✓ pass/);
    for (const page of [first, second]) await page.reload();
    await shown(second.locator(".file")).toBe("baltic-ship.yaml");
    expect(await thickness(first).inputValue()).toBe("12");
    await first.close();
    await button(second, "New").click();
    await second.getByRole("button", { name: /^From another tab: research-ship\.yaml/ }).click();
    await eventually(() => thickness(second).inputValue()).toBe("12");
  });

  test("the work that an earlier release stored opens, with its choice of rules", async () => {
    const page = await visit();
    await page.evaluate(() => {
      const file = { name: "old.yaml", source: "", ship: { contract_date: "2022-01-01" }, edited: true };
      const work = { file, rulebook: "classnk", edition: "@2021-01-01", asOf: "2023-01-01", drafts: {} };
      localStorage.setItem("icerules work 1 /", JSON.stringify(work));
    });
    const next = await page.context().newPage();
    await next.goto(page.url());
    await shown(next.locator(".file")).toContain("old.yaml");
    expect(await choice(next)).toEqual(["classnk", "@2021-01-01", "", "2023-01-01"]);
  });

  test("Back from a clause returns to the same scroll position and the same derivation", async () => {
    const page = await visit("#/check/results");
    await page
      .getByRole("row", { name: /^Ice knife|^Steel grade/ })
      .last()
      .getByRole("button")
      .last()
      .click();
    const pane = page.locator("main .pane").first();
    await pane.evaluate((element) => element.scrollTo(0, 500));
    // A step of the derivation links to its own clause.
    await page.getByRole("region", { name: "Derivation" }).locator(".step-note a").first().click();
    await shown(page.getByRole("article")).toContain("Use");
    await page.goBack();
    await page.getByRole("region", { name: "Derivation" }).waitFor();
    await eventually(() => pane.evaluate(({ scrollTop }) => scrollTop)).toBe(500);
    await goTo(page, PLATES);
    await page.getByLabel("Filter the rows").fill("stern");
    await follow(page, "Rules");
    await follow(page, "Check");
    expect(await page.getByLabel("Filter the rows").inputValue()).toBe("stern");
  });
});
