// Notices, histories and consolidated editions, for a publisher's own rulebook and for those that we restate.
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { show } from "../../engine/answers/show/describe.ts";
import { loadRules } from "../../engine/interpreter/6-select/rule-data.ts";
import { selectEdition, selectedProgram } from "../../engine/interpreter/6-select/select.ts";
import { diff } from "../../tools/comparison/diff.ts";
import { history } from "../../tools/comparison/history.ts";
import { notice } from "../../tools/comparison/notice.ts";
import { changeDocument } from "../../tools/documents/diff/document.ts";
import { historyDocument } from "../../tools/documents/history/document.ts";
import { noticeDocument } from "../../tools/documents/notice/document.ts";
import { editionDocument } from "../../tools/documents/rules-view/edition.ts";
import { paragraphsOf } from "../../tools/documents/rules-view/paragraphs.ts";
import { writeHtml } from "../../tools/documents/writers/html.tsx";
import { writeMarkdown } from "../../tools/documents/writers/markdown.ts";
import { drawPictures } from "../../tools/documents/writers/raster.ts";
import { writeText } from "../../tools/documents/writers/text.ts";
import { writeWord } from "../../tools/documents/writers/word.ts";
import { printedEdition } from "../../tools/publication/edition.ts";
import { data, example, shipOf } from "../support.ts";

const TUG = {
  "editions/tug/rulebook.yaml": `{ format: 1, id: tug, title: Rules for Tugs, publication: NR900, held_to: "2026-01-01" }`,
  "rules/vocabulary/tug.yaml": `format: 1
inputs:
  ship:
    tug_class: { title: Tug ice class, type: choice, choices: [T1, T2, T3] }
    tow_pull: { title: Bollard pull, symbol: P, unit: kN, range: [10, 3000] }
    line_strength: { title: Towline strength, symbol: S, unit: kN, range: [10, 10000] }`,
  "tables/tug/f.yaml": `{ format: 1, id: tow_factors, clause: Table 7, title: Factors, row_keys: [tug_class], columns: [K],
    rows: [[T1, 3.00], [T2, 2.50], [T3, 3.0]] }`,
  "rules/tug/tow.yaml": `format: 1
clauses:
  - { id: scope-of-rules, clause: "1.1", title: Application, text: These Rules apply to tugs., treatment: definition }
  - id: tow-line
    clause: "2.1"
    title: Towline
    text: |
      1. The towline is tested.
      2. Its certificate states:
      (a) the strength; and
      (b) the date.
    values:
      required_line: { title: Required strength, symbol: S_r, unit: kN, formula: "tow_factors(tug_class) * tow_pull" }
      is_heavy: { title: Plumbing helper, internal: true, formula: tow_pull > 500 }
      spare_share: { title: Share for a spare line, symbol: k, cases: [{ when: is_heavy, formula: 1.00 }, { formula: 0.50 }] }
    checks:
      line_check: { title: Towline, unit: kN, actual: line_strength, at_least: required_line }
  - id: tow-winch
    clause: "2.2"
    title: Winch
    text: The brake holds a share of the strength of @(tow-line).
    values:
      required_brake: { title: Brake load, symbol: B, unit: kN, formula: 0.80 * required_line }`,
  "rules/publications/tug.yaml": `{ format: 1, publisher: Example Register, headings: { "2": { number: Chapter 2, title: Towing } } }`,
};

const RAISE = "{ amend: tow_factors, row: T1, column: K, old: 3, new: 3.20, reason: Trials. }";
const tug = (changes = RAISE, terms = "", more = {}) =>
  loadRules({
    ...data.source.files,
    ...TUG,
    "editions/tug/A.yaml": `format: 1\nid: A\ntitle: First\n${terms}\nchanges: [${changes}]`,
    ...more,
  });

const textOf = (document) => writeText(document, 1000);
const noticeText = (rules, book, id, form) => textOf(noticeDocument(notice(rules, { rules: book, id, form })));
const editionOf = (own, rules, options) =>
  editionDocument(
    printedEdition(own.source, selectedProgram(own, selectEdition(own, { rules })), show(own, { rules })),
    options,
  );

function expectInOrder(text, parts) {
  let at = 0;
  for (const part of parts) {
    at = text.indexOf(part, at);
    expect(at, part).toBeGreaterThanOrEqual(0);
  }
}

