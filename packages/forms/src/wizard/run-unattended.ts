import { AnswersError } from "./answers-error.js"
import type { WizardResult } from "./define-wizard.js"
import type { GivenAnswers } from "./load-answers.js"
import type { Sheet } from "./sheet.js"
import { runTask } from "./task.js"

/** Submits the answers as they stand, with initial values for the rest. */
export async function runUnattended(sheet: Sheet, given: GivenAnswers): Promise<WizardResult<unknown>> {
  for (const page of sheet.pages) {
    sheet.open(page)
    await runTask(sheet.load())
  }
  const result = await sheet.form.submit()
  const problems = [
    ...sheet.pages
      .flatMap((page) => sheet.stopsOf(page))
      .flatMap(({ member: { name }, rejection, errors }) =>
        (rejection ? [rejection] : [...new Set(errors)]).map((message) => ({ name, message })),
      ),
    ...sheet.form.status().issues.map(({ message }) => ({ name: "", message })),
  ]
  if (problems.length > 0 || result.status !== "submitted") throw new AnswersError(problems, given.placeOf)
  // With wrong answers, a condition that throws is only a consequence.
  const fault = sheet.pages.find((page) => page.fault)?.fault
  if (fault) throw fault.error
  return result
}
