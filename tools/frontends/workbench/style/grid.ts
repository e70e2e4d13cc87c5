/** In pixels. The grid counts on it to know which rows are in view. */
export const ROW_HEIGHT = 26;

export const GRID_CSS = `
.list-picker { grid-area: 1 / 1 / 2 / 2; justify-self: start; margin: 0.7em 1em 0; font-weight: 600; }
.split > .members { display: flex; flex-direction: column; grid-area: 2 / 1 / 3 / 2; padding-block: 0.5em 0; }
.members .empty { flex: 1; padding: 1em; border-style: dashed; }
#cell-help { flex: none; height: 2.9em; margin: 0.3em 0; overflow: auto; }
.cells-frame {
  flex: 1; min-height: 8em; overflow: auto; overflow-anchor: none; border: 1px solid var(--line);
  scroll-padding: 6.5em 0 0 var(--frozen); contain: strict;
}
.cells-frame table { margin: 0; border-collapse: separate; border-spacing: 0; table-layout: fixed; }
.cells-frame :is(th, td) { padding: 0; overflow: hidden; border-right: 1px solid #e4e9ee; background: #fff; }
.cells-frame th { position: sticky; z-index: 2; top: 0; background: var(--wash); vertical-align: bottom; }
.cells-frame th button {
  width: 100%; padding: 0.3em 0.45em; border: 0; background: none; font-size: 0.92em; line-height: 1.2;
  text-align: inherit; white-space: normal; outline-offset: -2px;
}
.cells-frame th small { display: block; color: var(--muted); }
.cells-frame td { height: ${ROW_HEIGHT}px; vertical-align: middle; }
.cells-frame tr > :nth-child(-n + 2) { position: sticky; z-index: 1; left: 0; }
.cells-frame tr > :nth-child(2) { left: var(--id); border-right-color: #8b97a5; white-space: nowrap; }
.cells-frame thead tr > :nth-child(-n + 2) { z-index: 3; }
.cells-frame td:nth-child(2) { padding: 0 0.45em; font-variant-numeric: tabular-nums; }
.cells-frame input[type="text"] {
  display: block; width: 100%; height: ${ROW_HEIGHT - 1}px; border: 0; border-radius: 0;
  text-align: inherit; text-overflow: ellipsis; outline-offset: -2px; contain: strict;
}
.cells-frame input[aria-invalid="false"] { background: none; }
.cells-frame input::placeholder { color: var(--open); font-size: 0.92em; font-style: italic; }
.cells-frame .inherited::placeholder { color: var(--muted); font-size: 1em; font-style: normal; opacity: 1; }
.members .question { padding: 0.4em 0.6em; background: #fff5dc; }
.members .measured { flex: 0 1 auto; margin-bottom: 0.5em; overflow: auto; }
.cells-frame .selected td { background: #e7f0f8; }
.cells-frame .selected td:first-child { font-weight: 600; }
`;
