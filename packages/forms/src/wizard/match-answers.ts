import { isRecord, suggest } from "@quoin/core/internal"
import { type Path, pick } from "../engine/path.js"
import type { Questions } from "./question.js"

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
export function findStrangers(answers: unknown, questions: Questions, prefix = ""): AnswerProblem[] {
  const names = Object.keys(questions)
  return Object.entries(answers as object).flatMap(([key, answer]): AnswerProblem[] => {
    const name = prefix + key
    if (names.includes(name) || answer === undefined || name === "$schema") return []
    if (!names.some((other) => other.startsWith(`${name}.`))) {
      return [
        {
          name,
          message: `There is no question named ${JSON.stringify(name)}.${suggest(name, names)}`.replace(/\.$/, ""),
        },
      ]
    }
    if (answer === null) return []
    return isRecord(answer) ? findStrangers(answer, questions, `${name}.`) : [{ name, message: "Must be an object" }]
  })
}
