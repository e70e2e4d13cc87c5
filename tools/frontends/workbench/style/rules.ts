/** The Rules view, and the bars above the reports of Changes. */
export const RULES_CSS = `
.browser { display: grid; flex: 1; min-height: 0; grid-template: minmax(0, 1fr) / clamp(18em, 28%, 28em) minmax(0, 1fr); }
.browser > .pane { padding-inline: 1.5em max(1em, 100% - 76em); }
.browser > .contents { display: flex; flex-direction: column; min-height: 0; border-right: 1px solid var(--line); }
.contents > input { margin: 0.6em 1em; }
.entries { overflow: auto; }
.entries h2, .entries p { margin: 0.5em 1em 0.2em; font-size: 1em; }
.entries a { display: block; padding: 0.2em 1em 0.2em calc(1em - 3px); border-left: 3px solid transparent; color: inherit; text-decoration: none; outline-offset: -2px; }
.entries a b { color: var(--accent); font-weight: 600; }
.entries a:hover { background: var(--wash); }
.entries a[aria-current] { border-color: var(--accent); background: #e7f0f8; }
input.day { width: 8.5em; }

.item > h2 { margin-top: 0.3em; font-size: 1.3em; }
.item > h2 .muted { font-size: 0.8em; font-weight: normal; }
.owned { margin-top: 0.7em; }
.amend { float: right; margin-left: 1em; padding: 0.05em 0.6em; border: 1px solid var(--line); border-radius: 3px; font-size: 0.92em; text-decoration: none; }
.report [id^="change-"] a[href^="#/"] { padding: 0.05em 0.6em; border: 1px solid var(--line); border-radius: 3px; font-size: 0.92em; text-decoration: none; }
.amend:hover { background: #e7f0f8; }
.amendable-cells td > a { display: block; color: inherit; text-decoration: none; }
.amendable-cells td:has(> a:hover) { background: #e7f0f8; outline: 1px solid var(--accent); }
.related { display: grid; gap: 0 1.5em; grid-template-columns: repeat(auto-fit, minmax(17em, 1fr)); }
.related ul, .redlines ul { padding: 0; list-style: none; }
.trial { margin: 1.2em 0; padding: 0.7em 1em; border: 1px solid var(--line); border-radius: 4px; }
.answer { margin-top: 0.6em; }
.disclaimer { margin-top: 1.5em; }

.compare .picker select { max-width: 21em; }
.picker.wide select { max-width: 50em; }

@media (max-width: 600px) { .browser { grid-template: 35% minmax(0, 1fr) / minmax(0, 1fr); } }
`;
