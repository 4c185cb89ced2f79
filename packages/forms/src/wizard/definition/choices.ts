import type { Option, OptionEntry, Reading } from "@quoin/core"
import { readOption, suggest } from "@quoin/core/internal"
import { same } from "../../engine/values/equality.js"

export type Choice = Extract<OptionEntry<unknown>, { kind: "choice" }>

const MAX_LISTED = 8

/** The short ways to say yes or no, for options that are true and false. */
const YES_OR_NO = new Map(Object.entries({ y: true, on: true, 1: true, n: false, off: false, 0: false }))

const isPlain = (value: unknown): boolean =>
  value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)

/** The options of a question, and how answers name them. */
export class Choices {
  readonly options: readonly Option<unknown>[]
  readonly entries: readonly OptionEntry<unknown>[]
  /** Those that can be chosen. */
  readonly open: readonly Choice[]

  constructor(options: readonly Option<unknown>[]) {
    if (!Array.isArray(options)) throw new TypeError(`Options must be an array, but got ${String(options)}.`)
    this.options = options
    this.entries = options.map(readOption)
    this.open = this.entries.filter((entry): entry is Choice => entry.kind === "choice" && !entry.disabled)
  }

  /** Finds an option by its value, by that value as text, or by its label. Case counts only where it must. */
  find(answer: unknown): Choice | undefined {
    const exact = this.open.find(({ value }) => same(value, answer))
    if (exact || typeof answer !== "string") return exact
    const folded = answer.trim().toLowerCase()
    const near = this.open.filter(({ value, label }) =>
      [label, isPlain(value) ? String(value) : label].some((name) => name.toLowerCase() === folded),
    )
    return (
      near.find(({ value }) => isPlain(value) && String(value) === answer) ??
      near.find(({ label }) => label === answer) ??
      (near.length === 1 ? near[0] : undefined)
    )
  }

  read(answer: unknown): Reading<unknown> {
    const found = this.find(answer)
    if (found) return { value: found.value }
    const meant = YES_OR_NO.get(String(answer).trim().toLowerCase())
    if (meant !== undefined && this.open.some(({ value }) => value === meant)) return { value: meant }
    if (answer === undefined || answer === null || answer === "") return { value: undefined }
    const names = this.open.map(({ value }) => String(this.toAnswer(value)))
    const listed = this.open.map(({ label }, at) =>
      label.toLowerCase() === names[at]!.toLowerCase() ? names[at] : `${names[at]} (${label})`,
    )
    const advice =
      names.length > 0 && names.length <= MAX_LISTED ? `: ${listed.join(", ")}` : `.${suggest(String(answer), names)}`
    const message = `${JSON.stringify(answer)} is not one of the choices${advice}`.replace(/\.$/, "")
    return { value: undefined, issue: { code: "one_of", message } }
  }

  labelOf(value: unknown): string {
    return this.find(value)?.label ?? String(value)
  }

  /** What stands for a value in JSON, and in a list of options that was made anew. */
  toAnswer(value: unknown): unknown {
    return isPlain(value) || value === undefined ? value : this.labelOf(value)
  }
}

export const NO_CHOICES: Choices = new Choices([])
