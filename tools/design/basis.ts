// The parts of a result that every design answer repeats.
import { type Remark, type Result, remarkLine } from "../../engine/answers/result/index.ts";

export type Edition = Pick<Result, "rulebook" | "title" | "rulebooks" | "edition" | "amendments" | "cautions">;
export type Remarks = Pick<Result, "assumptions" | "notes" | "remarks">;

/** Takes a result, and returns the fields that say which rules gave it. */
export const editionOf = ({ rulebook, title, rulebooks, edition, amendments, cautions }: Edition): Edition => ({
  rulebook,
  title,
  ...(rulebooks && { rulebooks }),
  edition,
  amendments,
  ...(cautions && { cautions }),
});

/** Takes the kind and the text of a remark, and returns a remark about the whole result. */
export const remark = (kind: Remark["kind"], text: string): Remark => ({ kind, text, subjects: [] });

/** Takes remarks, and returns them in the three forms that a result has. */
export const remarksOf = (remarks: Remark[]): Remarks => ({
  assumptions: remarks.filter(({ kind }) => kind === "assumption").map(remarkLine),
  notes: remarks.filter(({ kind }) => kind !== "assumption").map(remarkLine),
  remarks,
});
