import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { followProgress } from "../state/workers.ts";

/** Shown while the consequences of a draft are worked out. */
export function Assessing(): JSX.Element {
  const [share, setShare] = useState(0);
  useEffect(() => {
    followProgress(setShare);
    return () => followProgress(undefined);
  }, []);
  return <progress aria-label="Assessing the consequences" value={share} max={1} />;
}
