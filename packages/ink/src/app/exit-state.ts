/** How an app has ended. */
export type Outcome = { readonly value: unknown } | { readonly error: unknown }

/** The end of an app, which any number of callers may wait for. Only the first outcome counts. */
export class ExitState {
  outcome: Outcome | undefined
  /** Whether anyone will hear of an error. */
  isAwaited = false
  #resolve!: () => void
  readonly #ended = new Promise<void>((resolve) => {
    this.#resolve = resolve
  })

  decide(outcome: Outcome): void {
    this.outcome ??= outcome
  }

  /** Lets those who wait go on. */
  announce(): void {
    this.#resolve()
  }

  readonly wait = async (): Promise<unknown> => {
    this.isAwaited = true
    await this.#ended
    if (this.outcome && "error" in this.outcome) throw this.outcome.error
    return this.outcome?.value
  }
}
