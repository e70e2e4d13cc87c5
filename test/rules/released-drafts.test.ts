// A draft for every formula, condition, text and cell of a release that the rules no longer have in the same place.
// The releases are rebuilt from the records, so that each correction that is recorded later is covered too.
import { describe, expect, test } from "vitest";
import { check } from "../../engine/answers/check/check.ts";
import { partAt } from "../../engine/interpreter/2-validate/rules/address.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { byPosition } from "../../engine/interpreter/3-consolidate/change.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { versionWith } from "../../tools/authoring/amend/origin.ts";
import { roleAt } from "../../tools/comparison/parts.ts";
import { readRuleFiles } from "../../tools/files/disk/rules.ts";
import { CALCULATIONS } from "../../tools/grillage/calculations.ts";
import { example } from "../support.ts";

/** For each rulebook: a ship, and the fingerprints that "amend --export" wrote in releases 3f45690 and dc60063. */
const BOOKS = {
  bv: { ship: "research-ship.yaml", fingerprints: ["b97629c6e94789f6", "58ed05696910ddb3"] },
  classnk: { ship: "research-ship.yaml", fingerprints: ["391256cc9dbb8d0c", "e8038d8a590f8bd1"] },
  fsicr: { ship: "baltic-ship.yaml", fingerprints: ["9d3a1fb58c71235d", "941958fdc1eb98fe"] },
  rs: { ship: "rs-arc5.yaml", fingerprints: ["b25723408a674918", "3112c2d13b570ad8"] },
};

const files = { ...readRuleFiles().files };
const memo = new Map();
const open = (more = {}) => loadRules({ ...files, ...more }, { memo, calculations: CALCULATIONS });

const leavesOf = (part, path = []) =>
  typeof part === "object" && part !== null
    ? Object.entries(part).flatMap(([key, each]) => leavesOf(each, [...path, Array.isArray(part) ? Number(key) : key]))
    : [[path, part]];

const PROSE = /^(text|title|note|assume|manual|reason|otherwise|refer|fail|not_applicable|not_held)$/;

/** A change to one leaf, as a release wrote it, that leaves the arithmetic as it was. */
function neutralChange(item, path, old) {
  const change = { amend: item.id, at: byPosition(path), old, reason: "No change." };
  if (path[0] === "rows" && path[2] > 0) {
    const cell = { at: undefined, row: item.rows[path[1]][0], column: item.columns[path[2] - 1] };
    return { ...change, ...cell, new: typeof old === "number" ? `=1.0 * ${old}` : old };
  }
  if (["formula", "rule"].includes(roleAt(path))) return { ...change, new: `true ? (${old}) : (${old})` };
  if (path.includes("applies")) return { ...change, new: old };
  return PROSE.test(path.at(-1)) && path[0] !== "examples" ? { ...change, new: `${old} Again.` } : [];
}

const numbersOf = ({ values, checks }) =>
  new Map([
    ...values.map(({ subject, name, value }) => [`${subject} ${name}`, value]),
    ...checks.flatMap(({ subject, name, status, actual, required }) =>
      status === "not-held" ? [] : [[`${subject} check ${name}`, [status, actual, required].join()]],
    ),
  ]);

describe.each(Object.entries(BOOKS))("%s", (book, { ship, fingerprints }) => {
  const data = open();
  const releases = () =>
    fingerprints.map((each) => versionWith(data, data.rulebook(book), data.rulebook(book).amendments, each));

  test("has records that give the latest edition of each release exactly", () => {
    expect(releases().map(Boolean)).toEqual([true, true]);
  });

  test("opens a draft on each part that has changed since, and no number moves", { timeout: 600_000 }, async () => {
    const { amendments } = data.rulebook(book);
    const present = data.edition(data.rulebook(book), amendments).entries;
    const all = releases().flatMap(({ entries }) =>
      [...entries].flatMap(([id, { item }]) =>
        leavesOf(item).flatMap(([path, old]) =>
          partAt(present.get(id)?.item, path) === old ? [] : neutralChange(item, path, old),
        ),
      ),
    );
    const changes = [...new Set(all.map((change) => JSON.stringify(change)))];
    expect(changes.length).toBeGreaterThan(0);
    const rules = `${book}@2026-06-01`;
    const run = (rulesData, drafts = "") =>
      check(rulesData, readShip(rulesData.vocabulary, example(ship)), { rules: rules + drafts });
    const before = numbersOf(await run(data));
    expect(before.size).toBeGreaterThan(20);
    const draftOf = (change, index) => [
      `editions/${book}/d${index}.yaml`,
      `{"format": 1, "id": "d${index}", "title": "Draft", "changes": [${change}]}`,
    ];
    for (let start = 0; start < changes.length; start += 40) {
      const batch = changes.slice(start, start + 40);
      const drafted = open(Object.fromEntries(batch.map(draftOf)));
      for (const [index, change] of batch.entries()) {
        const result = await run(drafted, `+d${index}`).catch((error) => error);
        expect.soft(result.message, change).toBeUndefined();
        const after = result instanceof Error ? [] : [...numbersOf(result)];
        const moved = after.filter(([key, value]) => before.has(key) && String(before.get(key)) !== String(value));
        expect.soft(moved, change).toEqual([]);
      }
    }
  });
});
