import { describe, expect, test } from "vitest";
import { diff } from "../../tools/comparison/diff.ts";
import { data, example, shipOf } from "../support.ts";

const [BEFORE, AFTER, LATEST] = ["classnk@2017-06-30", "classnk@2017-07-01", "classnk@2021-07-01"];
const icebreaker = (changes = {}) => shipOf({ ...example("icebreaker.yaml"), ...changes });
const rowIn = ({ impact }, name, subject = "ship") =>
  impact.find((row) => row.name === name && row.subject === subject);

describe("ClassNK's amendment of 2017", () => {
  test("thickens an icebreaker's stern plating, through the new area factors and nothing else", async () => {
    const report = await diff(data, BEFORE, AFTER, { ships: [icebreaker()] });
    const causes = ["Annex 1, 3.3.5", "Annex 1, Table 3.3.5-2"];
    // Tables 3.3.5-1 and 3.3.5-2 for the stern icebelt of PC4. The net thickness goes with the factor's root.
    expect(rowIn(report, "area_factor", "stern-icebelt-plate")).toMatchObject({ before: 0.6, after: 0.8, causes });
    const net = rowIn(report, "required_net_thickness", "stern-icebelt-plate");
    expect(net.after / net.before).toBeCloseTo(Math.sqrt(0.8 / 0.6), 9);
    const gross = rowIn(report, "required_thickness", "stern-icebelt-plate");
    expect(gross.after - gross.before).toBeCloseTo(net.after - net.before, 9);
    expect(gross).toMatchObject({ causes, cause_ids: ["area-factors", "icebreaker_area_factors"] });
    expect(rowIn(report, "required_thickness", "bow-icebelt-plate")).toBeUndefined();
    expect(rowIn(report, "nonbow_force")).toBeUndefined();
    const sizes = report.impact.flatMap(({ percent }) =>
      percent === undefined ? [] : [+Math.abs(percent).toFixed(6)],
    );
    expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
  });

  test("shows a clause that is renumbered and amended once, with both facts", async () => {
    const { changes } = await diff(data, BEFORE, AFTER);
    expect(changes.filter(({ id }) => id === "area-factors")).toMatchObject([
      { kind: "renumbered", old_clause: "Annex 1, 3.4.5", also_amended: true, can_move_number: true },
    ]);
    expect(changes.find(({ id }) => id === "plating")).toMatchObject({ can_move_number: false, parts: [] });
    expect(changes.find(({ id }) => id === "icebreaker_area_factors").reasons).toMatchObject([
      { amendment: "2017-1", effective: "2017-07-01", inferred: true },
    ]);
  });

  test("reads backwards as its opposite", async () => {
    const [forwards, backwards] = [await diff(data, BEFORE, LATEST), await diff(data, LATEST, BEFORE)];
    const opposite = { added: "deleted", deleted: "added" };
    const kinds = ({ changes }, turn = {}) =>
      Object.fromEntries(changes.map(({ id, kind }) => [id, turn[kind] ?? kind]));
    expect(kinds(backwards, opposite)).toEqual(kinds(forwards));
    expect(backwards.changes.flatMap(({ reasons }) => reasons).every(({ undone }) => undone)).toBe(true);
  });
});

test("the report on RS circular 314-47-1249c is the list of its Appendix 1", async () => {
  const listed =
    `Table 1.1.4.3, -3.10.1.1.4, 3.10.1.2.1, 3.10.1.2.2, Table 3.10.1.2.2, 3.10.1.2.3, 3.10.1.3.2, 3.10.2.6.1,
    3.10.2.6.2, 3.10.3.1, 3.10.3.2.1, 3.10.3.3.1, 3.10.3.4.1, 3.10.3.4.2, +3.10.3.8, 3.10.4.1, 3.10.4.10.1, -3.10.4.10.2,
    3.10.4.11.3, -3.10.4.11.4, -3.10.4.11.5, 3.10.4.11.6>3.10.4.11.4, -3.10.4.11.7, -3.10.4.11.8, -3.10.4.11.9`.split(
      /,\s+/,
    );
  const { changes } = await diff(data, "rs@2019-07-23", "rs@2019-07-24");
  // The tables of the new 3.10.3.8 are part of its item.
  const [tables, others] = [true, false].map((wanted) => changes.filter(({ type }) => (type === "table") === wanted));
  const written = ({ kind, clause, old_clause }) =>
    ({ added: "+", deleted: "-", amended: "", renumbered: `${old_clause}>` })[kind] + clause;
  const items = ({ reasons }) => [...new Set(reasons.map(({ item }) => item))].join();
  expect(listed).toHaveLength(25);
  expect(others.map((change) => [items(change), written(change)])).toEqual(listed.map((each, i) => [`${i + 1}`, each]));
  expect(tables.map((change) => [items(change), change.kind])).toEqual(Array(4).fill(["15", "added"]));
  expect(changes[0]).toMatchObject({ can_move_number: false, not_held: true });
});

test("the loads of RS 3.10.3.8 owe nothing to the shape factor of 3.10.3.2.1", async () => {
  const { impact } = await diff(data, "rs@2019-07-23", "rs@2019-07-24", { ships: [shipOf(example("rs-arc5.yaml"))] });
  const causes = (name) => impact.find((row) => row.name === name).causes;
  expect(causes("bow_patch_height")).toEqual(["3.10.3.1", "3.10.3.8", "Table 3.10.3.8.1-1"]);
  const blamed = impact.filter((row) => row.causes.includes("3.10.3.2.1"));
  expect(new Set(blamed.map(({ name }) => name))).toEqual(new Set(["shape_factor_v"]));
});

