// The load cases of the polar rulebooks. The expected thicknesses are those of the worked examples' separate arithmetic.
import { expect, test } from "vitest";
import { query } from "../../engine/answers/query/query.ts";
import { openRuleData } from "../../tools/files/disk/rules.ts";
import { data, scratch } from "../support.ts";

const from = (...names) => Object.assign({}, ...names.map((name) => data.vocabulary.exampleShips.get(name)));
const panel = from("coated-panel");
const shallow = { ...from("shallow-water-hull", "coated-panel"), area: "BIb" };
const astern = {
  ...panel,
  polar_class: "PC1",
  icebreaker: true,
  azimuth_propulsion: true,
  icebreaking_astern: true,
  length: 120,
  stern_boundary: 24,
  area: "Si",
  stern_stations: [
    { id: "A1", x_from_aft: 3, waterline_angle: 20, normal_frame_angle: 70 },
    { id: "A2", x_from_aft: 9, waterline_angle: 18, normal_frame_angle: 68 },
    { id: "A3", x_from_aft: 15, waterline_angle: 16, normal_frame_angle: 65 },
    { id: "A4", x_from_aft: 21, waterline_angle: 13, normal_frame_angle: 60 },
  ],
};

test.each([
  ["one load", panel, 13.189, undefined],
  ["fast in shallow water", shallow, 12.0253, "shallow_case"],
  ["slow in shallow water", { ...shallow, shallow_water_speed: 1 }, 11.0347, "ordinary"],
  ["a flat stern", astern, 39.0103, "going_ahead"],
])("NR527 names the governing case: %s", async (_, given, thickness, name) => {
  const ask = (what, more) => query(data, what, { rules: "bv@2026-01-01", given: { ...given, ...more } });
  const [net] = (await ask("required_net_thickness")).values;
  expect([net.value, net.load_case?.name]).toEqual([expect.closeTo(thickness, 3), name]);
  expect((await ask("shell_thickness", { thickness: 20 })).checks[0].load_case?.name).toBe(name);
});

function underDraft(change, name, given) {
  const draft = JSON.stringify({ format: 1, id: "X", title: "X", changes: [{ ...change, reason: "Why." }] });
  return query(openRuleData(scratch({ "editions/bv/X.yaml": draft })), name, { rules: "bv@2026-01-01+X", given });
}

test("a released draft can still ask for a value going ahead", async () => {
  const formula = "with(net_thickness_for_load, going_ahead, true)";
  const change = { add: "shell-thickness", at: "values/ahead", new: { unit: "mm", formula } };
  expect((await underDraft(change, "ahead", astern)).values[0].value).toBeCloseTo(39.0103, 3);
});

test("a released draft on the written-out load cases is never ignored", async () => {
  const change = {
    amend: "governing-cases",
    at: "values/worst_load_thickness/cases/1/formula",
    old: "net_thickness_for_load",
    new: "1.1 * net_thickness_for_load",
  };
  const { checks } = await underDraft(change, "shell_thickness", { ...panel, thickness: 16 });
  expect(checks[0]).toMatchObject({ status: "not-held", reason: expect.stringContaining("conflict") });
});
