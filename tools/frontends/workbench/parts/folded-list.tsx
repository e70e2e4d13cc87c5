import type { JSX } from "preact";
import { Fold } from "./fold.tsx";

interface Props {
  title: string;
  lines: readonly string[];
  open?: boolean;
}

/** A list of sentences in a section that opens and closes. It draws nothing if there are none. */
export function FoldedList({ title, lines, open }: Props): JSX.Element | null {
  return lines.length === 0 ? null : (
    <Fold title={title} note={lines.length} open={open}>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </Fold>
  );
}
