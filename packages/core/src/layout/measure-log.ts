import type { LayoutNode } from "./layout-node.js"
import type { Size } from "./layout-style.js"

/** Yoga's own cache holds eight; a node that is asked more often than that is simply laid out again. */
const MAX_QUESTIONS = 8

interface Question extends Size {
  readonly maxWidth: number
  /** The parent has fixed the width, so only the height of the answer counted. */
  readonly isExact: boolean
  readonly count: number
  readonly earlier: MeasureLog
}

/** What Yoga has asked a node since its content last forced a layout, newest first, and the answers. */
export type MeasureLog = Question | undefined

export function logQuestion(earlier: MeasureLog, maxWidth: number, isExact: boolean, answer: Size): MeasureLog {
  if (earlier && earlier.count > MAX_QUESTIONS) return earlier
  return { maxWidth, isExact, width: answer.width, height: answer.height, count: (earlier?.count ?? 0) + 1, earlier }
}

/** If new content gives the same answers, a layout would give the same boxes, and all that Yoga has cached holds. */
export function answersHold(log: MeasureLog, node: LayoutNode): boolean {
  if (log && log.count > MAX_QUESTIONS) return false
  for (let question = log; question; question = question.earlier) {
    const answer = node.measure(question.maxWidth)
    if (answer.height !== question.height || (!question.isExact && answer.width !== question.width)) return false
  }
  return true
}
