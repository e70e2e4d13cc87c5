/** The styles of html.tsx. A browser draws no text decoration across a formula, so its lines are drawn as backgrounds. */
export const DOCUMENT_CSS = `
.report { --old: #a3231b; --new: #14568f; }
.report :is(h1, h2, h3, h4, p, li, dd, .long) { overflow-wrap: anywhere; }
.report small { display: block; color: var(--muted); font-size: 0.9em; font-weight: normal; }
.report :is(td, p) .muted { font-size: 0.92em; }
.report :is(h2, h3, h4) .muted { font-weight: normal; }
.report .kicker { margin: 0; color: var(--accent); font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase; }
.report .look-lead { break-after: avoid; break-inside: avoid; }
.report .look-aside { padding: 0.2em 0.7em; border-left: 3px solid var(--line); background: var(--wash); }
.report :is(.look-pass, .look-fail, .look-incomplete) { margin: 0.6em 0; padding: 0.5em 0.8em; border-left: 0.4em solid var(--tone); }
.report :is(.look-pass, .look-fail, .look-incomplete) > b:first-child { margin-right: 0.4em; color: var(--tone); font-size: 1.4em; }
.report .look-pass { --tone: var(--pass); background: #edf7f0; }
.report .look-fail { --tone: var(--fail); background: #fdeeec; }
.report .look-incomplete { --tone: var(--open); background: #fff5dc; }
.report li { margin: 0.2em 0; }
.report .labelled { padding-left: 2.2em; }
.report .labelled > .label { display: inline-block; min-width: 2.2em; margin-left: -2.2em; padding-right: 0.4em; }
.report .look-instruction { margin-top: 1.3em; break-after: avoid; }
.report .look-instruction + section > :first-child { margin-top: 0.4em; }
.report [class*="look-cover"] { text-align: center; }
.report .look-cover-title { margin: 2.4em 0 1em; font-size: 2em; font-weight: bold; line-height: 1.25; }
.report .look-cover-heading { margin: 1.1em 0; font-size: 1.35em; font-weight: bold; line-height: 1.3; }
.report .look-cover-line { margin: 0.7em 0; }
.report .page-break { margin: 2.5em 0; border: 0; border-top: 1px solid var(--line); }
.report .contents a { display: block; text-decoration: none; }
.report .contents .level-0 { margin-top: 0.5em; font-weight: bold; }
.report .contents .level-1 { margin-left: 1.5em; }
.report .contents .level-2 { margin-left: 3em; }
.report :is(h5, h6) { margin: 0.9em 0 0.3em; font-size: 1em; break-after: avoid; }

.report del { color: var(--old); text-decoration: line-through; }
.report ins { color: var(--new); text-decoration: underline; text-underline-offset: 0.18em; }
.report del + ins { margin-left: 0.25em; }
.report :is(del, ins) :is(.muted, a) { color: inherit; }
.report del math { background: linear-gradient(var(--old), var(--old)) 0 52% / 100% 1px no-repeat; }
.report ins math { border-bottom: 1px solid var(--new); }
.report math:has(> :only-child:is(mi, mn, msub)) { padding: 0; }
.report :is(del, ins):has(math) { text-decoration: none; }

.report dl { margin: 0.5em 0; columns: 22em; column-gap: 2em; font-size: 0.9em; }
.report dl div { display: flex; gap: 0.8em; align-items: baseline; justify-content: space-between; border-bottom: 1px solid var(--line); break-inside: avoid; }
.report dd { flex: none; max-width: 50%; margin: 0; font-weight: 600; text-align: right; }

.report .scrolls { overflow-x: auto; }
.report table { font-size: 0.92em; line-height: 1.3; font-variant-numeric: tabular-nums; }
.report td { padding: 0.18em 0.4em; }
.report th { padding: 0.25em 0.4em; vertical-align: bottom; }
.report td a { text-decoration: none; }
.report .short { break-inside: avoid; }
.report .right + :is(td, th):not(.right) { padding-left: 0.9em; }
.report .fixed { table-layout: fixed; }
.report .right { text-align: right; }
.report table:not(.fixed, .dense) td.right { white-space: nowrap; }
.report .shaded { background: var(--wash); }
.report tr:target { background: #fff5dc; }
.report .grid :is(th, td) { border: 1px solid var(--line); }
.report .plain { margin: 0.2em 0; font-size: 1em; }
.report .plain td { border: 0; }
.report .dense { font-size: 0.82em; }
.report .dense th { font-size: 0.9em; }
.report .dense .badge { white-space: normal; }
.report .bar { display: inline-block; width: 3em; height: 0.65em; margin-right: 0.5em; background: #dfe4ea; }
.report .bar span { display: block; height: 100%; background: #3f86bb; }
.report .bar .over { background: var(--fail); }

.picture { margin: 0.9em 0; }
.picture figcaption { margin-bottom: 0.2em; }
.panels { display: flex; align-items: flex-start; }
.panels svg { flex: 1 1 0; min-width: 0; }
@media print {
  .report .scrolls { overflow: visible; }
  .report .page-break { margin: 0; border: 0; break-after: page; }
  .report.issued { font-size: 10pt; }
}
@media screen and (max-width: 40em) { .panels { display: block; } .report .fixed { min-width: 40em; } }
`;

/** The CSS that prints `footer` on each page. Special characters are escaped, so that no text can end the string. */
export function footerCss(footer: string): string {
  const text = footer.replace(/[^\w .,:-]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16).padStart(6, "0")} `);
  return `@page { @bottom-left { content: "${text}"; font: 8pt sans-serif; color: #56616f; } }`;
}
