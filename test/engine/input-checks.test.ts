import { describe, expect, test } from "vitest";
import { calculator } from "../../engine/answers/calculator/calculator.ts";
import { check } from "../../engine/answers/check/check.ts";
import { parseShip } from "../../engine/interpreter/2-validate/ship/parse.ts";
import { readShip } from "../../engine/interpreter/2-validate/ship/read.ts";
import { lint } from "../../tools/authoring/lint/lint.ts";
import { inputCheckFiles, problemsOf, toy, toyFiles } from "./toy.ts";

const shared = (clause) => inputCheckFiles(clause, { shelf: { post: { title: "Post", type: "text", names: "post" } } });

const SENSE = {
  values: { area: { formula: "x * y" } },
  derives: {
    x: { from: "y", cases: [{ when: "y > 0", formula: "y / 2" }, { not_applicable: "no room" }] },
    y: { from: "x", formula: "2 * x" },
    height: { for: "shelf", from: "post", formula: "post.height" },
  },
  checks: {
    oblong: { fields: ["x", "y"], holds: "area == 2 * x^2", reason: "Correct one." },
    on_post: { for: "shelf", fields: ["height", "post.height"], holds: "height <= post.height" },
    lenient: { fields: ["z"], without: "z", actual: "z", at_least: "rulebook.margin" },
    elsewhere: { fields: ["z"], holds: "z > rulebook.no_such_value" },
  },
};
const CLAUSES = [
  {
    topic: "floor",
    values: { area: { formula: "given(x) ? x + 1 : 0" } },
    checks: { wide: { actual: "area", at_least: 1 } },
  },
  {
    topic: "roof",
    values: { margin: { formula: "given(z) ? z : 5" } },
    checks: { tall: { actual: "margin", at_least: 0 } },
  },
  { topic: "shelves", for: "shelf", values: { top: { formula: "height + 1" } } },
];
const book = toy({ clauses: CLAUSES, files: shared(SENSE) });
const found = ({ checks }) => checks.filter(({ fields }) => fields);

describe("a contradiction", () => {
  test("is a failure that names each field and its place, and every value is still given", async () => {
    const { raw, locate } = parseShip("shed.yaml", "x: 2\n\ny: 5\n");
    const result = await check(book.data, readShip(book.data.vocabulary, raw, locate), { rules: "toy@2020-01-01" });
    expect(result.verdict).toBe("fail");
    expect(found(result)).toMatchObject([
      {
        name: "oblong",
        reason: "x = 2 (shed.yaml:1), y = 5 (shed.yaml:3). Correct one.",
        fields: [
          { name: "x", value: 2, file: "shed.yaml", line: 1, path: ["x"] },
          { name: "y", value: 5, line: 3 },
        ],
      },
    ]);
    // The rulebook's own "area", not that of the input checks.
    expect(result.values.find(({ name }) => name === "area").value).toBe(3);
  });

  test("leaves no row where the fields agree", async () => {
    const result = await book.check({ x: 2, y: 4, z: 5 });
    expect([result.verdict, found(result)]).toEqual(["pass", []]);
  });

  test("counts in a narrowed check, a query and a calculator only where they read one of its fields", async () => {
    const ship = { x: 2, y: 5 };
    expect((await book.check(ship, { only: ["floor"] })).verdict).toBe("fail");
    expect((await book.check(ship, { only: ["roof"] })).verdict).toBe("pass");
    expect((await book.query("area", ship)).verdict).toBe("fail");
    expect((await book.query("margin", ship)).verdict).toBe("pass");
    const area = calculator(book.data, { rules: "toy", inputs: ["x", "y"], values: ["area"] });
    expect(area({ x: 2, y: 4 })).toEqual({ area: 3 });
    expect(problemsOf(() => area(ship))).toMatchObject([{ code: "contradiction" }]);
  });

  test("can compare an override with what the rules give without it", async () => {
    expect(found(await book.check({ z: 4 }))).toMatchObject([{ name: "lenient", required: 5, actual: 4 }]);
  });

  const shelves = {
    x: 1,
    posts: [{ id: "P", height: 2 }],
    shelves: ["A", "B"].map((id) => ({ id, post: "P", height: 3 })),
  };

  test("is acknowledged for one member or for all, and the reason is listed", async () => {
    const one = await book.check({ ...shelves, acknowledged: { on_post: { A: "It hangs from the roof" } } });
    expect(found(one).map(({ subject, status }) => `${subject} ${status}`)).toEqual(["A pass", "B fail"]);
    expect(found(one)[1].fields.map(({ path }) => path.join())).toEqual(["shelves,1,height", "posts,0,height"]);
    const all = await book.check({ ...shelves, acknowledged: { on_post: "They hang from the roof" } });
    expect(all.verdict).toBe("pass");
    expect(all.assumptions.join()).toContain("They hang from the roof");
  });

  test("is not acknowledged without a reason, or under a wrong name", async () => {
    expect(() => book.check({ acknowledged: { on_post: true } })).toThrow("needs a reason in words");
    await expect(book.check({ acknowledged: { on_pots: "Meant" } })).rejects.toThrow('Did you mean "on_post"?');
  });

  test("never hides a rulebook's failure of the same name", async () => {
    const same = toy({ clauses: [{ checks: { oblong: { holds: "x > 9" } } }], files: shared(SENSE) });
    expect((await same.check({ x: 2, y: 5, acknowledged: { oblong: "Meant" } })).verdict).toBe("fail");
  });
});

