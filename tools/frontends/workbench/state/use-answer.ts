import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../../../engine/common/index.ts";
import { problemsOf } from "../problems.ts";

/** While `pending`, the value or the problems belong to an earlier question, and must not be shown as current. */
export interface Answer<T> {
  value?: T;
  problems?: readonly Problem[];
  pending: boolean;
}

/**
 * Returns the answer of `ask`, and asks again when `deps` change, after a pause of `delay` ms. The answer to an
 * outdated question is dropped. While `ask` is undefined, the answer stays pending.
 */
export function useAnswer<T>(ask: (() => Promise<T>) | undefined, deps: readonly unknown[], delay = 0): Answer<T> {
  const question = useMemo(() => ({}), [...deps, ask === undefined]);
  const [last, setLast] = useState<Omit<Answer<T>, "pending"> & { question?: object }>({});
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    const run = async (): Promise<void> => {
      if (!ask || !wanted) return;
      const outcome = await ask().then(
        (value) => ({ value }),
        (error) => ({ problems: problemsOf(error) }),
      );
      if (wanted) setLast({ ...outcome, question });
    };
    const timer = setTimeout(() => {
      queue.current = queue.current.then(run);
    }, delay);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [question]);
  const pending = last.question !== question;
  return useMemo(() => ({ value: last.value, problems: last.problems, pending }), [last, pending]);
}
