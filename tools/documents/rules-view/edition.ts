// The consolidated edition: what `show` prints.
import { type Clause, isTable, type Table } from "../../../engine/common/index.ts";
import { isUnder, type PrintedEdition, shortNumber } from "../../publication/index.ts";
import {
  type Block,
  type ContentsEntry,
  type Document,
  linked,
  muted,
  paragraph,
  present,
  section,
  strong,
  type Text,
  table,
} from "../render/document.ts";
import { unique } from "../text/words.ts";
import { correctionBlocks, DISCLAIMER, deletedBlocks, readingBlocks } from "./back-matter.ts";
import { type Division, divisionsOf } from "./hierarchy.ts";
import { bodyBlocks, formerBlocks, historyBlocks, itemTitle, logicTags } from "./item.ts";
import type { Reading } from "./line.ts";
import { prose } from "./phrases.ts";
import { withDays } from "./wording.ts";

export interface EditionOptions {
  /** Adds ids, conditions and internal values. "formulas" also prints the formulas as the data has them. */
  logic?: Reading["written"];
  /** Only some clauses were asked for, so there is no cover and no table of contents. */
  excerpt?: boolean;
}

/** How many levels the table of contents has. */
const CONTENTS_LEVELS = 3;

const FIRST_CASE = "Where a formula has several cases, the first one whose condition is met applies.";

/** Prints the clauses and tables of one edition, with links between them. */
class EditionPrinter {
  private readonly edition: PrintedEdition;
  private readonly logic: Reading["written"];
  /** By id. An anchor is made from the printed number, so that a link to a clause shows no id. */
  private readonly anchors = new Map<string, string>();

  constructor(edition: PrintedEdition, logic: Reading["written"]) {
    this.edition = edition;
    this.logic = logic;
    const taken = new Set<string>();
    for (const [id, { item }] of edition.printables) {
      let anchor = logic ? id : `${isTable(item) ? "table" : "clause"}-${item.clause.replace(/[^\p{L}\d.]+/gu, "-")}`;
      while (taken.has(anchor)) anchor += "+";
      taken.add(anchor);
      this.anchors.set(id, anchor);
    }
  }

  division(division: Division): Block {
    const { number, title, prefix, clause, tables, children } = division;
    const blocks = [
      ...(clause ? this.body(clause) : []),
      ...tables.map((each) => this.table(each)),
      ...children.map((each) => this.division(each)),
    ];
    const anchor = clause ? this.anchors.get(clause.id) : `heading-${prefix.replace(/[^\p{L}\d.]+/gu, "-")}`;
    return {
      type: "section",
      title: [`${number}\u00a0 `, prose(title, {}), clause && this.tags(clause)],
      blocks,
      anchor,
    };
  }

  table(item: Table): Block {
    const number = shortNumber(item.clause, this.edition.headings);
    const title = [/\bTab/.test(number) ? `${number}: ` : "Table: ", itemTitle(item), this.tags(item)];
    return { type: "section", title, blocks: this.body(item), anchor: this.anchors.get(item.id) };
  }

  private shownOf({ id }: Clause | Table) {
    const { clauses, tables } = this.edition.shown;
    return clauses.find((each) => each.id === id) ?? tables.find((each) => each.id === id);
  }

  private tags(item: Clause | Table): Text {
    const shown = this.shownOf(item);
    return this.logic && shown ? logicTags(shown) : "";
  }

  private body(item: Clause | Table): Block[] {
    const printable = this.edition.printables.get(item.id);
    const history = this.shownOf(item)?.history ?? [];
    if (!printable) return [];
    const blocks = bodyBlocks(printable, {
      written: this.logic,
      abridged: !this.logic,
      link: (text, plain) => this.withLinks(text, item.clause, plain),
      reference: (name) => this.reference(printable.names[name]?.defined, item),
    });
    if (this.logic) return [...blocks, ...historyBlocks(history)];
    const isAbsent = !isTable(item) && item.treatment === "not-held";
    const sources = unique(history.flatMap(({ title, reason }) => (reason ? title : [])));
    const notes = present(
      isAbsent && (blocks.length > 0 ? "The full text is not included." : "The text is not included."),
      sources.length > 0 && `${history[0]?.kind === "added" ? "From" : "Amended by"} ${sources.join("; ")}.`,
    );
    return [...blocks, ...(notes.length > 0 ? [paragraph(muted(`[${notes.join(" ")}]`))] : [])];
  }

