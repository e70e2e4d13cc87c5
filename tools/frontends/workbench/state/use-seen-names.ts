import { useRef } from "preact/hooks";

/**
 * Returns every name that has been passed since `reset` last changed. This keeps a field or a column on the screen
 * while the user fills it in or clears it.
 */
export function useSeenNames(names: Iterable<string>, reset: unknown): ReadonlySet<string> {
  const seen = useRef({ reset, names: new Set<string>() });
  if (seen.current.reset !== reset) seen.current = { reset, names: new Set() };
  for (const name of names) seen.current.names.add(name);
  return seen.current.names;
}
