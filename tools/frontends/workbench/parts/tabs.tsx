import type { JSX } from "preact";

export interface Tab {
  label: string;
  href: string;
  current: boolean;
  note?: string;
}

/** Each tab has an address, so they are links. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): JSX.Element {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map((tab) => (
        <a key={tab.label} href={tab.href} aria-current={tab.current ? "page" : undefined}>
          {tab.label} {tab.note && <small>{tab.note}</small>}
        </a>
      ))}
    </nav>
  );
}
