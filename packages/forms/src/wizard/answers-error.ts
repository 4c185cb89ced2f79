import { spellControls } from "@quoin/core/internal"
import type { AnswerProblem } from "./match-answers.js"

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
