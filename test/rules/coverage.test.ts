import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { highest } from "../../tools/design/highest.ts";
import { size } from "../../tools/design/size.ts";
import { checkDocument } from "../../tools/documents/text/check.ts";
import { coverageTable } from "../../tools/documents/text/coverage.ts";
import { writeText } from "../../tools/documents/writers/text.ts";
import { readRuleFiles } from "../../tools/files/disk/rules.ts";
import { checkIn, checkShip, cli, data, example, scratch, shipOf, shortExample, valueIn } from "../support.ts";

const research = example("research-ship.yaml");
const baltic = example("baltic-ship.yaml");
const WHOLE = { wholeShip: true };

const keeping = (ship, keep) => ({ ...ship, plates: ship.plates.filter(keep), frames: ship.frames.filter(keep) });
const outside = (...areas) => keeping(research, ({ area }) => !areas.includes(area));
const withPlate = (ship, id, fields) => ({
  ...ship,
  plates: ship.plates.map((plate) => (plate.id === id ? { ...plate, ...fields } : plate)),
});
const gapsOf = ({ coverage }) => coverage.gaps.map(({ area, part = "declaration" }) => `${area} ${part}`);
const firstLine = (result) => writeText(checkDocument(result), 500).split("\n")[0];

test.each([
  ["research-ship.yaml", "bv"],
  ["research-ship.yaml", "classnk"],
  ["icebreaker.yaml", "bv"],
  ["icebreaker.yaml", "classnk"],
  ["pc6-bulb.yaml", "bv"],
  ["baltic-ship.yaml", "fsicr"],
])("%s passes as a whole ship under %s", async (name, rules) => {
  const result = await checkShip(shortExample(name), rules, WHOLE);
  expect(result).toMatchObject({ verdict: "pass", coverage: { complete: true, gaps: [] } });
  expect(firstLine(result)).not.toMatch(/listed members/);
});

describe.each(["bv", "classnk"])("under %s", (rules) => {
  test("a partial list passes for the listed members only, and not as a whole ship", async () => {
    const result = await checkShip(outside("Ml"), rules);
    expect(gapsOf(result)).toEqual(["Ml plate", "Ml frame"]);
    expect(firstLine(result)).toMatch(/^PASS: \d+ checks pass, for the listed members only/);
    expect(coverageTable(result.coverage)).toContainEqual(["Midbody lower (Ml)", "NONE", "", "NONE", "", "", ""]);
    expect((await checkShip(outside("Ml"), rules, WHOLE)).verdict).toBe("incomplete");
  });

  test("the class decides which areas are wanted", async () => {
    expect(gapsOf(await checkShip({ ...research, polar_class: "PC3" }, rules))).toEqual(["Mb plate", "Mb frame"]);
    expect(gapsOf(await checkShip({ ...outside("Sb"), polar_class: "PC6" }, rules))).toEqual([]);
  });

  test("an icebelt needs a strake that is exposed", async () => {
    const result = await checkShip(withPlate(research, "stern-icebelt-plate", { exposure: "submerged" }), rules);
    expect(gapsOf(result)).toEqual(["Si exposed strake"]);
  });

  test("a section lies where the moment peaks, from 0.5 to 0.7 of the length", async () => {
    const at = async (share) =>
      gapsOf(
        await checkShip({ ...research, sections: [{ ...research.sections[1], x_from_aft: share * 121.8 }] }, rules),
      );
    for (const share of [0, 0.4, 0.8]) expect(await at(share)).toEqual(["girder section"]);
    for (const share of [0.5, 0.7]) expect(await at(share)).toEqual([]);
  });

  test("a narrowed check wants only what its topics concern", async () => {
    expect(gapsOf(await checkShip(outside("Ml"), rules, { only: ["plating"] }))).toEqual(["Ml plate"]);
    expect((await checkShip(outside("Ml"), rules, { only: ["girder"], ...WHOLE })).verdict).toBe("pass");
  });

  test.each([[[]], [["plating"]], [["frames"]], [["materials"]]])(
    "unstrengthened members alone are no pass: %j",
    async (only) => {
      const bottom = keeping(research, ({ area }) => area === "Sb");
      const moved = (members) => members.map((member) => ({ ...member, area: "Mb" }));
      const ship = {
        ...bottom,
        plates: moved(bottom.plates),
        frames: moved(bottom.frames),
        primary_members: [],
        rudder_steering: false,
      };
      const result = await checkShip(ship, rules, { only });
      expect(result).toMatchObject({ verdict: "incomplete", reason: "no strengthened member was checked" });
    },
  );

  test("an area that the ship does not have is no gap, and the declaration is an assumption", async () => {
    const result = await checkShip({ ...outside("Sb"), absent_areas: ["Sb"] }, rules, WHOLE);
    expect(result.verdict).toBe("pass");
    expect(result.assumptions).toContain("The ship file declares that there is no such area as: Sb.");
  });

  test.each([
    ["a member lies there", research, "Sb"],
    ["every ship has it", outside("B"), "B"],
    ["the boundaries leave room for it", outside("BIi"), "BIi"],
    ["the hull reaches below the icebelt", outside("Ml"), "Ml"],
    ["the boundaries are not given", { ...outside("Mi"), bow_intermediate_boundary: undefined }, "Mi"],
  ])("a declaration buys no pass when %s", async (_, ship, area) => {
    const result = await checkShip({ ...ship, absent_areas: [area] }, rules);
    expect(result.verdict).toBe("incomplete");
    expect(gapsOf(result)).toContain(`${area} declaration`);
  });
});

