import type { Reading } from "@quoin/core"
import type { Field, FieldOwner } from "../engine/field.js"
import type { ValidatorResult } from "../engine/issue.js"
import { same } from "../engine/same.js"
import { isEmpty } from "../engine/stock-validators.js"
import type { FieldSnapshot, Validator } from "../engine/validator.js"
import { type Choices, NO_CHOICES } from "./choices.js"
import { fieldOptionsOf, Item, type Offer, type Surroundings } from "./item.js"
import { KINDS, type Kind } from "./kinds.js"
import { OptionsLoader } from "./options-loader.js"
import type { Question } from "./question.js"

/** A question with one value: what was offered if that fits, and else its initial value. */
export class ValueItem extends Item {
  readonly member: Field
  readonly kind: Kind
  readonly loader: OptionsLoader
  readonly stops: readonly Item[] = [this]
  #offer: Offer | undefined
  /** What the value was last worked out from. */
  #inputs: { offer: Offer | undefined; initial: unknown; choices: Choices } | undefined
  /** The last value that is accounted for. Any other is an edit. */
  #known: { value: unknown; refused: boolean }

  constructor(question: Question, name: string, owner: FieldOwner, onLoaded: () => void) {
    super(question, name)
    const { settings } = question
    this.kind = KINDS[question.kind as keyof typeof KINDS]
    this.loader = new OptionsLoader(settings.options ?? [], onLoaded)
    const initialValue = this.kind.empty(settings)
    const validate = [({ value }: FieldSnapshot) => this.#judge(value), settings.validate as Validator].flat()
    this.member = owner.createField(name, { ...fieldOptionsOf(question), initialValue, validate })
    this.#known = { value: initialValue, refused: false }
  }

  get choices(): Choices {
    return this.loader.state.choices
  }

  get value(): unknown {
    return this.member.state.value
  }

  get answer(): unknown {
    if (this.question.kind === "password") return undefined
    // Until its options are known, an offer is all that there is.
    const isWaiting = this.#offer && this.#inputs?.offer !== this.#offer
    return (isWaiting || this.isEdited ? this.#offer?.answer : this.#toAnswer(this.value)) ?? null
  }

  get isEdited(): boolean {
    return this.#offer?.from === "user"
  }

  get text(): string {
    const isNothing = this.value === null ? !this.kind.picks : isEmpty(this.value)
    return isNothing ? "" : this.kind.show(this.value as never, this.question.settings, this.choices)
  }

  offer(offer: Offer): void {
    this.#offer = offer
    this.isGiven = offer.from === "given"
  }

  /** Reads a value, or text that stands for one. Nothing reads as the empty value. */
  read(answer: unknown): Reading<unknown> {
    const { settings } = this.question
    const isNothing = answer === undefined || (answer === null && this.kind.picks !== "one")
    const reading = isNothing ? { value: undefined } : this.kind.read(answer, settings, this.choices)
    return reading.issue || reading.value !== undefined ? reading : { value: this.kind.empty(settings) }
  }

  sleep(): void {
    if (this.loader.state.status === "loading") this.loader.forget()
  }

  protected update(around: Surroundings): void {
    if (this.#takeEdit()) around.pass.sawEdit = true
    const { loader } = this
    loader.update(around)
    if (loader.state.status === "loading") around.pass.mayLoad = false
    const choices = this.kind.picks ? this.choices : NO_CHOICES
    if (this.kind.picks && loader.state.status !== "ready") return

    const before = this.#inputs
    const inputs = { offer: this.#offer, initial: this.initialAnswer(around), choices }
    this.#inputs = inputs
    const isCurrent = before && before.offer === inputs.offer && before.choices === choices
    if (isCurrent && (this.isEdited || same(before.initial, inputs.initial))) return

    const offered = inputs.offer && this.#readOffer(inputs.offer)
    this.rejection = inputs.offer?.from === "given" ? offered?.issue?.message : undefined
    const { value } = offered && !offered.issue ? offered : this.#readInitial(inputs.initial)
    if (offered?.issue || (before && !same(this.#toAnswer(value), this.#toAnswer(this.value, before.choices))))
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
    this.#offer = { answer: this.#toAnswer(now.value), from: "user" }
    if (this.#inputs) this.#inputs.offer = this.#offer
    this.rejection = undefined
    this.isAccepted = this.isGiven = false
    return true
  }

  /** Of several choices that the user has made, those that are still on offer stay. */
  #readOffer({ answer, from }: Offer): Reading<unknown> {
    if (from === "given" || this.kind.picks !== "many" || !Array.isArray(answer)) return this.read(answer)
    const kept = answer.filter((part) => this.choices.find(part))
    if (kept.length < answer.length) this.isAccepted = false
    return this.read(kept)
  }

  /** One that is no option is dropped. Any other that is wrong stays, to be shown with its error. */
  #readInitial(answer: unknown): { value: unknown } {
    const reading = this.#readOffer({ answer, from: "default" })
    if (!reading.issue) return reading
    return this.kind.picks ? this.read(undefined) : { value: answer }
  }

  #toAnswer(value: unknown, choices: Choices = this.choices): unknown {
    if (this.kind.picks === "many") return (value as unknown[]).map((part) => choices.toAnswer(part))
    return this.kind.picks ? choices.toAnswer(value) : value
  }

  #judge(value: unknown): ValidatorResult {
    const { status, reason } = this.loader.state
    if (this.kind.picks && status !== "ready") return reason && { code: "options", message: reason }
    if (value !== undefined) return this.read(value).issue
    return this.question.settings.initialValue !== undefined && { code: "required", message: "Required" }
  }
}
