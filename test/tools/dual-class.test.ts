// One ship under a polar rulebook and the Baltic one at once.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openRules } from "../../tools/frontends/library.ts";
import { cli, scratch } from "../support.ts";

const rules = openRules();

const PANEL = {
  framing_angle: 90,
  spacing: 0.4,
  span: 2,
  protected: true,
  grade: "EH36",
  material_class: "II",
  exposure: "weather",
};
const FRAME = { ...PANEL, fixed_ends: 2, end_brackets: false, end_condition: "continuous", web_frame_spacing: 2 };
const SHIP = {
  contract_date: "2026-06-01",
  polar_class: "PC7",
  baltic_class: "IA Super",
  displacement: 12000,
  engine_output: 9000,
  plates: [
    { id: "belt", area: "Mi", region: "midbody", ...PANEL, thickness: 13 },
    { id: "bilge", area: "Ml", region: "unstrengthened", ...PANEL, exposure: "submerged", thickness: 13 },
  ],
  frames: [{ id: "frame", area: "Mi", region: "midbody", ...FRAME, profile: "T 200x10+60x12", attached_plate: "belt" }],
};

/** Formulas 4.1 to 4.5 of the Finnish-Swedish regulations for the plate "belt", which come to 15.08 mm. */
function balticThickness() {
  const pressure = ((8 * (Math.sqrt(12000 * 9000) / 1000) + 214) / 1000) * 5.6;
  const factor = 1.3 - 4.2 / (0.35 / 0.4 + 1.8) ** 2;
  return 667 * 0.4 * Math.sqrt((factor * 0.75 * pressure) / 355) + 2;
}

const sizedWith = (ship, { members }) => {
  const changed = (member) => {
    const { profile, ...rest } = member;
    const fields = { ...rest, ...members.find(({ id }) => id === member.id).after.inputs };
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== null));
  };
  return { ...ship, plates: ship.plates.map(changed), frames: ship.frames.map(changed) };
};

describe("check", () => {
  test("gives the worse verdict, and names the rulebook of each row", async () => {
    const result = await rules.check(SHIP, { rules: "bv,fsicr", only: ["plating"] });
    expect(result.verdict).toBe("fail");
    expect(result.rulebooks.map(({ rulebook, verdict }) => [rulebook, verdict])).toEqual([
      ["bv", "pass"],
      ["fsicr", "fail"],
    ]);
    expect(result.checks.filter(({ status }) => status === "fail")).toMatchObject([
      { subject: "belt", rulebook: "fsicr", clause: "4.3.2", required: expect.closeTo(balticThickness(), 9) },
    ]);
  });

  test("lists a contradiction once", async () => {
    const plates = [{ ...SHIP.plates[0], yield_stress: 315 }];
    const { checks } = await rules.check({ ...SHIP, plates }, { rules: "bv,fsicr", only: ["plating"] });
    expect(checks.filter(({ fields }) => fields)).toHaveLength(1);
  });

  test("takes a topic that only one rulebook has, and refuses one that none has", async () => {
    expect((await rules.check(SHIP, { rules: "bv,fsicr", only: ["propellers"] })).rulebook).toBe("fsicr");
    await expect(rules.check(SHIP, { rules: "bv,fsicr", only: ["platng"] })).rejects.toThrow('Did you mean "plating"');
  });

  test("refuses a rulebook that is named twice, and a query refuses several", async () => {
    await expect(rules.check(SHIP, { rules: "bv,bv@2026-01-01" })).rejects.toThrow("names bv twice");
    await expect(rules.query("required_thickness", { rules: "bv,fsicr", ship: SHIP })).rejects.toThrow(
      "only check and size",
    );
  });
});

