import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IceRulesError } from "../../engine/common/problems.ts";
import { parseShip } from "../../engine/interpreter/2-validate/ship/parse.ts";
import { readShip, readShipData, type Ship } from "../../engine/interpreter/2-validate/ship/read.ts";
import { data, example, shipOf } from "../support.ts";

function read(text) {
  const { raw, locate } = parseShip("ship.yaml", text);
  return readShip(data.vocabulary, raw, locate);
}

const member = (list, fields) => shipOf({ [list]: [{ id: "M", ...fields }] }).lists[list][0].inputs;

describe("refusals name the place, the cause and the mend", () => {
  test.each([
    ["displacment: 9000", 'ship.yaml:1:1 unknown field "displacment". Did you mean "displacement"?'],
    ["polar_class: PC8", 'ship.yaml:1:14 polar_class cannot be "PC8". Use one of: PC1, PC2'],
    ["contract_date: 2021-02-30", 'ship.yaml:1:16 contract_date "2021-02-30" is not a day of the calendar'],
    ["contract_date: 30 February 2021", "is not a day of the calendar"],
    ["contract_date: 03/04/2021", "is ambiguous: it could be 2021-04-03 or 2021-03-04"],
    ["contract_date: 25.03.26", "full year"],
    ["contract_date: 46082", "full year"],
    ["displacement: 1,250", 'ship.yaml:1:15 displacement "1,250" is ambiguous: it could be 1250 or 1.25'],
    ["plates:\n  - { id: P1, thickness: -20 }", "ship.yaml:2:26 plate P1: thickness -20 mm is not plausible"],
    ["plates:\n  - { id: P3, spacing: 400 }", 'plate P3: spacing 400 m is not plausible. Did you mean "400 mm"?'],
    ["Plates:\n  - { ID: P3, Spacing: 400 }", "ship.yaml:2:24 plate P3: spacing 400 m"],
    ["plates:\n  - { id: P1, thickness: 22,5 }", "a comma has split a number"],
    [
      "plates: [{ id: A }]\nframes: [{ id: A }]",
      "ship.yaml:2:16 frame A: this id is already used by entry 1 of plates",
    ],
    ["length: 120\nLength: 130", 'ship.yaml:2:9 "Length" and "length" are one field'],
    ["length: 120 kg", 'length cannot be in "kg"'],
    ["Length [kg]: 120", 'length cannot be in "kg"'],
    ["engine_output: 9 mW", 'cannot be in "mW"'],
    ["length: .nan", "is not a number"],
    ["length: 10²", 'length cannot be in "²"'],
    ["length: 12 5", "is not a number"],
    ["bulb: -1", "Write yes or no"],
    ["thickness: 20", "It belongs to each of the"],
    ["plates:\n  - { id: P1,\n\tspan: 2 }", "cannot be indented with tabs"],
    ["", "This holds none"],
  ])("%j", (text, message) => expect(() => read(text)).toThrow(message));
});

describe("values as people write them", () => {
  test.each([
    ["displacement", "13.7 kt", 13700],
    ["service_speed", "13.7 kt", 13.7],
    ["displacement", "13 687", 13687],
    ["displacement", "13\u202f687,5 t", 13687.5],
    ["displacement", "13,687.5", 13687.5],
    ["displacement", "13.687,5", 13687.5],
    ["displacement", "13’687", 13687],
    ["displacement", "1,000,000", 1e6],
    ["draught", "7,65", 7.65],
    ["draught", "0,765", 0.765],
    ["draught", "7.650", 7.65],
    ["draught", "７．６５", 7.65],
    ["draught", "7650mm", 7.65],
    ["fp_offset", "\u22120.5", -0.5],
    ["engine_output", "9 MW", 9000],
    ["stem_angle", "24º", 24],
    ["polar_class", "pc 5", "PC5"],
    ["polar_class", "PC-5", "PC5"],
    ["bulb", "Yes", true],
    ["bulb", "FALSCH", false],
    ["bulb", 0, false],
    ["contract_date", "1 March 2026", "2026-03-01"],
    ["contract_date", "March 1st, 2026", "2026-03-01"],
    ["contract_date", "01-Mar-2026", "2026-03-01"],
    ["contract_date", "25.03.2026", "2026-03-25"],
    ["contract_date", "3/25/2026", "2026-03-25"],
    ["contract_date", "03/03/2026", "2026-03-03"],
    ["contract_date", "2026/3/1", "2026-03-01"],
    ["contract_date", "2026-03-01T00:00:00", "2026-03-01"],
  ])("%s: %j", (name, written, value) => expect(shipOf({ [name]: written }).inputs[name]).toBe(value));

  test("a member's number takes a unit, even one that starts with a digit", () => {
    expect(member("plates", { spacing: "400 mm" })).toEqual({ spacing: 0.4 });
    expect(member("sections", { shear_flow: "0.00005 1/mm" })).toEqual({ shear_flow: 0.00005 });
  });

  test("names may have any case, spaces and a unit", () => {
    const ship = read("Polar Class:\u00a0PC5\rDraught [mm]: 7650\rPLATES:\r  - { ID: 3.10, Frame spacing (mm): 400 }");
    expect(ship.inputs).toEqual({ polar_class: "PC5", draught: 7.65 });
    expect(ship.lists.plates).toEqual([{ id: "3.10", inputs: { spacing: 0.4 } }]);
  });

  test("ids stay text", () => {
    const ship = read("plates: [{ id: __proto__ }, { id: 3.10 }, { id: 3.1 }, { id: 007 }, { id: true }]");
    expect(ship.lists.plates.map(({ id }) => id)).toEqual(["__proto__", "3.10", "3.1", "007", "true"]);
  });
});

