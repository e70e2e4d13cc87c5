/** On a phone the whole Check view scrolls as one column, and each row of a table becomes a small card. */
export const PHONE_CSS = `
@media (max-width: 640px) {
  body { font-size: 14px; }
  .top .tabs { flex: 1 0 60%; }
  .top .file { flex: 1 0 100%; order: 1; padding-bottom: 0.3em; text-align: left; }
  main:has(> .choice) { display: block; overflow-y: auto; }
  .choice .narrow-only { display: block; }
  .choice:not(.open) > :is(.book, .picker, [popovertarget]) { display: none; }
  .verdict { flex-wrap: wrap; gap: 0.2em 0.7em; }
  .verdict a { white-space: normal; }
  .choice ~ .split { display: block; }
  .choice ~ .split > :is(.pane, .side) { overflow: visible; overflow-wrap: anywhere; }
  .choice ~ .split > .members { height: 75dvh; }
  .choice ~ .split > .sheet { position: fixed; inset: 0; overflow: auto; }
  .stuck { position: static; }
  .clause { white-space: normal; }
  .choice ~ .split .rows :is(tbody, th), .choice ~ .split .rows { display: block; }
  .choice ~ .split .rows thead { display: none; }
  .choice ~ .split .rows tbody tr { display: flex; flex-wrap: wrap; gap: 0 1em; padding: 0.4em 0; border-bottom: 1px solid var(--line); }
  .choice ~ .split .rows :is(th, td) { width: auto; min-width: 0; padding: 0.1em 0; border: 0; text-align: left; }
  .choice ~ .split .rows th { flex: 1 1 55%; }
  .choice ~ .split .rows thead + tbody th { flex-basis: 100%; font-weight: 600; }
  .choice ~ .split .rows thead + tbody tr:has(.status) { position: relative; }
  .choice ~ .split .rows thead + tbody tr:has(.status) th { padding-right: 8.5em; }
  .choice ~ .split .rows thead + tbody td.status { position: absolute; top: 0.4em; right: 0; }
  .choice ~ .split .rows th div { font-weight: normal; }
  .choice ~ .split .rows td:empty { display: none; }
  .choice ~ .split .rows td[data-heading]:not(.status)::before { content: attr(data-heading); display: block; color: var(--muted); font-size: 0.85em; }
}
`;
