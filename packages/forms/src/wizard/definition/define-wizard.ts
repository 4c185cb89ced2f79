import { isRecord } from "@quoin/core/internal"
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { createForm } from "../../engine/create-form.js"
import type { FormValues } from "../../engine/values/field-name.js"
import {
  type Answers,
  type Computable,
  type FromAnswers,
  isQuestion,
  type Questions,
  rowQuestions,
} from "./question.js"
import type { ValuesOfSteps } from "./wizard-values.js"

export interface WizardStep {
  readonly title?: string | undefined
  readonly description?: string | undefined
  /** The step exists only while this gives something truthy. */
  readonly when?: FromAnswers<unknown> | undefined
  readonly fields: Questions
  /** @internal The texts that are functions. They stand apart, so that `title` and `description` are always text. */
  readonly computed?: Pick<StepSettings, "title" | "description">
}

/** A step as it is written, without its fields. */
export interface StepSettings<Earlier = Answers> {
  readonly title?: Computable<string | undefined, Earlier>
  readonly description?: Computable<string | undefined, Earlier>
  /** The step exists only while this gives something truthy. It may be async. */
  readonly when?: FromAnswers<unknown, Earlier> | undefined
}

interface StepInput extends StepSettings {
  readonly fields: Questions
}

export interface WizardOutline {
  /** Tells its drafts from those of other wizards. */
  readonly id: string
  readonly title?: string | undefined
  /** Whether the answers are listed before they are submitted. By default they are if more than one step applies. */
  readonly review?: boolean | undefined
}

export interface WizardDefinition<Values = FormValues> extends WizardOutline {
  readonly steps: readonly WizardStep[]
  /** Judges all the answers, as a form's schema does, and gives the result. */
  readonly schema?: StandardSchemaV1<unknown, Values> | undefined
  /** @internal For a wizard whose steps depend on what was given. What this returns is run in its place. */
  prepare?(
    this: WizardDefinition<unknown>,
    inputs: { readonly answers?: object | undefined; readonly answersFile?: string | undefined },
    isUnattended: boolean,
  ): Promise<PreparedWizard>
}

/** What a draft holds of the user's progress. */
export interface DraftContent {
  /** By field name. */
  readonly answers: Readonly<Record<string, unknown>>
  readonly accepted: readonly string[]
}

/** @internal */
export interface PreparedWizard {
  readonly definition: WizardDefinition<unknown>
  readonly answers?: object | undefined
  readonly answersFile?: string | undefined
  /** Fits a draft to the present steps. */
  upgradeDraft?(content: DraftContent): DraftContent
  /** Says what is missing or wrong in the terms of what was given, and not of the fields. */
  explain?(): Error | undefined
}

export type WizardResult<Values = FormValues> =
  { readonly status: "submitted"; readonly values: Values } | { readonly status: "cancelled" }

/** Tells how far a task is: a share from 0 to 1, a message, or both. */
export type ReportProgress = (done: number | string, message?: string) => void

export interface WizardSubmitEvent<Values = FormValues> {
  readonly values: Values
  /** Aborts when the user cancels, or when the submit has failed. */
  readonly signal: AbortSignal
  /** Shows a piece of work under a title while it runs, and gives its result. */
  task<Result>(title: string, work: (progress: ReportProgress) => Result | PromiseLike<Result>): Promise<Result>
}

/** May be async, throw, or return `{ issues }` by field name. Any other return value is ignored. */
export type WizardSubmitHandler<Values> = (event: WizardSubmitEvent<Values>) => unknown

/** Checks a wizard, and infers the types of its values from its fields, or from its schema if it has one. */
export function defineWizard<const Steps extends readonly StepInput[], Values = ValuesOfSteps<Steps>>(
  definition: WizardOutline & { readonly steps: Steps; readonly schema?: StandardSchemaV1<unknown, Values> },
): WizardDefinition<NoInfer<Values>> {
  if (typeof definition.id !== "string" || definition.id === "") throw new TypeError("A wizard needs an id.")
  if (!Array.isArray(definition.steps)) throw new TypeError(`The wizard "${definition.id}" needs a list of steps.`)
  checkQuestions(definition.steps.map((step) => step.fields))
  return definition.steps.some(hasComputedText)
    ? { ...definition, steps: definition.steps.map(toStep) }
    : (definition as WizardDefinition<Values>)
}

function hasComputedText({ title, description }: StepInput): boolean {
  return typeof title === "function" || typeof description === "function"
}

function toStep(step: StepInput): WizardStep {
  if (!hasComputedText(step)) return step as WizardStep
  const { title, description, ...rest } = step
  return { ...rest, computed: { title, description } }
}

function checkQuestions(groups: readonly Questions[], inRow = false): void {
  // A form knows which names are wrong, and which cannot stand together.
  const form = createForm()
  const owner = inRow ? form.registerList("rows").add() : form
  for (const questions of groups) {
    if (!isRecord(questions)) {
      throw new TypeError('Fields go in an object by name, such as { name: field.text({ label: "Name" }) }.')
    }
    for (const [name, question] of Object.entries(questions)) {
      if (!isQuestion(question))
        throw new TypeError(`"${name}" is not a question. Make it with field.text() or the like.`)
      owner.register(name)
      if (question.kind === "list") checkQuestions([rowQuestions(question)], true)
    }
  }
}
