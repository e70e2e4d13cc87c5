// The changes of a report in words, for the terminal, Markdown and pages alike.
import { diffArrays } from "diff";
import type { ChangeEntry, Difference, DiffReport, Reason } from "../../../engine/answers/diff/index.ts";
import { type Conditions, type Erratum, formatValue, isRecord } from "../../../engine/common/index.ts";
import { erratumMark } from "../../../engine/interpreter/index.ts";
import { conditionsText } from "../rules-view/wording.ts";
import { count, groupBy } from "../text/layout.ts";

export const isAcross = ({ before, after }: DiffReport): boolean => before.rulebook !== after.rulebook;

export const titleOf = (report: DiffReport): string =>
  isAcross(report)
    ? `${report.before.title} against ${report.after.title}`
    : `${report.after.title}: changes from ${report.before.rules} to ${report.after.rules}`;

export const onlyRenumbered = ({ kind, also_amended }: ChangeEntry): boolean => kind === "renumbered" && !also_amended;

/** "renumbered from 3.4.5, and amended" */
export const kindText = ({ kind, old_clause, also_amended }: ChangeEntry): string =>
  kind === "renumbered" ? `renumbered from ${old_clause}${also_amended ? ", and amended" : ""}` : kind;

export const movesText = ({ can_move_number, not_held }: ChangeEntry): string =>
  can_move_number ? "can move a number" : not_held ? "not held in full, so its effect is unknown" : "moves no number";

const reasonText = ({ reason, inferred }: Reason): string => (inferred ? `${reason} (inferred)` : reason);

/** The reasons of a change under each amendment that made it. */
export function byAmendment({ reasons }: ChangeEntry): { source: string; date: string; reasons: string[] }[] {
  return [...groupBy(reasons, ({ amendment, undone }) => `${undone} ${amendment}`).values()].map((group) => {
    const { title, effective, undone } = group[0] as Reason;
    const items = [...new Set(group.flatMap(({ item }) => item ?? []))];
    return {
      source: `${undone ? "Undoes " : ""}${title}${items.length > 0 ? `, item ${items.join("; ")}` : ""}`,
      date: effective ?? "draft",
      reasons: [...new Set(group.map(reasonText))],
    };
  });
}

/** The row numbers of the revision table. Neighbours that are one item of the publication share a number. */
export function numbered(changes: readonly ChangeEntry[]): (number | undefined)[] {
  const items = changes.map(({ reasons }, index) =>
    reasons.every(({ item }) => item) ? reasons.map(({ amendment, item }) => `${amendment} ${item}`)[0] : index,
  );
  let last = 0;
  return items.map((item, index) => (item !== undefined && item === items[index - 1] ? undefined : ++last));
}

export function changesSummary(report: DiffReport): string[] {
  const { changes, ships, after } = report;
  if (isAcross(report)) return ["These are different rulebooks, so their results are compared, and not their clauses."];
  const held = `Texts are held up to ${after.held_to}.`;
  if (ships.length > 0 && ships.every((ship) => ship.before.not_held || ship.after.not_held))
    return ["Nothing can be compared, since no ship has both of its editions held."];
  if (changes.length === 0) return [`No clause or table differs between these editions. ${held}`];
  const kinds = (["added", "deleted", "amended", "renumbered"] as const).flatMap((kind) => {
    const found = changes.filter((change) => change.kind === kind);
    const also = found.filter(({ also_amended }) => also_amended).length;
    return found.length > 0 ? [`${found.length} ${kind}${also > 0 ? ` (${also} of them also amended)` : ""}`] : [];
  });
  const reasons = changes.flatMap((change) => change.reasons).toSorted((a, b) => dateOf(a).localeCompare(dateOf(b)));
  const sources = new Set(reasons.map((each) => `${each.title} (${dateOf(each)}${each.undone ? ", undone" : ""})`));
  const moving = changes.filter(({ can_move_number }) => can_move_number).length;
  const unknown = changes.filter(({ can_move_number, not_held }) => not_held && !can_move_number).length;
  return [
    `${count(changes.length, "clause or table differs", "clauses and tables differ")}: ${kinds.join(", ")}. ` +
      `${moving || "None"} can move a number${unknown > 0 ? `; for ${unknown} more, too little is held to tell` : ""}.`,
    `Amendments: ${[...sources].join("; ")}. ${held}`,
    ...(reasons.some(({ inferred }) => inferred)
      ? ["A change marked (inferred) is implied by the text as we hold it, but not shown there."]
      : []),
  ];
}

const dateOf = ({ effective }: Reason): string => effective ?? "draft";

const FIELDS = new Map(
  Object.entries({
    formula: "",
    when: "if",
    for: "applies to",
    applies: "binds if",
    otherwise: "else",
    at_least: "at least",
    at_most: "at most",
    refer: "left to the society",
    fail: "fails",
    manual: "to confirm",
    assume: "assumes",
    unmet: "when not met",
    errata: "erratum",
    notes: "note",
    columns: "column heading",
  }),
);