describe("a derived input", () => {
  test("counts as given, and shows in the derivation and as an assumption", async () => {
    const result = await book.query("area", { y: 6 }, { explain: true });
    expect(result.values[0].value).toBe(4);
    expect(result.notes).toContain("x is not given, and follows from y (X).");
    expect(result.explanations[0].uses[0]).toMatchObject({ name: "x", formula: "y / 2", value: 3 });
  });

  test("is absent where its cases give no value, in a calculator too", async () => {
    expect((await book.query("area", { y: -6 })).values[0].value).toBe(0);
    const area = calculator(book.data, { rules: "toy", inputs: ["y"], values: ["area"] });
    expect([area({ y: 6 }), area({ y: -6 })]).toEqual([{ area: 4 }, { area: 0 }]);
  });

  test("can come from the member that is named", async () => {
    const shelves = [
      { id: "A", post: "P" },
      { id: "B", post: "Q" },
    ];
    const result = await book.check({ posts: [{ id: "P", height: 2 }], shelves }, { only: ["shelves"] });
    expect(result.values).toMatchObject([{ subject: "A", value: 3 }]);
    expect(result.unresolved).toMatchObject([{ subject: "B", missing: ["height"] }]);
  });
});

test.each([
  [{ files: shared({ checks: { a: { holds: "x > 0" } } }) }, 'needs "fields"'],
  [{ files: shared({ checks: { a: { fields: ["heigth"], for: "post", holds: "true" } } }) }, 'Did you mean "height"?'],
  [{ clauses: [{ derives: { x: { from: "y", formula: "y" } } }] }, "belongs in rules/input-checks/"],
  [{ files: shared({ checks: { a: { fields: ["x"], holds: "x > 0" } } }) }, "no worked example evaluates"],
])("lint finds a fault in the input checks: %#", async (content, message) => {
  expect((await lint(toyFiles(content))).map((finding) => finding.message).join()).toContain(message);
});

describe("an input that follows from others", () => {
  const follows = { from: "x", formula: "2 * x", typed: "at_least", margin: 1 };
  const filesWith = (twice, more = {}) => ({
    "rules/vocabulary/more.yaml": JSON.stringify({
      format: 1,
      inputs: { shed: { twice: { title: "Twice", ...twice } } },
    }),
    ...more,
  });
  const clauses = [{ values: { v: { formula: "twice" } } }];

  test("is worked out and checked by one formula", async () => {
    const book = toy({ clauses, files: filesWith({ follows }) });
    expect((await book.query("v", { x: 4 })).values[0].value).toBe(8);
    expect((await book.query("v", { x: 4, twice: 7 })).checks).toEqual([]);
    expect((await book.query("v", { x: 4, twice: 6.9 })).checks).toMatchObject([
      { name: "twice_follows", status: "fail", required: 8 },
    ]);
  });

  test("gives way to an editor's copy of the clause that derived it in a release", async () => {
    const clause = {
      id: "old",
      clause: "Input check",
      title: "Old",
      derives: { twice: { from: "x", formula: "3 * x" } },
    };
    const files = filesWith(
      { follows },
      { "rules/input-checks/old.yaml": JSON.stringify({ format: 1, clauses: [clause] }) },
    );
    expect((await toy({ clauses, files }).query("v", { x: 4 })).values[0].value).toBe(12);
  });

  test.each([
    [["wundy"], /cannot depend on "wundy".*windy/],
    [["x unless larger"], /higher, lower, later, earlier/],
  ])("cannot depend on %j", (depends_on, message) => {
    const [problem] = problemsOf(() => toy({ clauses, files: filesWith({ depends_on }) }).load());
    expect(problem).toMatchObject({ file: "rules/vocabulary/more.yaml", message: expect.stringMatching(message) });
  });
});

test("a function over a list may count only the members with the subject's key", async () => {
  const book = toy({
    clauses: [{ for: "shelf", values: { v: { formula: "sum_of(posts, load, load > 1, height)" } } }],
  });
  const posts = [
    [1, 2],
    [1, 3],
    [2, 4],
    [1, 1],
  ].map(([height, load], id) => ({ id: `P${id}`, height, load }));
  const shelves = [1, 2, 3].map((height) => ({ id: `S${height}`, height }));
  expect((await book.check({ posts, shelves })).values.map(({ value }) => value)).toEqual([5, 4, 0]);
});
