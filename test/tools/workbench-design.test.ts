// Sizing, the highest class, sweeps and a first design, as a user does them in the browser.
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { openRules } from "../../tools/frontends/library.ts";
import { shortExample } from "../support.ts";
import { csv, offsets, PLAIN } from "./hull-support.ts";
import { button, downloaded, follow, fromMenu, inBrowser, shown, upload, verdict, visit } from "./workbench-support.ts";

const BALTIC = { ...shortExample("baltic-ship.yaml"), rules: "fsicr" };
const withPlate = (ship, id, inputs) => ({
  ...ship,
  plates: ship.plates.map((plate) => (plate.id === id ? { ...plate, ...inputs } : plate)),
});

async function opened(ship, tab) {
  const page = await visit();
  await upload(page, "Open…", { "mine.yaml": stringify(ship) });
  await shown(page.locator(".file")).toContain("mine.yaml");
  await follow(page, tab);
  return page;
}

const result = (page) => page.getByRole("region", { name: "Result", exact: true });
const sizes = (page) => page.getByRole("table", { name: "Sizes" });
const sizedIds = (page) => shown(sizes(page).locator("tbody th"));
const apply = (page) => page.getByRole("button", { name: /^Apply/ }).click();
const shipFile = async (page) =>
  parse(String((await downloaded(page, () => fromMenu(page, "Download", "Ship file"))).content));
const picker = (page, name) => page.getByRole("combobox", { name, exact: true });

