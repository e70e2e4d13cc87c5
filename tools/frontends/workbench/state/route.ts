// Addresses within the page: #/check/members/plates, #/rules/BOOK@DATE/CLAUSE, #/changes/FROM/TO.
import { useEffect, useState } from "preact/hooks";

export const href = (...parts: readonly string[]): string =>
  `#/${parts.map((part) => encodeURIComponent(part).replaceAll("%40", "@").replaceAll("%2B", "+").replaceAll("%2C", ",")).join("/")}`;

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

/** A link within a shared report scrolls to its target, and leaves the address alone. */
function followAnchor(event: MouseEvent): void {
  const hash = (event.target as Element).closest("a")?.getAttribute("href");
  if (!hash?.startsWith("#") || hash.startsWith("#/")) return;
  event.preventDefault();
  const target = document.getElementById(decodeURIComponent(hash.slice(1)));
  target?.scrollIntoView({ block: "nearest" });
  target?.focus();
}

export function useRoute(): readonly string[] {
  const [route, setRoute] = useState(current);
  useEffect(() => {
    addEventListener("hashchange", () => setRoute(current()));
    addEventListener("click", followAnchor);
    if (current().join("/") !== route.join("/")) setRoute(current());
  }, []);
  return route;
}
