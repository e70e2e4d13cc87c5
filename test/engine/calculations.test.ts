import { expect, test } from "vitest";
import { query } from "../../engine/answers/query/query.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { toyFiles } from "./toy.ts";

const VOCABULARY = {
  inputs: { shelf: { post: { title: "Its post", type: "text", names: "post" } } },
  calculations: {
    sharing: {
      title: "Sharing",
      takes: { x: "1" },
      group: { of: "shelf", by: "post", takes: { load: "kN" } },
      gives: { share: "1" },
    },
  },
};
const sharing = ({ own, group, index }) => ({
  share: (own.x * group[index].load) / group.reduce((sum, { load }) => sum + load, 0),
});
const SHELVES = [
  { id: "a", post: "P", load: 1 },
  { id: "b", post: "P", load: 3 },
  { id: "c", load: 5 },
];

async function valuesOf(values, { shelves = SHELVES, calculations = { sharing }, kind = "shelf" } = {}) {
  const files = toyFiles({
    clauses: [{ for: kind, values }],
    files: { "rules/vocabulary/more.yaml": JSON.stringify({ format: 1, ...VOCABULARY }) },
  });
  const data = loadRules(files, { calculations });
  const ship = readShip(data.vocabulary, { signed: "2024-01-01", x: 100, posts: [{ id: "P" }], shelves });
  const result = await query(data, "v", { rules: "toy", ship });
  return [...result.values, ...result.unresolved].map(
    ({ value, missing, status }) => value ?? (missing?.join() || status),
  );
}

const SHARE = { v: { formula: 'sharing("share")' } };

test("a calculation sees the members that name the same thing, and a member that names none is alone", async () => {
  expect(await valuesOf(SHARE)).toEqual([25, 75, 100]);
});

test("an override changes the caller, and not the rest of its group", async () => {
  expect(await valuesOf({ s: SHARE.v, v: { formula: "with(s, load, 9)" } })).toEqual([75, 90, 100]);
});

test("a missing input is named with its member", async () => {
  expect(await valuesOf(SHARE, { shelves: [SHELVES[0], { id: "b", post: "P" }] })).toEqual(["b.load", "load"]);
});

test("without its code, a calculation gives no number", async () => {
  expect(await valuesOf(SHARE, { calculations: {} })).toEqual(["not-held", "not-held", "not-held"]);
});

test("an unknown result and a wrong caller are refused when the rules load", async () => {
  await expect(valuesOf({ v: { formula: 'sharing("shear")' } })).rejects.toThrow(/name of one result/);
  await expect(valuesOf(SHARE, { kind: "shed" })).rejects.toThrow(/only a shelf or a post/);
});
