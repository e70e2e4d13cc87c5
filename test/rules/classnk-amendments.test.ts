// Each list is read off the published amendment, change for change.
import { describe, expect, test } from "vitest";
import { show } from "../../engine/answers/show/describe.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { data } from "../support.ts";

const between = async (a, b) => (await diff(data, a, b)).changes;
const list = (text) => text.split(/;\s+/);
const short = ({ clause }) => clause.replace("Annex 1, ", "");
const amended = (changes) =>
  changes.filter(({ kind, also_amended, reasons }) => reasons.length > 0 && (kind === "amended" || also_amended));

describe("ClassNK's amendments", () => {
  test("2017 amends, and does not only renumber, what its text strikes or inserts", async () => {
    const changes = await between("classnk@2017-06-30", "classnk@2017-07-01");
    const wanted = `Part I; 1.1.1; 1.2.1(24); 1.2.2-2; 1.2.3; Fig. 1.2.3-2; 2.1.2-5; Table 2.1.2-1, notes;
      Table 2.1.2-2, notes; Table 2.1.2-3, notes; Table 2.1.2-4, notes; 3.1.1; 3.2.1; 3.2.2; 3.3.1; 3.3.1-2(1);
      Table 3.3.4-1; 3.3.5; 3.4.2-7; 3.4.3; 3.4.4; 3.4.5; 3.4.8; 3.4.12; 3.5.1; 3.5.5; 4.3.2; 4.5.1(3); Guidance I;
      Guidance I1.1.2`;
    expect(amended(changes).map(short)).toEqual(expect.arrayContaining(list(wanted)));
    expect(
      changes
        .filter(({ kind }) => kind === "deleted")
        .map(short)
        .sort(),
    ).toEqual(
      list(
        `2.1.3-3; 3.2.1-1; 3.2.1-5; 3.2.2-3; 3.3.1; 3.3.2; 3.3.3; Guidance I1.1.1; Table 2.1.3-3; Table 2.1.3-3, note`,
      ),
    );
  });

  test("2017 sends grillages to 3.4.12, in place of the struck sentence", () => {
    const textOn = (day) =>
      show(data, { rules: `classnk@${day}` }).clauses.find(({ id }) => id === "primary-members").text;
    expect(textOn("2017-06-30")).toContain("suitable analysis");
    expect(textOn("2017-07-01")).toMatch(/^(?!.*suitable analysis).*3\.4\.12/);
  });

  test("2020 amends four figures, whose effect cannot be known", async () => {
    const changes = await between("classnk@2020-12-31", "classnk@2021-01-01");
    const figures = changes.filter(({ clause }) => clause.includes("Fig."));
    expect(figures.map(short)).toEqual(list("Fig. 1.2.3-1; Fig. 1.2.3-2; Fig. 3.5.2-1; Fig. 3.5.2-2"));
    expect(figures.every(({ not_held, transcription }) => not_held && transcription.length === 1)).toBe(true);
    const wanted =
      "1.2.3(1); 1.2.3(2); 1.2.3(3); 1.2.4; Table 2.1.2-5; 3.2.2; 3.3.1-1(4); 3.3.1-2(1); 3.5.2; 3.5.3; 3.5.4";
    expect(amended(changes).map(short)).toEqual(expect.arrayContaining(list(wanted)));
  });
});

test.each([
  ["classnk@2017-06-30", "classnk@2021-07-01"],
  ["rs@2019-07-23", "rs@2019-07-24"],
])("from %s to %s, no reason speaks of the transcription", async (a, b) => {
  const changes = await between(a, b);
  const ours = /\b(we|our|held|hold it|damaged|garbled|lost|renamed|stand)\b/i;
  expect(
    changes.flatMap(({ reasons }) => reasons.map(({ reason }) => reason)).filter((each) => ours.test(each)),
  ).toEqual([]);
  const remarks = changes.flatMap(({ parts }) => parts).filter(({ at }) => /^errata|\/(assume|note)$/.test(at));
  expect(remarks.length).toBeGreaterThan(3);
  expect(remarks.filter(({ transcription }) => !transcription)).toEqual([]);
});
