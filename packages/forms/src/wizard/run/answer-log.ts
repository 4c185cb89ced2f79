import type { Path } from "../../engine/values/path.js"
import type { Answers } from "../definition/question.js"

export interface LoggedAnswer {
  readonly path: Path
  readonly value: unknown
}

interface Entry {
  /** How many answers come before the first one in it. */
  readonly position: number
  value?: unknown
  parts?: Map<string, Entry>
}

/** An object with more names than this is not copied for each function that reads it. */
const MAX_COPIED = 100

/**
 * The answers of one walk over the questions, in order. Each question may read those before it, and a copy for each
 * would make the walk quadratic. So nothing is assembled until a function asks, and a large object is only a view.
 */
export class AnswerLog {
  readonly #batches: (readonly LoggedAnswer[])[] = []
  readonly #root: Entry = { position: -1, parts: new Map() }
  #length = 0
  #indexedBatches = 0
  #indexedAnswers = 0

  add(answers: readonly LoggedAnswer[]): void {
    this.#batches.push(answers)
    this.#length += answers.length
  }

  /** Gives the answers as they are now, whatever is added later. */
  snapshot(): () => Answers {
    const length = this.#length
    let answers: unknown
    return () => {
      this.#index()
      answers ??= read(this.#root, length)
      return answers as Answers
    }
  }

  #index(): void {
    for (; this.#indexedBatches < this.#batches.length; this.#indexedBatches++) {
      for (const { path, value } of this.#batches[this.#indexedBatches]!) {
        const position = this.#indexedAnswers++
        let entry = this.#root
        for (const key of path) {
          entry.parts ??= new Map()
          if (!entry.parts.has(key)) entry.parts.set(key, { position })
          entry = entry.parts.get(key)!
        }
        entry.value = value
        entry.parts = undefined
      }
    }
  }
}

function read({ value, parts }: Entry, length: number): unknown {
  if (!parts) return value
  const has = (name: string): boolean => (parts.get(name)?.position ?? length) < length
  const names = (): string[] => [...parts.keys()].filter(has)
  const get = (name: string): unknown => read(parts.get(name)!, length)
  if (parts.size > MAX_COPIED) return objectView({ has, names, get })
  return Object.fromEntries(names().map((name) => [name, get(name)]))
}

interface ObjectSource {
  has(name: string): boolean
  names(): string[]
  get(name: string): unknown
}

/** An object that costs nothing until it is read. */
export function objectView({ has, names, get }: ObjectSource): Answers {
  const holds = (name: string | symbol): name is string => typeof name === "string" && has(name)
  return new Proxy(
    {},
    {
      get: (target, name) => (holds(name) ? get(name) : Reflect.get(target, name)),
      has: (target, name) => holds(name) || name in target,
      ownKeys: names,
      getOwnPropertyDescriptor: (_, name) =>
        holds(name) ? { enumerable: true, configurable: true, get: () => get(name) } : undefined,
    },
  )
}
