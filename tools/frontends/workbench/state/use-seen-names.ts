import { useRef } from "preact/hooks";

/** Once a name has been seen it stays, so that a field or a column does not vanish as it is filled in or cleared. */
export function useSeenNames(names: Iterable<string>, reset: unknown): ReadonlySet<string> {
  const seen = useRef({ reset, names: new Set<string>() });
  if (seen.current.reset !== reset) seen.current = { reset, names: new Set() };
  for (const name of names) seen.current.names.add(name);
  return seen.current.names;
}