describe("size", () => {
  test("gives each member what the stricter rulebook asks, in either order", async () => {
    const both = await rules.size(SHIP, { rules: "bv,fsicr" });
    const [belt, bilge] = both.members;
    expect(belt.after.inputs.thickness).toBe(Math.ceil(2 * balticThickness()) / 2);
    expect([belt.governing, bilge.governing]).toMatchObject([
      { rulebook: "fsicr", clause: "4.3.2" },
      { rulebook: "bv", clause: "Sec 2, 6.1.1" },
    ]);
    const reversed = await rules.size(SHIP, { rules: "fsicr,bv" });
    expect(reversed.members.map(({ after }) => after)).toEqual(both.members.map(({ after }) => after));
    const { checks } = await rules.check(sizedWith(SHIP, both), { rules: "bv,fsicr", only: ["plating", "frames"] });
    expect(checks.filter(({ status }) => status === "fail")).toEqual([]);
  });

  test("chooses the lightest profile of a catalogue that passes under both", async () => {
    const catalogue = ["FB 200x13", "FB 240x17", "T 200x9+50x9", "T 220x9+60x12", "T 240x10+80x12", "T 300x12+90x15"];
    const passes = async (profile) => {
      const ship = {
        ...SHIP,
        plates: [{ ...SHIP.plates[0], thickness: Math.ceil(2 * balticThickness()) / 2 }],
        frames: [{ ...SHIP.frames[0], profile }],
      };
      const { checks } = await rules.check(ship, { rules: "bv,fsicr", only: ["frames"] });
      return !checks.some(({ status, subject }) => subject === "frame" && status === "fail");
    };
    const areaOf = (profile) => [...profile.matchAll(/(\d+)x(\d+)/g)].reduce((sum, [, a, b]) => sum + a * b, 0);
    const passing = [];
    for (const profile of catalogue) if (await passes(profile)) passing.push(areaOf(profile));
    const { members } = await rules.size(SHIP, {
      rules: "bv,fsicr",
      catalogue: catalogue.map((profile) => ({ profile })),
    });
    expect(areaOf(members.find(({ id }) => id === "frame").after.label)).toBe(Math.min(...passing));
    expect(passing.length).toBeLessThan(catalogue.length);
  });

  test("is undecided where one rulebook has nothing to size by", async () => {
    const { members, verdict } = await rules.size({ ...SHIP, rs_class: "Arc4" }, { rules: "bv,rs" });
    expect([verdict, members[0].status, members[0].reason]).toEqual([
      "incomplete",
      "undecided",
      expect.stringMatching(/^rs has no check/),
    ]);
  });
});

describe("the rules of a ship file", () => {
  test("stand in for the option, which wins", async () => {
    const only = ["plating"];
    expect((await rules.check({ ...SHIP, rules: "bv, fsicr" }, { only })).rulebook).toBe("bv,fsicr");
    expect((await rules.check({ ...SHIP, rules: ["bv", "fsicr"] }, { only, rules: "bv" })).rulebook).toBe("bv");
    expect((await rules.check({ ...SHIP, rules: "classnk@2021-01-01" }, { only })).edition.pinned).toBe("2021-01-01");
    await expect(rules.check(SHIP)).rejects.toThrow("No rulebook is named");
  });

  test("are refused at their line when they are misspelt", () => {
    const cwd = scratch({ "ship.yaml": "name: A\nrules: fsirc\n" });
    const { status, stderr } = cli(["check", "ship.yaml"], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^ship.yaml:2:8 .*Did you mean "fsicr"/)]);
  });
});

test("a repeated --rules keeps the last and warns, and a report has a part for each rulebook", () => {
  const ship = join(scratch({ "ship.json": JSON.stringify(SHIP) }), "ship.json");
  const last = cli(["check", ship, "--rules", "fsicr", "--rules", "bv", "--only", "plating"]);
  expect([last.status, last.stderr]).toEqual([0, expect.stringContaining("--rules fsicr,bv")]);
  const { status, stdout } = cli(["check", ship, "--rules", "bv,fsicr", "--only", "plating", "--format", "html"]);
  const anchors = [...stdout.matchAll(/ id="([^"]+)"/g)].map(([, anchor]) => anchor);
  expect([status, new Set(anchors).size]).toEqual([1, anchors.length]);
  expect(stdout).toMatch(/Bureau Veritas.*Finnish-Swedish/s);
});
