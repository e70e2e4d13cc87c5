import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { workbookOf } from "../../tools/documents/sheets/export.ts";
import { columnName } from "../../tools/files/sheets/grid.ts";
import { listIn } from "../../tools/files/sheets/list.ts";
import { openShip } from "../../tools/files/sheets/ship.ts";
import { readWorkbook } from "../../tools/files/sheets/xlsx-read.ts";
import { cli, data, openShipFile } from "../support.ts";

/** The parts of a workbook. A cell is text, a number, [number, format code], or { xml } for what follows its address. */
function partsOf(rows, { merged = [], sheets = { plates: "visible" }, calculation = "" } = {}) {
  const codes = [];
  const cell = (value, at) => {
    if (value === null) return "";
    if (typeof value === "string") return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    if (value.xml) return `<c r="${at}"${value.xml}</c>`;
    const [number, code] = [value].flat();
    return `<c r="${at}" s="${code ? codes.push(code) : 0}"><v>${number}</v></c>`;
  };
  const body = rows.map(
    (row, index) =>
      `<row r="${index + 1}">${row.map((each, at) => cell(each, columnName(at) + (index + 1))).join("")}</row>`,
  );
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const formats = codes.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`);
  const styles = codes.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  const tabs = Object.entries(sheets).map(([name, state]) => `<sheet name="${name}" state="${state}" r:id="s"/>`);
  return {
    "_rels/.rels": `<R>${link("w", "officeDocument", "/book/main.xml")}</R>`,
    "book/main.xml": `<workbook><sheets>${tabs.join("")}</sheets><calcPr ${calculation}/></workbook>`,
    "book/_rels/main.xml.rels": `<R>${link("s", "worksheet", "./../tabs/a%20b.xml")}${link("t", "styles", "s.xml")}</R>`,
    "book/s.xml": `<s><numFmts>${formats.join("")}</numFmts><cellXfs><xf/>${styles.join("")}</cellXfs></s>`,
    "tabs/a b.xml": `<w><sheetData>${body.join("")}</sheetData>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</w>`,
  };
}

const zipped = (parts) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]),
    ),
    { level: 0 },
  );

async function open(bytes, text = "plates: a.xlsx") {
  const { ship, notes } = await openShip(data.vocabulary, "ship.yaml", Buffer.from(text), () => Buffer.from(bytes));
  const members = Object.values(ship.lists).flat();
  return { members: members.map(({ id, inputs }) => ({ id, ...inputs })), notes, doubts: ship.doubts };
}
const book = (rows, options, text) => open(zipped(partsOf(rows, options)), text);
const csv = (text, list = "plates") => open(text, `${list}: a.csv`);
const one = async (heading, cell, options) =>
  (
    await book(
      [
        ["id", heading],
        ["P", cell],
      ],
      options,
    )
  ).members[0];

describe("number formats", () => {
  test.each([
    ["corrosion_addition", [0.35, '0.00" cm"'], 3.5],
    ["corrosion_addition", [0.347, "0.0\\ \\c\\m"], 3.47],
    ["spacing", [400, 'General" mm"'], 0.4],
    ["spacing", [1255, '#,##0" mm";[Red]-#,##0" mm"'], 1.255],
    ["spacing", [1250, '0.00," m"'], 1.25],
    ["thickness", [0.625, '# ?/?\\"'], 15.875],
    ["thickness", [15.6, "0"], 15.6],
    ["thickness", [16, '"t = "0.0'], 16],
    ["thickness", [16, "_(* #,##0.00_);_(* \\(#,##0.00\\)"], 16],
    ["x_from_aft", [-2, "0.0;\\(0.0\\)"], -2],
    ["corrosion_addition", [0, '0.0;-0.0;"-"'], undefined],
    ["protected", [1, '"yes";;"no"'], true],
    ["grade", [36, '"DH"0'], "DH"],
  ])("%s %j is %s", async (name, cell, value) => expect((await one(name, cell))[name]).toBe(value));

  test.each([
    [[0.2, "0%"], 'cannot be in "%"'],
    [[2, '0" kg"'], 'cannot be in "kg"'],
    [[2, ";;;"], "which its format hides"],
    [[2000, "0,"], "but shows 2"],
    [[1, '0"0"0" x"'], "cannot be in"],
  ])("%j is refused at its cell", (cell, message) =>
    expect(one("corrosion_addition", cell)).rejects.toThrow(new RegExp(`plates!B2 .*${message}`)),
  );

  test("an id is what the cell shows", async () => {
    const ids = [
      [3.1, "0.00"],
      [7, "000"],
      [12, '"Fr."0'],
      3.5,
      "&#134071;&#x7530;&amp;lt;",
      "P_x000d_",
      "_x005F_x0041_",
    ];
    const { members } = await book([["id"], ...ids.map((id) => [id])]);
    expect(members.map(({ id }) => id)).toEqual(["3.10", "007", "Fr.12", "3.5", "𠮷田&lt;", "P", "_x0041_"]);
  });

  test("a number that shows as 640.000 is in doubt, and one that shows as 640 is not", async () => {
    const moment = (cell) =>
      book(
        [
          ["id", "still_water_moment"],
          ["S", cell],
        ],
        { sheets: { sections: "" } },
        "sections: a.xlsx",
      );
    expect((await moment([-640, "0.000"])).doubts).toMatchObject([{ subject: "S", input: "still_water_moment" }]);
    expect((await moment(-640)).doubts).toBeUndefined();
  });
});

describe("the package", () => {
  const ROWS = [
    ["id", "span"],
    ["P", 2],
  ];
  const P = [{ id: "P", span: 2 }];

  test("a formula counts only if the workbook was calculated", async () => {
    const formula = { xml: "><f>2+1.5</f><v>0</v>" };
    expect(await one("corrosion_addition", formula)).toEqual({ id: "P", corrosion_addition: 0 });
    for (const calculation of ['fullCalcOnLoad="1"', 'calcMode="manual" calcOnSave="0"'])
      await expect(one("corrosion_addition", formula, { calculation })).rejects.toThrow(
        "B2 corrosion_addition contains a formula",
      );
  });

  test("a hidden sheet never wins unseen", async () => {
    const sheets = { plates: "hidden", "Plates rev B": "visible" };
    await expect(book(ROWS, { sheets })).rejects.toThrow("is ambiguous");
    expect((await book(ROWS, { sheets }, "plates: a.xlsx#plates")).notes).toEqual([
      expect.stringContaining("hidden sheet"),
    ]);
    expect(await book(ROWS, { sheets: { Shell: "visible", Lists: "veryHidden" } })).toMatchObject({
      members: P,
      notes: [],
    });
  });

  test("a changed byte fails the checksum", async () => {
    const bytes = Buffer.from(zipped(partsOf(ROWS)));
    bytes.write("3", bytes.indexOf("<v>2") + 3);
    await expect(open(bytes)).rejects.toThrow("fails its checksum");
  });

  test.each([
    ["UTF-16", (xml) => Buffer.from(`\ufeff${xml}`, "utf16le")],
    ["spaces in tags", (xml) => xml.replaceAll('="', ' =\n"').replaceAll("</c>", "</c >")],
    ["comments and CDATA", (xml) => xml.replace("<v>2", "<v><!-- 9 --><![CDATA[2]]>")],
  ])("%s", async (_name, change) => {
    const parts = partsOf(ROWS);
    expect((await open(zipped({ ...parts, "tabs/a b.xml": change(parts["tabs/a b.xml"]) }))).members).toEqual(P);
  });
});

describe("merged cells and tiers", () => {
  test("a unit or a value merged across holds for each column", async () => {
    const rows = [
      ["id", "thickness", "corrosion_addition", "span", "spacing"],
      [null, "[cm]"],
      ["P", 1.6, 0.35, 2],
    ];
    const { members } = await book(rows, { merged: ["B2:C2", "D3:E3"] });
    expect(members).toEqual([{ id: "P", thickness: 16, corrosion_addition: 3.5, span: 2, spacing: 2 }]);
  });

  test("a column that is two cells wide is one column, and a heading across is no member", async () => {
    const rows = [["id", "span", null, "spacing"], ["Bow"], ["P", 2, null, 0.4]];
    const { members, notes } = await book(rows, { merged: ["B1:C1", "A2:D2", "B3:C3"] });
    expect([members, notes]).toEqual([
      [{ id: "P", span: 2, spacing: 0.4 }],
      [expect.stringContaining('A2 "Bow" is a heading')],
    ]);
    await expect(book([rows[0], ["P", 2, 3]], { merged: ["B1:C1"] })).rejects.toThrow("C2 this column has no heading");
  });

  const FRAME = { id: "F", web_height: 300, web_thickness: 12, plate_thickness: 20, plate_yield_stress: 315 };

  test("two tiers are read together, with the upper one's unit", async () => {
    const rows = [
      ["Id", "Web [cm]", null, "Plate"],
      [null, "height", "thickness", "thickness", "yield stress"],
      ["F", 30, 1.2, 20, 315],
    ];
    const options = { merged: ["A1:A2", "B1:C1", "D1:E1"], sheets: { frames: "" } };
    expect((await book(rows, options, "frames: a.xlsx")).members).toEqual([FRAME]);
  });

  test("in a CSV, a group runs on over blanks, unless that would be a guess", async () => {
    const text = ",Web,,Plate,Plate\nId,height,thickness,thickness,yield stress\nF,300,12,20,315";
    expect((await csv(text, "frames")).members).toEqual([FRAME]);
    await expect(csv(text.replace("Plate,Plate", "Plate,"), "frames")).rejects.toThrow(
      'E2 this heading may or may not belong under "Plate"',
    );
  });
});

describe("CSV", () => {
  const HEAD = "id,thickness,protected,corrosion_addition";
  const P = [{ id: "P", thickness: 16, protected: true, corrosion_addition: 2 }];

  test.each([
    `${HEAD}\nP,16,yes,2,`,
    `${HEAD}\n,-,-,-\nP,16,yes,2`,
    `${HEAD},Notes\nP,16,yes,2,"A" bracket`,
    `${HEAD},Notes\nP, 16, yes, 2, "new, see ""B"""`,
    `${HEAD},Notes\nP,16,yes,2,"two\nlines"`,
    `${HEAD},Notes\nP,16,yes,2.0,9`,
    `${HEAD},# mass\nP,16,yes,2,9`,
  ])("reads %j", async (text) => expect((await csv(text)).members).toEqual(P));

  test.each([
    [`${HEAD},Notes\nP,16,yes,2,9`, "D2 .* split the number 2,9"],
    [`${HEAD},# by\nP,16,yes,2,9\nQ,16,yes,2,JK`, "D2 .* split the number 2,9"],
    ["id,thickness,corrosion_addition,Remarks\nP,16,5,2.5", "B2 .* split the number 16,5"],
    [`${HEAD},Notes\nP,16,yes,2,"\nQ,6,yes,2,"`, "E2 a quotation mark"],
  ])("refuses %j", (text, message) => expect(csv(text)).rejects.toThrow(new RegExp(message)));

  test("a row of totals is skipped with a note, and a member of that name is not", async () => {
    const { members, notes } = await csv("id,area,span\nTotal,B,2\nSubtotal bow,,2\n,Sum:,2");
    expect(members).toEqual([{ id: "Total", area: "B", span: 2 }]);
    expect(notes).toEqual([expect.stringContaining('A3 "Subtotal bow" starts a row of totals'), expect.any(String)]);
  });

  test("the ship file may name the code page", async () => {
    const bytes = Buffer.from("id\nP\xb3yta", "latin1");
    expect(await open(bytes, "encoding: cp1250\nplates: a.csv")).toMatchObject({
      members: [{ id: "Płyta" }],
      notes: [],
    });
    await expect(open(bytes, "encoding: klingon")).rejects.toThrow('encoding "klingon" is not known');
  });
});

