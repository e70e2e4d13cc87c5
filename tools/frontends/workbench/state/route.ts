// Addresses within the page: #/check/members/plates, #/rules/BOOK@DATE/CLAUSE, #/changes/FROM/TO.
import { useLayoutEffect, useState } from "preact/hooks";
import { noteScroll, type Positions, restoreScroll, scrollPositions } from "./scroll.ts";

/** Returns the address of a link, from its parts. */
export const href = (...parts: readonly string[]): string =>
  `#/${parts.map((part) => encodeURIComponent(part).replaceAll("%40", "@").replaceAll("%2B", "+").replaceAll("%2C", ",")).join("/")}`;

/** Goes to the address with these parts, as a link would. */
export function go(...parts: readonly string[]): void {
  location.hash = href(...parts);
}

/** Changes the address without a new step in the browser's history. */
export function replaceAddress(...parts: readonly string[]): void {
  location.replace(href(...parts));
}

function current(): string[] {
  try {
    return location.hash.startsWith("#/") ? location.hash.slice(2).split("/").map(decodeURIComponent) : [];
  } catch {
    return [];
  }
}

/** The scroll positions with which each step of the history, and each address, was left. */
const leftAt = new Map<string, Positions>();
let here = { step: "", address: "" };

const viewOf = (address: string): string | undefined => address.split("/")[1];

/** Records the step of the history that is being left, and restores the one that has been reached. */
function arrive(): void {
  if (history.state?.step === here.step) return;
  const positions = scrollPositions();
  leftAt.set(here.step, positions).set(here.address, positions);
  if (!history.state?.step) history.replaceState({ step: String(Math.random()) }, "");
  const isOtherView = viewOf(here.address) !== viewOf(location.hash);
  here = { step: history.state.step, address: location.hash };
  restoreScroll(leftAt.get(here.step) ?? (isOtherView ? leftAt.get(here.address) : undefined) ?? []);
}

/** Scrolls to the element with this id, as a new step of the history, so that Back returns. The address stays. */
export function jumpTo(id: string): void {
  const target = document.getElementById(id);
  if (!target) return;
  history.pushState(null, "");
  arrive();
  target.scrollIntoView({ block: "nearest" });
  target.focus();
}

function followAnchor(event: MouseEvent): void {
  const hash = (event.target as Element).closest("a")?.getAttribute("href");
  if (!hash?.startsWith("#") || hash.startsWith("#/")) return;
  event.preventDefault();
  jumpTo(decodeURIComponent(hash.slice(1)));
}

/** Returns the parts of the page's address, and follows it. Only the page's root calls this. */
export function useRoute(): readonly string[] {
  const [route, setRoute] = useState(current);
  useLayoutEffect(() => {
    arrive();
    addEventListener("scroll", noteScroll, { capture: true, passive: true });
    addEventListener("popstate", arrive);
    addEventListener("hashchange", () => {
      arrive();
      setRoute(current());
    });
    addEventListener("click", followAnchor);
  }, []);
  return route;
}