test("the stern of a ship that runs astern does not stand for its bow", async () => {
  const result = await checkShip({ ...outside("B"), icebreaking_astern: true }, "bv");
  expect(gapsOf(result)).toEqual(expect.arrayContaining(["B plate", "B frame"]));
});

describe("a Baltic ship", () => {
  test("needs a forefoot as IA Super, and an upper bow belt from 18 kn", async () => {
    expect(gapsOf(await checkShip({ ...baltic, baltic_class: "IA Super" }, "fsicr"))).toEqual(["forefoot plate"]);
    expect(gapsOf(await checkShip({ ...baltic, service_speed: 18 }, "fsicr"))).toEqual(["upper bow plate"]);
  });

  test("may declare a cast stem, but not that it has no midbody", async () => {
    const declared = (region) =>
      checkShip({ ...keeping(baltic, (each) => each.region !== region), absent_areas: [region] }, "fsicr", WHOLE);
    expect([(await declared("stem")).verdict, (await declared("midbody")).verdict]).toEqual(["pass", "incomplete"]);
  });

  test("is not passed by ClassNK's Chapter 8, whose hull clauses are not held", async () => {
    const ship = { contract_date: "2022-01-01", baltic_class: "IA Super", obligations: { ice_knife: "met" } };
    for (const only of [[], ["steering"]])
      expect(await checkShip(ship, "classnk", { only })).toMatchObject({
        verdict: "incomplete",
        reason: "only declared items pass",
      });
    expect(gapsOf(await checkShip(ship, "classnk"))).toContain("midbody plate");
  });
});

test("a second class adds its areas only under a rulebook that reads it", async () => {
  const both = { ...research, baltic_class: "IA" };
  expect(gapsOf(await checkShip(both, "bv"))).toEqual([]);
  expect(gapsOf(await checkShip(both, "classnk"))).toContain("midbody plate");
});

test("no RS result is complete", async () => {
  expect(gapsOf(await checkShip(example("rs-arc5.yaml"), "rs"))).toEqual(["ice regions plate", "ice regions frame"]);
});

describe("nothing drops out unseen", () => {
  const assumed = async (ship, rules) => (await checkShip(ship, rules)).assumptions.join("\n");

  test("a check that lacks an optional input", async () => {
    const line = /because bow_boundary is not given: .*Sec 2, 1\.1\.3/;
    expect(await assumed({ ...research, bow_boundary: undefined }, "bv")).toMatch(line);
    expect(await assumed(research, "bv")).not.toMatch(line);
  });

  test("but not a check that would not bind with it either", async () => {
    expect(await assumed({ ...research, stern_boundary: undefined }, "bv")).not.toMatch(/Sec 2, 1\.1\.6/);
  });

  test("a list whose checks are all optional", async () => {
    expect(await assumed({ ...research, equipment: undefined }, "bv")).toMatch(/lists none: .*equipment/);
  });

  test("an input that only another rulebook reads", async () => {
    const line = /read by no clause.*critical_plate_stress/;
    expect(await assumed(research, "bv")).toMatch(line);
    expect(await assumed(research, "classnk")).not.toMatch(line);
  });
});