  private withLinks(text: string, from: string, plain: (part: string) => Text): Text {
    let done = 0;
    const parts = this.edition.citations(text, from).flatMap(({ start, end, id }) => {
      if (start < done) return [];
      const before = text.slice(done, start);
      done = end;
      return [plain(before), linked(text.slice(start, end), this.anchors.get(id))];
    });
    return [parts, plain(text.slice(done))];
  }

  private reference(defined: { id: string; clause: string } | undefined, from: Clause | Table): Text | undefined {
    if (!defined || defined.id === from.id) return undefined;
    const { headings, publication } = this.edition;
    if (!this.logic && publication.logic_only?.includes(defined.id)) return undefined;
    const near = headings.filter(({ prefix }) => isUnder(from.clause, prefix));
    return linked(shortNumber(defined.clause, near), this.anchors.get(defined.id));
  }
}

/** The sections down to `CONTENTS_LEVELS`, without tables, and without the clauses that are deep in the hierarchy. */
function contentsOf(blocks: readonly Block[], level = 0): ContentsEntry[] {
  return blocks.flatMap((block) => {
    if (block.type !== "section" || !block.anchor || level >= CONTENTS_LEVELS) return [];
    const isTable = level > 0 && block.blocks[0]?.type === "table";
    return isTable ? [] : [{ text: block.title, link: block.anchor, level }, ...contentsOf(block.blocks, level + 1)];
  });
}

function coverBlocks({ shown, publication }: PrintedEdition): Block[] {
  const { publisher, title, part, restated } = publication;
  const rows = shown.amendments.map((each) => [each.title, each.effective ? withDays(each.effective) : "Draft"]);
  const names = unique(present(shown.title, shown.publication)).filter((each) => !each.startsWith(title));
  return [
    ...present(publisher).map((text) => paragraph(text, "cover-heading")),
    paragraph(title, "cover-title"),
    ...present(part, "Consolidated edition").map((text) => paragraph(text, "cover-heading")),
    ...names.map((text) => paragraph(text, "cover-line")),
    ...table(["Amendments included", "In force from"], rows, { widths: [70, 30] }),
    ...(restated ? [paragraph(muted(DISCLAIMER), "cover-line")] : []),
    { type: "page-break" },
  ];
}

/** An edition as a rulebook: cover, contents, clauses under their headings with their tables, and notes at the back. */
export function editionDocument(edition: PrintedEdition, { logic, excerpt }: EditionOptions = {}): Document {
  const { shown, publication } = edition;
  const isHidden = (id: string): boolean => !logic && !excerpt && publication.logic_only?.includes(id) === true;
  const printed = { ...edition, printables: new Map([...edition.printables].filter(([id]) => !isHidden(id))) };
  const printer = new EditionPrinter(printed, logic);
  const { divisions, loose } = divisionsOf(excerpt ? { ...printed, headings: [] } : printed);
  const tables = loose.map((each) => printer.table(each));
  const body = [
    ...divisions.map((each) => printer.division(each)),
    ...(excerpt ? tables : section("Tables", tables, { anchor: "other-tables" })),
    ...section("No longer in force", logic ? shown.deleted.flatMap(formerBlocks) : deletedBlocks(shown), {
      anchor: "deleted",
    }),
    ...section("Transcription notes", logic ? [] : readingBlocks(excerpt ? { ...printed, notes: [] } : printed), {
      anchor: "transcription",
    }),
    ...section("Recorded corrections", correctionBlocks(shown.corrections), { anchor: "corrections" }),
  ];
  const document = { kind: "Consolidated rules", title: shown.title, footer: shown.title, issued: true };
  if (excerpt) {
    const amendments = shown.amendments.map(({ title }) => title).join("; ");
    const head = [strong(shown.title), `: ${shown.publication}.`, amendments && ` With ${amendments}.`];
    return {
      ...document,
      blocks: [paragraph(head), ...body, ...(publication.restated ? [paragraph(muted(DISCLAIMER))] : [])],
    };
  }
  const contents = section("Contents", [{ type: "contents", entries: contentsOf(body) }, paragraph(muted(FIRST_CASE))]);
  return { ...document, blocks: [...coverBlocks(printed), ...contents, { type: "page-break" }, ...body] };
}
