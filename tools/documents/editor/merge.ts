// What `amend` prints about a merge: the three versions of each conflict, and what was done to each change.
import { stringify } from "yaml";
import { formatProblem, type Location } from "../../../engine/common/index.ts";
import { causeText, operationOf } from "../../../engine/interpreter/index.ts";
import { sidesOf } from "../../authoring/amend/choices.ts";
import type { Merged, Question, Update } from "../../authoring/amend/update.ts";
import { type Block, paragraph } from "../render/document.ts";
import { count } from "../text/words.ts";
import { changeBlocks, verbatim } from "./text.ts";

/** One version under its label. Worked examples are left out of a whole clause, since they would hide the rest. */
function versionBlocks(label: string, content: unknown, isWhole = false): Block[] {
  const shown = isWhole && typeof content === "object" ? { ...content, examples: undefined } : content;
  const written =
    typeof shown === "object"
      ? stringify(shown, { lineWidth: 0, aliasDuplicateObjects: false })
      : String(shown ?? "(nothing)");
  // The cells of a row go on one line.
  const compact = written.replace(
    /^( *)- - .*(?:\n\1 {2}- .*)*/gm,
    (row, indent) =>
      `${indent}- [${row
        .trim()
        .slice(4)
        .split(/\n *- /)
        .join(", ")}]`,
  );
  return [
    verbatim(`${label}:`, 1),
    ...compact
      .trimEnd()
      .split("\n")
      .map((line) => verbatim(line, 2)),
  ];
}

/** One conflict: where it is, what has happened, and the base, theirs and mine. */
export function questionBlocks(question: Question, location?: Location): Block[] {
  const { number, account, base, theirs, mine, offer, causes, path, amendment, index } = question;
  const who = [...new Set(causes.map(causeText))].join(" and ");
  const reasons = causes.flatMap((cause) =>
    cause.kind === "correction" ? `The reason for ${causeText(cause)}: ${cause.reason}` : [],
  );
  const isWhole = path.length === 0;
  const { operation } = operationOf(amendment.changes[index] ?? {});
  return [
    verbatim(formatProblem({ ...location, code: "conflict", message: `Conflict ${number} (${operation})` })),
    ...[account, ...reasons].map((text): Block => ({ type: "paragraph", text, indent: 1 })),
    ...versionBlocks("base, which the change was written for", base, isWhole),
    ...versionBlocks(who ? `theirs, after ${who}` : "theirs, as the rules are now", theirs, isWhole),
    ...versionBlocks(`mine, from ${amendment.id}`, mine, isWhole),
    ...(offer === undefined ? [] : versionBlocks("merged, with both edits (used only if you ask for it)", offer)),
  ];
}

/** The conflicts that are left open, and how to settle them. `locate` gives the line of each in the draft. */
export function conflictBlocks(
  id: string,
  questions: readonly Question[],
  locate?: (question: Question) => Location,
): Block[] {
  return [
    ...questions.flatMap((question, index) => [
      ...(index > 0 ? [verbatim("")] : []),
      ...questionBlocks(question, locate?.(question)),
    ]),
    paragraph(
      `${id} has ${count(questions.length, "conflict")}, so nothing was written. Run the command again with a choice for each:`,
    ),
    ...questions.map((each) =>
      verbatim(
        `${sidesOf(each)
          .map((side) => `--take ${each.number}=${side}`)
          .join(", ")} or --set ${each.number}="…"`,
        1,
      ),
    ),
    paragraph(
      '"theirs" drops your change, "mine" and "merged" give what is shown above, and --set takes your own new content.',
    ),
  ];
}

const DONE: Record<Exclude<Update["is"], "kept">, string> = {
  moved: "is moved to the part that it meant:",
  resolved: "is rewritten as you chose:",
  dropped: "is taken out, as you chose.",
  covered: "is taken out, because an earlier conflict included it.",
  "already-made": "is taken out, because the rules already say that.",
};

/** What a merge did to the changes of a draft, and what the editor should look at. */
export function updateBlocks({ updates, warnings }: Pick<Merged, "updates" | "warnings">): Block[] {
  const kept = updates.filter(({ is }) => is === "kept").length;
  const done = updates.flatMap(({ number, is, was, now, numbers }) => {
    if (is === "kept") return [];
    const cited = [...new Set(numbers.map(([old, fresh]) => `${fresh} in place of ${old}`))].join(", ");
    const what = is === "moved" && cited ? "is brought up to date:" : DONE[is];
    return [
      paragraph(`Change ${number} (${operationOf(was).id}) ${what}`),
      ...changeBlocks(now),
      ...(cited ? [verbatim(`It now cites ${cited}. Check that this is what you mean.`, 1)] : []),
    ];
  });
  return [
    ...done,
    ...(kept > 0 ? [paragraph(`${count(kept, "change")} ${kept > 1 ? "are" : "is"} kept as written.`)] : []),
    ...(warnings.length > 0 ? [paragraph("Look at these now, because lint will not report them again:")] : []),
    ...warnings.map((text): Block => ({ type: "paragraph", text, indent: 1 })),
  ];
}
