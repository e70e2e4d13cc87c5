// State that a view gets back when the user leaves it and returns.
import { useEffect, useState } from "preact/hooks";

const values = new Map<string, unknown>();
const listeners = new Set<(key: string) => void>();

/** Sets the kept state with this key. It can be called from anywhere, also while the view is not on the screen. */
export function keep(key: string, value: unknown): void {
  values.set(key, value);
  for (const listener of listeners) listener(key);
}

/**
 * Works like `useState`, but the value lasts until the page is reloaded. Takes a key that is unique in the page, such
 * as "trial fsicr shell-plating", and the first value. Each key has its own value.
 */
export function useKept<T>(key: string, initial: T): [T, (next: T | ((old: T) => T)) => void] {
  const [, setDrawn] = useState({});
  const redraw = (): void => setDrawn({});
  if (!values.has(key)) values.set(key, initial);
  const shown = values.get(key) as T;
  useEffect(() => {
    const listener = (changed: string): void => {
      if (changed === key) redraw();
    };
    listeners.add(listener);
    // The value may have been set between the drawing and this effect.
    if (!Object.is(values.get(key), shown)) redraw();
    return () => listeners.delete(listener);
  }, [key]);
  return [shown, (next) => keep(key, next instanceof Function ? next(values.get(key) as T) : next)];
}
