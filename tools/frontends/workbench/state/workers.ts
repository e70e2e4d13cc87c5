// The page's side of the workers. The engine runs in them, so that no calculation can hold up a keystroke.
import { IceRulesError } from "../../../../engine/common/index.ts";
import type { Progress } from "../../../operations/operation.ts";
import type { Service } from "../worker/service.ts";
import { Connection } from "./connection.ts";
import { keep, useKept } from "./use-kept.ts";

type Returned<Name extends keyof Service> = Promise<Awaited<ReturnType<Service[Name]>>>;

/** The long task that is running. */
export interface Task {
  title: string;
  progress?: Progress;
  cancel(): void;
}

const TASK_KEY = "long task";
const CANCELLED = new IceRulesError("usage", [{ code: "cancelled", message: "Cancelled." }]);

// A worker starts at its first call. A page that is opened from a folder can start none, and must live to say so.
let main: Connection | undefined;
let background: Connection | undefined;
let running: Task | undefined;
/** The arguments of the last call of each name to the main worker. */
const latest = new Map<keyof Service, unknown[]>();

/** Calls a function of the service, and returns its answer. Calls are answered one at a time, in the order made. */
export function ask<Name extends keyof Service>(name: Name, ...args: Parameters<Service[Name]>): Returned<Name> {
  latest.set(name, args);
  main ??= new Connection();
  return main.call(name, args) as Returned<Name>;
}

/**
 * Like `ask`, for work that takes seconds. It runs in a second worker, which has the same rules and the same checked
 * ship. The page shows `title`, the progress and a Cancel button. A new long task cancels the one before it.
 */
export async function longTask<Name extends keyof Service>(
  title: string,
  name: Name,
  ...args: Parameters<Service[Name]>
): Returned<Name> {
  running?.cancel();
  background ??= new Connection();
  const worker = background;
  const task: Task = {
    title,
    cancel() {
      worker.close(CANCELLED);
      background = undefined;
    },
  };
  running = task;
  keep(TASK_KEY, task);
  worker.onProgress = (progress) => keep(TASK_KEY, { ...task, progress });
  worker.repeat("load", latest.get("load"));
  worker.repeat("check", latest.get("check"));
  try {
    return await (worker.call(name, args) as Returned<Name>);
  } finally {
    if (running === task) {
      running = undefined;
      keep(TASK_KEY, undefined);
    }
  }
}

/** Returns whether an error means that a long task was cancelled. */
export const isCancelled = (error: unknown): boolean => error === CANCELLED;

/** Returns the long task that is running, if there is one. */
export const useTask = (): Task | undefined => useKept<Task | undefined>(TASK_KEY, undefined)[0];
