import type { ComponentChildren, JSX } from "preact";
import { useKept } from "../state/use-kept.ts";

interface Props {
  title: string;
  /** A count or a few words, shown after the title. */
  note?: string | number;
  /** Whether it is open, until the user decides otherwise. */
  open?: boolean;
  children: ComponentChildren;
}

/** A section that opens and closes, and stays as the user left it. Its content is drawn only while it is open. */
export function Fold({ title, note, open = false, children }: Props): JSX.Element {
  const [chosen, choose] = useKept<boolean | undefined>(`fold ${title}`, undefined);
  const isOpen = chosen ?? open;
  return (
    <details
      open={isOpen}
      onToggle={({ currentTarget }) => currentTarget.open !== isOpen && choose(currentTarget.open)}
    >
      <summary>
        {title} <small>{note}</small>
      </summary>
      {isOpen && children}
    </details>
  );
}
