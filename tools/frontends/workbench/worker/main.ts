import { problemsOf } from "../problems.ts";
import { type Call, type Reply, service } from "./service.ts";

let queue = Promise.resolve();

async function answer({ id, name, args }: Call): Promise<void> {
  try {
    const value = await (service[name] as (...args: unknown[]) => unknown)(...args);
    postMessage({ id, value } satisfies Reply);
  } catch (error) {
    postMessage({ id, problems: problemsOf(error) } satisfies Reply);
  }
}

// Calls that concern the open ship rely on the check before them having ended.
addEventListener("message", ({ data }: MessageEvent<Call>) => {
  queue = queue.then(() => answer(data));
});
