import { FileError } from "@quoin/core"
import { isRecord, suggest } from "@quoin/core/internal"
import { spellControls } from "@quoin/core/widget"
import { type Path, pick, toPath } from "../../engine/values/path.js"
import type { WizardDefinition } from "../definition/define-wizard.js"
import type { Answers, Questions } from "../definition/question.js"

export interface WizardInputs {
  /** Answers by field name, nested or with dots. Text such as `"5432"` or `"yes"` is read as a person's would be. */
  readonly answers?: object | undefined
  /** A JSON or YAML file of more answers. Those of `answers` win. */
  readonly answersFile?: string | undefined
  /** Where progress is saved, to be offered again after a crash or a cancel. A submit removes the file. */
  readonly draftFile?: string | undefined
}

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
  const unknown = layers.flatMap((layer) => findUnknownAnswers(layer, questions))
  if (unknown.length > 0) throw new AnswersError(unknown, placeOf)
  return { layers, placeOf }
}

/** What is wrong with one answer. */
export interface AnswerProblem {
  /** The field's name, or `""` for the answers as a whole. */
  readonly name: string
  readonly message: string
}

/** The answer for `db.port` may stand under that name, or be nested. */
export function answerTo(path: Path, answers: unknown): unknown {
  for (let length = path.length; length > 0; length--) {
    const found = pick(answers, [path.slice(0, length).join(".")])
    const answer = length === path.length || found === undefined ? found : answerTo(path.slice(length), found)
    if (answer !== undefined) return answer
  }
  return undefined
}

/** The answers that no question asks for. They are likely slips, whose values would be lost. */
export function findUnknownAnswers(answers: unknown, questions: Questions, prefix = ""): AnswerProblem[] {
  const names = Object.keys(questions)
  return Object.entries(answers as object).flatMap(([key, answer]): AnswerProblem[] => {
    const name = prefix + key
    if (Object.hasOwn(questions, name) || answer === undefined || name === "$schema") return []
    if (!names.some((other) => other.startsWith(`${name}.`))) {
      return [
        {
          name,
          message: `There is no question named ${JSON.stringify(name)}.${suggest(name, names)}`.replace(/\.$/, ""),
        },
      ]
    }
    if (answer === null) return []
    return isRecord(answer)
      ? findUnknownAnswers(answer, questions, `${name}.`)
      : [{ name, message: "Must be an object" }]
  })
}

/** Answers were missing or wrong, and nobody could be asked. The message names every such field. */
export class AnswersError extends Error {
  override readonly name = "AnswersError"
  readonly problems: readonly AnswerProblem[]

  /** `placeOf` tells where an answer came from, as `file:line`. */
  constructor(problems: readonly AnswerProblem[], placeOf?: (name: string) => string | undefined) {
    const lines = problems.map(
      ({ name, message }) => `\n  ${[placeOf?.(name), name, message].filter(Boolean).join(": ")}`,
    )
    super(
      spellControls(
        `${problems.length === 1 ? "An answer is" : "Some answers are"} missing or wrong:${lines.join("")}`,
      ),
    )
    this.problems = problems
  }
}
