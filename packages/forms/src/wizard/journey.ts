import { Listeners } from "../engine/listeners.js"
import type { WizardResult } from "./define-wizard.js"
import type { Item } from "./item.js"
import type { Page, Sheet } from "./sheet.js"
import { runTask, type Task, waitFor } from "./task.js"
import { ValueItem } from "./value-item.js"

export interface AtQuestion {
  readonly at: "question"
  readonly page: Page
  readonly stop: Item
}

export type End =
  { readonly at: "end"; readonly result: WizardResult<unknown> } | { readonly at: "failed"; readonly error: unknown }

/** Where the user is. Each move gives a new object, also one that ends where it began. */
export type Place = { readonly at: "start" } | AtQuestion | { readonly at: "review" } | End

/** A person's way through a sheet, on the screen or line by line. */
export class Journey {
  place: Place = { at: "start" }
  /** Exists while a move waits for checks or options. */
  moving: Promise<unknown> | undefined
  readonly changes = new Listeners()
  readonly #sheet: Sheet
  #move: object | undefined
  #hasAsked = false
  /** After a draft or a jump from the review, what was accepted before is not asked again. */
  #skipsAccepted = false

  constructor(sheet: Sheet) {
    this.#sheet = sheet
    sheet.changes.add((isEdit) => isEdit && this.stay())
  }

  /** The pages that have something to ask, as far as the answers tell by now. */
  get route(): Page[] {
    return this.#sheet.pages.filter((page) => this.askedOn(page).length > 0)
  }

  /** The stops of all those pages. */
  get asked(): Item[] {
    return this.#sheet.pages.flatMap((page) => this.askedOn(page))
  }

  get hasReview(): boolean {
    const { definition, pages } = this.#sheet
    return definition.review ?? pages.filter((page) => page.group.shown.length > 0).length > 1
  }

  askedOn(page: Page): Item[] {
    return this.#sheet.stopsOf(page).filter((stop) => !stop.isGiven)
  }

  start({ resumes = false } = {}): void {
    this.#skipsAccepted = resumes
    this.#run(this.#advance(0, undefined, resumes))
  }

  /** Takes the answer at a stop if it is valid, and goes on: to the next stop, to the review, or to the end. */
  accept(stop: Item): void {
    const page = this.#pageOf(stop)
    if (!page || this.moving) return
    const status = stop instanceof ValueItem && stop.kind.picks && stop.loader.state.status
    // Nobody can have meant to accept a list that has not shown yet.
    if (status === "failed") this.#sheet.retry(stop as ValueItem)
    else if (status !== "loading" && status !== "unknown") this.#run(this.#accept(page, stop))
  }

  /** Goes to the stop before one, or to the last, without validating anything. Returns false if nothing comes before. */
  back(from: Item | undefined): boolean {
    const { asked } = this
    const stop = from ? asked[asked.indexOf(from) - 1] : asked.at(-1)
    if (stop) this.goTo(stop)
    if (stop) this.#skipsAccepted = false
    return stop !== undefined
  }

  goTo(stop: Item): void {
    const page = this.#pageOf(stop)
    if (!page) return
    if (this.place.at === "review") this.#skipsAccepted = true
    this.#sheet.reveal(stop)
    this.#arrive({ at: "question", page, stop })
  }

  submit(): void {
    if (!this.moving) this.#run(this.#submit())
  }

  /** Gives up a move that is waiting, as when the answer that it is about has been edited. */
  stay(): void {
    if (!this.moving) return
    this.#move = this.moving = undefined
    this.#sheet.form.cancelSubmit()
    if (this.place.at === "question") this.#sheet.open(this.place.page)
    this.changes.emit()
  }

  cancel(): void {
    this.#arrive({ at: "end", result: { status: "cancelled" } })
  }

  #pageOf(stop: Item): Page | undefined {
    return this.#sheet.pages.find((page) => this.#sheet.stopsOf(page).includes(stop))
  }

  *#accept(page: Page, stop: Item): Task<Place> {
    const sheet = this.#sheet
    const index = sheet.pages.indexOf(page)
    const isLast = sheet.stopsOf(page).at(-1) === stop && sheet.pages.slice(index + 1).every(isEmpty)
    // A submit validates everything, and async checks should not run twice in a row.
    if (isLast && !page.fault && !this.hasReview) return yield* this.#submit()
    if ((yield* sheet.check([stop])).length > 0) return { at: "question", page, stop: this.#firstWrong(stop) }
    stop.isAccepted = true
    return yield* this.#advance(index, stop)
  }

  /** Goes on from a page, after one of its stops. A page is left only once all of it is valid. */
  *#advance(from: number, after: Item | undefined, mustReview = false): Task<Place> {
    const sheet = this.#sheet
    for (const page of sheet.pages.slice(from)) {
      sheet.open(page)
      for (let stop = this.#next(page, after); stop; stop = this.#next(page, stop)) {
        const maySkip = stop.isGiven || (stop.isAccepted && this.#skipsAccepted)
        if (!maySkip) return { at: "question", page, stop }
        if ((yield* sheet.check([stop])).length > 0) return { at: "question", page, stop: this.#firstWrong(stop) }
        // New options may have taken its answer away.
        if (!stop.isGiven && !stop.isAccepted) return { at: "question", page, stop }
      }
      const [wrong] = yield* sheet.check(sheet.stopsOf(page))
      if (wrong) return { at: "question", page, stop: wrong }
      if (page.fault) throw page.fault.error
      for (const stop of sheet.stopsOf(page)) stop.isAccepted = true
    }
    return mustReview || (this.#hasAsked && this.hasReview) ? { at: "review" } : yield* this.#submit()
  }

  #next(page: Page, after: Item | undefined): Item | undefined {
    const stops = this.#sheet.stopsOf(page)
    return stops[stops.indexOf(after as Item) + 1]
  }

  #firstWrong(stop: Item): Item {
    return this.#sheet.findWrong(stop.stops)[0] ?? stop
  }

  *#submit(): Task<Place> {
    const sheet = this.#sheet
    yield* sheet.load()
    const result = yield* waitFor(sheet.form.submit())
    if (result.status === "submitted") return { at: "end", result }
    const [stop] = sheet.findWrong(sheet.pages.flatMap((page) => sheet.stopsOf(page)))
    this.#skipsAccepted = true
    // What the schema has against the answers as a whole shows beside them all.
    return stop ? { at: "question", page: this.#pageOf(stop)!, stop } : { at: "review" }
  }

  #run(task: Task<Place>): void {
    const move = {}
    const isWanted = (): boolean => this.#move === move
    const arrive = (place: Place | undefined): void => void (place && isWanted() && this.#arrive(place))
    const fail = (error: unknown): void => arrive({ at: "failed", error })
    this.#move = move
    try {
      const place = runTask(task, isWanted)
      if (place instanceof Promise) {
        this.moving = place.then(arrive, fail)
        this.changes.emit()
      } else arrive(place)
    } catch (error) {
      fail(error)
    }
  }

  #arrive(place: Place): void {
    if (this.place.at === "end" || this.place.at === "failed") return
    this.#move = this.moving = undefined
    this.#sheet.form.cancelSubmit()
    this.#hasAsked ||= place.at === "question" || place.at === "review"
    this.place = place
    this.#sheet.open(place.at === "question" ? place.page : undefined)
    this.changes.emit()
  }
}

const isEmpty = (page: Page): boolean => page.group.shown.length === 0 && !page.fault
