// Links from a change report on the screen to the clauses in Rules. A downloaded report has none, since it stands alone.
import type { DiffReport } from "../../../comparison/index.ts";
import { anchorOf, isAcross } from "../../../documents/diff/wording.ts";
import {
  type Block,
  joined,
  linked,
  paragraph,
  section,
  type Text,
  table,
} from "../../../documents/render/document.ts";
import { prose } from "../../../documents/rules-view/phrases.ts";
import { href } from "../state/route.ts";

/** A document's link is an anchor, to which the writer adds the "#". Rules finds a clause by its id or its number. */
const toRules = (text: Text, rules: string, clause: string): Text =>
  linked(text, href("rules", rules, clause).slice(1));

function comparedClauses({ impact, agreed = [], before, after }: DiffReport, from: string, to: string): Block[] {
  const pairs = new Map([...impact, ...agreed].map((each) => [`${each.old_clause} ${each.clause}`, each]));
  const rows = [...pairs.values()].map(({ name, title = name, clause, old_clause = clause }) => [
    prose(title),
    toRules(old_clause, from, old_clause),
    toRules(clause, to, clause),
  ]);
  return section("The clauses that are compared", table(["Subject matter", before.title, after.title], rows));
}

/**
 * Adds links to the blocks of a report. `from` and `to` name its two editions as Rules does. A draft that is not among
 * the rule files has no `to`.
 */
export function withClauseLinks(blocks: readonly Block[], report: DiffReport, [from, to]: [string, string?]): Block[] {
  if (to && isAcross(report)) return [...blocks, ...comparedClauses(report, from, to)];
  return blocks.map((block) => {
    if (block.type !== "section") return block;
    const change = report.changes.find((each) => anchorOf(each) === block.anchor);
    if (!change) return { ...block, blocks: withClauseLinks(block.blocks, report, [from, to]) };
    const links = [
      ...(change.kind === "added" ? [] : [toRules("Read it before the change", from, change.id)]),
      ...(change.kind === "deleted" || !to ? [] : [toRules("Read it after the change", to, change.id)]),
    ];
    return { ...block, blocks: [...block.blocks, paragraph(joined(links, " "))] };
  });
}
