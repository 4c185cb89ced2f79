import type { Clock } from "@quoin/core"
import type { FieldOptions, FormMember } from "../../engine/state/field.js"
import { type Issue, isError } from "../../engine/validation/issue.js"
import { type Path, toPath } from "../../engine/values/path.js"
import { type Answers, type Question, rowQuestions } from "../definition/question.js"
import { Computed } from "./computed.js"

/** An answer as it came, before it is read. It outlives a change of the options that it has to fit. */
export interface RawAnswer {
  readonly answer: unknown
  /** `given` ones are not asked if they are valid, and are never dropped in silence. */
  readonly from: "given" | "user" | "default"
}

/** One walk over the questions, in order. */
export interface RefreshState {
  readonly clock: Clock
  /** Whether async settings may be computed now: their step is being asked, and no earlier ones are still loading. */
  mayLoad: boolean
  /** Set by a question that the user has changed since the last walk. */
  sawEdit: boolean
  /** Takes what a wizard's own code has thrown. The error waits until the step is reached. */
  fail(error: unknown): void
  /** Starts another walk. */
  onLoaded(): void
}

/** The labels of required questions that are still empty, by the first part of their names. */
export type Unanswered = ReadonlyMap<string, string>

/** What comes before a question. */
export interface QuestionContext {
  values(): Answers
  row(): Answers
  /** Among those of its own step, and of its own row. */
  readonly unanswered?: { readonly values?: Unanswered | undefined; readonly row?: Unanswered }
  readonly refresh: RefreshState
}

/** A question in a running wizard, with its field. */
export abstract class QuestionNode {
  readonly definition: Question
  /** Its name within its wizard or its row. */
  readonly path: Path
  abstract readonly member: FormMember<{ readonly issues: readonly Issue[] }, never>
  /** Its conditions hold. */
  isShown = false
  /** Its answer was given beforehand and has not been found wrong, so it is not asked. */
  isGiven = false
  /** The user has gone past it with the answer that it has now. */
  isAccepted = false
  /** Why an answer that was given could not be taken. */
  rejection: string | undefined
  readonly when: Computed<unknown>
  protected readonly initial: Computed<unknown>
  readonly #label: Computed<string | undefined>
  readonly #description: Computed<string | undefined>

  constructor(question: Question, name: string) {
    this.definition = question
    this.path = toPath(name)
    const { when, initialValue, label, description } = question.settings
    this.when = new Computed(when ?? true)
    this.initial = new Computed(initialValue)
    this.#label = new Computed(label, { read: toText })
    this.#description = new Computed(description, { read: toText })
  }

  /** What the form holds for it. */
  abstract readonly value: unknown
  /** Its value as JSON, for a draft. A password has none. */
  abstract readonly answer: unknown
  /** Whether the user has changed it. */
  abstract readonly isEdited: boolean
  /** Its value in words. */
  abstract readonly text: string
  /** Itself, after the questions within it that show. */
  abstract readonly questions: readonly QuestionNode[]
  abstract setAnswer(raw: RawAnswer): void
  protected abstract update(context: QuestionContext): void

  /** Whether any of its settings, or of the questions within it, is a function of the answers. */
  get readsAnswers(): boolean {
    return readsAnswers(this.definition)
  }

  get label(): string {
    const { name } = this.member
    return (
      this.#label.value ?? (this.path.length > 0 ? this.path.join(".") : `Item ${Number(name.split(".").at(-1)) + 1}`)
    )
  }

  get description(): string | undefined {
    return this.#description.value
  }

  /** Itself and the questions within it, hidden ones too. */
  get nodes(): readonly QuestionNode[] {
    return [this]
  }

  /** Exists while something loads without which it cannot be asked. */
  get preparing(): Promise<void> | undefined {
    return this.when.ended ?? this.#label.ended ?? this.#description.ended ?? this.initial.ended
  }

  /** Exists while something loads without which it cannot be answered. */
  get loading(): Promise<void> | undefined {
    return this.preparing
  }

  get errors(): string[] {
    return this.member.state.issues.filter(isError).map(({ message }) => message)
  }

  /** Catches up with the answers before it. A hidden field keeps its value, but leaves the form. */
  refresh(context: QuestionContext, isInShownStep: boolean): void {
    this.isShown = isInShownStep && Boolean(this.when.resolve(context))
    if (!isInShownStep) this.when.abort()
    if (this.isShown) {
      this.member.register()
      for (const text of [this.#label, this.#description]) resolveText(text, context)
      this.update(context)
    } else {
      this.member.unregister()
      this.abortContent()
    }
  }

  /** Stops whatever it is waiting for. */
  abortLoading(): void {
    this.when.abort()
    this.abortContent()
  }

  protected abortContent(): void {
    for (const setting of [this.#label, this.#description, this.initial]) setting.abort()
  }
}

function readsAnswers(question: Question): boolean {
  const { when, initialValue, label, description, options } = question.settings
  const isComputed = [when, initialValue, label, description, options].some((setting) => typeof setting === "function")
  return isComputed || Object.values(rowQuestions(question)).some(readsAnswers)
}

export function fieldOptionsOf<Value>({ settings }: Question): FieldOptions<Value> {
  const { validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn } = settings
  return { validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn } as FieldOptions<Value>
}

export function toText(result: unknown): string | undefined {
  return result === undefined || result === null || result === false ? undefined : String(result)
}

/** No answer depends on a text, so nothing has to wait for one. */
export function resolveText(text: Computed<string | undefined>, context: QuestionContext): void {
  const { mayLoad } = context.refresh
  text.resolve(context)
  context.refresh.mayLoad = mayLoad
}
