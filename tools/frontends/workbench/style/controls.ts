export const CONTROLS_CSS = `
button, input, select, textarea { min-width: 0; max-width: 100%; color: inherit; font: inherit; }
button, select, textarea, input:is([type="text"], [type="search"]) {
  padding: 0.2em 0.45em; border: 1px solid #8b97a5; border-radius: 3px; background: #fff;
}
button { flex: none; padding-inline: 0.7em; cursor: pointer; white-space: nowrap; }
button:hover:enabled { background: #e7f0f8; }
button:disabled { color: #7d8894; border-color: var(--line); cursor: default; }
textarea { resize: none; }
input:is([type="checkbox"], [type="radio"]) { margin: 0 0.25em 0 0; accent-color: var(--accent); vertical-align: -0.15em; }
fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
:focus-visible { outline: 2px solid #1a6fb8; }
:is(input, select)[aria-invalid="true"] { border-color: var(--fail); background: #fdeeee; box-shadow: inset 0 -2px var(--fail); }
.picker { display: inline-flex; align-items: center; gap: 0.4em; min-width: 0; white-space: nowrap; }
.picker select { max-width: 23em; }
.figure { padding: 0; border: 0; background: none; color: var(--accent); text-align: inherit; white-space: inherit; }
.figure:hover:enabled { background: none; text-decoration: underline; }
.clause { white-space: nowrap; }
.fault, .problems { color: var(--fail); }
.problems { margin: 0; padding: 0; list-style: none; }
.problems li { margin: 0.3em 0; white-space: pre-wrap; }
.problems button { color: var(--ink); }
.needed { color: var(--open); font-weight: 600; white-space: nowrap; }

.menu { inset: auto; margin: 0; padding: 0.3em 0; color: var(--ink); }
.menu button { display: block; width: 100%; padding: 0.35em 1em; border: 0; border-radius: 0; text-align: left; outline-offset: -2px; }
.menu, dialog { border: 1px solid #8b97a5; border-radius: 4px; box-shadow: 0 3px 12px #0003; }
dialog { max-width: 36em; padding: 0.3em 1.3em 0.7em; color: inherit; }
dialog .toolbar { margin-top: 1em; }

.group > h2 { padding-bottom: 0.15em; border-bottom: 1px solid var(--line); }
.fields { display: grid; gap: 0 1.5em; grid-template-columns: repeat(auto-fill, minmax(min(28em, 100%), 1fr)); }
.field { display: grid; gap: 0 0.5em; grid-template-columns: minmax(0, 1fr) 10.5em 3.3em; align-items: center; align-content: start; padding: 0.15em 0; }
.field > label { line-height: 1.25; }
.field .about { grid-column: 1 / -1; color: var(--muted); font-size: 0.92em; }
.several label { display: inline-block; margin-right: 0.6em; }
.states { white-space: nowrap; }
.states label + label { margin-left: 0.7em; }

.rows { margin: 0.2em 0; }
.rows th, .rows td { padding: 0.15em 0.4em; }
.rows tbody th { font-weight: normal; }
.rows .amount { min-width: 6em; text-align: right; font-variant-numeric: tabular-nums; }
.rows td:has(.states) { width: 13em; }
.rows .status { width: 7em; }
.rows .moved { background: #fff9e8; }
`;
