import { expect, test } from "vitest";
import { parseShip } from "../../engine/interpreter/2-validate/ship/parse.ts";
import { applySizes } from "../../tools/design/apply.ts";
import { editedShipText, freshShipText } from "../../tools/files/ship/edit-text.ts";
import { data, example } from "../support.ts";

const FLAT = { profile: "flat", web_height: 250, flange_width: null, flange_thickness: null, grade: "DH" };

function rewritten(text, changes, sheets = {}) {
  const members = Object.entries(changes).map(([id, each]) => ({
    id,
    kind: id[0] === "F" ? "frame" : "plate",
    changes: each,
  }));
  return editedShipText(text, applySizes(data.vocabulary, { ...parseShip("ship.yaml", text).raw, ...sheets }, members));
}

test.each([
  [
    "comments, spacing and units",
    "# Hull\nplates:\n  - {id: P,   thickness: 25,  spacing: 400 mm}   # side\n\n  - { id: 3.10, thickness: 9 }\n",
    { P: { thickness: 18.5 }, "3.10": { thickness: 11 } },
    "# Hull\nplates:\n  - {id: P,   thickness: 18.5,  spacing: 400 mm}   # side\n\n  - { id: 3.10, thickness: 11 }\n",
  ],
  [
    "a block entry",
    "frames:\n- id: F\n  span: 2 # m\n  profile: tee\n  web_height: 300\n  flange_width: 90\n  flange_thickness: 12 # ask the yard\n",
    { F: FLAT },
    "frames:\n- id: F\n  span: 2 # m\n  grade: DH\n  profile: flat\n  web_height: 250\n  flange_thickness: null # ask the yard\n",
  ],
  [
    "a shorthand",
    "frames:\n  - { id: F, profile: T 300x12+90x15, span: 2 }\n",
    { F: { web_height: 325 } },
    "frames:\n  - { id: F, profile: tee, web_height: 325, web_thickness: 12, flange_width: 90, flange_thickness: 15, span: 2 }\n",
  ],
  [
    "a heading with a unit",
    "Plates:\n  - ID: P\n    Thickness [cm]: 2.5\n",
    { P: { thickness: 18 } },
    "Plates:\n  - ID: P\n    thickness: 18\n",
  ],
  [
    "an empty field",
    "plates:\n  - id: P\n    thickness:\n    span: 2\n",
    { P: { thickness: 18 } },
    "plates:\n  - id: P\n    thickness: 18\n    span: 2\n",
  ],
  [
    "Windows line ends",
    "plates:\r\n  - id: P\r\n",
    { P: { thickness: 18 } },
    "plates:\r\n  - id: P\r\n    thickness: 18\r\n",
  ],
  [
    "an entry that others merge",
    "plates:\n  - &a { id: P, thickness: 25 }\n  - { <<: *a, id: Q }\n",
    { P: { thickness: 18 } },
    "plates:\n  - &a { id: P, thickness: 18 }\n  - { <<: *a, id: Q, thickness: 25 }\n",
  ],
  [
    "a merged field that must go",
    "frames:\n  - &a { id: F1, flange_width: 90 }\n  - { <<: *a, id: F2 }\n",
    { F2: { flange_width: null } },
    "frames:\n  - &a { id: F1, flange_width: 90 }\n  - { <<: *a, id: F2, flange_width: null }\n",
  ],
])("the text is edited in place: %s", (_, before, changes, after) => {
  expect(rewritten(before, changes)).toBe(after);
});

test("a list from a sheet is written out, with its ids kept as text", () => {
  const plates = [
    { id: "3.10", thickness: 9 },
    { id: "a, b: #c", thickness: 9 },
  ];
  expect(rewritten("plates: plates.csv # schedule\nlength: 90\n", { "3.10": { thickness: 12 } }, { plates })).toBe(
    'plates: # schedule\n  - { id: "3.10", thickness: 12 }\n  - { id: "a, b: #c", thickness: 9 }\nlength: 90\n',
  );
});

test("an edit that would change another field is given up", () => {
  expect(
    rewritten("plates:\n  - { id: P, thickness: &t 25 }\nremarks: { plate: *t }\n", { P: { thickness: 18 } }),
  ).toBeUndefined();
});

test("a ship written afresh reads back the same", () => {
  const raw = example("research-ship.yaml");
  expect(parseShip("ship.yaml", freshShipText(raw)).raw).toEqual(raw);
});
