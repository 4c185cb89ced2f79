import { type Cancel, type Clock, Emitter } from "@quoin/core"
import type {
  PreparedWizard,
  WizardDefinition,
  WizardResult,
  WizardSubmitHandler,
} from "../definition/define-wizard.js"
import type { Draft } from "../storage/draft.js"
import {
  type AnswerProblem,
  AnswersError,
  type GivenAnswers,
  loadAnswers,
  type WizardInputs,
} from "../storage/given-answers.js"
import { type End, Navigation } from "./navigation.js"
import { Submitter } from "./submitter.js"
import { runTask } from "./task.js"
import { WizardForm } from "./wizard-form.js"

interface RunSettings {
  readonly clock: Clock
  readonly isUnattended?: boolean
  readonly onSubmit: WizardSubmitHandler<unknown> | undefined
}

/** One run of a wizard: its model, the way through it, and its draft. */
export class WizardRun {
  readonly model: WizardForm
  readonly navigation: Navigation
  readonly submitter: Submitter | undefined
  /** What the user should be told about the draft. */
  notices: readonly string[] = []
  /** Grows with each change to anything. */
  revision = 0
  readonly #events = new Emitter<{ change: [] }>()
  readonly #given: GivenAnswers
  #draft: Draft | undefined
  #explain: PreparedWizard["explain"]
  #hasStarted = false

  private constructor(definition: WizardDefinition<unknown>, given: GivenAnswers, { clock, onSubmit }: RunSettings) {
    this.model = new WizardForm(definition, clock)
    this.submitter = onSubmit && new Submitter(onSubmit)
    this.navigation = new Navigation(this.model, this.submitter)
    this.#given = given
    for (const layer of given.layers) this.model.give(layer)
    this.model.events.subscribe("change", this.#changed)
    this.navigation.events.subscribe("change", () => {
      const { position } = this.navigation
      if (position.at === "end" && position.result.status === "submitted") this.#draft?.remove()
      else this.#draft?.flush()
      this.#changed()
    })
  }

  static async open(
    wanted: WizardDefinition<unknown>,
    inputs: WizardInputs,
    settings: RunSettings,
  ): Promise<WizardRun> {
    const { clock, isUnattended = false } = settings
    const prepared: PreparedWizard = wanted.prepare
      ? await wanted.prepare(inputs, isUnattended)
      : { ...inputs, definition: wanted }
    const { definition, upgradeDraft = (content) => content } = prepared
    const run = new WizardRun(definition, await loadAnswers(definition, prepared), settings)
    run.#explain = prepared.explain
    if (inputs.draftFile === undefined) return run
    const notify = (message: string): void => {
      run.notices = [...run.notices, message]
    }
    const { Draft } = await import("../storage/draft.js")
    const names = new Set(run.model.items.map((item) => item.member.name))
    run.#draft = await Draft.open(inputs.draftFile, {
      wizardId: definition.id,
      clock,
      notify,
      snapshot: () => run.model.snapshot(),
      upgrade: upgradeDraft,
      asks: (name) => names.has(name),
    })
    return run
  }

  /** How many answers a draft offers, until the run has started. */
  get savedCount(): number {
    return this.#hasStarted ? 0 : (this.#draft?.count ?? 0)
  }

  /** What to print after a cancel. */
  get cancelMessage(): string {
    return this.#draft?.isKept ? "Cancelled. Your answers are saved for next time." : "Cancelled."
  }

  readonly subscribe = (listener: () => void): Cancel => this.#events.subscribe("change", listener)

  /** Calls back when the navigation has ended, which it may have already. */
  onEnd(listener: (end: End) => void): void {
    const check = (): void => {
      const { position } = this.navigation
      if (position.at !== "end" && position.at !== "failed") return
      unsubscribe()
      listener(position)
    }
    const unsubscribe = this.navigation.events.subscribe("change", check)
    check()
  }

  start({ resumes = false } = {}): void {
    if (this.#hasStarted) return
    this.#hasStarted = true
    if (resumes && this.#draft?.content) this.model.restore(this.#draft.content)
    this.model.open(undefined)
    this.#draft?.follow()
    this.navigation.start({ resumes })
  }

  /** Ends without asking anyone. */
  async finishUnattended(): Promise<WizardResult<unknown>> {
    const result = await runUnattended(this, this.#given).catch((error: unknown) => {
      throw (error instanceof AnswersError && this.#explain?.()) || error
    })
    this.#draft?.remove()
    return result
  }

  /** Saves what is unsaved, and aborts what is running. */
  close(): void {
    this.#draft?.flush()
    this.navigation.cancel()
    this.model.close()
  }

  readonly #changed = (): void => {
    this.#draft?.changed()
    this.revision++
    this.#events.emit("change")
  }
}

/** Submits the answers as they stand, with initial values for the rest. */
async function runUnattended({ model, submitter }: WizardRun, given: GivenAnswers): Promise<WizardResult<unknown>> {
  for (const page of model.pages) {
    model.open(page)
    await runTask(model.load())
  }
  const result = await model.form.submit()
  const problems = problemsOf(model)
  // With wrong answers, a condition that throws is only a consequence.
  const failure = model.pages.find((page) => page.failure)?.failure
  if (problems.length > 0 || result.status !== "submitted") throw new AnswersError(problems, given.placeOf)
  if (failure) throw failure.error

  const outcome = submitter && (submitter.outcomeOf(result.values) ?? (await submitter.submit(result.values)))
  if (outcome?.status === "failed") throw outcome.error
  if (outcome?.status !== "refused") return result
  model.refuse(outcome.result)
  throw new AnswersError(problemsOf(model), given.placeOf)
}

function problemsOf(model: WizardForm): AnswerProblem[] {
  return [
    ...model.questions.flatMap(({ member: { name }, rejection, errors }) =>
      (rejection ? [rejection] : [...new Set(errors)]).map((message) => ({ name, message })),
    ),
    ...model.form.status().issues.map(({ message }) => ({ name: "", message })),
  ]
}
