import { expect, test } from "vitest";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { checkDesign } from "../../tools/design/candidates.ts";
import { size } from "../../tools/design/size.ts";
import { data, example } from "../support.ts";

const [MEMBERS, CLASSES] = ["rules/design/members.yaml", "rules/design/classes.yaml"];
const edited = (file, old, replacement) =>
  loadRules({ ...data.source.files, [file]: data.source.files[file].replace(old, replacement) });

test.each([
  [
    MEMBERS,
    "inputs: [thickness]",
    "inputs: [thickness, thicknes]",
    /unknown input "thicknes". Did you mean "thickness"/,
  ],
  [MEMBERS, "step: 0.5", "step: 0", /step/],
  [MEMBERS, "to: 250", "to: 300", /not plausible/],
  [MEMBERS, "step: 0.5", "step: 0.00001", /over 2000000 combinations/],
  [MEMBERS, "{ formula: thickness }", "{ formula: thickness * span }", /"span" is no part of a size/],
  [MEMBERS, "{ formula: thickness }", "{ formula: thickness > 2 }", /must give a number/],
  [MEMBERS, "7.85 * thickness", "7.85 thickness", /side by side/],
  [MEMBERS, "steel_grade_both_tables]", "steel_grade_both_tabels]", /Did you mean "steel_grade_both_tables"/],
  [MEMBERS, "needed_by: [shell_thickness]", "needed_by: [frame_modulus]", /not under "checks"/],
  [MEMBERS, "order: [A, B,", "order: [A, C,", /grade cannot be "C"/],
  [MEMBERS, "from: plate", "from: section", /"section" is not under "sizing"/],
  [MEMBERS, "[hull_area, plate_thickness]", "[hull_aera, plate_thickness]", /no rulebook has the name "hull_aera"/],
  [CLASSES, "[A, A, A, A, A, B, B]", "[A, B]", /one for each of the 7 classes/],
  [CLASSES, "IC, ID]", "IC, IE]", /baltic_class cannot be "IE"/],
])("%s: %s as %s is refused at its line", (file, old, replacement, message) => {
  const line = data.source.files[file].split("\n").findIndex((text) => text.includes(old)) + 1;
  expect(() => checkDesign(edited(file, old, replacement))).toThrow(
    new RegExp(`^${file}:${line}:\\d+ .*${message.source}`),
  );
});

test("the step of thickness is data", async () => {
  const coarse = edited(MEMBERS, "from: 2, to: 250, step: 0.5", "from: 5, to: 250, step: 5");
  const ship = readShip(coarse.vocabulary, { ...example("baltic-ship.yaml"), frames: [] });
  const { members } = await size(coarse, ship, { rules: "fsicr" });
  expect(members.find(({ id }) => id === "P-bow").after.inputs).toEqual({ thickness: 20 });
});
