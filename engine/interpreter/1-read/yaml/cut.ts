// After a space, # starts a comment. That drops the end of "Hull #412", and all of "#120".
import { formatProblem, quoted } from "../../../common/problems.ts";

const MOST = 20;
const COMMENTED = /^[ -]*([\w][\w ]{0,60}): +(?:([^\s'"#[{|>&*][^#]{0,200}?) +)?(#.*)/;
const IN_BRACKETS = /[{,] *(\w[\w ]{0,60}): +(?:([^\s'"#,{}][^#,{}]{0,200}?) +)?(#[^\s,}]+)/;

function advice(name: string, kept: string | undefined, lost: string): string {
  const whole = quoted([kept, lost.replace(/ +#.*/, "").trim()].filter(Boolean).join(" "));
  const outcome = kept ? `is cut short to ${quoted(kept)}` : "is left blank";
  return `${name} ${outcome}, since # starts a comment. If ${whole} is meant, put it in quotes.`;
}

/** Gives a note for each comment that starts like a number or is joined to a name, and so was probably meant as part of the value. */
export function cutShort(file: string, text: string): string[] {
  if (!text.includes(" #")) return [];
  const notes = text.split("\n").flatMap((line, index) => {
    const [, name = "", kept, lost] = COMMENTED.exec(line) ?? [];
    if (lost === undefined) return [];
    const isName = /^(id|name)$/i.test(name) || /\.xlsx$/i.test(kept ?? "");
    const isNumbered = /^#(-?\d| \d+ *$)/.test(lost) && !/^[-+]?[\d.,]+/.test(kept ?? "");
    if (!isNumbered && !(isName && /^#[^\s#]/.test(lost))) return [];
    return formatProblem({ file, line: index + 1, code: "cut-short", message: advice(name, kept, lost) });
  });
  return notes.length > MOST ? [...notes.slice(0, MOST), `${file}: # cuts ${notes.length - MOST} more values.`] : notes;
}

/** Finds a comment that hides a closing brace, which the parser reports on a later line. Gives the true line and a message. */
export function cutInBraces(text: string, lineOfError: number): { line: number; message: string } | undefined {
  const lines = text.split("\n", lineOfError);
  for (let line = lines.length; line > Math.max(0, lines.length - 3); line -= 1) {
    const [, name, kept, lost] = IN_BRACKETS.exec(lines[line - 1] ?? "") ?? [];
    if (name && lost) return { line, message: advice(name, kept, lost) };
  }
  return undefined;
}
