import { expect, test } from "vitest";
import { parse } from "yaml";
import { idIn, withoutDate } from "../../tools/authoring/amend/undated.ts";

test.each([
  "id: A\neffective: 2027-01-01\ntitle: T\n",
  'id: "A"\n"effective": 2027-01-01\ntitle: T\n',
  "id:\n  A\neffective:\n  2027-01-01\ntitle: T\n",
  "{ id: A, effective: 2027-01-01, title: T }",
  "  id: A\r\n  effective : 2027-01-01\r\n  title: T\r\n",
])("the date is removed from %j, and nothing else", (text) => {
  expect([idIn(text), parse(withoutDate(text))]).toEqual(["A", { id: "A", title: "T" }]);
});

test.each(["id: A\ntitle: |\n  effective: soon\n", "effective: [", "", "- effective"])("%j stays as it is", (text) => {
  expect(withoutDate(text)).toBe(text);
});

test("an id keeps its spelling, and one that cannot name a file is no id", () => {
  expect(["id: 2027.10", "id: ../x", "id: [A]", "", "7"].map(idIn)).toEqual(["2027.10", ...Array(4).fill(undefined)]);
});
