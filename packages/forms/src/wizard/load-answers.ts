import { FileError } from "@quoin/core"
import { isRecord } from "@quoin/core/internal"
import { toPath } from "../engine/path.js"
import { AnswersError } from "./answers-error.js"
import type { WizardDefinition } from "./define-wizard.js"
import { answerTo, findStrangers } from "./match-answers.js"
import type { Answers } from "./question.js"
import type { WizardInputs } from "./wizard-inputs.js"

export interface GivenAnswers {
  /** Of two that answer one question, the later counts. */
  readonly layers: readonly Answers[]
  /** `file:line`, for an answer that came from a file. */
  placeOf(name: string): string | undefined
}

/** Gathers the answers of a file and of an object. One that no question asks for is an `AnswersError`. */
export async function loadAnswers(
  definition: WizardDefinition<unknown>,
  { answers = {}, answersFile }: WizardInputs,
): Promise<GivenAnswers> {
  if (!isRecord(answers)) throw new TypeError("answers must be an object. For a file, use answersFile.")
  const file =
    answersFile === undefined ? undefined : await (await import("@quoin/core/files")).readDataFile(answersFile)
  const stored = file ? file.value : {}
  if (!isRecord(stored))
    throw new FileError(answersFile!, file?.lineOf([]), "It must hold answers by name, as an object.")

  const placeOf = (name: string): string | undefined => {
    const path = toPath(name)
    if (!file || answerTo(path, answers) !== undefined || answerTo(path, stored) === undefined) return undefined
    return `${answersFile}:${file.lineOf(Object.hasOwn(stored, name) ? [name] : path)}`
  }
  const layers = [stored, answers]
  const questions = Object.assign({}, ...definition.steps.map((step) => step.fields))
  const strangers = layers.flatMap((layer) => findStrangers(layer, questions))
  if (strangers.length > 0) throw new AnswersError(strangers, placeOf)
  return { layers, placeOf }
}
