// Remembers how far each pane was scrolled. The browser does this only for the window, which never scrolls here.

interface Position {
  /** With `index`, it finds the pane again after the view has been drawn anew. */
  selector: string;
  index: number;
  top: number;
  left: number;
}

export type Positions = readonly Position[];

/** How long to wait, in ms, for a view to grow to the length that it had. */
const PATIENCE = 30_000;
const USER_EVENTS = ["wheel", "pointerdown", "keydown", "touchstart"];

const scrolled = new Set<Element>();
let restoring: AbortController | undefined;

/** Notes the element of a scroll event, so that `scrollPositions` need not look at every element of the page. */
export function noteScroll({ target }: Event): void {
  if (target instanceof Element) scrolled.add(target);
}

/** Returns the position of each pane. */
export function scrollPositions(): Positions {
  const panes = new Set([...scrolled, ...document.querySelectorAll("main .pane, main .side")]);
  for (const pane of scrolled) if (!pane.isConnected) scrolled.delete(pane);
  return [...panes].flatMap((pane) => {
    // Later classes, such as "stale", come and go.
    const [first] = pane.classList;
    const selector = `main ${pane.localName}${first ? `.${CSS.escape(first)}` : ""}`;
    const index = [...document.querySelectorAll(selector)].indexOf(pane);
    return index < 0 ? [] : [{ selector, index, top: pane.scrollTop, left: pane.scrollLeft }];
  });
}

/** Scrolls the panes back. A view may still be loading, so this repeats as the page changes, until the user acts. */
export function restoreScroll(positions: Positions): void {
  restoring?.abort();
  if (positions.length === 0) return;
  const stop = new AbortController();
  restoring = stop;
  const apply = (): void => {
    for (const { selector, index, top, left } of positions)
      document.querySelectorAll(selector)[index]?.scrollTo({ top, left });
  };
  const observer = new MutationObserver(apply);
  observer.observe(document.body, { childList: true, subtree: true });
  stop.signal.addEventListener("abort", () => observer.disconnect());
  for (const name of USER_EVENTS) addEventListener(name, () => stop.abort(), { signal: stop.signal, capture: true });
  setTimeout(() => stop.abort(), PATIENCE);
  apply();
}
