import { describe, expect, test } from "vitest";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { changeDocument } from "../../tools/documents/diff/document.ts";
import { spansOf } from "../../tools/documents/render/document.ts";
import { plainText, writeText } from "../../tools/documents/writers/text.ts";
import { data, example, shipOf } from "../support.ts";

const textOf = (report) => writeText(changeDocument(report), 400);

const PUBLISHED = [
  ["classnk@2017-06-30", "classnk@2017-07-01"],
  ["classnk@2020-12-31", "classnk@2021-01-01"],
  ["classnk@2021-06-29", "classnk@2021-07-01"],
  ["rs@2019-07-23", "rs@2019-07-24"],
];

test.each(PUBLISHED)("%s to %s shows no internal name, and keeps our notes to the end", async (...editions) => {
  const report = await diff(data, ...editions);
  const text = textOf(report);
  expect(text).not.toMatch(/\b[a-z]{3,}_[a-z]{3,}|\w@\d|\bcase \d|stand in|not-(required|held|permitted)/);
  const [theirs, ours] = text.split(/^\d Transcription notes$/m);
  expect(theirs).not.toMatch(/we hold|Erratum|Inferred|Assumed:/);
  expect(ours).toContain("no part of the publisher's text");
  // A change that can move a number has marks to show for it.
  const sections = changeDocument(report).blocks.flatMap(({ blocks = [] }) => blocks);
  for (const { id } of report.changes.filter((change) => change.can_move_number))
    expect(JSON.stringify(sections.find(({ anchor }) => anchor === `change-${id}`)?.blocks), id).toContain('"mark"');
});

test("a report opens with the editions, and with each amendment's publication, day and ships", async () => {
  const text = textOf(await diff(data, "classnk@2021-06-29", "classnk@2021-07-01"));
  expect(text).toMatch(/^ClassNK Rules Part I: changes from the edition of 29 June 2021 to the edition of 1 July 2021/);
  expect(text).toMatch(
    /1-1 \(Rule No\.29, 30 June 2021\) +30 June 2021 +Ships contracted from 30 June 2021, earlier on/,
  );
  expect(text).toMatch(/1-2 \(.*\) +1 July 2021 +Every ship/);
});

test("a pure renumbering is only in the table at the end", async () => {
  const [before, after] = textOf(await diff(data, ...PUBLISHED[0])).split(/^\d Renumbered only$/m);
  expect(before).not.toContain("Bilge keels");
  expect(after).toMatch(/Annex 1, 3\.5\.9 +Annex 1, 3\.4\.9 +Bilge keels/);
});

describe("the redline of a draft", () => {
  /** Its lines with every mark of one kind dropped: "old" accepts them all, and "new" rejects them. */
  async function resolved(changes) {
    const draft = { format: 1, id: "X", title: "X", changes: changes.map((each) => ({ reason: "Why.", ...each })) };
    const own = loadRules({ ...data.source.files, "editions/bv/X.yaml": JSON.stringify(draft) });
    const { blocks } = changeDocument(await diff(own, "bv@2026-01-01", "bv@2026-01-01+X"));
    const lines = blocks
      .flatMap((each) => each.blocks ?? [])
      .filter(({ anchor }) => anchor)
      .flatMap((each) => each.blocks);
    const without = (dropped) => {
      const kept = (text) => plainText(spansOf(text).flatMap(({ mark, ...span }) => (mark === dropped ? [] : span)));
      const rows = lines.flatMap((line) => line.rows ?? [{ ...line, cells: [line.text] }]);
      return rows.filter(({ mark }) => mark !== dropped).map(({ cells }) => cells.map(kept).join(" | "));
    };
    return { accepted: without("old"), rejected: without("new") };
  }

  test("gives the new table when accepted, and the old when rejected, with a dash for a dash", async () => {
    const { accepted, rejected } = await resolved([
      { amend: "area_factors", row: "Mb", column: "PC4", old: "not-required", new: 0.2 },
    ]);
    expect(rejected).toContain("Mb | 0.30 | 0.30 | 0.25 | – | – | – | –");
    expect(accepted).toContain("Mb | 0.30 | 0.30 | 0.25 | 0.2 | – | – | –");
  });

  test("sets a formula in its symbols, and says what they mean", async () => {
    const at = "values/nonbow_force/cases/1/formula";
    const { accepted, rejected } = await resolved([
      { amend: "nonbow-force", at, old: "4.33 * C_C * D^0.64", new: "4.5 * C_C * D^0.64" },
    ]);
    expect(rejected.join("\n")).toMatch(/F_NonBow = 4\.33 \* C_C/);
    expect(accepted.join("\n")).toMatch(/F_NonBow = 4\.5 \* C_C[\s\S]*C_C: crushing failure class factor/);
    expect(accepted.join()).not.toContain("4.33");
    expect(rejected.join()).not.toContain("4.5 ");
  });
});

test("a ship's pass is said to be for its listed members", async () => {
  const report = await diff(data, ...PUBLISHED[1], { ships: [shipOf(example("icebreaker.yaml"))] });
  expect(textOf(report)).toContain("A pass is for the members that the ship lists.");
});
