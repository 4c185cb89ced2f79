import { messageOf } from "@quoin/core/internal"
import { same } from "../../engine/values/equality.js"
import { Choices, NO_CHOICES } from "../definition/choices.js"
import type { Answers, OptionsSource } from "../definition/question.js"
import type { QuestionContext, Unanswered } from "./question-node.js"

export interface OptionsState {
  /** `unknown` until the question's step is reached, and `waiting` while a required answer that they need is empty. */
  readonly status: "unknown" | "waiting" | "loading" | "ready" | "failed"
  readonly choices: Choices
  /** Why it failed, or what it waits for. */
  readonly reason?: string
}

const UNKNOWN: OptionsState = { status: "unknown", choices: NO_CHOICES }

/** Keeps a question's options in step with the answers that they are computed from. */
export class OptionsLoader {
  state: OptionsState = UNKNOWN
  /** Settles when the present load has ended, or has been given up. */
  ended: Promise<void> | undefined
  readonly #source: OptionsSource<unknown>
  readonly #onLoaded: () => void
  #inputs: readonly [values: TrackedAnswers, row: TrackedAnswers] | undefined
  #controller: AbortController | undefined

  constructor(source: OptionsSource<unknown>, onLoaded: () => void) {
    this.#source = source
    this.#onLoaded = onLoaded
    if (typeof source !== "function") this.state = { status: "ready", choices: new Choices(source) }
  }

  /** Forgets options that these answers have outdated and, if the pass allows it, asks for new ones. */
  update({ values, row, unanswered, refresh }: QuestionContext): void {
    if (typeof this.#source !== "function") return
    if (this.#inputs && !(this.#inputs[0].matches(values) && this.#inputs[1].matches(row))) this.forget()
    if (this.#inputs || !refresh.mayLoad) return
    const inputs = [new TrackedAnswers(values, unanswered?.values), new TrackedAnswers(row, unanswered?.row)] as const
    this.#controller = new AbortController()
    const { signal } = this.#controller
    this.#inputs = inputs
    try {
      const options = this.#source(inputs[0].view, signal, inputs[1].view)
      if (typeof options === "object" && "then" in options) this.#await(options, signal)
      else this.state = { status: "ready", choices: new Choices(options) }
    } catch (error) {
      this.state = this.#stoppedBy(error)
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
        .catch((error) => this.#stoppedBy(error))
        .then((state) => {
          if (signal.aborted) return
          this.state = state
          this.ended = undefined
          resolve()
          this.#onLoaded()
        })
    })
  }

  #stoppedBy(error: unknown): OptionsState {
    const awaited = this.#inputs?.find((input) => input.awaited !== undefined)?.awaited
    if (awaited !== undefined) return { status: "waiting", choices: NO_CHOICES, reason: `Answer "${awaited}" first` }
    const reason = `The options could not be loaded: ${messageOf(error)}`
    return { status: "failed", choices: NO_CHOICES, reason }
  }
}

/** Answers that remember which of them were read. Reading a required one that is empty stops the reader by a throw. */
export class TrackedAnswers {
  readonly view: Answers
  /** The label of the question at which the reader was stopped. */
  awaited: string | undefined
  readonly #answers: Answers
  readonly #read = new Set<string>()

  constructor(answers: Answers, unanswered: Unanswered | undefined) {
    this.#answers = answers
    const watch = (name: string): PropertyDescriptor => {
      const label = unanswered?.get(name)
      const get = (): unknown => {
        this.#read.add(name)
        if (label === undefined) return answers[name]
        this.awaited ??= label
        throw new Error(`"${name}" has not been answered yet.`)
      }
      return { enumerable: true, get }
    }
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
