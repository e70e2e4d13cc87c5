// The assumptions, notes and errata under an answer.

import { type Remark, remarkLine } from "../../../engine/answers/result/index.ts";
import { type Block, list, paragraph, present, section } from "../render/document.ts";
import { shortList } from "./blocks.ts";
import { count } from "./words.ts";

const ofKind = (remarks: readonly Remark[], kind: Remark["kind"]): Remark[] =>
  remarks.filter((remark) => remark.kind === kind);

/** Returns a section for each kind of remark, with every remark in full. */
export const remarkBlocks = (remarks: readonly Remark[]): Block[] => [
  ...section("Assumptions", list(ofKind(remarks, "assumption").map(remarkLine))),
  ...section("Notes", list(ofKind(remarks, "note").map(remarkLine))),
  ...section("Errata", list(ofKind(remarks, "erratum").map(remarkLine))),
];

/** A printed value that may be a misprint, and that is used as it stands. */
const isDoubtful = ({ erratum }: Remark): boolean => /^as printed/i.test(erratum?.used ?? "");

interface Summary {
  /** Says whether the answer depends on a subject. Without it, the answer depends on all of them. */
  governs?(subject: string): boolean;
  /** What else the summary leaves out, each as a count with its noun. */
  others?: readonly (string | false)[];
}

/** Returns the end of a summary: each doubtful reading that the answer depends on, and a count of all that is left out. */
export function closingBlocks(remarks: readonly Remark[], { governs, others = [] }: Summary = {}): Block[] {
  const doubtful = remarks.filter((remark) => isDoubtful(remark) && (!governs || remark.subjects.some(governs)));
  const rest = remarks.filter((remark) => !doubtful.includes(remark));
  const counted = (kind: Remark["kind"], many?: string): string | false => {
    const { length } = ofKind(rest, kind);
    return length > 0 && count(length, kind, many);
  };
  const leftOut = present(...others, counted("assumption"), counted("note"), counted("erratum", "errata"));
  return [
    ...section("Doubtful readings that these results depend on", shortList(doubtful.map(remarkLine), {})),
    ...(leftOut.length > 0
      ? [paragraph(`Add --all to see ${leftOut.join(", ").replace(/, (?=[^,]*$)/, " and ")}.`)]
      : []),
  ];
}