inBrowser("design in the workbench", () => {
  test("mending one plate changes no other member, and Undo takes it back", async () => {
    // The rules ask for about 17 mm here.
    const page = await opened(withPlate(BALTIC, "P-mid", { thickness: 16 }), "Sizing");
    const thin = await shipFile(page);
    await verdict(page).toMatch(/^✗ fail/);
    await button(page, "Size the members").click();
    await sizedIds(page).toBe("P-mid");
    await apply(page);
    await verdict(page).toMatch(/^✓ pass/);
    const mended = await shipFile(page);
    const { thickness } = mended.plates.find(({ id }) => id === "P-mid");
    expect(mended).toEqual(withPlate(thin, "P-mid", { thickness }));
    await button(page, "Undo").click();
    await verdict(page).toMatch(/^✗ fail/);
    expect(await button(page, "Apply to 1 member").isEnabled()).toBe(true);
  });

  test("chosen members are sized from a catalogue, and a result for other settings cannot be applied", async () => {
    const page = await opened(BALTIC, "Sizing");
    await page.getByLabel("The members that I choose").check();
    await page.getByLabel("F-bow").check();
    await page.getByLabel("W-mid").check();
    await picker(page, "Profiles").selectOption({ label: "bulb-flats" });
    await button(page, "Size the members").click();
    await sizedIds(page).toBe("F-bow");
    await shown(result(page)).toContain("W-mid: the size stays as it is, because web frames and stringers cannot be");
    await shown(sizes(page)).toMatch(/bulb \d/);
    await upload(page, "Open a catalogue…", { "yard.csv": "id,profile\nonly,FB 231x43\n" });
    await shown(result(page)).toContain("out of date");
    expect(await page.getByRole("button", { name: /^Apply/ }).isDisabled()).toBe(true);
    await button(page, "Size the members").click();
    await shown(sizes(page)).toContain("231x43");
    const workbook = await downloaded(page, () => button(page, "Download the sizes (xlsx)").click());
    expect(Object.keys(unzipSync(workbook.content))).toContain("xl/workbook.xml");
  });

  test("every check that still fails at IA Super is listed, and the highest class is IA", async () => {
    const page = await opened({ ...BALTIC, baltic_class: "IA Super" }, "Sizing");
    await button(page, "Size the members").click();
    await apply(page);
    const { checks } = await openRules().check(await shipFile(page));
    const failed = checks.filter(({ status }) => status === "fail");
    expect(failed.length).toBeGreaterThan(2);
    const listed = page.locator("details", { hasText: "Checks that still fail" }).locator("tbody th");
    expect(await listed.allTextContents()).toEqual(failed.map(({ title }) => expect.stringContaining(title)));

    await fromMenu(page, "New", /baltic-ship/);
    await follow(page, "Highest class");
    await button(page, "Find the highest class").click();
    await shown(result(page)).toMatch(/The highest class met is IA\b.*What blocks IA Super.*P-mid/s);
  });

  test("Apply also removes what the new sizes put out of date, and writes a what-if", async () => {
    const page = await opened({ ...shortExample("research-ship.yaml"), rules: "bv" }, "Sizing");
    await page.getByLabel("The members that I choose").check();
    await page.getByLabel("Filter the members").fill("plate");
    await button(page, "Tick these").click();
    await picker(page, "What if").selectOption("plates.spacing");
    await page.locator(".given-input input").fill("330 mm");
    await button(page, "Size the members").click();
    await apply(page);
    await shown(result(page)).toMatch(/What changes with the sizes.*deck_modulus removed/s);
    const ship = await shipFile(page);
    expect(JSON.stringify(ship.sections)).not.toContain("deck_modulus");
    expect(ship.plates.find(({ id }) => id === "mid-icebelt-plate").spacing).toBe(0.33);
  });

  test("under two rulebooks, the one that asks for more gives the size", async () => {
    const plate = { id: "belt", area: "Mi", region: "midbody", framing_angle: 90, spacing: 0.4, span: 2, thickness: 9 };
    const steel = { protected: true, grade: "EH36", material_class: "II", exposure: "weather" };
    const classes = { polar_class: "PC7", baltic_class: "IA Super", displacement: 12000, engine_output: 9000 };
    const ship = { rules: "bv,fsicr", contract_date: "2026-06-01", ...classes, plates: [{ ...plate, ...steel }] };
    const page = await opened(ship, "Sizing");
    await button(page, "Size the members").click();
    await shown(sizes(page)).toContain("fsicr 4.3.2");
    await follow(page, "Highest class");
    await picker(page, "Under").selectOption("fsicr");
    await button(page, "Find the highest class").click();
    await shown(page.getByRole("table", { name: "Classes" })).toContain("IA Super");
  });

  test("a sweep draws a line for each class, and is downloaded", async () => {
    const page = await visit("#/check/sweep");
    await picker(page, "Show").selectOption("required_thickness");
    await picker(page, "Member").selectOption("mid-bilge-plate");
    await picker(page, "Over").selectOption("spacing");
    await page.getByLabel("From", { exact: true }).fill("0.3");
    await page.getByLabel("To", { exact: true }).fill("0.5");
    await page.getByLabel("Step").fill("0");
    await button(page, "Draw the chart").click();
    await shown(page.getByRole("alert")).toContain("the step must be above 0");
    await page.getByLabel("Step").fill("0.1");
    await picker(page, "A line for each").selectOption("polar_class");
    await page.getByLabel("PC1").uncheck();
    await button(page, "Draw the chart").click();
    await shown(result(page).locator("svg")).toMatch(/PC2.*PC7/s);
    await shown(result(page).locator("tbody tr > :first-child")).toBe("0.3 0.4 0.5");
    const table = await downloaded(page, () => fromMenu(page, "Download the sweep", "Table (CSV)"));
    expect(table.name).toBe("sweep-research-ship-required_thickness.csv");
    expect(String(table.content)).not.toContain("PC1");
    const word = await downloaded(page, () => fromMenu(page, "Download the sweep", "Sweep (Word)"));
    expect(Object.keys(unzipSync(word.content)).join()).toContain("word/media/");
    await follow(page, "Results");
    await follow(page, "Sweep");
    await shown(result(page)).not.toContain("out of date");
    await shown(result(page).locator("svg")).toContain("PC7");
  });

  test("a first design has panels, and its tonnes stay after Apply", { timeout: 300_000 }, async () => {
    const page = await visit();
    await fromMenu(page, "New", "First design from a hull…");
    const starter = await downloaded(page, () => button(page, "Download a starter").click());
    expect(String(starter.content)).toContain("SAMPLE");
    await upload(page, "Choose the hull file…", { "form.csv": csv(offsets(PLAIN, 21, 5)) });
    await picker(page, "Ice class").selectOption("PC6");
    await page.getByLabel(/^Draught at the upper/).fill("7.5");
    await page.getByLabel(/^Draught at the lower/).fill("9");
    await button(page, "Make the first design").click();
    await shown(page.getByRole("alert")).toContain('"Draught at the lower ice waterline" 9 is deeper');
    await page.getByLabel(/^Draught at the lower/).fill("6");
    await picker(page, "Other inputs, such as the spacing or the grade").selectOption("spacing");
    await page.locator(".given-input input").fill("0.35");
    await button(page, "Make the first design").click();
    await page.getByText("form-design.yaml").waitFor({ timeout: 0 });
    await button(page, "Size the members").click();
    await apply(page);
    await verdict(page).not.toMatch(/Checking|fail/);
    await shown(result(page)).toMatch(/^Applied.*Steel in the strengthened structure: [\d.]+ t \(.*web frames/s);
    await shown(page.locator(".design-settings")).toContain("These inputs are made up");
    const ship = await shipFile(page);
    expect(ship).toMatchObject({ hull_form: "form.csv", polar_class: "PC6", lower_ice_draught: 6 });
    expect(ship.panels.length).toBeGreaterThan(0);
    expect(new Set(ship.frames.map(({ spacing }) => spacing))).toEqual(new Set([0.35]));
  });
});
