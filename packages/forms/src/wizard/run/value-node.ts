import type { Reading } from "@quoin/core"
import { messageOf } from "@quoin/core/internal"
import type { Field, FieldOwner } from "../../engine/state/field.js"
import type { ValidatorResult } from "../../engine/validation/issue.js"
import { isEmpty } from "../../engine/validation/stock-validators.js"
import type { FieldSnapshot, Validator } from "../../engine/validation/validator.js"
import { same } from "../../engine/values/equality.js"
import { Choices, NO_CHOICES } from "../definition/choices.js"
import { KINDS, type Kind } from "../definition/kinds.js"
import type { Answers, Question } from "../definition/question.js"
import { Computed } from "./computed.js"
import { fieldOptionsOf, type QuestionContext, QuestionNode, type RawAnswer } from "./question-node.js"

/** A question with one value: its raw answer if that fits, and else its initial value. */
export class ValueNode extends QuestionNode {
  readonly member: Field
  readonly kind: Kind
  readonly options: Computed<Choices>
  readonly questions: readonly QuestionNode[] = [this]
  #raw: RawAnswer | undefined
  /** What the value was last worked out from. */
  #inputs: { raw: RawAnswer | undefined; choices: Choices; usesInitial: boolean; initial: unknown } | undefined
  /** The last value that is accounted for. Any other is an edit. */
  #known: { value: unknown; refused: boolean }

  constructor(question: Question, name: string, owner: FieldOwner) {
    super(question, name)
    const { settings } = question
    this.kind = KINDS[question.kind as keyof typeof KINDS]
    const source = settings.options ?? []
    const load =
      typeof source === "function" &&
      ((values: Answers, row: Answers, signal: AbortSignal) => source(values, signal, row))
    this.options = new Computed(load || source, { isLazy: true, read: (options) => new Choices(options) })
    const initialValue = this.kind.empty(settings)
    const validate = [({ value }: FieldSnapshot) => this.#judge(value), settings.validate as Validator].flat()
    this.member = owner.createField(name, { ...fieldOptionsOf(question), initialValue, validate })
    this.#known = { value: initialValue, refused: false }
  }

  get choices(): Choices {
    const { state } = this.options
    return state.status === "ready" ? state.value : NO_CHOICES
  }

  /** Why its options could not be loaded, or what they wait for. */
  get optionsProblem(): string | undefined {
    const { state } = this.options
    if (state.status === "waiting") return `Answer "${state.label}" first`
    return state.status === "failed" ? `The options could not be loaded: ${messageOf(state.error)}` : undefined
  }

  override get loading(): Promise<void> | undefined {
    return this.preparing ?? this.options.ended
  }

  /** Whether its value is one that nobody has chosen. */
  get isDefault(): boolean {
    return this.#raw?.from === "default" || this.#inputs?.usesInitial === true
  }

  /** Whether a single key can change it, and Enter says yes or no to something. */
  get confirms(): boolean {
    return this.kind === KINDS.confirm
  }

  get value(): unknown {
    return this.member.state.value
  }

  get answer(): unknown {
    if (this.definition.kind === "password") return undefined
    // Until its options are known, the raw answer is all that there is.
    const isWaiting = this.#raw && this.#inputs?.raw !== this.#raw
    return (isWaiting || this.isEdited ? this.#raw?.answer : this.#toAnswer(this.value)) ?? null
  }

  get isEdited(): boolean {
    return this.#raw?.from === "user"
  }

  get text(): string {
    const isNothing = this.value === null ? !this.kind.picks : isEmpty(this.value)
    return isNothing ? "" : this.kind.show(this.value as never, this.definition.settings, this.choices)
  }

  setAnswer(raw: RawAnswer): void {
    this.#raw = raw
    this.isGiven = raw.from === "given"
  }

  /** Reads a value, or text that stands for one. Nothing reads as the empty value. */
  read(answer: unknown): Reading<unknown> {
    const { settings } = this.definition
    const isNothing = answer === undefined || (answer === null && this.kind.picks !== "one")
    const reading = isNothing ? { value: undefined } : this.kind.read(answer, settings, this.choices)
    return reading.issue || reading.value !== undefined ? reading : { value: this.kind.empty(settings) }
  }

  protected override abortContent(): void {
    super.abortContent()
    this.options.abort()
  }

  protected update(context: QuestionContext): void {
    if (this.#takeEdit()) context.refresh.sawEdit = true
    this.options.update(context)
    if (!this.kind.picks || this.options.state.status === "ready") this.#updateValue(context)
    else if (!this.#raw) this.initial.resolve(context)
    if (this.options.state.status === "loading") context.refresh.mayLoad = false
  }

  #updateValue(context: QuestionContext): void {
    const [raw, before] = [this.#raw, this.#inputs]
    const choices = this.kind.picks ? this.choices : NO_CHOICES
    const isCurrent = before && before.raw === raw && before.choices === choices
    if (isCurrent && !before.usesInitial) return

    const read = raw && this.#readRaw(raw)
    const usesInitial = !read || read.issue !== undefined
    const inputs = { raw, choices, usesInitial, initial: usesInitial ? this.initial.resolve(context) : undefined }
    this.#inputs = inputs
    if (isCurrent && same(before.initial, inputs.initial)) return

    this.rejection = inputs.raw?.from === "given" ? read?.issue?.message : undefined
    const { value } = read && !read.issue ? read : this.#readInitial(inputs.initial)
    if (read?.issue || (before && !same(this.#toAnswer(value), this.#toAnswer(this.value, before.choices))))
      this.isAccepted = false
    this.#known = { value, refused: false }
    this.member.set(value)
    // An error on display may have been about the options, and not about the value.
    if (this.member.state.issues.length > 0) this.member.blur()
  }

  #takeEdit(): boolean {
    const now = { value: this.value, refused: this.member.refused }
    if (Object.is(now.value, this.#known.value) && now.refused === this.#known.refused) return false
    this.#known = now
    this.#raw = { answer: this.#toAnswer(now.value), from: "user" }
    if (this.#inputs) this.#inputs = { ...this.#inputs, raw: this.#raw, usesInitial: false }
    this.initial.abort()
    this.rejection = undefined
    this.isAccepted = this.isGiven = false
    return true
  }

  /** Of several choices that the user has made, those that are still among the options stay. */
  #readRaw({ answer, from }: RawAnswer): Reading<unknown> {
    if (from === "given" || this.kind.picks !== "many" || !Array.isArray(answer)) return this.read(answer)
    const kept = answer.filter((part) => this.choices.find(part))
    if (kept.length < answer.length) this.isAccepted = false
    return this.read(kept)
  }

  /** One that is no option is dropped. Any other that is wrong stays, to be shown with its error. */
  #readInitial(answer: unknown): { value: unknown } {
    const reading = this.#readRaw({ answer, from: "default" })
    if (!reading.issue) return reading
    return this.kind.picks ? this.read(undefined) : { value: answer }
  }

  #toAnswer(value: unknown, choices: Choices = this.choices): unknown {
    if (this.kind.picks === "many") return (value as unknown[]).map((part) => choices.toAnswer(part))
    return this.kind.picks ? choices.toAnswer(value) : value
  }

  #judge(value: unknown): ValidatorResult {
    const reason = this.optionsProblem
    if (this.kind.picks && this.options.state.status !== "ready") return reason && { code: "options", message: reason }
    if (value !== undefined) return this.read(value).issue
    const { initialValue, mayBeCleared } = this.definition.settings
    return initialValue !== undefined && !mayBeCleared && { code: "required", message: "Required" }
  }
}
