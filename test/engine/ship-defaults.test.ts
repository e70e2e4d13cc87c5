// A ship file's `defaults`, and how a grade and a yield stress follow each other.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { applySizes, size } from "../../tools/design/index.ts";
import { ask, checkShip, data, readShipFile, scratch, shipOf, valueIn } from "../support.ts";

const SHIP = { contract_date: "2026-03-01", polar_class: "PC6", icebreaker: false, displacement: 12000 };
const COMMON = { area: "Mi", framing_angle: 90, spacing: 0.4, span: 2, protected: true, grade: "DH36" };
const inputsOf = (defaults, member, list = "plates") =>
  shipOf({ defaults: { [list]: defaults }, [list]: [{ id: "M", ...member }] }).lists[list][0].inputs;

describe("defaults", () => {
  test("give the result of the same ship written out", async () => {
    const own = [
      { id: "A", thickness: 13 },
      { id: "B", thickness: 13, spacing: 0.5 },
    ];
    const short = await checkShip({ ...SHIP, defaults: { "plates, frames": COMMON }, plates: own }, "bv");
    const long = await checkShip({ ...SHIP, plates: own.map((plate) => ({ ...COMMON, ...plate })) }, "bv");
    expect(short).toEqual(long);
    expect(valueIn(short, "required_thickness", "B")).toBeGreaterThan(valueIn(short, "required_thickness", "A"));
  });

  test("may be spelt as a member's fields may", () => {
    expect(inputsOf({ "Spacing [mm]": 350, Protected: "yes" }, {})).toEqual({ spacing: 0.35, protected: true });
  });

  test("give way whole to a member's own steel or profile", () => {
    expect(inputsOf({ grade: "DH36" }, { yield_stress: 315 })).toEqual({
      grade: "DH",
      full_grade: "DH32",
      yield_stress: 315,
    });
    expect(inputsOf({ yield_stress: 355 }, { grade: "A" })).toEqual({ grade: "A", full_grade: "A" });
    expect(inputsOf({ profile: "L 200x90x9/14" }, { profile: "FB 200x15" }, "frames")).toEqual({
      profile: "flat",
      web_height: 200,
      web_thickness: 15,
    });
  });

  test("reach the rows of a sheet, and a fault in them is reported at their own line", async () => {
    const open = (spacing) => {
      const files = {
        "s.yaml": `defaults:\n  plates:\n    spacing: ${spacing}\nplates: p.csv\n`,
        "p.csv": "id,spacing\nA,\nB,0.6\n",
      };
      return readShipFile(data.vocabulary, join(scratch(files), "s.yaml"));
    };
    const ship = await open("350 mm");
    expect(ship.lists.plates.map(({ inputs }) => inputs.spacing)).toEqual([0.35, 0.6]);
    expect(ship.locate(["plates", 0, "spacing"])).toMatchObject({ line: 3 });
    await expect(open("400")).rejects.toThrow(/s\.yaml:3:14 spacing 400 m is not plausible/);
  });

  test.each([
    [{ plate: { spacing: 0.4 } }, 'Did you mean "plates"'],
    [{ spacing: 0.4 }, "is no list"],
    [{ plates: 0.4 }, "Give each list its own fields"],
    [{ plates: { spaceing: 0.4 } }, 'Did you mean "spacing"'],
    [["plates"], "Give each list its own fields"],
  ])("refuse %j", (defaults, mend) => {
    expect(() => shipOf({ defaults })).toThrow(mend);
  });

  test("leave nothing of their profile in a sized member", async () => {
    const frames = { ...COMMON, profile: "L 200x90x9/14", plate_thickness: 16, fixed_ends: 2, end_brackets: false };
    const raw = { ...SHIP, defaults: { frames }, frames: [{ id: "F", span: 3 }] };
    const { members } = await size(data, shipOf(raw), { rules: "bv", catalogue: [{ profile: "T 400x14+90x14" }] });
    expect(shipOf(applySizes(data.vocabulary, raw, members)).lists.frames[0].inputs).toEqual({
      ...inputsOf({ ...frames, profile: "T 400x14+90x14" }, { span: 3 }, "frames"),
    });
  });
});

describe("a new yield stress", () => {
  test.each([
    ["DH36", 315, "DH32"],
    ["EH40", 235, "E"],
    ["A", 355, "AH36"],
    ["B", 390, "AH40"],
    ["DH", 315, "DH32"],
  ])("turns %s at %d into %s", (grade, yield_stress, expected) => {
    expect(inputsOf({ grade }, { yield_stress }).full_grade).toBe(expected);
  });

  test("that no grade has keeps the toughness alone", () => {
    expect(inputsOf({ grade: "DH36" }, { yield_stress: 460 })).toEqual({ grade: "DH", yield_stress: 460 });
  });

  test("is the one that the input checks take each grade to have", async () => {
    for (const [stress, grades] of Object.entries(data.vocabulary.kinds.get("plate").inputs.get("grade").variants_by))
      for (const grade of grades) {
        const given = { ...SHIP, ...COMMON, grade, yield_stress: Number(stress) };
        expect((await ask("required_thickness", "bv", given)).checks, grade).toEqual([]);
      }
  });
});
