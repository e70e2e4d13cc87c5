import { readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { IceRulesError } from "../../engine/common/problems.ts";
import { readShipData } from "../../engine/interpreter/index.ts";
import { csvOf, resultCsv, resultXlsx, workbookOf } from "../../tools/documents/sheets/export.ts";
import { listIn } from "../../tools/files/sheets/list.ts";
import { readWorkbook } from "../../tools/files/sheets/xlsx-read.ts";
import { checkShip, data, example } from "../support.ts";

/** Saved by LibreOffice Calc, with formulas, a merged cell, an error and a date. */
const SAVED = readFileSync(new URL("../fixtures/sheets/libreoffice.xlsx", import.meta.url));
const SHEET = "xl/worksheets/sheet1.xml";

/** The valid members of one list. The reference may end in #Sheet. */
async function list(name, reference, bytes) {
  const [file, sheet] = reference.split("#");
  const { members, locate } = await listIn(
    data.vocabulary,
    data.vocabulary.lists.get(name),
    { file, bytes },
    { sheet },
  );
  return readShipData(data.vocabulary, { [name]: members }, (path) => locate(path.slice(1))).raw[name];
}

function edited(part, change) {
  const parts = unzipSync(SAVED);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) }, { level: 0 });
}

describe("reading", () => {
  test("formulas give their saved results, and a merged cell holds for its rows", async () => {
    expect(await list("plates", "book.xlsx", SAVED)).toEqual([
      { id: "P1", area: "Mi", spacing: 0.3, thickness: 22.5, protected: true },
      { id: "P2", area: "Mi", spacing: 0.4, protected: "no" },
    ]);
  });

  test.each([
    ["book.xlsx#Error", "book.xlsx:Error!B2 web_angle contains the error #DIV/0!"],
    ["book.xlsx#date", "book.xlsx:Date!B2 span contains a date, 2026-05-02"],
    ["book.xlsx#Frames", 'book.xlsx has no sheet for "Frames"'],
    ["book.xlsx", 'Its sheets are ["Plates","Error","Date"]'],
  ])("refuses %s as frames", (file, message) => expect(list("frames", file, SAVED)).rejects.toThrow(message));

  test("days may count from 1904", () => {
    const bytes = edited("xl/workbook.xml", (xml) => xml.replace('date1904="false"', 'date1904="true"'));
    expect(readWorkbook("book.xlsx", bytes).grid("Date").rows[1].cells[1]).toEqual({ date: "2030-05-03" });
  });

  test("a formula that was never calculated is not a blank", async () => {
    const bytes = edited(SHEET, (xml) => xml.replace("<v>22.5</v>", "<v></v>"));
    await expect(list("plates", "book.xlsx", bytes)).rejects.toThrow(
      "Plates!D2 thickness contains a formula with no saved result",
    );
  });

  test("the only sheet is taken, unless it is named for another list", async () => {
    const named = (name) => workbookOf([{ name, rows: [["id"], ["A & <B>"]] }]);
    expect(await list("plates", "book.xlsx", await named("Sheet1"))).toEqual([{ id: "A & <B>" }]);
    await expect(list("plates", "book.xlsx", await named("Frames"))).rejects.toThrow("has no sheet for");
  });

  test("an old, a cut or a foreign file is refused", async () => {
    await expect(list("plates", "a.xls", Buffer.from("d0cf11e0a1b1", "hex"))).rejects.toThrow("Save it as .xlsx");
    await expect(list("plates", "a.xlsx", SAVED.subarray(0, 2000))).rejects.toThrow("a.xlsx is damaged");
    await expect(list("plates", "a.ods", zipSync({ "content.xml": strToU8("<a/>") }))).rejects.toThrow(
      "not an xlsx workbook",
    );
  });
});

