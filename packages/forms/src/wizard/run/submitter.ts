import { Emitter } from "@quoin/core"
import { clamp } from "@quoin/core/widget"
import { fails, readIssuesByName, type ValidationResult } from "../../engine/validation/result.js"
import { same } from "../../engine/values/equality.js"
import type { ReportProgress, WizardSubmitHandler } from "../definition/define-wizard.js"

export interface TaskState {
  readonly title: string
  readonly status: "running" | "done" | "failed" | "cancelled"
  /** From 0 to 100, once it has told. */
  readonly percent?: number | undefined
  readonly message?: string | undefined
}

export type SubmitOutcome =
  | { readonly status: "done" }
  | { readonly status: "refused"; readonly result: ValidationResult }
  | { readonly status: "failed"; readonly error: unknown }

/** Calls a wizard's `onSubmit`, and keeps the state of its tasks. */
export class Submitter {
  /** Those of the last attempt. */
  tasks: readonly TaskState[] = []
  readonly events = new Emitter<{ task: [task: TaskState, before: TaskState | undefined] }>()
  readonly #onSubmit: WizardSubmitHandler<unknown>
  #controller: AbortController | undefined
  #last: { readonly values: unknown; readonly outcome: SubmitOutcome } | undefined

  constructor(onSubmit: WizardSubmitHandler<unknown>) {
    this.#onSubmit = onSubmit
  }

  /** Never rejects. */
  async submit(values: unknown): Promise<SubmitOutcome> {
    const controller = new AbortController()
    const { signal } = controller
    this.#controller = controller
    this.tasks = []
    let outcome: SubmitOutcome
    try {
      const reply = await this.#onSubmit({
        values,
        signal,
        task: (title, work) => this.#runTask(title, work, controller),
      })
      const result = readIssuesByName(reply)
      outcome = fails(result) ? { status: "refused", result } : { status: "done" }
    } catch (error) {
      outcome = { status: "failed", error }
    }
    // Tasks that ran beside one that failed must not go on into the next attempt.
    if (outcome.status !== "done") this.abort()
    this.#controller = undefined
    this.#last = { values, outcome }
    return outcome
  }

  /** How the last attempt ended, if it had these values. Only a person may try the same again. */
  outcomeOf(values: unknown): SubmitOutcome | undefined {
    return this.#last && same(this.#last.values, values) ? this.#last.outcome : undefined
  }

  abort(): void {
    for (const index of this.tasks.keys()) this.#update(index, { status: "cancelled" })
    this.#controller?.abort()
  }

  async #runTask<Result>(
    title: string,
    work: (progress: ReportProgress) => Result | PromiseLike<Result>,
    controller: AbortController,
  ): Promise<Result> {
    controller.signal.throwIfAborted()
    const task: TaskState = { title: String(title), status: "running" }
    const index = this.tasks.length
    const update = (change: Partial<TaskState>): void => void (controller.signal.aborted || this.#update(index, change))
    this.tasks = [...this.tasks, task]
    this.events.emit("task", task, undefined)
    try {
      const result = await work((done: number | string, message?: string) => {
        if (typeof done === "string") update({ message: done })
        // A total of 0 gives NaN, which is no reason to fail a deployment.
        else
          update({
            percent: Number.isNaN(done) ? undefined : Math.floor(clamp(done, 0, 1) * 100 + 1e-9),
            ...(message !== undefined && { message }),
          })
      })
      update({ status: "done" })
      return result
    } catch (error) {
      update({ status: "failed" })
      throw error
    }
  }

  #update(index: number, change: Partial<TaskState>): void {
    const before = this.tasks[index]!
    const task = { ...before, ...change }
    if (before.status !== "running" || same(task, before)) return
    this.tasks = this.tasks.with(index, task)
    this.events.emit("task", task, before)
  }
}
