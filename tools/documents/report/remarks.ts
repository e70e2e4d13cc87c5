// The assumptions, errata and notes of the report, each with the label by which the calculations cite it.

import { type Remark, remarkLine } from "../../../engine/answers/result/index.ts";
import { type Block, muted, present, section, strong, type Text, table } from "../render/document.ts";
import { prose } from "../rules-view/phrases.ts";
import { some } from "../text/words.ts";

interface Group {
  title: string;
  /** It begins the label of each remark. */
  letter: string;
  remarks: readonly Remark[];
}

/** Returns a remark as a sentence, after its clause if it has one. */
export const remarkText = ({ clause, text }: Remark): string => present(clause, text).join(": ");

function groupsOf(remarks: readonly Remark[], decisive: readonly Remark[]): Group[] {
  const ofKind = (kind: Remark["kind"]): Remark[] =>
    remarks.filter((remark) => remark.kind === kind && !decisive.includes(remark));
  return [
    { title: "Assumptions that could change the verdict", letter: "A", remarks: decisive },
    { title: decisive.length > 0 ? "Other assumptions" : "Assumptions", letter: "A", remarks: ofKind("assumption") },
    { title: "Errata", letter: "E", remarks: ofKind("erratum") },
    { title: "Notes", letter: "N", remarks: ofKind("note") },
  ];
}

/**
 * Takes the remarks of a result, those of them that could change its verdict, and the id of the ship itself.
 * Returns their sections, and the label of each remark by its line: "A1", "E1", "N1" and so on.
 */
export function remarkSections(
  remarks: readonly Remark[],
  decisive: readonly Remark[],
  root: string,
): { blocks: Block[]; labels: Map<string, string> } {
  const [labels, counts] = [new Map<string, string>(), new Map<string, number>()];
  const blocks = groupsOf(remarks, decisive).flatMap(({ title, letter, remarks: own }) => {
    const rows = own.map((remark): Text[] => {
      counts.set(letter, (counts.get(letter) ?? 0) + 1);
      const label = `${letter}${counts.get(letter)}`;
      labels.set(remarkLine(remark), label);
      const subjects = remark.subjects.some((id) => id !== root) && ` It applies to ${some(remark.subjects, 3)}.`;
      return [strong(label), [prose(remarkText(remark)), muted(subjects)]];
    });
    return section(title, table(undefined, rows, { widths: [5, 95], look: "plain" }));
  });
  return { blocks, labels };
}