describe("profiles", () => {
  const tee = { profile: "tee", web_height: 400, web_thickness: 15, flange_width: 120, flange_thickness: 20 };

  test.each([
    ["FB 300x25", { profile: "flat", web_height: 300, web_thickness: 25 }],
    ["fb300 X 12,5 mm", { profile: "flat", web_height: 300, web_thickness: 12.5 }],
    ["300*25 FB", { profile: "flat", web_height: 300, web_thickness: 25 }],
    ["T 400x15+120x20", tee],
    ["T400 × 15 / 120 × 20", tee],
    ["L 400x15+120x20", { ...tee, profile: "angle" }],
  ])("%s", (profile, inputs) => expect(member("frames", { profile })).toEqual(inputs));

  test.each([
    [{ profile: "HP 200" }, 'does not give the sizes as "overall_depth x web_thickness"'],
    [{ profile: "T 400x15" }, "does not give the sizes"],
    [{ profile: "300x25" }, "is in no known form"],
    [{ profile: "FB 25x300" }, "web_thickness 300 mm is not plausible"],
    [{ profile: "FB 300x25", web_height: 320 }, "has web_height 300, but web_height is given as 320"],
    [{ profile: "FB 300x25", flange_width: 100 }, "has no flange_width"],
  ])("refuses %j", (fields, message) => expect(() => member("frames", fields)).toThrow(message));

  test("a dimension may repeat what the shorthand says", () => {
    expect(member("frames", { profile: "T 400x15+120x20", web_height: "0.4 m" })).toEqual(tee);
  });

  test("the plain data has the shorthand written out, and the original is left alone", () => {
    const raw = { Frames: [{ id: "F", Profile: "FB 300x25" }] };
    expect(readShipData(data.vocabulary, raw).raw).toEqual({
      frames: [{ id: "F", profile: "flat", web_height: 300, web_thickness: 25 }],
    });
    expect(raw.Frames[0].Profile).toBe("FB 300x25");
  });
});

test("any value in any field gives finite numbers or a refusal", () => {
  const whole = example("research-ship.yaml");
  const frame = whole.frames[0];
  const names = [...Object.keys(whole), "format", "early_adoption", "__proto__"];
  const value = fc.oneof(
    fc.jsonValue(),
    fc.double(),
    fc.stringMatching(/^(FB|T|HP)?[-\d., x+e]{1,12}(mm|kt)?$/),
    fc.constant({ toString: 1 }),
    fc.constant([{ toString: 1 }]),
  );
  const change = fc.oneof(
    fc.tuple(fc.constantFrom(...names), value).map(([name, raw]) => ({ [name]: raw })),
    fc
      .tuple(fc.constantFrom(...Object.keys(frame)), value)
      .map(([name, raw]) => ({ frames: [{ ...frame, [name]: raw }] })),
  );
  fc.assert(
    fc.property(change, (raw) => {
      let ship: Ship;
      try {
        ship = shipOf(raw);
      } catch (error) {
        expect(error).toBeInstanceOf(IceRulesError);
        return;
      }
      const values = Object.values({ ...ship.inputs, ...ship.lists.frames?.[0]?.inputs });
      expect(values.filter((each) => typeof each === "number" && !Number.isFinite(each))).toEqual([]);
    }),
    { seed: 6, numRuns: 3000 },
  );
});
