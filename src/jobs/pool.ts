import { type Endpoint, type Remote, wrap } from "comlink";
import { unpackError } from "../model/errors.ts";
import { JobCache, type RunOptions } from "./cache.ts";
// Types only: whoever starts workers must not load the engine too.
import type { ProgressMessage, TaskArguments, TaskName, TaskResult, TaskServer } from "./tasks.ts";

export type { RunOptions };

/** A worker that has called `serveTasks`. A browser's Worker is an endpoint as it stands. */
export interface PoolWorker {
  endpoint: Endpoint;
  terminate(): void;
}

/** Starts a worker, which must call `onCrash` if it fails to load, throws outside a task or exits. */
export type Spawn = (onCrash: (detail: string) => void) => PoolWorker;

/** A worker stopped in the middle of a task. Running the task again gets a new worker. */
export class WorkerCrash extends Error {
  override name = "WorkerCrash";

  constructor(detail: string) {
    super(`The calculation stopped unexpectedly (${detail}). Nothing was changed; try again.`);
  }
}

interface Job extends Pick<RunOptions, "onProgress"> {
  task: TaskName;
  args: unknown[];
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

interface Seat {
  worker: PoolWorker;
  server: Remote<TaskServer>;
  job: Job | null;
}

/** Runs tasks in order of asking, on up to `size` workers, which it starts as they are needed. */
export class WorkerPool {
  private readonly seats = new Set<Seat>();
  private readonly waiting = new Set<Job>();
  private readonly cache = new JobCache();

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
  ) {}

  async run<Name extends TaskName>(
    task: Name,
    args: TaskArguments<Name>,
    { signal, onProgress }: RunOptions = {},
  ): Promise<TaskResult<Name>> {
    signal?.throwIfAborted();
    let job: Job;
    const cancel = (): void => this.cancel(job, signal?.reason);
    signal?.addEventListener("abort", cancel);
    try {
      const result = await new Promise((resolve, reject) => {
        job = { task, args, onProgress, resolve, reject };
        this.waiting.add(job);
        this.dispatch();
      });
      onProgress?.(1);
      return result as TaskResult<Name>;
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  /** As `run`, but a task that ran lately with the same arguments, or is running now, is not run again. */
  runCached<Name extends TaskName>(
    task: Name,
    args: TaskArguments<Name>,
    options: RunOptions = {},
  ): Promise<TaskResult<Name>> {
    return this.remember([task, args], (shared) => this.run(task, args, shared), options);
  }

  /** The same for any work, by a `key` of plain data that tells it from all other work. */
  remember<Result>(key: unknown, work: (options: RunOptions) => Promise<Result>, options: RunOptions): Promise<Result> {
    return this.cache.get(JSON.stringify(key), work, options);
  }

  /** Cancels every task and ends every worker. A later task starts new ones. */
  close(): void {
    const reason = new DOMException("The calculation was cancelled.", "AbortError");
    for (const job of this.waiting) job.reject(reason);
    this.waiting.clear();
    for (const seat of this.seats) this.dismiss(seat, reason);
  }

  private dispatch(): void {
    for (const job of this.waiting) {
      const idle = [...this.seats].find((seat) => seat.job === null);
      if (!idle && this.seats.size >= this.size) return;
      this.waiting.delete(job);
      try {
        this.assign(idle ?? this.hire(), job);
      } catch (error) {
        job.reject(new WorkerCrash(error instanceof Error ? error.message : String(error)));
      }
    }
  }

  private hire(): Seat {
    const worker = this.spawn((detail) => this.dismiss(seat, new WorkerCrash(detail)));
    const seat: Seat = { worker, server: wrap<TaskServer>(worker.endpoint), job: null };
    worker.endpoint.addEventListener("message", (event) => {
      const { progress } = (event as MessageEvent<Partial<ProgressMessage>>).data;
      if (progress !== undefined) seat.job?.onProgress?.(progress);
    });
    this.seats.add(seat);
    return seat;
  }

  private assign(seat: Seat, job: Job): void {
    seat.job = job;
    const settle = (deliver: (outcome: unknown) => void) => (outcome: unknown) => {
      seat.job = null;
      deliver(outcome);
      this.dispatch();
    };
    seat.server(job.task, job.args).then(
      settle(job.resolve),
      settle((error) => job.reject(unpackError(error))),
    );
  }

  /** A task cannot be interrupted, so cancelling one that has started ends its worker. */
  private cancel(job: Job, reason: unknown): void {
    const seat = [...this.seats].find((candidate) => candidate.job === job);
    if (seat) return this.dismiss(seat, reason);
    this.waiting.delete(job);
    job.reject(reason);
  }

  private dismiss(seat: Seat, reason: unknown): void {
    if (!this.seats.delete(seat)) return;
    seat.job?.reject(reason);
    seat.job = null;
    seat.worker.terminate();
    // Jobs are often cancelled in a row, and none of those should get a new worker meanwhile.
    queueMicrotask(() => this.dispatch());
  }
}
