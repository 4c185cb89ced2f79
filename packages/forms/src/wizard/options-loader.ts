import { same } from "../engine/same.js"
import { Choices, NO_CHOICES } from "./choices.js"
import type { Answers, OptionsSource } from "./question.js"

export interface OptionsState {
  /** `unknown` until the question's step is reached. */
  readonly status: "unknown" | "loading" | "ready" | "failed"
  readonly choices: Choices
  /** Why it failed. */
  readonly reason?: string
}

const UNKNOWN: OptionsState = { status: "unknown", choices: NO_CHOICES }

/** Answers that remember which of them were read. */
class WatchedAnswers {
  readonly view: Answers
  readonly #answers: Answers
  readonly #read = new Set<string>()

  constructor(answers: Answers) {
    this.#answers = answers
    const watch = (name: string): PropertyDescriptor => ({
      enumerable: true,
      get: () => this.#read.add(name) && answers[name],
    })
    this.view = Object.defineProperties({}, Object.fromEntries(Object.keys(answers).map((name) => [name, watch(name)])))
  }

  /** Whether the reader would have seen the same in these. */
  matches(answers: Answers): boolean {
    const known = this.#answers
    return (
      same(Object.keys(known), Object.keys(answers)) &&
      [...this.#read].every((name) => same(known[name], answers[name]))
    )
  }
}

/** Keeps a question's options in step with the answers that they are computed from. */
export class OptionsLoader {
  state: OptionsState = UNKNOWN
  /** Settles when the present load has ended, or has been given up. */
  ended: Promise<void> | undefined
  readonly #source: OptionsSource<unknown>
  readonly #onLoaded: () => void
  #inputs: readonly [values: WatchedAnswers, row: WatchedAnswers] | undefined
  #controller: AbortController | undefined

  constructor(source: OptionsSource<unknown>, onLoaded: () => void) {
    this.#source = source
    this.#onLoaded = onLoaded
    if (typeof source !== "function") this.state = { status: "ready", choices: new Choices(source) }
  }

  /** Forgets options that these answers have outdated and, if `mayLoad`, asks for new ones. */
  update(values: Answers, row: Answers, mayLoad: boolean): void {
    if (typeof this.#source !== "function") return
    if (this.#inputs && !(this.#inputs[0].matches(values) && this.#inputs[1].matches(row))) this.forget()
    if (this.#inputs || !mayLoad) return
    const inputs = [new WatchedAnswers(values), new WatchedAnswers(row)] as const
    this.#controller = new AbortController()
    const { signal } = this.#controller
    this.#inputs = inputs
    try {
      const options = this.#source(inputs[0].view, signal, inputs[1].view)
      if (typeof options === "object" && "then" in options) this.#await(options, signal)
      else this.state = { status: "ready", choices: new Choices(options) }
    } catch (error) {
      this.state = failure(error)
    }
  }

  /** Drops computed options, and aborts a load. */
  forget(): void {
    if (!this.#inputs) return
    if (this.state.status === "loading") this.#controller?.abort()
    this.#inputs = this.ended = undefined
    this.state = UNKNOWN
  }

  #await(options: PromiseLike<Choices["options"]>, signal: AbortSignal): void {
    this.state = { status: "loading", choices: NO_CHOICES }
    this.ended = new Promise((resolve) => {
      signal.addEventListener("abort", () => resolve())
      void Promise.resolve(options)
        .then((loaded): OptionsState => ({ status: "ready", choices: new Choices(loaded) }))
        .catch(failure)
        .then((state) => {
          if (signal.aborted) return
          this.state = state
          this.ended = undefined
          resolve()
          this.#onLoaded()
        })
    })
  }
}

function failure(error: unknown): OptionsState {
  const reason = `The options could not be loaded: ${error instanceof Error ? error.message : String(error)}`
  return { status: "failed", choices: NO_CHOICES, reason }
}
