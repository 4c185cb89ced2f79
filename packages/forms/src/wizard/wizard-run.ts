import { type Cancel, type Clock, systemClock } from "@quoin/core"
import { Listeners } from "../engine/listeners.js"
import type { WizardDefinition, WizardResult } from "./define-wizard.js"
import type { Draft } from "./draft.js"
import { type End, Journey } from "./journey.js"
import { type GivenAnswers, loadAnswers } from "./load-answers.js"
import { runUnattended } from "./run-unattended.js"
import { Sheet } from "./sheet.js"
import type { WizardInputs } from "./wizard-inputs.js"

/** One run of a wizard: its sheet, the way through it, and its draft. */
export class WizardRun {
  readonly sheet: Sheet
  readonly journey: Journey
  /** What the user should be told about the draft. */
  notices: readonly string[] = []
  /** Grows with each change to anything. */
  revision = 0
  readonly #listeners = new Listeners()
  readonly #given: GivenAnswers
  #draft: Draft | undefined
  #hasStarted = false

  private constructor(definition: WizardDefinition<unknown>, given: GivenAnswers, clock: Clock) {
    this.sheet = new Sheet(definition, clock)
    this.journey = new Journey(this.sheet)
    this.#given = given
    for (const layer of given.layers) this.sheet.give(layer)
    this.sheet.changes.add(this.#changed)
    this.journey.changes.add(() => {
      const { place } = this.journey
      if (place.at === "end" && place.result.status === "submitted") this.#draft?.remove()
      else this.#draft?.flush()
      this.#changed()
    })
  }

  static async open(
    definition: WizardDefinition<unknown>,
    inputs: WizardInputs,
    clock: Clock = systemClock,
  ): Promise<WizardRun> {
    const run = new WizardRun(definition, await loadAnswers(definition, inputs), clock)
    if (inputs.draftFile === undefined) return run
    const notify = (message: string): void => {
      run.notices = [...run.notices, message]
    }
    const { Draft } = await import("./draft.js")
    run.#draft = await Draft.open(inputs.draftFile, { sheet: run.sheet, clock, notify })
    return run
  }

  /** How many answers a draft offers, until the run has started. */
  get offered(): number {
    return this.#hasStarted ? 0 : (this.#draft?.count ?? 0)
  }

  /** What to say after a cancel. */
  get farewell(): string {
    return this.#draft?.isKept ? "Cancelled. Your answers are saved for next time." : "Cancelled."
  }

  readonly subscribe = (listener: () => void): Cancel => this.#listeners.add(listener)

  /** Calls back when the journey has ended, which it may have already. */
  onEnd(listener: (end: End) => void): void {
    const check = (): void => {
      const { place } = this.journey
      if (place.at !== "end" && place.at !== "failed") return
      stop()
      listener(place)
    }
    const stop = this.journey.changes.add(check)
    check()
  }

  start({ resumes = false } = {}): void {
    if (this.#hasStarted) return
    this.#hasStarted = true
    if (resumes) this.#draft?.resume()
    this.sheet.open(undefined)
    this.#draft?.follow()
    this.journey.start({ resumes })
  }

  /** Ends without asking anyone. */
  async finishUnattended(): Promise<WizardResult<unknown>> {
    const result = await runUnattended(this.sheet, this.#given)
    this.#draft?.remove()
    return result
  }

  /** Saves what is unsaved, and aborts what is running. */
  close(): void {
    this.#draft?.flush()
    this.journey.cancel()
    this.sheet.close()
  }

  readonly #changed = (): void => {
    this.#draft?.changed()
    this.revision++
    this.#listeners.emit()
  }
}
