import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { FieldName } from "../../engine/values/field-name.js"
import { defineWizard, type StepSettings, type WizardDefinition, type WizardOutline } from "./define-wizard.js"
import type { Question, QuestionAfter } from "./question.js"
import type { EntriesOf, Entry, Nest } from "./wizard-values.js"

/** The names that the validators of a step can depend on: its own, and those before it. */
type Dependency<All extends Entry, Fields> =
  FieldName<Nest<All | Extract<EntriesOf<Fields, false>, Entry>>> | `.${string}`

/** A wizard that `step` adds to. `All` holds its answers so far, and `Output` is what its schema gives, if it has one. */
export interface WizardBuilder<All extends Entry = never, Output = never>
  extends WizardDefinition<[Output] extends [never] ? Nest<All> : Output> {
  /** Gives a wizard with one more step, whose functions are typed by the steps before it. This one stays as it is. */
  step<Fields extends Readonly<Record<string, QuestionAfter<Nest<All>>>>, When>(
    step: StepSettings<Nest<All>> & { readonly when?: When; readonly fields: Fields } & NoInfer<
        KnownDependencies<All, Fields>
      >,
  ): WizardBuilder<All | Extract<EntriesOf<Fields, unknown extends When ? false : true>, Entry>, Output>
}

type DependenciesOf<One> =
  One extends QuestionAfter<never, unknown, boolean, infer Names> ? (string extends Names ? never : Names) : never

type UnknownDependencies<All extends Entry, Fields> = [DependenciesOf<Fields[keyof Fields]>] extends [never]
  ? never
  : Exclude<DependenciesOf<Fields[keyof Fields]>, Dependency<All, Fields>>

/** Asks for a property that no step has, so that the compiler's message names the mistake. */
type KnownDependencies<All extends Entry, Fields> = [UnknownDependencies<All, Fields>] extends [never]
  ? unknown
  : { readonly "dependsOn names no earlier answer": UnknownDependencies<All, Fields> }

/** Starts a wizard whose steps are added one by one, so that each is typed by the answers before it. */
export function createWizard<Output = never>(
  outline: WizardOutline & { readonly schema?: StandardSchemaV1<unknown, Output> },
): WizardBuilder<never, Output> {
  return toBuilder(defineWizard({ ...outline, steps: [] })) as WizardBuilder<never, Output>
}

function toBuilder(definition: WizardDefinition<unknown>): WizardDefinition<unknown> {
  const step = (next: StepSettings & { readonly fields: Record<string, Question> }): WizardDefinition<unknown> =>
    toBuilder(defineWizard({ ...definition, steps: [...definition.steps, next] }))
  return Object.assign({ ...definition }, { step })
}
