import { same } from "../engine/same.js"
import type { Unanswered } from "./item.js"
import type { Answers } from "./question.js"

/** Answers that remember which of them were read. Reading a required one that is empty stops the reader by a throw. */
export class WatchedAnswers {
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
