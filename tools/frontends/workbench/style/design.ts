/** The design pages have their settings on the left, and their result on the right. */
export const DESIGN_CSS = `
.split > .pane:has(> .design, > .first-design) { grid-column: 1 / -1; grid-row: 1 / -1; }
.design { display: grid; gap: 0.5em 1.5em; grid-template-columns: 27em minmax(0, 1fr); align-items: start; }
.design-settings { display: flex; flex-direction: column; gap: 0.7em; align-items: stretch; }
.design-settings > *, .design-settings .toolbar { margin: 0; }
.design-settings > button { align-self: start; }
.design-settings .picker { display: flex; }
.design-settings .picker select { flex: 1 1 0; max-width: none; }
.design-settings .toolbar > .picker:has(select) { flex: 1 1 0; }
.design-result { min-width: 0; padding-left: 1.5em; border-left: 1px solid var(--line); }
.design-result > .notice { margin-bottom: 0.6em; }
.design-result .headline { margin: 0; font-size: 1.1em; font-weight: 600; }
.design-result .narrow, .first-design { max-width: 46em; }
.design-result .unbroken, .design-result [aria-label="Sizes"] tbody th { white-space: nowrap; }
.design-result .picture { max-width: 58em; margin-block: 0; }
.design-result .picture svg { height: auto; }
:is(.design, .first-design) button.primary:enabled { color: #fff; background: var(--accent); border-color: var(--accent); }
.choices { display: flex; flex-direction: column; gap: 0.25em; }
.design-settings .range .toolbar { margin: 0.4em 0 0 1em; }
.member-picker input[type="search"] { flex: 1 1 0; }
.member-list { max-height: 19em; margin-top: 0.4em; padding: 0.2em 0.6em; overflow: auto; border: 1px solid var(--line); }
.member-list ul { margin: 0; padding: 0; list-style: none; }
.member-list h3 { margin: 0.4em 0 0.1em; font-size: 1em; }
.given-input { display: flex; align-items: start; margin-top: 0.3em; }
.given-input .field { flex: 1; }
.design-settings .field { grid-template-columns: minmax(0, 1fr) 8em 3.3em; }
.first-design .given { margin: 0.6em 0; }
@media (max-width: 900px) {
  .design { grid-template-columns: minmax(0, 1fr); }
  .design-result { padding: 0.5em 0 0; overflow-x: auto; border-top: 1px solid var(--line); border-left: 0; }
}
`;
