export const REPORT_CSS = `
h1, h3, p, li, dd { overflow-wrap: anywhere; }
.long { overflow-wrap: anywhere; }
small { display: block; color: var(--muted); font-size: 0.9em; font-weight: normal; }
.kicker { margin: 0; color: var(--accent); font-weight: 600; letter-spacing: 0.06em; text-transform: uppercase; }
.verdict { display: flex; gap: 0.9em; align-items: baseline; margin: 0.6em 0; padding: 0.5em 0.8em; border-left: 0.4em solid; }
.verdict b { flex: none; font-size: 1.4em; }
.verdict span { color: var(--ink); }
.verdict-pass { color: var(--pass); background: #edf7f0; }
.verdict-fail { color: var(--fail); background: #fdeeec; }
.verdict-incomplete { color: var(--open); background: #fff5dc; }
nav { display: flex; flex-wrap: wrap; gap: 0 1.2em; font-size: 0.92em; }

dl { margin: 0.5em 0; }
dl div { display: flex; gap: 0.8em; align-items: baseline; break-inside: avoid; }
dd { margin: 0; }
.record dt { flex: 0 0 8.5em; color: var(--muted); }
.inputs { columns: 22em; column-gap: 2em; font-size: 0.9em; }
.inputs div { justify-content: space-between; border-bottom: 1px solid var(--line); }
.inputs dd { flex: none; max-width: 50%; font-weight: 600; text-align: right; }
.remarks { padding-left: 2.6em; font-size: 0.92em; list-style: none; }
.remarks li { margin: 0.2em 0; break-inside: avoid; }
.remarks b { float: left; margin-left: -2.8em; }

table { font-size: 0.9em; line-height: 1.3; font-variant-numeric: tabular-nums; }
h3 + p, h2 + p { break-after: avoid; break-inside: avoid; }
.prose th:last-child { width: 42%; }
.right { text-align: right; }
.checks td:nth-child(n + 4) { white-space: nowrap; }
.checks td:nth-child(3) { min-width: 8em; }
.bar { display: inline-block; width: 3em; height: 0.65em; margin-right: 0.5em; background: #dfe4ea; }
.bar span { display: block; height: 100%; background: #3f86bb; }
.bar .over { background: var(--fail); }
.dense { font-size: 0.82em; }
.dense th, .dense td { padding: 0.15em 0.4em; text-align: right; }
.dense th { font-size: 0.9em; vertical-align: bottom; }
.dense tr > :first-child { min-width: 12.5em; text-align: left; }
.dense .badge { white-space: normal; }

.calculation, .checklist { table-layout: fixed; }
.calculation td { padding: 0.15em 0.35em; border-color: #e4e8ed; }
.calculation td:nth-child(1) { width: 12%; color: var(--muted); font-size: 0.9em; }
.calculation td:nth-child(2) { width: 24%; font-size: 0.9em; }
.calculation td:nth-child(4) { width: 6.5%; padding-left: 0; color: var(--muted); font-size: 0.85em; text-align: right; white-space: nowrap; }
.calculation a { color: inherit; text-decoration: none; }
.calculation .check { background: var(--wash); }
.calculation .check td:nth-child(2) { font-weight: 600; }
.calculation :target { background: #fff5dc; }
.checklist td:nth-child(1) { width: 2em; }
.checklist td:nth-child(2) { width: 15%; color: var(--muted); }
.box { display: inline-block; width: 0.95em; height: 0.95em; border: 1px solid; vertical-align: -0.1em; }

@media screen and (max-width: 50em) { section { overflow-x: auto; } .calculation { min-width: 46em; } }
`;

/** The start of each fingerprint on every printed page, so that a loose page can be traced to its report. */
export function footerCss(fingerprints: Readonly<Record<string, string | undefined>>): string {
  const parts = Object.entries(fingerprints).flatMap(([name, hex]) => (hex ? `${name} ${hex.slice(0, 12)}` : []));
  return `@page { @bottom-left { content: "icerules · ${parts.join(" · ")}"; font: 8pt sans-serif; color: #56616f; } }`;
}
