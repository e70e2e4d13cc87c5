const MONO = '12.5px/1.5 ui-monospace, Consolas, "Liberation Mono", monospace';

/** The screen for a draft amendment. */
export const DRAFTING_CSS = `
@media (min-width: 1001px) { .split.drafting { grid-template-columns: minmax(0, 11fr) minmax(0, 9fr); } }
.drafting textarea { display: block; width: 100%; resize: vertical; }
.drafting .notice { margin-bottom: 0.6em; }
.yaml { display: flex; flex-direction: column; }
.yaml textarea { flex: 1; min-height: 8em; font: ${MONO}; resize: none; }
.term { display: grid; gap: 0 0.6em; grid-template-columns: 10.5em minmax(0, 1fr); align-items: baseline; margin: 0.3em 0; }
.term > .fault { grid-column: 2; }

.clause-editor { margin-top: 0.7em; padding-top: 0.8em; border-top: 1px solid var(--line); }
.clause-editor > .toolbar select { flex: 1 1 0; }
.item-heading { display: grid; gap: 0.5em; grid-template-columns: 10.5em minmax(0, 1fr); margin-bottom: 0.5em; font-weight: 600; }
.item-heading input { width: 100%; }
.box .fault { margin: 0.15em 0; font-weight: normal; }
.box .changed, .box .changed .cm-editor { background: #fff5dc; }
.rule { scroll-margin: 1em; }
.part { margin: 0.4em 0; }
.part.local { margin-left: 1.5em; }
.part-label { display: flex; justify-content: space-between; gap: 1em; align-items: baseline; }
.part .part-label { color: var(--muted); }
.part-label small { flex: none; }
.part-label button + button { margin-left: 1em; }
.formula-box { display: grid; gap: 0 0.8em; grid-template-columns: repeat(2, minmax(0, 1fr)); align-items: center; }
.formula-box > output { overflow: auto hidden; padding: 0.15em 0; }
.formula-box > :is(.legend, .fault) { grid-column: 1 / -1; }
.formula-box:not(:focus-within) > .legend:not(:empty) { visibility: hidden; }
.formula-box .cm-editor { border: 1px solid #8b97a5; border-radius: 3px; }
.formula-box .cm-editor.cm-focused { outline: 2px solid #1a6fb8; }
.formula-box .cm-editor .cm-scroller { font: ${MONO}; }
.formula-box .cm-editor .cm-tooltip.cm-tooltip-autocomplete > ul { max-width: 42em; background: #fff; font-family: inherit; }
.formula-box .cm-editor .cm-completionDetail { font-style: normal; opacity: 0.7; }
.formula-box .invalid .cm-editor { border-color: var(--fail); background: #fdeeee; }
.cells :is(th, td) { padding: 0.1em; border: 0; }
.cells th { padding-inline: 0.5em; }
.cells td:last-child { padding-left: 0.5em; font-size: 0.92em; white-space: nowrap; }
.cells input { box-sizing: content-box; min-width: calc(100% - 1.1em); max-width: 24em; }
.cells .fault { min-width: 12em; }

.reasons { max-height: 28vh; margin: -2px; padding: 2px; overflow: auto; }
.cells button + button { margin-left: 0.6em; }
.reason { margin-bottom: 0.6em; }
.findings ul { padding: 0; list-style: none; }
.findings li { margin: 0.3em 0; }
.conflict { margin: 1em 0; padding: 0 1em 0.5em; border: 1px solid var(--line); border-radius: 4px; }
.conflict h3 .muted { font-weight: normal; }
.conflict > .toolbar input { flex: 1; }
.versions { display: grid; gap: 0.8em; grid-auto-columns: minmax(0, 1fr); grid-auto-flow: column; margin: 0.6em 0; }
.versions > section { display: flex; flex-direction: column; align-items: start; padding: 0 0.7em 0.6em; background: var(--wash); }
.versions > section > div { flex: 1; max-width: 100%; overflow: auto hidden; }
`;