test.each([
  [BEFORE, LATEST],
  [LATEST, BEFORE],
  ["rs@2019-07-23", "rs@2019-07-24"],
  ["rs@2019-07-24", "rs@2019-07-23"],
])("from %s to %s, every effect on the example ships has a cause that can have one", async (a, b) => {
  const files = ["icebreaker", "pc6-bulb", "research-ship", "baltic-ship", "rs-arc5"];
  const { changes, impact } = await diff(data, a, b, { ships: files.map((name) => shipOf(example(`${name}.yaml`))) });
  expect(impact.length).toBeGreaterThan(10);
  expect(impact.filter(({ causes }) => causes.length === 0)).toEqual([]);
  const idle = changes.filter(({ can_move_number }) => !can_move_number).map(({ id }) => id);
  const numeric = impact.filter(({ kind }) => kind !== "check");
  expect(numeric.filter(({ cause_ids }) => cause_ids.some((id) => idle.includes(id)))).toEqual([]);
});

describe("a fleet", () => {
  const dated = (contract_date) => icebreaker({ name: contract_date, contract_date });

  test("takes each ship's own edition for a bare rulebook, and counts the ships as they are done", async () => {
    const done = [];
    const ships = ["2016-01-01", "2018-01-01", "2022-01-01"].map(dated);
    const report = await diff(data, "classnk", LATEST, { ships, asOf: "2025-01-01", onProgress: (n) => done.push(n) });
    const moving = (name) => new Set(report.impact.filter((row) => row.name === name).map(({ ship }) => ship));
    expect(done).toEqual([1, 2, 3]);
    expect(moving("area_factor")).toEqual(new Set(["2016-01-01"]));
    expect(moving("station_force")).toEqual(new Set(["2016-01-01", "2018-01-01"]));
    expect(report.impact.some(({ ship }) => ship === "2022-01-01")).toBe(false);
    expect(new Set(report.changes.map(({ id }) => id)).size).toBe(report.changes.length);
  });

  test("keeps ships of one name apart", async () => {
    const { ships } = await diff(data, BEFORE, AFTER, { ships: [dated("2018-01-01"), dated("2018-01-01")] });
    expect(ships.map(({ ship }) => ship)).toEqual(["2018-01-01", "2018-01-01 (2)"]);
  });

  test("carries on past a ship that cannot be read or checked, unless none can", async () => {
    const unread = { label: "bad.yaml", read: async () => shipOf({ polar_class: "PC9" }) };
    const undated = icebreaker({ name: "Undated", contract_date: undefined });
    const report = await diff(data, "classnk", LATEST, { ships: [unread, undated, dated("2016-01-01")] });
    expect(report.ships.map(({ ship }) => ship)).toEqual(["2016-01-01"]);
    expect(report.refused).toMatchObject([
      { ship: "bad.yaml", problems: [{ path: ["polar_class"] }] },
      { ship: "Undated", problems: [{ code: "missing-field" }] },
    ]);
    await expect(diff(data, "classnk", LATEST, { ships: [unread] })).rejects.toMatchObject({ kind: "ship" });
  });

  test("in a summary, keeps the head of each list and counts the rest", async () => {
    const ships = ["2016-01-01", "2018-01-01", "2016-02-01"].map(dated);
    const [whole, summary] = await Promise.all(
      [undefined, 3].map((most) => diff(data, "classnk", LATEST, { ships, most })),
    );
    const [values, checks] = [false, true].map((is) => whole.impact.filter(({ kind }) => (kind === "check") === is));
    expect(summary.impact).toEqual([...values.slice(0, 3), ...checks.slice(0, 3)]);
    expect(summary.omitted).toEqual({ values: values.length - 3, checks: checks.length - 3 });
    expect(summary.ships).toEqual(whole.ships);
    expect(whole.ships[0].moved.values).toBe(values.filter(({ ship }) => ship === "2016-01-01").length);
  });

  test("never replaces an edition that is not held", async () => {
    const report = await diff(data, "classnk", "bv", { ships: [dated("2020-01-01"), dated("2026-02-01")] });
    expect(report.ships[0].after).toEqual({ amendments: [], not_held: expect.stringContaining("is not included") });
    expect(new Set(report.impact.map(({ ship }) => ship))).toEqual(new Set(["2026-02-01"]));
    await expect(diff(data, "bv@2025-01-01", "bv@2026-01-01")).rejects.toMatchObject({ kind: "not-held" });
  });
});

describe("two rulebooks", () => {
  test("stand side by side, with each clause and the stricter", async () => {
    const report = await diff(data, LATEST, "bv@2026-01-01", { ships: [icebreaker()] });
    expect(report.changes).toEqual([]);
    // BV's moment is negative and the smaller, and ClassNK's allowable stress is the lower.
    const moment = rowIn(report, "ice_bending_moment", "midship");
    expect(moment).toMatchObject({ stricter: "before", old_clause: "Annex 1, 3.5.4", clause: "Sec 2, 5.2.2" });
    expect(moment.percent).toBeCloseTo(100 * (-moment.after / moment.before - 1), 9);
    const allowable = rowIn(report, "allowable_normal_stress", "midship");
    expect([allowable.before < allowable.after, allowable.stricter]).toEqual([true, "before"]);
    expect(report.agreed.map(({ name }) => name)).toContain("area_factor");
  });

  test("need a ship", async () => {
    await expect(diff(data, "classnk", "bv")).rejects.toThrow(/different rulebooks.*--ship/);
  });
});
