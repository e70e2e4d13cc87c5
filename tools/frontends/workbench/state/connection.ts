// One web worker, and the calls to it that wait for an answer.
import { IceRulesError, type Problem } from "../../../../engine/common/index.ts";
import type { Progress } from "../../../operations/operation.ts";
import type { Call, Reply } from "../worker/service.ts";

const STOPPED: Problem = { code: "fault", message: "The calculation has stopped. Reload the page; your work is kept." };

/** The worker answers one call at a time, in the order in which they were made. */
export class Connection {
  onProgress?: (progress: Progress) => void;
  private readonly worker = new Worker("worker.js");
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  /** The arguments of the last call of each name that went through `repeat`. */
  private readonly repeated = new Map<Call["name"], unknown[]>();
  private calls = 0;
  private failure?: Error;

  constructor() {
    this.worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.receive(data));
    this.worker.addEventListener("error", () => this.close(new IceRulesError("usage", [STOPPED])));
  }

  /** Calls a function of the worker's service, and returns its answer. */
  call(name: Call["name"], args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      const id = ++this.calls;
      this.waiting.set(id, { resolve, reject });
      this.worker.postMessage({ id, name, args } satisfies Call);
    });
  }

  /** Makes a call that another worker has had, to reach the same state, unless this worker has had it too. */
  repeat(name: Call["name"], args: unknown[] | undefined): void {
    if (!args || this.repeated.get(name) === args) return;
    // Loading the rules makes the worker forget its ship.
    if (name === "load") this.repeated.clear();
    this.repeated.set(name, args);
    // The first worker has already reported any problem.
    this.call(name, args).catch(() => undefined);
  }

  /** Stops the worker at once. Every call that waits, and every later one, fails with `reason`. */
  close(reason: Error): void {
    this.failure = reason;
    this.worker.terminate();
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }

  private receive({ id, value, problems, progress }: Reply): void {
    if (progress) this.onProgress?.(progress);
    else if (problems) this.waiting.get(id)?.reject(new IceRulesError("usage", problems));
    else this.waiting.get(id)?.resolve(value);
    this.waiting.delete(id);
  }
}
