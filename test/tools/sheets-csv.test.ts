import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IceRulesError } from "../../engine/common/problems.ts";
import { openShip } from "../../tools/files/sheets/ship.ts";
import { readPasted } from "../../tools/frontends/workbench/worker/lists.ts";
import { checkShip, data, example, openShipFile, scratch, shipOf, valueIn } from "../support.ts";

const open = (csv, ship = "plates: plates.csv") =>
  openShip(data.vocabulary, "ship.yaml", Buffer.from(ship), (path) =>
    path === "plates.csv" ? Buffer.from(csv) : undefined,
  );
const plates = async (csv) => (await open(csv)).ship.lists.plates;

const CLEAN = "id,area,spacing,thickness,protected\nP1,B,0.4,22.5,true\n3.10,Mi,0.35,16,false\n";
const PLATES = [
  { id: "P1", inputs: { area: "B", spacing: 0.4, thickness: 22.5, protected: true } },
  { id: "3.10", inputs: { area: "Mi", spacing: 0.35, thickness: 16, protected: false } },
];
const IN_MM = "P1,B,400,22.5,yes\n3.10,mi,350,16,No";

describe("a sheet as people save it gives the clean one's members", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "byte-order mark": `\ufeff${CLEAN}`,
      "UTF-16 with tabs": Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
      "UTF-16, high byte first": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
      "UTF-16 without a mark": Buffer.from(CLEAN, "utf16le"),
      "mixed line ends": CLEAN.replace("\n", "\r\n").replace("true\n", "true\r"),
      "decimal commas": "id;area;spacing;thickness;protected\nP1;B;0,4;22,500;ja\n3.10;Mi;0,35;16;nein",
      "a sep= line": `sep=:\r\n${CLEAN.replaceAll(",", ":")}`,
      "many empty rows first": `${";;;;\n".repeat(60)}${CLEAN.replaceAll(",", ";")}`,
      "a title": `Shell plates; rev. B; draft\nName,Hull 12\n\n${CLEAN}`,
      "blank rows and columns": `${CLEAN.replace(/^(?=.)/gm, ",").replaceAll("\n", ",\n,,,\n")}  \n`,
      "spaces and quotes": CLEAN.replaceAll(",", ",\u00a0").replace(",\u00a0B", ', "B"'),
      "titles and units": `Mark,HULL AREA,Frame spacing [mm],Thickness （mm）,Protected (yes/no)\n${IN_MM}`,
      "units without brackets": `ID,Area,spacing_mm,"Thickness, mm",protected\n${IN_MM}`,
      "a row of units": `id,area,spacing,thickness,protected\n,-,[mm],mm,\n${IN_MM}`,
      "a row of units above": `,,mm,mm,\nid,area,spacing,thickness,protected\n${IN_MM}`,
      "a cell's own unit": `id,area,spacing [mm],thickness,protected\n${IN_MM.replace("400", "0.4 m")}`,
      "columns left out":
        "id,area,spacing,thickness,protected,span,Remarks,# mass\nP1,B,0.4,22.5,y,-,new,3\n3.10,Mi,0.35,16,n",
    }),
  )("%s", async (_name, csv) => expect(await plates(csv)).toEqual(PLATES));

  test.each([
    ["windows-1252", "4ae4e496d82031", "Jää–Ø 1"],
    ["windows-1251", "c1eef0f22031", "Борт 1"],
    ["shift_jis", "8a4f94c231", "外板1"],
    ["gbk", "cde2b0e531", "外板1"],
    ["euc-kr", "bcb1bcf620bfdcc6c720c1dfbed3bace20bcb1b9cc20b4c1b0f1", "선수 외판 중앙부 선미 늑골"],
  ])("%s, and says so", async (encoding, hex, id) => {
    const { ship, notes } = await open(Buffer.concat([Buffer.from("span,id\n2,"), Buffer.from(hex, "hex")]));
    expect(ship.lists.plates).toEqual([{ id, inputs: { span: 2 } }]);
    expect(notes).toEqual([expect.stringContaining(`plates.csv:2 is not UTF-8, and was read as ${encoding}`)]);
  });

  test("a header alone is an empty list", async () => expect(await plates("id,span\n")).toEqual([]));
});

