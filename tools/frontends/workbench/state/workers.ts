// The page's side of the worker. The engine runs there, so that no calculation can hold up a keystroke.
import { IceRulesError, type Problem } from "../../../../engine/common/index.ts";
import type { Call, Reply, Service } from "../worker/service.ts";

const waiting = new Map<number, (reply: Reply) => void>();
let worker: Worker | undefined;
let calls = 0;
let onProgress: ((share: number) => void) | undefined;
let broken: Problem[] | undefined;

/** Not before the first call: a page opened from a folder may start no worker, and must live to say so. */
function start(): Worker {
  const started = new Worker("worker.js");
  started.addEventListener("message", ({ data }: MessageEvent<Reply>) =>
    data.progress === undefined ? waiting.get(data.id)?.(data) : onProgress?.(data.progress),
  );
  started.addEventListener("error", () => {
    broken = [{ code: "fault", message: "The calculation has stopped. Reload the page; your work is kept." }];
    for (const [id, settle] of waiting) settle({ id, problems: broken });
  });
  return started;
}

/** One part of the page at a time follows the worker's progress. */
export function followProgress(listener: typeof onProgress): void {
  onProgress = listener;
}

/** Calls are answered one at a time, in the order made. */
export function ask<Name extends keyof Service>(
  name: Name,
  ...args: Parameters<Service[Name]>
): Promise<Awaited<ReturnType<Service[Name]>>> {
  return new Promise((resolve, reject) => {
    const id = ++calls;
    const settle = ({ value, problems }: Reply): void => {
      waiting.delete(id);
      if (problems) reject(new IceRulesError("usage", problems));
      else resolve(value as Awaited<ReturnType<Service[Name]>>);
    };
    waiting.set(id, settle);
    worker ??= start();
    if (broken) settle({ id, problems: broken });
    else worker.postMessage({ id, name, args } satisfies Call);
  });
}
