import type { FieldOwner } from "../../engine/state/field.js"
import type { WizardStep } from "../definition/define-wizard.js"
import type { AnswerLog, LoggedAnswer } from "./answer-log.js"
import { Computed } from "./computed.js"
import { QuestionGroup } from "./question-group.js"
import { type QuestionNode, type RefreshState, resolveText, toText } from "./question-node.js"

/** A step in a running wizard. */
export class Page {
  readonly group: QuestionGroup
  /** What a condition, an initial value or a text has thrown. It may only have been asked too early. */
  failure: { readonly error: unknown } | undefined
  /** As of its last refresh, if it has had one. */
  answers: readonly LoggedAnswer[] | undefined
  /** Whether an earlier answer can change it. */
  readonly readsAnswers: boolean
  readonly #when: Computed<unknown>
  readonly #title: Computed<string | undefined>
  readonly #description: Computed<string | undefined>

  constructor(step: WizardStep, form: FieldOwner) {
    this.group = new QuestionGroup(step.fields, form)
    this.readsAnswers = Boolean(step.when ?? step.computed) || this.group.items.some((item) => item.readsAnswers)
    this.#when = new Computed(step.when ?? true)
    this.#title = new Computed(step.computed?.title ?? step.title, { read: toText })
    this.#description = new Computed(step.computed?.description ?? step.description, { read: toText })
  }

  get title(): string | undefined {
    return this.#title.value
  }

  get description(): string | undefined {
    return this.#description.value
  }

  /** Every place on it where something is answered, in order. */
  get questions(): QuestionNode[] {
    return this.group.shown.flatMap((item) => item.questions)
  }

  /** Whether any of those has not been given. */
  get asks(): boolean {
    return this.group.items.some((item) => item.isShown && item.questions.some((question) => !question.isGiven))
  }

  /** Whether an async condition has yet to tell what it asks. */
  get isUndecided(): boolean {
    return this.#when.isPending || (Boolean(this.#when.value) && this.#nodes.some((node) => node.when.isPending))
  }

  get #nodes(): QuestionNode[] {
    return this.group.items.flatMap((item) => item.nodes)
  }

  /** A load that has to end before `last` can be asked or answered. Without `last`, any load on the page. */
  awaited(last: QuestionNode | undefined, until: "asked" | "answered"): Promise<void> | undefined {
    const nodes = this.#nodes
    const needed = last ? nodes.slice(0, nodes.lastIndexOf(last) + 1) : nodes
    const loads = needed.map((node) => (node === last && until === "asked" ? node.preparing : node.loading))
    return this.#when.ended ?? this.#title.ended ?? this.#description.ended ?? loads.find(Boolean)
  }

  /** Catches up with the answers before it. Adds its own to the log. */
  refresh(log: AnswerLog, refresh: RefreshState): void {
    const context = { values: log.snapshot(), row: () => ({}), refresh }
    this.failure = undefined
    const isShown = Boolean(this.#when.resolve(context))
    for (const text of [this.#title, this.#description]) {
      if (isShown) resolveText(text, context)
      else text.abort()
    }
    this.answers = this.group.refreshStep(log, context, isShown)
  }

  abortLoading(): void {
    for (const setting of [this.#when, this.#title, this.#description]) setting.abort()
    for (const item of this.group.items) item.abortLoading()
  }
}
