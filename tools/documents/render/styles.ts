/** For every page that shows a formula. */
export const MATH_CSS = `
math {
  font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "TeX Gyre Termes Math", "Noto Sans Math",
    "DejaVu Math TeX Gyre", math, serif;
  font-weight: normal; font-style: normal; line-height: normal; text-indent: 0; overflow-wrap: normal;
}
.formula math { padding: 0.12em 0; }
mfrac > :nth-child(2), msqrt { math-shift: compact; }
.tml-sml-pad { padding-left: 0.05em; }
.tml-med-pad { padding-left: 0.1em; }
.tml-lrg-pad { padding-left: 0.15em; }
`;

/** A document to read on a screen or print on A4. */
export const PAGE_CSS = `
:root {
  --ink: #1b2430; --muted: #56616f; --line: #cfd6de; --wash: #f2f5f8; --accent: #17507e;
  --pass: #17663a; --fail: #b3261e; --open: #8a5700;
}
* { box-sizing: border-box; }
html { print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body {
  max-width: 58rem; margin: 0 auto; padding: 2rem 1.5rem; color: var(--ink); background: #fff;
  font: 14px/1.45 Tahoma, Arial, "Liberation Sans", sans-serif; overflow-wrap: break-word;
}
h1, h2, h3, h4 { line-height: 1.25; break-after: avoid; }
h1 { font-size: 1.8em; margin: 0 0 0.3em; }
h2 { font-size: 1.3em; margin: 1.6em 0 0.5em; padding-bottom: 0.2em; border-bottom: 2px solid var(--accent); }
h3 { font-size: 1.1em; margin: 1.2em 0 0.4em; }
h4 { font-size: 1em; margin: 0.9em 0 0.3em; }
p, ul, ol { margin: 0.4em 0; }
ul, ol { padding-left: 1.4em; }
a { color: var(--accent); }
code { font: 0.92em ui-monospace, Consolas, "Liberation Mono", monospace; overflow-wrap: anywhere; }
table { width: 100%; margin: 0.5em 0; border-collapse: collapse; }
th, td { padding: 0.2em 0.5em; text-align: left; vertical-align: baseline; border-bottom: 1px solid var(--line); }
thead th { background: var(--wash); }
tr, figure { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.muted { color: var(--muted); }
@page {
  size: A4; margin: 15mm 14mm 16mm 16mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt sans-serif; color: #56616f; }
}
@media print {
  body { max-width: none; padding: 0; font-size: 9pt; }
  a { color: inherit; text-decoration: none; }
}
`;

/** For StatusBadge and Derivation. */
export const COMPONENT_CSS = `
.badge { padding: 0 0.4em; border: 1px solid; border-radius: 0.3em; font-size: 0.9em; font-weight: 600; white-space: nowrap; }
.badge-pass { color: #17663a; background: #edf7f0; }
.badge-fail { color: #fff; background: #b3261e; border-color: #b3261e; }
.badge-open { color: #7a4d00; background: #fff5dc; }
.badge-plain { color: #56616f; background: #f2f5f8; font-weight: normal; }
.equation > .formula:nth-child(3) { display: inline-block; }
.step-note { display: block; color: #56616f; font-size: 0.88em; }
.step-remark { color: #7a4d00; }
.derivation { padding: 0.2em 0 0.2em 1.1em; }
.derivation .derivation { border-left: 1px solid #cfd6de; }
.derivation > .derivation { margin-left: -0.75em; padding-left: 1.5em; }
.derivation > summary { cursor: pointer; list-style-position: outside; }
`;