/** What a part is, within its value or check: "case 2, if", "where x". */
function labelOf({ at, form, row, column }: Difference): string {
  if (form === "cell") return `row ${row}, column ${column}`;
  const steps = at.split("/");
  if (steps[0] === "rows") return "row heading";
  const inner = steps[0] === "values" || steps[0] === "checks" ? steps.slice(2) : steps;
  const words: string[] = [];
  for (let step = inner.shift(); step !== undefined; step = inner.shift()) {
    if (step === "where" || step === "cases") words.push(`${step === "cases" ? "case" : step} ${inner.shift()}`);
    else if (!/^\d+$/.test(step)) words.push(FIELDS.get(step) ?? step.replaceAll("_", " "));
    if (step === "applies") break;
  }
  return words.filter((word) => word).join(", ") || "formula";
}

function contentText(at: string, content: unknown): string {
  const [, fact, test] = /(?:^|\/)applies(?:\/(\w+)(?:\/(\w+))?)?/.exec(at) ?? [];
  if (/(^|\/)applies(\/|$)/.test(at)) {
    const group = fact === "any" || fact === "all";
    if (isRecord(content) && (!fact || group)) return conditionsText(content as Conditions);
    if (fact && (!group || !test)) {
      const wanted = test && !/^\d+$/.test(test) ? { [test]: content } : content;
      return conditionsText({ [fact]: wanted } as Conditions);
    }
    return `${at.replace(/.*applies\//, "").replaceAll("/", " ")}: ${JSON.stringify(content)}`;
  }
  if (Array.isArray(content)) return content.map((each) => contentText(at, each)).join(", ");
  if (isRecord(content) && content.printed !== undefined) return erratumMark("", content as unknown as Erratum).text;
  if (!isRecord(content)) return typeof content === "boolean" ? formatValue(content) : String(content);
  return Object.entries(content)
    .map(([field, inner]) => `${field}: ${contentText(field, inner)}`.replace(/\.?$/, "."))
    .join(" ");
}

export interface Line {
  label: string;
  old?: string;
  new?: string;
  part: Difference;
}

/** The parts of a change, under the value or check that each belongs to. The clause's own parts have no heading. */
export function linesOf({ parts }: ChangeEntry): { heading?: string; lines: Line[] }[] {
  const ownerOf = ({ at }: Difference): string => /^(?:values|checks)\/[^/]+/.exec(at)?.[0] ?? "";
  const groups = [...groupBy(parts, ownerOf)].sort(([a], [b]) => Number(a !== "") - Number(b !== ""));
  return groups.map(([owner, group]) => {
    const [field, name] = owner.split("/");
    const title = group[0]?.title;
    const text = (part: Difference, content: unknown): string | undefined =>
      content === undefined
        ? undefined
        : (part.form === "text" ? contentText(part.at, content) : String(content)).trim().replace(/\s+/g, " ");
    return {
      heading: owner ? `${field === "checks" ? "Check: " : ""}${title ? `${title} (${name})` : name}` : undefined,
      lines: group.map((part) => ({
        label: labelOf(part),
        old: text(part, part.old),
        new: text(part, part.new),
        part,
      })),
    };
  });
}

export interface Span {
  text: string;
  mark?: "old" | "new";
}

/**
 * Prose word by word, to be joined by spaces. A word ends only at a space, so that a number is never cut at its point.
 * Between two changed runs, a word or two that happen to match are folded into the change.
 */
export function spansOf({ old = "", new: fresh = "", part }: Line): Span[] {
  const prose = part.form === "text" && old.includes(" ") && fresh.includes(" ");
  const runs = prose
    ? diffArrays(old.split(" "), fresh.split(" ")).map((run) => ({ ...run, value: run.value.join(" ") }))
    : [
        { value: old, removed: true, added: false },
        { value: fresh, removed: false, added: true },
      ];
  const spans: Span[] = [];
  let [gone, come] = ["", ""];
  const flush = (): void => {
    if (gone.trim()) spans.push({ text: gone.trim(), mark: "old" });
    if (come.trim()) spans.push({ text: come.trim(), mark: "new" });
    [gone, come] = ["", ""];
  };
  runs.forEach(({ value, added, removed }, index) => {
    const stray = index > 0 && index < runs.length - 1 && value.trim().split(" ").length <= 2;
    if (added || removed || stray) {
      if (!added) gone += ` ${value.trim()}`;
      if (!removed) come += ` ${value.trim()}`;
      return;
    }
    flush();
    spans.push({ text: value.trim() });
  });
  flush();
  return spans;
}

/** A table that is added or deleted, as rows of text under a header. */
export function gridOf({ table }: ChangeEntry): string[][] {
  if (!table) return [];
  const corner = [table.row_keys.join(" | "), table.column_keys?.join(" | ")].filter((keys) => keys).join(" \\ ");
  return [[corner + (table.unit ? ` (${table.unit})` : ""), ...table.columns], ...table.rows].map((row) =>
    row.map(String),
  );
}
