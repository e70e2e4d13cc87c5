import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { size } from "../../tools/design/size.ts";
import { sweep } from "../../tools/design/sweep.ts";
import { sizeCsv } from "../../tools/documents/design/size-sheets.ts";
import { sweepCsv } from "../../tools/documents/design/sweep-csv.ts";
import { sweepPage, sweepSvg } from "../../tools/documents/design/sweep-page.tsx";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { checkShip, cli, data, example, readShipFile, scratch, shipOf } from "../support.ts";

vi.setConfig({ testTimeout: 120_000 });

const SHIP = `# My ship
contract_date: "2026-03-01"
polar_class: PC5
displacement: 13687
plates: plates.csv
frames:
  - { id: F, area: Mi, framing_angle: 90, spacing: 400 mm, span: 2, fixed_ends: 2, end_brackets: false, # to be sized
      yield_stress: 355, material_class: I, exposure: inboard }
`;
const PLATES = "id,area,framing_angle,spacing,span,yield_stress,material_class,exposure\nP,Mi,90,0.4,2,355,I,weather\n";
const folderWith = (more = {}) => scratch({ "ship.yaml": SHIP, "plates.csv": PLATES, ...more });

test("size writes a ship that passes, and leaves its source alone", async () => {
  const folder = folderWith({ "out/note.txt": "" });
  const [ship, target] = [join(folder, "ship.yaml"), join(folder, "out/sized.yaml")];
  const { status, stdout } = cli([
    "size",
    ship,
    "--rules",
    "bv",
    "--catalogue",
    "examples/profiles.csv",
    "--write",
    target,
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^PASS: sized 2 of 2 members/);
  expect(stdout.replace(/\s+/g, " ")).toContain("Some checks of the ship could not be made");
  expect(readFileSync(ship, "utf8")).toBe(SHIP);
  expect(readFileSync(target, "utf8")).toMatch(/^# My ship\n.*spacing: 400 mm.*# to be sized/s);
  const { inputs, lists } = await readShipFile(data.vocabulary, target);
  const [plates, frames] = [lists.plates, lists.frames].map((list) =>
    list.map(({ id, inputs: own }) => ({ id, ...own })),
  );
  expect((await checkShip({ ...inputs, plates, frames }, "bv", { only: ["plating", "frames"] })).verdict).toBe("pass");
});

test("size exits 1 and names the check when nothing fits", () => {
  const cwd = folderWith({ "small.csv": "id,profile\nsmall,FB 100x10\n" });
  const { status, stdout } = cli(["size", "ship.yaml", "--rules", "bv", "--catalogue", "small.csv"], { cwd });
  expect(status).toBe(1);
  expect(stdout).toMatch(/Nothing fits\n {2}- F: the nearest is flat 100x10, where Shear area/);
});

test.each([
  [["--catalogue", "bad.csv", "--write", "sized.yaml"], /bad.csv:A3 catalogue entry b: needs web_height/],
  [["--output", "ship.yaml"], /would replace the ship file/],
  [["--write", "plates.csv"], /end its name in .yaml or .json/],
])("size %j is refused, and writes nothing", (args, message) => {
  const cwd = folderWith({ "bad.csv": "id,profile\na,FB 300x25\nb,tee\n" });
  const { status, stderr } = cli(["size", "ship.yaml", "--rules", "bv", ...args], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(readdirSync(cwd).sort()).toEqual(["bad.csv", "plates.csv", "ship.yaml"]);
  expect(readFileSync(join(cwd, "ship.yaml"), "utf8")).toBe(SHIP);
});

test("highest leads with its answer", () => {
  const { status, stdout } = cli(["highest", "examples/baltic-ship.yaml", "--rules", "fsicr"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^The highest class met is IA\. IA Super is blocked by \d+ checks/);
});

test("sweep prints a table, with a status where there is no value", () => {
  const cwd = folderWith();
  const { status, stdout } = cli(
    [
      "sweep",
      "required_thickness",
      "ship.yaml",
      "--rules",
      "bv",
      "--over",
      "spacing=300..400:50 mm",
      "--over",
      "area=Mi,Mb",
    ],
    { cwd },
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/spacing \(m\) +Mi +Mb\n +0\.3 +[\d.]+ +not-applicable\n +0\.35 /);
});

test("an id never becomes a formula in the table of sizes", async () => {
  const raw = example("baltic-ship.yaml");
  raw.plates[0].id = "=1+1";
  expect(sizeCsv(await size(data, shipOf(raw), { rules: "fsicr" }))).toMatch(
    /^id,kind,status.*\r\n'=1\+1,plate,sized,/,
  );
});

const swept = (over, raw = example("research-ship.yaml"), subject = raw.plates[0].id) =>
  sweep(data, "required_thickness", { rules: "bv", ship: shipOf(raw), subject, over });

test("a gap is an empty cell in CSV, and a break in the chart's line", async () => {
  const result = await swept(["area=Mi,Ml,Mb,Si,Sl"], undefined, "mid-bilge-plate");
  expect(sweepCsv(result).split("\r\n")[3]).toMatch(/^Mb,[\w-]+,,not-applicable,/);
  const svg = sweepSvg(result);
  expect(svg).toMatch(/<path d="M[\d. ]+L[\d. ]+M[\d. ]+L[\d. ]+" fill="none"/);
  expect(svg).toContain("not-applicable at Mb");
});

test("a chart has its units, a look for each series without colour, and no markup from the user", async () => {
  const result = await swept(["spacing=0.3..0.5:0.1", "polar_class"], {
    ...example("research-ship.yaml"),
    name: "<script>x</script>",
  });
  const html = writeHtml(sweepPage(result));
  expect(html).toContain(">Frame spacing (m)<");
  expect(html).toContain(">Required thickness (mm)<");
  expect(html).not.toContain("<script");
  const looks = [...html.matchAll(/stroke-dasharray="([^"]+)"><\/path><path d="M[\d. ]+(m[^z]+z)/g)].map(
    ([, dash, marker]) => dash + marker,
  );
  expect(new Set(looks).size).toBe(7);
});

test("a chart with too many series is refused", async () => {
  const result = await swept(["spacing=0.3,0.4", "span=1..3:0.1"]);
  expect(() => sweepSvg(result)).toThrow(/12 series apart, and this has 21/);
});
