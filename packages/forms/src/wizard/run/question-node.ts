import type { FieldOptions, FormMember } from "../../engine/state/field.js"
import { type Issue, isError } from "../../engine/validation/issue.js"
import { type Path, toPath } from "../../engine/values/path.js"
import type { Answers, FromAnswers, Question } from "../definition/question.js"

/** An answer as it came, before it is read. It outlives a change of the options that it has to fit. */
export interface RawAnswer {
  readonly answer: unknown
  /** `given` ones are not asked if they are valid, and are never dropped in silence. */
  readonly from: "given" | "user" | "default"
}

/** One walk over the questions, in order. */
export interface RefreshState {
  /** Whether options may be computed now: their step is being asked, and no earlier ones are still loading. */
  mayLoad: boolean
  /** Set by a question that the user has changed since the last pass. */
  sawEdit: boolean
  /** Runs a wizard's own code. If that throws, the error waits until the step is reached. */
  attempt<Result>(compute: () => Result): Result | undefined
}

/** The labels of required questions that are still empty, by the first part of their names. */
export type Unanswered = ReadonlyMap<string, string>

/** What comes before a question. */
export interface QuestionContext {
  readonly values: Answers
  readonly row: Answers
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

  constructor(question: Question, name: string) {
    this.definition = question
    this.path = toPath(name)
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
  /** Stops whatever it is waiting for. */
  abstract abortLoading(): void
  protected abstract update(context: QuestionContext): void

  get label(): string {
    const { name } = this.member
    return (
      this.definition.settings.label ??
      (this.path.length > 0 ? this.path.join(".") : `Item ${Number(name.split(".").at(-1)) + 1}`)
    )
  }

  get errors(): string[] {
    return this.member.state.issues.filter(isError).map(({ message }) => message)
  }

  /** Catches up with the answers before it. A hidden field keeps its value, but leaves the form. */
  refresh(context: QuestionContext, isInShownStep: boolean): void {
    const { when } = this.definition.settings
    this.isShown = isInShownStep && (!when || Boolean(context.refresh.attempt(() => when(context.values, context.row))))
    if (this.isShown) {
      this.member.register()
      this.update(context)
    } else {
      this.member.unregister()
      this.abortLoading()
    }
  }

  protected initialAnswer({ values, row, refresh }: QuestionContext): unknown {
    const { initialValue } = this.definition.settings
    if (typeof initialValue !== "function") return initialValue
    return refresh.attempt(() => (initialValue as FromAnswers<unknown>)(values, row))
  }
}

export function fieldOptionsOf<Value>({ settings }: Question): FieldOptions<Value> {
  const { validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn } = settings
  return { validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn } as FieldOptions<Value>
}
