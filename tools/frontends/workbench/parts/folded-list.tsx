import type { JSX } from "preact";

export function FoldedList({
  title,
  lines,
  open,
}: {
  title: string;
  lines: readonly string[];
  open?: boolean;
}): JSX.Element | null {
  return lines.length === 0 ? null : (
    <details open={open}>
      <summary>
        {title} <small>{lines.length}</small>
      </summary>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </details>
  );
}