describe("limits", () => {
  test("on the unpacked size, whether the zip states it or understates it", async () => {
    const chunks = [];
    const zip = new Zip((_error, chunk) => chunks.push(chunk));
    const part = new ZipDeflate(SHEET, { level: 1 });
    zip.add(part);
    const megabyte = new Uint8Array(2 ** 20);
    for (let count = 1; count <= 130; count += 1) part.push(megabyte, count === 130);
    zip.end();
    const bytes = Buffer.concat(chunks);
    await expect(list("plates", "book.xlsx", bytes)).rejects.toThrow("unpacks to more than 128 MB");
    bytes.writeUInt32LE(1000, bytes.lastIndexOf("PK\x01\x02") + 24);
    await expect(list("plates", "book.xlsx", bytes)).rejects.toThrow("unpacks to more than 128 MB");
  });

  test("a stray cell in the far corner is named", async () => {
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    const bytes = edited(SHEET, (xml) => xml.replace("</sheetData>", stray));
    await expect(list("plates", "book.xlsx", bytes)).rejects.toThrow(
      "Plates!XFD1048576 the sheet has more than 1000 columns",
    );
  });

  test("a mutated workbook gives members, or a refusal that names it", async () => {
    const inPart = fc
      .tuple(
        fc.constantFrom(
          SHEET,
          "xl/workbook.xml",
          "xl/sharedStrings.xml",
          "xl/styles.xml",
          "xl/_rels/workbook.xml.rels",
        ),
        fc.nat(6000),
        fc.nat(12),
        fc.constantFrom("", "<", ">", '"', "9e999", "-1", "&#x110000;", "&a;", "</row>", "<c>", "<f/>", "99999999999"),
      )
      .map(([part, at, cut, added]) =>
        edited(part, (xml) => xml.slice(0, at % xml.length) + added + xml.slice((at % xml.length) + cut)),
      );
    const inZip = fc
      .tuple(fc.nat(SAVED.length - 1), fc.nat(255))
      .map(([at, byte]) => Uint8Array.from(SAVED).with(at, byte));
    await fc.assert(
      fc.asyncProperty(fc.oneof(inPart, inZip), async (bytes) => {
        const outcome = await list("plates", "book.xlsx", bytes).catch((error) => error);
        if (outcome instanceof Error) {
          expect(outcome).toBeInstanceOf(IceRulesError);
          expect(outcome.problems[0].file).toBe("book.xlsx");
        } else expect(JSON.stringify(outcome)).not.toContain("null");
      }),
      { seed: 6, numRuns: 500 },
    );
  });
});

describe("exports", () => {
  const result = () => {
    const raw = example("research-ship.yaml");
    raw.plates[0] = { ...raw.plates[0], id: "=1+1", thickness: 10 };
    return checkShip(raw, "bv");
  };

  test("text in a CSV cannot start a formula, and numbers stay numbers", () => {
    expect(csvOf([["=A1", " +1", "-x", "@a", "a;=b", 'say "a, b"', -1.5, true, undefined]])).toBe(
      `'=A1,' +1,'-x,'@a,a;'=b,"say ""a, b""",-1.5,true,\r\n`,
    );
  });

  test("CSV has one row a check", async () => {
    const checked = await result();
    const rows = Papa.parse(resultCsv(checked), { header: true, skipEmptyLines: true }).data;
    expect(rows).toHaveLength(checked.checks.length);
    expect(rows).toContainEqual(
      expect.objectContaining({ subject: "'=1+1", name: "shell_thickness", status: "fail", actual: "10", unit: "mm" }),
    );
  });

  test("a workbook has the checks, the values and their basis, and no formula", async () => {
    const checked = await result();
    const bytes = await resultXlsx(checked);
    const book = readWorkbook("result.xlsx", bytes);
    const rows = (name) => book.grid(name).rows.map(({ cells }) => cells);
    expect(book.names).toEqual(["Checks", "Values", "Basis"]);
    expect(rows("Checks")).toHaveLength(checked.checks.length + 1);
    expect(rows("Checks").find(([id, name]) => id === "=1+1" && name === "shell_thickness")[7]).toBe(10);
    expect(rows("Values")).toHaveLength(checked.values.length + checked.unresolved.length + 1);
    expect(rows("Basis")).toContainEqual(["verdict", expect.stringMatching(/^fail/)]);
    for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
  });
});
