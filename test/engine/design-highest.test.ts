import { expect, test } from "vitest";
import { applySizes } from "../../tools/design/apply.ts";
import { highest } from "../../tools/design/highest.ts";
import { size } from "../../tools/design/size.ts";
import { checkShip, data, example, shipOf } from "../support.ts";

const climb = (raw, rules, options = {}) => highest(data, shipOf(raw), { rules, ...options });
const STRUCTURE = { only: ["plating", "frames"] };

test("it finds the class that a ship was built to, and what blocks the next", async () => {
  const raw = { ...example("research-ship.yaml"), primary_members: [] };
  const result = await climb(raw, "bv");
  expect(result).toMatchObject({
    verdict: "pass",
    ladder: "polar_class",
    declared: "PC5",
    highest: "PC5",
    possible: null,
    next: "PC4",
  });
  const atNext = await checkShip({ ...raw, polar_class: "PC4" }, "bv");
  expect(result.blocking).toEqual(atNext.checks.filter(({ status }) => status === "fail"));
});

test.each(["bv", "classnk"])(
  "under %s, members sized for PC3 meet PC3, whatever class is declared",
  async (rules) => {
    const raw = { ...example("research-ship.yaml"), primary_members: [], polar_class: "PC3" };
    const built = applySizes(data.vocabulary, raw, (await size(data, shipOf(raw), { rules })).members);
    for (const polar_class of ["PC1", null])
      expect(await climb({ ...built, polar_class }, rules, STRUCTURE)).toMatchObject({ highest: "PC3", next: "PC2" });
    // Under ClassNK, the corrosion additions of PC7 stand in for a table that may give more for a higher class.
    const above = rules === "bv" ? { highest: "PC3" } : { highest: "PC7", possible: "PC3" };
    expect(await climb({ ...built, polar_class: "PC7" }, rules, STRUCTURE)).toMatchObject({ ...above, next: "PC2" });
  },
  60_000,
);

test("a category and a machinery class that go with the declared class do not hide the answer", async () => {
  const raw = {
    ...example("research-ship.yaml"),
    polar_class: "PC7",
    polar_category: "B",
    primary_members: [],
    machinery_polar_class: "PC7",
  };
  const result = await climb(raw, "bv");
  // The bearings were calculated for PC7, so nothing shows that they meet PC5.
  expect(result).toMatchObject({ highest: "PC7", possible: "PC5" });
  expect(result.undecided.flatMap(({ missing }) => missing)).toContain("thrust_bearing_safety_factor");
  expect(result.notes[0]).toMatch(/polar_category, machinery_polar_class/);
});

test("a class with undecided checks is possible, never met", async () => {
  const raw = { ...example("research-ship.yaml"), sections: null };
  const result = await climb(raw, "bv");
  expect(result).toMatchObject({ verdict: "incomplete", possible: "PC5", next: "PC4" });
  expect(result.highest).not.toBe("PC5");
  expect(result.undecided.flatMap(({ missing }) => missing)).toContain("sections");
  expect(await climb(raw, "bv", STRUCTURE)).toMatchObject({ verdict: "pass", highest: "PC5" });
});

test("when every class fails, it shows what blocks the lowest", async () => {
  const raw = example("research-ship.yaml");
  raw.plates[0].thickness = 6;
  const result = await climb(raw, "bv");
  expect(result).toMatchObject({ verdict: "fail", highest: null, possible: null, next: "PC7" });
  expect(result.blocking.map(({ subject }) => subject)).toContain(raw.plates[0].id);
});

test("what was accepted for a lower class does not carry up", async () => {
  const raw = {
    contract_date: "2024-01-01",
    baltic_class: "IB",
    plates: [{ id: "P" }],
    ice_class_scantlings_verified: true,
  };
  const own = await checkShip(raw, "classnk");
  const { topic } = own.checks.find(({ name }) => name === "ice_class_scantlings");
  const { classes, ladder, warnings } = await climb(raw, "classnk", { only: [topic] });
  const [above, declared] = ["IA", "IB"].map((name) => classes.find((rung) => rung.class === name));
  expect(ladder).toBe("baltic_class");
  expect(above.passed).toBe(declared.passed - 1);
  expect(above.verdict).toBe("incomplete");
  expect(warnings.join()).toMatch(/set aside above it: ice_class_scantlings_verified/);
});

test("the ladder is one that the rulebook reads", async () => {
  const raw = { ...example("baltic-ship.yaml"), polar_class: "PC7" };
  expect(await climb(raw, "fsicr")).toMatchObject({ ladder: "baltic_class", highest: "IA", next: "IA Super" });
  await expect(climb(raw, "fsicr", { ladder: "polar_class" })).rejects.toThrow(
    /no ladder "polar_class".* Use: baltic_class/,
  );
});
