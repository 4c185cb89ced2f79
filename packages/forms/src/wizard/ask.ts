import { defineWizard } from "./definition/define-wizard.js"
import type { Question } from "./definition/question.js"
import { type RunWizardOptions, runWizard } from "./run-wizard.js"

/** The user has left a question without answering it. */
export class CancelledError extends Error {
  override readonly name = "CancelledError"

  constructor() {
    super("The question was cancelled.")
    // If nothing catches this, it is the user who reads it, and they have done nothing wrong.
    this.stack = `${this.name}: ${this.message}`
  }
}

export interface AskOptions extends Omit<RunWizardOptions, "answers" | "answersFile" | "draftFile" | "onSubmit"> {
  /** An answer that is known already, as from a flag. If it is valid, nothing is asked. */
  readonly answer?: unknown
}

/** Asks one question, and gives its answer. Escape or Ctrl+C rejects with a {@link CancelledError}. */
export async function ask<Value>(question: Question<Value>, { answer, ...options }: AskOptions = {}): Promise<Value> {
  // An error names the field, and the label is the only name that this one has.
  const label = question?.settings?.label
  const name = (typeof label === "string" && label.replaceAll(".", "")) || "answer"
  const definition = defineWizard({ id: "ask", steps: [{ fields: { [name]: question } }] })
  const result = await runWizard(definition, { ...options, answers: { [name]: answer } })
  if (result.status === "cancelled") throw new CancelledError()
  return (result.values as Record<string, Value>)[name] as Value
}