describe("highest and size", () => {
  const climb = (ship, options = {}) => highest(data, shipOf(ship), { rules: "bv", ...options });

  test("a gap keeps a whole ship from its class", async () => {
    expect(await climb(outside("Ml"))).toMatchObject({ highest: "PC5", coverage: { complete: false } });
    expect(await climb(outside("Ml"), WHOLE)).toMatchObject({ verdict: "incomplete", highest: null, possible: "PC5" });
  });

  test("machinery of a lower class holds the ship to that class", async () => {
    const result = await climb({ ...research, machinery_polar_class: "PC7", polar_category: "B" });
    expect(result).toMatchObject({ highest: "PC7", next: "PC6", blocking: [{ name: "machinery_polar_class" }] });
  });

  test("sizing says what it covers", async () => {
    const sized = await size(data, shipOf(keeping(baltic, ({ region }) => region === "stern")), { rules: "fsicr" });
    expect(gapsOf(sized)).toContain("bow frame");
  });
});

test("the command line exits 0 for a partial list, and 3 with --whole-ship", () => {
  const file = `${scratch({ "ship.json": JSON.stringify(outside("Ml")) })}/ship.json`;
  const status = (...more) => cli(["check", file, "--rules", "bv", ...more]).status;
  expect([status(), status("--whole-ship")]).toEqual([0, 3]);
});

describe("NR527", () => {
  test("grants the narrow strake's grade to several plates only if they lie in that strake", async () => {
    const claim = { thickness: 28, grade: "DH36", waterline_strake_width: 1.8 };
    const grade = async (height) => {
      const first = withPlate(research, "bow-icebelt-plate", { ...claim, height_above_base: 6.5 });
      const ship = withPlate(first, "shoulder-icebelt-plate", { ...claim, height_above_base: height });
      return checkIn(await checkShip(ship, "bv"), "steel_grade", "shoulder-icebelt-plate").status;
    };
    expect([await grade(7), await grade(8.5), await grade(undefined)]).toEqual(["pass", "fail", "missing-input"]);
  });

  test("sizes the rudder by the stern's plates, not by the midbody of a ship that runs astern", async () => {
    const stern_stations = research.stations.map(({ id, x_from_stem, ...angles }) => ({
      id: `aft-${id}`,
      x_from_aft: x_from_stem,
      ...angles,
    }));
    const astern = { ...keeping(research, ({ area }) => area !== "Sb"), icebreaking_astern: true, stern_stations };
    const result = await checkShip(withPlate(astern, "mid-bilge-plate", { spacing: 0.85, x_from_aft: 55 }), "bv");
    const thickness = (id) => valueIn(result, "required_thickness", id);
    const stern = Math.max(thickness("stern-icebelt-plate"), thickness("stern-lower-plate"));
    expect(thickness("mid-bilge-plate")).toBeGreaterThan(stern);
    expect(valueIn(result, "required_rudder_thickness")).toBe(stern);
  });

  test("opens a draft that amends a case of 6.1.1's former value", async () => {
    const old = "required_net_thickness + shell_addition";
    const changes = [
      {
        amend: "shell-thickness",
        at: "values/required_thickness/cases/2/formula",
        old,
        new: `${old} + 1`,
        reason: "r",
      },
    ];
    const draft = JSON.stringify({ format: 1, id: "X", title: "X", changes });
    const drafted = loadRules({ ...readRuleFiles().files, "editions/bv/x.yaml": draft });
    const [before, after] = [
      await checkShip(research, "bv"),
      await check(drafted, shipOf(research), { rules: "bv+X" }),
    ];
    // The cases are now one formula, and are never brought back to make the draft fit.
    expect(valueIn(before, "required_thickness", "mid-icebelt-plate")).toBeGreaterThan(0);
    expect(valueIn(after, "required_thickness", "mid-icebelt-plate")).toBeUndefined();
    expect(checkIn(after, "shell_thickness", "mid-icebelt-plate").status).toBe("not-held");
  });
});

test("among many alike members, a check that drops out names just those that lack its input", async () => {
  const plates = Array.from({ length: 150 }, (_, n) => ({
    ...research.plates.find(({ id }) => id === "mid-icebelt-plate"),
    id: `P${n}`,
    x_from_aft: n < 148 ? 60 : undefined,
  }));
  const { remarks } = await checkShip({ ...research, plates, frames: [], primary_members: [] }, "bv");
  const dropped = remarks.filter(({ text }) => /because x_from_aft is not given: Named area/.test(text));
  expect(dropped.flatMap(({ subjects }) => subjects)).toEqual(["P148", "P149"]);
});
