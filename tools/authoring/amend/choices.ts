// An editor's choices for the conflicts of a merge, as they are typed.

import { parse, stringify, YAMLError } from "yaml";
import { quoted, usageError } from "../../../engine/common/index.ts";
import type { Resolution } from "../../../engine/interpreter/index.ts";
import { type Merge, type Merged, mergeDraft, type Question } from "./update.ts";

export const SIDES = ["theirs", "mine", "merged"] as const;
export type Side = (typeof SIDES)[number];

/** The sides that can be taken in a conflict. */
export const sidesOf = ({ displaced, offer }: Question): Side[] =>
  SIDES.filter((side) => (side === "mine" ? !displaced : side === "theirs" || offer !== undefined));

/** The resolution that takes one side. It throws if the conflict does not have that side. */
export function taking(question: Question, side: Side): Resolution {
  if (!sidesOf(question).includes(side))
    throw usageError(
      "usage",
      `Conflict ${question.number} has no "${side}" to take. Take ${sidesOf(question).join(" or ")}, or use --set.`,
    );
  return side === "merged" ? { take: "edit", content: question.offer } : { take: side };
}

/** A version as it would be typed on one line: text as it is, and anything else as YAML. */
export const asTyped = (content: unknown): string =>
  typeof content === "string"
    ? content.trim().replace(/\s+/g, " ")
    : stringify(content ?? "", { collectionStyle: "flow", lineWidth: 0 }).trim();

/** The resolution that puts typed content in place of the part. It is read as text where the part is text, and else as YAML. */
export function writing({ number, base, theirs, mine }: Question, typed: string): Resolution {
  if (typed.trim() === "")
    throw usageError("usage", `The content for conflict ${number} is empty. Write it, or take a side.`);
  const versions = [base, theirs, mine].filter((each) => each !== undefined);
  if (versions.every((each) => typeof each === "string")) return { take: "edit", content: typed.trim() };
  if (versions.every((each) => typeof each !== "object")) {
    if (/^\s*-?\d+,\d+\s*$/.test(typed))
      throw usageError("usage", `${quoted(typed)} has a decimal comma. Write a decimal point.`);
    return { take: "edit", content: Number.isFinite(Number(typed)) ? Number(typed) : typed.trim() };
  }
  try {
    return { take: "edit", content: parse(typed) };
  } catch (error) {
    if (!(error instanceof YAMLError)) throw error;
    throw usageError("usage", `The content for conflict ${number} is not valid YAML. Check its quotes and brackets.`);
  }
}

/** Settles one conflict, or leaves it open. */
export type Chooser = (question: Question) => Resolution | undefined | Promise<Resolution | undefined>;

/**
 * Merges a draft, and puts each conflict to `choose`. One choice may settle other conflicts too, so the merge is made
 * again after each.
 *
 * @returns the merged draft, or the conflicts that are left open
 */
export async function mergeChoosing(merge: Merge, choose: Chooser): Promise<{ questions: Question[] } | Merged> {
  const choices = new Map<number, Resolution>();
  const asked = new Set<number>();
  for (;;) {
    const outcome = mergeDraft(merge, choices);
    const open = "questions" in outcome ? outcome.questions : [];
    let settled = false;
    for (const question of open.filter(({ number }) => !asked.has(number))) {
      asked.add(question.number);
      const choice = await choose(question);
      if (choice) choices.set(question.number, choice);
      settled = choice !== undefined;
      if (settled) break;
    }
    if (!settled) return outcome;
  }
}
