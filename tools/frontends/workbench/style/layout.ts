/** The page fills the window, and each pane scrolls by itself. */
export const LAYOUT_CSS = `
body { max-width: none; padding: 0; font-size: 13px; }
#workbench { display: flex; flex-direction: column; height: 100dvh; }
main { display: flex; flex: 1; flex-direction: column; min-height: 0; }
h2:where(:not(.report *)) { margin: 1em 0 0.3em; padding: 0; border: 0; font-size: 1.1em; }
small { font-size: 0.92em; font-weight: normal; }

.top, .bar, .toolbar { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4em 0.7em; }
.top { padding: 0 1em; gap: 0 0.4em; color: #fff; background: #16324a; }
.top h1 { margin: 0 0.8em 0 0; font-size: 1.2em; }
.top .file { flex: 1 1 0; margin-right: 0.5em; overflow: hidden; text-align: right; text-overflow: ellipsis; white-space: nowrap; }
.top > button { margin: 0.4em 0; color: #fff; background: none; border-color: #6c879e; }
.top > button:hover:enabled { background: #2a4d6b; }
.top > button:disabled { color: #8fa5b8; border-color: #3d5a73; }
.top .tabs { padding: 0; border: 0; }
.top .tabs a { padding: 0.7em 1em 0.55em; color: #d3e0ec; }
.top .tabs a[aria-current] { color: #fff; border-color: #8ec5f0; }
.top > :focus-visible, .top .tabs :focus-visible { outline-color: #fff; }
.bar { padding: 0.5em 1em; background: var(--wash); border-bottom: 1px solid var(--line); }
.toolbar { margin-bottom: 0.5em; }
.toolbar h2, .toolbar h3 { margin: 0; }
.toolbar h2 { flex: 1 1 0; }
.last { margin-left: auto; }
.stuck { position: sticky; z-index: 1; top: -0.7em; margin: -0.7em 0 0; padding: 0.7em 0 0.5em; background: #fff; }
.tabs { display: flex; flex: none; padding: 0 0.3em; overflow-x: auto; border-bottom: 1px solid var(--line); }
.tabs a { padding: 0.5em 0.8em 0.3em; border-bottom: 3px solid transparent; color: var(--muted); text-decoration: none; white-space: nowrap; outline-offset: -3px; }
.tabs small { margin-left: 0.2em; padding: 0 0.45em; border-radius: 0.7em; background: #e4e9ee; }
.tabs a[aria-current] { border-color: var(--accent); color: var(--ink); font-weight: 600; }
.verdict { display: flex; flex: 1 0 100%; align-items: center; gap: 0.7em; min-width: 0; min-height: 1.9em; }
.book { display: flex; flex-wrap: wrap; align-items: center; gap: 0.4em 0.7em; min-width: 0; }
.book select { max-width: 19em; }
.book .picker + .picker select { max-width: 13em; }
.example { flex: 1 0 100%; margin: 0; color: var(--muted); }
.narrow-only { display: none; }
.tasks { position: fixed; z-index: 6; right: 1.5em; bottom: 0.5em; max-width: calc(100vw - 3em); }
.task { padding: 0.6em 1em; border: 1px solid #8b97a5; border-radius: 4px; background: #e7f0f8; box-shadow: 0 3px 12px #0003; }
.start > h2 { font-size: 1.4em; }
.start > fieldset { max-width: 48em; margin: 1.2em 0; }
.start legend { margin-bottom: 0.3em; padding: 0; font-weight: 600; }
.start > fieldset > label { display: block; padding: 0.2em 0; }
.verdict .badge { padding: 0.05em 0.6em; font-size: 1.1em; text-transform: uppercase; }
.verdict a { overflow: hidden; color: var(--fail); text-overflow: ellipsis; white-space: nowrap; }
.notice { flex-wrap: nowrap; max-height: 30vh; margin: 0; padding: 0.4em 1em; overflow: auto; align-items: baseline; background: #e7f0f8; }
.notice + .report { margin-top: 0.6em; }
.notice.warning, .notice:has(.problems) { background: #fff5dc; }

.pane, .side { position: relative; min-width: 0; min-height: 0; padding: 0.7em 1em; overflow: auto; scroll-padding-top: 3em; }
.split { display: grid; flex: 1; min-height: 0; grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) clamp(24em, 41%, 46em); }
.split > .pane { grid-area: 1 / 1 / 3 / 2; }
.split > .side { grid-area: 1 / 2 / 3 / 3; border-left: 1px solid var(--line); background: #fff; }
.split:has(> .sheet) > aside { visibility: hidden; }
.side > details:first-child { margin-top: -0.3em; }
.sheet { z-index: 4; outline: none; }
.side .picture { margin: 0 0 0.5em; }
.side .picture text { font-size: 16px; }
.side .picture text[font-weight] { font-size: 22px; }
.side .picture figcaption { font-size: 0.92em; }
.document { padding-inline: max(1em, 50% - 38em); }
.pending .outcome, .stale { opacity: 0.4; }
details { margin: 0.5em 0; }
details:not(.derivation) > summary { padding: 0.2em 0; font-weight: 600; cursor: pointer; }
details.derivation { margin-block: 0; }

@media (max-width: 1000px) {
  .split { grid-template: auto minmax(0, 1fr) 42% / minmax(0, 1fr); }
  .split > .side { grid-area: 3 / 1 / 4 / 2; border-top: 2px solid var(--line); border-left: 0; }
  .side .picture { max-width: 46em; }
}
`;
