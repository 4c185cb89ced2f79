import { Emitter } from "@quoin/core"
import type { WizardResult } from "../definition/define-wizard.js"
import type { QuestionNode } from "./question-node.js"
import { runTask, type Task, waitFor } from "./task.js"
import { ValueNode } from "./value-node.js"
import type { Page, WizardForm } from "./wizard-form.js"

export interface AtQuestion {
  readonly at: "question"
  readonly page: Page
  readonly question: QuestionNode
}

export type End =
  { readonly at: "end"; readonly result: WizardResult<unknown> } | { readonly at: "failed"; readonly error: unknown }

/** Where the user is. Each move gives a new object, also one that ends where it began. */
export type Position = { readonly at: "start" } | AtQuestion | { readonly at: "review" } | End

/** Where the user is in a wizard, and how they move through it, on the screen or line by line. */
export class Navigation {
  position: Position = { at: "start" }
  /** Exists while a move waits for checks or options. */
  moving: Promise<unknown> | undefined
  readonly events = new Emitter<{ change: [] }>()
  readonly #model: WizardForm
  #move: object | undefined
  #hasAsked = false
  /** After a draft or a jump from the review, what was accepted before is not asked again. */
  #skipsAccepted = false

  constructor(model: WizardForm) {
    this.#model = model
    model.events.subscribe("change", (isEdit) => isEdit && this.stay())
  }

  /** The pages that have something to ask, as far as the answers tell by now. */
  get route(): Page[] {
    return this.#model.pages.filter((page) => this.askedOn(page).length > 0)
  }

  /** The questions of all those pages. */
  get asked(): QuestionNode[] {
    return this.#model.pages.flatMap((page) => this.askedOn(page))
  }

  get hasReview(): boolean {
    const { definition, pages } = this.#model
    return definition.review ?? pages.filter((page) => page.group.shown.length > 0).length > 1
  }

  askedOn(page: Page): QuestionNode[] {
    return this.#model.questionsOf(page).filter((question) => !question.isGiven)
  }

  start({ resumes = false } = {}): void {
    this.#skipsAccepted = resumes
    this.#run(this.#advance(0, undefined, resumes))
  }

  /** Takes the answer at a question if it is valid, and goes on: to the next question, to the review, or to the end. */
  accept(question: QuestionNode): void {
    const page = this.#pageOf(question)
    if (!page || this.moving) return
    const status = question instanceof ValueNode && question.kind.picks && question.loader.state.status
    // Nobody can have meant to accept a list that has not shown yet.
    if (status === "failed") this.#model.retry(question as ValueNode)
    else if (status !== "loading" && status !== "unknown") this.#run(this.#accept(page, question))
  }

  /** Goes to the question before one, or to the last, without validating anything. Returns false if nothing comes before. */
  back(from: QuestionNode | undefined): boolean {
    const { asked } = this
    const question = from ? asked[asked.indexOf(from) - 1] : asked.at(-1)
    if (question) this.goTo(question)
    if (question) this.#skipsAccepted = false
    return question !== undefined
  }

  goTo(question: QuestionNode): void {
    const page = this.#pageOf(question)
    if (!page) return
    if (this.position.at === "review") this.#skipsAccepted = true
    this.#model.reveal(question)
    this.#arrive({ at: "question", page, question })
  }

  submit(): void {
    if (!this.moving) this.#run(this.#submit())
  }

  /** Gives up a move that is waiting, as when the answer that it is about has been edited. */
  stay(): void {
    if (!this.moving) return
    this.#move = this.moving = undefined
    this.#model.form.cancelSubmit()
    if (this.position.at === "question") this.#model.open(this.position.page)
    this.events.emit("change")
  }

  cancel(): void {
    this.#arrive({ at: "end", result: { status: "cancelled" } })
  }

  #pageOf(question: QuestionNode): Page | undefined {
    return this.#model.pages.find((page) => this.#model.questionsOf(page).includes(question))
  }

  *#accept(page: Page, question: QuestionNode): Task<Position> {
    const model = this.#model
    const index = model.pages.indexOf(page)
    const isLast = model.questionsOf(page).at(-1) === question && model.pages.slice(index + 1).every(isEmpty)
    // A submit validates everything, and async checks should not run twice in a row.
    if (isLast && !page.failure && !this.hasReview) return yield* this.#submit()
    if ((yield* model.check([question])).length > 0)
      return { at: "question", page, question: this.#firstWrong(question) }
    question.isAccepted = true
    return yield* this.#advance(index, question)
  }

  /** Goes on from a page, after one of its questions. A page is left only once all of it is valid. */
  *#advance(from: number, after: QuestionNode | undefined, mustReview = false): Task<Position> {
    const model = this.#model
    for (const page of model.pages.slice(from)) {
      model.open(page)
      for (let question = this.#next(page, after); question; question = this.#next(page, question)) {
        const maySkip = question.isGiven || (question.isAccepted && this.#skipsAccepted)
        if (!maySkip) return { at: "question", page, question }
        if ((yield* model.check([question])).length > 0)
          return { at: "question", page, question: this.#firstWrong(question) }
        // New options may have taken its answer away.
        if (!question.isGiven && !question.isAccepted) return { at: "question", page, question }
      }
      const [wrong] = yield* model.check(model.questionsOf(page))
      if (wrong) return { at: "question", page, question: wrong }
      if (page.failure) throw page.failure.error
      for (const question of model.questionsOf(page)) question.isAccepted = true
    }
    return mustReview || (this.#hasAsked && this.hasReview) ? { at: "review" } : yield* this.#submit()
  }

  #next(page: Page, after: QuestionNode | undefined): QuestionNode | undefined {
    const questions = this.#model.questionsOf(page)
    return questions[questions.indexOf(after as QuestionNode) + 1]
  }

  #firstWrong(question: QuestionNode): QuestionNode {
    return this.#model.findWrong(question.questions)[0] ?? question
  }

  *#submit(): Task<Position> {
    const model = this.#model
    yield* model.load()
    const result = yield* waitFor(model.form.submit())
    if (result.status === "submitted") return { at: "end", result }
    const [question] = model.findWrong(model.pages.flatMap((page) => model.questionsOf(page)))
    this.#skipsAccepted = true
    // What the schema has against the answers as a whole shows beside them all.
    return question ? { at: "question", page: this.#pageOf(question)!, question } : { at: "review" }
  }

  #run(task: Task<Position>): void {
    const move = {}
    const isWanted = (): boolean => this.#move === move
    const arrive = (position: Position | undefined): void => void (position && isWanted() && this.#arrive(position))
    const fail = (error: unknown): void => arrive({ at: "failed", error })
    this.#move = move
    try {
      const position = runTask(task, isWanted)
      if (position instanceof Promise) {
        this.moving = position.then(arrive, fail)
        this.events.emit("change")
      } else arrive(position)
    } catch (error) {
      fail(error)
    }
  }

  #arrive(position: Position): void {
    if (this.position.at === "end" || this.position.at === "failed") return
    this.#move = this.moving = undefined
    this.#model.form.cancelSubmit()
    this.#hasAsked ||= position.at === "question" || position.at === "review"
    this.position = position
    this.#model.open(position.at === "question" ? position.page : undefined)
    this.events.emit("change")
  }
}

const isEmpty = (page: Page): boolean => page.group.shown.length === 0 && !page.failure
