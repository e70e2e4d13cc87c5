// The worker threads of the API. A long request does not hold up the others, and one that fails costs only itself.
import { join } from "node:path";
import { Piscina } from "piscina";
import { usageError } from "../../../engine/common/index.ts";
import { PACKAGE_ROOT } from "../../files/disk/package.ts";
import type { PoolLimits } from "./limits.ts";
import { fault, type Reply, refusal } from "./reply.ts";
import type { Task } from "./worker.ts";

const IN_PARTS = "Send the members, ships or queries in parts";

function startThreads({ threads, megabytes }: PoolLimits): Piscina<Task, Reply> {
  const isBuilt = !import.meta.filename.endsWith(".ts") || process.env.ICERULES_BUILD_IS_FRESH;
  const pool = new Piscina<Task, Reply>({
    filename: join(PACKAGE_ROOT, isBuilt ? "dist/api-worker.cjs" : "tools/frontends/api/worker-from-source.mjs"),
    name: "work",
    minThreads: threads,
    maxThreads: threads,
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: megabytes },
    recordTiming: false,
  });
  // A thread that fails during a request rejects that request. This event is for one that fails while it is idle.
  pool.on("error", (error) => process.stderr.write(`A worker thread of the API stopped: ${error}\n`));
  return pool;
}

export class Pool {
  private readonly limits: PoolLimits;
  /** They start with the first request, since many people use only the workbench. */
  private threads?: Piscina<Task, Reply>;
  /** Piscina's own `maxQueue` does not count tasks that can be aborted, so the open requests are counted here. */
  private readonly open = { requests: 0, bytes: 0 };

  constructor(limits: PoolLimits) {
    this.limits = limits;
  }

  /** Returns the reply to a task, or a refusal if it is past a limit. The work stops as soon as `abandoned` fires. */
  async run(task: Task, abandoned: AbortSignal): Promise<Reply> {
    const { limits, open } = this;
    if (open.requests >= limits.threads + limits.waiting || open.bytes + task.body.length > limits.bytes) {
      const message = `The server is busy with ${open.requests} other requests. Try again soon, and send fewer at once.`;
      return refusal(503, usageError("busy", message), { "Retry-After": "1" });
    }
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, limits.seconds * 1000);
    abandoned.addEventListener("abort", abort);
    open.requests += 1;
    open.bytes += task.body.length;
    try {
      abandoned.throwIfAborted();
      this.threads ??= startThreads(limits);
      return await this.threads.run(task, { signal: stop.signal });
    } catch (error) {
      return this.failure(error, stop.signal.aborted);
    } finally {
      clearTimeout(timer);
      open.requests -= 1;
      open.bytes -= task.body.length;
    }
  }

  /** Stops the threads, and any work that they are doing. */
  async close(): Promise<void> {
    await this.threads?.destroy();
  }

  private failure(error: unknown, isStopped: boolean): Reply {
    const { seconds, megabytes } = this.limits;
    if (isStopped) {
      const message = `The request had no answer after ${seconds} s, and was stopped. ${IN_PARTS}, or start "icerules serve" with a higher --time-limit.`;
      return refusal(504, usageError("too-slow", message));
    }
    if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") return fault(error);
    const message = `The request needed more than ${megabytes} MB of memory, and was stopped. ${IN_PARTS}, or start "icerules serve" with a higher --memory-limit.`;
    return refusal(413, usageError("too-large", message));
  }
}
