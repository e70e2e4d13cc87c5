import type { JSX } from "preact";
import { useId } from "preact/hooks";

export interface MenuItem {
  label: string;
  disabled?: boolean;
  onChoose(): void;
}

interface Props {
  label: string;
  items: readonly MenuItem[];
  onOpen?(): void;
}

/** A button with a list of commands. The browser's popover closes it on Escape or a click elsewhere. */
export function Menu({ label, items, onOpen }: Props): JSX.Element {
  const id = useId();
  const place = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
    onOpen?.();
    const { bottom, right } = currentTarget.getBoundingClientRect();
    Object.assign(document.getElementById(id)?.style ?? {}, {
      top: `${bottom + 2}px`,
      right: `${innerWidth - right}px`,
      maxHeight: `${innerHeight - bottom - 10}px`,
    });
  };
  return (
    <>
      <button type="button" popovertarget={id} onClick={place}>
        {label} <span aria-hidden="true">▾</span>
      </button>
      <div class="menu" id={id} popover="auto">
        {items.map((item, index) => (
          <button
            type="button"
            key={index}
            disabled={item.disabled}
            popovertarget={id}
            popovertargetaction="hide"
            onClick={item.onChoose}
          >
            {item.label}
          </button>
        ))}
      </div>
    </>
  );
}
