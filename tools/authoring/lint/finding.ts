import type { Problem } from "../../../engine/common/index.ts";

export interface Finding extends Problem {
  severity: "error" | "warning";
  /** The editions that have it, when not all do: "with 2020-2". */
  only?: string;
  /** With `only`: the ships that get such an edition, in words. */
  ships?: string;
  /** Set when only editions with this draft have it. It then does not stop `lint --record`. */
  draft?: string;
}

/** Findings that can make no result wrong. Every other code is an error. */
const WARNINGS = new Set([
  "already-made",
  "dead-default",
  "disorder",
  "duplicate-number",
  "early-date",
  "fails-when-dated",
  "hidden-amendment",
  "no-change",
  "no-example",
  "no-reason",
  "odd-cell",
  "overtaken",
  "reason-cut-short",
  "stale-citation",
  "stray-file",
  "undeclared-order",
  "unit-moved",
  "unrecorded",
  "unused-heading",
  "unused-input",
  "unused-item",
  "unused-table",
  "wider-scope",
]);

/** A problem with its severity, and with what is known of the editions that have it. */
export const findingOf = (
  { file, line, column, code, message, word }: Problem,
  { only, ships, draft }: Pick<Finding, "only" | "ships" | "draft"> = {},
): Finding => ({
  file,
  line,
  column,
  severity: WARNINGS.has(code) ? "warning" : "error",
  code,
  message,
  ...(word && { word }),
  ...(only && { only }),
  ...(ships && { ships }),
  ...(draft && { draft }),
});

/** An edition, as the ids of its amendments. */
export type Combination = readonly string[];

/** How messages name an edition: "base+2020-2". */
export const nameOf = (edition: Combination): string => ["base", ...edition].join("+");

/** Words for some of the editions, by the one amendment that sets them apart if there is one; nothing for all of them. */
function whichEditions(some: readonly Combination[], all: readonly Combination[]): string | undefined {
  if (some.length === all.length) return undefined;
  for (const id of new Set(all.flat())) {
    if (all.every((each) => each.includes(id) === some.includes(each))) return `with ${id}`;
    if (all.every((each) => each.includes(id) !== some.includes(each))) return `without ${id}`;
  }
  return `in ${some.map(nameOf).join(", ")}`;
}

/** Each problem once, with the editions that have it. */
export function overEditions<T extends Problem>(
  found: ReadonlyMap<Combination, readonly T[]>,
): { problem: T; editions: Combination[]; only?: string }[] {
  const seen = new Map<string, { problem: T; editions: Combination[] }>();
  for (const [combination, problems] of found) {
    for (const problem of problems) {
      const key = JSON.stringify([problem.file, problem.line, problem.code, problem.message]);
      const editions = seen.get(key)?.editions ?? [];
      if (!editions.includes(combination)) seen.set(key, { problem, editions: [...editions, combination] });
    }
  }
  return [...seen.values()].map((each) => ({ ...each, only: whichEditions(each.editions, [...found.keys()]) }));
}

/** Orders problems by file, then by line. */
export const byPlace = (a: Problem, b: Problem): number =>
  (a.file ?? "").localeCompare(b.file ?? "", "en") || (a.line ?? 0) - (b.line ?? 0);
