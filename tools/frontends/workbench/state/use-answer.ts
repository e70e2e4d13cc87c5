import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../../../engine/common/index.ts";
import { problemsOf } from "../problems.ts";

/** While `pending`, the value or the problems are those of an earlier question, and must not pass for current. */
export interface Answer<T> {
  value?: T;
  problems?: readonly Problem[];
  pending: boolean;
}

/**
 * Asks again when `deps` change, after a pause of `delay` ms. A question that a later one has overtaken is dropped.
 * Without `ask`, it waits.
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
