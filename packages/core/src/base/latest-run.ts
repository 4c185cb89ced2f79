import type { Cancel, Clock } from "./clock.js"

export interface Job<Result> {
  readonly clock: Clock
  /** How long to wait for a newer job before this one starts. */
  readonly delayMs?: number | undefined
  /** Counted from the end of the delay. */
  readonly timeoutMs?: number | undefined
  work(signal: AbortSignal): Result | Promise<Result>
  /** Gets the result. Neither this nor {@link fail} is called for a run that was aborted. */
  finish(result: Result): void
  /** Gets what `work` has thrown or rejected with, or a {@link TimeoutError}. */
  fail(error: unknown): void
}

export class TimeoutError extends Error {
  override readonly name = "TimeoutError"
}

interface Run {
  readonly ended: Promise<void>
  readonly end: () => void
  cancelTimer?: Cancel | undefined
  launch?: (() => void) | undefined
}

/** At most one async job at a time. This is the one place that debounces, times out, aborts and drops stale results. */
export class LatestRun {
  #run: Run | undefined
  #controller: AbortController | undefined

  /** The signal of the run in flight or else of the next one, for work that may only turn out to be async. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    return this.#controller.signal
  }

  get pending(): boolean {
    return this.#run !== undefined
  }

  /** Resolves when the run in flight has finished or been aborted. */
  get ended(): Promise<void> | undefined {
    return this.#run?.ended
  }

  /** Aborts the run in flight, and starts another. The outcome never comes before this has returned. */
  start<Result>(job: Job<Result>): void {
    this.abort()
    let end!: () => void
    const ended = new Promise<void>((resolve) => {
      end = resolve
    })
    const run: Run = { ended, end }
    this.#run = run
    run.launch = () => this.#launch(run, job)
    if (job.delayMs && job.delayMs > 0) run.cancelTimer = job.clock.schedule(run.launch, job.delayMs)
    else run.launch()
  }

  /** Cuts the delay short. */
  hurry(): void {
    this.#run?.launch?.()
  }

  abort(): void {
    this.#end()?.abort()
  }

  async #launch<Result>(run: Run, job: Job<Result>): Promise<void> {
    run.cancelTimer?.()
    run.launch = undefined
    if (job.timeoutMs !== undefined) {
      run.cancelTimer = job.clock.schedule(() => {
        this.abort()
        job.fail(new TimeoutError(`There was no answer within ${job.timeoutMs} ms.`))
      }, job.timeoutMs)
    }
    let report: () => void
    try {
      const result = await attempt(() => job.work(this.signal))
      report = () => job.finish(result)
    } catch (error) {
      report = () => job.fail(error)
    }
    if (this.#run !== run) return
    this.#end()
    report()
  }

  /** Returns the controller of the run that it ended, if there was one. */
  #end(): AbortController | undefined {
    const run = this.#run
    if (!run) return undefined
    const controller = this.#controller
    this.#run = this.#controller = undefined
    run.cancelTimer?.()
    run.end()
    return controller
  }
}

/** Turns a throw into a rejection, so that both take the same path at the same time. */
function attempt<Result>(work: () => Result | Promise<Result>): Result | Promise<Result> {
  try {
    return work()
  } catch (error) {
    return Promise.reject(error)
  }
}
