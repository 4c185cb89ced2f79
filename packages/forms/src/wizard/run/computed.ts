import { types } from "node:util"
import { LatestRun } from "@quoin/core/internal"
import { isPromiseLike } from "../../engine/validation/result.js"
import { same } from "../../engine/values/equality.js"
import type { Answers } from "../definition/question.js"
import { objectView } from "./answer-log.js"
import type { QuestionContext, Unanswered } from "./question-node.js"

export type ComputedState<Value> =
  | { readonly status: "unknown" | "loading" }
  | { readonly status: "ready"; readonly value: Value }
  /** It has read a required answer that is still empty. */
  | { readonly status: "waiting"; readonly label: string }
  | { readonly status: "failed"; readonly error: unknown }

export interface ComputedOptions<Value> {
  /** Never runs before its step is reached, and never sees a required answer of that step while it is empty. */
  readonly isLazy?: boolean
  /** Checks what the function has given. */
  readonly read?: (result: never) => Value
}

type Compute = (values: Answers, row: Answers, signal: AbortSignal) => unknown

const UNKNOWN = { status: "unknown" } as const

/**
 * A setting that may be a function of the earlier answers. One that answers at once runs at each edit. An async one
 * runs when its step is reached, and again only if an answer that it has read has changed.
 */
export class Computed<Value> {
  state: ComputedState<Value> = UNKNOWN
  /** The last result, which stands while the next one loads. */
  value: Value | undefined
  readonly #compute: Compute | undefined
  readonly #options: ComputedOptions<Value>
  readonly #run = new LatestRun()
  #inputs: readonly [values: TrackedAnswers, row: TrackedAnswers] | undefined
  #isCached: boolean
  #hasRun = false

  constructor(source: unknown, options: ComputedOptions<Value> = {}) {
    this.#options = options
    this.#isCached = options.isLazy || types.isAsyncFunction(source)
    if (typeof source === "function") this.#compute = source as Compute
    else this.#settle(source)
  }

  /** Settles when the present load has ended, or has been given up. */
  get ended(): Promise<void> | undefined {
    return this.#run.ended
  }

  get isPending(): boolean {
    return this.state.status === "unknown" || this.state.status === "loading"
  }

  /** Forgets a result that these answers have outdated and, if it may, asks for a new one. */
  update(context: QuestionContext): void {
    const compute = this.#compute
    if (!compute) return
    const { unanswered, refresh } = context
    const [values, row] = [context.values(), context.row()]
    if (!(this.#isCached && this.#inputs?.[0].matches(values) && this.#inputs[1].matches(row))) this.forget()
    if (this.#inputs || (this.#isCached && !refresh.mayLoad)) return

    const open = this.#options.isLazy ? unanswered : undefined
    const inputs = [new TrackedAnswers(values, open?.values), new TrackedAnswers(row, open?.row)] as const
    // A function that has answered at once is not cached, and so is spared the tracking.
    const isTracked = this.#isCached || !this.#hasRun
    this.#inputs = inputs
    this.#hasRun = true
    let result: unknown
    try {
      result = compute(isTracked ? inputs[0].track() : values, isTracked ? inputs[1].track() : row, this.#run.signal)
    } catch (error) {
      return void this.#fail(error)
    }
    if (!isPromiseLike(result)) return void this.#settle(result)

    this.#isCached = true
    this.state = { status: "loading" }
    this.#run.start({
      clock: refresh.clock,
      work: () => Promise.resolve(result),
      finish: (loaded) => {
        this.#settle(loaded)
        refresh.onLoaded()
      },
      fail: (error) => {
        this.#fail(error)
        refresh.onLoaded()
      },
    })
  }

  /** Updates it, for a setting that the questions after it have to wait for. A failure is its step's. */
  resolve(context: QuestionContext): Value | undefined {
    this.update(context)
    if (this.state.status === "loading") context.refresh.mayLoad = false
    if (this.state.status === "failed") context.refresh.fail(this.state.error)
    return this.value
  }

  /** Has it computed anew, and aborts a load. */
  forget(): void {
    if (!this.#inputs) return
    this.#run.abort()
    this.#inputs = undefined
    this.state = UNKNOWN
  }

  abort(): void {
    if (this.state.status === "loading") this.forget()
  }

  #settle(result: unknown): void {
    const { read = (value: Value): Value => value } = this.#options
    try {
      this.value = read(result as never)
      this.state = { status: "ready", value: this.value }
    } catch (error) {
      if (!this.#compute) throw error
      this.#fail(error)
    }
  }

  #fail(error: unknown): void {
    const label = this.#inputs?.find((input) => input.awaited !== undefined)?.awaited
    this.value = undefined
    this.state = label === undefined ? { status: "failed", error } : { status: "waiting", label }
  }
}

/** Answers that remember which of them were read. Reading a required one that is empty stops the reader by a throw. */
class TrackedAnswers {
  /** The label of the question at which the reader was stopped. */
  awaited: string | undefined
  readonly #answers: Answers
  readonly #unanswered: Unanswered | undefined
  /** Without `track`, any of them may have been read. */
  #read: Set<string> | undefined
  /** Whether the reader may know all the names that there are. */
  #knowsNames = true

  constructor(answers: Answers, unanswered: Unanswered | undefined) {
    this.#answers = answers
    this.#unanswered = unanswered
  }

  /** The answers, for the reader. */
  track(): Answers {
    const answers = this.#answers
    const read = new Set<string>()
    const get = (name: string): unknown => {
      read.add(name)
      const label = this.#unanswered?.get(name)
      if (label === undefined) return answers[name]
      this.awaited ??= label
      throw new Error(`"${name}" has not been answered yet.`)
    }
    const has = (name: string): boolean => {
      if (!Object.hasOwn(answers, name)) read.add(name)
      return Object.hasOwn(answers, name)
    }
    const names = (): string[] => {
      this.#knowsNames = true
      return Object.keys(answers)
    }
    this.#read = read
    this.#knowsNames = false
    if (types.isProxy(answers)) return objectView({ has, names, get })
    const getters = names().map((name) => [name, { enumerable: true, get: () => get(name) }])
    return Object.defineProperties({}, Object.fromEntries(getters))
  }

  /** Whether the reader would have seen the same in these. */
  matches(answers: Answers): boolean {
    const known = this.#answers
    if (this.#knowsNames && !same(Object.keys(known), Object.keys(answers))) return false
    return [...(this.#read ?? Object.keys(known))].every((name) => same(known[name], answers[name]))
  }
}
