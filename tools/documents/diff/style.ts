/** For <ChangeReport>. A browser draws no text decoration across a formula, so its lines are drawn as backgrounds. */
export const DIFF_CSS = `
.change-report { --old: #a3231b; --new: #14568f; }
.change-report h1 { font-size: 1.5em; }
.change-report del { color: var(--old); text-decoration: line-through; }
.change-report ins { color: var(--new); text-decoration: underline; text-underline-offset: 0.18em; }
.change-report del math { background: linear-gradient(var(--old), var(--old)) 0 52% / 100% 1px no-repeat; }
.change-report ins math { border-bottom: 1px solid var(--new); }
.change-report .equation { margin: 0.1em 0 0.25em; }
.change-report .equation > * { text-decoration: none; }
.change-report .kind { display: inline-block; }
.change-report .kind::first-letter { text-transform: uppercase; }
.change-report .scrolls { overflow-x: auto; }
.change-report .revisions th, .change-report .revisions td { border: 1px solid var(--line); vertical-align: top; }
.change-report .revisions { font-size: 0.92em; }
.change-report .revisions th:nth-child(2) { width: 22%; }
.change-report .revisions th:nth-child(3) { width: 36%; }
.change-report .date { white-space: nowrap; }
.change-report .change { margin-top: 1em; border-top: 1px solid var(--line); }
.change-report .change h3 { margin: 0.6em 0 0.1em; }
.change-report .change h4 { margin: 0.6em 0 0.1em; }
.change-report .source { margin: 0 0 0.3em; }
.change-report .source:not(:last-child), .change-report .lead { break-after: avoid; }
.change-report .lead { margin-top: 1em; }
.change-report .line {
  display: grid; grid-template-columns: 13.5em minmax(0, 1fr); gap: 0.8em; align-items: baseline;
  padding: 0.1em 0 0.1em 1em; break-inside: avoid;
}
.change-report .line.cell { grid-template-columns: minmax(0, 1fr) minmax(0, 1fr); }
.change-report .grid { width: auto; min-width: 50%; }
.change-report .effects { font-size: 0.92em; }
.change-report .effects th:first-child { width: 23%; }
.change-report .effects .number { width: 12%; }
.change-report .effects .short { white-space: nowrap; }
.change-report .fails { color: var(--old); font-weight: bold; }
@media print { .change-report .scrolls { overflow: visible; } }
@media screen and (max-width: 36rem) { .change-report .line { display: block; } }
`;
