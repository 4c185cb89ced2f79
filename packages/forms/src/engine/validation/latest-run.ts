import type { Cancel, Clock } from "@quoin/core"
import { errorIssue, type Issue } from "./issue.js"

export interface Job<Result> {
  readonly clock: Clock
  readonly delayMs: number
  /** Counted from the end of the delay. */
  readonly timeoutMs: number | undefined
  /** Neither throws nor rejects. */
  work(signal: AbortSignal): Promise<Result>
  /** The result to use in place of one that comes too late. */
  fail(issue: Issue): Result
  /** Never called for a run that was aborted. */
  finish(result: Result): void
}

interface Run {
  readonly ended: Promise<void>
  readonly end: () => void
  cancelTimer?: Cancel | undefined
  launch?: (() => void) | undefined
}

/**
 * At most one async check at a time. This is the one place that debounces, times out, aborts and drops stale results.
 */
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

  start<Result>(job: Job<Result>): void {
    this.abort()
    let end!: () => void
    const ended = new Promise<void>((resolve) => {
      end = resolve
    })
    const run: Run = { ended, end }
    this.#run = run
    run.launch = () => this.#launch(run, job)
    if (job.delayMs > 0) run.cancelTimer = job.clock.schedule(run.launch, job.delayMs)
    else run.launch()
  }

  /** Cuts the delay short. */
  hurry(): void {
    this.#run?.launch?.()
  }

  abort(): void {
    this.#end()?.abort()
  }

  #launch<Result>(run: Run, job: Job<Result>): void {
    run.cancelTimer?.()
    run.launch = undefined
    if (job.timeoutMs !== undefined) {
      run.cancelTimer = job.clock.schedule(() => {
        this.abort()
        job.finish(job.fail(errorIssue("timeout", "The check took too long")))
      }, job.timeoutMs)
    }
    void job.work(this.signal).then((result) => {
      if (this.#run !== run) return
      this.#end()
      job.finish(result)
    })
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
