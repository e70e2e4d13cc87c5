import type { JSX } from "preact";
import { useId } from "preact/hooks";

export interface MenuItem {
  label: string;
  disabled?: boolean;
  onChoose(): void;
}

/** The browser's popover closes it on Escape or a click elsewhere. */
export function Menu({ label, items }: { label: string; items: readonly MenuItem[] }): JSX.Element {
  const id = useId();
  const place = ({ currentTarget }: { currentTarget: HTMLElement }): void => {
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
        {items.map((item) => (
          <button
            type="button"
            key={item.label}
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