test("any id survives an export", async () => {
  const ids = ["constructor", "__proto__", "toString", "_x0041_", "a\u0001b", "𠮷田", "007", "=1+1", "<&>"];
  const bytes = await workbookOf([{ name: "a", rows: [["id"], ...ids.map((id) => [id])] }]);
  expect(
    readWorkbook("a.xlsx", bytes)
      .grid("a")
      .rows.map(({ cells }) => cells[0]),
  ).toEqual(["id", ...ids]);
  expect(strFromU8(unzipSync(bytes)["xl/sharedStrings.xml"])).toContain("<t>constructor</t>");
});

test("the example in bulb flats passes, and its grades and frame numbers are read", async () => {
  const { ship } = await openShipFile(data.vocabulary, "examples/bulb-flats/ship.yaml");
  // 2 + 20 × 0.6 + 40 × 0.7 + 0.35.
  expect(ship.lists.plates[1].inputs).toMatchObject({ x_from_aft: 42.35, thickness: 11, full_grade: "AH36" });
  expect((await check(data, ship, { rules: "fsicr", only: ["plating", "frames"] })).verdict).toBe("pass");
});

test("a catalogue needs no ids, and a maker's further columns are named and left out", async () => {
  const source = { file: "a.csv", bytes: Buffer.from("Profile,Mass [kg/m],Area [cm2]\nHP 200x10,20.1,25.7") };
  const list = await listIn(data.vocabulary, data.vocabulary.lists.get("frames"), source, { catalogue: ["profile"] });
  expect(list.members).toEqual([{ profile: "HP 200x10" }]);
  expect(list.notes).toEqual(["a.csv:A1 these columns are not read: Mass [kg/m], Area [cm2]."]);
});

test("--bom puts a byte-order mark before the same CSV", () => {
  const args = ["check", "examples/bulb-flats/ship.yaml", "-r", "fsicr", "--only", "frames", "-f", "csv", "--bom"];
  expect(cli(args).stdout).toMatch(/^\ufeffsubject,name,.*cm³/s);
});
