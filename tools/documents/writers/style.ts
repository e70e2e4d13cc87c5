/** For html.tsx. A browser draws no text decoration across a formula, so its lines are drawn as backgrounds. */
export const DOCUMENT_CSS = `
.document { --old: #a3231b; --new: #14568f; }
.document :is(h1, h2, h3, h4, p, li, dd, .long) { overflow-wrap: anywhere; }
.document small { display: block; color: var(--muted); font-size: 0.9em; font-weight: normal; }
.document :is(td, p) > .muted { font-size: 0.92em; }
.document :is(h2, h3, h4) .muted { font-weight: normal; }
.document .kicker { margin: 0; color: var(--accent); font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase; }
.document .look-lead { break-after: avoid; break-inside: avoid; }
.document .look-aside { padding: 0.2em 0.7em; border-left: 3px solid var(--line); background: var(--wash); }
.document :is(.look-pass, .look-fail, .look-incomplete) { margin: 0.6em 0; padding: 0.5em 0.8em; border-left: 0.4em solid var(--tone); }
.document :is(.look-pass, .look-fail, .look-incomplete) > b:first-child { margin-right: 0.4em; color: var(--tone); font-size: 1.4em; }
.document .look-pass { --tone: var(--pass); background: #edf7f0; }
.document .look-fail { --tone: var(--fail); background: #fdeeec; }
.document .look-incomplete { --tone: var(--open); background: #fff5dc; }
.document li { margin: 0.2em 0; }

.document del { color: var(--old); text-decoration: line-through; }
.document ins { color: var(--new); text-decoration: underline; text-underline-offset: 0.18em; }
.document del math { background: linear-gradient(var(--old), var(--old)) 0 52% / 100% 1px no-repeat; }
.document ins math { border-bottom: 1px solid var(--new); }
.document :is(del, ins):has(math) { text-decoration: none; }

.document dl { margin: 0.5em 0; columns: 22em; column-gap: 2em; font-size: 0.9em; }
.document dl div { display: flex; gap: 0.8em; align-items: baseline; justify-content: space-between; border-bottom: 1px solid var(--line); break-inside: avoid; }
.document dd { flex: none; max-width: 50%; margin: 0; font-weight: 600; text-align: right; }

.document .scrolls { overflow-x: auto; }
.document table { font-size: 0.92em; line-height: 1.3; font-variant-numeric: tabular-nums; }
.document td { padding: 0.18em 0.4em; }
.document th { padding: 0.25em 0.4em; vertical-align: bottom; }
.document td a { text-decoration: none; }
.document .fixed { table-layout: fixed; }
.document .right { text-align: right; }
.document table:not(.fixed, .dense) td.right { white-space: nowrap; }
.document .shaded { background: var(--wash); }
.document tr:target { background: #fff5dc; }
.document .grid :is(th, td) { border: 1px solid var(--line); }
.document .plain { margin: 0.2em 0; font-size: 1em; }
.document .plain td { border: 0; }
.document .dense { font-size: 0.82em; }
.document .dense th { font-size: 0.9em; }
.document .dense .badge { white-space: normal; }
.document .bar { display: inline-block; width: 3em; height: 0.65em; margin-right: 0.5em; background: #dfe4ea; }
.document .bar span { display: block; height: 100%; background: #3f86bb; }
.document .bar .over { background: var(--fail); }

.picture { margin: 0.9em 0; }
.picture figcaption { margin-bottom: 0.2em; }
.panels { display: flex; align-items: flex-start; }
.panels svg { flex: 1 1 0; min-width: 0; }
@media print { .document .scrolls { overflow: visible; } }
@media screen and (max-width: 40em) { .panels { display: block; } .document .fixed { min-width: 40em; } }
`;

/** Every character but the plainest is written by its number, so that no text can end the string. */
export function footerCss(footer: string): string {
  const text = footer.replace(/[^\w .,:-]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16).padStart(6, "0")} `);
  return `@page { @bottom-left { content: "${text}"; font: 8pt sans-serif; color: #56616f; } }`;
}
