import { createForm } from "../../engine/create-form.js"
import type { Field, FieldOwner } from "../../engine/state/field.js"
import type { FormHandle } from "../../engine/state/form-handle.js"
import { BACK, type Dialog, type Exchange, type Prompt } from "../definition/dialog.js"
import type { Question } from "../definition/question.js"
import { type QuestionContext, QuestionNode, type RawAnswer } from "./question-node.js"
import { ValueNode } from "./value-node.js"

/** A prompt while it is asked. It has a form to itself, so a key in it costs nothing in the rest of the wizard. */
export interface OpenPrompt {
  readonly item: ValueNode
  readonly trail: string | undefined
  /** Counts the prompts of its dialog. */
  readonly serial: number
  readonly form: FormHandle
}

/** A question whose answer comes from a {@link Dialog}. */
export class DialogNode extends QuestionNode {
  readonly member: Field
  readonly questions: readonly QuestionNode[] = [this]
  readonly #dialog: Dialog
  #exchange: Exchange | undefined
  #prompt: OpenPrompt | undefined
  #serial = 0
  #context: QuestionContext | undefined

  constructor(question: Question, name: string, owner: FieldOwner) {
    super(question, name)
    this.#dialog = (question.settings.createDialog as () => Dialog)()
    this.member = owner.createField(name, {})
  }

  get value(): unknown {
    return this.#dialog.value
  }

  get answer(): unknown {
    return this.#dialog.changes
  }

  get isEdited(): boolean {
    return this.answer !== undefined
  }

  get text(): string {
    return this.#dialog.text
  }

  /** What is asked now. Once the dialog has ended, this starts it again. */
  get prompt(): OpenPrompt {
    if (!this.#prompt) {
      this.#exchange = this.#dialog.start()
      this.#prompt = this.#open(this.#exchange.next().value as Prompt)
    }
    return this.#prompt
  }

  /** A dialog has its given value already, so a given answer only spares the asking. */
  setAnswer({ answer, from }: RawAnswer): void {
    this.isGiven = from === "given"
    if (!this.isGiven) this.#dialog.restore(answer)
  }

  /** Hands the prompt's answer to the dialog, if it is valid. */
  reply(): "refused" | "next" | "ended" {
    const { item, form } = this.prompt
    void form.validateFields([item.member.name])
    if (item.errors.length > 0) return "refused"
    return this.#resume(item.value) ? "next" : "ended"
  }

  /** Returns false if no prompt comes before this one. */
  back(): boolean {
    return this.#prompt !== undefined && this.#resume(BACK)
  }

  protected update(context: QuestionContext): void {
    this.#context = context
    if (this.member.state.value !== this.value) this.member.set(this.value)
  }

  /** Returns whether the dialog goes on. */
  #resume(answer: unknown): boolean {
    const before = this.value
    const step = this.#exchange!.next(answer)
    this.#prompt = step.done ? undefined : this.#open(step.value)
    if (this.value !== before) this.isAccepted = this.isGiven = false
    this.member.set(this.value)
    return !step.done
  }

  #open({ question, trail }: Prompt): OpenPrompt {
    const context = this.#context!
    const form = createForm({ clock: context.refresh.clock })
    const item = new ValueNode(question, "answer", form)
    const refresh = (): void => item.refresh({ ...context, refresh: { ...context.refresh, mayLoad: true } }, true)
    refresh()
    form.subscribe(refresh)
    return { item, trail, form, serial: ++this.#serial }
  }
}
