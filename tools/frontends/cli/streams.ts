// Node takes a tenth of a query's time to set up its standard streams, so that waits until one is used.

/** Listens for errors of a standard stream from when it is first used. */
export function onStreamError(name: "stdout" | "stderr", listener: (error: NodeJS.ErrnoException) => void): void {
  const lazy = Object.getOwnPropertyDescriptor(process, name) as PropertyDescriptor;
  Object.defineProperty(process, name, {
    ...lazy,
    get() {
      Object.defineProperty(process, name, lazy);
      return process[name].on("error", listener);
    },
  });
}
