// Splits the text of a clause into its numbered paragraphs and lettered sub-paragraphs.

export interface TextParagraph {
  /** Its number or letter as it was written, such as "2." or "(b)". */
  label?: string;
  /** 0 for the outermost kind of label, 1 for the kind inside that, and so on. */
  depth: number;
  text: string;
}

const LABEL = /^(\d{1,2}[.)]|[-.]\d{1,2}|\((?:\d{1,2}|[a-z]|[ivx]+)\)|[a-z]\)|[-•])\s+(?=\S)/;

/** Labels of one kind are on one level. "(i)" is a letter after "(h)", and otherwise a Roman numeral. */
function kindOf(label: string, earlier: readonly TextParagraph[]): string {
  const [, letter] = /^\(([ivx])\)$/.exec(label) ?? [];
  const before = letter && `(${String.fromCharCode(letter.charCodeAt(0) - 1)})`;
  const isRoman = /^\([ivx]+\)$/.test(label) && !(before && earlier.findLast((each) => each.label)?.label === before);
  return isRoman ? "roman" : label.replace(/\d+/, "1").replace(/[a-z]/, "a");
}

/**
 * The paragraphs of a text. One starts at each line that begins with a label, and after each empty line. Other line
 * breaks only continue the paragraph, so the author may wrap the lines freely.
 */
export function paragraphsOf(text: string): TextParagraph[] {
  const paragraphs: TextParagraph[] = [];
  const levels: string[] = [];
  let open: TextParagraph | undefined;
  for (const line of text.split("\n").map((each) => each.trim())) {
    const [start = "", label] = LABEL.exec(line) ?? [];
    if (line === "") open = undefined;
    else if (open && !label) open.text += ` ${line}`;
    else {
      const kind = label && kindOf(label, paragraphs);
      if (kind) levels.splice(levels.includes(kind) ? levels.indexOf(kind) : levels.length, levels.length, kind);
      open = { label, depth: kind ? levels.length - 1 : 0, text: line.slice(start.length) };
      paragraphs.push(open);
    }
  }
  return paragraphs;
}
