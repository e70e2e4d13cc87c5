/** Text that stays text on one line of Markdown: in a paragraph, a heading, a list item or a table's cell. */
export function escapeMarkdown(text: string): string {
  return (
    text
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      // An underscore inside a word is never emphasis, and names read better without the backslash.
      .replace(/[\\`*[\]<>|~$&#@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&")
      .replace(/^[-+=](?![\d.])|:(?=\/\/)|(?<=www)\./gi, "\\$&")
      .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2")
  );
}

/** The lines of a table whose first row is its header. Every cell is escaped; `right` lists columns of numbers. */
export function markdownTable(
  [header = [], ...rows]: readonly (readonly string[])[],
  right: readonly number[] = [],
): string[] {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  return [
    line(header.map(escapeMarkdown)),
    line(header.map((_, column) => (right.includes(column) ? "--:" : "---"))),
    ...rows.map((cells) => line(cells.map(escapeMarkdown))),
  ];
}
