// json-rules-engine answers only through promises, even when it has nothing to wait for. But `calculator`, `show` and
// the choice of an edition are released as synchronous calls, and they need its answer too.

import { SynchronousPromise } from "synchronous-promise";

/**
 * Calls `start`, and returns the value of the promise that it gives, without waiting.
 *
 * During the call, the global `Promise` is one that runs its callbacks at once. No other code can see that, because the
 * call never yields and the global is restored before it returns. So `start` must use no `await`, timer or file, and
 * must not load a module, which could keep the replaced `Promise`.
 */
export function synchronously<T>(start: () => PromiseLike<T>): T {
  const native = globalThis.Promise;
  let finish = (): T => {
    throw new Error("The work did not finish at once. It must not wait for anything.");
  };
  globalThis.Promise = SynchronousPromise as unknown as PromiseConstructor;
  try {
    start().then(
      (value) => {
        finish = () => value;
      },
      (error) => {
        finish = () => {
          throw error;
        };
      },
    );
  } finally {
    globalThis.Promise = native;
  }
  return finish();
}