const IDS = /\b[a-z]{3,}_[a-z]{3,}|tow-line|tow-winch|\.yaml|@\(/;
const OUR_VOICE = /icerules|unofficial|prevail|transcription/i;

describe("a notice", () => {
  test("of ClassNK's 2020 amendment has the parts of the published one, in its order", () => {
    const text = noticeText(data, "classnk", "2020-2");
    expectInOrder(text, [
      ...["Rules for the Survey and Construction of Steel Ships", "Part I", "2020 Amendment No.2"],
      ...["Rule No.112, 24 December 2020", "5 August 2020", "Amendment to the Rules", "Annex 1", "Chapter 1 General"],
      ...[
        "1.2 Definitions",
        "Paragraph 1.2.3 has been",
        "Paragraph 1.2.4 has been",
        "Fig. 1.2.3-1 has been",
        "Chapter 2",
      ],
      ...["Table 2.1.2-5 has been", "Chapter 3", "3.2.2", "3.3 Design ice load", "3.5 Longitudinal strength"],
      ...["Paragraph 3.5.2 has been", "Fig. 3.5.2-1", "3.5.3", "3.5.4", "Effective date and application"],
      ...["1. The amendments take effect on 1 January 2021.", "2. They apply to ships whose contract", "No.29"],
    ]);
    expect(text).not.toMatch(IDS);
    expect(text).toContain("published rules prevail");
  });

  test("of the RS circular is a letter, a list of 25 amendments, and their text", () => {
    const text = noticeText(data, "rs", "314-47-1249c");
    expectInOrder(text, [
      ...["Circular letter", "No. 314-47-1249c", "dated 24 July 2019", "Subject", "Entry into force", "Appendices"],
      ...["Table 1.1.4.3; 3.10.1.1.4; 3.10.1.2.1", "Appendix 1", "Appendix 2", "Part II", "1 Design principles"],
      ...[
        "2 Para 3.10.1.1.4 is deleted.",
        "15 Para 3.10.3.8 is added",
        "0.80",
        "3.10.4.11.6 is renumbered 3.10.4.11.4",
      ],
    ]);
    const list = text.slice(text.indexOf("Appendix 1"), text.indexOf("Appendix 2"));
    expect(list.match(/^ +\d+ /gm).map(Number)).toEqual(Array.from({ length: 25 }, (_, index) => index + 1));
    expect(text).not.toMatch(IDS);
  });

  test.each(["notice", "circular"])(
    "of a user's own draft, as a %s, is in the publisher's voice alone",
    async (form) => {
      const document = noticeDocument(notice(tug(), { rules: "tug", id: "A", form }));
      expectInOrder(textOf(document), [
        "Example Register",
        "Draft",
        "Table 7 is amended as follows.",
        "[-3.00-]{+3.20+}",
      ]);
      const word = strFromU8(unzipSync(await writeWord(document, await drawPictures(document)))["word/document.xml"]);
      expect(word).toMatch(/<w:strike\/>.*?3\.00.*?<w:u .*?3\.20/);
      for (const written of [textOf(document), writeMarkdown(document), word.replace(/<[^>]*>/g, " ")]) {
        expect(written).not.toMatch(OUR_VOICE);
        expect(written).not.toMatch(IDS);
      }
    },
  );

  test("writes its article from the amendment's terms", () => {
    const terms = `effective: "2026-07-01"\nbinds: all-ships\napplies: { tug_class: [T1, T2] }\nnotes: [Keep the old certificate.]`;
    expectInOrder(noticeText(tug(RAISE, terms), "tug", "A"), [
      "1. The amendments take effect on 1 July 2026.",
      "2. They apply to all ships",
      "3. They apply only if the tug ice class is T1 or T2.",
      "4. Keep the old certificate.",
    ]);
    expect(noticeText(data, "classnk", "2021-1-1")).toContain("3. On request");
  });

  test("takes the publisher's wording, and leaves out a line whose placeholder has no value", () => {
    const wording = `{ amended: "{clause} now reads:", cover: ["Voted on {adopted}", "Approved on {approved}"] }`;
    const own = tug(RAISE, `cover: { adopted: "2026-02-12" }`, {
      "rules/publications/tug.yaml": `{ format: 1, notice: { wording: ${wording} } }`,
    });
    const text = noticeText(own, "tug", "A");
    expectInOrder(text, ["Voted on 12 February 2026", "Table 7 now reads:"]);
    expect(text).not.toContain("Approved");
  });

  test("shows a change to an internal value, and marks only the paragraph that changes", () => {
    const text = "1. The towline is tested.\\n2. Its certificate states:\\n(a) the strength; and\\n(b) the date";
    const own =
      tug(`{ amend: tow-line, at: values/is_heavy/formula, old: tow_pull > 500, new: tow_pull > 600, reason: x. },
      { amend: tow-line, at: text, old: "${text}.", new: "${text} and place.", reason: x. }`);
    expectInOrder(noticeText(own, "tug", "A"), [
      "Chapter 2 Towing",
      "(a) the strength; and\n",
      "(b) the date{+ and place+}.",
      "500",
      "600",
    ]);
  });

  test("refuses an unknown amendment, placeholder or date, and says what to do", () => {
    expect(() => noticeText(data, "classnk", "2020-3")).toThrow(/no amendment "2020-3".*2017-1, 2020-2/);
    const misspelt = {
      "rules/publications/tug.yaml": `{ format: 1, notice: { wording: { added: "{clase} is new." } } }`,
    };
    expect(() => noticeText(tug(RAISE, "", misspelt), "tug", "A")).toThrow(/tug\.yaml.*\{clase\}.*"clause"/);
    expect(() => noticeText(tug(RAISE, `cover: { issued: "2026-02-30" }`), "tug", "A")).toThrow(
      /2026-02-30 is not a day/,
    );
  });
});

describe("a consolidated edition", () => {
  test("has contents, headings, paragraphs, and each table beside its clause", () => {
    const text = textOf(editionOf(tug(), "tug"));
    expectInOrder(text, [
      ...["Contents", "2.2 Winch", "1.1 Application", "Chapter 2 Towing", "2.1 Towline", "2. Its certificate states:"],
      ...["(a) the strength", "S_r = K * P", "K: as given in Table 7", "k = 1.00, if P > 500", "k = 0.50, otherwise"],
      ...["Table 7: Factors", "2.2 Winch", "strength of 2.1.", "B = 0.80 * S_r"],
    ]);
    for (const hidden of [IDS, OUR_VOICE, /Plumbing/]) expect(text).not.toMatch(hidden);
  });

  test("shows ids and internal values with the logic", () => {
    const text = textOf(editionOf(tug(), "tug", { logic: "formulas" }));
    for (const part of ["(tow-line; computed)", "Plumbing helper", "is_heavy = tow_pull > 500"])
      expect(text).toContain(part);
  });

  test("keeps the digits of each cell after an amendment has moved the rows", () => {
    const own = tug(
      "{ delete: tow_factors, row: T1, old: [3], reason: x. }, { add: tow_factors, row: T1, new: [2.500], reason: x. }",
    );
    expect(textOf(editionOf(own, "tug+A"))).toMatch(/T2 +2\.50\n +T3 +3\.0\n +T1 +2\.500\n/);
  });

  test.each(data.rulebookIds)("of %s shows no id, and all its links lead somewhere", (rules) => {
    const document = editionOf(data, rules);
    const [rulesText] = textOf(document).split(/^Recorded corrections$/m);
    expect(rulesText).not.toMatch(/\b[a-z]{3,}_[a-z]{3,}|\b(given|with|worst|one of|if applicable)\(| == /);
    const html = writeHtml(document);
    const anchors = [...html.matchAll(/ id="(.*?)"/g)].map(([, anchor]) => anchor);
    expect(new Set(anchors).size).toBe(anchors.length);
    expect(anchors).toEqual(
      expect.arrayContaining([...new Set([...html.matchAll(/href="#(.*?)"/g)].map(([, link]) => link))]),
    );
  });

  test("of NR527 follows the publication", () => {
    const text = textOf(editionOf(data, "bv"));
    expectInOrder(text.slice(text.lastIndexOf("Section 2 Structural")), [
      ...[
        "4 Design ice loads",
        "4.2.1 Class factors",
        "Tab 8",
        "17.69",
        "68.60",
        "4.3 Bow area",
        "4.6 Hull area factor",
      ],
      ...["Tab 11", "1.00", "6 Shell plating", "15.8 * s", "Section 3"],
    ]);
  });

  test("has the headings of its own edition", () => {
    expect(textOf(editionOf(data, "classnk@2017-06-30"))).toMatch(/^ +3\.5 Local strength$/m);
  });

  test("nests paragraphs by the kind of their labels, and joins wrapped lines", () => {
    const found = paragraphsOf(
      "-1 First\n2.1 is cited.\n(1) One\n(h) H\n(i) I\n(2) Two\n(a) A\n(i) Roman\n\nClosing words.",
    );
    expect(found.map(({ label = "", depth }) => `${label}${depth}`).join(" ")).toBe(
      "-10 (1)1 (h)2 (i)2 (2)1 (a)2 (i)3 0",
    );
    expect(found[0].text).toBe("First 2.1 is cited.");
  });
});

describe("a history", () => {
  test("says that ClassNK's plating got thicker in 2017 through the hull area factors", () => {
    const found = history(data, { rules: "classnk", clause: "3.4.1" });
    expect(found.items.map(({ clause }) => clause)).toEqual(["Annex 1, 3.4.1"]);
    // At the stern of a PC7 icebreaker the factor goes from 0.35 to 0.80, and the net thickness with its root: +51%.
    expectInOrder(textOf(historyDocument(found)), [
      ...["1 July 2017", "Rule No.29", "Renumbered from Annex 1, 3.5.1"],
      "Required thickness rises by up to 46% for icebreakers, through Annex 1, 3.3.5 and Annex 1, Table 3.3.5-2",
      "Required net thickness rises by up to 51%",
    ]);
  }, 120_000);

  test("gives the old and the new, and a draft only when it is named", () => {
    expect(textOf(historyDocument(history(tug(), { rules: "tug", clause: "Table 7" })))).toContain(
      "No amendment has changed it",
    );
    expectInOrder(textOf(historyDocument(history(tug(), { rules: "tug+A", clause: "Table 7" }))), [
      "3.00",
      "Draft: First",
      "Trials.",
      "[-3.00-]{+3.20+}",
    ]);
  });

  test("names what a clause depends on, where there is no design space to measure it", () => {
    const own = tug();
    const [winch] = history(own, { rules: "tug+A", clause: "2.2" }).items;
    expect(winch.steps.map(({ change, through }) => [change, through.map(({ clause }) => clause)])).toEqual([
      [undefined, ["Table 7"]],
    ]);
    expect(history(own, { rules: "tug+A", clause: "1.1" }).items[0].steps).toEqual([]);
  });

  test("finds a clause that is deleted, or that had the number", () => {
    const { items } = history(data, { rules: "rs", clause: "3.10.4.11.6" });
    expect(items.map(({ clause }) => clause)).toEqual(["3.10.4.11.4"]);
    expect(history(data, { rules: "rs", clause: "3.10.4.10.2" }).items[0].steps[0].change.kind).toBe("deleted");
    expect(() => history(data, { rules: "rs", clause: "99" })).toThrow(/no clause/);
  });
});

describe("the summary of a change report", () => {
  const summaryOf = async (rules, ...request) =>
    textOf(changeDocument(await diff(rules, ...request))).split("Contents:")[0];
  const ships = [shipOf(example("icebreaker.yaml"))];

  test("tells an owner that an icebreaker gets heavier under the 2017 amendment", async () => {
    const text = await summaryOf(data, "classnk@2017-06-30", "classnk@2017-07-01", { consequences: true });
    expectInOrder(text, [
      "Ships contracted from 1 July 2017",
      "Shell plates: up to 47% heavier for icebreakers",
      "five changes",
      "3.3.5",
    ]);
    expect(text).not.toContain("Title of Part I");
  }, 120_000);

  test("says that the effect on a ship is for that ship only", async () => {
    expect(await summaryOf(data, "classnk@2017-06-30", "classnk@2017-07-01", { ships })).toContain(
      "for this ship only",
    );
  });

  test("says that the cost of the RS circular cannot be known", async () => {
    expect(await summaryOf(data, "rs@2019-07-23", "rs@2019-07-24")).toContain("The cost cannot be known");
  });

  test("says which of two societies is heavier, and where", async () => {
    // Only NR527 asks for a thicker stem plate.
    expect(await summaryOf(data, "classnk", "bv@2026-01-01", { ships })).toMatch(
      /NR527 +Required thickness +\+\d+(\.\d+)?% +stem-plate/,
    );
  });

  test.each([
    ["at: title, old: Application, new: Scope", true],
    ["at: text, old: These Rules apply to tugs., new: These Rules apply to all tugs., editorial: true", true],
    ["at: text, old: These Rules apply to tugs., new: These Rules apply to ships.", false],
  ])("a change with %s is editorial: %s", async (change, isEditorial) => {
    const text = textOf(
      changeDocument(await diff(tug(`{ amend: scope-of-rules, ${change}, reason: x. }`), "tug", "tug+A")),
    );
    expect([text.includes("Editorial changes"), text.includes("Amended text")]).toEqual([isEditorial, !isEditorial]);
    expect(text).not.toMatch(OUR_VOICE);
  });
});
