// The parts of a result that every design answer repeats.
import { type Remark, type Result, remarkLine } from "../../engine/answers/result/index.ts";

export type Edition = Pick<Result, "rulebook" | "title" | "rulebooks" | "edition" | "amendments" | "cautions">;
export type Remarks = Pick<Result, "assumptions" | "notes" | "remarks">;

export const editionOf = ({ rulebook, title, rulebooks, edition, amendments, cautions }: Edition): Edition => ({
  rulebook,
  title,
  ...(rulebooks && { rulebooks }),
  edition,
  amendments,
  ...(cautions && { cautions }),
});

export const remark = (kind: Remark["kind"], text: string): Remark => ({ kind, text, subjects: [] });

export const remarksOf = (remarks: Remark[]): Remarks => ({
  assumptions: remarks.filter(({ kind }) => kind === "assumption").map(remarkLine),
  notes: remarks.filter(({ kind }) => kind !== "assumption").map(remarkLine),
  remarks,
});
