import type { FieldOptions, FormMember } from "../engine/field.js"
import { type Issue, isError } from "../engine/issue.js"
import { type Path, toPath } from "../engine/path.js"
import type { Answers, FromAnswers, Question } from "./question.js"

/** An answer as it came, before it is read. It outlives a change of the options that it has to fit. */
export interface Offer {
  readonly answer: unknown
  /** `given` ones are not asked if they are valid, and are never dropped in silence. */
  readonly from: "given" | "user" | "default"
}

/** One walk over the questions, in order. */
export interface Pass {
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
export interface Surroundings {
  readonly values: Answers
  readonly row: Answers
  /** Among those of its own step, and of its own row. */
  readonly unanswered?: { readonly values?: Unanswered | undefined; readonly row?: Unanswered }
  readonly pass: Pass
}

/** A question in a running wizard, with its field. */
export abstract class Item {
  readonly question: Question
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
    this.question = question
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
  abstract readonly stops: readonly Item[]
  abstract offer(offer: Offer): void
  /** Stops whatever it is waiting for. */
  abstract sleep(): void
  protected abstract update(around: Surroundings): void

  get label(): string {
    const { name } = this.member
    return (
      this.question.settings.label ??
      (this.path.length > 0 ? this.path.join(".") : `Item ${Number(name.split(".").at(-1)) + 1}`)
    )
  }

  get errors(): string[] {
    return this.member.state.issues.filter(isError).map(({ message }) => message)
  }

  /** Catches up with the answers before it. A hidden field keeps its value, but leaves the form. */
  refresh(around: Surroundings, isInShownStep: boolean): void {
    const { when } = this.question.settings
    this.isShown = isInShownStep && (!when || Boolean(around.pass.attempt(() => when(around.values, around.row))))
    if (this.isShown) {
      this.member.register()
      this.update(around)
    } else {
      this.member.unregister()
      this.sleep()
    }
  }

  protected initialAnswer({ values, row, pass }: Surroundings): unknown {
    const { initialValue } = this.question.settings
    if (typeof initialValue !== "function") return initialValue
    return pass.attempt(() => (initialValue as FromAnswers<unknown>)(values, row))
  }
}

export function fieldOptionsOf<Value>({ settings }: Question): FieldOptions<Value> {
  const { validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn } = settings
  return { validate, validateAsync, validateOn, debounceMs, timeoutMs, dependsOn } as FieldOptions<Value>
}
