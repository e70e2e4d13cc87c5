// The page's side of the workers. The engine runs in them, so that no calculation can hold up a keystroke.
import { IceRulesError } from "../../../../engine/common/index.ts";
import type { Progress } from "../../../operations/operation.ts";
import type { Service } from "../worker/service.ts";
import { Connection } from "./connection.ts";
import { keep, useKept } from "./use-kept.ts";

type Returned<Name extends keyof Service> = Promise<Awaited<ReturnType<Service[Name]>>>;

/** Work that the user is waiting for, and can stop. */
export interface Task {
  title: string;
  progress?: Progress;
  cancel(): void;
}

/** `long` is the task that the user started. `slow` is an ordinary call that has turned out to take long. */
type TaskKind = "long" | "slow";

const CANCELLED = new IceRulesError("usage", [{ code: "cancelled", message: "You stopped the calculation." }]);

/** These calls are quick for most ships, but a large list or mesh makes them slow. */
const SLOW_TITLES: Partial<Record<keyof Service, string>> = {
  check: "Checking the ship",
  open: "Opening the ship",
  lists: "Reading the sheet",
  tryHull: "Measuring the hull",
};
const SLOW_AFTER = 2500;

// A worker starts at its first call. A page that is opened from a folder can start none, and must live to say so.
let main: Connection | undefined;
let background: Connection | undefined;
/** It serves the Rules view while the main worker is slow. */
let reader: Connection | undefined;

const tasks: Partial<Record<TaskKind, Task>> = {};
/** The arguments of the last call of each name to the main worker. */
const latest = new Map<keyof Service, unknown[]>();
/** For each call from the Rules view that has no answer yet: a function that asks the reader too. */
const waitingReads = new Set<() => void>();

function show(kind: TaskKind, task: Task | undefined): void {
  tasks[kind] = task;
  keep(`${kind} task`, task);
}

/** A worker cannot be interrupted, so it is replaced by one with the same rules, and the same ship unless that was the slow part. */
function restartMain(stopped: keyof Service): void {
  main?.close(CANCELLED);
  main = new Connection();
  if (stopped === "check") latest.delete("check");
  main.repeat("load", latest.get("load"));
  main.repeat("check", latest.get("check"));
}

async function watched(name: keyof Service, title: string, answer: Promise<unknown>): Promise<unknown> {
  const task: Task = { title, cancel: () => restartMain(name) };
  const timer = setTimeout(() => {
    show("slow", task);
    for (const read of waitingReads) read();
    waitingReads.clear();
  }, SLOW_AFTER);
  try {
    return await answer;
  } finally {
    clearTimeout(timer);
    if (tasks.slow === task) show("slow", undefined);
  }
}

/** The text of an edition does not depend on the ship, so any worker can give it. */
function soonest(name: keyof Service, args: unknown[], answer: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const read = (): void => {
      reader ??= new Connection();
      reader.repeat("load", latest.get("load"));
      reader.call(name, args).then(resolve, reject);
    };
    if (tasks.slow) read();
    else waitingReads.add(read);
    answer.then(resolve, (error) => isCancelled(error) || reject(error)).finally(() => waitingReads.delete(read));
  });
}

/** Calls a function of the service, and returns its answer. Calls are answered one at a time, in the order made. */
export function ask<Name extends keyof Service>(name: Name, ...args: Parameters<Service[Name]>): Returned<Name> {
  if (name === "load" || name === "check") latest.set(name, args);
  main ??= new Connection();
  const answer = main.call(name, args);
  const title = SLOW_TITLES[name];
  return (
    title ? watched(name, title, answer) : name === "edition" ? soonest(name, args, answer) : answer
  ) as Returned<Name>;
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
  tasks.long?.cancel();
  background ??= new Connection();
  const worker = background;
  const cancel = (): void => {
    worker.close(CANCELLED);
    background = undefined;
  };
  show("long", { title, cancel });
  worker.onProgress = (progress) => tasks.long?.cancel === cancel && show("long", { title, cancel, progress });
  worker.repeat("load", latest.get("load"));
  worker.repeat("check", latest.get("check"));
  try {
    return await (worker.call(name, args) as Returned<Name>);
  } finally {
    if (tasks.long?.cancel === cancel) show("long", undefined);
  }
}

/** Returns whether an error means that the user cancelled the work. */
export const isCancelled = (error: unknown): boolean => error === CANCELLED;

/** Returns the task of this kind that is running, if there is one. */
export const useTask = (kind: TaskKind): Task | undefined => useKept<Task | undefined>(`${kind} task`, undefined)[0];
