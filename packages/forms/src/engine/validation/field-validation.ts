import type { Clock } from "@quoin/core"
import { LatestRun } from "@quoin/core/internal"
import { applyRule, combine, fails, type ThrowCode, thrownResult, VALID, type ValidationResult } from "./result.js"
import type { FieldSnapshot, FormView, Rule } from "./validator.js"

/** An edit is debounced. A blur reuses the async answer that it finds. A submit asks afresh, or joins a running check. */
export type Trigger = "edit" | "blur" | "submit"

/** How to validate one field, as its options stand now. */
export interface ValidationPlan {
  readonly sync: readonly Rule[]
  /** Asked after the debounce, by when a render may have brought newer ones. */
  async(): readonly Rule[]
  /** Whether an error has been found elsewhere, which spares the async rules as one from `sync` would. */
  readonly failed: boolean
  readonly debounceMs: number
  readonly timeoutMs: number | undefined
  readonly clock: Clock
  describe(): [field: FieldSnapshot, form: FormView]
}

/** The validation result of one field's present value. Its owner calls `clear()` whenever that result could go out of date. */
export class FieldValidation {
  readonly #run = new LatestRun()
  readonly #change: (update: () => void) => void
  #sync: ValidationResult | undefined
  #async: ValidationResult | undefined
  /** A rule in `validate` returned a promise, as an async schema does, so calling it again is not free. */
  #syncIsSlow = false
  #failedElsewhere = false

  /** `change` wraps the arrival of an async answer. */
  constructor(change: (update: () => void) => void) {
    this.#change = change
  }

  get checked(): boolean {
    return this.#sync !== undefined
  }

  get pending(): boolean {
    return this.#run.pending
  }

  get ended(): Promise<void> | undefined {
    return this.#run.ended
  }

  /** While a submit asks again about an unchanged value, the earlier answer stands. */
  get result(): ValidationResult {
    return this.#async ? combine([this.#sync ?? VALID, this.#async]) : (this.#sync ?? VALID)
  }

  clear(): void {
    this.#sync = undefined
    this.#dropAsync()
  }

  run(trigger: Trigger, plan: ValidationPlan): void {
    // An answer from a run that was spared the async rules is only half of one.
    if (this.#failedElsewhere && !plan.failed) this.#dropAsync()
    this.#failedElsewhere = plan.failed
    const answered = this.pending || (this.#async !== undefined && trigger !== "submit")
    if (!(answered && this.#syncIsSlow)) this.#validate(plan, answered)
    if (trigger !== "edit") this.#run.hurry()
  }

  #validate(plan: ValidationPlan, answered: boolean): void {
    const results = this.#apply(plan.sync, plan, "validator_error")
    const late = results.filter((result) => result instanceof Promise)
    this.#sync = combine(results.filter((result): result is ValidationResult => !(result instanceof Promise)))
    this.#syncIsSlow = late.length > 0
    const asks = !plan.failed && !fails(this.#sync) && plan.async().length > 0
    if (!asks && late.length === 0) this.#dropAsync()
    else if (!answered) this.#start(late, asks, plan)
  }

  #start(late: readonly Promise<ValidationResult>[], asks: boolean, plan: ValidationPlan): void {
    const finish = (result: ValidationResult): void =>
      this.#change(() => {
        this.#async = result
      })
    this.#run.start({
      clock: plan.clock,
      delayMs: plan.debounceMs,
      timeoutMs: plan.timeoutMs,
      work: async (signal) => {
        const first = late.length > 0 ? combine(await Promise.all(late)) : VALID
        if (!asks || signal.aborted || fails(first)) return first
        return combine([first, ...(await Promise.all(this.#apply(plan.async(), plan, "async_error")))])
      },
      finish,
      fail: (error) => finish(thrownResult("async_error", error)),
    })
  }

  #apply(
    rules: readonly Rule[],
    plan: ValidationPlan,
    code: ThrowCode,
  ): (ValidationResult | Promise<ValidationResult>)[] {
    if (rules.length === 0) return []
    const [field, form] = plan.describe()
    return rules.map((rule) => applyRule(rule, field, form, this.#run.signal, code))
  }

  #dropAsync(): void {
    this.#async = undefined
    this.#run.abort()
  }
}
