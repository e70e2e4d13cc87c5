import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { example, shipOf, shortExample } from "../support.ts";
import {
  button,
  downloaded,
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

const rowOf = (page, id) => page.getByRole("row").filter({ has: thickness(page, id) });
const ids = (page) => page.locator('input[data-column="id"]').evaluateAll((boxes) => boxes.map(({ value }) => value));
const member = (page) => page.getByRole("complementary", { name: "Results of the member" });

const HEADER = "id,area,framing_angle,spacing,span,thickness,yield_stress,grade,material_class,exposure,protected";
const csvRow = (id, t) => `${id},Mi,transverse,0.4,2,${t},355,EH,I,weather,true`;

inBrowser("the workbench's Check view", () => {
  test("it opens on the example's results, and asks only for its own files", async () => {
    const page = await visit();
    await verdict(page).toMatch(/^✓ pass \d+ checks pass/);
    // 4.33 × 3.1 × 13687^0.64
    await shown(page.getByRole("row", { name: /^Design ice force outside the bow/ })).toContain("5957.8 kN");
    expect(await page.getByRole("img", { name: /^Hull areas/ }).count()).toBe(1);
    await shown(page.getByRole("note")).toContain("This ship is an example");
    expect(page.requests.length).toBeGreaterThanOrEqual(5);
  });

  test("a contradiction is marked at both fields, and can be acknowledged", async () => {
    const page = await visit("#/check/ship");
    const box = (name) => page.locator(`[data-at="${name}"]`);
    await box("rule_length").fill("12.1");
    await verdict(page).toMatch(/^✗ fail the ship file has 1 contradiction/);
    for (const name of ["rule_length", "length"]) expect(await box(name).getAttribute("aria-invalid")).toBe("true");
    await follow(page, "Results");
    await button(page, "Acknowledge…").click();
    await page.getByLabel("Reason").fill("Agreed with the society");
    await page.keyboard.press("Enter");
    await verdict(page).toMatch(/^✓ pass .* 1 contradiction is acknowledged/);
    await shown(page.getByRole("table", { name: "Contradictions" }).getByRole("cell")).toBe("acknowledged");
    expect(Object.values(parse(await savedShip(page)).acknowledged)).toContainEqual({
      reason: "Agreed with the society",
      values: { rule_length: 12.1, length: 121.8 },
    });
    // It was for 12.1 m, and for no other length.
    await follow(page, "Rule length");
    await box("rule_length").fill("13");
    await verdict(page).toMatch(/^✗ fail the ship file has 1 contradiction/);
  });

  test("a thinned plate fails, its derivation opens by keyboard, and all survives a reload", async () => {
    const page = await visit(PLATES);
    await thickness(page).fill("12");
    await verdict(page).toMatch(/^✗ fail 1 check fails/);
    await shown(rowOf(page, "mid-icebelt-plate")).toContain("✗ fail");
    await shown(rowOf(page, "hold-icebelt-plate")).toContain("✓ pass");

    await rowOf(page, "mid-icebelt-plate").getByRole("button").press("Enter");
    const derivation = page.getByRole("region", { name: "Derivation" });
    // 15.8 × 0.4 × √(0.5 × 1.4 × 3735.3 / 355) / (1 + 0.4 / (2 × 0.66563)), and 2 mm for corrosion.
    await shown(derivation).toMatch(/15\.189\smm.*13\.189\smm/);
    expect(await derivation.locator("math msqrt").count()).toBeGreaterThan(0);
    await page.keyboard.press("Escape");
    await shown(page.locator(":focus")).toContain("✗ fail");

    await thickness(page).fill("12.5");
    await page.reload();
    await verdict(page).toMatch(/^✗ fail/);
    expect(await thickness(page).inputValue()).toBe("12.5");
  });

  test("a bad entry is marked at its field, is kept, and leaves no pass on screen", async () => {
    const page = await visit(PLATES);
    const spacing = page.getByLabel("Frame spacing of mid-icebelt-plate");
    await verdict(page).toContain("pass");
    await spacing.fill("400");
    expect(await page.getByRole("status", { name: "Verdict" }).textContent()).not.toContain("pass");
    await shown(page.locator("#cell-help")).toContain('Did you mean "400 mm"?');
    expect(await spacing.getAttribute("aria-invalid")).toBe("true");
    expect(await page.locator("main").innerText()).not.toMatch(/✓|pass/i);

    await follow(page, "Ship");
    await page.getByLabel("Displacement at the upper ice waterline").fill("heavy");
    await shown(page.locator(".field .fault")).toContain('"heavy" is not a number');
    await page.reload();
    expect(await page.getByLabel("Displacement at the upper ice waterline").inputValue()).toBe("heavy");
    await page.getByLabel("Displacement at the upper ice waterline").fill("13.687 kt");
    await follow(page, /spacing 400 m is not plausible\. Did you mean "400 mm"\?$/);
    await eventually(() => page.locator(":focus").getAttribute("aria-label")).toBe(
      "Frame spacing of mid-icebelt-plate",
    );
    await page.keyboard.type("400 mm");
    await verdict(page).toMatch(/^✓ pass/);
  });

  test("a CSV is imported, and one whose cells have shifted changes nothing", async () => {
    const page = await visit(PLATES);
    await upload(page, "Import sheet…", { "yard.csv": [HEADER, csvRow("N1", "22,5")].join("\n") });
    await shown(page.getByRole("alert")).toMatch(/yard\.csv:.2.*a comma may have split the number/);
    await upload(page, "Import sheet…", { "yard.csv": [HEADER, csvRow("N1", 30), csvRow("N2", 9)].join("\n") });
    await button(page, "Add and update").click();
    await shown(rowOf(page, "N1")).toContain("✓ pass");
    await shown(rowOf(page, "N2")).toContain("✗ fail");
    expect(await ids(page)).toEqual([...shortExample("research-ship.yaml").plates.map(({ id }) => id), "N1", "N2"]);
    await button(page, "Undo").click();
    await verdict(page).toMatch(/^✓ pass/);
  });

  test("rows are sorted, filtered and pasted into, in the order on screen", async () => {
    const page = await visit(PLATES);
    await upload(page, "Import sheet…", {
      "a.csv": [HEADER, csvRow("A", 100), csvRow("B", 9), csvRow("C", 20)].join("\n"),
    });
    await button(page, "Replace").click();
    await eventually(() => ids(page)).toEqual(["A", "B", "C"]);
    await page.getByRole("button", { name: /^Thickness as built/ }).click();
    await eventually(() => ids(page)).toEqual(["B", "C", "A"]);
    await paste(thickness(page, "C"), "21\tDH36\r\n22\tFH36\r\n");
    await eventually(() => page.getByLabel("Steel grade as fitted of A", { exact: true }).inputValue()).toBe("FH36");
    expect(await thickness(page, "C").inputValue()).toBe("21");
    await paste(thickness(page, "A"), "Thickness (mm)\tid\n8\tC\n");
    await shown(rowOf(page, "C")).toContain("✗ fail");
    await page.getByLabel("Only problems").check();
    await eventually(() => ids(page)).toEqual(["C", "B"]);
    await page.getByLabel("Filter the rows").fill("DH36");
    await eventually(() => ids(page)).toEqual(["C"]);
  });

  test("of 2,000 rows only those in view exist, and the keyboard reaches the last", async () => {
    const page = await visit(PLATES);
    const rows = Array.from({ length: 2000 }, (_, index) => csvRow(`P${index + 1}`, 30));
    await upload(page, "Import sheet…", { "many.csv": [HEADER, ...rows].join("\n") });
    await button(page, "Replace").click();
    await thickness(page, "P1").focus();
    await page.keyboard.press("Control+ArrowDown");
    await page.keyboard.type("9");
    await shown(rowOf(page, "P2000")).toContain("✗ fail");
    expect((await ids(page)).length).toBeLessThan(60);
  });

  test("across 2017-07-01 an icebreaker gets its own area factors", async () => {
    const page = await visit("#/check/ship");
    await fromMenu(page, "New", "Example: icebreaker.yaml");
    await eventually(() => page.getByLabel("Name", { exact: true }).inputValue()).toMatch(/icebreaker/);
    await page.getByLabel(/^Rulebook/).selectOption("classnk");
    const stern = example("icebreaker.yaml").plates.find(({ area }) => area === "Si").id;
    // For PC4 in the stern's icebelt: the table for all ships, then the one for icebreakers.
    for (const [date, factor] of [
      ["2017-06-30", "0.6"],
      ["2017-07-01", "0.8"],
    ]) {
      await follow(page, "Ship");
      await page.getByLabel("Date of contract for construction").fill(date);
      await goTo(page, PLATES);
      await thickness(page, stern).focus();
      await shown(member(page).getByRole("heading")).toBe(stern);
      await shown(
        member(page)
          .getByRole("row", { name: /area factor/i })
          .first()
          .getByRole("button"),
      ).toBe(factor);
    }
    // An amendment of 2021 binds every ship, so the date of contract alone would link to another edition.
    await follow(page, "Results");
    await page.locator("a.clause").first().click();
    await shown(page.getByRole("article")).toContain("Uses");
    expect(page.url()).toMatch(/#\/rules\/classnk@2017-07-01,\d{4}-\d\d-\d\d\//);
  });

  test("a manual item marked as not met fails the ship", async () => {
    const page = await visit("#/check/manual");
    await page.getByRole("group", { name: "Ice knife" }).getByLabel("not met").check();
    await verdict(page).toMatch(/^✗ fail 1 check fails/);
  });

  test("the ship file, the report and the workbook are downloaded as edited", async () => {
    const page = await visit(PLATES);
    await thickness(page).fill("12");
    await verdict(page).toMatch(/^✗ fail/);
    const take = (item) => downloaded(page, () => fromMenu(page, "Download", item));
    const text = String((await take("Ship file")).content);
    const ship = shortExample("research-ship.yaml");
    const plates = ship.plates.map((plate) => (plate.id === "mid-icebelt-plate" ? { ...plate, thickness: 12 } : plate));
    // The tables have a column for each size of a profile, so the frames come back with theirs written out.
    const { frames, primary_members, ...rest } = ship;
    expect(parse(text)).toMatchObject({ ...rest, plates, rules: "bv" });
    expect(shipOf(parse(text)).lists).toEqual(shipOf({ ...ship, plates }).lists);
    expect(text).toMatch(/^# /);
    expect(String((await take("Calculation report (HTML)")).content)).toContain("1 check fails");
    const word = await take("Calculation report (Word)");
    expect(word.name).toBe("calculation-report-research-ship-bv.docx");
    const parts = unzipSync(word.content);
    expect(new TextDecoder().decode(parts["word/document.xml"])).toContain("mid-icebelt-plate");
    expect(Object.keys(parts).some((name) => name.endsWith(".png"))).toBe(true);
    const workbook = await take("Workbook of results (xlsx)");
    expect(workbook.name).toBe("research-ship-bv.xlsx");
    expect(Object.keys(unzipSync(workbook.content))).toContain("xl/workbook.xml");
  });

  test("opening a ship with its sheet asks before it takes the place of edits", async () => {
    const page = await visit(PLATES);
    await thickness(page).fill("12");
    const ship = 'name: <b>Mine</b>\ncontract_date: "2026-03-01"\nplates: sheets/shell.csv\nbredth: 20\n';
    const files = { "mine.yaml": ship, "shell.csv": [HEADER, csvRow("<i>N1</i>", 30)].join("\n") };
    await upload(page, "Open…", { "mine.yaml": ship });
    await shown(page.getByRole("alert")).toContain("Choose or drop both files together");
    await upload(page, "Open…", files);
    await button(page, "Cancel").click();
    expect(await thickness(page).inputValue()).toBe("12");

    await upload(page, "Open…", files);
    const kept = await downloaded(page, () => button(page, "Download, then open").click());
    expect(String(kept.content)).toContain("thickness: 12,");
    await eventually(() => ids(page)).toEqual(["<i>N1</i>"]);
    await follow(page, /unknown field "bredth"/);
    await button(page, "Remove it").click();
    await verdict(page).toMatch(/^\? incomplete/);
    expect(await page.locator("main i").count()).toBe(0);
  });

  test("a dropped ship opens, and a new one asks first what is to be checked", async () => {
    const page = await visit();
    await page.evaluate(
      (text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "baltic.json"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      JSON.stringify(example("baltic-ship.yaml")),
    );
    await shown(page.locator(".file")).toBe("baltic.json");
    await page.getByLabel(/^Rulebook/).selectOption("fsicr");
    await verdict(page).toMatch(/^✓ pass/);
    await fromMenu(page, "New", "Empty ship");
    await button(page, "Open without saving").click();
    await page.getByRole("heading", { name: "What is to be checked?" }).waitFor();
    await page.getByRole("checkbox", { name: /Finnish-Swedish/ }).check();
    await page.getByRole("radio", { name: "Hull only" }).check();
    await page.getByRole("button", { name: /^Continue/ }).click();
    await shown(page.locator(".field .fault")).toContain("Enter it, or choose an edition above.");
    await page.getByLabel("Date of contract for construction").fill("2024-01-01");
    await shown(page.locator(".field label")).toContain("Baltic ice class ? needed");
    expect(await page.getByRole("region", { name: /^Machinery: (?!engine)/ }).count()).toBe(0);
  });

  test("members come before undecided machinery, and a missing input is named by its label", async () => {
    const page = await visit();
    const ship = "rules: bv\ncontract_date: 2026-03-01\npolar_class: PC5\ndisplacement: 13687\nplates: a.csv\n";
    await upload(page, "Open…", { "a.yaml": ship, "a.csv": [HEADER, csvRow("A", 30), csvRow("B", "")].join("\n") });
    await shown(page.locator("summary")).toMatch(
      /Hull members, undecided.*Hull members, passing.*Machinery, undecided/,
    );
    await shown(page.getByRole("row", { name: /^Shell plate thickness/ })).toContain("needs “Thickness as built”");
    expect(await page.getByRole("note").count()).toBe(0);
  });

  test("under two rulebooks, each row names its rulebook, and leads to its own clause and derivation", async () => {
    const page = await visit();
    await fromMenu(page, "New", "Example: baltic-ship.yaml");
    await shown(page.locator(".file")).toBe("baltic-ship.yaml");
    await fromMenu(page, "Add a rulebook", "Bureau Veritas NR527");
    await shown(page.locator("main .pane")).toMatch(/✓ pass Finnish-Swedish.*\? incomplete Bureau Veritas/);
    await verdict(page).toMatch(/^\? incomplete/);
    // The stem governs the plates. Its check cites 4.7, and its thickness comes from 4.3.2.
    const row = page.getByRole("row", { name: /^Shell plate thickness fsicr 4\.7/ });
    expect(await row.locator("a.clause").getAttribute("href")).toMatch(/^#\/rules\/fsicr@/);
    await row.getByRole("button").first().click();
    await shown(page.getByRole("region", { name: "Derivation" }).locator(".step-note a")).toContain("fsicr 4.3.2");
    expect(parse(await savedShip(page)).rules).toBe("fsicr,bv");
    // The ship was contracted before the first edition of bv that is included, so bv has no rows until one is chosen.
    await page.getByRole("button", { name: "Use the edition of 2026-01-01 anyway" }).click();
    const link = page.locator("a.clause", { hasText: /^bv Sec/ }).first();
    expect(await link.getAttribute("href")).toMatch(/^#\/rules\/bv@/);
  });

  test("panels are a list like any other, and an edit to one is checked", async () => {
    const page = await visit("#/check/members/panels");
    await fromMenu(page, "New", "Example: web-frames.yaml");
    const { panels } = shortExample("web-frames.yaml");
    await eventually(() => ids(page)).toEqual(panels.map(({ id }) => id));
    await verdict(page).toMatch(/checks pass/);
    await page.getByLabel(`Length between bulkheads of ${panels[0].id}`).fill("4000");
    await shown(page.locator("#cell-help")).toContain('Did you mean "4000 mm"?');
  });

  test("the report links to clauses, and Back returns from a link within it", async () => {
    const page = await visit("#/check/report");
    await button(page, "Show the report").click();
    const report = page.getByRole("region", { name: "Calculation report" });
    const top = () => report.evaluate(({ scrollTop }) => scrollTop);
    const inner = report.locator('a[href^="#"]:not([href^="#/"])').nth(5);
    await inner.scrollIntoViewIfNeeded();
    const before = await top();
    await inner.click();
    await eventually(top).toBeGreaterThan(before);
    await page.goBack();
    await eventually(top).toBe(before);
    await report.getByRole("link", { name: "Sec 2, 6.1.1", exact: true }).first().click();
    await shown(page.getByRole("article")).toContain("6.1.1");
    await follow(page, "Check");
    await shown(report).toContain("PC5 research ship");
  });

  test("a long task can be cancelled, and Rules answers while it runs", async () => {
    const page = await visit();
    await verdict(page).toMatch(/^✓ pass/);
    // The worker of a long task is one that never answers, so the task lasts as long as the test needs.
    await page.evaluate(() => {
      window.RealWorker = Worker;
      window.Worker = class extends EventTarget {
        postMessage() {}
        terminate() {}
      };
    });
    await fromMenu(page, "Download", "Calculation report (HTML)");
    await page.getByRole("progressbar", { name: "Writing the report" }).waitFor();
    await follow(page, "Rules");
    await shown(page.getByRole("article")).toContain("Bureau Veritas");
    await button(page, "Cancel").click();
    await shown(page.locator(".notice")).toContain("Cancelled.");
    await page.evaluate(() => Object.assign(window, { Worker: window.RealWorker }));
    const report = await downloaded(page, () => fromMenu(page, "Download", "Calculation report (HTML)"));
    expect(String(report.content)).toContain("PC5 research ship");
  });

  test("a slow check can be stopped and started again, and Rules answers while it runs", async () => {
    const page = await visit(PLATES);
    await verdict(page).toMatch(/^✓ pass/);
    // The first worker hears nothing more, as if the check took for ever.
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      let busy: Worker | undefined;
      Worker.prototype.postMessage = function (call) {
        busy ??= this;
        if (this !== busy) postMessage.call(this, call);
      };
    });
    await thickness(page).fill("12");
    await page.getByRole("progressbar", { name: "Checking the ship" }).waitFor();
    await follow(page, "Rules");
    await shown(page.getByRole("article")).toContain("Bureau Veritas");
    await button(page, "Stop").click();
    await follow(page, "Check");
    await button(page, "Check again").click();
    await verdict(page).toMatch(/^✗ fail 1 check fails/);
  });

  test("on a phone, Results needs no sideways scrolling, and each figure has its heading", async () => {
    const page = await visit();
    await page.setViewportSize({ width: 375, height: 700 });
    const row = page.getByRole("row", { name: /Shell plate thickness/ }).first();
    await row.waitFor();
    const overflow = await page
      .locator("html, main, main .pane")
      .evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
    expect(Math.max(...overflow)).toBe(0);
    const required = row.locator('[data-heading="Required"]');
    expect(await required.evaluate((element) => getComputedStyle(element, "::before").content)).toMatch(
      /Required|data-heading/,
    );
  });
});
