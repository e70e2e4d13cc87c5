// Whatever is fed in, the answer is a result or a located refusal.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { IceRulesError } from "../../engine/common/problems.ts";
import { fileKey } from "../../engine/interpreter/2-validate/rules/source.ts";
import { parseShip } from "../../engine/interpreter/2-validate/ship/parse.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { PACKAGE_ROOT } from "../../tools/files/disk/package.ts";
import { checkShip, data, example, shipOf } from "../support.ts";
import { withValue } from "./toy.ts";

const RUNS = Number(process.env.ICERULES_RUNS ?? 150);
const SHIPS = [
  ["research-ship.yaml", "bv"],
  ["pc6-bulb.yaml", "bv"],
  ["icebreaker.yaml", "classnk"],
  ["baltic-ship.yaml", "fsicr"],
  ["rs-arc5.yaml", "rs"],
];
const SCRAPS = [
  "",
  "0",
  "-1",
  "1e308",
  ".nan",
  ".inf",
  "null",
  "[]",
  "{}",
  "[",
  '"',
  ":",
  "\n",
  "\t",
  "*a",
  "&a ",
  "!!binary ",
  "__proto__",
  "constructor",
  "true",
  ",",
  "- ",
  "3.10",
  "/ 0",
];

/** Replaces a few words of a text. */
const mutated = (text) =>
  fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(...SCRAPS)), { minLength: 1, maxLength: 2 }).map((edits) => {
    const parts = text.split(/([\w.]+)/);
    for (const [at, scrap] of edits) parts[(at % Math.floor(parts.length / 2)) * 2 + 1] = scrap;
    return parts.join("");
  });

async function resultOrRefusal(work) {
  try {
    const result = await work();
    const numbers = [...result.values, ...result.checks]
      .flatMap(Object.values)
      .filter((each) => typeof each === "number");
    expect(numbers.filter((each) => !Number.isFinite(each))).toEqual([]);
  } catch (error) {
    if (!(error instanceof IceRulesError)) throw error;
    expect(error.problems.length).toBeGreaterThan(0);
    if (error.kind !== "usage") expect(error.problems.filter(({ file, line }) => !file || !line)).toEqual([]);
  }
}

test.each(SHIPS)("a mutated %s", async (name, rules) => {
  const holds = (text) =>
    resultOrRefusal(() => {
      const { raw, locate } = parseShip(name, text);
      return check(data, readShip(data.vocabulary, raw, locate), { rules });
    });
  const text = readFileSync(join(PACKAGE_ROOT, "examples", name), "utf8");
  await fc.assert(fc.asyncProperty(mutated(text), holds), { seed: 4, numRuns: RUNS, endOnFailure: true });
});

test.each(SHIPS)("%s with numbers at the ends of their ranges", async (name, rules) => {
  const holds = (picks) => {
    const ship = structuredClone(example(name));
    const members = [...data.vocabulary.lists.values()].flatMap((kind) =>
      (ship[kind.list] ?? []).map((member) => [member, kind]),
    );
    const fields = [[ship, data.vocabulary.root], ...members].flatMap(([owner, kind]) =>
      Object.keys(owner).flatMap((field) =>
        kind.inputs.get(field)?.range ? [[owner, field, kind.inputs.get(field).range]] : [],
      ),
    );
    for (const [at, end] of picks) {
      const [owner, field, range] = fields[at % fields.length];
      owner[field] = range[end];
    }
    return resultOrRefusal(() => checkShip(ship, rules));
  };
  const picks = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(1)), { minLength: 10, maxLength: 40 });
  await fc.assert(fc.asyncProperty(picks, holds), { seed: 5, numRuns: Math.ceil(RUNS / 3), endOnFailure: true });
});

test.each(SHIPS.slice(0, 4))("no member of %s passes for lack of its own data", async (name, rules) => {
  const { plates, frames, ...rest } = example(name);
  const weak = { plates: { ...plates[1], thickness: 5 }, frames: { ...frames[1], web_height: 60, web_thickness: 5 } };
  for (const [list, member] of Object.entries(weak)) {
    for (const absent of [undefined, ...Object.keys(member).filter((field) => field !== "id")]) {
      const lacking = Object.fromEntries(Object.entries(member).filter(([field]) => field !== absent));
      const { checks } = await checkShip({ ...rest, [list]: [lacking] }, rules);
      const statuses = checks
        .filter((row) => row.subject === member.id && /^(shell_thickness|frame_modulus)$/.test(row.name))
        .map(({ status }) => status);
      expect([absent, statuses]).toEqual([absent, [expect.not.stringMatching(/^(pass|not-applicable|manual)$/)]]);
    }
  }
});

test("a mutated rule file", async () => {
  const files = { ...data.source.files };
  const memo = new Map();
  const ship = shipOf(example("icebreaker.yaml"));
  await check(loadRules(files, { memo }), ship, { rules: "classnk" });
  const names = Object.keys(files).filter((file) => /\/(classnk|vocabulary|dating)\//.test(file));
  const edits = fc.noBias(fc.constantFrom(...names)).chain((file) => fc.tuple(fc.constant(file), mutated(files[file])));
  const holds = ([file, text]) => {
    const kept = new Map([...memo].filter(([key]) => key !== fileKey(file)));
    return resultOrRefusal(() =>
      check(loadRules({ ...files, [file]: text }, { memo: kept }), ship, { rules: "classnk" }),
    );
  };
  await fc.assert(fc.asyncProperty(edits, holds), { seed: 6, numRuns: RUNS, endOnFailure: true });
});

test("a formula of random parts", async () => {
  const parts = [
    "x",
    "y",
    "0",
    "1",
    "1e308",
    "-",
    "+",
    "*",
    "/",
    "^",
    "(",
    ")",
    ",",
    "<",
    "==",
    "?",
    ":",
    " and ",
    "sqrt(",
    "max(",
    "with(",
    "interpolate(",
    "given(",
    "max_of(posts,",
    "grade",
    '"IA"',
    ".",
    "[",
  ];
  const holds = (words) =>
    resultOrRefusal(() => withValue(words.join("")).query("v", { x: 0, y: -2 }, { explain: true }));
  await fc.assert(fc.asyncProperty(fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 7 }), holds), {
    seed: 7,
    numRuns: RUNS * 2,
  });
});

test("ids such as __proto__ are just text", async () => {
  const ship = example("research-ship.yaml");
  const ids = ["__proto__", "constructor", "toString"];
  const result = await checkShip({ ...ship, plates: ids.map((id) => ({ ...ship.plates[1], id })) }, "bv");
  expect(
    result.checks.filter(({ name }) => name === "shell_thickness").map(({ subject, status }) => [subject, status]),
  ).toEqual(ids.map((id) => [id, "pass"]));
});