describe("refusals name the cell", () => {
  test.each([
    ['id,spacing [mm],span\nP1,"1,250",2.5', 'plates.csv:B2 spacing "1,250" is ambiguous: it could be 1250 or 1.25'],
    ["id;spacing\nP1;1,250", 'plates.csv:B2 spacing "1,250" is ambiguous'],
    ["id;spacing;span\nP1;1.250;2,5", 'plates.csv:B2 spacing "1.250" is ambiguous'],
    ["id;spacing;span;thickness\nP1;1,250;2,5;20.5", "plates.csv:B2"],
    ["id,thickness,corrosion_addition\nP1,22,5,", "plates.csv:B2 this row has more cells than the header"],
    ["Title\n\nid,spacing\n\nP1,400", 'plates.csv:B5 plate P1: spacing 400 m is not plausible. Did you mean "400 mm"?'],
    ["id,Thicknes [mm]\nP1,20", 'plates.csv:B1 unknown column "Thicknes [mm]". Did you mean "thickness"?'],
    ["id,draught\nP1,7", "It belongs in the ship file"],
    ["id,spacing [kg]\nP1,1", 'plates.csv:B1 spacing cannot be in "kg"'],
    ["id,span [m]\n,mm\nP1,2", 'plates.csv:B2 span is headed both "m" and "mm"'],
    ["id,span,Span [mm]\nP1,2,2000", "plates.csv:C1"],
    ["id,,span\nP1,20,2", "plates.csv:B2 this column has no heading"],
    ["id,span\nP1,2\n,3", "plates.csv:A3 this row has no id"],
    ["id,span\nP1,2\nP1,3", "plates.csv:A3 plate P1: this id is already used"],
    ["id,span\nP1,#DIV/0!", "plates.csv:B2"],
    ['id,span\nP1,"2\nP2,3', "plates.csv:B2 a quotation mark"],
    ["area,span\nB,2", 'no column is headed "id"'],
    ["P1,B,2", "no row names the columns of plates"],
    ["", "plates.csv is empty"],
    [Buffer.from("id\n\xba\xd9\xb5\xb1", "latin1"), "plates.csv:2 a character here is in an unknown encoding"],
    [Buffer.from("id\n\xc3\xa4\xc3\xb6\n\xe4", "latin1"), "plates.csv:3 a character here is in an unknown encoding"],
  ])("%#: %j", (csv, message) => expect(open(csv)).rejects.toThrow(message));

  test("a file that is not there", () =>
    expect(open("", "name: A\nplates: plate.csv")).rejects.toThrow(
      'ship.yaml:2:9 plates: there is no file "plate.csv"',
    ));

  test("too many rows or columns", async () => {
    await expect(open(`id\n${"P\n".repeat(100_200)}`)).rejects.toThrow("more than 100000 rows");
    await expect(open(`id\nP${",".repeat(2000)}1`)).rejects.toThrow("more than 1000 columns");
    await expect(open(`id\n${",".repeat(200_000)}`)).rejects.toThrow(
      "plates.csv:2 the sheet has more than 100000 characters",
    );
  });
});

test("a path starts from the ship file's folder, with either slash", async () => {
  const ship = Buffer.from("\ufeffPlates: lists\\plates.CSV", "utf16le");
  const folder = scratch({ "a/ship.yaml": ship, "a/lists/plates.CSV": CLEAN });
  expect((await openShipFile(data.vocabulary, `${folder}/a/ship.yaml`)).ship.lists.plates).toEqual(PLATES);
});

test("pasted cells give plain members", async () => {
  const pasted = "Id\tProfile\tSpacing [mm]\n__proto__\tFB 300×25\t400\n";
  expect((await readPasted(data.vocabulary, "frames", pasted)).members).toEqual([
    { id: "__proto__", profile: "flat", web_height: 300, web_thickness: 25, spacing: "400 mm" },
  ]);
});

test("the example with sheets gives the results of the same members in YAML", async () => {
  const { ship, raw } = await openShipFile(data.vocabulary, "examples/sheets/ship.yaml");
  expect(shipOf(raw).lists).toEqual(ship.lists);
  const only = ["plating", "frames"];
  const [result, whole] = [await checkShip(raw, "bv", { only }), await checkShip(example("research-ship.yaml"), "bv")];
  expect(result.verdict).toBe("pass");
  for (const [name, id] of [
    ["required_thickness", "bow-lower-plate"],
    ["plastic_modulus", "mid-bilge-long"],
  ])
    expect(valueIn(result, name, id)).toBeCloseTo(valueIn(whole, name, id), 9);
});

test("20,000 rows are all read", async () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => `P${index};B;400;22,5`);
  const members = await plates(["id;area;Spacing [mm];thickness", ...rows].join("\r\n"));
  expect(members).toHaveLength(20_000);
  expect(members.at(-1)).toEqual({ id: "P19999", inputs: { area: "B", spacing: 0.4, thickness: 22.5 } });
});

test("a mutated sheet gives finite numbers or a located refusal", async () => {
  const piece = fc.oneof(
    fc
      .constantFrom(",", ";", '"', "\n", "\t", "\0", "e999", "[mm]", "sep=", "NaN", "-", "id")
      .map((text) => [...Buffer.from(text)]),
    fc.array(fc.nat(255), { maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(CLEAN.length), fc.nat(4), piece), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const bytes = [...Buffer.from(CLEAN)];
      for (const [at, cut, added] of changes) bytes.splice(at, cut, ...added);
      const outcome = await plates(bytes).catch((error) => error);
      if (outcome instanceof Error) {
        expect(outcome).toBeInstanceOf(IceRulesError);
        for (const { file, cell, line } of outcome.problems)
          expect(`${file}:${cell ?? line}`).toMatch(/^plates\.csv:[A-Z]*\d+$/);
      } else expect(JSON.stringify(outcome.map(({ inputs }) => inputs))).not.toContain("null");
    }),
    { seed: 6, numRuns: 1500 },
  );
});
